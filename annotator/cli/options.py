"""The `--option KEY=VALUE` flag, which chooses a ranker's variant."""

from collections.abc import Mapping, Sequence
from typing import Annotated

import typer

from annotator.support.errors import AnnotatorError

RankerOptions = Annotated[
    list[str] | None,
    typer.Option(
        "--option",
        metavar="KEY=VALUE",
        help="Choose a variant of the ranker. May be repeated.",
        show_default=False,
    ),
]


def parse_options(items: Sequence[str] | None) -> dict[str, str]:
    options: dict[str, str] = {}
    for item in items or ():
        key, _, value = (part.strip() for part in item.partition("="))
        if not key or not value:
            raise AnnotatorError(f"Write the option '{item}' as KEY=VALUE.")
        if options.setdefault(key, value) != value:
            raise AnnotatorError(f"The option '{key}' is given twice, with different values.")
    return options


def deal_options(names: Sequence[str], options: Mapping[str, str]) -> dict[str, dict[str, str]]:
    """Each named ranker's own options. One that none of them has is an error."""
    from annotator.ranking.classical.options import choose
    from annotator.ranking.registry import ranker_class

    offered = {name: ranker_class(name).choices for name in names}
    if len(offered) == 1:
        choose(names[0], offered[names[0]], options)
    for key in options:
        if not any(key in choices for choices in offered.values()):
            raise AnnotatorError(f"None of {', '.join(offered)} has an option '{key}'.")
    dealt = {}
    for name, choices in offered.items():
        dealt[name] = {key: value for key, value in options.items() if key in choices}
        choose(name, choices, dealt[name])
    return dealt
