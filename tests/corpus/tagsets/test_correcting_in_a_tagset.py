import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotator.corpus.conllu.treebank import Treebank
from annotator.corpus.tagsets import from_json
from tests.corpus.treebanks import (
    CAMEL,
    CATIB,
    JOINED,
    RANGES,
    UD,
    assert_valid,
    candidate,
    exported,
    imported,
    table,
)


def tagset_of(folder, source):
    return from_json(imported(folder, source)[0].meta["tagset"])


def corrected(folder, source, place, *found):
    """The lines that differ once a candidate is picked for a word, with spaces for tabs."""
    (document,) = imported(folder, source)
    for token in document.sentences[0].tokens:
        token.decided = True
    document.sentences[0].tokens[place].analysis = candidate(*found)
    lines = exported(folder, [document]).splitlines()
    return [line.replace("\t", " ") for line in lines if line not in source.splitlines()]


@pytest.mark.parametrize(
    ("source", "base", "clitics", "lemmas"),
    [
        (RANGES, "padt", "ranges", True),
        (JOINED, "padt", "joined", True),
        (UD, "ud", "joined", True),
        (CATIB, "catib", "marked", False),
        (CAMEL, "catib", "marked", True),
    ],
)
def test_a_files_tagset_is_recognized_and_it_exports_as_it_came(
    tmp_path, source, base, clitics, lemmas
):
    tagset = tagset_of(tmp_path, source)
    assert (tagset.base, tagset.clitics, tagset.has_lemmas) == (base, clitics, lemmas)
    assert tagset.several_roots == (base == "catib")
    assert exported(tmp_path, imported(tmp_path, source)) == source
    assert exported(tmp_path, imported(tmp_path, source), tagset=base) == source


def test_unknown_tags_and_features_are_taken_from_the_file(tmp_path):
    source = UD.replace("PROPN", "LATIN").replace("Case=Nom", "Animacy=Hum|Case=Nom")
    tagset = tagset_of(tmp_path, source)
    assert "LATIN" in tagset.tags and "Animacy" in tagset.features("NOUN")
    (line,) = corrected(tmp_path, source, 1, "المعلمة", "مُعَلِّمَة", "NOUN", "Case=Gen")
    assert " Animacy=Hum|Case=Gen|" in line


def test_a_wholly_unknown_tagset_is_matched_to_the_analyzers(tmp_path):
    rows = "يكتبون v\nالمدرسة n\nاستخرجوا v\nالطاولة n\nكتب v\nلم p\n. x".splitlines()
    lines = (f"{n} {row.replace(' ', ' _ ')} _ _ _ _ _ _" for n, row in enumerate(rows, 1))
    source = table("\n".join(lines) + "\n")
    assert corrected(tmp_path, source, 4, "كتب", "كِتَاب", "NOUN") == ["5 كتب _ n _ _ _ _ _ _"]
    assert tagset_of(tmp_path, source).name == "unknown"


def test_marked_clitics_are_shown_as_written_words(tmp_path):
    (document,) = imported(tmp_path, CATIB.replace("بعد", "بعد(*)"))
    assert document.text == "وكتب للولد عليه بعد"


def test_a_new_lemma_keeps_the_gender_and_refreshes_its_id(tmp_path):
    (line,) = corrected(tmp_path, UD, 1, "المعلمة", "مُعَلِّمَة", "NOUN", "Case=Nom")
    _, _, lemma, *tags, misc = line.split()
    assert tags == ["NOUN", "NN", "Case=Nom|Definite=Def|Gender=Fem|Number=Sing", "1", "nsubj", "_"]
    assert lemma.endswith("ة") and misc.endswith("|Own=1") and "ة_" in misc


def test_another_voice_changes_nothing_else(tmp_path):
    feats = "Gender=Fem Person=3 Voice=Pass"
    expected = next(line for line in UD.splitlines() if line[0] == "1").replace("=Act", "=Pass")
    assert corrected(tmp_path, UD, 0, "كتبت", "كَتَب", "VERB", feats) == [" ".join(expected.split())]


def test_another_part_of_speech_refreshes_the_xpos_and_the_pronoun(tmp_path):
    verb, pronoun = corrected(tmp_path, UD, 2, "درسها", "دَرَس", "VERB", "Voice=Act", 2)
    assert verb.startswith("3 درس دَرَس VERB VBC Aspect=Perf|Gender=Masc|Number=Sing|Person=3|Tense=")
    assert pronoun == "4 ها هُوَ PRON PRP Case=Acc|Gender=Fem|Number=Sing|Person=3 3 nmod _ _"
    assert "Vform" not in verb and "Gloss" not in verb


