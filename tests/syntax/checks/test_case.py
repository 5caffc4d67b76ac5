import pytest

from annotator.morphology.analysis import Segment
from annotator.syntax.checks.case import case_conflicts
from annotator.syntax.tree import Arc

WROTE = "كتب VERB _ 0 root"


def conflicts(tree):
    """Each segment is its form, tag, case, head and relation."""
    rows = [part.split() for part in tree.split(";")]
    feats = [
        "" if row[2] == "_" else f"Case={row[2]}".replace("+", "|Definite=Cons") for row in rows
    ]
    segments = [Segment(row[0], row[0], row[1], own) for row, own in zip(rows, feats, strict=True)]
    found = case_conflicts(segments, [Arc(int(row[3]), row[4]) for row in rows])
    return [(finding.segment, finding.rule) for finding in found]


@pytest.mark.parametrize(
    ("tree", "segment", "rule"),
    [
        (f"{WROTE}; الولد NOUN Gen 1 nsubj", 2, "genitive-subject"),
        (f"{WROTE}; الدرس NOUN Acc 1 nsubj:pass", 2, "accusative-subject"),
        (f"{WROTE}; الولد NOUN Gen 1 SBJ", 2, "genitive-subject"),
        (f"{WROTE}; هذا DET _ 3 det; الولد NOUN Gen 1 nsubj", 3, "genitive-subject"),
        (f"{WROTE}; الدرس NOUN Nom 1 obj", 2, "object-not-accusative"),
        (f"{WROTE}; في ADP _ 3 case; البيت NOUN Nom 1 obl", 3, "case-after-preposition"),
        (f"{WROTE}; في ADP _ 1 MOD; البيت NOUN Acc 2 OBJ", 3, "case-after-preposition"),
        ("باب NOUN Nom+ 0 root; البيت NOUN Nom 1 nmod", 2, "annexed-not-genitive"),
        ("باب NOUN Nom 0 ---; البيت NOUN Acc 1 IDF", 2, "annexed-not-genitive"),
        ("باب NOUN Nom 0 root; كبير ADJ Gen 1 amod", 2, "adjective-disagrees"),
        ("باب NOUN Nom 0 ---; كبير ADJ Gen 1 MOD", 2, "adjective-disagrees"),
    ],
)
def test_a_contradiction_is_found(tree, segment, rule):
    assert conflicts(tree) == [(segment, rule)]


@pytest.mark.parametrize(
    "tree",
    [
        f"{WROTE}; الولد NOUN Nom 1 nsubj; الدرس NOUN Acc 1 obj; الطويل ADJ Acc 3 amod",
        "إن SCONJ _ 3 mark; الولد NOUN Acc 3 nsubj; كتب VERB _ 0 root",
        "وصول NOUN Nom+ 0 root; الوفد NOUN Gen 1 nsubj",
        "جاء VERB _ 0 root; من ADP _ 3 case; أحد NOUN Gen 1 nsubj",
        "جاء VERB _ 0 root; الولد NOUN Nom 1 SBJ; ضاحكا ADJ Acc 2 MOD",
        f"{WROTE}; الولد NOUN _ 1 nsubj",
        f"{WROTE}; كل DET _ 3 det; ولد NOUN Gen 1 nsubj; خمسة NUM _ 5 nummod; دروس NOUN Gen 1 obj",
        "خبر NOUN Nom 0 root; غير PART _ 3 advmod; صحيح ADJ Gen 1 amod",
        "قال VERB _ 0 root; إن SCONJ _ 4 mark; الباب NOUN Acc 4 nsubj; كبير ADJ Nom 1 obj",
    ],
)
def test_good_grammar_is_left_alone(tree):
    assert conflicts(tree) == []
