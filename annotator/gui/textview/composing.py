"""The string that is laid out for a paragraph: its words, spaced to fit what stands beneath."""

import re
from collections.abc import Sequence
from itertools import groupby

from PySide6.QtGui import QTextCharFormat, QTextLayout

from annotator.gui.textview.source import ShownWord
from annotator.gui.textview.typeface import Typeface
from annotator.gui.widgets.basic import ARABIC_LETTER_MARK

_LAYOUT_CHARACTERS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffc]")
_PAD = "\u00a0"


def utf16_length(text: str) -> int:
    """A length as Qt counts it, in UTF-16 units."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _touching(words: Sequence[ShownWord]) -> list[list[ShownWord]]:
    """Each word with the punctuation that touches it. A run has at most one gloss."""
    runs: list[list[ShownWord]] = []
    for word in words:
        joins = runs and runs[-1][-1].end == word.start
        if joins and not (any(word.beneath) and any(any(other.beneath) for other in runs[-1])):
            runs[-1].append(word)
        else:
            runs.append([word])
    return runs


class Composer:
    def __init__(self, face: Typeface) -> None:
        self.face = face

    def own_lines(self, word: ShownWord) -> tuple[str, ...]:
        return word.beneath[: self.face.lines_beneath - (word.phrase is not None)]

    def width_beneath(self, word: ShownWord) -> float:
        face = self.face
        lines = zip(face.beneath, self.own_lines(word), strict=False)
        widest = max((line.metrics.horizontalAdvance(text) for line, text in lines), default=0.0)
        return min(widest + 1, face.widest_beneath) if widest else 0.0

    def phrase_gloss_width(self, word: ShownWord) -> float:
        width = self.face.small_metrics.horizontalAdvance(word.beneath[-1]) + 1
        return min(width, 2 * self.face.widest_beneath)

    def _spare_beside_phrases(
        self, text: str, words: Sequence[ShownWord]
    ) -> tuple[dict[int, float], dict[int, float]]:
        """How far each phrase's gloss sticks out: by its first word's start, and by its last's."""
        before, after = {}, {}
        for phrase, group in groupby(words, key=lambda word: word.phrase):
            if phrase is not None:
                own = list(group)
                shown = " ".join(word.shown or text[word.start : word.end] for word in own)
                width = self.phrase_gloss_width(own[0]) + self.face.size * 0.15
                spare = (width - self.face.metrics.horizontalAdvance(shown)) / 2
                before[own[0].start] = after[own[-1].start] = spare
        return before, after

    def compose(
        self, text: str, start: int, words: Sequence[ShownWord]
    ) -> tuple[QTextLayout, list[tuple[ShownWord, int, int]]]:
        """The text as shown, with each word's place in it. Spaces widen words to fit glosses."""
        parts, spans, formats = [ARABIC_LETTER_MARK], [], []
        done, length, phrase = start, 1, None
        before_phrase, after_phrase = self._spare_beside_phrases(text, words)
        for run in _touching(words):
            pieces = [word.shown or text[word.start : word.end] for word in run]
            before, after = self._spare_beside(run, pieces)
            for word in run:
                before = max(before, before_phrase.get(word.start, 0.0))
                after = max(after, after_phrase.get(word.start, 0.0))
            gap = text[done : run[0].start]
            parts.append(_PAD if gap and phrase is not None and phrase == run[0].phrase else gap)
            length += utf16_length(parts[-1])
            if before > 0:
                formats.append(self._spacer(length, before))
                parts.append(_PAD)
                length += 1
            for word, piece in zip(run, pieces, strict=True):
                spans.append((word, length, length + utf16_length(piece)))
                parts.append(piece)
                length += utf16_length(piece)
            if after > 0:
                formats.append(self._spacer(length, after))
                parts.append(_PAD)
                length += 1
            done, phrase = run[-1].end, run[-1].phrase
        layout = QTextLayout(_LAYOUT_CHARACTERS.sub(" ", "".join(parts)), self.face.font)
        layout.setFormats(formats)
        return layout, spans

    def _spare_beside(self, run: list[ShownWord], pieces: list[str]) -> tuple[float, float]:
        """How far a gloss sticks out before and after its word and the word's punctuation."""
        advance = self.face.metrics.horizontalAdvance
        for at, word in enumerate(run):
            if beneath := self.width_beneath(word):
                spare = (beneath + self.face.size * 0.15 - advance(pieces[at])) / 2
                return spare - advance("".join(pieces[:at])), spare - advance(
                    "".join(pieces[at + 1 :])
                )
        return 0.0, 0.0

    def _spacer(self, position: int, width: float) -> QTextLayout.FormatRange:
        style = QTextCharFormat()
        style.setFontLetterSpacingType(self.face.font.SpacingType.AbsoluteSpacing)
        style.setFontLetterSpacing(width - self.face.metrics.horizontalAdvance(_PAD))
        spacer = QTextLayout.FormatRange()
        spacer.start, spacer.length, spacer.format = position, 1, style
        return spacer
