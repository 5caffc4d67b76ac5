"""Forms that the tables lack or give wrongly, and that rules or `added_words.tsv` supply."""

import unicodedata

import pytest

from annotator.morphology.paradigms import nouns, verbs
from annotator.morphology.paradigms.inflector import Inflector
from annotator.morphology.vowels import fits
from annotator.text.letters import bare


def fitting(analyzer, word):
    word = unicodedata.normalize("NFC", word)
    return [r for r in analyzer.readings(bare(word)) if not r.spelling and fits(word, r)]


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        # A hamza's seat follows the suffix
        ("يَمْلَؤُهُ", "ملأ"),
        ("يُفَاجَؤُونَ", "فاجأ"),
        ("يَجِيئُونَ", "جاء"),
        # Participles and verbal nouns of weak, doubled and hamzated verbs
        ("الْمُسْتَفْتِي", "مستفتي"),
        ("مُتَنَحٍّ", "متنحي"),
        ("الْمُسْتَدِلُّ", "مستدل"),
        ("اسْتِحْبَابٌ", "استحباب"),
        ("الِاهْتِدَاءُ", "اهتداء"),
        # Sound plurals
        ("رَضَعَاتٍ", "رضعة"),
        ("الْحَدَّادِينَ", "حداد"),
        # Pronouns
        ("وَجَدْتُنِي", "وجد"),
        ("أَظُنُّنِي", "ظن"),
        ("لَوْلَاهُ", "لولا"),
        ("كِلَيْهِمَا", "كلا"),
        # Listed words
        ("سَلْهَا", "سأل"),
        ("يُنْقَلُ", "نقل"),
        ("السَّحَابِيَّةُ", "سحابي"),
        ("مِلِيشِيَاتٌ", "مليشيا"),
        ("أَكْوَابٌ", "كوب"),
        ("بِرُوتِينٌ", "بروتين"),
        ("الْبْرُوتِينُ", "بروتين"),
    ],
)
def test_a_form_is_read(analyzer, word, lemma):
    assert lemma in {bare(reading.lemma) for reading in fitting(analyzer, word)}


@pytest.mark.parametrize("word", ["رَؤُوا", "يُنْقُلُ", "يَقْرَؤَهُ"])
def test_a_slip_of_the_tables_is_no_word(analyzer, word):
    assert not fitting(analyzer, word)


def test_a_verb_is_not_conjugated_with_anothers_stems(analyzer):
    table = verbs.conjugation(Inflector(analyzer).forms("آتَى", "VERB"))
    assert [bare(form) for form in table[verbs.PRESENT]] == ["يؤتي"]


def test_a_passive_that_the_tables_file_as_active_is_passive(analyzer):
    voices = {r.analysis(0).main.features["Voice"] for r in fitting(analyzer, "شُوهِدَ")}
    assert voices == {"Pass"}


def test_a_seldom_met_verb_is_rare_in_the_imperfect_only(analyzer):
    def sources(letters):
        return {r.source for r in analyzer.readings(letters) if bare(r.lemma) == "أباع"}

    assert sources("تباع") == {"rare"} and "lexicon" in sources("أباع")


@pytest.mark.parametrize(
    ("word", "root"), [("بدأ", "بدء"), ("مبلغ", "بلغ"), ("إجراء", "جري"), ("برلمان", "")]
)
def test_a_root_that_the_tables_omit_is_that_of_a_verb_nearby(analyzer, word, root):
    own = [r for r in analyzer.readings(word) if bare(r.lemma) == word]
    assert {reading.analysis(0).root for reading in own} == {root}


def test_an_elative_declines_with_its_feminine(analyzer):
    table = nouns.declension(Inflector(analyzer), "أَكبَر", "ADJ")
    assert [bare(form) for form in table[nouns.NounCell("Fem", "Sing", "Def", "Nom")]] == ["الكبرى"]


def test_a_frozen_verb_has_a_past_alone(analyzer):
    table = verbs.conjugation(Inflector(analyzer).forms("لَيْسَ", "VERB"))
    assert {cell.tense for cell in table} == {"Perf"} and len(table) == len(verbs.SUBJECTS)
