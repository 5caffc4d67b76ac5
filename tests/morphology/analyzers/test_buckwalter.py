"""The built-in analyzer. Expected spellings are Buckwalter, with each shadda before its vowel."""

import re
import unicodedata

import pytest

from annotator.morphology.analysis import Analysis, Origin
from annotator.morphology.spelling import Slip
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import bare, lookup_key


def arabic(latin):
    return unicodedata.normalize("NFC", from_buckwalter(latin))


def analyses(analyzer, vocalized):
    """The analyses that a word has with just these vowels."""
    word = arabic(vocalized)
    readings = analyzer.readings(bare(word))
    return [a for reading in readings for a in reading.analyses if a.vocalized == word]


@pytest.mark.parametrize(
    ("vocalized", "lemma", "upos", "feats"),
    [
        # Case and state
        ("kitaAbN", "kitaAb", "NOUN", "Case=Nom|Definite=Ind|Number=Sing"),
        ("kitaAbFA", "kitaAb", "NOUN", "Case=Acc|Definite=Ind|Number=Sing"),
        ("Al$~amosi", "$ams", "NOUN", "Case=Gen|Definite=Def|Number=Sing"),
        ("Aloqamaru", "qamar", "NOUN", "Case=Nom|Definite=Def|Number=Sing"),
        ("AliAt~iHaAdu", "Ait~iHaAd", "NOUN", "Case=Nom|Definite=Def|Number=Sing"),
        ("madorasapF", "madrasap", "NOUN", "Case=Acc|Definite=Ind|Number=Sing"),
        ("binaA'F", "binaA'", "NOUN", "Case=Acc|Definite=Ind|Number=Sing"),
        # Diptotes, defective and weak stems
        ("madaArisa", "madrasap", "NOUN", "Case=Gen|Definite=Ind|Number=Plur"),
        ("wuzaraA'a", "waziyr", "NOUN", "Case=Gen|Definite=Ind|Number=Plur"),
        ("qaADK", "qaADiy", "NOUN", "Case=Nom|Definite=Ind|Number=Sing"),
        ("AloqaADiya", "qaADiy", "NOUN", "Case=Acc|Definite=Def|Number=Sing"),
        ("musotawFY", "mustawaY", "NOUN", "Case=Gen|Definite=Ind|Number=Sing"),
        (">abuw", ">ab", "NOUN", "Case=Nom|Definite=Cons|Number=Sing"),
        # Duals and sound plurals
        ("kitaAbaAni", "kitaAb", "NOUN", "Case=Nom|Definite=Ind|Number=Dual"),
        ("muEal~imiy", "muEal~im", "NOUN", "Case=Gen|Definite=Cons|Number=Plur"),
        ("$arikaAtK", "$arikap", "NOUN", "Case=Acc|Definite=Ind|Number=Plur"),
        # Number and gender that only the stem shows
        ("kutubN", "kitaAb", "NOUN", "Case=Nom|Definite=Ind|Number=Plur"),
        ("AlD~uguwTu", "DagT", "NOUN", "Case=Nom|Definite=Def|Number=Plur"),
        ("HamoraA'u", ">aHmar", "ADJ", "Case=Nom|Definite=Ind|Gender=Fem|Number=Sing"),
        ("waziyrapN", "waziyrap", "NOUN", "Case=Nom|Definite=Ind|Number=Sing"),
        ("mawojapN", "mawjap", "NOUN", "Case=Nom|Definite=Ind|Number=Sing"),
        ("valaAvapu", "valaAvap", "NUM", "Case=Nom|Definite=Cons|Gender=Masc"),
        ("muwaf~irapN", "muwaf~ir", "ADJ", "Case=Nom|Definite=Ind|Gender=Fem|Number=Sing"),
        ("EaboduAll~a`hi", "EabdaAll~`h", "PROPN", "Case=Nom|Definite=Ind|Number=Sing"),
        # Moods
        ("yakotubo", "katab", "VERB", "Mood=Jus|Person=3|Voice=Act"),
        ("yaqulo", "qaAl", "VERB", "Mood=Jus|Person=3"),
        ("yaromiya", "ramaY", "VERB", "Mood=Sub|Person=3"),
        ("yadoEu", "daEaA", "VERB", "Mood=Jus|Person=3"),
        ("yanosawona", "nasiy", "VERB", "Mood=Ind|Number=Plur"),
        ("Aukotubo", "katab", "VERB", "Mood=Imp|Person=2"),
        (">arosiluwA", ">arsal", "VERB", "Mood=Imp|Number=Plur"),
        # Passives
        ("AuEotuqiluwA", "AiEtaqal", "VERB", "Aspect=Perf|Voice=Pass"),
        ("yuTab~aqu", "Tab~aq", "VERB", "Aspect=Imp|Voice=Pass"),
        ("su}ila", "sa>al", "VERB", "Aspect=Perf|Voice=Pass"),
        ("rumiya", "ramaY", "VERB", "Aspect=Perf|Voice=Pass"),
        ("yuwEadu", "waEad", "VERB", "Aspect=Imp|Voice=Pass"),
        ("ra>aY", "ra>aY", "VERB", "Aspect=Perf|Voice=Act"),
        # What the tables leave out or get wrong
        (">asotaTiEo", "AistaTaAE", "VERB", "Mood=Jus|Person=1"),
        ("nakuno", "kaAn", "VERB", "Mood=Jus|Person=1"),
        ("yatalaq~awona", "talaq~aY", "VERB", "Number=Plur|Voice=Act"),
        ("yamo$uwna", "ma$aY", "VERB", "Number=Plur|Voice=Act"),
        ("Ainotabiho", "Aintabah", "VERB", "Mood=Imp"),
        ("AunotuziEa", "AintazaE", "VERB", "Voice=Pass"),
        ("falonaEomalo", "Eamil", "VERB", "Mood=Jus"),
        (">ajozaA'K", "juz'", "NOUN", "Case=Gen|Definite=Ind|Number=Plur"),
        ("mabonFY", "mabnaY", "NOUN", "Definite=Ind"),
        ("AlomutaDar~iriyna", "mutaDar~ir", "ADJ", "Number=Plur"),
        ("Sinofayoni", "Sinf", "NOUN", "Number=Dual"),
        ("EamorKw", "Eamrw", "PROPN", "Case=Gen"),
        ("valaAvimi}api", "valaAvumi}ap", "NUM", "Case=Gen|Definite=Cons"),
        # A variant keeps its lemma; an added plural; a verb that does take an object
        ("taEabN", "taEb", "NOUN", "Case=Nom"),
        ("AloHijaArapu", "Hajar", "NOUN", "Number=Plur"),
        ("yunaAsibuhaA", "naAsab", "VERB", "Voice=Act"),
    ],
)
def test_a_word_has_its_analysis(analyzer, vocalized, lemma, upos, feats):
    found = [a.main for a in analyses(analyzer, vocalized)]
    matching = [s for s in found if (s.lemma, s.upos) == (arabic(lemma), upos)]
    assert any(set(feats.split("|")) <= set(s.feats.split("|")) for s in matching), found


