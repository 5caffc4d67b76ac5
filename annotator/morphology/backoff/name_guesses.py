"""Likely vowels for names that the lexicon lacks, learned from the names that it has.

Letters are vocalized from first to last. Several views of a letter's neighbours each vote for the
marks that are commonest in such a place, with a weight that says how reliable that has been.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from itertools import filterfalse

from annotator.morphology.grammar.script import LETTER
from annotator.morphology.grammar.stem import Paradigm, Stem

NameVotes = Mapping[str, tuple[str, int]]
"""For a view of a letter's place: the marks, and their weight."""

_SMOOTHING = 1.5
_LEAST_WEIGHT = 41  # per cent; just above that of one example
_SOUND_CLASSES = {"T": "btdkjgf*v", "S": "sz$", "L": "lr", "N": "mn", "H": "HxSDTZEqh'}&"}
_BY_SOUND = str.maketrans({one: name for name, all_ in _SOUND_CLASSES.items() for one in all_})
_CONSONANTS = str.maketrans(dict.fromkeys("".join(_SOUND_CLASSES.values()), "C"))
_NATIVE = re.compile("[HSDZEq*p]")  # letters that foreign names seldom have
_UNFINISHED = re.compile("(^[^A{|]|[^aiuo~`AYwy{|])[^aiuo~`AY]")  # a consonant with no mark
_SILENT = "A|"


class _Name:
    __slots__ = ("_letters", "_shape", "_sounds", "native")

    def __init__(self, letters: str) -> None:
        self._letters = f"^^{letters}###"
        self._shape = self._letters.translate(_CONSONANTS)
        self._sounds = self._letters.translate(_BY_SOUND)
        self.native = "+" * bool(_NATIVE.search(letters))

    def views(self, place: int, previous: str) -> tuple[str, ...]:
        """Of the letter at `place`, given the marks of the one before."""
        letters, shape, at = self._letters, self._shape, place + 2
        known = previous[-1:] + self.native
        return (
            f"1{letters[at - 1 : at + 3]}{previous[-1:]}",
            f"2{shape[at - 1]}{letters[at : at + 2]}{shape[at + 2]}{known}",
            f"3{self._sounds[at - 1 : at + 3]}{known}",
            f"4{shape[at - 2 : at]}{letters[at]}{shape[at + 1 : at + 3]}{known}",
            f"5{shape}{place}{known}{letters[2] == 'm':d}",
            f"6{shape[at : at + 2]}{previous[-1:]}",
        )


def learn_names(stems: Iterable[Stem]) -> NameVotes:
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    names = (s.vocalized for s in stems if Paradigm.unpack(s.paradigm).upos == "PROPN")
    for vocalized in filterfalse(_UNFINISHED.search, dict.fromkeys(names)):
        pairs = LETTER.findall(vocalized.replace("{", "A"))
        name, previous = _Name("".join(letter for letter, _ in pairs)), ""
        for place, (letter, marks) in enumerate(pairs[:-1]):
            for view in name.views(place, previous) if letter not in _SILENT or not place else ():
                counts[view][marks] += 1
            previous = marks
    votes = {}
    for view, found in counts.items():
        marks, count = found.most_common(1)[0]
        weight = round(100 * count / (found.total() + _SMOOTHING))
        if weight >= _LEAST_WEIGHT or found.total() > 2:
            votes[view] = (marks, weight)
    return votes


def vocalize_name(votes: NameVotes, letters: str) -> str:
    """Buckwalter letters with marks on all but the last."""
    name, word, marks = _Name(letters), "", ""
    for place, letter in enumerate(letters[:-1]):
        if (place and letter in _SILENT) or (letters[place + 1] == "A" and not name.native):
            marks = ""
        else:
            tally: dict[str, int] = {}
            for vote in map(votes.get, name.views(place, marks)):
                if vote:
                    tally[vote[0]] = tally.get(vote[0], 0) + vote[1]
            marks = max(tally, key=tally.__getitem__, default="")
        word += letter + marks
    return word + letters[-1]
