from annotator.morphology.lexicon import tables
from annotator.morphology.lexicon.added_words import with_added_words
from annotator.support.paths import resource


def test_every_change_names_an_entry_and_one_of_its_stems():
    table = resource("lexicon", "added_words.tsv").read_text(encoding="utf-8")
    built_in = tables.read_entries(tables.find_tables(tables.built_in_folder())["dictStems"])
    entries = with_added_words(list(built_in), table)
    ids = {entry.lemma_id for entry in entries}
    variants = {(e.lemma_id, f"{e.vocalized}={new}") for e in entries for new in e.variants}
    rows = [line.split("\t") for line in table.splitlines() if line and line[0] != "#"]
    assert len(rows) > 1000
    for name, kind, *rest in rows:
        name = rest[0] if kind == "plural of" else name
        assert name in ids or f"{name}_9" in ids
        if "=" in kind:
            changes = (change.replace(":=", "=").partition("=") for change in kind.split())
            ways = {f"{old}={one}" for old, _, new in changes for one in new.split(",")}
            assert {(name, way) for way in ways} <= variants
