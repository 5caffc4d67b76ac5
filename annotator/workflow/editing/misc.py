"""The MISC column as the editor shows it, and what a person changed in it."""

from annotator.corpus.conllu.rows import BLANK, MISC, Row
from annotator.support.errors import AnnotatorError

KEPT_KEYS = ("Arc", "Bulk", "CopyOf", "CorrectForm", "Gloss", "Guess", "SpaceAfter", "Vform")
"""Those that follow from the text or from other fields."""


def _items(text: str) -> list[str]:
    return [" ".join(item.split()) for item in text.split("|") if item.strip() not in ("", BLANK)]


def _key(item: str) -> str:
    return item.partition("=")[0]


def editable_misc(row: Row) -> str:
    return "|".join(item for item in _items(row[MISC]) if _key(item) not in KEPT_KEYS)


def kept_misc(row: Row) -> str:
    """The items that no field of the editor shows or changes."""
    kept = (item for item in _items(row[MISC]) if _key(item) in KEPT_KEYS)
    return "|".join(item for item in kept if _key(item) not in ("Gloss", "Vform"))


def misc_changes(before: str, typed: str) -> str:
    """What turns one value of MISC into another, as `Columns.misc` holds it."""
    old, new = _items(before), _items(typed)
    added = [item for item in new if item not in old]
    for item in added:
        key, _, value = item.partition("=")
        if not key or not value or " " in key:
            raise AnnotatorError(f"“{item}” is no item of MISC; write one as Key=Value.")
        if key in KEPT_KEYS:
            raise AnnotatorError(f"{key} follows from the other fields, and cannot be typed.")
        if list(map(_key, new)).count(key) > 1:
            raise AnnotatorError(f"MISC has two values for {key}.")
    gone = [f"{_key(item)}=" for item in old if _key(item) not in map(_key, new)]
    return "|".join(added + gone)