@pytest.mark.parametrize(
    ("vocalized", "segments"),
    [
        ("wabikitaAbihimo", "و/CCONJ ب/ADP كتاب/NOUN هم/PRON"),
        ("HayaAtuhu", "حياة/NOUN ه/PRON"),
        ("lil~ajonapi", "ل/ADP اللجنة/NOUN"),
        ("lil~a`hi", "ل/ADP الله/NOUN"),
        ("lil~a*iy", "ل/ADP الذي/PRON"),
        ("sayakotubuhaA", "س/PART يكتب/VERB ها/PRON"),
        ("liyakotuba", "ل/SCONJ يكتب/VERB"),
        ("mim~aA", "من/ADP ما/PRON"),
        ("Eam~ano", "عن/ADP من/PRON"),
        ("li>an~ahaA", "لأن/SCONJ ها/PRON"),
        ("Ealayohi", "علي/ADP ه/PRON"),
        ("min~iy", "من/ADP ي/PRON"),
        ("muEal~imay~a", "معلمي/NOUN ي/PRON"),
        (">alayosa", "أ/PART ليس/VERB"),
        (">ataEolamu", "أ/PART تعلم/VERB"),
        ("laAbud~a", "لا/PART بد/NOUN"),
    ],
)
def test_clitics_are_split_off(analyzer, vocalized, segments):
    found = [
        " ".join(f"{s.form}/{s.upos}" for s in a.segments) for a in analyses(analyzer, vocalized)
    ]
    assert segments in found


