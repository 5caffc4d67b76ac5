"""Changing many words in one undo step: to one reading, in one feature, or each to its own."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from annotator.corpus.tagsets import edited, with_feature
from annotator.corpus.tagsets.correcting import without_needless_columns
from annotator.morphology.analysis import INFLECTION, Analysis, Origin, main_index
from annotator.morphology.matching import compare, lemma_key
from annotator.store import search
from annotator.store.passages import passages_at
from annotator.store.records import How, Passage, Place, Word
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress
from annotator.workflow.annotate import consequences
from annotator.workflow.annotate.choices import Choices, choices_for, stated
from annotator.workflow.editing.vowels import revowelled
from annotator.workflow.jobs import Job
from annotator.workflow.learning.learning import AT_ONCE
from annotator.workflow.learning.rankings import Rankings
from annotator.workflow.project import Project
from annotator.workflow.review.conventions import CLITICS, LEMMA, SEGMENTS, TAG
from annotator.workflow.review.findings import Doubt, Reason
from annotator.workflow.tagsets import as_correction, stated_analysis, tagset_of

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker, Ranking

_BATCH = 200


class Words:
    """What a change may ask about a word. It has a ranker of its own, for the worker's thread."""

    def __init__(self, project: Project) -> None:
        self._project, self.store, self._learning = project, project.store, project.learning
        self.use_guesses = project.survey.usable

    @cached_property
    def ranker(self) -> "Ranker":
        ranker = self._learning.factory.ranker()
        self._learning.teacher.teach_latest(ranker, AT_ONCE)
        return ranker

    def ranking(self, passage: Passage, word: Word) -> "Ranking":
        sentence = self._learning.teacher.sentence(passage)
        return self.ranker.rank_one(sentence, passage.position(word.place))

    def made_doubtful(self, passage: Passage, chosen: Mapping[Place, Analysis]) -> list[Place]:
        """The words accepted in bulk that some decisions in their sentence make doubtful."""
        project, rankings = self._project, Rankings()

        def choices_of(holder: Passage, index: int) -> Choices:
            sentence = self._learning.teacher.sentence(holder)
            ranking = rankings.of_token(self.ranker, sentence, index, alone=False)
            return choices_for(holder.words[index], ranking, self.ranker.candidates)

        decided = consequences.with_decisions(passage, project.annotator, chosen)
        after = consequences.accepted_confidence(project, decided, choices_of)
        before = consequences.accepted_confidence(project, passage, choices_of) if after else {}
        return consequences.made_doubtful(before, after, project.threshold)


Change = Callable[[Words, Passage, Word], Analysis | None]
"""What a word becomes; None, or an AnnotatorError, if the change does not fit it."""


def change_job(project: Project, places: Sequence[Place], change: Change) -> Job[list[Place]]:
    """Decide the words that a change fits, and give back the others."""
    store, viewer, words = project.store, project.viewer, Words(project)
    live = [place for place in places if project.has_document(place.document)]

    def job(progress: Progress) -> Callable[[], list[Place]]:
        chosen: dict[Place, Analysis] = {}
        corrected: dict[Place, Passage] = {}
        refusal = AnnotatorError("That choice fits none of these words.")
        for first in range(0, len(live), _BATCH):
            for place, passage in passages_at(store, viewer, live[first : first + _BATCH]).items():
                progress(first / len(live), "Changing")
                word = passage.word_at(place)
                try:
                    if word.place == place and (changed := change(words, passage, word)):
                        chosen[place] = changed
                        if word.decision is None or word.decision.analysis != changed:
                            corrected[passage.place] = passage
                except AnnotatorError as error:
                    refusal = error
        if places and not chosen:
            raise refusal
        reopened: list[Place] = []
        for passage in corrected.values():
            progress(1, "Changing")
            reopened += words.made_doubtful(passage, chosen)

        def finish() -> list[Place]:
            with project.edit("Apply to occurrences", min(chosen, default=None)) as edit:
                edit.decide_all(chosen, How.CHOSEN)
                consequences.reopen(edit, reopened)
            return [place for place in places if place not in chosen]

        return finish

    return job


def to_reading(choice: Analysis, with_ending: bool = False) -> Change:
    """Each word takes its own candidate of that reading, or, where it has other clitics or another
    inflection, of that lemma and part of speech. It keeps the ending that it has, or else gets
    the one that suits its context, unless `with_ending` asks for the choice's own."""
    plain = choice._replace(columns=())

    def change(words: Words, passage: Passage, word: Word) -> Analysis | None:
        fitted = word.is_word and _fit(word, words.ranking(passage, word), plain, with_ending)
        return as_correction(words.store, word, fitted) if fitted else None

    return change


def to_feature(name: str, value: str) -> Change:
    """One feature of the main segment, in the tagset's own names; no value removes it.

    All else stays as it is shown, but for the vowels that follow from the feature.
    """

    def change(words: Words, passage: Passage, word: Word) -> Analysis | None:
        analysis = stated_analysis(words.store, word)
        if analysis is None and words.use_guesses:
            analysis = search.guesses_at(words.store, [word.place]).get(word.place)
        if analysis is None and not word.is_word:
            return None
        analysis = analysis or words.ranking(passage, word)[0].best
        tagset = tagset_of(words.store, word.place.document)
        if tagset.main(analysis).features.get(name, "") == value:
            return analysis
        return _as_edited(words, word, with_feature(tagset, analysis, name, value))

    return change


def as_suggested(doubts: Sequence[Doubt]) -> Change:
    """Each word takes what the consistency check expected, in the fields that it named."""
    by_place: dict[Place, list[Doubt]] = defaultdict(list)
    for doubt in doubts:
        by_place[doubt.place].append(doubt)

    def change(words: Words, passage: Passage, word: Word) -> Analysis | None:
        own, found = stated_analysis(words.store, word), by_place.get(word.place)
        if own is None or not found:
            return None
        suggestion = found[0].suggestion._replace(columns=())
        expected = {d.field: d.expected or "" for doubt in found for d in doubt.differences}
        other_word = LEMMA in expected and found[0].reason is not Reason.CONVENTION
        if other_word or SEGMENTS in expected or CLITICS in expected:
            return as_correction(words.store, word, suggestion)
        tagset = tagset_of(words.store, word.place.document)
        old = tagset.main(own)
        lemma = tagset.main(suggestion).lemma if expected.pop(LEMMA, None) else old.lemma
        tag = expected.pop(TAG, old.upos)
        new = old._replace(lemma=lemma, upos=tag, feats=tagset.feats({**old.features, **expected}))
        changed = edited(tagset, own, main_index(own.segments), new)
        tagset.check(tagset.main(changed), old)
        return _as_edited(words, word, without_needless_columns(tagset, changed))

    return change


def _as_edited(words: Words, word: Word, changed: Analysis) -> Analysis:
    if changed.origin is Origin.CORPUS:
        changed = changed._replace(origin=Origin.USER)
    return revowelled(words.ranker.candidates, word.spelling, changed) if word.is_word else changed


def _fit(word: Word, ranking: "Ranking", choice: Analysis, with_ending: bool) -> Analysis | None:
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
