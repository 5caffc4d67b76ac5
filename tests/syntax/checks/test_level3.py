"""Our list against UD's own validator, on random trees."""

import io
import random
import re

from udtools import Validator

from annotator.morphology.analysis import Segment
from annotator.syntax.checks.level3 import level3_objections
from annotator.syntax.tree import Arc

TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
RELATIONS = (
    "acl advmod amod appos aux case cc clf conj cop csubj dep det expl fixed flat flat:foreign "
    "goeswith mark nmod nsubj nsubj:outer nsubj:pass nummod obj obj obl obl orphan root "
    "punct punct punct punct"
)
FEATS = [
    "",
    "",
    "ExtPos=ADP",
    "Foreign=Yes",
    "Polarity=Neg",
    "Poss=Yes",
    "PronType=Prs",
    "VerbForm=Fin",
]


def random_tree(chance):
    size = chance.randint(2, 8)
    order = chance.sample(range(1, size + 1), size)
    arcs = {order[0]: Arc(0, chance.choice(["root"] * 9 + ["dep"]))}
    for place, number in enumerate(order[1:], 1):
        arcs[number] = Arc(chance.choice(order[:place]), chance.choice(RELATIONS.split()))
    segments = [Segment("w", "w", chance.choice(TAGS.split()), chance.choice(FEATS)) for _ in order]
    return segments, [arcs[number] for number in sorted(arcs)]


def test_the_same_rules_are_broken_as_the_validator_says(tmp_path):
    chance = random.Random(0)
    trees, lines = [random_tree(chance) for _ in range(400)], []
    for name, (segments, arcs) in enumerate(trees):
        lines += [f"# sent_id = {name}", "# text = " + " ".join("w" * len(arcs))]
        for number, (s, (head, relation)) in enumerate(zip(segments, arcs, strict=True), 1):
            lines.append(f"{number}\tw\tw\t{s.upos}\t_\t{s.feats or '_'}\t{head}\t{relation}\t_\t_")
        lines.append("")
    (tmp_path / "trees.conllu").write_text("\n".join(lines) + "\n")
    report = io.StringIO()
    Validator("ar", 3, output=report).validate_files([str(tmp_path / "trees.conllu")])

    found = re.findall(r"Sent (\d+).*?\[L3 (\w+) ([\w-]+)\]", report.getvalue())
    theirs = {(int(name), rule, kind.upper() == "WARNING") for name, kind, rule in found}
    ours = {
        (name, finding.rule, finding.warning)
        for name, tree in enumerate(trees)
        for finding in level3_objections(*tree)
    }
    assert len({rule for _, rule, _ in theirs}) > 35
    assert ours == theirs
