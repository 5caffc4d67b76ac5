"""The nouns and names whose gender their ending does not tell."""

import tomllib
from functools import cache

from annotator.support.paths import resource


@cache
def gender_lists() -> dict[str, list[str]]:
    """The words of `feminine`, `masculine` and `feminine_names`."""
    lists = tomllib.loads(resource("tagsets", "gender.toml").read_text("utf-8"))
    return {name: words.split() for name, words in lists.items()}
