"""A project's documents as the exporters take them."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from annotator.corpus.document import Document, TextSentence, Token
from annotator.corpus.export import ExportOptions, ExportReport, export, format_of
from annotator.corpus.export.options import GUESSES, SKIP_DISPUTED, TAGSET
from annotator.corpus.export.selection import tells_more_apart
from annotator.corpus.tagsets import Tagset, load_tagset
from annotator.morphology.analysis import Origin
from annotator.morphology.analyzers.tokens import token_analysis
from annotator.store import team
from annotator.store.documents import GLOSSES_KEPT_UNTIL, list_documents, read_json
from annotator.store.passages import stream_passages
from annotator.store.records import How, Passage, Place, Viewer, Word
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of, silent
from annotator.workflow.annotate.choices import choices_for
from annotator.workflow.learning.teaching import Teacher
from annotator.workflow.project import Project, annotator_name
from annotator.workflow.tagsets import tagset_of
from annotator.workflow.trees.exporting import TreeExporter

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker


def export_corpus(
    project: Project,
    path: Path,
    options: ExportOptions,
    documents: Sequence[int] | None = None,
    layer: str | None = None,
    progress: Progress = silent,
) -> ExportReport:
    """Write the decisions in a corpus format. Any thread may ask."""
    format_of(options)
    reading, writing = part_of(progress, 0, 0.7), part_of(progress, 0.7, 1)
    target = load_tagset(options[TAGSET]) if options[TAGSET] else None
    found = export_documents(
        project, documents, layer, options[GUESSES], reading, options[SKIP_DISPUTED], target
    )
    factory = project.learning.factory
    return export(found, path, options, writing, lambda: factory.ranker().candidates)


def export_documents(
    project: Project,
    documents: Sequence[int] | None = None,
    layer: str | None = None,
    guesses: bool = False,
    progress: Progress = silent,
    skip_disputed: bool = False,
    target: Tagset | None = None,
) -> Iterator[Document]:
    """The documents in the project's order, one at a time. Any thread may ask.

    `layer` names the annotator whose decisions are wanted. Without it they are the rulings, and
    what nobody disputes; if some words are in dispute, nothing is exported, or with
    `skip_disputed` their sentences are not. An undecided word carries its treebank's proposal,
    or with `guesses` the ranker's first choice. `target` is the tagset that is asked for: if it
    tells more apart than a treebank's, a word with only that treebank's tag needs a guess too.
    """
    store, viewer = project.store, project.viewer
    chosen = [i for i in list_documents(store) if documents is None or i.id in documents]
    names = team.list_annotators(store)
    disputed: set[Place] = set()
    if layer is not None:
        viewer = Viewer(annotator_name(layer), blind=True)
        if viewer.name not in names and viewer.name != project.annotator:
            known = f"; the annotators are {', '.join(names)}" if names else ""
            raise AnnotatorError(f"{viewer.name} has no decisions in this project{known}.")
    else:
        viewer = Viewer(viewer.name)
        ids = {info.id for info in chosen}
        disputed = {place for place in team.disputed_places(store) if place.document in ids}
        if disputed and not skip_disputed:
            count = len(disputed)
            raise AnnotatorError(
                f"The annotators disagree on {count:,} word{'s' * (count > 1)}: adjudicate, leave "
                f"their sentences out (--skip-disputed), or export the decisions of one annotator "
                f"({', '.join(names)})."
            )

    def generate() -> Iterator[Document]:
        teacher, ranker, trees = Teacher(store, viewer), None, TreeExporter(project, guesses)
        kept_until = store.setting(GLOSSES_KEPT_UNTIL, 0)
        total, done = sum(info.length for info in chosen), 0
        writing = part_of(progress, 0.3 if guesses else 0, 1)
        for info in chosen:
            texts, sentences, tagset = [], [], tagset_of(store, info.id)
            finer = target is not None and tells_more_apart(target, tagset)
            for passages in stream_passages(store, viewer, info.id):
                writing((done + passages[0].start) / total, "Exporting")
                run = [_sentence(passage, disputed, kept_until) for passage in passages]
                gaps = [
                    (passage, sentence)
                    for passage, sentence in zip(passages, run, strict=True)
                    if guesses and any(_is_open(token, finer) for token in sentence.tokens)
                ]
                if gaps:
                    if ranker is None:
                        ranker = project.learning.factory.ranker()
                        teacher.teach_all(ranker, part_of(progress, 0, 0.3))
                    _guess(ranker, teacher, gaps, finer)
                trees.add_trees(passages, run)
                texts += [passage.text for passage in passages]
                sentences += run
            done += info.length
            meta = read_json(store, info.id, "meta")
            if "tagset" in meta or not any(sentence.source for sentence in sentences):
                meta["tagset"] = tagset.json
            yield Document(info.title, "".join(texts), sentences, meta)

    return generate()


def _sentence(passage: Passage, disputed: set[Place], kept_until: float) -> TextSentence:
    in_dispute = any(word.place in disputed for word in passage.words)
    tokens = [_token(word, kept_until) for word in passage.words]
    return TextSentence(tokens, passage.source, in_dispute, passage.comments)


def _token(word: Word, kept_until: float) -> Token:
    if word.decision:
        bulk = all(decision.how is How.BULK for decision in (word.decision, *word.decisions))
        analysis, kept = word.decision.analysis, word.decision.time < kept_until
        return Token(word.start, word.end, analysis, True, word.corrected, bulk, kept)
    found = word.proposal or (None if word.is_word else token_analysis(word.spelling))
    return Token(word.start, word.end, found, not word.is_word, word.corrected)


def _is_open(token: Token, finer: bool) -> bool:
    """Whether a token lacks an analysis, or has only a word class that will not do."""
    if token.analysis is None:
        return True
    return token.analysis.origin is Origin.WORD_CLASS and (finer or not token.decided)


def _guess(
    ranker: "Ranker", teacher: Teacher, gaps: list[tuple[Passage, TextSentence]], finer: bool
) -> None:
    """A word whose class is stated gets the first candidate of that class, with its columns."""
    stated = any(t.analysis and _is_open(t, finer) for _, sentence in gaps for t in sentence.tokens)
    sentences = [teacher.sentence(passage) for passage, _ in gaps]
    rankings = ranker.rank(sentences) if stated else ranker.rank(sentences, top=1)
    for (passage, sentence), ranked in zip(gaps, rankings, strict=True):
        for word, token, ranking in zip(passage.words, sentence.tokens, ranked, strict=True):
            if token.analysis is None:
                token.analysis = ranking[0].best
            elif word.is_word and _is_open(token, finer):
                found = choices_for(word, ranking, ranker.candidates).analysis
                token.analysis = found._replace(columns=token.analysis.columns)
                token.decided = token.bulk = False
