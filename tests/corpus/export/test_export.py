import csv
import io
import json

import conllu
import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.corpus.export import ExportOptions, export
from annotator.corpus.marked_clitics import split_off
from annotator.corpus.readers import text_document
from annotator.morphology.analysis import Analysis, Segment
from annotator.support.errors import AnnotatorError, Cancelled
from annotator.text.letters import bare
from tests.corpus.treebanks import (
    JOINED,
    RANGES,
    analysis,
    assert_valid,
    candidate,
    exported,
    imported,
    table,
)

WORDS = {
    "وبالقرآن": analysis(
        "و وَ CCONJ", "ب بِ ADP", "القرآن قُرآن NOUN Definite=Def القُرآنِ Quran", vocalized="وَبِالقُرآنِ"
    ),
    "حياته": analysis("حياة حَيَاة NOUN Definite=Cons", "ه هُوَ PRON", vocalized="حَيَاتُهُ"),
    "نام": analysis("نام نَام VERB Aspect=Perf نَامَ =1+1", vocalized="نَامَ"),
}


def document(text="وبالقرآن حياته، 12.\nنام", title="a b", undecided=("نام",)):
    made = text_document(title, text)
    for token in (token for sentence in made.sentences for token in sentence.tokens):
        token.analysis = WORDS.get(made.form(token))
        token.decided = made.form(token) not in undecided
    return made


def test_gold_conllu_holds_decided_sentences_only(tmp_path):
    report = export([document()], tmp_path / "out", ExportOptions())
    assert (report.sentences, report.left_out, report.guesses) == (1, 1, 0)
    assert (tmp_path / "out").read_text(encoding="utf-8") == table("""
# newdoc id = a_b
# sent_id = a_b:1
# text = وبالقرآن حياته، 12.
1-3 وبالقرآن _    _     _ _             _ _ _ Vform=وَبِالقُرآنِ
1   و        وَ    CCONJ _ _             _ _ _ _
2   ب        بِ    ADP   _ _             _ _ _ _
3   القرآن   قُرآن NOUN  _ Definite=Def  _ _ _ Gloss=Quran|Vform=القُرآنِ
4-5 حياته    _    _     _ _             _ _ _ SpaceAfter=No|Vform=حَيَاتُهُ
4   حياة     حَيَاة NOUN  _ Definite=Cons _ _ _ _
5   ه        هُوَ   PRON  _ _             _ _ _ _
6   ،        ،    PUNCT _ _             _ _ _ _
7   12       12   NUM   _ _             _ _ _ SpaceAfter=No
8   .        .    PUNCT _ _             _ _ _ _
""")
    assert_valid(tmp_path / "out", level=1)


def test_guesses_are_marked(tmp_path):
    gold, guessed = conllu.parse(exported(tmp_path, [document()], guesses=True))
    assert guessed[0]["misc"]["Guess"] == "Yes"
    assert not any("Guess" in (word["misc"] or {}) for word in gold)


def test_an_untouched_document_gives_nothing(tmp_path):
    assert exported(tmp_path, [document("2024\nنام")]) == ""


def test_buckwalter_bar_does_not_break_misc(tmp_path):
    (sentence,) = conllu.parse(exported(tmp_path, [document()], buckwalter=True))
    assert sentence.metadata["text"] == "wbAlqr|n HyAth، 12."
    assert sentence[3]["misc"] == {"Gloss": "Quran", "Vform": r"Alqur\pni"}
    exported(tmp_path, imported(tmp_path, RANGES), buckwalter=True)
    assert_valid(tmp_path / "out", level=2)


TYPED = st.text(st.sampled_from("كتبَّ\u0654ا |=\\#_\t\n\u00a0\u200f\u2028a1."), max_size=12)


@given(TYPED, TYPED, st.lists(st.builds(Segment, *[TYPED] * 6), min_size=1, max_size=3))
def test_any_text_and_analysis_give_valid_conllu(tmp_path_factory, title, text, segments):
    made = text_document(title, f"كتب {text}")
    for token in (token for sentence in made.sentences for token in sentence.tokens):
        token.analysis, token.decided, token.corrected = (
            Analysis(tuple(segments), text),
            True,
            title,
        )
    exported(tmp_path_factory.getbasetemp(), [made, made], guesses=True)
    assert_valid(tmp_path_factory.getbasetemp() / "out", level=1)


def test_treebanks_and_texts_share_one_valid_file(tmp_path):
    treebank = imported(tmp_path, JOINED.rstrip().replace("\n", "\r\n"))
    text = exported(tmp_path, [document(), *treebank, document()])
    assert [s.metadata["newdoc id"] for s in conllu.parse(text)] == ["a_b", "in", "a_b-2"]
    assert_valid(tmp_path / "out", level=1)


def test_tsv_is_safe_in_a_spreadsheet(tmp_path):
    text = exported(tmp_path, [document('نام "', "@cmd\tx")], format="tsv", guesses=True)
    assert text[0] == "\ufeff"
    word, quote = csv.DictReader(io.StringIO(text[1:]), dialect="excel-tab")
    assert (word["document"], word["status"], word["gloss"]) == ("'@cmd x", "guess", "'=1+1")
    assert (quote["form"], quote["upos"]) == ('"', "PUNCT")


