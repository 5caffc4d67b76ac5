"""Flags and notes. Each annotator has their own on a word."""

from annotator.store import queries, schema
from annotator.store.edits import TICK
from annotator.store.records import Note, Place, Word
from annotator.workflow.project import Project


def own_note(project: Project, word: Word) -> Note:
    blank = Note(project.annotator, False, "", 0.0)
    return next((note for note in word.notes if note.author == project.annotator), blank)


def set_note(
    project: Project, place: Place, text: str | None = None, unsure: bool | None = None
) -> None:
    """Change the annotator's note on a word, their flag, or both."""
    word = project.word_at(place)
    old = own_note(project, word)
    new = old._replace(
        text=old.text if text is None else text.strip(),
        unsure=old.unsure if unsure is None else unsure,
    )
    if new != old:
        with project.edit("Flag" if text is None else "Note", word.place) as edit:
            row = new._replace(time=max(edit.time, old.time + TICK))._asdict()
            edit.put(schema.notes, {**word.place._asdict(), **row})


def toggle_flag(project: Project, place: Place) -> None:
    """Flag a word as unsure, or lower every flag that is shown on it. Notes stay."""
    word = project.word_at(place)
    if not word.flagged:
        set_note(project, place, unsure=True)
        return
    with project.edit("Flag", word.place) as edit:
        for note in word.notes:
            if note.unsure:
                row = note._replace(unsure=False, time=max(edit.time, note.time + TICK))._asdict()
                edit.put(schema.notes, {**word.place._asdict(), **row})


def noted_places(project: Project) -> list[Place]:
    """The words that have a flag or a note, in the project's order."""
    condition = "(unsure OR text != '') AND (NOT :blind OR author = :name)"
    return queries.places_in(project.store, project.viewer, "notes", condition)
