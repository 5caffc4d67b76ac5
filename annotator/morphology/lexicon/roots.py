"""The root of each lemma. The tables state none above many entries, chiefly those from ء to ج."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from annotator.morphology.lexicon.tables import Entry
from annotator.text.buckwalter import from_buckwalter

_STEPS = sorted(range(-25, 25), key=abs)  # the entries of one root are together in the tables
_HAMZA = str.maketrans(dict.fromkeys("><&}", "'") | {"|": "'A"})
_UNWRITTEN = re.compile("[aiuoFNK`~]")
_C = "([^aiuo~AY])"
# The measures that show all of a verb's radicals, or all but a weak one.
_VERBS = tuple(
    re.compile(measure.replace("C", _C))
    for measure in (
        "CaC[aiu](.)",
        "CaC~",
        "C(A)C",
        "CaC(A)",
        "(?:ta)?CaC~a(.)",
        "(?:ta)?CACa(.)",
        "'aCoCaC",
        r"\{iCotaCaC",
        r"\{inoCaCaC",
        r"\{isotaCoCaC",
        "(?:ta)?CaCoCaC",
    )
)
_HOLLOW_NOUN = re.compile(".A.")  # its letters say too little: ماء is not from ماءَ
_PREFIX = "(?:[{Amt'y]|[{Am]n|[{Am]st|mt|'[Ay]|ty)?"
_INFIX = "[Awyt]?y?"
_SUFFIX = "(?:A'?|Y)?y?(?:p|At)?"


def _verb_root(lemma_id: str) -> str:
    """Empty unless the lemma, with the vowel of its imperfect, shows the root."""
    lemma, _, vowel = lemma_id.partition("_")[0].partition("-")
    found = next(filter(None, (verb.fullmatch(lemma.translate(_HAMZA)) for verb in _VERBS)), None)
    root = "".join(found.groups()) if found else ""
    weak = {"u": "w", "i": "y"}.get(vowel[:1], "")
    if root.endswith(("A", "Y")):
        return root[:-1] + ("w" if root.endswith("A") else "y")
    return root.replace("A", weak) if weak or "A" not in root else ""


def _is_built_on(root: str, letters: str) -> bool:
    if not set(root) <= set(letters + "wy"):
        return False
    radicals = [re.escape(one) if one not in "wy" else "[wyAY']?" for one in root]
    radicals += [f"{radicals[1]}?"] * (len(root) == 2)
    return re.fullmatch(_PREFIX + _INFIX.join(radicals) + _SUFFIX, letters) is not None


def _fits(root: str, lemma: str) -> bool:
    """Whether the root that stands above an entry is really its own."""
    letters = iter(lemma)
    fits = all(radical in letters for radical in dict.fromkeys(root) if radical not in "'wy")
    repeated = len(root) == 3 and root[0] == root[2] and lemma.count(root[0]) < 2
    return 2 <= len(root) <= 4 and from_buckwalter(root).isalpha() and fits and not repeated


def _strong_radicals(root: str) -> int:
    return sum(radical not in "wy" for radical in root[:3])


def _nearest(place: int, roots: Sequence[str]) -> Iterable[str]:
    near = (place + step for step in _STEPS if 0 <= place + step < len(roots))
    return dict.fromkeys(filter(None, map(roots.__getitem__, near)))


def roots_by_lemma(entries: Iterable[Entry]) -> dict[str, str]:
    """For each lemma id: the stated root, or else that of a verb nearby on which it is built."""
    firsts = [next(lines) for _, lines in groupby(entries, key=lambda entry: entry.lemma_id)]
    of_verbs = [_verb_root(e.lemma_id) if e.category.startswith("PV") else "" for e in firsts]
    roots = {}
    for place, entry in enumerate(firsts):
        letters = _UNWRITTEN.sub("", re.split("[-_]", entry.lemma_id)[0])
        root = entry.root.replace("A", "'")
        if not _fits(root, letters):
            letters = letters.translate(_HAMZA)
            near = (r for r in _nearest(place, of_verbs) if _is_built_on(r, letters))
            root = of_verbs[place] or max(near, key=_strong_radicals, default="")
            if entry.category[0] == "N" and _HOLLOW_NOUN.fullmatch(letters):
                root = ""
        roots[entry.lemma_id] = from_buckwalter(root)
    return roots
