"""What the possibilistic, HMM and MADA rankers all promise."""

from itertools import product

import pytest

from annotator.evaluation.measure import evaluate
from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.morphology.matching import lemma_key
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.model import Model
from annotator.ranking.registry import open_ranker, ranker_class, train_model
from annotator.support.errors import AnnotatorError
from annotator.support.progress import silent

METHODS = ("possibilistic", "hmm", "mada")
TEXT = "وقال الوزير إن عقد العمل الجديد كتب في 2020 ، ولم يوقعه برلسكوني بعد ."


def sentence(text, **labels):
    """A sentence, with labels given as w0=..., w1=..."""
    words = tuple(text.split())
    return Sentence(words, tuple(labels.get(f"w{place}") for place in range(len(words))))


def ranking(ranker, text, place, **labels):
    return ranker.rank([sentence(text, **labels)])[0][place]


def find(readings, lemma, upos):
    return next(
        one
        for one in readings
        if lemma_key(one.best.lemma) == lemma_key(lemma) and one.best.upos == upos
    )


def snapshot(ranker, text=TEXT):
    return [
        [(one.best, one.probability, list(one.ending_probabilities)) for one in readings]
        for readings in ranker.rank([sentence(text)])[0]
    ]


def assert_sound(ranker, words):
    for word, readings in zip(words, ranker.rank([Sentence(words)])[0], strict=True):
        assert {one.reading for one in readings} == set(ranker.candidates.readings(word))
        chances = [one.probability for one in readings]
        assert chances == pytest.approx(sorted(chances, reverse=True))
        assert sum(chances) == pytest.approx(1)
        assert min(chances) > 0
        for one in readings:
            assert sum(ending.probability for ending in one.endings) == pytest.approx(1)


@pytest.mark.parametrize(
    "text", [TEXT, "", "و", ".", "hello 🙂 ٣٫٥ http://a.b/ع", "ـــ َ ﻻ الكتـــاب کتاب " + "ب" * 200]
)
def test_every_candidate_gets_a_probability(ranker, text):
    assert_sound(ranker, tuple(text.split()))


@pytest.mark.parametrize("name", METHODS)
def test_every_variant_ranks(name, small_model, analyzer):
    kind = ranker_class(name)
    candidates = open_ranker(name, small_model, analyzer).candidates
    for values in product(*kind.choices.values()):
        options = dict(zip(kind.choices, values, strict=True))
        if options.get("unknown", "lm6") == "lm6" or options["combiner"] == "paper":
            assert_sound(kind(small_model.part(name), candidates, options), ("وكتب", "زرنبخ", "."))


@pytest.mark.parametrize("name", METHODS)
def test_a_small_treebank_is_learned(name, small_model, small_treebank, analyzer):
    figures = evaluate(open_ranker(name, small_model, analyzer), small_treebank).figures()
    assert figures["reading@1"] >= 95


def test_an_unknown_option_is_named(small_model, analyzer):
    with pytest.raises(AnnotatorError, match="no option 'colour'; it has combiner"):
        open_ranker("mada", small_model, analyzer, {"colour": "red"})
    with pytest.raises(AnnotatorError, match="'unknown' cannot be 'lm7'; choose lm"):
        open_ranker("hmm", small_model, analyzer, {"unknown": "lm7"})


def test_training_is_repeatable_and_survives_the_file(
    small_treebank, small_model, analyzer, tmp_path
):
    small_model.save(tmp_path / "a.npz")
    train_model([small_treebank], METHODS, analyzer).save(tmp_path / "b.npz")
    assert (tmp_path / "a.npz").read_bytes() == (tmp_path / "b.npz").read_bytes()
    loaded = Model.load(tmp_path / "a.npz")
    for name in METHODS:
        rankers = (open_ranker(name, one, analyzer) for one in (loaded, small_model))
        assert snapshot(next(rankers)) == snapshot(next(rankers))


def test_top_cuts_the_ranking_short(ranker):
    whole, cut = (ranker.rank([sentence("كتب الولد")], top)[0][0] for top in (0, 2))
    assert cut == whole[:2]


def test_context_decides_between_noun_and_verb(ranker):
    def verb(text):
        return sum(one.probability for one in ranking(ranker, text, 1) if one.best.upos == "VERB")

    assert verb("وقد عقد الوزير اجتماعا") > 2 * verb("في عقد جديد")


@pytest.mark.parametrize(
    ("written", "lemma", "case"),
    [("كُتُبٌ", "كِتَاب", "Nom"), ("كُتُبًا", "كِتَاب", "Acc"), ("كَتَبَ", "كَتَب", "")],
)
def test_written_vowels_outweigh_the_context(ranker, written, lemma, case):
    best = ranking(ranker, f"في {written} التاريخ", 1)[0].best
    assert (lemma_key(best.lemma), best.ending[0]) == (lemma_key(lemma), case)


def test_a_decided_word_moves_its_neighbour_and_not_itself(ranker):
    text = "زار الوفد المدرسة الجديدة أمس"
    school = ranking(ranker, text, 2)
    endings = {one.ending[0]: Label(one) for one in school[0].reading.analyses}

    def odds_of_accusative(label):
        adjective = find(ranking(ranker, text, 3, w2=label), "جَدِيد", "ADJ")
        chance = sum(e.probability for e in adjective.endings if e.analysis.ending[0] == "Acc")
        return chance / (1 - chance)

    assert odds_of_accusative(endings["Acc"]) > 1.2 * odds_of_accusative(endings["Gen"])
    assert ranking(ranker, text, 2, w2=Label(school[-1].best)) == school


