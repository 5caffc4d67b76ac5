"""The rankings that a ranker has given since it last learned something."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from annotator.ranking.labels import Sentence

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker, Ranking

_KEPT = 400
# A long sentence is ranked in stretches of so many tokens, each with some context on either side.
_STRETCH, _CONTEXT = 40, 12


def _stretch(whole: Sentence, index: int) -> tuple[Sentence, int]:
    """The part of a sentence in which a token is ranked, and the token's index there."""
    if len(whole.words) <= _STRETCH + 2 * _CONTEXT:
        return whole, index
    first = index - index % _STRETCH
    near = slice(max(first - _CONTEXT, 0), first + _STRETCH + _CONTEXT)
    return Sentence(whole.words[near], whole.labels[near], whole.topic), index - near.start


class Rankings:
    def __init__(self) -> None:
        self._kept: dict[Sentence, list[Ranking]] = {}

    def clear(self) -> None:
        self._kept.clear()

    def of(self, ranker: "Ranker", sentences: Sequence[Sentence]) -> "list[list[Ranking]]":
        if len(self._kept) > _KEPT:
            self.clear()
        if missing := [one for one in dict.fromkeys(sentences) if one not in self._kept]:
            self._kept.update(zip(missing, ranker.rank(missing), strict=True))
        return [self._kept[sentence] for sentence in sentences]

    def of_token(self, ranker: "Ranker", sentence: Sentence, index: int, alone: bool) -> "Ranking":
        """Unless it is ranked `alone`, which is quicker, the tokens around it are kept as well."""
        stretch, at = _stretch(sentence, index)
        if alone and stretch not in self._kept:
            return ranker.rank_one(stretch, at)
        return self.of(ranker, [stretch])[0][at]
