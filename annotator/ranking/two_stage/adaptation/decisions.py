"""A project's decisions, indexed by word and by neighbour."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from annotator.ranking.labels import Label, Sentence
from annotator.text.letters import is_arabic_word
from annotator.text.normalize import search_key


class Occurrence(NamedTuple):
    words: tuple[str, ...]
    place: int
    topic: tuple[str, ...]

    def key(self, offset: int) -> str:
        """What the word, or one of its neighbours, is filed under."""
        place = self.place + offset
        return search_key(self.words[place]) if 0 <= place < len(self.words) else ""


class SimilarUses(NamedTuple):
    """The decisions for one label, by how much their context is like a given one."""

    anywhere: list[Occurrence]
    before: list[Occurrence]
    after: list[Occurrence]
    both: list[Occurrence]


class Uses:
    """The places where a word was given one label."""

    __slots__ = ("_all", "_beside")

    def __init__(self) -> None:
        self._all: list[Occurrence] = []
        self._beside: dict[tuple[int, str], list[Occurrence]] = {}

    def __bool__(self) -> bool:
        return bool(self._all)

    def change(self, occurrence: Occurrence, added: bool) -> None:
        sides = (self._beside.setdefault((side, occurrence.key(side)), []) for side in (-1, 1))
        for uses in (self._all, *sides):
            (uses.append if added else uses.remove)(occurrence)

    def like(self, before: str, after: str) -> SimilarUses:
        one, other = self._beside.get((-1, before), []), self._beside.get((1, after), [])
        if len(one) < len(other):
            return SimilarUses(self._all, one, other, [use for use in one if use.key(1) == after])
        return SimilarUses(self._all, one, other, [use for use in other if use.key(-1) == before])


def _labelled(sentence: Sentence | None) -> Iterator[tuple[int, Label]]:
    for index, label in enumerate(sentence.labels if sentence else ()):
        if sentence and label and is_arabic_word(sentence.words[index]):
            yield index, label


class Decisions:
    def __init__(self) -> None:
        self._words: dict[str, dict[Label, Uses]] = {}

    def __bool__(self) -> bool:
        return bool(self._words)

    def of(self, form: str) -> Mapping[Label, Uses] | None:
        return self._words.get(search_key(form))

    def replace(self, before: Sentence | None, after: Sentence | None) -> None:
        gone, come = Counter(_labelled(before)), Counter(_labelled(after))
        if before and after and (before.words, before.topic) == (after.words, after.topic):
            gone, come = gone - come, come - gone
        for sentence, changed, added in ((before, gone, False), (after, come, True)):
            for index, label in changed:
                assert sentence is not None
                occurrence = Occurrence(sentence.words, index, sentence.topic)
                labels = self._words.setdefault(occurrence.key(0), {})
                labels.setdefault(label, Uses()).change(occurrence, added)
                if not labels[label]:
                    del labels[label]
                if not labels:
                    del self._words[occurrence.key(0)]
