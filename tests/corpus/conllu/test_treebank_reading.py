import subprocess
import sys

import pytest

from annotator.corpus.export import ExportOptions, export
from annotator.corpus.training import read_corpus
from annotator.morphology.analysis import Origin
from annotator.support.errors import AnnotatorError
from tests.corpus.treebanks import JOINED, RANGES, exported, imported, table


def forms(document):
    return [[document.form(token) for token in s.tokens] for s in document.sentences]


def test_both_ways_of_writing_clitics_show_as_written_words(tmp_path):
    (ranges,), (joined,) = imported(tmp_path, RANGES), imported(tmp_path, JOINED)
    assert (ranges.title, ranges.text) == ("first", "وكتب الولد درسه وهند بيدها.\nيا رب")
    assert forms(joined) == [["وصل", "للمدرسة", "ببطء"]]
    assert [s.form for s in joined.sentences[0].tokens[1].analysis.segments] == ["ل", "لمدرسة"]


def test_vowels_glosses_and_blanks(tmp_path):
    _, boy, _, name, hand, _ = imported(tmp_path, RANGES)[0].sentences[0].tokens
    assert (boy.analysis.vocalized, boy.analysis.gloss) == ("الوَلَدُ", "boy; young man")
    assert hand.analysis.vocalized == "بِيَدِهَا"
    assert name.analysis is None


@pytest.mark.parametrize(
    ("form", "pieces", "vocalized"),
    [
        ("للحظر", "لِ اَلحَظرِ", "لِلحَظرِ"),
        ("للغة", "لِ اَللُّغَةِ", "لِلُّغَةِ"),
        ("حياته", "حَيَاةُ هُ", "حَيَاتُهُ"),
        ("نقلوه", "نَقَلُوا هُ", "نَقَلُوهُ"),
        ("مما", "مِن مَا", ""),
    ],
)
def test_segments_vowels_are_joined_as_the_word_is_spelled(tmp_path, form, pieces, vocalized):
    first, second = pieces.split()
    text = table(f"1-2 {form} _ _ _ _ _ _ _ _\n1 x x X _ _ _ _ _ Vform={first}\n")[:-1]
    text += table(f"2 x x X _ _ _ _ _ Vform={second}\n")
    assert imported(tmp_path, text)[0].sentences[0].tokens[0].analysis.vocalized == vocalized


def test_a_corpus_without_features_gives_lemmas_only(tmp_path):
    imported(tmp_path, table("1 وكتب كَتَب VERB _ _ _ _ _ _\n2 هند _ _ _ _ _ _ _ _\n"))
    ((sentence,),) = read_corpus(tmp_path / "in.conllu").documents
    assert sentence.labels[0].analysis.origin is Origin.LEMMA_ONLY
    assert sentence.labels[1] is None


@pytest.mark.parametrize(
    "data",
    [
        RANGES.encode(),
        JOINED.encode(),
        (RANGES + "# newdoc\n" + JOINED).encode(),
        RANGES.replace("\n", "\r\n").encode("utf-8-sig"),
        RANGES.replace("\n", "\r").encode("utf-16"),
        RANGES.encode("cp1256"),
        RANGES.rstrip().encode(),
        ("\n" + RANGES.replace("\n\n", "\n \n\n")).encode(),
        table("1 12 12 NUM _ _ _ _ _ _\n\n1 هند _ _ _ _ _ _ _ _\n").encode(),
    ],
    ids=range(9),
)
def test_unedited_treebank_exports_byte_for_byte(tmp_path, data):
    for confirmed in (True, False):
        documents = imported(tmp_path, data, confirmed)
        export(documents, tmp_path / "out", ExportOptions(unchecked=not confirmed))
        assert (tmp_path / "out").read_bytes() == data


def test_unchecked_proposals_are_not_gold(tmp_path):
    documents = imported(tmp_path, JOINED, confirmed=False)
    assert exported(tmp_path, documents) == ""
    marked = exported(tmp_path, documents, guesses=True)
    assert marked.count("Guess=Yes") == 5
    assert exported(tmp_path, imported(tmp_path, marked)) == ""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\tLId=1", "", "line 3: 9 tab-separated columns"),
        ("\tLId=1", "\t", "line 3: MISC is empty"),
        ("4\tب", "7\tب", "line 6: the id is '7' where 4 should come"),
        ("\t5\tcase", "\t9\tcase", "line 6: the head '9'"),
        ("case\t_", "case\t9:case", "line 4: DEPS"),
        ("Definite=Def", "Def", "line 5: the features"),
        ("4\tب", "# stray\n4\tب", "line 6: a comment inside"),
        ("4\tب", "4-6\tx" + "\t_" * 8 + "\n4\tب", "line 6: the range goes past"),
        ("\n\n", "\n\n# alone\n", "line 9: comments with no sentence"),
    ],
)
def test_malformed_file_is_refused_with_its_line(tmp_path, old, new, message):
    with pytest.raises(AnnotatorError, match=message):
        imported(tmp_path, JOINED.replace(old, new, 1))


@pytest.mark.parametrize("name", ["pud.conllu", "news-dev.conllu"])
def test_public_treebanks_round_trip(tmp_path, shared, name):
    data = (shared / "corpora" / name).read_bytes()
    assert exported(tmp_path, imported(tmp_path, data)).encode() == data


@pytest.mark.parametrize("name", ["news-dev.conllu", "modern-dev.txt"])
def test_corpus_words_are_the_scorers(shared, name):
    path = shared / "corpora" / name
    command = [sys.executable, shared / "score.py", "words", path]
    expected = subprocess.check_output(command, encoding="utf-8")
    documents = ("\n".join(" ".join(s.words) for s in d) for d in read_corpus(path).documents)
    assert "\n\n".join(documents) + "\n" == expected
