"""Which tags and features a tagset has, and which go together."""

import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches

from annotator.corpus.conllu.rows import BLANK
from annotator.corpus.tagsets.conventions.padt import POSITIONAL, positional
from annotator.corpus.tagsets.definition import Definition
from annotator.corpus.tagsets.renaming import items_of
from annotator.morphology.analysis import Columns, format_features
from annotator.support.errors import AnnotatorError
from annotator.text.letters import bare

_ITEM = re.compile(r"[^=\s]+=[^=\s]+")
_AUXILIARIES = ("كان", "ليس", "س", "سوف", "قد", "ربما", "عل", "ما", "هو")  # as UD lists them


class Inventory:
    def __init__(self, definition: Definition) -> None:
        self.definition = definition

    @property
    def tags(self) -> tuple[str, ...]:
        return tuple(self.definition.tags)

    @property
    def feature_names(self) -> tuple[str, ...]:
        return tuple(self.definition.features)

    def usual_features(self, tag: str) -> tuple[str, ...]:
        """Those that the program writes for a tag."""
        return self.definition.tags.get(tag, ())

    def features(self, tag: str) -> tuple[str, ...]:
        """Those that a tag may have, the usual ones first."""
        optional = self.definition.optional.get(tag, ())
        return tuple(dict.fromkeys((*self.usual_features(tag), *optional)))

    def values(self, feature: str) -> tuple[str, ...]:
        return self.definition.features.get(feature, ())

    def excluded_by(self, tag: str, features: Mapping[str, str], name: str, value: str) -> str:
        """The tag or feature that rules out a value; nothing if none does."""
        stated = [tag, *features, *(f"{n}={v}" for n, v in features.items() if n != name)]
        for condition in stated:
            if not {name, f"{name}={value}"}.isdisjoint(self.definition.never.get(condition, ())):
                return condition
        return ""

    def may_choose(self, columns: Columns, name: str, value: str) -> bool:
        """Whether a segment can be given a value, if what that value rules out is dropped."""
        chosen = {name: value}
        others = {
            n: v for n, v in columns.features.items() if not self.excluded_by("", chosen, n, v)
        }
        return not self.excluded_by(columns.upos, others, name, value)

    def feats(self, features: Mapping[str, str]) -> str:
        """The FEATS column: sorted as UD demands, unless its names are not UD's kind."""
        if all(name[:1].isupper() for name in features):
            return format_features(features)
        return "|".join(f"{name}={value}" for name, value in features.items() if value)

    def xpos(self, columns: Columns) -> str:
        """The XPOS that goes with a segment's other columns; nothing if the tagset has none."""
        table = self.definition.xpos
        found = table.get(f"{columns.upos} {bare(columns.lemma)}") or table.get(columns.upos, "")
        if POSITIONAL.fullmatch(found):
            return positional(found, columns)
        return "" if found == BLANK else found

    def outdates_xpos(self, old: Columns, changed: Columns) -> bool:
        """Whether a change concerns the XPOS. One that no rule gives may encode any feature."""
        if self.definition.xpos.get(old.upos) == BLANK and old.feats != changed.feats:
            return True
        return changed.upos != old.upos or self.xpos(changed) != self.xpos(old)

    def allows(self, columns: Columns) -> bool:
        return next(self._faults(columns), None) is None

    def check(self, columns: Columns, before: Columns | None = None) -> None:
        """Refuse a segment that the tagset does not allow, unless it had that fault `before`."""
        inherited = set(self._faults(before)) if before else set()
        for fault in self._faults(columns):
            if fault not in inherited:
                raise AnnotatorError(fault)

    def _is_value(self, name: str, value: str) -> bool:
        """UD lets a feature have several values, with commas between them."""
        return value in self.values(name) or set(value.split(",")) <= set(self.values(name))

    def _faults(self, columns: Columns) -> Iterator[str]:
        tag, items = columns.upos, items_of(columns.feats)
        if not tag:
            yield f"Choose a part of speech for {columns.form}."
        elif tag not in self.definition.tags:
            yield f"The tagset has no tag {tag}."
        elif (tag, self.definition.name) == ("AUX", "ud") and bare(
            columns.lemma
        ) not in _AUXILIARIES:
            yield f"UD has no auxiliary {columns.lemma}; choose another part of speech."
        for item in items:
            name, _, value = item.partition("=")
            if not _ITEM.fullmatch(item):
                yield f"“{item}” is not a feature; write one as Number=Plur."
            elif columns.features[name] != value:
                yield f"{columns.form} has two values for {name}."
            elif name not in self.definition.features:
                near = get_close_matches(name, self.features(tag), 1)
                yield f"The tagset has no feature {name}." + "".join(f" Is it {n}?" for n in near)
            elif name not in self.features(tag):
                yield f"{tag} takes no {name} in this tagset."
            elif not self._is_value(name, value):
                yield f"{name} has no value {value}; it has {', '.join(self.values(name))}."
            elif other := self.excluded_by(tag, columns.features, name, value):
                yield f"{item} does not go with {other}."
