"""Folders of Buckwalter-format tables, and the compiled cache."""

import pytest

from annotator.morphology.analyzers import open_analyzer
from annotator.support.errors import AnnotatorError

# In the manner of BAMA 2 and SAMA: case and mood vowels are suffixes, and stems are tagged.
TABLES = {
    "dictPrefixes": (
        "\t\tPref-0\t\n"
        "w\twa\tPref-Wa\tand <pos>wa/CONJ+</pos>\n"
        "Al\tAl\tNPref-Al\tthe <pos>Al/DET+</pos>\n"
        "y\tya\tIVPref-hw-ya\the/it <pos>ya/IV3MS+</pos>\n"
    ),
    "dictStems": (
        ";--- qlm\n;; qalam_1\nqlm\tqalam\tNdu\tpen;pencil <pos>qalam/NOUN</pos>\n"
        ">qlAm\t>aqolAm\tN\tpens <pos>>aqolAm/NOUN</pos>\n"
        ";--- jls\n;; jalas-i_1\njls\tjalas\tPV\tsit <pos>jalas/PV</pos>\n"
        "jls\tjolis\tIV\tsit <pos>jolis/IV</pos>\n"
    ),
    "dictSuffixes": (
        "\t\tSuff-0\t\n"
        "\tu\tNSuff-u\t[def.nom.] <pos>+u/CASE_DEF_NOM</pos>\n"
        "\tK\tNSuff-K\t[indef.gen.] <pos>+K/CASE_INDEF_GEN</pos>\n"
        "A\tAF\tNSuff-AF\t[acc.indef.] <pos>+AF/CASE_INDEF_ACC</pos>\n"
        "h\tuhu\tNSuff-uh\t[def.nom.] + his <pos>+u/CASE_DEF_NOM+hu/POSS_PRON_3MS</pos>\n"
        "h\tihi\tNSuff-uh\t[def.gen.] + his <pos>+i/CASE_DEF_GEN+hi/POSS_PRON_3MS</pos>\n"
        "\ta\tPVSuff-a\the/it <pos>+a/PVSUFF_SUBJ:3MS</pos>\n"
        "\tu\tIVSuff-u\t[ind.] <pos>+u/IVSUFF_MOOD:I</pos>\n"
    ),
    "tableAB": "Pref-0 Ndu\nPref-0 N\nPref-Wa Ndu\nNPref-Al Ndu\nPref-0 PV\nIVPref-hw-ya IV\n",
    "tableAC": (
        "Pref-0 Suff-0\nPref-0 NSuff-u\nPref-0 NSuff-K\nPref-0 NSuff-AF\nPref-0 NSuff-uh\n"
        "Pref-Wa NSuff-u\nNPref-Al NSuff-u\nPref-0 PVSuff-a\nIVPref-hw-ya IVSuff-u\n"
    ),
    "tableBC": (
        "Ndu Suff-0\nNdu NSuff-u\nNdu NSuff-K\nNdu NSuff-AF\nNdu NSuff-uh\nN NSuff-u\n"
        "PV PVSuff-a\nIV IVSuff-u\n"
    ),
}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ANNOTATOR_CACHE", str(tmp_path / "cache"))
    (tmp_path / "tables").mkdir()
    for name, text in TABLES.items():
        (tmp_path / "tables" / name).write_bytes(text.replace("\n", "\r\n").encode())
    return tmp_path / "tables"


def forms(analyzer, word):
    return [[a.vocalized for a in reading.analyses] for reading in analyzer.readings(word)]


def test_case_endings_in_the_suffix_table_are_not_doubled(folder):
    analyzer = open_analyzer(folder)
    assert forms(analyzer, "قلم") == [["قَلَمٌ", "قَلَمٍ", "قَلَمُ", "قَلَمَ", "قَلَمِ"]]
    assert forms(analyzer, "قلما") == [["قَلَمًا"]]
    assert forms(analyzer, "قلمه") == [["قَلَمُهُ", "قَلَمَهُ", "قَلَمِهِ"]]
    assert forms(analyzer, "يجلس") == [["يَجْلِسُ", "يَجْلِسَ", "يَجْلِسْ"]]
    assert analyzer.readings("أقلام")[0].analysis(0).main.features["Number"] == "Plur"
    assert forms(analyzer, "كتاب") == []


def test_a_damaged_cache_is_made_again(folder, tmp_path):
    expected = forms(open_analyzer(folder), "القلم")
    (cache,) = (tmp_path / "cache").iterdir()
    whole = cache.read_bytes()
    for damaged in (b"", whole[:200], whole.replace(b"qalam", b"qolom")):
        cache.write_bytes(damaged)
        assert forms(open_analyzer(folder), "القلم") == expected
        assert cache.read_bytes() == whole


def test_a_cache_that_cannot_be_written_is_no_obstacle(folder, tmp_path):
    (tmp_path / "cache").write_text("a file where the folder should be")
    assert forms(open_analyzer(folder), "جلس")[0] == ["جَلَسَ"]


def test_edited_tables_are_compiled_again(folder):
    assert not forms(open_analyzer(folder), "جبل")
    with (folder / "dictStems").open("a") as stems:
        stems.write(";; jabal_1\njbl\tjabal\tNdu\tmountain\n")
    assert forms(open_analyzer(folder), "جبل")[0][0] == "جَبَلٌ"


def test_an_unknown_prefix_is_an_error(folder):
    with (folder / "dictPrefixes").open("a") as prefixes:
        prefixes.write("H\tHa\tPref-Wa\twill <pos>Ha/FUT+</pos>\n")
    with pytest.raises(AnnotatorError, match=r"prefix Ha .* clitics\.toml lacks"):
        open_analyzer(folder)


def test_bad_tables_are_named(folder):
    (folder / "dictStems").write_text(";; x_1\nqlm qalam N pen\n")
    with pytest.raises(AnnotatorError, match="dictStems, line 2"):
        open_analyzer(folder)
    (folder / "tableBC").unlink()
    with pytest.raises(AnnotatorError, match="lacks the Buckwalter tables tableBC"):
        open_analyzer(folder)
    with pytest.raises(AnnotatorError, match="does not exist"):
        open_analyzer(folder / "nothing")
