"""Finding words across a project, and deciding many of them at once."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from annotator.morphology.analysis import INFLECTION, Analysis, Origin
from annotator.morphology.describe import FEATURES, PARTS_OF_SPEECH
from annotator.morphology.matching import compare, lemma_key
from annotator.ranking.base import Ranking
from annotator.store import search
from annotator.store.analyses import lemma_search_key
from annotator.store.passages import passages_at
from annotator.store.records import How, Place, Word
from annotator.store.search import By
from annotator.support.errors import AnnotatorError
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import is_arabic_word
from annotator.text.normalize import search_key
from annotator.workflow.annotate.choices import stated
from annotator.workflow.project import Project
from annotator.workflow.review.occurrences import Occurrence, occurrences

__all__ = ["By", "Page", "apply_to", "concordance"]

PAGE = 100


class Page(NamedTuple):
    """`more`: there is a further page. `partial`: undecided words may be missing, because the
    survey that guesses their lemmas and tags has not finished."""

    occurrences: list[Occurrence]
    more: bool
    partial: bool


def concordance(
    project: Project,
    typed: str,
    by: By = By.FORM,
    after: Place | None = None,
    undecided_only: bool = False,
    size: int = PAGE,
) -> Page:
    """A page of occurrences in the project's order; `after` is the last one of the page before.

    A form or lemma is typed in Arabic or Buckwalter. A tag is any of a UPOS, features such as
    Case=Gen, and their names in plain words.
    """
    typed = typed.strip()
    arabic = typed if is_arabic_word(typed) else from_buckwalter(typed)
    if by is By.TAG:
        keys = _tags(typed)
    else:
        keys = [search_key(arabic) if by is By.FORM else lemma_search_key(arabic)]
    order = [info.id for info in project.documents()]
    places = []
    if keys and all(keys):
        query = search.Query(by, keys, undecided_only, project.survey.usable)
        places = search.find(project.store, project.viewer, query, order, after, size + 1)
    partial = by is not By.FORM and not project.survey.complete
    return Page(occurrences(project, places[:size]), len(places) > size, partial)


def _tags(typed: str) -> list[str]:
    """What each typed tag looks like in the `tags` column."""
    named = {
        word: f"{name}={value}"
        for name, values in FEATURES.items()
        for value, word in values.items()
    } | {word: upos for upos, word in PARTS_OF_SPEECH.items()}
    typed = " ".join(typed.lower().split())
    for phrase in (word for word in named if " " in word):
        typed = typed.replace(phrase, named[phrase])
    tags = [named.get(tag, tag).lower() for tag in re.split(r"[ |]|, ", typed) if tag]
    return [
        f"|{tag}|" if "=" in tag or tag.upper() in PARTS_OF_SPEECH else f"={tag}|" for tag in tags
    ]


def apply_to(
    project: Project, places: Sequence[Place], analysis: Analysis, with_ending: bool = False
) -> list[Place]:
    """Decide several words as one choice, in one undo step; return those that it does not fit.

    Each word takes its own candidate of that reading, or, where it has other clitics or another
    inflection, of that lemma and part of speech. It keeps the ending that it has, or else gets
    the one that suits its context, unless `with_ending` asks for the choice's own.
    """
    passages = passages_at(project.store, project.viewer, places)
    chosen: dict[Place, Analysis] = {}
    for place, passage in passages.items():
        word = passage.word_at(place)
        if word.place == place and word.is_word and project.has_document(place.document):
            ranking = project.learning.rank([passage])[0][passage.position(place)]
            if fitted := _fit(word, ranking, analysis, with_ending):
                chosen[place] = fitted
    if places and not chosen:
        raise AnnotatorError("That choice fits none of these words.")
    with project.edit("Apply to occurrences", min(chosen, default=None)) as edit:
        edit.decide_all(chosen, How.CHOSEN)
    return [place for place in places if place not in chosen]


def _fit(word: Word, ranking: Ranking, choice: Analysis, with_ending: bool) -> Analysis | None:
    def closeness(other: Analysis) -> tuple[bool, ...]:
        same_lemma = lemma_key(other.lemma) == lemma_key(choice.lemma) and other.upos == choice.upos
        same_sense = not (other.lemma_id and choice.lemma_id) or other.lemma_id == choice.lemma_id
        return (
            same_lemma and (same_sense or Origin.USER in (choice.origin, other.origin)),
            compare(choice, other).reading,
            _grammar(other) == _grammar(choice),
        )

    ranked = max(
        ranking, key=lambda r: (choice in r.reading.analyses, *closeness(r.reading.analysis(0)))
    )
    endings = ranked.reading.analyses
    if not closeness(endings[0])[0]:
        return None
    said = choice if with_ending else stated(word)
    same = [ending for ending in endings if said and ending.ending == said.ending]
    if with_ending and not same:
        # Case and mood carry over to a word whose article or pronoun gives it another state.
        same = [ending for ending in endings if ending.ending[::2] == choice.ending[::2]]
        if not same:
            return None
    return same[0] if same else endings[ranked.best_ending]


def _grammar(analysis: Analysis) -> list[str | None]:
    features = analysis.main.features
    return [features.get(name) for name in INFLECTION]
