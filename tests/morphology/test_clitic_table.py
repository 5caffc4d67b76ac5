import pytest

from annotator.morphology.analysis import Segment, main_index
from annotator.morphology.clitic_table import TABLE, Host, read_clitic_table
from annotator.support.errors import AnnotatorError

TEXT = TABLE.read_text(encoding="utf-8")


def combining(slots, host="imperative"):
    return read_clitic_table(f'{TEXT}\n[[combinations]]\nhosts = ["{host}"]\nslots = "{slots}"\n')


def test_slots_give_every_run():
    runs = [c.names for c in combining("[wa|fa] sa").combinations if c.host == Host.IMPERATIVE]
    assert runs == [("sa",), ("wa", "sa"), ("fa", "sa")]


def test_a_slip_in_the_table_is_named():
    with pytest.raises(AnnotatorError, match="unknown proclitics: zzz"):
        combining("wa zzz")
    with pytest.raises(AnnotatorError, match="'adverb' is not a valid Host"):
        combining("wa", "adverb")


@pytest.mark.parametrize(
    ("segments", "main"),
    [
        ("و/CCONJ هم/PRON", 1),
        ("ل/ADP هم/PRON", 0),
        ("و/CCONJ ب/ADP كتاب/NOUN ه/PRON", 2),
        ("يا/PART رب/NOUN ي/PRON", 1),
        ("أ/PART نلزم/VERB كم/PRON ها/PRON", 1),
    ],
)
def test_the_main_segment(segments, main):
    parts = (part.split("/") for part in segments.split())
    assert main_index([Segment(form, form, upos) for form, upos in parts]) == main
