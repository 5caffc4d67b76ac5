"""Ranked batches as CoNLL-U."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice

from annotator.cli.batches import Piece
from annotator.cli.output import Rendered
from annotator.corpus.conllu.write import sentence_text
from annotator.corpus.document import Token
from annotator.corpus.export.glosses import kept_apart
from annotator.corpus.tagsets import Tagset, load_tagset
from annotator.morphology.analysis import Analysis
from annotator.ranking.base import Choices


class Conllu:
    def __init__(self, tagset: str | Tagset) -> None:
        self._tagset = load_tagset(tagset) if isinstance(tagset, str) else tagset
        self._analyses = Rendered(lambda analysis: analysis)

    def __call__(self, batch: Sequence[Piece], choices: Choices) -> bytes:
        """`choices` has one option for each token."""
        analyses = iter(self._analyses(choices))
        return "".join(
            chain.from_iterable(_sentences(one, analyses, self._tagset) for one in batch)
        ).encode()


def _sentences(piece: Piece, analyses: Iterator[Analysis], tagset: Tagset) -> Iterator[str]:
    for number, (words, spans) in enumerate(
        zip(piece.sentences, piece.spans(), strict=True), piece.first
    ):
        chosen = kept_apart(words, list(islice(analyses, len(words))))
        tokens = [Token(*span, analysis) for span, analysis in zip(spans, chosen, strict=True)]
        comments = [f"# newdoc id = {piece.document}"] * (number == 1)
        comments.append(f"# sent_id = {piece.document}:{number}")
        yield sentence_text(piece.text, tokens, comments, mark_guesses=False, tagset=tagset)
