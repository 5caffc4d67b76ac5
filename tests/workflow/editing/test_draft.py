import pytest

from annotator.corpus.export import ExportOptions
from annotator.corpus.readers import read_documents
from annotator.corpus.tagsets import load_tagset
from annotator.morphology.analysis import Origin
from annotator.morphology.matching import lemma_key
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.corrections import join_sentences, split_sentence
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.editing.comments import comments_of, set_comments
from annotator.workflow.editing.draft import Draft
from annotator.workflow.jobs import run
from annotator.workflow.tagsets import choose_tagset, columns_of_word, tagset_of
from annotator.workflow.transfer.exporting import export_corpus
from annotator.workflow.transfer.importing import import_job
from tests.corpus.treebanks import CAMEL, CATIB, UD, candidate, table
from tests.workflow.helpers import add, place


@pytest.fixture
def treebank(project, tmp_path):
    def add_treebank(source, confirmed=True):
        (tmp_path / "in.conllu").write_text(source, encoding="utf-8")
        run(import_job(project, read_documents(tmp_path / "in.conllu"), confirmed))

    return add_treebank


@pytest.fixture
def exported(project, tmp_path):
    def export(**options):
        export_corpus(project, tmp_path / "out", ExportOptions(**options))
        return (tmp_path / "out").read_text("utf-8")

    return export


def at(project, form):
    cursor = Cursor(project)
    cursor.move_to(place(project, form))
    return cursor


def draft_of(project, form, start=None):
    cursor = at(project, form)
    return cursor, Draft(project, cursor.word, start or cursor.to_store())


def test_vowels_follow_the_segments_and_features(project):
    add(project, "بسم زرنوف كتب")
    _, draft = draft_of(project, "بسم", candidate("بسم", "بَسَم", "VERB", "Voice=Act"))
    draft.set_forms(["ب", "اسم"])
    draft.set_features(1, {"Case": "Gen", "Definite": "Cons"})
    assert draft.analysis.vocalized == "بِسْمِ"

    _, draft = draft_of(project, "كتب", candidate("كتب", "كَتَب", "VERB", "Voice=Act"))
    draft.set_features(0, {"Voice": "Pass"})
    assert draft.finished().vocalized == "كُتِبَ"

    _, draft = draft_of(project, "زرنوف")
    draft.set_tag(0, "NOUN")
    draft.set_lemma(0, "زُرنُوف")
    draft.set_features(0, {"Case": "Gen", "Definite": "Ind", "Number": "Sing"})
    assert draft.analysis.vocalized == "زُرْنُوفٍ"


def test_typed_vowels_stay_until_the_grammar_gives_others(project):
    add(project, "كتاب")
    _, draft = draft_of(project, "كتاب", candidate("كتاب", "كِتَاب", "NOUN", "Case=Nom Definite=Ind"))
    draft.set_vowels("قَلَم")
    with pytest.raises(AnnotatorError, match="other letters"):
        draft.finished()
    draft.set_vowels("كِتابٌ")
    draft.set_gloss(0, "tome")
    assert draft.finished().vocalized == "كِتابٌ"
    draft.set_features(0, {"Case": "Gen"})
    assert draft.finished().vocalized == "كِتَابٍ"


def test_passing_through_a_tag_loses_no_feature(project, treebank):
    treebank(UD)
    _, draft = draft_of(project, "المعلمة")
    before = draft.columns(0)
    for tag in ("ADP", "VERB", "NOUN"):
        draft.set_tag(0, tag)
    assert draft.columns(0) == before


def test_a_typed_lemma_changes_only_it_and_its_id(project, treebank, exported):
    treebank(UD)
    cursor, draft = draft_of(project, "المعلمة")
    draft.set_lemma(0, "عَالِم")
    assert draft.misc(0) == ("Own=1", "")
    cursor.enter(draft.finished())
    assert exported() == UD.replace("مُعَلِّم\t", "عَالِم\t").replace("LId=مُعَلِّم_1|", "")


def test_typed_columns_outlast_a_change_of_ending(project, treebank, exported):
    treebank(UD)
    cursor, draft = draft_of(project, "درسها")
    draft.set_xpos(0, "NNS")
    draft.set_misc(0, "Note=a b")
    draft.set_features(0, {"Gender": "Fem"})
    cursor.enter(draft.finished())
    cursor = at(project, "درسها")
    endings = cursor.choices.readings[cursor.choices.selected].reading.analyses
    cursor.confirm(next(one for one in endings if one.ending[0] == "Nom"))
    (line,) = [line for line in exported().splitlines() if line.startswith("3\t")]
    assert line.split("\t")[4] == "NNS" and line.endswith("\tNote=a b|SpaceAfter=No")
    assert "Case=Nom" in line and "Gender=Fem" in line


@pytest.mark.parametrize(
    ("typed", "fault"),
    [("Note", "Key=Value"), ("SpaceAfter=No", "follows from"), ("A=1|A=2", "two values")],
)
def test_misc_is_checked(project, treebank, typed, fault):
    treebank(UD)
    with pytest.raises(AnnotatorError, match=fault):
        draft_of(project, "كتبت")[1].set_misc(0, typed)


