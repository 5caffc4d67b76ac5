"""Small trees for the tests of the parser."""

import itertools
import random

from annotator.morphology.analysis import Segment
from annotator.syntax.tree import Arc, Sentence

VERBS = ["كتب", "قرأ", "فتح", "رسم"]
NOUNS = ["الولد", "الدرس", "الباب", "البيت", "الرجل"]


def is_tree(heads, single_root=True):
    """`heads` has an entry for each segment, from the first."""
    for number in range(1, len(heads) + 1):
        seen = set()
        while number:
            if number in seen:
                return False
            seen.add(number)
            number = heads[number - 1]
    return heads.count(0) == 1 or not single_root


def all_trees(size, single_root):
    choices = itertools.product(range(size + 1), repeat=size)
    return [heads for heads in choices if is_tree(heads, single_root)]


def clauses(count, seed=0, object_relation="obj"):
    """A verb with a subject and an object in either order, which only their cases tell apart."""
    chance, sentences = random.Random(seed), []
    for _ in range(count):
        segments, arcs = [Segment(v := chance.choice(VERBS), v, "VERB")], [Arc(0, "root")]
        for case, relation in chance.sample([("Nom", "nsubj"), ("Acc", object_relation)], 2):
            segments.append(Segment(n := chance.choice(NOUNS), n, "NOUN", f"Case={case}"))
            arcs.append(Arc(1, relation))
            if chance.random() < 0.5:
                segments.append(Segment("الكبير", "كبير", "ADJ", f"Case={case}"))
                arcs.append(Arc(len(arcs), "amod"))
        sentences.append(Sentence(segments, arcs))
    return sentences
