"""Keeping the list of documents. Each change is one undo step."""

from collections.abc import Sequence

from annotator.store import schema
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project


def rename_document(project: Project, document: int, title: str) -> None:
    project.document(document)
    if not (title := " ".join(title.split())):
        raise AnnotatorError("A document's title cannot be empty.")
    with project.edit("Rename document") as edit:
        edit.put(schema.documents, {"id": document, "title": title})


def move_document(project: Project, document: int, index: int) -> None:
    """Put a document at an index of the list."""
    project.document(document)
    before = [info.id for info in project.documents()]
    order = [number for number in before if number != document]
    order.insert(max(0, index), document)
    if order != before:
        with project.edit("Move document") as edit:
            for position, number in enumerate(order, 1):
                edit.put(schema.documents, {"id": number, "position": position})


def delete_documents(project: Project, documents: Sequence[int]) -> None:
    """Their text and decisions stay in the file, for undo, until the project is closed."""
    ids = [project.document(document).id for document in documents]
    with project.edit("Delete document") as edit:
        for number in ids:
            edit.put(schema.documents, {"id": number, "live": False})
