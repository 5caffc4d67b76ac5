"""The lines of a CoNLL-U sentence, and the notation of their MISC column."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS, MISC = range(10)
COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
BLANK = "_"

Row = list[str]

_ESCAPED = re.compile(r"\\[\\p]")


@dataclass(slots=True)
class Block:
    """One sentence. `source` is its lines as read, with the empty lines that follow them."""

    source: str
    comments: list[str]
    rows: list[Row]

    def comment(self, key: str) -> str | None:
        """The value of the comment `# key = value`; empty for a bare `# key`."""
        for line in self.comments:
            name, _, value = line[1:].partition("=")
            if name.strip() == key:
                return value.strip()
        return None


def is_range(row: Row) -> bool:
    return "-" in row[ID]


def is_empty_node(row: Row) -> bool:
    return "." in row[ID]


def misc_value(row: Row, key: str) -> str:
    if key in row[MISC]:
        for item in row[MISC].split("|"):
            name, _, value = item.partition("=")
            if name == key:
                return _ESCAPED.sub(lambda found: "|" if found[0] == r"\p" else "\\", value)
    return ""


def set_misc(row: Row, key: str, value: str) -> None:
    """Set one key, or remove it if the value is empty. The other keys keep their order."""
    items = [] if row[MISC] == BLANK else row[MISC].split("|")
    names = [item.partition("=")[0] for item in items]
    escaped = " ".join(value.split()).replace("\\", "\\\\").replace("|", r"\p")
    if key in names:
        place = end = names.index(key)
        end += 1
    else:
        place = end = next((n for n, name in enumerate(names) if name > key), len(names))
    items[place:end] = [f"{key}={escaped}"] if escaped else []
    row[MISC] = "|".join(items) or BLANK


def copy_misc(row: Row, source: Row, keys: Iterable[str]) -> None:
    """Give a line another's values for some keys. A value that is the same keeps its spelling."""
    for key in keys:
        if misc_value(row, key) != misc_value(source, key):
            set_misc(row, key, misc_value(source, key))


def set_typed_misc(row: Row, changes: str) -> None:
    """Make the changes that `Columns.misc` holds."""
    typed = [BLANK] * MISC + [changes]
    for item in changes.split("|") if changes else ():
        key = item.partition("=")[0]
        set_misc(row, key, misc_value(typed, key))


def space_after(row: Row) -> bool:
    return "SpaceAfter=No" not in row[MISC]


def read_gloss(value: str) -> str:
    return value.replace(",", "; ").replace("_", " ")


def write_gloss(gloss: str) -> str:
    """A gloss as UD treebanks write it: commas between senses, underscores between words."""
    senses = ("_".join(sense.split()) for sense in re.split("[;,]", gloss))
    return ",".join(filter(None, senses))


def cell(value: str) -> str:
    """A value as CoNLL-U demands it: on one line, in Unicode's form NFC, and never empty."""
    return unicodedata.normalize("NFC", " ".join(value.split())) or BLANK
