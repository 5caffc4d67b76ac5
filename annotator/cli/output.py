"""Ranked batches as JSON Lines."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import chain
from typing import Any

import numpy as np
from msgspec.json import encode

from annotator.corpus.candidate_json import candidate
from annotator.morphology.analysis import Analysis
from annotator.ranking.base import Choices
from annotator.support.arrays import starts_of

_CACHED = 1 << 17
_DIGITS = 5
_LINE_OPENING = b'{"words":['
_CLOSINGS = (b"},", b"}]},", b"}]}]}\n" + _LINE_OPENING, b"}]}]}\n")
_WORD, _LINE, _BATCH = 1, 2, 3  # what each closing but the first ends


def _objects(items: Iterable[object]) -> np.ndarray:
    return np.fromiter(items, object)


class Rendered:
    """What a function makes of each of one ranker's options, kept from batch to batch."""

    def __init__(self, render: Callable[[Analysis], Any]) -> None:
        self._render = render
        self._known: dict[Hashable, Any] = {}

    def __call__(self, choices: Choices) -> np.ndarray:
        """One for each of `choices.which`."""
        known, keys = self._known, choices.keys
        if len(known) > _CACHED:
            known.clear()
        new = {key: place for place, key in enumerate(keys) if key not in known}
        made = map(self._render, choices.analyses(list(new.values())))
        known.update(zip(new, made, strict=True))
        return _objects(map(known.__getitem__, keys)).take(choices.which)


class _WordOpenings(dict[str, bytes]):
    def __missing__(self, form: str) -> bytes:
        if len(self) > _CACHED:
            self.clear()
        self[form] = opening = b'{"form":%b,"candidates":[' % encode(form)
        return opening


def _candidate_opening(analysis: Analysis) -> bytes:
    return encode(candidate(analysis))[:-1] + b',"probability":'


def _closings(shares: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """Each probability with one of `_CLOSINGS` after it. Once rounded, few are distinct."""
    places = _DIGITS - np.ceil(np.log10(shares.clip(1e-200))).astype(np.int64)
    digits = np.round(shares * 10.0**places).astype(np.int64)
    keys, which = np.unique((places * 10 ** (_DIGITS + 1) + digits) * 4 + ends, return_inverse=True)
    places, digits = np.divmod(keys // 4, 10 ** (_DIGITS + 1))
    formats = _objects(b"%%.%dg%b\0" % (_DIGITS, closing) for closing in _CLOSINGS)
    text = b"".join(formats[keys % 4].tolist()) % tuple((digits / 10.0**places).tolist())
    return _objects(text.split(b"\0")).take(which)


class JsonLines:
    def __init__(self) -> None:
        self._words, self._candidates = _WordOpenings(), Rendered(_candidate_opening)

    def __call__(self, sentences: Sequence[Sequence[str]], choices: Choices) -> bytes:
        """A candidate is three pieces: its word's opening, its own, and what closes them."""
        starts, ends = starts_of(choices.sizes), np.zeros(len(choices.which), np.int64)
        ends[starts[1:] - 1] = _WORD
        ends[starts[np.cumsum(list(map(len, sentences)))] - 1] = _LINE
        ends[-1] = _BATCH
        pieces = np.full((len(ends), 3), b"", object)
        pieces[starts[:-1], 0] = _objects(
            map(self._words.__getitem__, chain.from_iterable(sentences))
        )
        pieces[0, 0] = _LINE_OPENING + pieces[0, 0]
        pieces[:, 1], pieces[:, 2] = (
            self._candidates(choices),
            _closings(choices.probabilities, ends),
        )
        return b"".join(pieces.ravel().tolist())
