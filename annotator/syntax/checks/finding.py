"""What a check reports."""

from typing import NamedTuple


class Finding(NamedTuple):
    """A rule that a segment breaks. A `warning` is one that UD's validator lets pass."""

    segment: int
    rule: str
    warning: bool = False
