"""A project's documents as the exporters take them."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from annotator.corpus.document import Document, TextSentence, Token
from annotator.morphology.analyzers.tokens import token_analysis
from annotator.store import team
from annotator.store.documents import list_documents, read_json
from annotator.store.passages import stream_passages
from annotator.store.records import Passage, Viewer, Word
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of, silent
from annotator.workflow.learning.teaching import Teacher
from annotator.workflow.project import Project, annotator_name

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker


def export_documents(
    project: Project,
    documents: Sequence[int] | None = None,
    layer: str | None = None,
    guesses: bool = False,
    progress: Progress = silent,
) -> Iterator[Document]:
    """The documents in the project's order, one at a time. Any thread may ask.

    `layer` names the annotator whose decisions are wanted. Without it they are the rulings, and
    what nobody disputes; if some words are in dispute, nothing is exported. An undecided word
    carries its treebank's proposal, or with `guesses` the ranker's first choice.
    """
    store, viewer = project.store, project.viewer
    chosen = [i for i in list_documents(store) if documents is None or i.id in documents]
    names = team.list_annotators(store)
    if layer is not None:
        viewer = Viewer(annotator_name(layer), blind=True)
        if viewer.name not in names and viewer.name != project.annotator:
            known = f"; the annotators are {', '.join(names)}" if names else ""
            raise AnnotatorError(f"{viewer.name} has no decisions in this project{known}.")
    else:
        viewer = Viewer(viewer.name)
        ids = {info.id for info in chosen}
        if disputed := sum(place.document in ids for place in team.disputed_places(store)):
            raise AnnotatorError(
                f"The annotators disagree on {disputed:,} word{'s' * (disputed > 1)}: adjudicate, "
                f"or export the decisions of one annotator ({', '.join(names)})."
            )

    def generate() -> Iterator[Document]:
        teacher, ranker = Teacher(store, viewer), None
        total, done = sum(info.length for info in chosen), 0
        writing = part_of(progress, 0.3 if guesses else 0, 1)
        for info in chosen:
            texts, sentences = [], []
            for passages in stream_passages(store, viewer, info.id):
                writing((done + passages[0].start) / total, "Exporting")
                run = [TextSentence(list(map(_token, p.words)), p.source) for p in passages]
                gaps = [
                    (passage, sentence)
                    for passage, sentence in zip(passages, run, strict=True)
                    if guesses and any(token.analysis is None for token in sentence.tokens)
                ]
                if gaps:
                    if ranker is None:
                        ranker = project.learning.factory.ranker()
                        teacher.teach_all(ranker, part_of(progress, 0, 0.3))
                    _guess(ranker, teacher, gaps)
                texts += [passage.text for passage in passages]
                sentences += run
            done += info.length
            yield Document(info.title, "".join(texts), sentences, read_json(store, info.id, "meta"))

    return generate()


def _token(word: Word) -> Token:
    if word.decision:
        return Token(word.start, word.end, word.decision.analysis, True, word.corrected)
    analysis = word.proposal or (None if word.is_word else token_analysis(word.spelling))
    return Token(word.start, word.end, analysis, not word.is_word, word.corrected)


def _guess(ranker: "Ranker", teacher: Teacher, gaps: list[tuple[Passage, TextSentence]]) -> None:
    rankings = ranker.rank([teacher.sentence(passage) for passage, _ in gaps], top=1)
    for (_, sentence), ranked in zip(gaps, rankings, strict=True):
        for token, ranking in zip(sentence.tokens, ranked, strict=True):
            token.analysis = token.analysis or ranking[0].best
