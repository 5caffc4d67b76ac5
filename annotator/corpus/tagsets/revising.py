"""Changing a segment's columns no more than a correction demands.

The columns are compared three ways: as they stand, as the program would write the analysis that
they state, and as it would write the corrected one. Where the last two agree, the correction does
not concern that field, and the treebank's own value stays.
"""

from collections.abc import Sequence

from annotator.corpus.marked_clitics import unmarked
from annotator.corpus.tagsets.inventory import Inventory
from annotator.morphology.analysis import Columns, Segment, main_index
from annotator.morphology.matching import lemma_key, name_key
from annotator.text.letters import bare, lookup_key

_OF_THE_LEMMA = ("rat",)
"""Features that the program cannot derive, and that another lemma outdates."""


def same_lemma(one: str, other: str) -> bool:
    """Vowels count only where both have them."""
    key = name_key if one == bare(one) or other == bare(other) else lemma_key
    return key(unmarked(one)) == key(unmarked(other))


def revised(inventory: Inventory, old: Columns, was: Columns, new: Columns) -> Columns:
    """`old` with the differences between `was` and `new`."""
    relemmatized = not same_lemma(was.lemma, new.lemma) if was.lemma else False
    lemma = new.lemma if relemmatized or not was.lemma else old.lemma
    tag = new.upos if was.upos != new.upos or relemmatized or not old.upos else old.upos
    features = _features(inventory, old, was, new._replace(upos=tag), relemmatized)
    changed = old._replace(lemma=lemma, upos=tag, feats=_feats(inventory, old, features))
    return with_xpos(inventory, old, changed)


def with_xpos(inventory: Inventory, old: Columns, changed: Columns) -> Columns:
    """Changed columns with the XPOS that follows from them, if the change concerns it."""
    outdated = inventory.outdates_xpos(old, changed)
    return changed._replace(xpos=inventory.xpos(changed)) if outdated else changed


def _feats(inventory: Inventory, old: Columns, features: dict[str, str]) -> str:
    return old.feats if features == old.features else inventory.feats(features)


def _features(
    inventory: Inventory, old: Columns, was: Columns, new: Columns, relemmatized: bool
) -> dict[str, str]:
    tag, retagged = new.upos, new.upos != old.upos
    features = {}
    for name, value in old.features.items():
        proposed = new.features.get(name)
        outdated = proposed != was.features.get(name) or (relemmatized and name in _OF_THE_LEMMA)
        if proposed and outdated:
            features[name] = proposed
        elif retagged and name not in inventory.usual_features(tag):
            continue
        elif not inventory.excluded_by(tag, new.features, name, value):
            features[name] = value
        elif proposed:
            features[name] = proposed
        elif not retagged and inventory.excluded_by(tag, was.features, name, value):
            features[name] = value  # an oddity of the treebank's that was there before
    for name, value in new.features.items():
        # What the treebank left unsaid stays so, unless it could not have been said before.
        applies = retagged or inventory.excluded_by(old.upos, old.features, name, value)
        if applies and name in inventory.features(tag):
            features.setdefault(name, value)
    return features


def paired(old: Sequence[Segment], new: Sequence[Segment]) -> dict[int, int]:
    """For each new segment that has one, the old segment that it corrects."""
    old_main, new_main = main_index(old), main_index(new)
    pairs = {new_main: old_main}
    for olds, news in (
        (range(old_main), range(new_main)),
        (range(old_main + 1, len(old)), range(new_main + 1, len(new))),
    ):
        free = {lookup_key(old[place].form): place for place in olds}
        for place in news:
            if (key := lookup_key(new[place].form)) in free:
                pairs[place] = free.pop(key)
    return pairs