def test_a_candidate_is_complete(analyzer):
    (analysis,) = analyses(analyzer, "wakatabato")
    assert (analysis.lemma_id, analysis.root, analysis.gloss) == ("katab-u_1", "كتب", "and + write")
    assert analysis.tag == "CONJ+VERB_PERFECT+PVSUFF_SUBJ:3FS"
    assert Analysis.from_json(analysis.to_json()) == analysis


def test_a_free_pronoun_is_the_main_segment(analyzer):
    assert {a.upos for a in analyses(analyzer, "wahuwa")} == {"PRON"}
    assert {a.upos for a in analyses(analyzer, "bihaA")} == {"ADP"}


def test_an_attached_preposition_requires_the_genitive(analyzer):
    nouns = [r for r in analyzer.readings("بالكتاب") if r.morph_tag.upos == "NOUN"]
    assert {case for reading in nouns for case, _, _ in reading.morph_tag.endings} == {"Gen"}


def test_the_seat_of_a_hamza_shows_the_case(analyzer):
    for word, case in (("وزراؤه", "Nom"), ("وزراءه", "Acc"), ("وزرائه", "Gen")):
        assert {a.ending[0] for r in analyzer.readings(word) for a in r.analyses} == {case}


@pytest.mark.parametrize(
    ("written", "standard", "slip"),
    [
        ("الى", "إلى", Slip.HAMZA_LEFT_OUT),
        ("إقتصاد", "اقتصاد", Slip.HAMZA_WRONG),
        ("فى", "في", Slip.ALIF_MAQSURA_FOR_YA),
        ("علي", "على", Slip.YA_FOR_ALIF_MAQSURA),
        ("مدرسه", "مدرسة", Slip.HA_FOR_TA_MARBUTA),
        ("مدرسة", "مدرسة", 0),
    ],
)
def test_careless_spelling_is_read_and_noted(analyzer, written, standard, slip):
    assert (standard, slip) in {
        (bare(r.vocalized(0)), r.spelling) for r in analyzer.readings(written)
    }


def test_an_adverbial_accusative_has_its_own_gloss(analyzer):
    glosses = [a.gloss for a in analyses(analyzer, "jid~FA") if a.upos == "NOUN"]
    assert glosses and all(gloss.startswith("very") for gloss in glosses)


def test_an_unknown_stem_takes_clitics_and_affixes(analyzer):
    assert not analyzer.readings("وبالزرنفات")
    guesses = [reading.analysis(0) for reading in analyzer.guesser.readings("وبالزرنفات")]
    assert {guess.origin for guess in guesses} == {Origin.GUESS}
    assert ("زرنفة", 3, "Plur") in {
        (bare(g.lemma), len(g.segments), g.main.features["Number"]) for g in guesses
    }
    assert {"PROPN", "NOUN", "VERB"} <= {
        r.morph_tag.upos for r in analyzer.guesser.readings("يزرنف")
    }


def test_the_whole_lexicon_is_there_and_its_lemmas_analyse(analyzer):
    headwords = list(analyzer.headwords())
    assert len({headword.lemma_id for headword in headwords}) > 35_000
    assert not [h for h in headwords if re.search(r"[<>_]|\?\?|\[.*\]", h.gloss)]
    for headword in headwords[::100]:
        letters = bare(headword.lemma)
        for reading in analyzer.readings(letters):
            for analysis in reading.analyses:
                assert unicodedata.is_normalized("NFC", analysis.vocalized)
                assert not re.search("[A-Za-z~`{|]", analysis.vocalized + analysis.lemma)
                assert lookup_key(analysis.vocalized)[:1] == lookup_key(letters)[:1]
