import math
from dataclasses import replace

import pytest

from annotator.ranking.base import EVIDENCE
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.model import Model, Part
from annotator.ranking.registry import open_ranker, train_model
from annotator.ranking.two_stage.features.feature_set import GROUPS
from annotator.support.errors import AnnotatorError
from annotator.support.progress import silent
from annotator.text.letters import bare


@pytest.fixture
def ranker(model):
    return open_ranker(model=model)


def sentence(text):
    return Sentence(tuple(text.split()))


def ranked(ranker, text):
    return ranker.rank([sentence(text)])[0]


def first_choices(ranker, text):
    return [ranking[0].best for ranking in ranked(ranker, text)]


def everything(rankings):
    return [[(r.best, round(math.log(r.probability), 2)) for r in ranking] for ranking in rankings]


def decided(ranker, text, index, wanted):
    """A sentence in which one word has the best-ranked analysis that `wanted` accepts."""
    choices = (e.analysis for r in ranked(ranker, text)[index] for e in r.endings)
    label = Label(next(filter(wanted, choices)))
    words = tuple(text.split())
    return Sentence(words, tuple(label if i == index else None for i in range(len(words))))


def test_context_decides(ranker):
    assert first_choices(ranker, "كتب الوزير رسالة إلى الرئيس")[0].upos == "VERB"
    books = first_choices(ranker, "اشترى مجموعة من كتب التاريخ")[3]
    assert (books.vocalized, books.ending) == ("كُتُبِ", ("Gen", "Cons", ""))
    assert first_choices(ranker, "لم يعلن الوزير ذلك")[1].ending == ("", "", "Jus")


def test_every_token_gets_probabilities_that_add_up(ranker):
    sentences = [sentence('قال : " إن 3 زرنفات Google ! "'), sentence('"'), Sentence(())]
    rankings = ranker.rank(sentences)
    assert [len(r) for r in rankings] == [len(s.words) for s in sentences]
    for ranking in (ranking for tokens in rankings for ranking in tokens):
        shares = [reading.probability for reading in ranking]
        assert sum(shares) == pytest.approx(1)
        assert shares == pytest.approx(sorted(shares, reverse=True), rel=1e-3)
        assert all(sum(r.ending_probabilities) == pytest.approx(1) for r in ranking)
    assert ranker.rank([]) == []


def test_a_ranking_depends_on_neither_its_batch_nor_top(ranker):
    one, other = sentence("وقد علم أن العام الماضي كان صعبا"), sentence("ذهب الولد إلى المدرسة")
    alone = everything(ranker.rank([one])[0])
    among = ranker.rank([other] * 900 + [one])[-1]
    for ranking, expected in zip(among, ranker.rank([one])[0], strict=True):
        assert [r.best for r in ranking] == [r.best for r in expected]
        shares = [r.probability for r in expected]
        assert [r.probability for r in ranking] == pytest.approx(shares, rel=1e-3)
    for top in (1, 2):
        assert everything(ranker.rank([one], top)[0]) == [ranking[:top] for ranking in alone]


def test_one_word_is_ranked_as_in_its_sentence(ranker):
    text = 'ثم " رفع علم البلاد " من البيت'
    rare = ranked(ranker, text)[3][-1].best
    ranker.teach(1, decided(ranker, "رفع علم البلاد أمس", 1, lambda a: a == rare))
    singly = [ranker.rank_one(sentence(text), index) for index in range(len(text.split()))]
    assert singly[3][0].best == rare
    assert everything(singly) == everything(ranked(ranker, text))


def test_indexes_from_the_cache_rank_alike(tmp_path, monkeypatch):
    monkeypatch.setenv("ANNOTATOR_CACHE", str(tmp_path))
    built = everything(ranked(open_ranker(), "كتب الوزير رسالة"))
    assert list(tmp_path.glob("counts-*"))
    assert everything(ranked(open_ranker(), "كتب الوزير رسالة")) == built


def test_written_vowels_outweigh_habit(ranker):
    assert first_choices(ranker, "كُتِبَ الوزير رسالة")[0].main.features["Voice"] == "Pass"
    assert first_choices(ranker, "في البيتُ")[1].ending[0] == "Nom"


def test_a_sukun_gets_its_helping_vowel(ranker):
    assert first_choices(ranker, "خرج الوزير من الاجتماع")[2].vocalized == "مِنَ"
    assert first_choices(ranker, "خرج الوزير من مكتبه")[2].vocalized == "مِنْ"
    assert first_choices(ranker, "خرج الوزير مِنْ الاجتماع")[2].vocalized == "مِنْ"
    assert first_choices(ranker, "وقد نادوا الناس")[1].vocalized == "نَادَوُا"
    assert first_choices(ranker, "وقد نادوا أهلهم")[1].vocalized == "نَادَوْا"


def test_a_decided_neighbour_counts_but_not_for_itself(ranker):
    text = "أمس زار الوزير الجديد"
    for case in ("Nom", "Acc"):
        labelled = decided(ranker, text, 2, lambda a, case=case: a.ending[0] == case)
        *_, noun, adjective = ranker.rank([labelled])[0]
        assert adjective[0].best.ending[0] == case
        assert everything([noun]) == everything(ranked(ranker, text)[2:3])


