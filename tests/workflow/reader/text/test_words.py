"""Glosses and vowels of single words."""

import re
import unicodedata

import pytest

from annotator.morphology.analysis import Analysis, Segment
from annotator.senses.wording import parts, short_gloss
from annotator.text.letters import bare
from annotator.workflow.reader.text.vowels import Vowels, radicals, transliterate, vocalize
from annotator.workflow.reader.vocabulary.lemmas import entry_for


def nfc(text):
    return unicodedata.normalize("NFC", text)


@pytest.fixture
def read(analyzer):
    """The lexicon's first analysis with these vowels."""

    def find(word, upos=None):
        analyses = (a for reading in analyzer.readings(bare(word)) for a in reading.analyses)
        return next(a for a in analyses if nfc(a.vocalized) == nfc(word) and upos in (None, a.upos))

    return find


@pytest.mark.parametrize(
    ("word", "english"),
    [
        ("وَبِكُتُبِهِمْ", "and with their books"),
        ("كَتَبَ", "wrote"),
        ("كُتِبَ", "was written"),
        ("كَتَبُوا", "they wrote"),
        ("يَكْتُبُ", "writes"),
        ("تُكْتَبُونَ", "you are written"),
        ("سَنَكْتُبُهُمْ", "we will write them"),
        ("اُكْتُبْ", "write!"),
        ("كَانُوا", "they were"),
        ("لَسْتُ", "I am not"),
        ("الرِّجَالُ", "the men"),
        ("كِتَابَانِ", "two books"),
        ("عِشْرُونَ", "twenty"),
        ("كُلُّهُمْ", "all of them"),
        ("لِأَنَّهُمْ", "because they"),
    ],
)
def test_a_gloss_reads_as_english(read, word, english):
    assert short_gloss(read(word)) == english


@pytest.mark.parametrize(
    ("gloss", "english"),
    [
        ("unite (active participle)", "uniting"),
        ("give up (passive participle)", "given up"),
        ("submit (verbal noun)", "submitting"),
        ("be scattered (active participle)", "scattered"),
    ],
)
def test_a_noun_made_from_a_verb_is_glossed_without_terms(gloss, english):
    assert short_gloss(Analysis((Segment("س", "س", "NOUN", gloss=gloss),))) == english


def test_parts_are_in_the_order_written(read):
    assert [part.meaning for part in parts(read("وَبِكُتُبِهِمْ"))] == ["and", "with", "books", "their"]
    found = [(bare(part.arabic), part.meaning) for part in parts(read("وَالشَّمْسُ"))]
    assert found == [("و", "and"), ("ال", "the"), ("شمس", "sun")]


def test_no_gloss_of_the_lexicon_shows_markup(analyzer):
    markup = re.compile(r"[<>\[\]_+]|\?\?|;\S|;\s*$|/[A-Z]{3}|^$")
    inflections = {"VERB": "Aspect=Perf|Voice=Pass", "NOUN": "Number=Plur"}
    words = {(word.gloss, word.upos): word for word in analyzer.headwords()}.values()
    for word in words:
        segment = Segment(
            "س", word.lemma, word.upos, inflections.get(word.upos, ""), "", word.gloss
        )
        (part,) = parts(Analysis((segment,)))
        assert not markup.search(part.meaning) and not markup.search(part.meanings), word


@pytest.mark.parametrize(
    ("full", "inner", "said"),
    [
        ("الْكِتَابُ", "الْكِتَاب", "al-kitāb"),
        ("كِتَابُهُمْ", "كِتَابهُمْ", "kitābuhum"),
        ("كَتَبَ", "كَتَبَ", "kataba"),
        ("يَكْتُبُ", "يَكْتُب", "yaktub"),
        ("مَدْرَسَةً", "مَدْرَسَة", "madrasa"),
        ("مَدْرَسَةِ", "مَدْرَسَة", "madrasat"),
        ("قَاضٍ", "قَاضٍ", "qāḍin"),
        ("حَقٌّ", "حَقّ", "ḥaqq"),
        ("نَحْنُ", "نَحْنُ", "naḥnu"),
    ],
)
def test_vowel_levels(read, full, inner, said):
    written, analysis = bare(full), read(full)
    shown = [nfc(vocalize(written, analysis, level)) for level in Vowels]
    assert shown == [written, nfc(inner), nfc(full)]
    assert transliterate(written, analysis, Vowels.INNER) == said


def test_the_authors_vowels_are_never_contradicted(read):
    wrote = read("كَتَبَ")
    assert vocalize("كُتب", wrote, Vowels.FULL) == "كُتب"
    assert vocalize("كَتب", wrote, Vowels.FULL) == "كَتَبَ"
    assert vocalize("كُتب", wrote, Vowels.NONE) == "كتب"


def test_what_counts_as_one_word(read):
    assert entry_for(read("وَبِكُتُبِهِمْ")).key == entry_for(read("الْكِتَابُ")).key == "كِتاب"
    assert entry_for(read("طَلَبَ", "VERB")).key != entry_for(read("طَلَبٌ")).key
    assert entry_for(read("نَحْنُ")).key != entry_for(read("هُوَ")).key
    assert entry_for(read("يَسْتَقْبِلُ")).lemma == "اِسْتَقْبَلَ"
    assert radicals(read("مُدَّةٌ").root) == "م د د"
