"""What a treebank uses, as the tables of a tagset file."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from annotator.corpus.conllu.rows import BLANK
from annotator.corpus.tagsets.conventions.catib import CODES
from annotator.corpus.tagsets.conventions.padt import POSITIONAL
from annotator.corpus.tagsets.definition import Definition, built_in_definition
from annotator.corpus.tagsets.foreign_tags import matched_tags
from annotator.morphology.analysis import parse_features
from annotator.text.letters import bare, is_arabic_word

LARGE = 2000
"""The segments from which a file is taken to show all the tags and features that it has."""

USUAL = 0.05  # the share of a tag's segments from which the program writes a feature too
_NEARLY_ALL = 0.9
_ENOUGH = 10  # the segments that show a convention
_MOST_XPOS = 8  # a tag with more of them has XPOS that encode features
_CLOSED_CLASSES = ("PRON", "DET", "PART", "AUX", "ADP", "SCONJ", "CCONJ", "PUNCT")
_NEAREST_TAGS = {"INTJ": "PART", "DET": "PRON", "AUX": "VERB", "SCONJ": "CCONJ", "PROPN": "NOUN"}
_NAME = re.compile(r"[^\s|]+")


class Kind(NamedTuple):
    """The columns of a line that tell its tagset."""

    lemma: str
    upos: str
    xpos: str
    feats: str


def is_name(value: str) -> bool:
    return value != BLANK and _NAME.fullmatch(value) is not None


class Usage:
    """How often a file has each tag, and with it each feature."""

    def __init__(self, kinds: Mapping[Kind, int]) -> None:
        self._kinds, self.total = kinds, sum(kinds.values())
        self.tags: Counter[str] = Counter()
        self.features: dict[str, Counter[str]] = defaultdict(Counter)
        self.values: dict[str, Counter[str]] = defaultdict(Counter)
        self._items: dict[str, Counter[str]] = defaultdict(Counter)
        for kind, count in kinds.items():
            self.tags[kind.upos] += count
            for name, value in parse_features(kind.feats).items():
                if is_name(name) and is_name(value):
                    self.features[kind.upos][name] += count
                    self.values[name][value] += count
                    self._items[kind.upos][f"{name}={value}"] += count

    def _share(self, tag: str, feature: str) -> float:
        return self.features[tag][feature] / max(1, self.tags[tag])

    def base(self) -> str:
        if 2 * sum(self.tags[tag] for tag in built_in_definition("catib").tags) > self.total:
            return "catib"
        gendered = max(self._share("NOUN", "Gender"), self._share("NOUN", "gen")) > 0.5
        return "ud" if gendered else "padt"

    def is_foreign(self, base: Definition) -> bool:
        """Whether most of the tags are none of the base's."""
        return 2 * sum(self.tags[tag] for tag in base.tags) < self.total

    def lemmas(self) -> str:
        lemmas = [kind.lemma for kind in self._kinds if is_arabic_word(kind.lemma)]
        if not lemmas:
            return "none"
        vocalized = sum(lemma != bare(lemma) for lemma in lemmas)
        return "vocalized" if vocalized > len(lemmas) / 4 else "unvocalized"

    def pronoun_lemma(self) -> str:
        """The one lemma that the file gives to pronouns of several kinds, if it does so."""
        pronouns = [k for k in self._kinds if k.upos == "PRON" and "Person=" in k.feats]
        lemmas = Counter(kind.lemma for kind in pronouns).most_common(1)
        shared = lemmas and lemmas[0][1] > max(1, 0.8 * len(pronouns))
        return lemmas[0][0] if shared and is_arabic_word(lemmas[0][0]) else ""

    def inventory(self, base: Definition, sample: Sequence[tuple[str, str]]) -> dict[str, Any]:
        """The tables of a tagset file, with the entries that differ from the base's.

        `sample` is some of the file's forms, each with its tag.
        """
        large, rename = self.total >= LARGE, self._renames(base)
        if self.is_foreign(base):
            rename |= matched_tags([pair for pair in sample if is_name(pair[1])], base.tags)
        tags, optional = {}, {}
        # A tag that the file does without by chance may still be chosen by hand.
        known_tags = (tag for tag in base.tags if rename.get(tag, tag) in base.tags)
        for tag in dict.fromkeys([*known_tags, *self.tags]):
            used, known = self.features[tag], base.tags.get(tag, ())
            usual = [name for name in used if self._share(tag, name) >= USUAL]
            if self.tags[tag] < _ENOUGH:
                usual += [name for name in known or self._everywhere() if name in self.values]
            tags[tag] = list(dict.fromkeys(usual))
            possible = () if large else (*known, *base.optional.get(tag, ()))
            others = [*used, *(name for name in possible if name not in self._camels(base))]
            optional[tag] = [name for name in dict.fromkeys(others) if name not in usual]
        features = {}
        for name, values in self.values.items():
            known_values = [v for v in base.features.get(name, ()) if f"{name}={v}" not in rename]
            features[name] = list(dict.fromkeys([*known_values, *values]))

        def differing(table: dict[str, list[str]], usual: Mapping[str, Any]) -> dict[str, Any]:
            return {key: row for key, row in table.items() if tuple(row) != usual.get(key)}

        return {
            "rename": rename,
            "tags": differing(tags, {} if rename else base.tags),
            "optional": differing(optional, {tag: base.optional.get(tag, ()) for tag in optional}),
            "features": differing(features, base.features),
            "defaults": self._defaults(base),
        }

    def _camels(self, base: Definition) -> dict[str, dict[str, str]]:
        """The base's features that the file writes as CAMeL Tools does, with their values."""
        if base.base == "catib":
            return {}
        return {
            name: {value: f"{code}={short}" for value, short in values.items()}
            for code, (name, values) in CODES.items()
            if code in self.values and name not in self.values
        }

    def _defaults(self, base: Definition) -> dict[str, list[str]]:
        """The values that nearly every segment of a tag has, of features that no rule gives."""
        by_rule = {name for names in base.tags.values() for name in names}
        derived = {item for values in self._camels(base).values() for item in values.values()}
        table = {
            tag: [
                item
                for item, count in items.items()
                if count >= max(_NEARLY_ALL * self.tags[tag], 2)
                and item.partition("=")[0] not in by_rule
                and item not in derived
            ]
            for tag, items in self._items.items()
        }
        return {tag: items for tag, items in table.items() if items and base.base != "catib"}

    def _everywhere(self) -> list[str]:
        """The features that every segment has, as CAMeL's do."""
        return [name for name, values in self.values.items() if values.total() == self.total]

    def _renames(self, base: Definition) -> dict[str, str]:
        """What a file does without, and writes in its place."""
        camels = self._camels(base).items()
        rename = {
            f"{name}={value}": new for name, values in camels for value, new in values.items()
        }
        states = self.values.get("Definite", Counter())
        if base.base != "catib" and states.total() >= _ENOUGH:
            if not states["Cons"]:
                rename["Definite=Cons"] = "Definite=Def"
            if not states["Cons"] and not states["Com"]:
                rename["Definite=Com"] = "Definite=Def"
        if base.base != "catib" and self.total >= LARGE:
            lacking = (tag for tag in _NEAREST_TAGS if not self.tags[tag])
            rename |= {tag: _NEAREST_TAGS[tag] for tag in lacking if self.tags[_NEAREST_TAGS[tag]]}
        return rename

    def xpos(self) -> dict[str, str]:
        """Each tag's commonest XPOS, and that of the function words which have another."""
        found: dict[str, Counter[str]] = defaultdict(Counter)
        for kind, count in self._kinds.items():
            if is_name(kind.xpos):
                found[kind.upos][kind.xpos] += count
                if kind.upos in _CLOSED_CLASSES and is_name(kind.lemma):
                    found[f"{kind.upos} {bare(kind.lemma)}"][kind.xpos] += count
        table = {}
        for key, counts in found.items():
            xpos, tag = counts.most_common(1)[0][0], key.partition(" ")[0]
            usual = found[tag].most_common(1)[0][0]
            if POSITIONAL.fullmatch(usual):
                xpos, usual = xpos[:2] + "-" * 8, usual[:2] + "-" * 8
            elif len(found[tag]) > _MOST_XPOS and tag != "PUNCT":
                xpos = usual = BLANK
            if key == tag or xpos != usual:
                table[key] = xpos
        return table