def test_a_latin_word_is_tagged_without_counting_as_a_decided_word(project, exported):
    add(project, "في Nature")
    at(project, "في").confirm()
    cursor, draft = draft_of(project, "Nature")
    draft.set_tag(0, "PROPN")
    draft.set_other_features(0, "Foreign=Yes", listed=())
    cursor.enter(draft.finished())
    assert "2\tNature\tNature\tPROPN\t_\tForeign=Yes" in exported()
    assert project.documents()[0].decided == 1


def test_catib_is_edited_in_its_own_tags(project, treebank, exported):
    treebank(CATIB)
    assert [one.upos for one in columns_of_word(project.store, at(project, "عليه").word)] == [
        "PRT",
        "NOM",
    ]
    cursor, draft = draft_of(project, "للولد")
    draft.set_tag(1, "NOUN")
    with pytest.raises(AnnotatorError, match="no tag NOUN"):
        draft.finished()
    draft.set_tag(1, "PROP")
    cursor.enter(draft.finished())
    assert exported() == CATIB.replace("الولد\t_\tNOM", "الولد\t_\tPROP")


def test_dividing_a_word_anew_refreshes_the_list_of_its_tokens(project, treebank, exported):
    treebank(CAMEL)
    cursor, draft = draft_of(project, "درسه")
    draft.set_forms(["درسه"])
    cursor.enter(draft.finished())
    assert exported().startswith("# text = كتب درسه\n# treeTokens = كتب درسه\n")


@pytest.mark.parametrize("source", [UD, CATIB, CAMEL])
def test_confirming_each_proposal_changes_no_line(project, treebank, exported, source):
    treebank(source, confirmed=False)
    cursor = Cursor(project)
    for _ in range(project.documents()[0].words):
        cursor.confirm()
    assert exported() == source


@pytest.mark.parametrize(
    "line",
    ["1 كتب _ NOM _ _ 0 --- _ _", "1 كتب كِتاب NOUN NN Gender=Masc|Number=Plur 0 root _ _"],
)
def test_a_treebank_in_any_tagset_teaches_the_ranker(project, treebank, line):
    add(project, "كتب")
    assert at(project, "كتب").choices.analysis.upos == "VERB"
    treebank(table(f"{line}\n") * 6)
    while job := project.learning.next_job():
        run(job)
    first = at(project, "كتب").choices.analysis
    assert first.origin is Origin.LEXICON and lemma_key(first.lemma) == lemma_key("كِتاب")


def test_a_guess_keeps_within_a_stated_word_class(project, treebank, exported):
    treebank(table("1 كتب _ NOM _ _ 0 --- _ _\n2 الولد _ NOM _ _ 1 IDF _ _\n"))
    assert exported(tagset="ud") == ""
    first = exported(tagset="ud", guesses=True).splitlines()[3].split("\t")
    assert first[3] == "NOUN" and "Guess=Yes" in first[9]


def test_a_leads_tagset_holds_for_texts_and_adjusts_treebanks(project, treebank, tmp_path):
    treebank(UD)
    treebank(CATIB)
    add(project, "نص")
    assert [tagset_of(project.store, n).base for n in (1, 2, 3)] == ["ud", "catib", "ud"]
    text = 'base = "ud"\n[features]\nAnimacy = ["Hum"]\n[optional]\nNOUN = ["Animacy"]'
    (tmp_path / "ours.toml").write_text(text)
    choose_tagset(project.store, load_tagset(str(tmp_path / "ours.toml")))
    tagsets = [tagset_of(project.store, number) for number in (1, 2, 3)]
    assert ["Animacy" in tagset.features("NOUN") for tagset in tagsets] == [True, False, True]
    assert tagsets[0].clitics == "joined" and tagsets[0].has_xpos


def test_comments_are_edited_undone_and_exported(project, treebank, exported):
    treebank(UD)
    passage = project.passages(1)[0]
    assert comments_of(project.store, passage) == "# sent_id = u1\n# note = kept"
    with pytest.raises(AnnotatorError, match="written by the program"):
        set_comments(project, passage, "# text = other")
    set_comments(project, passage, "# sent_id = u1\nnote = changed\n\nnew")
    assert exported() == UD.replace("# note = kept", "# note = changed\n# new")
    project.undo()
    assert exported() == UD


def test_comments_and_columns_are_found_after_a_split_and_kept_by_a_join(project, treebank):
    treebank(UD)
    split_sentence(project, place(project, "درسها"))
    second = project.passages(1)[1]
    assert comments_of(project.store, second) == ""
    assert draft_of(project, "درسها")[1].misc(0) == ("LId=دَرْس_1", "SpaceAfter=No")
    set_comments(project, second, "# doubt = yes")
    join_sentences(project, place(project, "كتبت"))
    assert comments_of(project.store, project.passages(1)[0]).endswith("kept\n# doubt = yes")
