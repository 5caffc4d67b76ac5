"""Train resources/senses/model.npz: python -m scripts.train_senses DATA_FOLDER

Run it again after changing the wordings of Quranic words in senses.tsv.
"""

import math
import random
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from annotator.ranking.labels import Sentence
from annotator.ranking.registry import open_ranker
from annotator.senses.choice import Option, candidates, options, weighed
from annotator.senses.conditions import Context
from annotator.senses.genre import LEARNED_GENRES, Genre, genre_feature, words_of
from annotator.senses.model import save_weights
from annotator.senses.tokens import Token, letters, tokens_of
from annotator.text import english

EVERYDAY = Path(__file__).parents[1] / "training" / "everyday"
STORY_FILES = ("stories", "compositions", "children")
GENRE_WORDS = 3000  # the commonest of each genre
SMOOTHING = 2e-5  # added to a word's share of a genre
EPOCHS, RATE, DECAY = 6, 0.2, 0.01
SMALLEST_WEIGHT = 0.05
SMALL_WORDS = frozenset(("a", "an", "the", "be", "of", "to", "in", "for", "on", "with", "one's"))

Example = tuple[list[Option], list[bool]]
"""A word's wordings, and whether its translation uses each."""


def genre_weights(texts: dict[Genre, str]) -> dict[int, float]:
    """The log odds of each genre against modern text, for each common word."""
    counts = {genre: Counter(map(letters, words_of(text))) for genre, text in texts.items()}
    totals = {genre: count.total() for genre, count in counts.items()}
    common = {word for count in counts.values() for word, _ in count.most_common(GENRE_WORDS)}

    def log_share(genre: Genre, word: str) -> float:
        return math.log(counts[genre][word] / totals[genre] + SMOOTHING)

    return {
        genre_feature(genre, word): log_share(genre, word) - log_share(Genre.MODERN, word)
        for genre in LEARNED_GENRES
        for word in common
    }


def _bases(text: str) -> list[set[str]]:
    words = (word for word in re.findall("[a-z']+", text.lower()) if word not in SMALL_WORDS)
    return [{word, *english.bases(word), word.removesuffix("ly")} for word in words]


def examples(tokens: Sequence[Token], translations: Sequence[str]) -> Iterator[Example]:
    """The words of a verse of which some wordings, and not all, are in the translation."""
    for place, translation in enumerate(translations):
        context = Context(tokens, place, Genre.QURAN)
        senses = candidates(tokens[place], Genre.QURAN)
        if not tokens[place].analysis or not senses[0].ours:
            continue
        offered = options(senses, weighed(senses, context), context)
        used = set().union(*_bases(translation))
        found = [[bool(used & word) for word in _bases(each.wording)] for each in offered]
        fit = [sum(words) - 0.6 * words.count(False) for words in found]
        if max(fit) > max(min(fit), 0):
            yield offered, [value == max(fit) for value in fit]


def wording_weights(training: list[Example]) -> dict[int, float]:
    """A log-linear model on top of the rules' weights, by stochastic gradient descent."""
    weights: dict[int, float] = defaultdict(float)
    shuffle = random.Random(0).shuffle
    for epoch in range(EPOCHS):
        shuffle(training)
        for offered, right in training:
            odds = [math.exp(one.prior + sum(weights[k] for k in one.features)) for one in offered]
            total, wanted = sum(odds), sum(o for o, r in zip(odds, right, strict=True) if r)
            for option, own, is_right in zip(offered, odds, right, strict=True):
                gradient = is_right * own / wanted - own / total
                for key in option.features:
                    weights[key] += RATE / (1 + epoch / 2) * (gradient - DECAY * weights[key])
    return {key: weight for key, weight in weights.items() if abs(weight) >= SMALLEST_WEIGHT}


def aligned_verses(lines: Iterable[str]) -> list[tuple[tuple[str, ...], list[str]]]:
    """The verses that have one translation for each word."""
    pairs = (line.split("\t") for line in lines)
    split = ((tuple(words_of(arabic)), words.split("|")) for arabic, words in pairs)
    return [
        (words, translations) for words, translations in split if len(words) == len(translations)
    ]


def genre_texts(corpora: Path) -> dict[Genre, str]:
    def text(*paths: Path) -> str:
        return "\n".join(path.read_text("utf-8") for path in paths)

    everyday = sorted(EVERYDAY.glob("*.txt"))
    stories = [path for path in everyday if path.stem.startswith(STORY_FILES)]
    others = [path for path in everyday if path not in stories]
    return {
        Genre.MODERN: text(corpora / "learners-train.txt", *others),
        Genre.STORY: text(*stories),
        Genre.RELIGIOUS: text(corpora / "hadith-train.txt", corpora / "classical-train.txt"),
        Genre.QURAN: text(corpora / "quran-english-train.tsv"),
    }


def main(folder: str) -> None:
    texts = genre_texts(Path(folder, "corpora"))
    verses = aligned_verses(texts[Genre.QURAN].splitlines())
    ranked = open_ranker().rank([Sentence(words) for words, _ in verses], top=1)
    training = [
        example
        for (words, translations), rankings in zip(verses, ranked, strict=True)
        for example in examples(tokens_of(words, [r[0].best for r in rankings]), translations)
    ]
    save_weights(genre_weights(texts), wording_weights(training))


if __name__ == "__main__":
    main(*sys.argv[1:])
