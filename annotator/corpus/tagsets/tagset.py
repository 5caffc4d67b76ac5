"""A tagset: the view of analyses that a corpus's columns give."""

import json
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from annotator.corpus.marked_clitics import has_article, marked_forms, unmarked
from annotator.corpus.tagsets.conventions import CONVENTIONS, catib
from annotator.corpus.tagsets.definition import built_in_definition, define
from annotator.corpus.tagsets.inventory import Inventory
from annotator.corpus.tagsets.renaming import Renaming
from annotator.morphology.analysis import (
    ENDING,
    Analysis,
    Columns,
    Origin,
    Segment,
    format_features,
    main_index,
    parse_features,
)
from annotator.morphology.describe import PARTS_OF_SPEECH
from annotator.morphology.matching import broad_upos
from annotator.text.letters import bare, is_arabic_word

_CACHED = 1 << 15


class Tagset(Inventory):
    """Made from the contents of a tagset file, which `json` holds as projects store them.

    `base` is the built-in tagset whose rules of conversion it follows.
    """

    def __init__(self, data: Mapping[str, Any]) -> None:
        super().__init__(definition := define(data))
        self.json = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        self.name, self.base = definition.name, definition.base
        self.clitics, self.misc = definition.clitics, definition.misc
        self.has_lemmas, self.has_xpos = definition.lemmas != "none", bool(definition.xpos)
        self.relations, self.root_relation = definition.relations, definition.root_relation
        self.several_roots = definition.several_roots
        base = built_in_definition(self.base)
        self._renaming = Renaming(definition.rename, base.tags, base.features)
        self._convention = CONVENTIONS[self.base]
        self._is_analyzers_own = definition == built_in_definition("padt")
        self.write = lru_cache(_CACHED)(self._write)

    def __repr__(self) -> str:
        return f"<Tagset {self.name}>"

    # From an analysis to columns

    def view(self, analysis: Analysis) -> tuple[Columns, ...]:
        """Each segment as this tagset has it: as it was stated, or else by rule."""
        return analysis.columns if self.states(analysis) else self.write(analysis)

    def states(self, analysis: Analysis) -> bool:
        """Whether an analysis carries its columns in this tagset."""
        columns = analysis.columns
        return len(columns) == len(analysis.segments) and columns[0].tagset == self.name

    def main(self, analysis: Analysis) -> Columns:
        return self.view(analysis)[main_index(analysis.segments)]

    def _write(self, analysis: Analysis) -> tuple[Columns, ...]:
        """By rule. What was stated in the base tagset only needs this one's names."""
        in_base = analysis.columns and analysis.columns[0].tagset == self.base
        written = analysis.columns if in_base else self._convention.write(analysis)
        if self.clitics == "marked" and not in_base:
            forms = marked_forms(analysis)
            written = [one._replace(form=form) for one, form in zip(written, forms, strict=True)]
        stated = analysis.origin in (Origin.CORPUS, Origin.USER)
        return tuple(self._narrowed(self._renaming.forward(one), stated) for one in written)

    def _narrowed(self, columns: Columns, stated: bool) -> Columns:
        """With only the lemma and features that this tagset has. Those `stated` may be optional."""
        if self._is_analyzers_own:
            return columns._replace(tagset=self.name)
        names = (self.features if stated else self.usual_features)(columns.upos)
        defaults = parse_features("|".join(self.definition.defaults.get(columns.upos, ())))
        given = {**defaults, **columns.features}
        feats = self.feats({name: given.get(name, "") for name in names})
        columns = columns._replace(lemma=self.lemma(columns), feats=feats, tagset=self.name)
        return columns._replace(xpos=self.xpos(columns))

    def lemma(self, columns: Columns) -> str:
        """A segment's vocalized lemma as this tagset spells it."""
        definition, lemma = self.definition, columns.lemma
        if definition.pronoun_lemma and columns.upos == "PRON" and "Person" in columns.features:
            lemma = definition.pronoun_lemma
        if definition.lemmas == "unvocalized" and is_arabic_word(lemma):
            return bare(lemma)
        return lemma if self.has_lemmas else ""

    def gives_case(self, analysis: Analysis) -> bool:
        """Whether the word's case or mood is written, so that its ending is worth a decision."""
        other = {"Case": ("Nom", "Gen"), "Mood": ("Ind", "Jus")}
        return any(
            len({self.write(with_features(analysis, {name: value})) for value in values}) > 1
            for name, values in other.items()
            if name in analysis.main.features
        )

    @property
    def ending_features(self) -> tuple[str, ...]:
        """This tagset's names for case, state and mood."""
        names = catib.ENDING if self.base == "catib" else ENDING
        return self._renaming.names(names, built_in_definition(self.base).features)

    # From columns to an analysis

    def own(self, columns: Sequence[Columns]) -> tuple[Columns, ...]:
        """Columns, labelled as this tagset's."""
        return tuple(one._replace(tagset=self.name) for one in columns)

    def read(self, columns: Sequence[Columns], origin: Origin = Origin.CORPUS) -> Analysis:
        """What columns state, without vowels or glosses. It carries them if they say more."""
        columns = self.own(columns)
        segments = self._convention.read(list(map(self._renaming.backward, columns)))
        segments = tuple(map(self._as_analyzed, segments))
        if origin is not Origin.USER and not self._is_exact(columns[main_index(segments)]):
            origin = Origin.WORD_CLASS
        analysis = Analysis(segments, origin=origin)
        plain = self.base == "padt" and self.write(analysis) == columns
        return analysis if plain else analysis._replace(columns=columns)

    def _as_analyzed(self, segment: Segment) -> Segment:
        if self.clitics == "marked":
            segment = segment._replace(form=unmarked(segment.form), lemma=unmarked(segment.lemma))
        if segment.upos not in PARTS_OF_SPEECH:
            return segment._replace(upos="X")
        # A tagset may call a construct noun definite, which leaves only the article to go by.
        unstated = self.definition.rename and "Definite" not in segment.features
        if unstated and "Case" in segment.features and has_article(bare(segment.form), segment):
            return segment._replace(feats=format_features({**segment.features, "Definite": "Def"}))
        return segment

    def _is_exact(self, columns: Columns) -> bool:
        """Whether a segment has a vocalized lemma, and a tag that is one of the analyzer's."""
        if self.base == "catib" or self.definition.lemmas != "vocalized" or not columns.lemma:
            return False
        tags = self._renaming.base_tags(columns.upos)
        return columns.upos in tags or len(set(map(broad_upos, tags))) == 1


def with_features(analysis: Analysis, changes: Mapping[str, str]) -> Analysis:
    """The analysis with its main segment's features changed, and without its columns."""
    segments, main = list(analysis.segments), analysis.main
    feats = format_features({**main.features, **changes})
    segments[main_index(segments)] = main._replace(feats=feats)
    return analysis._replace(segments=tuple(segments), columns=())
