"""Checking a ranker's options."""

from collections.abc import Mapping, Sequence
from typing import Any

from annotator.support.errors import AnnotatorError


def choose(
    ranker: str, choices: Mapping[str, Sequence[str]], options: Mapping[str, Any]
) -> dict[str, str]:
    """The options with defaults filled in. A key's first choice is its default."""
    for key, value in options.items():
        if key not in choices:
            known = ", ".join(choices) or "none"
            raise AnnotatorError(f"The {ranker} ranker has no option '{key}'; it has {known}.")
        if choices[key] and value not in choices[key]:
            raise AnnotatorError(
                f"The {ranker} ranker's option '{key}' cannot be '{value}'; "
                f"choose {', '.join(choices[key])}."
            )
    return {key: values[0] for key, values in choices.items() if values} | dict(options)
