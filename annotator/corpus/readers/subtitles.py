"""What is said in SRT, WebVTT and SubStation subtitles, a sentence a line."""

import html
import re
import warnings
from collections.abc import Iterator
from typing import NamedTuple

import pysubs2

from annotator.corpus.readers.source import Source
from annotator.support.errors import AnnotatorError

_LONGEST_PAUSE_MS = 2000
_LEAST_PUNCTUATED = 0.15  # of the lines; with fewer stops, only cues tell where sentences end

_TIME_TAG = re.compile(r"<\d[\d:.]*>")
_DIRECTION_MARKS = re.compile("[\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_DASHES, _STOPS, _CLOSERS = "-–—", ".!?؟…", ")]»”\"'♪"
_ELLIPSES = ("...", "..", "…")
# For players that draw lines left to right, a line's closing punctuation is often typed first,
# and its speaker's dash last.
_TURNED = re.compile(r"([.!؟،]+) *([^.!؟،].*?) *(-?)")


class _Line(NamedTuple):
    text: str
    new_cue: bool
    new_turn: bool  # another speaker, or after a pause


def _format(source: Source, text: str) -> str:
    if re.search(r"^\s*(\[Events\]|Dialogue:)", text, re.MULTILINE):
        return "ssa" if "[V4 Styles]" in text else "ass"
    return "vtt" if source.suffix == ".vtt" or text.lstrip().startswith("WEBVTT") else "srt"


def _only_cues(text: str) -> str:
    """pysubs2 takes WebVTT's comments, styles and cue names for the text of the cue before."""
    cues = re.findall(r"^.*-->.*(?:\n(?!.*-->).+)*", _TIME_TAG.sub("", text), re.MULTILINE)
    return "\n\n".join(cues) + "\n"


def _cues(source: Source) -> list[pysubs2.SSAEvent]:
    text = _DIRECTION_MARKS.sub("", source.text)
    kind = _format(source, text)
    unreadable = AnnotatorError(f"{source.name} is damaged or holds no subtitles.")
    try:
        with warnings.catch_warnings(action="ignore"):
            cues = pysubs2.SSAFile.from_string(_only_cues(text) if kind == "vtt" else text, kind)
    except (pysubs2.exceptions.Pysubs2Error, LookupError, TypeError, ValueError) as error:
        raise unreadable from error
    if not cues:
        raise unreadable
    # An outline or shadow is often a second copy of a cue, on another layer.
    spoken = {(cue.start, cue.plaintext): cue for cue in cues if cue.is_text}
    return sorted(spoken.values(), key=lambda cue: cue.start)


def _upright(line: str) -> str:
    turned = _TURNED.fullmatch(line)
    if turned is None or turned[1] in _ELLIPSES or turned[2][-1] in _STOPS:
        return line
    return turned[3] + turned[2] + turned[1]


def _lines(cues: list[pysubs2.SSAEvent]) -> Iterator[_Line]:
    shown: list[str] = []
    end = 0
    for cue in cues:
        lines = [" ".join(line.split()) for line in html.unescape(cue.plaintext).split("\n")]
        lines = [_upright(line) for line in lines if line and "-->" not in line]
        # Automatic captions roll: each cue starts with the line that the one before ended on.
        rolled = cue.start <= end and lines[:1] == shown[-1:] and len(lines + shown) > 2
        for place, line in enumerate(lines[rolled:]):
            paused = place == 0 and cue.start - end > _LONGEST_PAUSE_MS
            if text := line.lstrip(_DASHES).strip():
                yield _Line(text, place == 0, paused or line[0] in _DASHES)
        shown, end = lines, cue.end


def _stopped(text: str) -> bool:
    return text.rstrip(_CLOSERS + " ").endswith(tuple(_STOPS)) or text.endswith("♪")


def read(source: Source) -> str:
    lines = list(_lines(_cues(source)))
    punctuated = sum(_stopped(line.text) for line in lines) >= _LEAST_PUNCTUATED * len(lines)
    sentences: list[list[str]] = []
    for text, new_cue, new_turn in lines:
        before = sentences[-1][-1] if sentences else ""
        if before.endswith(_ELLIPSES) and text.startswith(_ELLIPSES):
            sentences[-1][-1:] = before.rstrip(".… "), text.lstrip(".… ")
        elif not before or new_turn or _stopped(before) or (new_cue and not punctuated):
            sentences.append([text])
        else:
            sentences[-1].append(text)
    return "\n".join(map(" ".join, sentences))
