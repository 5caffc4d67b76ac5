"""Which analysis a learner sees: their own choice, an annotator's decision, or the ranker's."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, Self

from annotator.ranking.dialect import is_dialect, is_dialect_document
from annotator.ranking.labels import Label, Sentence
from annotator.senses.genre import has_quranic_spelling
from annotator.store.learner import Choice, read_choices
from annotator.store.passages import passages_at
from annotator.store.records import Passage, Place, Word
from annotator.support.progress import Progress
from annotator.workflow.learning.learning import AT_ONCE
from annotator.workflow.learning.teaching import Teacher
from annotator.workflow.project import Project
from annotator.workflow.reader.text.meaning import Meaning

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker, Ranking

_AT_A_STEP = 8

_in_dialect = lru_cache(maxsize=64)(is_dialect_document)


def is_in_dialect(project: Project, document: int) -> bool:
    return _in_dialect(project.learning.teacher.topic(document))


class LearnerRanker:
    """A ranker that knows a learner's choices. If there are any, it must not be the project's."""

    def __init__(self, teacher: Teacher, ranker: "Ranker", choices: Mapping[Place, Choice]) -> None:
        self._ranker = ranker
        self._teacher = teacher
        self._choices: Mapping[Place, Choice] = {}
        self._met: set[str] = set()
        self.knows_decisions = bool(ranker.taught)
        """Whether annotators' decisions had been taught before the learner's choices."""
        self.learn(choices)

    @classmethod
    def complete(cls, project: Project, progress: Progress) -> Self:
        """A ranker of its own, taught with the whole project. Any thread may make one."""
        ranker = project.learning.build(progress=progress)
        return cls(project.learning.teacher, ranker, read_choices(project.store))

    @classmethod
    def quick(cls, project: Project) -> Self:
        """As `complete`, but taught with the annotators' latest decisions only."""
        learning = project.learning
        ranker = learning.factory.ranker()
        learning.teacher.teach_latest(ranker, AT_ONCE)
        return cls(learning.teacher, ranker, read_choices(project.store))

    @property
    def taught(self) -> bool:
        return bool(self._ranker.taught)

    def uses(self, ranker: "Ranker") -> bool:
        return self._ranker is ranker

    def learn(self, choices: Mapping[Place, Choice]) -> None:
        """Take these choices in place of those learned before."""
        before, self._choices = self._choices, choices
        changed: Collection[Place] = {
            p for p in {*before, *choices} if before.get(p) != choices.get(p)
        }
        if changed:
            around = passages_at(self._teacher.store, self._teacher.viewer, changed)
            for passage in {passage.place: passage for passage in around.values()}.values():
                self._ranker.teach(passage.place, self._sentence(passage))

    def _choice(self, word: Word) -> Choice | None:
        """A choice holds only while its word has not been split or joined."""
        choice = self._choices.get(word.place)
        return choice if choice and choice.end == word.end else None

    def _sentence(self, passage: Passage) -> Sentence:
        sentence = self._teacher.sentence(passage)
        choices = [self._choice(word) for word in passage.words]
        if not any(choices):
            return sentence
        labels = (Label(c.analysis) if c else sentence.label(i) for i, c in enumerate(choices))
        return replace(sentence, labels=tuple(labels))

    def warm(self, passages: Sequence[Passage]) -> Iterator[None]:
        """Show the ranker the words it has not met, a few at each step.

        Analysing a word for the first time is most of the cost of ranking a sentence.
        """
        words = dict.fromkeys(word.spelling for passage in passages for word in passage.words)
        new = [word for word in words if word not in self._met]
        for first in range(0, len(new), _AT_A_STEP):
            self._met.update(some := tuple(new[first : first + _AT_A_STEP]))
            topic = self._teacher.sentence(passages[0]).topic
            self._ranker.rank([Sentence(some, (), topic)], top=1)
            yield

    def read(self, passages: Sequence[Passage], top: int = 0) -> list[list[Meaning]]:
        """The Arabic words of each passage."""
        sentences = [self._sentence(passage) for passage in passages]
        rankings, found = self._ranker.rank(sentences, top), []
        self._met.update(*(sentence.words for sentence in sentences))
        for passage, sentence, ranked in zip(passages, sentences, rankings, strict=True):
            words = zip(passage.words, ranked, strict=True)
            found.append([self._meaning(passage, *pair) for pair in words if pair[0].is_word])
            dialect = _in_dialect(sentence.topic) or is_dialect(sentence.words)
            quranic = has_quranic_spelling(passage.text)
            for meaning in found[-1]:
                meaning.dialect, meaning.quranic = dialect and not meaning.settled, quranic
        return found

    def _meaning(self, passage: Passage, word: Word, ranking: "Ranking") -> Meaning:
        if choice := self._choice(word):
            return Meaning(passage, word, choice.analysis, ranking, settled=True, chosen=True)
        given = word.decision.analysis if word.decision else word.proposal
        if given is None:
            return Meaning(passage, word, ranking[0].best, ranking)
        if not (given.vocalized and given.gloss and given.lemma_id):
            given = self._ranker.candidates.complete(word.spelling, given)
        return Meaning(passage, word, given, ranking, settled=True)
