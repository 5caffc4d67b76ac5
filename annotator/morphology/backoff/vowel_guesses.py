"""Likely vowels for stems that the lexicon lacks, learned from the stems that it has."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from annotator.morphology.grammar.script import LETTER
from annotator.morphology.grammar.stem import Paradigm, Stem

_FEWEST_EXAMPLES = 3
_RADICALS = "bvjHxd*rz$SDTZEgfqklhpPJVG"
_FINE = str.maketrans(dict.fromkeys(_RADICALS, "C"))
_COARSE = str.maketrans(dict.fromkeys(_RADICALS + "><|}&mtns", "C"))


def _measures(kind: str, letters: str) -> Iterator[str]:
    """A stem's letters with the likely radicals blanked, from the finest view to the coarsest."""
    yield kind + letters.translate(_FINE)
    yield kind + (letters[0] if letters[0] in "A><mt" else "C") + letters[1:].translate(_COARSE)


def _kind(paradigm: Paradigm) -> str:
    if paradigm.upos == "VERB":
        imperfect = paradigm.category.startswith("IV")
        return ("yu" if paradigm.category.endswith("yu") else "ya") if imperfect else "PV"
    return "PL" if paradigm.number == "Plur" else "N"


def learn_vowels(stems: Iterable[Stem]) -> dict[str, str]:
    """The commonest marks for each measure of a stem."""
    votes: defaultdict[str, Counter[str]] = defaultdict(Counter)
    seen = set()
    for stem in stems:
        if stem.source != "lexicon":
            continue
        paradigm = Paradigm.unpack(stem.paradigm)
        kind = _kind(paradigm)
        unwanted = paradigm.voice == "Pass" or paradigm.upos == "PROPN" or kind == "PL"
        if unwanted or (kind, stem.vocalized) in seen:
            continue
        pairs = LETTER.findall(stem.vocalized.replace("{", "A"))
        seen.add((kind, stem.vocalized))
        letters = "".join(letter for letter, _ in pairs)
        if letters and paradigm.category != "CV":
            for measure in _measures(kind, letters):
                votes[measure][",".join(marks for _, marks in pairs)] += 1
    return {
        key: counts.most_common(1)[0][0]
        for key, counts in votes.items()
        if counts.total() >= _FEWEST_EXAMPLES
    }


def common_patterns(stems: Iterable[Stem]) -> list[str]:
    """The patterns that several of the lexicon's nouns and adjectives share."""
    nouns = {(s.pattern, s.vocalized) for s in stems if Paradigm.unpack(s.paradigm).upos == "NOUN"}
    counts = Counter(pattern for pattern, _ in nouns)
    return sorted(pattern for pattern, count in counts.items() if count >= _FEWEST_EXAMPLES)


def vocalize_stem(votes: Mapping[str, str], kind: str, letters: str) -> str | None:
    """Buckwalter letters with the vowels of their measure; None if no such stem is known.

    `kind` is N, PV, or the prefix of an imperfect: ya or yu.
    """
    for measure in _measures(kind, letters):
        if measure in votes:
            marks = votes[measure].split(",")
            word = "".join(map("".join, zip(letters, marks, strict=True)))
            return "{" + word[1:] if word.startswith(("Ai", "Au")) else word
    return None