def test_one_correction_wins_in_like_contexts_and_spares_others(ranker):
    like, unlike = "ثم رفع علم البلاد", "وقد علم الوزير أن الاجتماع تأجل"
    before = everything(ranked(ranker, like))
    rare = [r.best for r in ranked(ranker, like)[2] if r.best.upos == "NOUN"][-1]
    assert first_choices(ranker, like)[2] != rare
    ranker.teach(1, decided(ranker, "رفع علم البلاد أمس", 1, lambda a: a == rare))
    assert first_choices(ranker, like)[2] == rare
    assert first_choices(ranker, unlike)[1] != rare
    ranker.teach(1, None)
    assert everything(ranked(ranker, like)) == before


def test_two_corrections_win_beside_one_same_neighbour_without_wrecking_a_common_word(ranker):
    for key, text in enumerate(("سأل الوزير من الرجل", "عرف الناس من الرجل")):
        ranker.teach(key, decided(ranker, text, 2, lambda a: a.upos == "PRON"))
    assert first_choices(ranker, "اقترب الولد من الرجل")[2].upos == "PRON"
    assert first_choices(ranker, "خرج الطلاب من المدرسة")[2].upos == "ADP"


def test_confirmations_make_a_word_more_certain(ranker):
    text = "وصل المسافرون إلى الشاطئ"
    before = ranked(ranker, text)[1][0]
    for key in range(3):
        ranker.teach(key, decided(ranker, "نام المسافرون ليلا", 1, lambda a: a == before.best))
    after = ranked(ranker, text)[1][0]
    assert after.best == before.best and after.probability > before.probability


def test_a_refit_generalizes_and_can_be_taken_back(ranker):
    def dual_share():
        ranking = ranked(ranker, "شكر المدير الموظفين")[2]
        return sum(r.probability for r in ranking if "Dual" in r.reading.morph_tag.inflection)

    def refit():
        ranker.refit()(silent)()

    before = dual_share()
    words = ("المعلمين", "المهندسين", "اللاعبين", "المسافرين", "الفائزين", "العاملين")
    for word in words:
        ranker.teach(
            word, decided(ranker, f"شكر المدير {word}", 2, lambda a: "Dual" in a.main.feats)
        )
    assert dual_share() == before
    refit()
    assert dual_share() > 1.2 * before
    for word in words:
        ranker.teach(word, None)
    refit()
    assert dual_share() == before


def test_evidence_names_what_moved_a_reading(ranker):
    text = "كُتِبَ الدرس"
    evidence = ranker.explain(sentence(text), 0, first_choices(ranker, text)[0])
    assert evidence[0].kind == "vowels" and evidence[0].weight > 0
    assert all(item.kind in EVIDENCE for item in evidence) and len(evidence) <= 5

    taught = decided(ranker, "من الرجل", 0, lambda a: a.upos == "VERB")
    ranker.teach(1, taught)
    reasons = ranker.explain(replace(taught, labels=()), 0, taught.labels[0].analysis)
    assert max(reasons, key=lambda item: item.weight).kind == "project"
    assert ranker.explain(sentence("."), 0, first_choices(ranker, ".")[0]) == []


def vocalized_corpus():
    lines = ["قَدْ كُتِبَ الدَّرْسُ", "فِي كُتُبِ الْعِلْمِ", "هُوَ كَتَبَ لَهُ"] * 40
    sentences = [
        Sentence(tuple(map(bare, line.split())), tuple(Label(vowels=w) for w in line.split()))
        for line in lines
    ]
    return Corpus("lines", [[one] for one in sentences])


@pytest.mark.parametrize(
    "options", [{}, {"objective": "svr"}, *({"without": group} for group in GROUPS)], ids=str
)
def test_training_learns_a_word_in_its_contexts(options):
    trained = open_ranker(model=train_model([vocalized_corpus()], ["two-stage"], options=options))
    texts = ("قد كتب الدرس", "في كتب العلم", "هو كتب له")
    assert [first_choices(trained, text)[1].vocalized for text in texts] == ["كُتِبَ", "كُتُبِ", "كَتَبَ"]


def test_vocalized_text_like_the_treebank_is_related_to_it(ranker):
    def corpus(*lines):
        marked = [line.split() for line in lines * 20]
        labels = (tuple(Label(vowels=word) for word in words) for words in marked)
        sentences = [Sentence(tuple(bare(w.vowels) for w in one), one) for one in labels]
        return Corpus("text", [[one] for one in sentences])

    text = "وصل الوزير إلى المدينة"
    labels = tuple(map(Label, first_choices(ranker, text)))
    treebank = Corpus("treebank", [[replace(sentence(text), labels=labels)]] * 20)
    like, unlike = corpus("وَصَلَ الْمُدَرِّبُ إِلَى الْمَدِينَةِ"), corpus("حَدَّثَنَا سُفْيَانُ عَنْ مَالِكٍ")
    trained = train_model([treebank, like, unlike], ["two-stage"])
    assert trained.part("two-stage").data["genres"] == [0, 0, 2]
    trainer = first_choices(open_ranker(model=trained), "وصل المدرب")[1]
    assert trainer.lemma == "مُدَرِّب"


@pytest.mark.parametrize(("version", "advice"), [(1, "train it again"), (99, "update")])
def test_a_model_with_other_features_is_refused(model, version, advice):
    part = model.part("two-stage")
    parts = {"seen": model.part("seen"), "two-stage": Part({**part.data, "version": version}, {})}
    with pytest.raises(AnnotatorError, match=advice):
        open_ranker(model=Model(parts, []))


def test_options_that_cannot_act_are_refused(model):
    with pytest.raises(AnnotatorError, match="no feature group 'colour'"):
        train_model([vocalized_corpus()], ["two-stage"], options={"without": "colour"})
    with pytest.raises(AnnotatorError, match="act in training"):
        open_ranker(model=model, options={"objective": "svr"})
