"""Which sentences an export holds, and which part of a split each document joins."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import TYPE_CHECKING

from annotator.corpus.conllu.fields import AS_READ
from annotator.corpus.conllu.treebank import Treebank
from annotator.corpus.document import Document, Token
from annotator.corpus.export.glosses import kept_apart
from annotator.corpus.export.options import GUESSES, UNCHECKED, ExportOptions
from annotator.corpus.tagsets import Tagset, built_in, from_json
from annotator.corpus.tagsets.recognition import UNKNOWN
from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.morphology.analyzers.tokens import token_analysis
from annotator.support.errors import AnnotatorError
from annotator.text.letters import is_arabic_word

if TYPE_CHECKING:
    from annotator.ranking.candidates.candidates import Candidates

PARTS = ("train", "dev", "test")


@dataclass(slots=True)
class Selection:
    """The sentences of a document that are written, by their number in it, counted from 1.

    `target` is the tagset that was asked for, if any.
    """

    document: Document
    sentences: dict[int, list[Token]]
    treebank: Treebank | None
    target: Tagset | None = None

    @property
    def tagset(self) -> Tagset:
        """The one to write: the target, or else the document's own."""
        stored = self.document.meta.get("tagset")
        return self.target or (from_json(stored) if stored else built_in("padt"))

    def tagged(self, analysis: Analysis) -> tuple[Segment, ...]:
        """An analysis's segments with the lemmas, tags and features of the tagset to write."""
        own = self.target is None and self.treebank is not None and analysis.columns
        columns = analysis.columns if own else self.tagset.view(analysis)
        return tuple(
            segment._replace(lemma=one.lemma, upos=one.upos, feats=one.feats)
            for segment, one in zip(analysis.segments, columns, strict=True)
        )


def select(document: Document, options: ExportOptions, target: Tagset | None = None) -> Selection:
    """Fully decided sentences, or all of them if guesses were asked for."""
    treebank = Treebank(document) if any(s.source for s in document.sentences) else None
    confirmed = document.meta.get("confirmed") == "yes"
    # A line of digits needs no decision, but is no gold in a document that nobody has begun.
    begun = (treebank is not None and (confirmed or options[UNCHECKED])) or any(
        token.decided and is_arabic_word(document.form(token))
        for sentence in document.sentences
        for token in sentence.tokens
    )
    finer = treebank and target and tells_more_apart(target, treebank.tagset)
    sentences = {}
    for number, sentence in enumerate(document.sentences, 1):
        tokens = [_settled(document, t, treebank, confirmed, options) for t in sentence.tokens]
        if finer:
            tokens = [_unless_coarse(document, token) for token in tokens]
        ready = options[GUESSES] or (begun and all(token.decided for token in tokens))
        if tokens and ready and not sentence.disputed:
            found = kept_apart(list(map(document.form, tokens)), [t.analysis for t in tokens])
            sentences[number] = [
                token
                if token.keeps_gloss or one is token.analysis
                else replace(token, analysis=one)
                for token, one in zip(tokens, found, strict=True)
            ]
    return Selection(document, sentences, treebank, target)


def tells_more_apart(target: Tagset, own: Tagset) -> bool:
    """Whether a tag of a treebank's own is too coarse to settle a word for another tagset."""
    coarse = own.base == "catib" or own.name == UNKNOWN
    return coarse and target.base != "catib"


def _unless_coarse(document: Document, token: Token) -> Token:
    found, form = token.analysis, document.form(token)
    if found is None or found.origin not in AS_READ:
        return token
    if not is_arabic_word(form):
        return replace(token, analysis=token_analysis(form))
    return replace(token, decided=False, bulk=False)


def _settled(
    document: Document,
    token: Token,
    treebank: Treebank | None,
    confirmed: bool,
    options: ExportOptions,
) -> Token:
    """A token, counted as decided where there is nothing to decide or its treebank is trusted."""
    form = document.form(token)
    word = treebank.word(token) if treebank else None
    if not is_arabic_word(token.corrected or form):
        if token.analysis and token.analysis.origin is not Origin.TOKEN:
            return replace(token, decided=True)
        analysis = treebank.stated(word) if treebank and word else token_analysis(form)
        return replace(token, decided=True, analysis=analysis)
    if treebank and word and not token.decided and not word.guessed:
        analysis = treebank.stated(word)
        if options[UNCHECKED] or (confirmed and analysis is None):
            return replace(token, decided=True, analysis=analysis)
    return token


def completed(
    selections: Iterable[Selection], candidates: "Callable[[], Candidates]"
) -> Iterator[Selection]:
    """Give a treebank's analyses the vowels and glosses of the candidates that match them."""
    opened = cache(candidates)
    for selection in selections:
        for tokens in selection.sentences.values():
            for place, token in enumerate(tokens):
                found, form = token.analysis, token.corrected or selection.document.form(token)
                if found and found.origin is Origin.CORPUS and not found.vocalized:
                    whole = opened().complete(form, found)._replace(columns=found.columns)
                    tokens[place] = replace(token, analysis=whole)
        yield selection


def split(selections: list[Selection], shares: tuple[float, ...]) -> dict[str, list[Selection]]:
    """Deal whole documents to the parts, so that their words come close to the shares.

    The order of dealing comes from the documents' texts, so the same work splits the same way.
    """
    if (
        len(shares) != len(PARTS)
        or not all(0 <= share < 1e9 for share in shares)
        or not any(shares)
    ):
        raise AnnotatorError("A split is three shares for train, dev and test, such as 80/10/10.")
    wanted = {part: share for part, share in zip(PARTS, shares, strict=True) if share}
    filled = [selection for selection in selections if selection.sentences]
    if len(filled) < len(wanted):
        raise AnnotatorError(
            f"A split in {len(wanted)} needs as many documents with sentences to export; "
            f"there are {len(filled)}."
        )
    sizes = dict.fromkeys(wanted, 0)
    dealt: dict[int, str] = {}
    for selection in sorted(
        filled, key=lambda s: hashlib.sha256(s.document.text.encode()).digest()
    ):
        part = min(wanted, key=lambda part: (sizes[part] / wanted[part], -wanted[part]))
        sizes[part] += sum(map(len, selection.sentences.values()))
        dealt[id(selection)] = part
    return {part: [s for s in filled if dealt[id(s)] == part] for part in wanted}
