"""The analysis of tokens that are not Arabic words."""

import unicodedata

from annotator.morphology.analysis import Analysis, Origin, Segment

_NATIVE_TAGS = {"PUNCT": "PUNC", "NUM": "NUM", "SYM": "SYM", "X": "FOREIGN"}


def token_upos(form: str) -> str:
    kinds = {unicodedata.category(character)[0] for character in form}
    if "L" in kinds and form.strip("\u0640"):
        return "SYM" if "://" in form or "@" in form else "X"
    if "N" in kinds:
        return "NUM"
    if "S" in kinds or form in ("%", "٪"):
        return "SYM"
    return "PUNCT" if kinds & {"P", "L"} else "X"


def token_analysis(form: str) -> Analysis:
    """The one analysis of punctuation, a number, a symbol or a word in another script."""
    upos = token_upos(form)
    return Analysis((Segment(form, form, upos),), form, "", _NATIVE_TAGS[upos], "", Origin.TOKEN)
