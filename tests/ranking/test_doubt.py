import pytest

from annotator.ranking import doubt
from annotator.ranking.labels import Sentence
from annotator.ranking.registry import NAMES, open_ranker
from annotator.text.letters import is_arabic_word


@pytest.fixture(scope="module", params=NAMES)
def ranker(request, model):
    return open_ranker(request.param, model)


def firsts(ranker, text, topic=""):
    (rankings,) = ranker.rank([Sentence(tuple(text.split()), topic=tuple(topic.split()))])
    return [ranking[0] for ranking in rankings]


def test_a_word_that_contradicts_its_marks_is_doubtful(ranker):
    assert firsts(ranker, "ذهب إِلَى البيت")[1].probability > 0.95
    assert firsts(ranker, "ذهب الوزير إلى الْمُدْرُسُةِ")[3].probability < 0.51


def test_a_guess_is_never_sure(ranker):
    guess = firsts(ranker, "وقال السيد غرزنفوفسكي ذلك")[2]
    assert guess.reading.source == "guess"
    assert guess.probability <= doubt.GUESSED + 1e-9


def test_dialect_is_doubtful_and_has_no_case_vowels(ranker):
    text = "الولد مش في المدرسة عشان كتابه ضاع ."
    found = dict(zip(text.split(), firsts(ranker, text), strict=True))
    assert all(first.probability < 0.61 for word, first in found.items() if is_arabic_word(word))
    assert found["."].probability == 1
    assert found["المدرسة"].best.vocalized.endswith("ة")
    assert "به" in found["كتابه"].best.vocalized


def test_a_dialect_document_casts_doubt_on_its_plain_sentences(ranker):
    text, topic = "الولد في المدرسة", "مش عارف ليه هو عايز كده دلوقتي"
    assert firsts(ranker, text)[1].probability > 0.95
    assert firsts(ranker, text, topic)[1].probability < 0.61
