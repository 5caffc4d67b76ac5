"""Reading `clitics.toml`, whose comments explain each field."""

import tomllib
from collections.abc import Iterator, Mapping
from enum import StrEnum
from itertools import product
from typing import Any, NamedTuple

from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource

TABLE = resource("lexicon", "clitics.toml")


class Host(StrEnum):
    """What proclitics lean on."""

    FUNCTION = "function"
    NOMINAL = "nominal"
    ARTICLE = "article"
    PERFECT = "perfect"
    IMPERFECT = "imperfect"
    IMPERATIVE = "imperative"
    WORD = "word"


class ProcliticRow(NamedTuple):
    vocalized: str
    upos: str
    tag: str
    gloss: str
    table_tags: tuple[str, ...] = ()
    case: str = ""
    moods: tuple[str, ...] = ()
    flag: str = ""
    takes_pronoun: bool = False
    elides_article: bool = False
    reduced: str = ""
    vocative: bool = False
    separate: bool = False


class Pronoun(NamedTuple):
    vocalized: str
    possessive: str
    object: str
    after_verb: str = ""


class Combination(NamedTuple):
    """A run of proclitics, by name. `source` is what its readings count as, if not their stem's."""

    host: Host
    names: tuple[str, ...]
    source: str


class CliticTable(NamedTuple):
    proclitics: dict[str, ProcliticRow]
    pronouns: dict[str, Pronoun]
    combinations: list[Combination]


def _fields(row: Mapping[str, Any]) -> dict[str, Any]:
    return {name: tuple(value) if isinstance(value, list) else value for name, value in row.items()}


def _combinations(hosts: list[str], slots: str, source: str = "") -> Iterator[Combination]:
    choices = [[""] * slot.startswith("[") + slot.strip("[]").split("|") for slot in slots.split()]
    for host, chosen in product(hosts, product(*choices)):
        yield Combination(Host(host), tuple(filter(None, chosen)), source)


def read_clitic_table(text: str) -> CliticTable:
    try:
        data = tomllib.loads(text)
        table = CliticTable(
            {name: ProcliticRow(**_fields(row)) for name, row in data["proclitics"].items()},
            {code: Pronoun(**row) for code, row in data["pronouns"].items()},
            [one for row in data["combinations"] for one in _combinations(**row)],
        )
    except (KeyError, TypeError, ValueError) as error:
        raise AnnotatorError(f"{TABLE.name} is malformed: {error}.") from error
    used = {name for combination in table.combinations for name in combination.names}
    if unknown := sorted(used - set(table.proclitics)):
        raise AnnotatorError(f"{TABLE.name} combines unknown proclitics: {', '.join(unknown)}.")
    return table


CLITICS = read_clitic_table(TABLE.read_text(encoding="utf-8"))
