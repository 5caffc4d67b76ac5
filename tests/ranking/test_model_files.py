import json
import zipfile
from pathlib import Path

import numpy as np
import pytest

from annotator.ranking.labels import Sentence
from annotator.ranking.model import Model, Part
from annotator.ranking.registry import NAMES, open_ranker
from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource

RELEASED = sorted(Path(__file__).with_name("formats").glob("format-*.npz"))


@pytest.fixture
def path(tmp_path):
    part = Part({"word": "كتاب"}, {"weights": np.arange(4000, dtype=np.int16)})
    Model({"one": part}, ["corpus"]).save(tmp_path / "model")
    return tmp_path / "model"


def test_a_model_comes_back_whole_and_saves_to_the_same_bytes(path, tmp_path):
    model = Model.load(path)
    assert (model.corpora, model.part("one").data) == (["corpus"], {"word": "كتاب"})
    assert model.part("one").arrays["weights"].tolist() == list(range(4000))
    model.save(tmp_path / "again")
    assert (tmp_path / "again").read_bytes() == path.read_bytes()


def test_an_array_that_two_parts_share_is_stored_once(tmp_path):
    noise = np.random.default_rng(0).integers(0, 256, 50_000, np.uint8)
    Model({name: Part({}, {"noise": noise}) for name in "ab"}, []).save(tmp_path / "model")
    assert (tmp_path / "model").stat().st_size < 1.1 * noise.nbytes
    assert (Model.load(tmp_path / "model").part("b").arrays["noise"] == noise).all()


def test_bad_models_are_named(path, tmp_path):
    whole = path.read_bytes()
    with pytest.raises(AnnotatorError, match="not trained for 'hmm'"):
        Model.load(path).part("hmm")
    for damaged in (b"", b"text", whole[:-40], whole[:2000] + bytes(50) + whole[2050:]):
        path.write_bytes(damaged)
        with pytest.raises(AnnotatorError, match="damaged"):
            Model.load(path).part("one")
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("manifest.json", json.dumps({"format": 99}))
    with pytest.raises(AnnotatorError, match="newer version"):
        Model.load(path)
    with pytest.raises(AnnotatorError, match="Cannot read"):
        Model.load(tmp_path / "missing")


def test_the_starter_model_is_small_and_saw_no_dev_file(model):
    assert set(NAMES) <= set(model.names)
    assert not [name for name in model.corpora if "dev" in name]
    assert resource("starter.npz").stat().st_size <= 15_000_000


@pytest.mark.parametrize("released", RELEASED, ids=lambda path: path.stem)
@pytest.mark.parametrize("name", NAMES)
def test_a_model_of_each_released_format_ranks_as_it_did(released, name):
    ranker = open_ranker(name, Model.load(released))
    for text, expected in json.loads(released.with_suffix(".json").read_text("utf-8"))[
        name
    ].items():
        (rankings,) = ranker.rank([Sentence(tuple(text.split()))], 1)
        assert " ".join(ranking[0].best.vocalized for ranking in rankings) == expected
