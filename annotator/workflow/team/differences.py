"""The fields in which analyses of one word differ."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from annotator.corpus.tagsets import Tagset
from annotator.morphology.analysis import Analysis, Columns, main_index
from annotator.morphology.matching import lemma_key
from annotator.text.letters import bare

SEGMENTS, LEMMA, UPOS, XPOS, MISC = "segments", "lemma", "upos", "xpos", "misc"
VOWELS, SENSE = "vowels", "sense"
"""The fields besides the features, which go by their own names."""


class Difference(NamedTuple):
    """What each side says in one field. `segment` names the one meant, in a word of several."""

    field: str
    values: tuple[str, ...]
    segment: str = ""


def _differs(values: Sequence[str], key: Callable[[str], object] = str) -> bool:
    return len(set(map(key, values))) > 1


def _in_segment(said: Sequence[Columns], name: str) -> Iterator[Difference]:
    if _differs(lemmas := tuple(columns.lemma for columns in said), lemma_key):
        yield Difference(LEMMA, lemmas, name)
    features = sorted({feature for columns in said for feature in columns.features})
    fields = {
        UPOS: [columns.upos for columns in said],
        **{feature: [c.features.get(feature, "") for c in said] for feature in features},
        XPOS: [columns.xpos for columns in said],
        MISC: [columns.misc for columns in said],
    }
    yield from (
        Difference(f, tuple(values), name) for f, values in fields.items() if _differs(values)
    )


def _in_columns(
    analyses: Sequence[Analysis], views: Sequence[Sequence[Columns]]
) -> list[Difference]:
    """Where the sides cut the word differently, only their main segments can be compared."""
    cuts = tuple(" + ".join(bare(columns.form) for columns in view) for view in views)
    found = [Difference(SEGMENTS, cuts)] if _differs(cuts) else []
    if len({len(view) for view in views}) > 1:
        pairs = zip(analyses, views, strict=True)
        return [*found, *_in_segment([view[main_index(a.segments)] for a, view in pairs], "")]
    for said in zip(*views, strict=True):
        found += _in_segment(said, said[0].form if len(views[0]) > 1 else "")
    return found


def differences(tagset: Tagset, analyses: Sequence[Analysis]) -> list[Difference]:
    """In the tagset's terms; in the analyzer's, if they differ only in what it does not write."""
    found = _in_columns(analyses, [tagset.view(analysis) for analysis in analyses])
    if not found:
        own = [
            [Columns(s.form, s.lemma, s.upos, feats=s.feats) for s in a.segments] for a in analyses
        ]
        found = _in_columns(analyses, own)
    vowels = tuple(analysis.vocalized for analysis in analyses)
    if _differs([word for word in vowels if word], lemma_key):
        found.append(Difference(VOWELS, vowels))
    senses = [analysis.lemma_id for analysis in analyses if analysis.lemma_id]
    if _differs(senses) and not any(difference.field == LEMMA for difference in found):
        glosses = [analysis.main.gloss for analysis in analyses]
        named = glosses if _differs(glosses) else [analysis.lemma_id for analysis in analyses]
        found.append(Difference(SENSE, tuple(named)))
    return found
