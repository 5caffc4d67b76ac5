"""Reading and editing a sentence's comment lines."""

from unicodedata import normalize

from annotator.corpus.conllu.comments import editable, key_of
from annotator.store import schema
from annotator.store.database import Store
from annotator.store.edits import Edit
from annotator.store.records import Passage
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project
from annotator.workflow.tagsets import source_of


def comments_of(store: Store, passage: Passage) -> str:
    """The lines that a person may edit: all but the sentence's text and its document's id."""
    if passage.comments is not None:
        return passage.comments
    found = source_of(store, *passage.place)
    # The later part of a divided sentence has no claim to the comments.
    own = found is not None and found[1][0].start == passage.start
    return "\n".join(editable(found[0].comments)) if found and own else ""


def checked_comments(typed: str) -> str:
    """Typed lines as comments: each gets its `#` if it lacks one."""
    lines = [line for line in map(str.strip, normalize("NFC", typed).splitlines()) if line]
    lines = [line if line.startswith("#") else f"# {line}" for line in lines]
    for line in lines:
        if not editable([line]):
            raise AnnotatorError(f"The comment '{key_of(line)}' is written by the program.")
    names = [line.partition("=")[2] for line in lines if key_of(line) == "sent_id"]
    if len(names) > 1 or any(len(name.split()) != 1 for name in names):
        raise AnnotatorError("A sentence has one sent_id, without spaces.")
    return "\n".join(lines)


def put_comments(edit: Edit, passage: Passage, text: str) -> None:
    row = {**passage.place._asdict(), "author": edit.author, "text": text, "time": edit.time}
    edit.put(schema.comments, row)


def set_comments(project: Project, passage: Passage, typed: str) -> None:
    if typed.strip() != comments_of(project.store, passage).strip():
        text = checked_comments(typed)
        with project.edit("Edit comments", passage.words[0].place) as edit:
            put_comments(edit, passage, text)


def joined_comments(store: Store, first: Passage, second: Passage) -> str | None:
    """Those of two sentences that become one, if someone wrote comments on the second."""
    if not second.comments:
        return None
    lines = comments_of(store, first).splitlines()
    taken = set(map(key_of, lines)) | {"sent_id"}
    return "\n".join(lines + [x for x in second.comments.splitlines() if key_of(x) not in taken])
