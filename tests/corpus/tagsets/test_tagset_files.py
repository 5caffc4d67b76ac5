import pytest

from annotator.corpus.tagsets import built_in, from_json, load_tagset
from annotator.corpus.tagsets.files import as_file
from annotator.morphology.analysis import Columns, Origin
from annotator.support.errors import AnnotatorError
from tests.corpus.treebanks import CAMEL, UD, candidate, exported, imported

OURS = """
base = "ud"
remove = ["Definite", "Tense"]
misc = []
relations = ["ROOT", "SUBJ", "OTHER"]
root_relation = "ROOT"

[rename]
NOUN = "N"
ADJ = "N"
VERB = "V"
"VERB Voice=Pass" = "VP"
"Case=Nom" = "Case=U"
Number = "Num"

[features]
Dialect = ["Egy", "Lev"]

[optional]
N = ["Dialect"]

[never]
"Dialect=Egy" = ["Case"]
"""


def load(folder, text):
    (folder / "ours.toml").write_text(text, encoding="utf-8")
    return load_tagset(str(folder / "ours.toml"))


def test_a_file_renames_removes_and_adds(tmp_path):
    tagset = load(tmp_path, OURS)
    noun = tagset.main(candidate("مدرسة", "مَدرَسَة", "NOUN", "Case=Nom"))
    assert (tagset.name, noun.upos, noun.feats) == ("ours", "N", "Case=U|Gender=Fem|Num=Sing")
    assert tagset.main(candidate("كتب", "كَتَب", "VERB", "Voice=Pass")).upos == "VP"
    assert "NOUN" not in tagset.tags and tagset.relations == ("ROOT", "SUBJ", "OTHER")
    tagset.check(noun._replace(feats="Dialect=Egy"))
    with pytest.raises(AnnotatorError, match="Case=U does not go with Dialect=Egy"):
        tagset.check(noun._replace(feats="Case=U|Dialect=Egy"))
    assert from_json(tagset.json).definition == tagset.definition


def test_renamed_columns_are_read_in_the_analyzers_tags(tmp_path):
    tagset = load(tmp_path, OURS)
    verb = tagset.read([Columns("كتب", "كَتَب", "VP", "", "Num=Sing")])
    assert (verb.origin, verb.upos, verb.main.feats) == (
        Origin.CORPUS,
        "VERB",
        "Number=Sing|Voice=Pass",
    )
    assert tagset.read([Columns("كبير", "كَبِير", "N")]).origin is Origin.WORD_CLASS


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("base = ", "not a tagset file"),
        ('base = "penn"', "'base' must be one of padt, ud, catib"),
        ("tag = 1", "no key 'tag'"),
        ('[tags]\nNOUN = "Case"', "'tags' must be a table"),
        ('[tags]\n"A B" = []', "without spaces"),
        ('[tags]\nNOUN = ["Animacy"]', r"gives NOUN Animacy, which \[features\] lacks"),
        ('[rename]\nNOON = "N"', "cannot give 'NOON'"),
        ('[never]\n"Case=Voc" = ["Number"]', "names Case=Voc"),
        ('remove = ["Animacy"]', "no feature Animacy"),
        ('relations = ["a"]', "lacks root"),
    ],
)
def test_a_faulty_file_is_refused_with_its_cause(tmp_path, text, fault):
    with pytest.raises(AnnotatorError, match=rf"ours\.toml.*{fault}"):
        load(tmp_path, text)


def test_a_missing_file_lists_the_built_in_names():
    with pytest.raises(AnnotatorError, match="no tagset 'penn'; choose padt, ud, catib"):
        load_tagset("penn")


def test_any_tagset_can_be_saved_as_a_file_that_defines_it(tmp_path):
    learned = [from_json(imported(tmp_path, text)[0].meta["tagset"]) for text in (UD, CAMEL)]
    for tagset in [*map(built_in, ("padt", "ud", "catib")), load(tmp_path, OURS), *learned]:
        again = load(tmp_path, as_file(tagset)).definition
        assert vars(again) == vars(tagset.definition) | {"name": "ours"}


def test_a_treebank_is_exported_in_a_files_tagset_with_its_own_genders_and_tree(tmp_path):
    load(tmp_path, OURS)
    text = exported(tmp_path, imported(tmp_path, UD), tagset=str(tmp_path / "ours.toml"))
    assert "المعلمة\tمُعَلِّم\tN\tNN\tCase=U|Gender=Fem|Num=Sing\t1\tnsubj" in text
