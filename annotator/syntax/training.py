"""Training a parser from trees, and teaching a trained one the trees of a project."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import log_softmax

from annotator.support.neural.descent import Adam, dropout
from annotator.support.progress import Progress, silent
from annotator.syntax.decoding import head_probabilities
from annotator.syntax.features import ROOT_FEATURE, frequent_features, is_lexical
from annotator.syntax.network.fitting import Targets, loss_and_gradients
from annotator.syntax.network.scorer import Sizes, initial_weights, tempered
from annotator.syntax.parser import Parser, groups_by_length
from annotator.syntax.tree import Scheme, Sentence

STEP = "Learning trees"
_OTHER_CONVENTIONS = "other conventions"
"""The feature of every segment in a treebank whose conventions are not to be proposed."""
_WARM_UP = 0.05
_HELD_OUT = 20
"""One sentence in so many calibrates the probabilities instead of training the weights."""
_CALIBRATING_ARCS = 400
"""The fewest arcs from which temperatures are fitted."""
_UNCALIBRATED = 2.5
"""The temperature of a parser that had too few. Those that were measured lie below it."""


class Schedule(NamedTuple):
    """`batch` counts segments. The three rates of dropout are those of the network's units, of
    forms and lemmas, and of all other features. A small corpus gets more than `epochs`, up to
    `most_epochs`, until it has had `fewest_steps`."""

    epochs: int = 10
    rate: float = 0.006
    batch: int = 500
    decay: float = 0.05
    unit_dropout: float = 0.33
    word_dropout: float = 0.3
    feature_dropout: float = 0.08
    fewest_steps: int = 60
    most_epochs: int = 60


SIZES = Sizes()
TRAINING = Schedule()
ADAPTING = Schedule(epochs=4, most_epochs=10, fewest_steps=30, rate=0.0016, batch=200, decay=0.0)
_ADAPTED = 1.3
"""The temperature of an adapted parser that had too few trees to calibrate on."""


def train_parser(
    sentences: Sequence[Sentence],
    scheme: Scheme,
    others: Sequence[Sentence] = (),
    progress: Progress = silent,
    schedule: Schedule = TRAINING,
    sizes: Sizes = SIZES,
    seed: int = 0,
) -> Parser:
    """A parser that follows the conventions of `sentences`, and learns the language from `others`
    too. The same input always gives the same parser."""
    random = np.random.default_rng(seed)
    taught, held_out = _divided(sentences)
    frequent = frequent_features(sentence.segments for sentence in [*taught, *others])
    features = [ROOT_FEATURE, _OTHER_CONVENTIONS, *frequent]
    relations = sorted({scheme.root_relation, *_relations([*sentences, *others])})
    weights = initial_weights(len(features), len(relations), sizes, random)
    parser = Parser(scheme, features, relations, weights, _UNCALIBRATED, _UNCALIBRATED)
    _fit(parser, taught, others, schedule, random, progress)
    return calibrated(parser, held_out, progress)


def adapt_parser(
    parser: Parser,
    sentences: Sequence[Sentence],
    progress: Progress = silent,
    schedule: Schedule = ADAPTING,
) -> Parser:
    """A copy of a parser that has also learned these trees, with their new words and relations."""
    taught, held_out = _divided(sentences)
    frequent = frequent_features(sentence.segments for sentence in taught)
    features = list(dict.fromkeys([*parser.features, *frequent]))
    relations = list(dict.fromkeys([*parser.relations, *sorted(_relations(sentences))]))
    # Training starts from the calibrated scores, or it would spend itself on making them smaller.
    weights = tempered(parser.weights, parser.head_temperature, parser.relation_temperature)
    for name, rows in (("features", features), ("relations", relations)):
        weights[name] = np.pad(weights[name], ((0, len(rows) - len(weights[name])), (0, 0)))
    adapted = Parser(parser.scheme, features, relations, weights, _ADAPTED, _ADAPTED)
    _fit(adapted, taught, (), schedule, np.random.default_rng(0), progress)
    return calibrated(adapted, held_out, progress)


def _relations(sentences: Sequence[Sentence]) -> set[str]:
    return {arc.relation for sentence in sentences for arc in sentence.arcs if arc}


def _divided(sentences: Sequence[Sentence]) -> tuple[list[Sentence], list[Sentence]]:
    """The sentences to train on, and those to calibrate on, if they are enough for that."""
    held_out = list(sentences[_HELD_OUT - 1 :: _HELD_OUT])
    if sum(arc is not None for one in held_out for arc in one.arcs) < _CALIBRATING_ARCS:
        return list(sentences), []
    return [one for n, one in enumerate(sentences, 1) if n % _HELD_OUT], held_out


def _known_arcs(parser: Parser, sentence: Sentence) -> np.ndarray:
    """Three rows: the dependents, their heads, and the numbers of their relations."""
    arcs = enumerate(sentence.arcs, 1)
    known = [(n, arc.head, parser.relations.index(arc.relation)) for n, arc in arcs if arc]
    return np.array(known, np.intp).reshape(-1, 3).T


def _fit(
    parser: Parser,
    own: Sequence[Sentence],
    others: Sequence[Sentence],
    schedule: Schedule,
    random: np.random.Generator,
    progress: Progress,
) -> None:
    sentences = [*own, *others]
    columns = [parser.feature_columns(sentence.segments) for sentence in sentences]
    for row in (row for rows in columns[len(own) :] for row in rows):
        row.append(parser.columns[_OTHER_CONVENTIONS])
    arcs = [_known_arcs(parser, sentence) for sentence in sentences]
    lengths = np.array(list(map(len, columns)))
    lexical = np.array(list(map(is_lexical, parser.features)))
    drop_rates = np.where(lexical, schedule.word_dropout, schedule.feature_dropout)
    drop_rates[[name in (ROOT_FEATURE, _OTHER_CONVENTIONS) for name in parser.features]] = 0

    groups: list[list[int]] = []
    for done_epochs in range(schedule.most_epochs):
        if done_epochs >= schedule.epochs and len(groups) >= schedule.fewest_steps:
            break
        # Lengths are blurred, so that a sentence has other companions in each epoch.
        blurred = lengths * random.uniform(0.93, 1.07, len(lengths))
        epoch = list(groups_by_length(blurred.tolist(), schedule.batch))
        groups += [epoch[n] for n in random.permutation(len(epoch))]

    optimizer, noise = Adam(parser.weights, schedule.decay), dropout(schedule.unit_dropout, random)
    for step, group in enumerate(groups):
        done = (step + 0.5) / len(groups)
        report = partial(progress, done, STEP)
        report()
        batch = parser.batch([columns[n] for n in group])
        present = batch.features
        present.data *= random.random(present.nnz) >= drop_rates[present.indices]
        rows = np.repeat(np.arange(len(group)), [arcs[n].shape[1] for n in group])
        targets = Targets(rows, *np.concatenate([arcs[n] for n in group], axis=1))
        _, gradients = loss_and_gradients(parser.weights, batch, targets, noise, report)
        optimizer.step(gradients, schedule.rate * min(done / _WARM_UP, 1 - done))


def calibrated(parser: Parser, sentences: Sequence[Sentence], progress: Progress) -> Parser:
    """The parser with the temperatures that make these trees likeliest. None is below 1, since a
    project's trees may be the very ones that its model was trained on."""
    if not sentences:
        return parser
    pairs = []
    for sentence in sentences:
        progress(1, STEP)
        pairs.append((parser.score([sentence.segments])[0], _known_arcs(parser, sentence)))

    def head_loss(temperature: float) -> float:
        progress(1, STEP)
        loss = 0.0
        for one, (dependents, heads, _) in pairs:
            shares = head_probabilities(one.heads / temperature, {}, parser.scheme.single_root)
            loss -= np.log(shares[dependents, heads] + 1e-9).sum()
        return loss

    relation_scores = np.concatenate([one.relations(d, heads) for one, (d, heads, _) in pairs])
    right = np.concatenate([relations for _, (_, _, relations) in pairs])

    def relation_loss(temperature: float) -> float:
        return -log_softmax(relation_scores / temperature, 1)[np.arange(len(right)), right].sum()

    heads, relations = (
        round(float(minimize_scalar(loss, bounds=(1, 5), options={"xatol": 0.02}).x), 2)
        for loss in (head_loss, relation_loss)
    )
    return replace(parser, head_temperature=heads, relation_temperature=relations)