def test_jsonl(tmp_path):
    lines = exported(tmp_path, [document()], format="jsonl", guesses=True).splitlines()
    (word,) = json.loads(lines[1])["words"]
    assert (word["form"], word["start"], word["guess"]) == ("نام", 20, True)
    assert word["candidates"][0]["segments"][0]["feats"] == {"Aspect": "Perf"}


@pytest.mark.parametrize(
    ("options", "line"),
    [
        ({"format": "vocalized"}, "وَبِالقُرآنِ حَيَاتُهُ، 12."),
        ({"format": "tokenized"}, "و+ ب+ القرآن حياة +ه ، 12 ."),
        ({"format": "tokenized", "scheme": "d3"}, "و+ ب+ ال+ قرآن حياة +ه ، 12 ."),
        ({"format": "tokenized", "buckwalter": True}, "w+ b+ Alqr|n HyAp +h ، 12 ."),
    ],
)
def test_plain_text(tmp_path, options, line):
    assert exported(tmp_path, [document(), document()], **options) == f"{line}\n\n{line}\n"


@pytest.mark.parametrize(
    ("segments", "stem"),
    [
        (["التزام اِلتِزَام NOUN Definite=Ind"], "التزام"),
        (["الالتزام اِلتِزَام NOUN Definite=Def"], "التزام"),
        (["الوان لَون NOUN Definite=Cons"], "الوان"),
        (["الله اللّٰه PROPN Definite=Def"], "الله"),
        (["الذي الَّذِي DET"], "الذي"),
        (["ل لِ ADP", "لمدرسة مَدرَسَة NOUN Definite=Def"], "مدرسة"),
    ],
)
def test_d3_splits_only_a_real_article(segments, stem):
    assert split_off(analysis(*segments), split_article=True)[1] == stem


def test_split_deals_whole_documents(tmp_path):
    documents = [document(f"حياته {number}", str(number)) for number in range(20)]
    options = ExportOptions("vocalized", split=(80, 10, 10))
    files = export(documents, tmp_path / "c.txt", options).files
    assert [file.name for file in files] == ["c-train.txt", "c-dev.txt", "c-test.txt"]
    parts = [set(file.read_text(encoding="utf-8").split()) - {"حَيَاتُهُ"} for file in files]
    assert list(map(len, parts)) == [16, 2, 2]
    assert len(set.union(*parts)) == 20
    with pytest.raises(AnnotatorError, match="there are 2"):
        export(documents[:2], tmp_path / "c.txt", options)


def test_a_cancelled_export_leaves_the_old_file(tmp_path):
    def cancel_halfway(share, step):
        if share:
            raise Cancelled

    (tmp_path / "out").write_text("old")
    with pytest.raises(Cancelled):
        export([document(), document()], tmp_path / "out", ExportOptions(), cancel_halfway)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out", "old")]


def test_bulk_acceptance_is_counted_and_marked_on_request(tmp_path):
    made = document()
    made.sentences[0].tokens[1].bulk = True
    assert export([made], tmp_path / "out", ExportOptions()).bulk == 1
    assert "Bulk" not in exported(tmp_path, [made])
    (sentence,) = conllu.parse(exported(tmp_path, [made], mark_bulk=True))
    assert [word["form"] for word in sentence if "Bulk" in (word["misc"] or {})] == ["حياة", "ه"]
    table = exported(tmp_path, [made], format="tsv", mark_bulk=True).splitlines()
    assert [line.split("\t")[5] for line in table[1:4]] == ["decided", "bulk", "decided"]
    words = json.loads(exported(tmp_path, [made], format="jsonl", mark_bulk=True))["words"]
    assert [word["bulk"] for word in words[:3]] == [False, True, False]


def test_an_option_of_another_format_is_refused(tmp_path):
    with pytest.raises(AnnotatorError, match="--mark-bulk is for --format conllu, tsv, jsonl"):
        exported(tmp_path, [document()], format="vocalized", mark_bulk=True)
    with pytest.raises(AnnotatorError, match="no scheme 'd4'; choose atb, d3"):
        exported(tmp_path, [document()], format="tokenized", scheme="d4")


def test_look_alike_lemmas_keep_their_glosses_apart(tmp_path):
    made = text_document("t", "مدينة")
    token = made.sentences[0].tokens[0]
    token.analysis, token.decided = candidate("مدينة", "مَدِينَة", "NOUN"), True
    gloss = conllu.parse(exported(tmp_path, [made]))[0][0]["misc"]["Gloss"]
    assert gloss.startswith("city") and "debtor" not in gloss and "owing" not in gloss


def test_vocalized_text_keeps_the_authors_letters_and_marks(tmp_path):
    made = text_document("t", "ٱهْدِنَا الى")
    found = [
        analysis("اهد هَدَى VERB", "نا هُوَ PRON", vocalized="أَهْدِنَا"),
        analysis("إلى إِلَى ADP", vocalized="إِلَى"),
    ]
    for token, one in zip(made.sentences[0].tokens, found, strict=True):
        token.analysis, token.decided = one, True
    first, second = exported(tmp_path, [made], format="vocalized").split()
    assert first == "ٱهْدِنَا" and bare(second) == "الى" and second != "الى"
