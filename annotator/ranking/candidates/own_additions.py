"""The additions that a project's entries and decisions need, for as long as one needs them."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from annotator.morphology.analysis import Analysis, Origin
from annotator.ranking.candidates.additions import Addition, Additions
from annotator.ranking.labels import Label, Sentence

Needed = Callable[[str, Label], list[Addition]]
"""What a word needs for a label to be among its candidates."""

_Uses = Counter[tuple[str, Label]]


def _labelled(sentence: Sentence | None) -> _Uses:
    pairs = zip(sentence.words, sentence.labels, strict=False) if sentence else ()
    return Counter((word, label) for word, label in pairs if label and label.analysis)


class OwnAdditions:
    """Each change gives the additions that came or went with it."""

    def __init__(self) -> None:
        self.additions = Additions()
        self._uses: Counter[Addition] = Counter()
        self._label_uses: _Uses = Counter()
        self._label_additions: dict[tuple[str, Label], list[Addition]] = {}
        self._entries: set[tuple[str, Label]] = set()

    def __bool__(self) -> bool:
        return any(self._uses.values())

    def snapshot(self) -> "OwnAdditions":
        """The additions as they are now, to be read and not changed."""
        twin = OwnAdditions()
        twin._uses = +self._uses
        twin.additions = Additions(twin._uses)
        return twin

    def set_entries(
        self, entries: Iterable[tuple[str, Analysis]], needed: Needed
    ) -> list[Addition]:
        old = self._entries
        self._entries = {(form, Label(one._replace(origin=Origin.USER))) for form, one in entries}
        return list(self._use(Counter(old - self._entries), Counter(self._entries - old), needed))

    def relearn(
        self, before: Sentence | None, after: Sentence | None, needed: Needed
    ) -> list[Addition]:
        old, new = _labelled(before), _labelled(after)
        return list(self._use(old - new, new - old, needed))

    def _use(self, gone: _Uses, come: _Uses, needed: Needed) -> Iterator[Addition]:
        for key, count in come.items():
            if not self._label_uses[key]:
                self._label_additions[key] = needed(*key)
                yield from self._count(self._label_additions[key], 1)
            self._label_uses[key] += count
        for key, count in gone.items():
            self._label_uses[key] -= count
            if not self._label_uses[key]:
                del self._label_uses[key]
                yield from self._count(self._label_additions.pop(key), -1)

    def _count(self, additions: Iterable[Addition], step: int) -> Iterator[Addition]:
        for addition in additions:
            was_used = self._uses[addition] > 0
            self._uses[addition] += step
            if was_used != (self._uses[addition] > 0):
                (self.additions.remove if was_used else self.additions.add)(addition)
                yield addition
