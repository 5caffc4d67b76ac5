"""Tagsets: how a corpus writes analyses, which tags and features it has, and what goes together."""

from annotator.corpus.tagsets.correcting import corrected, edited, with_feature
from annotator.corpus.tagsets.definition import BUILT_IN
from annotator.corpus.tagsets.files import built_in, from_json, load_tagset
from annotator.corpus.tagsets.recognition import recognize
from annotator.corpus.tagsets.tagset import Tagset

__all__ = [
    "BUILT_IN",
    "Tagset",
    "built_in",
    "corrected",
    "edited",
    "from_json",
    "load_tagset",
    "recognize",
    "with_feature",
]
