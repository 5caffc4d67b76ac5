"""Tags, and the ways to divide their attributes among classifiers."""

from functools import lru_cache

from annotator.morphology.analysis import Segment, parse_features
from annotator.text.letters import bare, is_arabic_word

ATTRIBUTES = ("UPOS", "Person", "Gender", "Definite", "Number", "Aspect", "Voice", "Case", "Mood")
POS, PERSON, GENDER, DEFINITE, NUMBER, TENSE, VOICE, CASE, MOOD = range(len(ATTRIBUTES))
SEVEN = ATTRIBUTES.index("Case")
"""The paper's attributes come first. Case and mood serve to choose among a reading's endings."""

Tag = tuple[str, ...]
Group = tuple[int, ...]

BOUNDARY: Tag = ("<s>", *[""] * (len(ATTRIBUTES) - 1))
UNSEEN: Tag = ("<unseen>", *[""] * (len(ATTRIBUTES) - 1))

SCHEMES: dict[str, tuple[Group, ...]] = {
    "direct": (tuple(range(SEVEN)),),
    "single": tuple((attribute,) for attribute in range(SEVEN)),
    "pair": tuple((POS, attribute) for attribute in range(1, SEVEN)),
    "triple": ((POS, PERSON, GENDER), (POS, DEFINITE, NUMBER), (POS, TENSE, VOICE)),
}
PAPER_COMBINER = {
    "direct": "simple",
    "single": "hierarchical",
    "pair": "majority",
    "triple": "best",
}

_PLAIN_ALIF = str.maketrans("أإآ", "ااا")


@lru_cache(maxsize=4096)
def _tag(upos: str, feats: str) -> Tag:
    features = parse_features(feats)
    return (upos, *(features.get(name, "") for name in ATTRIBUTES[1:]))


def tag_of(segment: Segment) -> Tag:
    return _tag(segment.upos, segment.feats)


@lru_cache(maxsize=1 << 16)
def form_key(form: str) -> str:
    """What the tagger sees of a segment. All numbers look alike, and so do all foreign words."""
    if is_arabic_word(form):
        return bare(form).translate(_PLAIN_ALIF)
    return "0" if any(map(str.isdigit, form)) else "a" if any(map(str.isalpha, form)) else form[:3]
