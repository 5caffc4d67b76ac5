"""A tagset's own names for the tags, features and values of its base: the table [rename]."""

from collections.abc import Collection, Iterable, Mapping

from annotator.morphology.analysis import Columns
from annotator.support.errors import AnnotatorError

_Table = Mapping[str, tuple[str, ...]]


def items_of(feats: str) -> list[str]:
    return feats.split("|") if feats else []


class Renaming:
    """A rule's key is a tag, a tag with features ("VERB Voice=Pass"), a feature or one value."""

    def __init__(self, rules: Mapping[str, str], tags: Collection[str], features: _Table) -> None:
        self._tags: list[tuple[str, frozenset[str], str]] = []
        self._items: dict[str, str] = {}
        self._base_tags = tags
        known = [f"{name}={value}" for name, values in features.items() for value in values]
        for key, new in rules.items():
            first, *conditions = key.split() or [""]
            if first in tags and all(condition in known for condition in conditions):
                self._tags.append((first, frozenset(conditions), new))
            elif (key in known and "=" in new) or (key in features and "=" not in new):
                self._items[key] = new
            else:
                raise AnnotatorError(f"[rename] cannot give '{key}' the name '{new}'.")
        self._tags.sort(key=lambda rule: -len(rule[1]))
        self._sources: dict[str, list[str]] = {}
        for item in known:
            self._sources.setdefault(self._item(item), []).append(item)

    def _item(self, item: str) -> str:
        name, equals, value = item.partition("=")
        return self._items.get(item) or self._items.get(name, name) + equals + value

    def _new_tags(self, tag: str) -> list[str]:
        rules = [(conditions, new) for old, conditions, new in self._tags if old == tag]
        plain = all(conditions for conditions, _ in rules)
        return [tag] * plain + [new for _, new in reversed(rules)]

    def forward(self, columns: Columns) -> Columns:
        if not self._tags and not self._items:
            return columns
        items = items_of(columns.feats)
        fitting = (
            new for old, needs, new in self._tags if old == columns.upos and needs.issubset(items)
        )
        feats = "|".join(map(self._item, items))
        return columns._replace(upos=next(fitting, columns.upos), feats=feats)

    def backward(self, columns: Columns) -> Columns:
        """In the base's names. A value that stands for several of the base's is left out."""
        if not self._tags and not self._items:
            return columns
        sources = (self._sources.get(item, [item]) for item in items_of(columns.feats))
        items = [found[0] for found in sources if len(found) == 1]
        tag = next(iter(self.base_tags(columns.upos)), columns.upos)
        rules = [needs for _, needs, new in self._tags if new == columns.upos]
        implied = sorted(rules[0].difference(items)) if len(rules) == 1 else []
        return columns._replace(upos=tag, feats="|".join([*items, *implied]))

    def base_tags(self, tag: str) -> list[str]:
        """The base's tags that are written as this one."""
        found = [old for old in self._base_tags if tag in self._new_tags(old)]
        return sorted(found, key=lambda old: old != tag)

    def names(self, names: Iterable[str], features: _Table) -> tuple[str, ...]:
        items = (f"{name}={value}" for name in names for value in features.get(name, ()))
        return tuple(dict.fromkeys(self._item(item).partition("=")[0] for item in items))

    def tag_table(self, table: _Table, features: _Table) -> _Table:
        """Tags that merge have the features of all of them."""
        merged: dict[str, tuple[str, ...]] = {}
        for tag, names in table.items():
            for new in self._new_tags(tag):
                both = (*merged.get(new, ()), *self.names(names, features))
                merged[new] = tuple(dict.fromkeys(both))
        return merged

    def feature_table(self, features: _Table) -> _Table:
        table: dict[str, dict[str, None]] = {}
        for name, values in features.items():
            for value in values:
                new_name, _, new_value = self._item(f"{name}={value}").partition("=")
                table.setdefault(new_name, {})[new_value] = None
        return {name: tuple(values) for name, values in table.items()}

    def rule_table(self, never: _Table, features: _Table) -> _Table:
        """The rules of what never goes together, but for those on values that merge."""

        def renamed(item: str) -> list[str]:
            if item in self._base_tags:
                return [tag for tag in self._new_tags(item) if self.base_tags(tag) == [item]]
            if "=" not in item:
                return list(self.names([item], features))
            new = self._item(item)
            kept = item.partition("=")[0] in features
            return [new] if kept and self._sources.get(new) == [item] else []

        return {
            new: tuple(name for other in others for name in renamed(other))
            for condition, others in never.items()
            for new in renamed(condition)
        }
