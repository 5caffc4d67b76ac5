"""A released model must rank as the release did, whatever features have been added since.

`formats/pinned-1.npz` was trained by the first release, and `pinned-1.json` holds what that release
made of some sentences: each word's candidates, and each ranker's first choice with its probability
and that of its ending. The candidates are replayed, so that a change to the lexicon moves nothing.
"""

import json
from pathlib import Path

import pytest

from annotator.morphology.reading import Reading, morph_tag
from annotator.ranking import doubt
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Sentence
from annotator.ranking.model import Model, Part
from annotator.ranking.registry import SEEN, ranker_class
from annotator.ranking.two_stage.features.feature_set import GROUPS, FeatureSet
from annotator.ranking.two_stage.features.reading import READING_FEATURES
from annotator.support.errors import AnnotatorError

MODEL = Path(__file__).with_name("formats") / "pinned-1.npz"
PINNED = json.loads(MODEL.with_suffix(".json").read_text("utf-8"))


def replayed(lemma, stem, pattern, clues, source, spelling, tag):
    proclitics, *middle, endings = PINNED["tags"][tag]
    reading = Reading.__new__(Reading)
    reading.morph_tag = morph_tag(tuple(proclitics), *middle, tuple(map(tuple, endings)))
    reading.lemma, reading.stem, reading.pattern, reading.clues = lemma, stem, pattern, clues
    reading.source, reading.spelling = source, spelling
    return reading


class ReplayedCandidates(Candidates):
    def __init__(self, analyzer, seen):
        super().__init__(analyzer, seen)
        self.frozen = {
            w: [replayed(*row) for row in rows] for w, rows in PINNED["readings"].items()
        }

    def readings(self, form):
        return self.frozen[form]

    def readings_of(self, forms):
        return [self.frozen[form] for form in forms]

    def letters(self, form):
        return form


def first_choices(name, part, analyzer):
    ranker = ranker_class(name)(
        part, ReplayedCandidates(analyzer, Model.load(MODEL).part(SEEN)), {}
    )
    rankings = ranker.rank([Sentence(tuple(text.split())) for text in PINNED["sentences"]], 1)
    return [
        (
            first.reading.lemma,
            first.probability,
            max(first.ending_probabilities),
            first.reading.source,
        )
        for sentence in rankings
        for (first,) in sentence
    ]


@pytest.mark.parametrize("name", PINNED["first choices"])
def test_a_released_model_gives_the_released_probabilities(name, analyzer):
    found = first_choices(name, Model.load(MODEL).part(name), analyzer)
    assert len(found) > 300
    pinned = PINNED["first choices"][name]
    for (*one, source), (lemma, reading, ending) in zip(found, pinned, strict=True):
        # The one rule that has since been put over every model: a guess is never sure.
        reading = min(reading, doubt.GUESSED) if source == "guess" else reading
        assert one == pytest.approx([lemma, reading, ending], abs=2e-4)


def test_an_added_feature_joins_new_models_alone(monkeypatch, analyzer):
    part = Model.load(MODEL).part("two-stage")
    before = first_choices("two-stage", part, analyzer)
    monkeypatch.setitem(READING_FEATURES, "sparse/form/added", lambda r: r.tag.fine)
    assert first_choices("two-stage", part, analyzer) == before
    recorded = json.loads(json.dumps(FeatureSet.current(set(GROUPS)).to_json()))
    assert "sparse/form/added" in FeatureSet.from_json(recorded).reading.names


def test_a_feature_that_is_gone_is_named(monkeypatch, analyzer):
    monkeypatch.delitem(READING_FEATURES, "sparse/form/tag")
    with pytest.raises(AnnotatorError, match="feature 'sparse/form/tag'"):
        first_choices("two-stage", Model.load(MODEL).part("two-stage"), analyzer)


def test_a_later_kind_of_feature_is_refused(analyzer):
    data, arrays = Model.load(MODEL).part("two-stage")
    later = FeatureSet.current(set(GROUPS)).to_json()
    later["features"] = {**later["features"], "prosody": ["metre"]}
    with pytest.raises(AnnotatorError, match="newer version"):
        first_choices("two-stage", Part({**data, **later}, arrays), analyzer)
