"""A sentence's comment lines, of which a person may edit all but those that the program keeps."""

import re
from collections.abc import Sequence

_KEPT = ("text", "treeTokens", "newdoc", "newdoc id", "newdoc_id")
_LAYOUT = re.compile(r"([^\S\r\n]*[\r\n])*+((?:#[^\r\n]*+(?:\r\n|\r|\n))*+)[^\r\n]*+(\r\n|\r|\n|$)")


def key_of(line: str) -> str:
    return line[1:].partition("=")[0].strip()


def editable(lines: Sequence[str]) -> list[str]:
    return [line for line in lines if key_of(line) not in _KEPT]


def with_comments(sentence: str, edited: str | None) -> str:
    """A sentence's text with the edited lines in the places of its editable ones.

    It keeps its `sent_id` unless it is given another.
    """
    layout = _LAYOUT.match(sentence)
    if edited is None or layout is None:
        return sentence
    new, lines = edited.splitlines(), []
    named = any(key_of(line) == "sent_id" for line in new)
    for line in re.findall(r"[^\r\n]+", layout[2]):
        if key_of(line) in _KEPT or (key_of(line) == "sent_id" and not named):
            lines.append(line)
        elif new:
            lines.append(new.pop(0))
    comments = "".join(line + (layout[3] or "\n") for line in lines + new)
    return sentence[: layout.start(2)] + comments + sentence[layout.end(2) :]
