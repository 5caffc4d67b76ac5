"""Corrections in a treebank's own tagset, and the gender that `--tagset ud` gives nouns.

A treebank is imported as confirmed, and 300 of its words are corrected at random: half by picking
another candidate, the others in the editor (a lemma, a tag or a feature). The export is then
compared with the file, line by line.
"""

import io
import json
import random
import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from udtools import Validator

from annotator.corpus.conllu.parse import parse
from annotator.corpus.conllu.rows import (
    COLUMNS,
    DEPREL,
    FEATS,
    FORM,
    HEAD,
    ID,
    LEMMA,
    MISC,
    UPOS,
    XPOS,
    Block,
    Row,
)
from annotator.corpus.conllu.words import TreebankWord, words_of
from annotator.corpus.export import ExportOptions
from annotator.corpus.readers import read_documents
from annotator.morphology.analysis import Analysis, main_index, parse_features
from annotator.store.records import Place
from annotator.support.errors import AnnotatorError
from annotator.text.letters import is_arabic_word
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.editing.draft import Draft
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.transfer.exporting import export_corpus
from annotator.workflow.transfer.importing import import_job
from benchmarks.common import annotator, corpus

CORRECTIONS = 300
_LEMMAS = ("كِتَاب", "دَرس", "عَمَل")
_PICKED = {"LEMMA", "UPOS", "XPOS", "FEATS", "LId", "Gloss"}
_CONCERNS = {
    "ending": {"Case", "Definite", "Mood"},
    "reading": _PICKED,
    "lemma": {"LEMMA", "LId", "Gender", "XPOS"},
    "tag": {"UPOS", "XPOS", "FEATS", "LId"},
}
"""The columns, features and MISC keys that each kind of correction may change."""


def _edit(cursor: Cursor, kind: str, chance: random.Random) -> tuple[Analysis, set[str]]:
    draft = Draft(cursor.project, cursor.word, cursor.to_store())
    place, tagset = main_index(draft.analysis.segments), draft.tagset
    columns = draft.columns(place)
    if kind == "lemma":
        draft.set_lemma(place, chance.choice(_LEMMAS))
    elif kind == "tag":
        in_use = {"NOUN", "PROPN", "ADJ", "VERB", "ADV", "ADP", "NOM", "PROP", "VRB", "PRT"}
        draft.set_tag(
            place, chance.choice(sorted(in_use.intersection(tagset.tags) - {columns.upos}))
        )
    else:
        name = chance.choice([n for n in ("Case", "Gender", "Number") if n in columns.features])
        values = [value for value in tagset.values(name) if value != columns.features[name]]
        draft.set_features(place, {name: chance.choice(values)})
        return draft.finished(), {name}
    return draft.finished(), _CONCERNS[kind]


def _correct(cursor: Cursor, chance: random.Random) -> set[str]:
    """Correct the cursor's word somehow, and say what that concerns. IndexError if it cannot be."""
    kind = chance.choice(["ending", "reading", "reading", "lemma", "tag", "feature"])
    choices, stated = cursor.choices, cursor.to_store()
    if kind in ("ending", "reading"):
        rows = enumerate(choices.readings)
        picks = [
            one
            for row, ranked in rows
            if (row == choices.selected) == (kind == "ending")
            for one in ranked.reading.analyses
        ]
        picked = chance.choice([p for p in picks if cursor.to_store(p).columns != stated.columns])
        cursor.confirm(picked)
        return _CONCERNS[kind] | ({"clitics"} if kind == "reading" else set())
    analysis, concerns = _edit(cursor, kind, chance)
    if analysis.columns == stated.columns:
        raise IndexError
    cursor.enter(analysis)
    return concerns


def _items(row: Row) -> Iterator[tuple[str, ...]]:
    yield from (("tag", row[UPOS]), ("xpos", row[XPOS]), ("lemmas", str(row[LEMMA] != "_")))
    yield from (("feature", item) for item in row[FEATS].split("|"))
    yield from (("misc", item.partition("=")[0]) for item in row[MISC].split("|"))
    yield from (("relation", row[DEPREL]), ("range", str("-" in row[ID])))


def _changes(old: Row, new: Row) -> set[str]:
    """The columns that differ; of FEATS and MISC, also the names."""
    changed = {COLUMNS[n] for n in (FORM, LEMMA, UPOS, XPOS) if old[n] != new[n]}
    for column in (FEATS, MISC):
        was, now = parse_features(old[column]), parse_features(new[column])
        changed |= {name for name in {*was, *now} if was.get(name) != now.get(name)}
    return changed


