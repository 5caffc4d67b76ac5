"""The failures that are shown to a user as they are."""

from collections.abc import Sequence


class AnnotatorError(Exception):
    """A failure whose message is one line that names the cause."""


class Ambiguous(AnnotatorError):
    """The file `name` can be read in several ways, and the user must choose.

    `choices` are likeliest first, each with how the text begins when it is read so.
    """

    name: str
    choices: Sequence[tuple[str, str]]


class Cancelled(Exception):
    """The user stopped a long job."""
