"""The glosses of words out of context, under the names that the reader imports."""

from annotator.senses.fallback import gloss_senses as senses
from annotator.senses.wording import parts, short_gloss

__all__ = ["parts", "senses", "short_gloss"]
