import pytest

from annotator.corpus.tagsets import built_in, with_feature
from annotator.corpus.tagsets.gender import noun_gender
from annotator.morphology.analysis import Columns, Segment
from annotator.morphology.analyzers import built_in_analyzer
from annotator.support.errors import AnnotatorError
from tests.corpus.treebanks import candidate


def written(name, analysis):
    return [" ".join(filter(None, one[:5])) for one in built_in(name).view(analysis)]


def test_ud_gives_nouns_a_gender_and_pronouns_their_own_lemma():
    assert written("ud", candidate("رسالتهم", "رِسَالَة", "NOUN", "Case=Nom", 2)) == [
        "رسالة رِسَالَة NOUN Case=Nom|Definite=Cons|Gender=Fem|Number=Sing",
        "هم هُم PRON Case=Gen|Gender=Masc|Number=Plur|Person=3|PronType=Prs",
    ]
    assert written("ud", candidate("أنا", "هُوَ", "PRON")) == [
        "أنا أَنَا PRON Case=Nom|Number=Sing|Person=1|PronType=Prs"
    ]
    assert "PronType=Rel" in written("ud", candidate("التي", "الَّذِي", "PRON"))[0]
    assert "Tense=Fut" in written("ud", candidate("سيكتب", "كَتَب", "VERB", "", 2))[1]


@pytest.mark.parametrize(
    ("form", "lemma", "upos", "number", "gender"),
    [
        ("الكتاب", "كِتَاب", "NOUN", "Sing", "Masc"),
        ("المعلمة", "مُعَلِّم", "NOUN", "Sing", "Fem"),
        ("معلمتان", "مُعَلِّم", "NOUN", "Dual", "Fem"),
        ("المعلمات", "مُعَلِّم", "NOUN", "Plur", "Fem"),
        ("اجتماعات", "اِجتِمَاع", "NOUN", "Plur", "Masc"),
        ("أسلحة", "سِلَاح", "NOUN", "Plur", "Masc"),
        ("مدن", "مَدِينَة", "NOUN", "Plur", "Fem"),
        ("بيتان", "بَيت", "NOUN", "Dual", "Masc"),
        ("الشمس", "شَمس", "NOUN", "Sing", "Fem"),
        ("رجل", "رِجل", "NOUN", "Sing", "Fem"),
        ("رجل", "رَجُل", "NOUN", "Sing", "Masc"),
        ("ذكرى", "ذِكرَى", "NOUN", "Sing", "Fem"),
        ("مستوى", "مُستَوَى", "NOUN", "Sing", "Masc"),
        ("الخليفة", "خَلِيفَة", "NOUN", "Sing", "Masc"),
        ("مصر", "مِصر", "PROPN", "Sing", "Fem"),
        ("حمزة", "حَمزَة", "PROPN", "Sing", "Masc"),
        ("سميث", "سمِيث", "PROPN", "Sing", ""),
    ],
)
def test_the_gender_of_nouns(form, lemma, upos, number, gender):
    assert noun_gender(Segment(form, lemma, upos, f"Number={number}")) == gender


@pytest.mark.parametrize(
    ("found", "lines"),
    [
        (("وعليه", "عَلَى", "ADP", "", 3), ["و+ و+ PRT", "على على PRT", "+ه +ه NOM"]),
        (("قبل", "قَبلَ", "ADP"), ["قبل قبل NOM"]),
        (("كتب", "كَتَب", "VERB", "Voice=Pass"), ["كتب كتب VRB-PASS"]),
        (("العراق", "عِرَاق", "NOUN"), ["العراق عراق PROP"]),
        (("المصري", "مِصرِيّ", "NOUN"), ["المصري مصري NOM"]),
    ],
)
def test_catib(found, lines):
    assert written("catib", candidate(*found)) == lines


@pytest.mark.parametrize("name", ["padt", "ud", "catib"])
def test_a_tagset_allows_all_that_it_writes(name):
    words = "وكتبها للمدرستين اكتبوا هؤلاء ثلاثة قبلهم لم الأكبر سيقولون أنتما مصر الذي إن"
    for word in words.split():
        for reading in built_in_analyzer().readings(word):
            for analysis in reading.analyses:
                for columns in built_in(name).view(analysis):
                    built_in(name).check(columns)


def test_only_a_tagset_with_case_gives_one():
    noun, preposition = candidate("كتاب", "كِتَاب", "NOUN"), candidate("قبل", "قَبلَ", "ADP")
    assert [built_in(n).gives_case(noun) for n in ("padt", "ud", "catib")] == [True, True, False]
    assert built_in("padt").gives_case(preposition) and not built_in("ud").gives_case(preposition)


@pytest.mark.parametrize(
    ("name", "value", "fault"),
    [
        ("Case", "Gen", "VERB takes no Case"),
        ("Gendr", "Msc", "no feature Gendr. Is it Gender"),
        ("Gender", "Msc", "Gender has no value Msc; it has Masc, Fem"),
        ("Mood", "Jus", "Mood=Jus does not go with Aspect=Perf"),
    ],
)
def test_a_feature_is_checked(name, value, fault):
    with pytest.raises(AnnotatorError, match=fault):
        with_feature(built_in("ud"), candidate("كتب", "كَتَب", "VERB"), name, value)


def test_what_depended_on_a_feature_follows_it():
    ud = built_in("ud")
    past = with_feature(ud, candidate("يكتب", "كَتَب", "VERB", "Voice=Act"), "Aspect", "Perf")
    assert (
        ud.main(past).feats == "Aspect=Perf|Gender=Masc|Number=Sing|Person=3|Tense=Past|Voice=Act"
    )
    assert "Mood" not in past.main.features and past.main.features["Aspect"] == "Perf"
    assert ud.main(with_feature(ud, candidate("هو", "هُوَ", "PRON"), "Gender", "Fem")).lemma == "هِيَ"


def test_ud_refuses_an_auxiliary_that_it_does_not_list():
    ud, auxiliary = built_in("ud"), Columns("كان", "كَان", "AUX", "", "")
    ud.check(auxiliary)
    with pytest.raises(AnnotatorError, match="no auxiliary"):
        ud.check(auxiliary._replace(lemma="عَمِل"), auxiliary)
