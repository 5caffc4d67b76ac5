import pytest

from annotator.corpus.training import read_corpus
from annotator.evaluation.scores import Scores, judge
from annotator.evaluation.significance import compare_scores, signed_ranks
from annotator.morphology.analysis import Analysis, Segment
from annotator.ranking.labels import Label


def word(lemma="كِتَاب", upos="NOUN", feats="Case=Gen|Number=Sing", before=()):
    return Analysis((*before, Segment("كتاب", lemma, upos, feats)))


def test_figures_by_hand():
    gold = Label(word())
    scores = Scores.for_labels([gold])
    guesses = [
        [word()],
        [word(feats="Case=Nom|Number=Sing")],
        [word(feats="Case=Gen|Number=Plur"), word()],
        [word(feats="Case=Gen|Number=Plur"), word("كَاتِب"), word()],
        [word(before=[Segment("ك", "كَ", "ADP")])],
    ]
    for number, candidates in enumerate(guesses):
        scores.add("كتاب", gold, candidates, known=number < 3, place=(number, 0))
    result = scores.to_json()
    assert [result[f"reading@{depth}"] for depth in ("1", "2", "5", "all")] == [40, 60, 80, 80]
    assert (result["full@1"], result["segmentation@1"], result["lemma@1"]) == (20, 80, 100)
    assert result["known"] == {"words": 3, "accuracy": 66.67}
    assert result["unknown"] == {"words": 2, "accuracy": 0}
    accuracies = {name: one["accuracy"] for name, one in result["features"].items()}
    assert accuracies == {"UPOS": 100, "Number": 60, "Case": 80}
    assert [tuple(one.values())[:4] for one in result["confusions"]] == [
        ("Number", "Sing", "Plur", 2),
        ("segmentation", "كتاب", "ك+كتاب", 1),
    ]


def test_a_gold_without_features_is_scored_on_lemmas_alone():
    gold = Label(word(feats=""))
    scores = Scores.for_labels([gold])
    scores.add("كتاب", gold, [word(upos="ADJ")], known=True, place=(0, 0))
    assert scores.figures() == {"lemma@1": 100, "lemma@2": 100, "lemma@5": 100, "lemma@all": 100}


def test_signed_ranks_by_hand():
    # Ranks 1 and 2 speak against; 5 of the 256 subsets of the ranks 1 to 8 sum to 3 or less.
    test = signed_ranks("document", [0, 0, 3, 4, 5, 6, 7, 8, 9], [1, 2, 0, 0, 0, 0, 0, 0, 9])
    assert test == ("document", 6, 2, 1, 3, pytest.approx(2 * 5 / 256))


def test_equal_rankers_do_not_differ_and_one_document_is_compared_by_sentence():
    scores = Scores("reading")
    for sentence in range(3):
        scores.add("كتاب", Label(word()), [word()], known=True, place=(0, sentence))
    assert compare_scores(scores, scores) == ("sentence", 0, 0, 3, 0, 1)


def test_content_counts_content_words_alone_and_forgives_a_nominal_its_class():
    pronoun = Analysis((Segment("و", "وَ", "CCONJ"), Segment("هو", "هُوَ", "PRON", "Person=3")))
    scores = Scores("reading")
    scores.add("كتاب", Label(word()), [word(upos="ADJ")], True, (0, 0), probability=0.99)
    scores.add("كتاب", Label(word()), [word(upos="VERB")], True, (0, 0), probability=0.5)
    scores.add("وهو", Label(pronoun), [pronoun], True, (0, 0), probability=1.0)
    result = scores.to_json()
    assert (result["content@1"], result["reading@1"]) == (50, 33.33)
    assert result["sure"]["content"] == {"words": 1, "accuracy": 100, "share": 50}
    assert result["sure"]["reading"] == {"words": 2, "accuracy": 50, "share": 66.67}


def test_a_slash_gives_a_word_two_right_spellings_or_parts_two_words(tmp_path):
    (tmp_path / "gold.txt").write_text("ثَمَّ/ثُمَّ هُوَ/هِيَ ـ", encoding="utf-8")
    ((sentence,),) = read_corpus(tmp_path / "gold.txt").documents
    assert sentence.words == ("ثم", "هو", "/", "هي")
    guesses = (word()._replace(vocalized=vowels) for vowels in ("ثَمَّ", "ثُمَّ", "ثِمَّ"))
    assert [judge(sentence.labels[0], guess)["vowels"] for guess in guesses] == [True, True, False]
