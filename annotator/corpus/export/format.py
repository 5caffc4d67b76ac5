"""What a corpus format says of itself. The dialog and the command line read it."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from annotator.corpus.export.options import COMMON, ExportOptions, Option
from annotator.corpus.export.selection import Selection


class Format(NamedTuple):
    """`write` gives the file's text in pieces. `options` are those beside the common ones.

    With `needs_vowels`, a treebank's analyses get the vowels and glosses that they lack.
    `encoding` names the file's encoding and whether it has a byte-order mark, if not plain UTF-8.
    """

    name: str
    title: str
    extension: str
    write: Callable[[Sequence[Selection], ExportOptions], Iterator[str]]
    options: tuple[Option, ...] = ()
    needs_vowels: bool = False
    holds_trees: bool = False
    encoding: Callable[[Sequence[Selection]], tuple[str, bool] | None] = lambda selections: None

    def offers(self, option: Option) -> bool:
        return option in COMMON or option in self.options
