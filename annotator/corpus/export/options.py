"""What an export is asked for, and what it reports."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple


class Option(NamedTuple):
    """A choice that some formats offer: a flag of `annotator export`, and a field of the dialog.

    Without `choices` it is on or off. `choices` has each value's title, the default first; the
    value "" has no spelling on the command line. With `file_type`, a file of that extension may
    be named instead.
    """

    name: str
    title: str
    choices: tuple[tuple[str, str], ...] = ()
    file_type: str = ""

    @property
    def flag(self) -> str:
        return "--" + self.name.replace("_", "-")

    @property
    def default(self) -> str | bool:
        return self.choices[0][0] if self.choices else False

    @property
    def values(self) -> list[str]:
        return [value for value, _ in self.choices if value]


GUESSES = Option("guesses", "Add the undecided sentences, each guess marked")
UNCHECKED = Option("unchecked", "Keep imported analyses that nobody has checked")
BUCKWALTER = Option("buckwalter", "Write the Arabic in Buckwalter transliteration")
SKIP_DISPUTED = Option("skip_disputed", "Leave out the sentences that are in dispute")
COMMON = (GUESSES, UNCHECKED, BUCKWALTER, SKIP_DISPUTED)
"""The options of every corpus format."""

TAGSET = Option(
    "tagset",
    "Tagset",
    (
        ("", "The project's own"),
        ("padt", "PADT"),
        ("ud", "Universal Dependencies"),
        ("catib", "CATiB"),
    ),
    ".toml",
)
MARK_BULK = Option("mark_bulk", "Mark the words that were accepted in bulk")


class ExportOptions:
    """A format's name, the shares of train, dev and test, and options' values by their names."""

    def __init__(
        self,
        format: str = "conllu",
        split: tuple[float, float, float] | None = None,
        **values: Any,
    ) -> None:
        self.format, self.split, self.values = format, split, values

    def __getitem__(self, option: Option) -> Any:
        return self.values.get(option.name) or option.default


@dataclass(slots=True)
class ExportReport:
    """What was written. `left_out` counts undecided sentences, and `disputed` those in dispute.

    `guesses` and `bulk` count the words written as guesses, and those accepted in bulk.
    `unchecked_trees` counts the sentences with arcs that nobody has checked.
    """

    sentences: int = 0
    left_out: int = 0
    disputed: int = 0
    guesses: int = 0
    bulk: int = 0
    unchecked_trees: int = 0
    files: list[Path] = field(default_factory=list)
