"""What level 3 of UD's validator objects to in a basic tree. Rules bear the validator's names."""

from collections.abc import Iterator, Sequence

from annotator.morphology.analysis import Segment
from annotator.syntax.checks.finding import Finding
from annotator.syntax.tree import HEAD_FIRST, ROOT, Arc, sole_role, universal

_ONLY_FOR_TAGS = {
    "advmod": "ADJ ADV CCONJ DET PART SYM",
    "aux": "AUX",
    "cop": "AUX DET PRON SYM",
    "det": "DET PRON",
    "expl": "DET PART PRON",
    "nummod": "NOUN NUM SYM",
    "punct": "PUNCT",
}
_NEVER_FOR_TAGS = {
    "case": "ADJ AUX DET NUM PRON PROPN",
    "cc": "ADJ AUX DET INTJ NOUN NUM PRON PROPN VERB",
    "mark": "ADJ AUX DET INTJ NOUN NUM PRON PROPN",
}
_ANYWHERE = "conj goeswith punct reparandum"
_FUNCTION_WORDS = {
    "aux": ("leaf-aux-cop", f"{_ANYWHERE} cc fixed"),
    "case": ("leaf-mark-case", f"{_ANYWHERE} advmod cc fixed obl"),
    "cc": ("leaf-cc", f"{_ANYWHERE} fixed"),
    "clf": ("leaf-clf", f"{_ANYWHERE} advmod cc fixed obl"),
    "cop": ("leaf-aux-cop", f"{_ANYWHERE} cc fixed"),
    "det": (
        "leaf-det",
        f"{_ANYWHERE} advmod case cc clf compound det discourse fixed flat obl parataxis",
    ),
    "fixed": ("leaf-fixed", _ANYWHERE),
    "goeswith": ("leaf-goeswith", ""),
    "mark": ("leaf-mark-case", f"{_ANYWHERE} advmod cc fixed obl"),
    "punct": ("leaf-punct", "punct"),
}
"""For each relation of a function word: its rule, and the only dependents that it may have."""
_NOMINAL_RELATIONS = ("dislocated", "expl", "iobj", "nmod", "nsubj", "obj", "obl", "vocative")
_ABOVE_ORPHANS = ("acl", "advcl", "ccomp", "conj", "csubj", "parataxis", "reparandum", "root")
_NOTHING = Segment("", "", "")


def level3_objections(segments: Sequence[Segment], arcs: Sequence[Arc]) -> list[Finding]:
    """`arcs` must make a tree."""
    tree = _Tree(segments, arcs)
    checks = (_features, _tag, _place, _dependents, _spans, _punctuation)
    numbers = range(1, len(arcs) + 1)
    return list(dict.fromkeys(f for n in numbers for check in checks for f in check(tree, n)))


class _Tree:
    """Lists that are indexed by the segments' numbers."""

    def __init__(self, segments: Sequence[Segment], arcs: Sequence[Arc]) -> None:
        self.segments = [_NOTHING, *segments]
        self.heads = [ROOT, *(arc.head for arc in arcs)]
        self.subtyped = ["", *(arc.relation for arc in arcs)]
        self.relations = list(map(universal, self.subtyped))
        self.children: list[list[int]] = [[] for _ in self.heads]
        for number, arc in enumerate(arcs, 1):
            self.children[arc.head].append(number)

    def children_by(self, number: int, *relations: str) -> list[int]:
        return [child for child in self.children[number] if self.relations[child] in relations]

    def ancestors(self, number: int) -> Iterator[int]:
        while number != ROOT:
            yield (number := self.heads[number])

    def between(self, number: int) -> range:
        """The segments under a segment's arc."""
        first, last = sorted((number, self.heads[number]))
        return range(first + 1, last)

    def is_nonprojective(self, number: int) -> bool:
        return any(self.heads[number] not in self.ancestors(n) for n in self.between(number))


def _features(tree: _Tree, number: int) -> Iterator[Finding]:
    segment = tree.segments[number]
    if segment.upos in ("PRON", "DET") and "PronType" not in segment.features:
        yield Finding(number, "pron-det-without-prontype", warning=True)
    if segment.features.get("VerbForm") == "Fin" and "Mood" not in segment.features:
        yield Finding(number, "verbform-fin-without-mood", warning=True)
    ends = segment, tree.segments[tree.heads[number]]
    foreign = all((end.upos, end.feats) == ("X", "Foreign=Yes") for end in ends)
    if tree.subtyped[number] == "flat:foreign" and not foreign:
        yield Finding(number, "flat-foreign-upos-feats", warning=True)
    if tree.relations[number] == "goeswith":
        kept = {
            "lemma": segment.lemma.strip("_"),
            "upos": segment.upos != "X",
            "feats": segment.feats,
        }
        yield from (Finding(number, f"goeswith-{name}") for name in kept if kept[name])


