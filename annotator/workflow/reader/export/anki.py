"""The vocabulary as an Anki deck."""

import html
import itertools
import sqlite3
import time
import zipfile
from contextlib import closing
from pathlib import Path

from annotator.store.learner import Entry, Status
from annotator.support.atomic import replacing
from annotator.workflow.project import Project
from annotator.workflow.reader.export.format import LearnerFormat, LearnerOptions, Unit
from annotator.workflow.reader.export.webpage import escaped
from annotator.workflow.reader.vocabulary.listing import headline, to_export

# Anki updates a note that has the same id and note type, so none of these may ever change.
_MODEL_ID, _DECK_ID, _NAMESPACE = 1_693_417_205, 1_693_417_206, "arabic-annotator"
_FIELDS = ("Word", "Transliteration", "Meaning", "Part of speech", "Root", "Sentence", "Document")

_FRONT = """<div class="word" dir="rtl" lang="ar">{{Word}}</div>
<div class="sentence" dir="rtl" lang="ar">{{Sentence}}</div>"""
_BACK = """{{FrontSide}}<hr id="answer">
<div class="meaning">{{Meaning}}</div>
<div class="note"><i>{{Transliteration}}</i> · {{Part of speech}}
{{#Root}} · root <bdi>{{Root}}</bdi>{{/Root}}</div>
<div class="note" dir="auto">{{Document}}</div>"""
_STYLE = """.card { font-family: sans-serif; font-size: 20px; text-align: center; }
.word, .sentence { font-family: Amiri, "Noto Naskh Arabic", "Geeza Pro", serif; line-height: 1.9; }
.word { font-size: 56px; }
.sentence { font-size: 26px; }
.sentence em { font-style: normal; color: #12968e; text-decoration: underline; }
.meaning { font-size: 26px; }
.note { margin-top: .6em; font-size: 16px; opacity: .7; }"""


def _fields(entry: Entry) -> list[str]:
    text = entry.sentence
    sentence = text and (
        f"{escaped(text[: entry.start])}<em>{escaped(text[entry.start : entry.end])}</em>"
        f"{escaped(text[entry.end :])}"
    )
    plain = [html.escape(" ".join(field.split())) for field in headline(entry)]
    # Anki finds its sound tags and MathJax in a field's HTML, and does not see them in entities.
    fields = (*plain, sentence, escaped(entry.source))
    return [field.replace("[", "&#91;").replace("\\", "&#92;") for field in fields]


def write(project: Project, path: Path, options: LearnerOptions) -> int:
    """A known word's card starts suspended."""
    import genanki

    entries = to_export(project, options.words)
    model = genanki.Model(
        _MODEL_ID,
        "Arabic word in context",
        fields=[{"name": name, "rtl": name in ("Word", "Root", "Sentence")} for name in _FIELDS],
        templates=[{"name": "Recognition", "qfmt": _FRONT, "afmt": _BACK}],
        css=_STYLE,
    )
    deck = genanki.Deck(_DECK_ID, "Arabic reading")
    for due, entry in enumerate(entries):
        guid = genanki.guid_for(_NAMESPACE, entry.key)
        note = genanki.Note(model, _fields(entry), tags=[entry.status.value], guid=guid, due=due)
        for card in note.cards:
            card.suspend = entry.status is Status.KNOWN
        deck.add_note(note)
    # genanki's own write_to_file leaves a copy of the collection in the temporary folder.
    with closing(sqlite3.connect(":memory:")) as collection:
        now = time.time()
        ids = itertools.count(int(now * 1000))
        genanki.Package(deck).write_to_db(collection.cursor(), now, ids)
        collection.commit()
        with (
            replacing(path) as scratch,
            zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as file,
        ):
            file.writestr("collection.anki2", collection.serialize())
            file.writestr("media", "{}")
    return len(entries)


FORMAT = LearnerFormat("apkg", ".apkg", "Anki deck", Unit.WORD, ("words",), write)
