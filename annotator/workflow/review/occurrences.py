"""Words in their contexts, as the rows of a list."""

from collections.abc import Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store import search
from annotator.store.passages import passages_at
from annotator.store.records import Place, Word
from annotator.workflow.annotate.choices import stated
from annotator.workflow.project import Project

CONTEXT = 6


class Occurrence(NamedTuple):
    """`analysis` is the word's decision if it has one, or else a guess if one has been made."""

    word: Word
    title: str
    before: str
    after: str
    analysis: Analysis | None


def occurrences(project: Project, places: Sequence[Place]) -> list[Occurrence]:
    """Those of the places that are still words, with some words of their sentence on each side."""
    live = [place for place in places if project.has_document(place.document)]
    passages = passages_at(project.store, project.viewer, live)
    guesses = search.guesses_at(project.store, live) if project.survey.usable else {}
    found = []
    for place in live:
        passage = passages[place]
        index = passage.position(place)
        word, near = (
            passage.words[index],
            passage.words[max(0, index - CONTEXT) : index + CONTEXT + 1],
        )
        if word.place == place:
            before = passage.text[near[0].start - passage.start : word.start - passage.start]
            after = passage.text[word.end - passage.start : near[-1].end - passage.start]
            title = project.document(place.document).title
            sides = (" ".join(side.split()) for side in (before, after))
            found.append(
                Occurrence(
                    word, title, next(sides), next(sides), stated(word) or guesses.get(place)
                )
            )
    return found