def _tag(tree: _Tree, number: int) -> Iterator[Finding]:
    segment, relation = tree.segments[number], tree.relations[number]
    tag = segment.features.get("ExtPos") or segment.upos
    fixed = tree.children_by(number, "fixed")
    if fixed and "ExtPos" not in segment.features:
        yield Finding(number, "fixed-without-extpos", warning=True)
    unfit = tag not in _ONLY_FOR_TAGS.get(relation, tag).split(" ")
    if relation == "advmod" and tree.children_by(number, "goeswith"):
        unfit = False
    if unfit or tag in _NEVER_FOR_TAGS.get(relation, "").split():
        yield Finding(number, f"rel-upos-{relation}")
    if tag == "PUNCT" and relation not in ("punct", "root"):
        yield Finding(number, "upos-rel-punct")
    if tag == "PROPN" and (fixed or relation == "fixed"):
        yield Finding(number, "rel-upos-fixed")


def _place(tree: _Tree, number: int) -> Iterator[Finding]:
    head, relation = tree.heads[number], tree.relations[number]
    if (head == ROOT) != (relation == "root"):
        yield Finding(number, "0-is-not-root" if head == ROOT else "root-is-not-0")
    if relation in HEAD_FIRST and number < head:
        yield Finding(number, f"right-to-left-{relation}")
    under_nominal = (
        tree.segments[head].upos in ("NOUN", "PROPN", "PRON")
        and tree.relations[head] in _NOMINAL_RELATIONS
    )
    if relation == "obl" and under_nominal and not tree.children_by(head, "cop", "nsubj", "csubj"):
        yield Finding(number, "obl-should-be-nmod")
    if relation == "orphan" and tree.relations[head] not in _ABOVE_ORPHANS:
        yield Finding(number, "orphan-parent", warning=True)


def _dependents(tree: _Tree, number: int) -> Iterator[Finding]:
    children, relation = tree.children[number], tree.relations[number]
    for role in ("subject", "object"):
        holders = [child for child in children if sole_role(tree.subtyped[child]) == role]
        yield from (Finding(child, f"too-many-{role}s") for child in holders[1:])
    if relation not in _FUNCTION_WORDS:
        return
    rule, allowed = _FUNCTION_WORDS[relation]
    if relation == "det" and tree.segments[number].features.get("Poss") == "Yes":
        allowed += " acl appos nmod"
    for child in children:
        segment, name = tree.segments[child], tree.relations[child]
        negation = segment.upos in ("PART", "ADV") and segment.features.get("Polarity") == "Neg"
        if not (
            name in allowed.split()
            or (name == "advmod" and negation and relation != "punct")
            or (name == "punct" and tree.is_nonprojective(number))
        ):
            yield Finding(child, rule)


def _spans(tree: _Tree, number: int) -> Iterator[Finding]:
    if fixed := tree.children_by(number, "fixed"):
        spanned = range(number + 1, fixed[-1])
        if any(n not in fixed and tree.relations[n] != "punct" for n in spanned):
            yield Finding(number, "fixed-gap", warning=True)
    if pieces := tree.children_by(number, "goeswith"):
        if pieces != list(range(number + 1, pieces[-1] + 1)):
            yield Finding(number, "goeswith-gap")
        if tree.segments[number].features.get("Typo") != "Yes":
            yield Finding(number, "goeswith-missing-typo")


def _punctuation(tree: _Tree, number: int) -> Iterator[Finding]:
    if tree.relations[number] != "punct":
        return
    if tree.is_nonprojective(number):
        yield Finding(number, "punct-is-nonproj")
    above, inside = set(tree.ancestors(number)), tree.between(number)
    side = 1 if tree.heads[number] < number else -1
    for inner in inside:
        # An arc from under the mark's own arc to beyond the mark, either way round.
        arcs = [(tree.heads[inner], tree.heads[inner]), *((n, inner) for n in tree.children[inner])]
        if any((outer - number) * side > 0 and head not in above for outer, head in arcs):
            yield Finding(number, "punct-causes-nonproj")
