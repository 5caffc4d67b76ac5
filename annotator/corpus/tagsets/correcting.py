"""Corrections of an analysis that is stated in a tagset's columns."""

from collections.abc import Sequence

from annotator.corpus.marked_clitics import unmarked
from annotator.corpus.tagsets.files import built_in
from annotator.corpus.tagsets.revising import paired, revised, same_lemma, with_xpos
from annotator.corpus.tagsets.tagset import Tagset, with_features
from annotator.morphology.analysis import (
    ENDING,
    Analysis,
    Columns,
    Origin,
    Segment,
    format_features,
    main_index,
)
from annotator.morphology.matching import word_class
from annotator.text.letters import lookup_key


def corrected(
    tagset: Tagset, stated: Analysis | None, picked: Analysis, ending_only: bool = False
) -> Analysis:
    """A candidate that is picked in place of a stated analysis, with the columns to write.

    They are the stated ones wherever the difference does not concern them. With `ending_only`
    the candidate is known to be another ending of the stated reading.
    """
    if stated is None or picked == stated or not tagset.states(stated):
        return picked
    old, plain = stated.columns, stated._replace(columns=())
    was, new = tagset.write(plain), tagset.view(picked)
    pairs = paired(stated.segments, picked.segments)
    same_cuts = len(pairs) == len(old) == len(new)
    if ending_only and same_cuts:
        ending = {name: value for name, value in picked.main.features.items() if name in ENDING}
        new = tagset.write(with_features(plain, ending))
    same_class = word_class(stated.upos) == word_class(picked.upos)
    columns = []
    for place, one in enumerate(new):
        if (at := pairs.get(place)) is None:
            columns.append(one._replace(misc=""))
            continue
        if place != main_index(picked.segments) and same_class:
            # The treebank's view of a clitic stands while its host is the same kind of word.
            pronoun = picked.segments[place].upos == "PRON" == stated.segments[at].upos
            one = one if pronoun else was[at]._replace(form=one.form)
        kept = revised(tagset, old[at], was[at], one)
        alike = same_cuts or lookup_key(kept.form) == lookup_key(one.form)
        columns.append(kept if alike else kept._replace(form=one.form))
    if tuple(columns) == old:
        columns = [_insisted(tagset, *three) for three in zip(old, was, new, strict=True)]
    return picked._replace(columns=tuple(columns))


def _insisted(tagset: Tagset, old: Columns, was: Columns, new: Columns) -> Columns:
    """A correction that differs in nothing else is meant for a clitic, or for a missing ending."""
    changed = revised(tagset, old, was, new)
    missing = (
        {name: new.features[name]}
        for name in tagset.ending_features
        if name in new.features
        and name not in changed.features
        and not tagset.excluded_by(changed.upos, changed.features, name, new.features[name])
    )
    feats = tagset.feats({**changed.features, **(added := next(missing, {}))})
    if not added:
        return changed
    return with_xpos(tagset, changed, changed._replace(feats=feats))


def edited(tagset: Tagset, analysis: Analysis, place: int, typed: Columns) -> Analysis:
    """An analysis whose segment a person gave other columns. Vowels are left as they were.

    What depended on the edited fields follows them, in the columns and in the segment.
    """
    before = tagset.view(analysis)
    after = [*before[:place], typed, *before[place + 1 :]]
    after[place] = _followed(tagset, before, after, place)
    was, new = (tagset.read(word, Origin.USER).segments[place] for word in (before, after))
    segments = list(analysis.segments)
    segments[place] = _changed_alike(segments[place], was, new)
    return analysis._replace(segments=tuple(segments), columns=tuple(after))


def _followed(
    tagset: Tagset, before: Sequence[Columns], after: Sequence[Columns], place: int
) -> Columns:
    old, typed = before[place], after[place]
    was, new = (
        tagset.write(tagset.read(word, Origin.USER)._replace(columns=()))[place]
        for word in (before, after)
    )
    # A pronoun's own lemma follows its person and number.
    follows = typed.lemma == old.lemma and not same_lemma(was.lemma, new.lemma)
    lemma = new.lemma if follows and typed.upos == old.upos else typed.lemma
    was = was._replace(lemma=old.lemma, upos=old.upos)
    followed = revised(tagset, old, was, new._replace(lemma=lemma, upos=typed.upos))
    set_by_hand = {
        name: typed.features.get(name, "")
        for name in (*old.features, *typed.features)
        if old.features.get(name) != typed.features.get(name)
    }
    features = {
        name: value
        for name, value in followed.features.items()
        if name in set_by_hand or not tagset.excluded_by("", set_by_hand, name, value)
    } | set_by_hand
    same = {name: value for name, value in features.items() if value} == old.features
    changed = typed._replace(lemma=lemma, feats=old.feats if same else tagset.feats(features))
    return changed if typed.xpos != old.xpos else with_xpos(tagset, old, changed)


def _changed_alike(segment: Segment, was: Segment, new: Segment) -> Segment:
    """A segment with the differences between two others, which may say less than it does."""
    lemma = segment.lemma if was.lemma == new.lemma else unmarked(new.lemma)
    upos = segment.upos if was.upos == new.upos else new.upos
    kept = segment.features if word_class(upos) == word_class(segment.upos) else new.features
    changes = {
        name: new.features.get(name, "")
        for name in (*was.features, *new.features)
        if was.features.get(name) != new.features.get(name)
    }
    return segment._replace(lemma=lemma, upos=upos, feats=format_features({**kept, **changes}))


def with_feature(tagset: Tagset, analysis: Analysis, name: str, value: str) -> Analysis:
    """One feature of the main segment set, or with no value removed, in the tagset's own names.

    An error says why the tagset does not allow it. Vowels are left as they were.
    """
    place = main_index(analysis.segments)
    old = tagset.view(analysis)[place]
    typed = old._replace(feats=tagset.feats({**old.features, name: value}))
    changed = edited(tagset, analysis, place, typed)
    tagset.check(changed.columns[place], old)
    return changed


def without_needless_columns(tagset: Tagset, analysis: Analysis) -> Analysis:
    """Columns that only repeat the analyzer's own tags are not worth storing."""
    plain = analysis._replace(columns=())
    needless = tagset.name == "padt" and not tagset.has_xpos
    if not needless or tagset.write(plain) != analysis.columns:
        return analysis
    padt = built_in("padt")
    return plain if all(map(padt.allows, padt.write(plain))) else analysis
