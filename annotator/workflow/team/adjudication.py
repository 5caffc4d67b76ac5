"""Annotators, the history of a word, and the adjudication of disagreements."""

from itertools import chain

from annotator.morphology.analysis import Analysis
from annotator.store import divisions, schema, team
from annotator.store.records import ADJUDICATED, How, Place, Unit
from annotator.store.rows import RowChange
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.routes import Route
from annotator.workflow.project import Project, annotator_name


def annotators(project: Project) -> list[str]:
    """Those who have decisions in the project, and the one at work."""
    return sorted({project.annotator, *team.list_annotators(project.store)})


def rename_annotator(project: Project, name: str) -> None:
    """Put the annotator's work under a name that is not in use, and go on under that name."""
    old, name = project.annotator, annotator_name(name)
    if name == old:
        return
    if name in annotators(project):
        raise AnnotatorError(f"{name} already has decisions in this project.")
    with project.edit("Rename annotator") as edit:
        for table in (*schema.HISTORY_OF, schema.notes, schema.comments, schema.entries):
            owner = "layer" if table in schema.HISTORY_OF else "author"
            rows = edit.find(table, **{owner: old})
            edit.apply(RowChange(table, row, None) for row in rows)
            edit.apply(RowChange(table, None, {**row, owner: name, "author": name}) for row in rows)
    project.set_annotator(name, project.blind)


def history(project: Project, place: Place) -> list[team.Event]:
    """Every decision on a word, withdrawn and undone ones included, latest first."""
    return team.read_history(project.store, project.viewer, place)


def arc_history(project: Project, place: Place) -> list[team.ArcEvent]:
    """The same for the arcs of the word's segments."""
    return team.read_arc_history(project.store, project.viewer, place)


def require_sight(project: Project) -> None:
    if project.blind:
        raise AnnotatorError("This shows the others' work; turn blind mode off first.")


def dispute_route(project: Project) -> Route:
    """The words at which annotators disagree on anything, and that no ruling settles."""
    require_sight(project)
    places = team.in_project_order(project.store, chain(*team.find_disputes(project.store)))
    return Route("Disagreements", places, lambda word: word.awaits_ruling)


def adjudicate(
    project: Project, place: Place, analysis: Analysis, then: Place | None = None
) -> None:
    """Rule on a word. Each annotator's own decision stays as it is.

    Ruling on a word that a colleague split or joined also rules that it stays as it is.
    """
    require_sight(project)
    word = project.word_at(place)
    if not (word.is_word or word.disputed):
        raise AnnotatorError(f"{word.form} is not an Arabic word.")
    with project.edit("Adjudicate", word.place, then) as edit:
        edit.decide(word.place, analysis, How.CHOSEN, layer=ADJUDICATED)
        for rival in word.rivals:
            if rival.unit is Unit.WORD:
                divisions.keep_ours(edit, place.document, rival)
