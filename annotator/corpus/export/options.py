"""What an export is asked for, and what it reports."""

from dataclasses import dataclass
from pathlib import Path

FORMATS = {
    "conllu": ".conllu",
    "tsv": ".tsv",
    "jsonl": ".jsonl",
    "vocalized": ".txt",
    "tokenized": ".txt",
}
"""Each format, and the usual suffix of its files."""

SCHEMES = ("atb", "d3")


@dataclass(frozen=True, slots=True)
class ExportOptions:
    """`guesses` adds the sentences that are not fully decided, each guess marked.

    `unchecked` keeps a treebank's own lines, unmarked, for the words that nobody decided.
    `scheme` is for the `tokenized` format. `split` is the shares of train, dev and test.
    """

    format: str = "conllu"
    guesses: bool = False
    unchecked: bool = False
    buckwalter: bool = False
    scheme: str = "atb"
    split: tuple[float, float, float] | None = None


@dataclass(slots=True)
class ExportReport:
    """Sentences written and left out, words written as guesses, and the files made."""

    sentences: int
    left_out: int
    guesses: int
    files: list[Path]
