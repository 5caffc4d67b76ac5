"""What a tagset file says, checked, and laid over the built-in tagset that it names as its base."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cache
from typing import Any

from annotator.corpus.tagsets.renaming import Renaming
from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource

BUILT_IN = ("padt", "ud", "catib")

Table = Mapping[str, tuple[str, ...]]

_CHOICES = {
    "base": BUILT_IN,
    "lemmas": ("vocalized", "unvocalized", "none"),
    "clitics": ("ranges", "joined", "marked"),
}
_LISTS = ("misc", "relations", "remove")
_TABLES_OF_LISTS = ("tags", "optional", "features", "never", "defaults")
_TABLES_OF_WORDS = ("rename", "xpos")


@dataclass(frozen=True)
class Definition:
    """The keys of a tagset file; docs/tagsets.md explains each."""

    name: str = ""
    base: str = "padt"
    lemmas: str = "vocalized"
    pronoun_lemma: str = ""
    clitics: str = "ranges"
    misc: tuple[str, ...] = ()
    relations: tuple[str, ...] = ()
    root_relation: str = "root"
    several_roots: bool = False
    tags: Table = field(default_factory=dict)
    optional: Table = field(default_factory=dict)
    features: Table = field(default_factory=dict)
    never: Table = field(default_factory=dict)
    defaults: Table = field(default_factory=dict)
    rename: Mapping[str, str] = field(default_factory=dict)
    xpos: Mapping[str, str] = field(default_factory=dict)


@cache
def built_in_definition(name: str) -> Definition:
    data = tomllib.loads(resource("tagsets", f"{name}.toml").read_text("utf-8"))
    return _laid_over(built_in_definition("padt") if name == "ud" else Definition(), data)


def define(data: Mapping[str, Any]) -> Definition:
    """The tagset that a file's contents describe. An error names the key that is wrong."""
    for key, value in data.items():
        _check_key(key, value)
    base = built_in_definition(data.get("base", "padt"))
    renaming = Renaming(data.get("rename", {}), base.tags, base.features)
    removed = set(data.get("remove", ()))
    if unknown := removed - base.features.keys():
        raise AnnotatorError(f"remove: {base.name} has no feature {min(unknown)}.")
    kept = {name: values for name, values in base.features.items() if name not in removed}
    renamed = replace(
        base,
        tags=renaming.tag_table(base.tags, kept),
        optional=renaming.tag_table(base.optional, kept),
        features=renaming.feature_table(kept),
        never=renaming.rule_table(base.never, kept),
    )
    definition = _laid_over(renamed, data)
    _check_references(definition, data)
    return definition


def _laid_over(base: Definition, data: Mapping[str, Any]) -> Definition:
    """Tables gain or replace entries; any other key is replaced whole."""
    changes: dict[str, Any] = {}
    for key, value in data.items():
        if key in _TABLES_OF_LISTS:
            changes[key] = {**getattr(base, key), **{k: tuple(v) for k, v in value.items()}}
        elif key != "remove":
            changes[key] = tuple(value) if key in _LISTS else value
    return replace(base, **changes)


def _is_word(value: Any) -> bool:
    """Whether a value can stand in a column of CoNLL-U, or among the features of one."""
    return isinstance(value, str) and "|" not in value and value.split() == [value]


def _are_words(value: Any) -> bool:
    return isinstance(value, list) and all(map(_is_word, value))


def _check_key(key: str, value: Any) -> None:
    known = [*(one.name for one in fields(Definition)), "remove"]
    if key not in known:
        raise AnnotatorError(f"There is no key '{key}'; the keys are {', '.join(known)}.")
    if key in _CHOICES:
        right, wanted = value in _CHOICES[key], "one of " + ", ".join(_CHOICES[key])
    elif key in _LISTS:
        right, wanted = _are_words(value), "a list of names without spaces"
    elif key in _TABLES_OF_LISTS:
        right = isinstance(value, dict) and all(map(_are_words, [list(value), *value.values()]))
        wanted = "a table that gives each name a list of names, all in quotes and without spaces"
    elif key in _TABLES_OF_WORDS:
        right = isinstance(value, dict) and all(map(_is_word, value.values()))
        wanted = "a table of names without spaces"
    elif key == "several_roots":
        right, wanted = isinstance(value, bool), "true or false"
    else:
        right, wanted = isinstance(value, str) and value.isprintable(), "a text in quotes"
    if not right:
        raise AnnotatorError(f"'{key}' must be {wanted}.")


def _check_references(definition: Definition, data: Mapping[str, Any]) -> None:
    for key in ("tags", "optional"):
        for tag, names in data.get(key, {}).items():
            if tag not in definition.tags:
                raise AnnotatorError(f"[{key}] names {tag}, which [tags] lacks.")
            if missing := [name for name in names if name not in definition.features]:
                raise AnnotatorError(f"[{key}] gives {tag} {missing[0]}, which [features] lacks.")
    rules = ((key, rule) for key in ("never", "defaults") for rule in data.get(key, {}).items())
    for key, (condition, others) in rules:
        for item in (condition, *others):
            name, _, value = item.partition("=")
            values = definition.features.get(name)
            if item not in definition.tags and (values is None or value not in ("", *values)):
                raise AnnotatorError(f"[{key}] names {item}, which is no tag, feature or value.")
    if definition.root_relation not in definition.relations:
        raise AnnotatorError(f"'relations' lacks {definition.root_relation}, the root_relation.")