def test_a_relation_that_the_new_tag_cannot_have_is_given_up(tmp_path):
    source = UD.replace("في\tفِي", "علي\tعَلَى").replace("في Nature", "علي Nature")
    (line,) = corrected(tmp_path, source, 3, "علي", "عَلِيّ", "ADJ")
    assert line.split()[3] == "ADJ" and line.split()[6:8] == ["6", "dep"]
    assert_valid(tmp_path / "out", level=3)


def test_a_positional_xpos_follows_the_features(tmp_path):
    source = table("1 الولد وَلَد NOUN N------S1D Case=Nom|Definite=Def|Number=Sing 0 root _ _\n")
    (line,) = corrected(tmp_path, source, 0, "الولد", "وَلَد", "NOUN", "Case=Gen")
    assert line.split()[4] == "N------S2D"


def test_catib_gets_only_its_own_tags(tmp_path):
    assert corrected(tmp_path, CATIB, 0, "وكتب", "كِتَاب", "NOUN", "", 2) == [
        "2 كتب _ NOM _ _ 0 --- _ _"
    ]
    assert corrected(tmp_path, CATIB, 1, "للولد", "وَلَد", "NOUN", "", 2) == []


def test_a_new_catib_preposition_governs_its_noun(tmp_path):
    assert corrected(tmp_path, CATIB, 3, "بعد", "عَدّ", "NOUN", "", 2) == [
        "7 ب+ _ PRT _ _ 2 MOD _ _",
        "8 عد _ NOM _ _ 7 OBJ _ _",
    ]


def test_camel_features_change_one_by_one(tmp_path):
    lines = [line.replace("\t", " ") for line in CAMEL.splitlines()]
    passive = lines[2].replace("VRB", "VRB-PASS").replace("vox=a", "vox=p")
    assert corrected(tmp_path, CAMEL, 0, "كتب", "كَتَب", "VERB", "Voice=Pass") == [passive]
    nominative = lines[3].replace("cas=a", "cas=n")
    assert corrected(tmp_path, CAMEL, 1, "درسه", "دَرس", "NOUN", "Case=Nom", 2) == [nominative]
    (noun,) = corrected(tmp_path, CAMEL, 0, "كتب", "كِتَاب", "NOUN", "Case=Nom Definite=Ind")
    assert noun.startswith("1 كتب كتاب NOM _ ud=NOUN|pos=noun|")
    assert "per=na|asp=na|vox=na|mod=na|gen=m|num=p|stt=i|cas=n|rat=u" in noun


def test_camel_features_beside_uds_tags(tmp_path):
    source = CAMEL.replace("VRB", "VERB").replace("+ه\tNOM", "+ه\tPRON").replace("NOM", "NOUN")
    (line,) = corrected(tmp_path, source, 1, "درسه", "دَرس", "NOUN", "Case=Nom", 2)
    assert line == source.splitlines()[3].replace("\t", " ").replace("cas=a", "cas=n")


def test_between_catib_and_ud_only_what_is_known_is_exported(tmp_path):
    as_catib = exported(tmp_path, imported(tmp_path, RANGES), tagset="catib", guesses=True)
    assert table("1 و+ و+ PRT _ _ _ _ _ _\n2 كتب كتب VRB _ _ _ _ _ _").strip() in as_catib
    assert exported(tmp_path, imported(tmp_path, CAMEL), tagset="ud") == ""


NAMES = st.sampled_from(["_", "NOUN", "NOM", "X", "a b", "A=B", "+", "Case", "cas", "N|V", '"'])
FEATS = st.sampled_from(["_", "Case=Nom", "cas=z", "cas=g", "=", "a=b=c", "A=1,2|A=3", "a b=c"])
FORMS = st.sampled_from(["كتب", "و+", "+ه", "+", "_", "12", "ب+"])
ROWS = st.lists(st.tuples(FORMS, FORMS, NAMES, NAMES, FEATS, NAMES), min_size=1, max_size=5)


@settings(max_examples=60)
@given(ROWS)
def test_any_tags_are_taken_in_and_exported_as_they_came(tmp_path_factory, rows):
    folder = tmp_path_factory.getbasetemp()
    lines = (
        "\t".join([str(number), *columns, "0", relation, "_", "_"])
        for number, (*columns, relation) in enumerate(rows * 2, 1)
    )
    source = "\n".join(lines) + "\n\n"
    (document,) = imported(folder, source)
    treebank = Treebank(document)
    for token in document.sentences[0].tokens:
        token.analysis, token.decided = treebank.stated(treebank.word(token)), True
    assert exported(folder, [document], unchecked=True) == source
