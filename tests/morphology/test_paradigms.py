import unicodedata

import pytest

from annotator.morphology.paradigms import nouns, verbs
from annotator.morphology.paradigms.derivatives import derivatives
from annotator.morphology.paradigms.inflector import Inflector
from annotator.text.letters import SUKUN, bare


def plain(*words):
    return [unicodedata.normalize("NFC", word).replace(SUKUN, "") for word in words]


@pytest.fixture(scope="module")
def inflector(analyzer):
    return Inflector(analyzer)


@pytest.mark.parametrize(
    ("lemma", "cell", "form"),
    [
        ("كَتَب", "Act Ind 2FS", "تَكْتُبِينَ"),
        ("كَتَب", "Pass Perf 3FP", "كُتِبْنَ"),
        ("قَال", "Act Perf 1S", "قُلْتُ"),
        ("قَال", "Act Jus 3MS", "يَقُلْ"),
        ("بَدَأ", "Act Ind 2FS", "تَبْدَئِينَ"),
        ("أَعلَن", "Act Imp 2FP", "أَعْلِنَّ"),
        ("رَمَى", "Act Imp 2MS", "اِرْمِ"),
        ("دَعَا", "Act Sub 3MP", "يَدْعُوا"),
        ("أَرَاد", "Act Ind 2D", "تُرِيدَانِ"),
    ],
)
def test_conjugation(inflector, lemma, cell, form):
    table = verbs.conjugation(inflector.forms(lemma, "VERB"))
    assert plain(*table[verbs.VerbCell(*cell.split())]) == plain(form)


def test_the_analyzer_reads_each_form_back_into_its_cell(inflector, analyzer):
    table = verbs.conjugation(inflector.forms("اِستَقبَل", "VERB"))
    assert len(table) > 100
    for cell, forms in table.items():
        found = (each for reading in analyzer.readings(bare(forms[0])) for each in reading.analyses)
        assert cell in {verbs.verb_cell(each.main) for each in found if each.vocalized == forms[0]}


def test_declension(inflector):
    table = nouns.declension(inflector, "مَدرَسَة", "NOUN")
    cells = ("Plur Ind Gen", "Plur Def Gen", "Dual Cons Nom")
    found = [table[nouns.NounCell("", *cell.split())][0] for cell in cells]
    assert plain(*found) == plain("مَدَارِسَ", "الْمَدَارِسِ", "مَدْرَسَتَا")


@pytest.mark.parametrize(
    "row", ["وَزِير وُزَرَاء", "مُعَلِّم مُعَلِّمُون", "بَيت بُيُوت أَبيَات", "سَنَة سَنَوَات سِنُون", "أَرض أَرَاضٍ", "صِحَّة"]
)
def test_only_the_usual_plurals_are_taught_and_declined(inflector, row):
    lemma, *plurals = row.split()
    assert plain(*nouns.cited_forms(inflector, lemma, "NOUN").get(("", "Plur"), ())) == plain(
        *plurals
    )
    table = nouns.declension(inflector, lemma, "NOUN")
    assert len(table.get(nouns.NounCell("", "Plur", "Def", "Gen"), ())) == len(plurals)


@pytest.mark.parametrize(
    "row",
    [
        "I كَتَبَ يَكْتُبُ كِتَابَة كَاتِب مَكْتُوب",
        "I بَاعَ يَبِيعُ بَيْع بَائِع مَبِيع",
        "I دَعَا يَدْعُو دُعَاء دَاعٍ مَدْعُوّ",
        "I أَخَذَ يَأْخُذُ أَخْذ آخِذ مَأْخُوذ",
        "II رَبَّى يُرَبِّي تَرْبِيَة مُرَبٍّ مُرَبًّى",
        "III آخَذَ يُؤَاخِذُ مُؤَاخَذَة مُؤَاخِذ مُؤَاخَذ",
        "IV آمَنَ يُؤْمِنُ إِيمَان مُؤْمِن مُؤْمَن",
        "IV أَقَامَ يُقِيمُ إِقَامَة مُقِيم مُقَام",
        "V تَنَبَّأَ يَتَنَبَّأُ تَنَبُّؤ مُتَنَبِّئ مُتَنَبَّأ",
        "VI تَبَادَلَ يَتَبَادَلُ تَبَادُل مُتَبَادِل مُتَبَادَل",
        "VII اِنْضَمَّ يَنْضَمُّ اِنْضِمَام مُنْضَمّ مُنْضَمّ",
        "VIII اِسْتَمَعَ يَسْتَمِعُ اِسْتِمَاع مُسْتَمِع مُسْتَمَع",
        "VIII اِنْتَظَرَ يَنْتَظِرُ اِنْتِظَار مُنْتَظِر مُنْتَظَر",
        "VIII اِخْتَارَ يَخْتَارُ اِخْتِيَار مُخْتَار مُخْتَار",
        "IX اِحْمَرَّ يَحْمَرُّ اِحْمِرَار مُحْمَرّ مُحْمَرّ",
        "X اِسْتَوْرَدَ يَسْتَوْرِدُ اِسْتِيرَاد مُسْتَوْرِد مُسْتَوْرَد",
        "QI تَرْجَمَ يُتَرْجِمُ تَرْجَمَة مُتَرْجِم مُتَرْجَم",
    ],
)
def test_form_verbal_noun_and_participles(row):
    form, past, present, *wanted = row.split()
    made = derivatives(past, present)
    assert made.form == form
    assert plain(made.verbal_nouns[0], *made[2:]) == plain(*wanted)
