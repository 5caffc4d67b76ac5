import pytest

from annotator.morphology.analyzers import open_analyzer
from annotator.support.errors import AnnotatorError

DATABASE = """###DEFINES###
DEFINE diac diac:*open*
###PREFIXES###
\tP0\tdiac: bw:
وال\tP1\tdiac:وَٱل# bw:وَ/CONJ+ال/DET prc2:wa_conj prc0:Al_det
###SUFFIXES###
\tS0\tdiac:ُ bw:ُ/CASE_DEF_NOM stt:c cas:n form_num:s
\tS0\tdiac:ِ bw:ِ/CASE_DEF_GEN stt:c cas:g form_num:s
\tS0\tdiac: bw:(null)/CASE_DEF_U stt:c cas:u form_num:s
ها\tS1\tdiac:ُهَا bw:ُ/CASE_DEF_NOM+ها/POSS_PRON_3FS stt:c cas:n form_num:s enc0:3fs_poss
###STEMS###
شمس\tN\tdiac:شَمْس lex:شَمْس_1 gloss:sun;day_star bw:شَمْس/NOUN pos:noun num:- root:ش.م.س
ارض\tN\tdiac:أَرْض lex:أَرْض_1 gloss:land bw:أَرْض/NOUN pos:noun num:- root:ء.ر.ض
###TABLE AB###
P0 N
P1 N
###TABLE BC###
N S0
N S1
###TABLE AC###
P0 S0
P0 S1
P1 S0
"""


def opened(folder, text=DATABASE):
    (folder / "tiny.db").write_text(text, encoding="utf-8")
    return open_analyzer(folder / "tiny.db")


def test_a_reading_with_its_endings(tmp_path):
    (reading,) = opened(tmp_path).readings("والشمس")
    assert [a.vocalized for a in reading.analyses] == ["وَالشَّمْسُ", "وَالشَّمْسِ"]
    first = reading.analysis(0)
    assert [(s.form, s.upos) for s in first.segments] == [("و", "CCONJ"), ("الشمس", "NOUN")]
    assert first.main.feats == "Case=Nom|Definite=Def|Number=Sing"
    assert (first.lemma, first.root, first.gloss) == ("شَمس", "شمس", "and + sun; day star")


def test_the_tables_say_what_combines(tmp_path):
    analyzer = opened(tmp_path)
    assert [s.form for s in analyzer.readings("شمسها")[0].analysis(0).segments] == ["شمس", "ها"]
    assert not analyzer.readings("والشمسها")
    assert not analyzer.readings("قمر")


def test_a_missing_hamza_is_a_slip_not_a_miss(tmp_path):
    analyzer = opened(tmp_path)
    assert [bool(analyzer.readings(word)[0].spelling) for word in ("أرض", "ارض")] == [False, True]
    assert [headword.lemma for headword in analyzer.headwords()] == ["شَمس", "أَرض"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("SQLite format 3", "not a CAMeL Tools"),
        (DATABASE.replace("ارض\tN\t", "ارض "), "line 13: not an entry of STEMS"),
        (DATABASE.partition("###TABLE AC")[0], "no TABLE AC"),
    ],
    ids=range(3),
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(AnnotatorError, match=message):
        opened(tmp_path, text)


@pytest.mark.parametrize(
    ("lemma", "word", "forms", "vocalized"),
    [
        ("safiyr", "بسفيرتهم", "ب سفيرة هم", "بِسَفِيرَتِهِم"),
        ("safiyr", "للسفير", "ل السفير", "لِلسَّفِيرِ"),
        ("ramaY", "سيرميها", "س يرمي ها", "سَيَرْمِيهَا"),
        ("ramaY", "رموه", "رموا ه", "رَمَوْهُ"),
        ("EalaY", "علام", "على ما", "عَلَامَ"),
    ],
)
def test_camel_morph_samples(shared, lemma, word, forms, vocalized):
    (reading,) = open_analyzer(shared / "lexicons" / f"camel-{lemma}.db").readings(word)
    assert [segment.form for segment in reading.analysis(0).segments] == forms.split()
    assert reading.analysis(0).vocalized == vocalized


LOOSE = (
    DATABASE.replace(
        "###STEMS###\n",
        """\tS2\tdiac: bw:
###STEMS###
يكتب\tW\tdiac:يَكْتُب lex:كَتَب-u_1 gloss:pen bw:يَكْتُب/IV pos:verb asp:i vox:a mod:u per:3 num:s gen:m
يزغرف\tW\tdiac:يُزَغْرِف lex:زَغْرَف_1 bw:يُزَغْرِف/IV pos:verb asp:i vox:a mod:u per:3 num:s gen:m
يزغرفن\tW\tdiac:يُزَغْرِفَنَّ lex:زَغْرَف_1 bw:يُزَغْرِفَنَّ/IV pos:verb asp:i mod:x per:3 num:s
بين\tW\tdiac:بَيْنَ lex:بَيْنَ_1 bw:بَيْنَ/NOUN pos:noun
لزغرف\tW\tdiac:لِزَغْرَف lex:زَغْرَف_2 bw:لِ/PREP+زَغْرَف/NOUN_PROP pos:noun_prop atbtok:لِزَغْرَف
بزغرف\tW\tdiac:بِزَغْرَف lex:زَغْرَف_2 bw:بِزَغْرَف/NOUN_PROP pos:noun_prop atbtok:بِ+_زَغْرَف
""",
    )
    .replace("P1 N\n", "P1 N\nP0 W\n")
    .replace("N S1\n", "N S1\nW S2\n")
    .replace("P1 S0\n", "P1 S0\nP0 S2\n")
)


@pytest.mark.parametrize("word", ["يكتب", "يزغرف"])
def test_unstated_moods_are_supplied(tmp_path, word):
    (reading,) = opened(tmp_path, LOOSE).readings(word)
    moods = [(a.main.features["Mood"], a.vocalized[-1]) for a in reading.analyses]
    assert moods == [("Ind", "ُ"), ("Sub", "َ"), ("Jus", "ْ")]
    assert reading.analysis(0).gloss == ("pen" if word == "يكتب" else "")


def test_no_feature_is_foreign_to_arabic_in_ud(tmp_path):
    (reading,) = opened(tmp_path, LOOSE).readings("يزغرفن")
    assert not any("Emph" in analysis.main.features for analysis in reading.analyses)


def test_closed_classes_stay_built_in(tmp_path):
    analyzer = opened(tmp_path, LOOSE)
    assert [analyzer.readings(word)[0].morph_tag.upos for word in ("بين", "في")] == ["ADP", "ADP"]


@pytest.mark.parametrize("word", ["لزغرف", "بزغرف"])
def test_a_fused_word_is_divided_by_its_tags_or_by_its_tokens(tmp_path, word):
    (reading,) = opened(tmp_path, LOOSE).readings(word)
    segments = [(s.form, s.upos) for s in reading.analysis(0).segments]
    assert segments == [(word[0], "ADP"), ("زغرف", "PROPN")]
