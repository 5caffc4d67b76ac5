"""Whether a project annotates syntax, and by which conventions."""

from collections.abc import Sequence
from typing import NamedTuple

from annotator.corpus.tagsets import Tagset, built_in
from annotator.morphology.analysis import Analysis, Segment
from annotator.syntax.tree import CATIB, UD, Scheme
from annotator.workflow.changes import Change
from annotator.workflow.project import Project
from annotator.workflow.tagsets import tagset_of

_SETTING = "syntax"


def annotates_syntax(project: Project) -> bool:
    return bool(project.setting(_SETTING, False))


def set_annotates_syntax(project: Project, wanted: bool) -> None:
    """Turning it off hides the trees, and keeps every decision on them."""
    project.set_setting(_SETTING, wanted)
    project.announce(Change())


class Conventions(NamedTuple):
    """A document's tagset, as far as trees are concerned."""

    tagset: Tagset

    @property
    def family(self) -> Scheme:
        """The scheme of the parser that serves it."""
        return CATIB if self.tagset.base == CATIB.name else UD

    @property
    def scheme(self) -> Scheme:
        return Scheme(self.family.name, self.tagset.root_relation, not self.tagset.several_roots)

    @property
    def relations(self) -> Sequence[str]:
        return tuple(dict.fromkeys([*self.tagset.relations, self.tagset.root_relation]))

    @property
    def base(self) -> "Conventions":
        """Those of the built-in tagset from which this one is derived."""
        return Conventions(built_in(self.tagset.base))

    def shown(self, analysis: Analysis) -> list[Segment]:
        """An analysis's segments as the tagset writes them."""
        return [Segment(c.form, c.lemma, c.upos, c.feats) for c in self.tagset.view(analysis)]


def conventions_of(project: Project, document: int) -> Conventions:
    return Conventions(tagset_of(project.store, document))
