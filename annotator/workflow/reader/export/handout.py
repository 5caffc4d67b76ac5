"""Documents glossed and vocalized for a class, whatever file they are written to."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from annotator.store.documents import list_documents
from annotator.store.passages import read_text, stream_passages
from annotator.support.errors import AnnotatorError
from annotator.support.progress import part_of
from annotator.workflow.project import Project
from annotator.workflow.reader.export.format import LearnerOptions
from annotator.workflow.reader.text.display import Shown, show
from annotator.workflow.reader.text.glosser import Glosser
from annotator.workflow.reader.text.ranker import LearnerRanker, is_in_dialect
from annotator.workflow.reader.vocabulary.marked import Vocabulary

LEGEND = (
    "Vowels and glosses are automatic and may be wrong. "
    "A dotted line marks a doubtful word, and ? a doubtful sense."
)

DIALECT = "This text is in dialect. Vowels and glosses are those of standard Arabic, and doubtful."


class Handout(NamedTuple):
    """A document. Its tokens are ranked as they are taken."""

    title: str
    text: str
    tokens: Iterator[Shown]
    notice: str = ""

    @property
    def heading(self) -> str:
        """The title, unless the text opens with it anyway."""
        opening = self.text[:1000].strip().partition("\n")[0].strip()
        return "" if opening == self.title else self.title


def handouts(project: Project, options: LearnerOptions) -> Iterator[Handout]:
    """The documents in the project's order. Any thread may ask."""
    store, documents, progress = project.store, options.documents, options.progress
    chosen = [info for info in list_documents(store) if documents is None or info.id in documents]
    if not chosen:
        raise AnnotatorError("There is no document to export.")
    ranker = LearnerRanker.complete(project, part_of(progress, 0, 0.1))
    glosser, vocabulary = Glosser(project), Vocabulary(project)
    total, done = max(1, sum(info.length for info in chosen)), 0

    def tokens(document: int, before: int) -> Iterator[Shown]:
        for passages in stream_passages(store, project.viewer, document):
            progress(0.1 + 0.9 * (before + passages[0].start) / total, "Exporting")
            sentences = ranker.read(passages, top=4)
            for sentence in sentences:
                glosser.gloss(sentence, vocabulary)
            meanings = chain.from_iterable(sentences)
            yield from show(passages, meanings, options.display, vocabulary.statuses)

    for info in chosen:
        notice = DIALECT * is_in_dialect(project, info.id)
        yield Handout(info.title, read_text(store, info.id), tokens(info.id, done), notice)
        done += info.length
