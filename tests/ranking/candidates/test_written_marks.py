"""The author's marks choose the spelling, and call up a reading where none fits."""

import pytest

from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.morphology.matching import lemma_key
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.candidates.seen import collect_seen
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.registry import open_ranker
from annotator.text.tokenize import tokenize

UTHMANI = {
    "شَيء": "شَىْءٍ شَيۡءٖ",
    "إِبرَاهِيم": "إِبْرَٰهِۦمُ إِبۡرَٰهِـۧمَ",
    "سَأَل": "يَسْـَٔلُونَكَ يَسۡـَٔلُونَكَ وَسْـَٔلْ",
    "قُرآن": "قُرْءَٰنًا ٱلۡقُرۡءَانَ",
    "آخِرَة": "ٱلْءَاخِرَةِ ٱلۡأٓخِرَةِ ٱلْـَٔاخِرَةِ",
    "آمَن": "ءَامَنُوا۟ ءَامَنُواْ",
    "زَكَاة": "ٱلزَّكَوٰةَ",
    "رِبَا": "ٱلرِّبَوٰا۟ ٱلرِّبَوٰاْ",
    "رَحمَة": "رَحْمَتَ رَّحْمَةً",
    "لَيل": "ٱلَّيْلِ وَٱلَّيۡلِ",
    "أَلِيم": "أَلِيمٌۢ أَلِيمُۢ أَلِيمٞ",
    "دَعَا": "يَدْعُوا۟ سَنَدْعُ",
    "شَرِيك": "شُرَكَٰٓؤُا۟",
    "رَأَى": "رَءَا أَرَءَيْتُمْ",
    "هَدَى": "هَدَىٰكُمْ ٱهْدِنَا",
    "أَرَاد": "أَرَدتُّمْ",
    "تَذَكَّر": "تَذَكَّرُونَ يَذَّكَّرُونَ",
    "قَوم": "يَٰقَوْمِ",
    "ذٰلِكَ": "ذَ\u200aٰلِكَ",
    "إِنَّ": "إِنَّآ أَئِنَّكُمْ",
}


@pytest.mark.parametrize(
    ("word", "lemma"),
    [(word, lemma) for lemma, words in UTHMANI.items() for word in words.split(" ")],
)
def test_an_uthmani_word_is_the_lexicons(fitting, word, lemma):
    assert list(tokenize(word)) == [[(0, len(word))]]
    known = [analysis.lemma for _, analysis in fitting(word) if analysis.origin == Origin.LEXICON]
    assert lemma_key(lemma) in map(lemma_key, known)


def test_a_thin_space_between_words_still_parts_them():
    assert list(tokenize("قال\u200aله")) == [[(0, 3), (4, 6)]]


@pytest.mark.parametrize(
    ("word", "wrong"), [("ٱهْدِنَا", "أَهدَى"), ("الٓمٓ", "لَم"), ("مَٰلِكِ", "مَلِك"), ("عَلِيٌّ", "عَلَى")]
)
def test_what_the_letters_rule_out_does_not_fit(fitting, word, wrong):
    lemmas = [lemma_key(analysis.lemma) for _, analysis in fitting(word)]
    assert lemmas and lemma_key(wrong) not in lemmas


@pytest.mark.parametrize("word", ["مِنَ", "قُلِ", "عَلَيْهِمُ", "قَالَتِ", "لِيَ", "اشْتَرَوُا"])
def test_a_helping_vowel_fits(fitting, word):
    assert {reading.source for reading, _ in fitting(word)} & {"lexicon", "function", "derived"}


def test_a_form_that_the_lexicon_lacks_is_derived_from_its_lemma(fitting):
    ((reading, analysis),) = [pair for pair in fitting("يَجْلُسُونَ") if pair[0].source != "guess"]
    assert (reading.source, analysis.lemma, analysis.gloss[:3]) == ("derived", "جَلَس", "sit")


@pytest.mark.parametrize(
    ("word", "lemma", "size"), [("وَبِزُرْنُوفٍ", "زُرنُوف", 3), ("يَسْتَزْنِفُونَهُ", "اِستَزنَف", 2)]
)
def test_an_unknown_stem_takes_the_written_vowels(fitting, word, lemma, size):
    found = fitting(word)
    assert {(r.source, a.origin) for r, a in found} == {("fitted", Origin.GUESS)}
    assert (lemma_key(lemma), size) in {(lemma_key(a.lemma), len(a.segments)) for _, a in found}


def test_a_wrong_ending_is_shown_as_a_misfit(fitting):
    assert not fitting("بِالْكِتَابُ")


def test_a_vocalized_corpus_adds_its_lemmas_to_vocalized_words_only(analyzer):
    def corpus(word, lemma, feats):
        label = Label(Analysis((Segment(word, lemma, "NOUN", feats),), origin=Origin.CORPUS))
        return Corpus(word, [[Sentence((word,), (label,))]])

    corpora = [corpus("بيت", "بَيت", "Number=Sing"), corpus("ٱلْأَنْهَٰرُ", "نَهَر", "Case=Nom")]
    candidates = Candidates(analyzer, collect_seen(corpora, analyzer))
    assert "نَهَر" in [reading.lemma for reading in candidates.readings("وَأَنْهَارًا")]
    assert "نَهَر" not in [reading.lemma for reading in candidates.readings("وأنهارا")]


@pytest.mark.parametrize("word", ["فِى", "عَلَىٰ", "عَلَى", "ٱلَّذِى", "تَجْرِى"])
def test_a_vocalized_word_is_never_taught_as_a_name_made_of_its_vowels(model, word):
    candidates = open_ranker(model=model).candidates
    readings = candidates.readings(word)
    pairs = candidates.acceptable(word, Label(vowels=word), readings)
    assert pairs and all(readings[place].morph_tag.upos != "PROPN" for place, _ in pairs)
