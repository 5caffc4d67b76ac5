"""Telling a treebank's tagset from its lines."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from annotator.corpus.conllu.rows import (
    BLANK,
    DEPREL,
    FEATS,
    HEAD,
    ID,
    LEMMA,
    MISC,
    UPOS,
    XPOS,
    Block,
)
from annotator.corpus.tagsets.conventions.padt import POSITIONAL
from annotator.corpus.tagsets.definition import Definition, built_in_definition
from annotator.corpus.tagsets.tagset import Tagset
from annotator.morphology.analysis import parse_features
from annotator.text.letters import bare, is_arabic_word

LARGE = 2000
"""The segments from which a file is taken to show all the tags and features that it has."""

_USUAL = 0.05  # the share of a tag's segments from which the program writes a feature too
_ENOUGH = 10  # the segments that show a convention
_MOST_XPOS = 8  # a tag with more of them has XPOS that encode features
_CLOSED_CLASSES = ("PRON", "DET", "PART", "AUX", "ADP", "SCONJ", "CCONJ", "PUNCT")
_NEAREST_TAGS = {"INTJ": "PART", "DET": "PRON", "AUX": "VERB", "SCONJ": "CCONJ", "PROPN": "NOUN"}
_NAME = re.compile(r"[^\s|]+")


class _Kind(NamedTuple):
    lemma: str
    upos: str
    xpos: str
    feats: str


class Recognizer:
    """Counts what a file's sentences use, and then names their tagset."""

    def __init__(self) -> None:
        self._kinds: Counter[tuple[str, ...]] = Counter()
        self._relations: Counter[str] = Counter()
        self._roots: Counter[str] = Counter()
        self._misc: Counter[str] = Counter()
        self._several_roots = False

    def count(self, block: Block) -> None:
        rows = [row for row in block.rows if row[ID].isdigit()]
        self._kinds.update([(row[LEMMA], row[UPOS], row[XPOS], row[FEATS]) for row in rows])
        self._relations.update([row[DEPREL] for row in rows])
        roots = [row[DEPREL] for row in rows if row[HEAD] == "0"]
        self._roots.update(roots)
        self._several_roots |= len(roots) > 1
        for key in ("Gloss", "Vform"):
            self._misc[key] += sum(f"{key}=" in row[MISC] for row in rows)

    def tagset(self, clitics: str = "ranges") -> Tagset:
        """`clitics` is how the file writes them."""
        kinds = {_Kind(*kind): n for kind, n in self._kinds.items() if _is_name(kind[1])}
        if 2 * sum(kinds.values()) <= self._kinds.total():  # it is yet to be annotated
            return Tagset({"clitics": clitics, **self._trees("padt")})
        usage = _Usage(kinds)
        base = built_in_definition(usage.base())
        misc = [key for key, count in self._misc.items() if count >= _USUAL * usage.total]
        data = {"base": base.base, "misc": misc, "lemmas": usage.lemmas(), **self._trees(base.base)}
        data["clitics"] = "marked" if base.base == "catib" else clitics
        data |= usage.inventory(base) | {"xpos": usage.xpos()}
        if base.base == "ud" and (lemma := usage.pronoun_lemma()):
            data["pronoun_lemma"] = lemma
        return Tagset({key: value for key, value in data.items() if value != {}})

    def _trees(self, name: str) -> dict[str, Any]:
        base = built_in_definition(name)
        used = [relation for relation, _ in self._relations.most_common() if _is_name(relation)]
        if not used:
            return {}
        root = next((r for r, _ in self._roots.most_common() if r in used), base.root_relation)
        # A file may lack a rare relation by chance, but a subtype is a convention of its own.
        same_scheme = 2 * len(set(used) & set(base.relations)) > len(used)
        others = [relation for relation in base.relations if same_scheme and ":" not in relation]
        return {
            "relations": sorted({*used, *others, root}),
            "root_relation": root,
            "several_roots": base.several_roots or (self._several_roots and not same_scheme),
        }


def recognize(blocks: Iterable[Block], clitics: str = "ranges") -> Tagset:
    recognizer = Recognizer()
    for block in blocks:
        recognizer.count(block)
    return recognizer.tagset(clitics)


def _is_name(value: str) -> bool:
    return value != BLANK and _NAME.fullmatch(value) is not None


class _Usage:
    """How often a file has each tag, and with it each feature."""

    def __init__(self, kinds: Mapping[_Kind, int]) -> None:
        self._kinds, self.total = kinds, sum(kinds.values())
        self.tags: Counter[str] = Counter()
        self.features: dict[str, Counter[str]] = defaultdict(Counter)
        self.values: dict[str, Counter[str]] = defaultdict(Counter)
        for kind, count in kinds.items():
            self.tags[kind.upos] += count
            for name, value in parse_features(kind.feats).items():
                if _is_name(name) and _is_name(value):
                    self.features[kind.upos][name] += count
                    self.values[name][value] += count

    def _share(self, tag: str, feature: str) -> float:
        return self.features[tag][feature] / max(1, self.tags[tag])

    def base(self) -> str:
        if 2 * sum(self.tags[tag] for tag in built_in_definition("catib").tags) > self.total:
            return "catib"
        return "ud" if self._share("NOUN", "Gender") > 0.5 else "padt"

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

    def inventory(self, base: Definition) -> dict[str, Any]:
        """The tables of a tagset file, with the entries that differ from the base's."""
        large, rename = self.total >= LARGE, self._renames(base)
        tags, optional = {}, {}
        for tag in dict.fromkeys([*base.tags, *self.tags]):
            used, known = self.features[tag], base.tags.get(tag, ())
            usual = [name for name in used if self._share(tag, name) >= _USUAL]
            if self.tags[tag] < _ENOUGH:
                usual += [name for name in known or self._everywhere() if name in self.values]
            tags[tag] = list(dict.fromkeys(usual))
            others = [*used, *(() if large else (*known, *base.optional.get(tag, ())))]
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
        }

    def _everywhere(self) -> list[str]:
        """The features that every segment has, as CAMeL's do."""
        return [name for name, values in self.values.items() if values.total() == self.total]

    def _renames(self, base: Definition) -> dict[str, str]:
        """What a file does without, and writes in its place."""
        rename = {}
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
            if _is_name(kind.xpos):
                found[kind.upos][kind.xpos] += count
                if kind.upos in _CLOSED_CLASSES and _is_name(kind.lemma):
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
