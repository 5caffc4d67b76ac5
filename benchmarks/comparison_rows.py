"""The rows of the comparison table, with the figures that the papers give for their own corpora."""

from itertools import product
from typing import NamedTuple


class Row(NamedTuple):
    """docs/comparison.md explains the tasks."""

    ranker: str
    task: str
    options: str = ""
    paper: str = ""


def _two_stage() -> list[Row]:
    full = "without=sparse,network,sequence"
    variants = {
        "": "",
        "objective=svr": "",
        **{f"without={group}": "" for group in ("sequence", "network", "sparse", "document")},
        full: "",
        f"objective=svr {full}": "90.6; top two 96.2",
        f"{full},document": "",
        f"{full},cooccurrence,document": "88.4; top two 93.6",
        f"{full},elements,document": "86.4; top two 90.9",
    }
    return [Row("two-stage", "news", *variant) for variant in variants.items()]


def _possibilistic(task: str, more: list[str]) -> list[Row]:
    papers = {
        ("news", "lexical=no"): "POS over 80",
        ("hadith", "measure=possibility reweight=no lexical=no"): "POS 88.4",
    }
    choices = product(
        ("", "lexical=no"), ("", "reweight=no"), ("", "measure=possibility", "measure=necessity")
    )
    variants = [" ".join(filter(None, reversed(choice))) for choice in choices]
    return [
        Row("possibilistic", task, options, papers.get((task, options), ""))
        for options in variants + more
    ]


_PRINTED = [
    "zeros=keep",
    "formulas=multiply",
    "formulas=divide",
    "formulas=multiply measure=possibility",
    "formulas=multiply measure=possibility zeros=keep",
]
_SCHEMES = {
    "attributes=direct": "91.0; unknown 48.7",
    "attributes=single combiner=simple": "84.7; unknown 30.2",
    "attributes=single combiner=hierarchical": "85.0; unknown 30.7",
    "attributes=pair combiner=simple": "",
    "attributes=pair combiner=hierarchical": "",
    "attributes=pair combiner=majority": "89.2; unknown 42.3",
    "attributes=pair combiner=best": "",
    "attributes=triple combiner=simple": "",
    "attributes=triple combiner=hierarchical": "",
    "attributes=triple combiner=majority": "",
    "attributes=triple combiner=best": "90.5; unknown 60.3",
}
_UNKNOWN = {
    "unknown=lm1": "94.7; unknown 66.3",
    "unknown=lm2": "93.6; unknown 56.4",
    "unknown=lm3": "95.0; unknown 69.5",
    "unknown=lm4": "96.6; unknown 83.7",
    "unknown=lm5": "96.6; unknown 83.5",
    "unknown=lm6": "97.1; unknown 88.3",
}
_MADA = [
    f"combiner={combiner} counts={counts}"
    for counts in ("weigh", "ties", "no")
    for combiner in ("con", "maj", "add", "mul", "rip", "baseline")
    if (combiner, counts) not in (("con", "weigh"), ("baseline", "weigh"))
]

GROUPS = {
    "two-stage": _two_stage(),
    "possibilistic": _possibilistic("news", _PRINTED),
    "hadith": _possibilistic("hadith", []),
    "hmm": [Row("hmm", "news", one) for one in ["", *list(_SCHEMES)[1:], *list(_UNKNOWN)[:-1]]],
    "segments": [
        *(Row("hmm", "segments", f"{one} unknown=lm3") for one in _SCHEMES),
        Row("hmm", "segments", "attributes=triple"),
        Row("hmm", "segments"),
        *(Row("hmm", "POS", *variant) for variant in _UNKNOWN.items()),
    ],
    "quran": [
        Row("hmm", "Quran"),
        *(
            Row("hmm", "Quran segments", f"{one} unknown=lm3", paper)
            for one, paper in _SCHEMES.items()
            if paper
        ),
        Row("hmm", "Quran segments"),
    ],
    "mada": [
        Row("mada", "news", "", "83.1; top two 87.4"),
        *(Row("mada", "news", o) for o in _MADA),
    ],
}
"""The others of a group are tested against its first row."""
