"""Analyses in the tags of a project's tagset."""

from annotator.morphology.analysis import Analysis


def short_tags(analysis: Analysis) -> str:
    """Each segment's tag, and the values of the ending."""
    tags = "+".join(segment.upos for segment in analysis.segments)
    return " ".join(filter(None, (tags, *analysis.ending)))
