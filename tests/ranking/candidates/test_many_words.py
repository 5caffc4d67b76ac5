"""Words found many at a time must be just what they are one by one."""

import random
from pathlib import Path

import pytest

from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.ranking.candidates import candidates as candidates_module
from annotator.ranking.candidates.bulk import BulkReadings
from annotator.ranking.labels import Sentence, topic_of
from annotator.ranking.registry import open_ranker
from annotator.text.letters import STANDARD_LETTERS, bare
from annotator.text.tokenize import sentence_words

TEXTS = Path(__file__).parents[3] / "training" / "everyday"
CARELESS = [
    str.maketrans(*pair) for pair in (("أإآ", "ااا"), ("يى", "ىي"), ("ةئ", "هء"), ("ا", "أ"))
]


@pytest.fixture(scope="module")
def sentences():
    text = "\n".join(
        (TEXTS / name).read_text("utf-8")[:15_000] for name in ("world.txt", "advice.txt")
    )
    odd = 'قال " زرنفات " « 12 Google » وأتقول مازال كُتِبَ فسيستخدمونهما بالاستراتيجيات'
    found = [words for _, words in sentence_words(f"{bare(text)}\n{odd}\n«")]
    topic = topic_of([word for words in found for word in words])
    return [Sentence(tuple(words), (), topic) for words in found]


def described(readings):
    return [(r.analyses, r.morph_tag, r.source, r.spelling) for r in readings]


def test_candidates_are_the_same(model, sentences):
    dice = random.Random(0)
    words = [word for sentence in sentences for word in sentence.words]
    words += [word.translate(dice.choice(CARELESS)) for word in words]
    words += ["".join(dice.choices(STANDARD_LETTERS, k=dice.randint(1, 5))) for _ in range(500)]
    forms = list(dict.fromkeys(words))
    together = open_ranker(model=model).candidates.readings_of(forms)
    singly = open_ranker(model=model).candidates
    assert sum(isinstance(readings, BulkReadings) for readings in together) > len(forms) / 2
    for form, readings in zip(forms, together, strict=True):
        assert described(readings) == described(singly.readings(form)), form


def test_rankings_are_the_same(model, sentences, monkeypatch):
    together = open_ranker(model=model).rank(sentences)
    monkeypatch.setattr(candidates_module, "_MANY", 10**9)
    for many, one in zip(together, open_ranker(model=model).rank(sentences), strict=True):
        for first, second in zip(many, one, strict=True):
            assert [r.best for r in first] == [r.best for r in second]
            shares = [r.probability for r in second]
            assert [r.probability for r in first] == pytest.approx(shares, rel=1e-3)


@pytest.mark.parametrize("top", [1, 3])
@pytest.mark.parametrize("name", ["two-stage", "hmm"])
def test_choices_are_the_rankings(model, sentences, name, top):
    ranker, some = open_ranker(name, model), sentences[-40:]
    rankings = [ranking for ranked in ranker.rank(some, top) for ranking in ranked]
    choices = ranker.choose(some, top)
    options = list(choices.analyses(list(range(len(choices.keys)))))
    assert choices.sizes.tolist() == list(map(len, rankings))
    assert [options[n] for n in choices.which] == [r.best for one in rankings for r in one]
    assert choices.probabilities.tolist() == [r.probability for one in rankings for r in one]


def test_an_entry_made_before_or_after_is_offered(model, sentences):
    typed = Analysis((Segment("حكومة", "حِكْوَمَة", "NOUN", "Number=Sing"),), origin=Origin.USER)
    with_word = [*sentences, Sentence(("والحكومة",))]
    for earlier in (True, False):
        ranker = open_ranker(model=model)
        if not earlier:
            ranker.rank(with_word, 1)
        ranker.candidates.set_entries([("حكومة", typed)])
        assert "حِكْوَمَة" in [r.reading.lemma for r in ranker.rank(with_word)[-1][0]]
