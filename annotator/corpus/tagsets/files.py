"""Finding a tagset by its name, in a file, or as a project stored it."""

import json
import tomllib
from dataclasses import asdict
from functools import cache, lru_cache
from pathlib import Path

from annotator.corpus.tagsets.definition import BUILT_IN
from annotator.corpus.tagsets.tagset import Tagset
from annotator.support.errors import AnnotatorError

SUFFIX = ".toml"
_LARGEST = 1 << 20


@cache
def built_in(name: str) -> Tagset:
    return Tagset({"base": name})


@lru_cache(maxsize=64)
def from_json(text: str) -> Tagset:
    """The tagset whose `json` this is."""
    return Tagset(json.loads(text))


def load_tagset(name: str) -> Tagset:
    """A built-in tagset, or the one that the file of this name defines."""
    if name in BUILT_IN:
        return built_in(name)
    path = Path(name).expanduser()
    if not path.is_file():
        raise AnnotatorError(
            f"There is no tagset '{name}'; choose {', '.join(BUILT_IN)}, or name a tagset file."
        )
    try:
        with path.open("rb") as file:
            data = tomllib.loads(file.read(_LARGEST).decode("utf-8-sig"))
    except OSError as error:
        raise AnnotatorError(f"Cannot read {path.name}: {error.strerror}.") from None
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise AnnotatorError(
            f"{path.name} is not a tagset file (TOML in UTF-8): {error}."
        ) from None
    # Under a built-in tagset's name, it would take that one's columns for its own.
    own = data.get("name") or path.stem
    try:
        return Tagset({**data, "name": f"{own} (adjusted)" if own in BUILT_IN else own})
    except AnnotatorError as error:
        raise AnnotatorError(f"{path.name}: {error}") from None


def as_file(tagset: Tagset) -> str:
    """The text of a tagset file that defines a tagset in full, for a person to adjust."""

    def toml(value: object) -> str:
        return json.dumps(value, ensure_ascii=False)

    data = asdict(tagset.definition) | {"name": ""}
    keys = [f"{key} = {toml(v)}" for key, v in data.items() if v != "" and not isinstance(v, dict)]
    tables = [
        f"\n[{key}]\n" + "\n".join(f"{toml(name)} = {toml(value)}" for name, value in table.items())
        for key, table in data.items()
        if isinstance(table, dict) and table
    ]
    removed = json.loads(tagset.json).get("remove")
    return "\n".join([*keys, *([f"remove = {toml(removed)}"] if removed else []), *tables, ""])
