"""Our files of senses and phrases, and a teacher's."""

import pytest

from annotator.senses.inventory import common_lemmas, frequency_rank, lemma_senses
from annotator.senses.phrases import all_phrases, check_teachers_files, find_phrases
from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource


def test_every_line_of_ours_can_be_read():
    lemmas = common_lemmas()
    assert len(lemmas) > 12_000
    assert all(lemma_senses(*lemma)[0].ours for lemma in lemmas)
    assert len(all_phrases()) > 3000


def test_our_files_pass_the_checks_of_a_teachers(teacher):
    for name in ("senses.tsv", "phrases.tsv"):
        teacher(name, resource("senses", name).read_text("utf-8"))
    check_teachers_files()
    assert lemma_senses("كِتَاب", "NOUN")[0].english == "book"


def test_lemmas_are_in_order_of_frequency():
    assert frequency_rank("هٰذَا", "DET") < frequency_rank("كِتَاب", "NOUN") < 200
    assert frequency_rank("كِتَاب", "NOUN") < frequency_rank("قُنفُذ", "NOUN")
    assert frequency_rank("ظظظ", "NOUN") is None


def test_a_verbs_senses_name_their_prepositions():
    notes = {sense.english: sense.note for sense in lemma_senses("رَغِب", "VERB")}
    assert notes["turn away from"] == "with عن"


@pytest.mark.parametrize(
    ("query", "english"),
    [("غَسِيل الأموال", "money laundering"), ("Despite", "despite"), ("بحث عن", "look for")],
)
def test_phrases_are_found_in_either_language(query, english):
    assert find_phrases(query)[0].english == english


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_teachers_senses_replace_ours(teacher, shown, encoding):
    teacher("senses.tsv", "# mine\r\nكتاب\u200f\tnoun\tvolume; letter [ملك]\r\n", encoding)
    assert shown("كُتُبٌ") == "volumes"
    assert shown("كِتَابُ/Cons الْمَلِكِ/NOUN") == "letter of | the king"


def test_a_teachers_phrases_replace_and_add_to_ours(teacher, shown):
    teacher("phrases.tsv", "غرفة نوم\tnoun\tbedchamber\nباب خشب\tnoun\twooden door\n")
    assert shown("غُرَفُ/Cons نَوْمٍ وَبَابُ/Cons خَشَبٍ") == "bedchambers | and wooden door"


@pytest.mark.parametrize(
    ("name", "line", "cause"),
    [
        ("senses.tsv", "كتاب noun book", "3 filled columns"),
        ("senses.tsv", "كتاب\tthing\tbook", "'thing' is not one of"),
        ("senses.tsv", "book\tnoun\tكتاب", "Arabic lemma"),
        ("senses.tsv", "كتاب\tnoun\tbook [plural]", "unknown label 'plural'"),
        ("senses.tsv", "كتاب\tnoun\tbook [pl", "conditions in"),
        ("senses.tsv", "كتاب\tnoun\tbook [next]", "needs an Arabic word"),
        ("senses.tsv", "كتاب\tnoun\t;", "no sense"),
        ("phrases.tsv", "غرفة نوم\tidiom\tbedroom", "'idiom' is not one of"),
        ("phrases.tsv", "غرفة bed\tnoun\tbedroom", "Arabic words"),
    ],
)
def test_a_bad_line_is_named_with_its_cause(teacher, shown, name, line, cause):
    teacher(name, f"# mine\n\n{line}\n")
    with pytest.raises(AnnotatorError, match=f"{name}, line 3: .*{cause}"):
        shown("بَيْتٌ")


def test_a_file_in_another_encoding_is_refused(teacher, shown):
    teacher("senses.tsv", "كتاب\tnoun\tbook\n", "windows-1256")
    with pytest.raises(AnnotatorError, match="not UTF-8"):
        shown("بَيْتٌ")
