"""Finding words, and sequences of words, across a project."""

import re
from collections.abc import Callable, Collection
from enum import StrEnum
from typing import NamedTuple

from annotator.corpus.tagsets import Tagset
from annotator.morphology.analysis import Analysis, main_index
from annotator.morphology.describe import FEATURES, PARTS_OF_SPEECH
from annotator.store import search
from annotator.store.analyses import lemma_search_key
from annotator.store.records import Place
from annotator.support.progress import Progress
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import is_arabic_word
from annotator.text.normalize import search_key
from annotator.text.tokenize import tokenize
from annotator.workflow.project import Project
from annotator.workflow.review.occurrences import Occurrence, occurrences
from annotator.workflow.tagsets import project_tagset

PAGE = 100
_ANY = ("?", "؟")
_MOST_TERMS = 12


class By(StrEnum):
    FORM = "form"
    LEMMA = "lemma"
    TAG = "tag"


class Page(NamedTuple):
    """`rest`, if there is more, finds all the further places; any thread may call it.

    `partial`: undecided words may be missing, because the survey that guesses their lemmas and
    tags has not finished.
    """

    occurrences: list[Occurrence]
    rest: Callable[[Progress], list[Place]] | None
    partial: bool


def parts_of(typed: str, by: By) -> list[str]:
    """What was typed for each token of a sequence. Tags have a plus between tokens."""
    if by is By.TAG:
        return [part.strip() for part in typed.split("+") if part.strip()]
    parts = []
    for part in typed.split():
        # Buckwalter spells letters with marks of punctuation, so it is not cut at them.
        whole = not is_arabic_word(part) and is_arabic_word(from_buckwalter(part))
        parts += (
            [part]
            if whole
            else [part[start:end] for spans in tokenize(part) for start, end in spans]
        )
    return parts


def concordance(
    project: Project,
    typed: str,
    by: By = By.FORM,
    undecided_only: bool = False,
    focus: int = 0,
    size: int = PAGE,
) -> Page:
    """The first occurrences in the project's order. Of a sequence, they are its token at `focus`.

    A form or lemma is typed in Arabic or Buckwalter. A tag is any of a part of speech, features
    such as Case=Gen, and their names in plain words. A question mark stands for any token.
    """
    parts = parts_of(typed, by)
    partial = by is not By.FORM and not project.survey.complete
    if not 0 <= focus < len(parts) <= _MOST_TERMS or all(part in _ANY for part in parts):
        return Page([], None, partial)
    store, viewer, order = project.store, project.viewer, [info.id for info in project.documents()]
    terms = [_term(project, part, by) for part in parts]
    query = search.Query(terms, focus, undecided_only, project.survey.usable)
    places = search.find(store, viewer, query, order, limit=size + 1)

    def rest(progress: Progress) -> list[Place]:
        return search.find(store, viewer, query, order, after=places[size - 1])

    return Page(occurrences(project, places[:size]), rest if len(places) > size else None, partial)


def _term(project: Project, typed: str, by: By) -> search.Term:
    if typed in _ANY:
        return search.Term()
    if by is By.TAG:
        return search.Term(analyses=_tagged(project, typed))
    arabic = typed if is_arabic_word(typed) else from_buckwalter(typed)
    if not (is_arabic_word(arabic) and search_key(arabic)):
        return search.Term(written=typed)
    if by is By.FORM:
        return search.Term(key=search_key(arabic))
    return search.Term(analyses=search.analyses_of_lemma(project.store, lemma_search_key(arabic)))


def _tagged(project: Project, typed: str) -> list[int]:
    """The analyses that have some tags, as the project's tagset writes them."""
    store, tagset = project.store, project_tagset(project.store)
    if not (pieces := _pieces(typed, {*PARTS_OF_SPEECH, *tagset.tags})):
        return []
    if tagset.name == "padt":
        return search.analyses_with_tags(store, pieces)
    return [
        number
        for number, analysis in search.all_analyses(store).items()
        for tags in [_tags(tagset, analysis)]
        if all(piece in tags for piece in pieces)
    ]


def _tags(tagset: Tagset, analysis: Analysis) -> str:
    """CATiB's few tags have no names in plain words, so the analyzer's are searched with them."""
    main = (analysis.columns or tagset.view(analysis))[main_index(analysis.segments)]
    tags = [main.upos, main.feats]
    if tagset.base == "catib":
        tags += [analysis.upos, analysis.main.feats]
    return f"|{'|'.join(tags).lower()}|"


def _pieces(typed: str, parts_of_speech: Collection[str]) -> list[str]:
    """What each typed tag looks like in the `tags` column."""
    named = {
        word: f"{name}={value}"
        for name, values in FEATURES.items()
        for value, word in values.items()
    } | {word: upos for upos, word in PARTS_OF_SPEECH.items()}
    typed, whole = " ".join(typed.lower().split()), {tag.lower() for tag in parts_of_speech}
    for phrase in (word for word in named if " " in word):
        typed = typed.replace(phrase, named[phrase])
    tags = [named.get(tag, tag).lower() for tag in re.split(r"[ |]|, ", typed) if tag]
    return [f"|{tag}|" if "=" in tag or tag in whole else f"={tag}|" for tag in tags]