def _unconcerned(old: TreebankWord, new: TreebankWord, concerns: set[str], names: set[str]) -> bool:
    if [row[FORM] for row in old.parts] != [row[FORM] for row in new.parts]:
        return "clitics" not in concerns
    allowed = concerns | (names if "FEATS" in concerns else set())
    changed = [c for pair in zip(old.parts, new.parts, strict=True) if (c := _changes(*pair))]
    return any(c - allowed for c in changed) or (len(changed) > 1 and "clitics" not in concerns)


def _words(blocks: list[Block], marked: bool) -> list[TreebankWord]:
    return [word for block in blocks for word in words_of(block, 0, marked)]


def _errors(path: Path) -> Counter[str]:
    output = io.StringIO()
    Validator(lang="ar", level=5, output=output).validate_files([str(path)])
    found = re.findall(r"Sent (\S+?)\]?[ :].*?\[L\d (?!WARNING)\w+ ([\w-]+)\]", output.getvalue())
    return Counter(map(" ".join, found))


def corrections(name: str, folder: Path, seed: int = 0) -> dict[str, object]:
    source, target, chance = corpus(name), folder / name, random.Random(seed)
    documents = read_documents(source)
    with Project.open(folder / f"{name}-{seed}.arproj", create=True, journal=False) as project:
        ids = run(import_job(project, documents, confirmed=True)).ids
        places = [
            (Place(number, token.start), is_arabic_word(document.form(token)))
            for number, document in zip(ids, documents, strict=True)
            for sentence in document.sentences
            for token in sentence.tokens
        ]
        cursor, done = Cursor(project), {}
        while len(done) < CORRECTIONS:
            index = chance.randrange(len(places))
            if places[index][1] and index not in done:
                cursor.move_to(places[index][0])
                with suppress(IndexError, AnnotatorError):
                    done[index] = _correct(cursor, chance)
        export_corpus(project, target, ExportOptions())
    before, after = (list(parse(path.read_text("utf-8"), name)) for path in (source, target))
    known = {item for block in before for row in block.rows for item in _items(row)}
    written = {item for block in after for row in block.rows for item in _items(row)}
    names = {item[1].partition("=")[0] for item in known if item[0] == "feature"}
    marked = documents[0].meta["clitics"] == "marked"
    pairs = list(zip(_words(before, marked), _words(after, marked), strict=True))
    unrelated = [
        old.form
        for index, (old, new) in enumerate(pairs)
        if _unconcerned(old, new, done.get(index, set()), names)
    ]

    def shape(block: Block) -> list[str]:
        return [row[FORM] for row in block.rows]

    arcs = [
        (old[HEAD], old[DEPREL]) != (new[HEAD], new[DEPREL])
        for one, other in zip(before, after, strict=True)
        if shape(one) == shape(other)
        for old, new in zip(one.rows, other.rows, strict=True)
    ]
    result: dict[str, object] = {
        "words changed": sum(
            [r[FORM:HEAD] for r in a.parts] != [r[FORM:HEAD] for r in b.parts] for a, b in pairs
        ),
        "foreign tags, features or keys": sorted(written - known),
        "words with an unrelated change": unrelated,
        "relations given up, where no word was divided anew": sum(arcs),
    }
    if not marked:
        errors = _errors(source)
        result |= {"udvalidate errors before": errors.total()}
        result |= {"new udvalidate errors": sorted(_errors(target) - errors)}
    return result


def gender(folder: Path) -> dict[str, float]:
    """Of PUD's singular nouns, as `analyze` gives it from the words alone."""
    gold = _words(list(parse(corpus("pud.conllu").read_text("utf-8"), "pud")), False)
    output = folder / "ud.conllu"
    annotator(
        "analyze", corpus("pud.conllu"), "--format", "conllu", "--tagset", "ud", output=output
    )
    guessed = _words(list(parse(output.read_text("utf-8"), "output")), False)
    counts: Counter[str] = Counter()
    for wanted, got in zip(gold, guessed, strict=True):
        main, other = (w.segments[main_index(w.segments)] for w in (wanted, got))
        features = main.features
        if main.upos == "NOUN" and features.get("Number") == "Sing" and "Gender" in features:
            right = features["Gender"] == other.features.get("Gender")
            counts.update({"nouns": 1, "right": right, "tagged": other.upos == "NOUN"})
            counts["right if tagged"] += right and other.upos == "NOUN"
    return {
        "singular nouns": counts["nouns"],
        "gender right": round(100 * counts["right"] / counts["nouns"], 2),
        "where the first choice is a noun": round(
            100 * counts["right if tagged"] / counts["tagged"], 2
        ),
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name in ("pud.conllu", "poetry-catib-dev.conllu"):
            print(name, json.dumps(corrections(name, Path(folder)), ensure_ascii=False, indent=1))
        print("gender", json.dumps(gender(Path(folder)), indent=1))


if __name__ == "__main__":
    main()
