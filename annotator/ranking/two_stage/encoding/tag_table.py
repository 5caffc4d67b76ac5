"""Morphological tags and their endings as columns of codes."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import count
from typing import NamedTuple

import numpy as np

from annotator.morphology.reading import MorphTag
from annotator.ranking.two_stage.encoding.tag_facts import (
    OPEN_CLASSES,
    EndingFacts,
    EndingView,
    TagFacts,
    TagView,
    facts_of,
    may_end_in_sukun,
    object_of,
    persons_of,
    role_of,
    subject_of,
    takes_feminine_verb,
)
from annotator.support.arrays import code, hashed, mix, starts_of
from annotator.support.columns import Table

ENDING_VALUES = (
    *(("case", value) for value in ("Nom", "Acc", "Gen")),
    *(("state", value) for value in ("Ind", "Cons", "Def")),
    *(("mood", value) for value in ("Ind", "Sub", "Jus")),
)

_CODE_BITS = 32
_FIRST_ENDING_ATTRIBUTE = 30  # keeps their codes apart from those of the tags' attributes
_code = cache(code)


class TagCodes(NamedTuple):
    name: np.ndarray
    word_class: np.ndarray  # the part of speech and the voice
    elements: np.ndarray  # a row of the paper's label elements
    upos: np.ndarray
    coarse: np.ndarray
    fine: np.ndarray
    agreement: np.ndarray
    role: np.ndarray
    persons: np.ndarray
    subject: np.ndarray  # the `Participant` of a verb or a free pronoun
    object: np.ndarray  # and of an attached pronoun
    inner_clitic: np.ndarray
    tense: np.ndarray
    conjoined: np.ndarray
    governed: np.ndarray  # by a joined preposition
    open_class: np.ndarray
    feminine: np.ndarray
    article: np.ndarray
    may_end_in_sukun: np.ndarray
    first_ending: np.ndarray
    endings: np.ndarray
    attributes: np.ndarray  # a row, with a code for each of `Views.tag_attributes`


class EndingCodes(NamedTuple):
    whole: np.ndarray
    state: np.ndarray
    values: np.ndarray  # a row that says which of `ENDING_VALUES` it has
    attributes: np.ndarray
    as_left: np.ndarray
    as_right: np.ndarray


class Views(NamedTuple):
    """The views that a model's features take of tags and endings."""

    tag_attributes: Sequence[TagView]
    ending_attributes: Sequence[EndingView]
    left: Sequence[EndingView]
    right: Sequence[EndingView]


def _coded(rows: Iterable[Iterable[str]]) -> np.ndarray:
    """Rows of strings as columns of codes. An empty string's is 0."""
    return np.array([list(map(_code, row)) for row in rows]).T


def _joined(groups: Iterable[tuple[np.ndarray, ...]], first: int = 0) -> np.ndarray:
    """A column for each group of columns, with a code for their values and the group's place."""
    mixed = [mix(*group, place) for place, group in enumerate(groups, first)]
    return hashed(np.column_stack(mixed), _CODE_BITS)


def _elements(tag: TagFacts[np.ndarray]) -> np.ndarray:
    """The paper's label elements but the lemma, and the mood, which is counted with the endings."""
    inflection = (tag.person, tag.number, tag.gender)
    detailed_class = _joined([(tag.upos, tag.tense)])
    return np.column_stack(
        (
            *(tag.inner_clitic, tag.outer_clitic, tag.article),
            *(tag.kind, detailed_class, tag.suffix),
            *(value * (tag.in_suffix == 0) for value in inflection),
            *(value * (tag.in_suffix != 0) for value in inflection),
            tag.pronoun,
        )
    )


class MorphTagTable:
    def __init__(self, views: Views) -> None:
        self._views = views
        self._numbers: dict[MorphTag, int] = {}
        self.tags: Table[TagCodes] = Table()
        self.endings: Table[EndingCodes] = Table()

    def numbers(self, tags: Sequence[MorphTag]) -> list[int]:
        if new := [tag for tag in dict.fromkeys(tags) if tag not in self._numbers]:
            self._add(new)
        return [self._numbers[tag] for tag in tags]

    def _add(self, tags: Sequence[MorphTag]) -> None:
        facts = list(map(facts_of, tags))
        columns, sizes = _coded(facts), np.array([len(tag.endings) for tag in tags])
        endings = EndingFacts(*_coded(ending for tag in tags for ending in tag.endings))
        first = self._add_endings(TagFacts(*columns.repeat(sizes, 1)), endings)
        tag = TagFacts(*columns)
        accusative = tag.suffix == code("AF")
        coarse, fine, agreement = _joined(
            [
                (tag.clitic_classes, tag.article, tag.kind, tag.has_pronoun, accusative),
                (tag.name, tag.suffix),
                (tag.kind, tag.gender, tag.number, tag.person, tag.article),
            ]
        ).T
        rows = TagCodes(
            name=tag.name,
            word_class=_joined([(tag.kind, tag.passive)]).ravel(),
            elements=_elements(tag),
            upos=tag.upos,
            coarse=coarse,
            fine=fine,
            agreement=agreement,
            role=np.array(list(map(role_of, facts))),
            persons=np.array(list(map(persons_of, facts))),
            subject=np.array(list(map(subject_of, facts))),
            object=np.array(list(map(object_of, facts))),
            inner_clitic=tag.inner_clitic,
            tense=tag.tense,
            conjoined=np.array(["CCONJ" in one.clitic_classes for one in facts]),
            governed=np.array(["ADP" in one.clitic_classes for one in facts]),
            open_class=np.array([one.upos in OPEN_CLASSES for one in facts]),
            feminine=np.array(list(map(takes_feminine_verb, facts))),
            article=tag.article != 0,
            may_end_in_sukun=np.array(list(map(may_end_in_sukun, tags))),
            first_ending=first + starts_of(sizes)[:-1],
            endings=sizes,
            attributes=_joined(view(tag) for view in self._views.tag_attributes),
        )
        self._numbers.update(zip(tags, count(self.tags.extend(rows))))

    def _add_endings(self, tag: TagFacts[np.ndarray], ending: EndingFacts) -> int:
        def seen_through(views: Sequence[EndingView], first: int = 0) -> np.ndarray:
            return _joined((view(tag, ending) for view in views), first)

        values = [getattr(ending, name) == _code(value) for name, value in ENDING_VALUES]
        rows = EndingCodes(
            whole=mix(*ending),
            state=ending.state,
            values=np.column_stack(values),
            attributes=seen_through(self._views.ending_attributes, _FIRST_ENDING_ATTRIBUTE),
            as_left=seen_through(self._views.left),
            as_right=seen_through(self._views.right),
        )
        return self.endings.extend(rows)