def test_one_correction_wins_in_the_same_context_and_spares_other_uses(ranker):
    who = next(one.best for one in ranking(ranker, "من", 0) if one.best.upos in ("PRON", "DET"))
    ranker.teach(1, sentence("سألت من الباب", w1=Label(who)))
    assert ranking(ranker, "ثم سألت من الباب مرة", 2)[0].best == who
    assert ranking(ranker, "خرج الوزير من الاجتماع", 2)[0].best.upos == "ADP"


def test_two_corrections_win_beside_the_same_neighbour(ranker):
    flag = find(ranking(ranker, "رأى علم الدولة", 1), "عَلَم", "NOUN").best
    for key, text in enumerate(["رأى علم الدولة", "رأى علم الجيش"]):
        ranker.teach(key, sentence(text, w1=Label(flag)))
    assert ranking(ranker, "رأى علم الفيزياء", 1)[0].best.lemma == flag.lemma


def test_a_lemma_alone_teaches_even_one_that_the_lexicon_lacks(ranker):
    for lemma in ("عَلَم", "عُلام"):
        label = Label(Analysis((Segment("العلم", lemma, "NOUN"),), origin=Origin.LEMMA_ONLY))
        ranker.teach(1, sentence("طلب العلم واجب", w1=label))
        assert lemma_key(ranking(ranker, "طلب العلم واجب", 1)[0].best.lemma) == lemma_key(lemma)


def test_vowels_alone_teach(ranker):
    ranker.teach(1, sentence("ثم كتب الدرس", w1=Label(vowels="كُتِبَ")))
    assert ranking(ranker, "ثم كتب الدرس", 1)[0].best.main.features["Voice"] == "Pass"


def worst_labels(ranker):
    rankings = ranker.rank([sentence(TEXT)])[0]
    labels = {f"w{place}": Label(readings[-1].best) for place, readings in enumerate(rankings)}
    new = Analysis((Segment("عقد", "عُقَاد", "ADV"),), "عُقَد", origin=Origin.USER)
    return sentence(TEXT, **labels), sentence(TEXT, w3=Label(new))


def test_teaching_is_taken_back_exactly(ranker):
    before = snapshot(ranker)
    everything, one = worst_labels(ranker)
    for key, taught in (("a", everything), ("b", one), ("c", everything), ("a", one)):
        ranker.teach(key, taught)
        assert snapshot(ranker) != before
    for key in "bca":
        ranker.teach(key, None)
    assert snapshot(ranker) == before


def test_the_order_of_teaching_does_not_matter(ranker, model, analyzer):
    other = open_ranker(ranker.name, model, analyzer)
    examples = [worst_labels(ranker)[0], sentence(TEXT, w3=Label(vowels="عَقْدَ"))]
    for one, order in ((ranker, examples), (other, examples[::-1])):
        for taught in order:
            one.teach(taught, taught)
    assert snapshot(ranker) == snapshot(other)


def test_refitting_mada_learns_and_starts_from_the_model(model, analyzer):
    ranker = open_ranker("mada", model, analyzer)
    before = snapshot(ranker)
    verb = find(ranking(ranker, "في عقد جديد", 1), "عَقَد", "VERB").best
    ranker.teach(1, sentence("في عقد جديد", w1=Label(verb)))

    def chance():
        return find(ranking(ranker, "من عقد قديم", 1), "عَقَد", "VERB").probability

    counted, install = chance(), ranker.refit()(silent)
    assert chance() == counted
    install()
    assert chance() > counted
    ranker.teach(1, None)
    ranker.refit()(silent)()
    assert snapshot(ranker) == before


def test_only_the_possibilistic_ranker_learns_from_vowels_alone(analyzer):
    words = ("كُتِبَ", "الدَّرْسُ", "فِي", "كُتُبٍ")
    lines = [Sentence(("كتب", "الدرس", "في", "كتب"), tuple(Label(vowels=w) for w in words))] * 20
    model = train_model([Corpus("text", [lines])], METHODS, analyzer)
    assert set(METHODS) & set(model.names) == {"possibilistic"}
    rankings = open_ranker("possibilistic", model, analyzer).rank([Sentence(lines[0].words)])[0]
    assert [rankings[place][0].best.vocalized for place in (0, 3)] == ["كُتِبَ", "كُتُبٍ"]


def test_possibility_and_necessity_are_dual(model, analyzer):
    for readings in open_ranker("possibilistic", model, analyzer).rank([sentence(TEXT)])[0]:
        assert readings[0].possibility == 1
        for one in readings:
            rivals = [other.possibility for other in readings if other is not one]
            assert one.necessity == pytest.approx(1 - max(rivals, default=0))


def test_the_possibilistic_ranker_explains_itself(model, analyzer):
    ranker = open_ranker("possibilistic", model, analyzer)

    def weights(text, analysis):
        evidence = ranker.explain(sentence(text), 1, analysis)
        assert evidence == sorted(evidence, key=lambda one: -abs(one.weight))
        return {(one.kind, one.detail): one.weight for one in evidence}

    verb = find(ranking(ranker, "في عقد جديد", 1), "عَقَد", "VERB").best
    assert weights("في عقد جديد", verb)["feature", "part of speech"] < 0
    assert weights(f"في {verb.vocalized} جديد", verb)["vowels", ""] > 0
    ranker.teach(1, sentence("في عقد جديد", w1=Label(verb)))
    assert weights("في عقد جديد", verb)["project", ""] > 0
    assert ranker.explain(sentence("في ."), 1, ranking(ranker, ".", 0)[0].best) == []
