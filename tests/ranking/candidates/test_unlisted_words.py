"""What is offered for a word that the lexicon lacks, before training and after it."""

import unicodedata

import pytest

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.candidates.seen import collect_seen, read_seen
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.text.letters import bare


def learned(analyzer, *words):
    labels = tuple(Label(vowels=word) for word in words)
    corpus = Corpus("test", [[Sentence(tuple(map(bare, words)), labels)]])
    return [stem for stem, _ in read_seen(collect_seen([corpus], analyzer))]


@pytest.mark.parametrize(
    ("word", "lemma", "gloss"),
    [
        ("الْخُنَّسِ", "خانس", "(active participle)"),
        ("مُتَبَادَرٌ", "متبادر", "(passive participle)"),
        ("اغْتِسَالَةً", "اغتسالة", "(a single act)"),
        ("الْهَطُولُ", "هطول", "(intensive)"),
        ("أَرْشَقُ", "أرشق", "more/most"),
        ("الْمَطَاحِينُ", "مطحون", ""),
    ],
)
def test_a_regular_derivative_of_a_listed_word_is_no_guess(fitting, word, lemma, gloss):
    found = [analysis for _, analysis in fitting(word) if bare(analysis.lemma) == lemma]
    assert found and all(one.origin != "guess" and gloss in one.main.gloss for one in found)


@pytest.mark.parametrize(("word", "lemma"), [("يَمُونُ", "مان"), ("يُقَوِّلُ", "قول"), ("الْعُدْمُ", "عدم")])
def test_a_latent_word_is_offered_only_to_its_vowels(untrained, fitting, word, lemma):
    (wanted, *_) = [a for _, a in fitting(word) if bare(a.lemma) == lemma and a.main.gloss]
    assert wanted.origin == "lexicon"
    assert wanted not in [a for r in untrained.readings(bare(word)) for a in r.analyses]


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("تُكَلِّمُونِّي", "كلم"),
        ("يَاخَيْبَتَى", "خيبة"),
        ("بَٰرَكْنَا", "بارك"),
        ("يَمُدِّ", "مد"),
        ("تَسُوٓأَ", "ساء"),
        ("أَرَأَيْتَكَ", "رأى"),
    ],
)
def test_an_old_form_is_read_from_its_marks(fitting, word, lemma):
    assert lemma in {bare(one.lemma) for _, one in fitting(word) if one.origin == "lexicon"}


def test_a_rare_affix_does_not_bring_up_a_latent_word(untrained):
    assert "كَثَر" not in {reading.lemma for reading in untrained.readings("أكثر")}


def test_a_word_whose_vowels_fit_a_rare_reading_gets_no_guess(untrained):
    assert "guess" in {reading.source for reading in untrained.readings("لنسفعا")}
    assert "guess" not in {reading.source for reading in untrained.readings("لَنَسْفَعًا")}


def test_a_guess_takes_the_vowels_and_a_hint_from_a_listed_stem(untrained):
    guesses = [r.analysis(0) for r in untrained.readings("الزعفرانية") if r.morph_tag.upos == "ADJ"]
    lemma = unicodedata.normalize("NFC", "زَعفَرَانِيّ")
    assert (lemma, "(cf. saffron)") in {(one.lemma, one.main.gloss) for one in guesses}


def test_a_set_phrase_is_neither_a_verb_nor_a_guess(untrained):
    assert {(r.morph_tag.upos, r.source) for r in untrained.readings("لابد")} == {
        ("NOUN", "run-on")
    }


@pytest.mark.parametrize("name", ["مَارْكُوفْسْكِي", "كُولِينْغُو", "بِيتْرُوفِيتْش"])
def test_a_foreign_name_is_guessed_with_its_usual_vowels(analyzer, name):
    assert analyzer.guesser.name(bare(name)).vocalized(0).startswith(name)


def test_vowels_that_contradict_a_listed_word_must_recur(analyzer):
    assert not learned(analyzer, "مُسْجُدُ")
    assert learned(analyzer, "مُسْجُدُ", "مُسْجُدُ")


@pytest.mark.parametrize("word", ["زُّرْقَلُونُ", "زُرْقًلُونُ", "زرقلُون"])
def test_nothing_is_learned_from_a_malformed_word(analyzer, word):
    assert learned(analyzer, "زُرْقَلُونُ") and not learned(analyzer, word)


def test_a_derivative_in_training_text_keeps_its_gloss(analyzer):
    stems = learned(analyzer, "اغْتِسَالَةً")
    assert stems and all(stem.gloss and stem.source == "deverbal" for stem in stems)


@pytest.mark.parametrize("form", ["لازالة", "ولازالة", "لازالتها", "مازالة", "لابدة", "لاشكة"])
def test_a_word_that_only_begins_like_a_run_on_phrase_has_readings(model, analyzer, form):
    assert Candidates(analyzer, model.part("seen")).readings(form)
