"""The vocabulary as an Anki deck."""

import html
import itertools
import json
import sqlite3
import time
import zipfile
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

from annotator.store.learner import Entry, Status
from annotator.support.atomic import replacing
from annotator.workflow.project import Project
from annotator.workflow.reader.dictionaries.forms import inflector, principal_parts
from annotator.workflow.reader.export.format import LearnerFormat, LearnerOptions, Unit
from annotator.workflow.reader.export.webpage import arabic_font_file, escaped
from annotator.workflow.reader.vocabulary.listing import headline, to_export

# Anki updates a note that has the same id and note type, so none of these may ever change.
_MODEL_ID, _DECK_ID, _NAMESPACE = 1_693_417_205, 1_693_417_206, "arabic-annotator"
_FIELDS = ("Word", "Transliteration", "Meaning", "Part of speech", "Root", "Sentence", "Document")

_FONT = "_annotator-amiri.ttf"  # Anki keeps a file with an underscore though no note names it
# Anki takes a note type's cards and style from a deck only if they are newer than its own, which
# the learner may have edited. So this time is raised when they change, and only then.
_DESIGNED_AT = int(datetime(2026, 12, 20, tzinfo=UTC).timestamp())

_FRONT = """<div class="word" dir="rtl" lang="ar">{{Word}}</div>
<div class="sentence" dir="rtl" lang="ar">{{Sentence}}</div>"""
_BACK = """{{FrontSide}}<hr id="answer">
<div class="meaning">{{Meaning}}</div>
<div class="note"><i>{{Transliteration}}</i>{{#Root}} · root <bdi>{{Root}}</bdi>{{/Root}}</div>
<div class="note">{{Part of speech}}</div>
<div class="note" dir="auto">{{Document}}</div>"""
_STYLE = """@font-face { font-family: "Annotator Amiri"; src: url("_annotator-amiri.ttf"); }
.card { font-family: sans-serif; font-size: 20px; text-align: center; }
.word, .sentence, bdi { font-family: "Annotator Amiri", Amiri, serif; line-height: 1.9; }
.note bdi { font-size: 24px; }
.word { font-size: 56px; }
.sentence { font-size: 26px; }
.sentence em { font-style: normal; color: #12968e; text-decoration: underline; }
.meaning { font-size: 26px; }
.note { margin-top: .6em; font-size: 16px; opacity: .7; }"""


def _forms(entry: Entry) -> str:
    """What follows the part of speech: another field would make this another note type."""
    found = principal_parts(entry)
    kind = {"Masc": ", masculine", "Fem": ", feminine"}.get(found.gender, "")
    kind += f", form {found.verb_form}" * bool(found.verb_form)
    parts = (
        f'{name} <bdi dir="rtl" lang="ar">{html.escape("، ".join(forms))}</bdi>'
        for name, forms in found.parts.items()
    )
    return kind + "<br>" * bool(found.parts) + " · ".join(parts)


def _fields(entry: Entry) -> list[str]:
    text = entry.sentence
    sentence = text and (
        f"{escaped(text[: entry.start])}<em>{escaped(text[entry.start : entry.end])}</em>"
        f"{escaped(text[entry.end :])}"
    )
    word, said, meaning, kind, root = (html.escape(" ".join(f.split())) for f in headline(entry))
    fields = (word, said, meaning, kind + _forms(entry), root, sentence, escaped(entry.source))
    # Anki finds its sound tags and MathJax in a field's HTML, and does not see them in entities.
    return [field.replace("[", "&#91;").replace("\\", "&#92;") for field in fields]


def write(project: Project, path: Path, options: LearnerOptions) -> int:
    """A known word's card starts suspended, and a whole level or list of them gets no cards.

    A note has the time of its word's last change, so Anki leaves it alone until the next one.
    """
    import genanki

    entries = to_export(project, options.words)
    if options.words is None:
        entries = [e for e in entries if not (e.assumed and e.status is Status.KNOWN)] or entries
    inflector(options.progress)
    model = genanki.Model(
        _MODEL_ID,
        "Arabic word in context",
        fields=[{"name": name, "rtl": name in ("Word", "Root", "Sentence")} for name in _FIELDS],
        templates=[{"name": "Recognition", "qfmt": _FRONT, "afmt": _BACK}],
        css=_STYLE,
    )
    deck = genanki.Deck(_DECK_ID, "Arabic reading")
    times = {}
    for due, entry in enumerate(entries):
        options.progress(due / len(entries), "Exporting")
        guid = genanki.guid_for(_NAMESPACE, entry.key)
        note = genanki.Note(model, _fields(entry), tags=[entry.status.value], guid=guid, due=due)
        for card in note.cards:
            card.suspend = entry.status is Status.KNOWN
        deck.add_note(note)
        times[guid] = int(max(entry.added_at, entry.changed_at))
    # genanki's own write_to_file leaves a copy of the collection in the temporary folder.
    with closing(sqlite3.connect(":memory:")) as collection:
        ids = itertools.count(int(time.time() * 1000))
        genanki.Package(deck).write_to_db(collection.cursor(), _DESIGNED_AT, ids)
        collection.create_function("changed_at", 1, times.get)
        collection.execute("UPDATE notes SET mod = changed_at(guid)")
        collection.commit()
        with (
            replacing(path) as scratch,
            zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as file,
        ):
            file.writestr("collection.anki2", collection.serialize())
            file.writestr("media", json.dumps({"0": _FONT}))
            file.writestr("0", arabic_font_file())
    return len(entries)


FORMAT = LearnerFormat("apkg", ".apkg", "Anki deck", Unit.WORD, ("words",), write)
