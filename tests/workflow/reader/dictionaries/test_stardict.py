import gzip
import shutil
import struct

import pytest

from annotator.support.errors import AnnotatorError
from annotator.workflow.reader.dictionaries import stardict
from annotator.workflow.reader.dictionaries.added import AddedDictionaries, add_dictionaries
from annotator.workflow.reader.dictionaries.markup import plain_text
from tests.workflow.reader.helpers import write_stardict

pytestmark = pytest.mark.usefixtures("home")

ARTICLES = {"كِتَاب": "<i>noun</i><ol><li>book</li><li>letter</li></ol>", "أمر": "order", "امر": "x"}


def texts(*spellings):
    return [article.text for article in AddedDictionaries().articles(*spellings)]


@pytest.mark.parametrize("packing", ["ifo", "folder", "zip", "gztar", "bztar"])
def test_a_dictionary_is_added_however_it_is_packed(tmp_path, packing):
    path = write_stardict(tmp_path / "source", ARTICLES, synonyms={"كُتُب": 0})
    if packing == "folder":
        path = path.parent
    elif packing != "ifo":
        path = type(path)(shutil.make_archive(tmp_path / "packed", packing, tmp_path, "source"))
    assert add_dictionaries(path) == ["Mine"]
    shutil.rmtree(tmp_path / "source")
    assert texts("كتاب") == texts("غائب", "كتب") == ["noun\n1. book\n2. letter"]
    assert texts("أَمْر") == ["order"] and texts("غائب") == []


def test_adding_again_replaces_and_removing_removes(tmp_path):
    add_dictionaries(write_stardict(tmp_path, ARTICLES))
    add_dictionaries(write_stardict(tmp_path, {"School": "مدرسة"}))
    added = AddedDictionaries()
    assert [each[1:] for each in added.listed] == [("Mine", 1)] and texts("school") == ["مدرسة"]
    added.remove(added.listed[0])
    assert not added.listed and texts("school") == []


@pytest.mark.parametrize(
    ("types", "article"),
    [
        ("tm", b"bayt\0a <house>"),
        ("Wtx", struct.pack(">I", 2) + b"\0\1bayt\0<k>k</k>a &lt;house&gt;"),
        ("", b"tbayt\0P" + struct.pack(">I", 3) + b"\0\1\2rimg:a.png\0ma <house>\0"),
    ],
)
def test_fields_of_every_layout(tmp_path, types, article):
    add_dictionaries(write_stardict(tmp_path, {"بيت": article}, types=types, bits=64))
    assert texts("بيت") == ["bayt\na <house>"]


def test_markup_leaves_only_its_text():
    markup = '<script>x()</script><style>p{}</style><img src="a"><a href="b">1 &lt; 2</a>\u202e<![x'
    assert plain_text(markup) == "1 < 2 <![x"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("mine.idx", None, "lacks its file mine.idx"),
        ("mine.idx", b"word\0\0", "damaged"),
        ("mine.idx", b"", "has no words"),
        ("mine.dict.dz", gzip.compress(b"short"), "damaged"),
        ("mine.dict.dz", b"not gzip", "damaged"),
        ("mine.dict.dz", gzip.compress(bytes(5000)), "larger than"),
        ("mine.ifo", b"something else", "not a StarDict"),
        ("mine.ifo", None, "Cannot read"),
    ],
    ids=lambda value: "bytes" if isinstance(value, bytes) else None,
)
def test_a_faulty_dictionary_is_refused_with_its_cause(tmp_path, monkeypatch, name, content, cause):
    monkeypatch.setattr(stardict, "LARGEST_PART", 4000)
    add_dictionaries(path := write_stardict(tmp_path, ARTICLES))
    (tmp_path / name).unlink()
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(AnnotatorError, match=cause):
        add_dictionaries(path)
    assert texts("أمر") == ["order"]
