"""What trees add to the concordance and the consistency check, where a project annotates them.

The syntax modules are imported at their first use, since SciPy would add a seventh to the launch.
"""

from annotator.gui.annotate.context import Context
from annotator.gui.language import tr
from annotator.gui.workbench.review.concordance import Search
from annotator.gui.workbench.review.consistency import Objection
from annotator.store.records import Place
from annotator.support.progress import Progress
from annotator.workflow.project import Project
from annotator.workflow.trees.settings import annotates_syntax


def arc_searches(context: Context) -> list[Search]:
    if not annotates_syntax(project := context.shell.project):
        return []
    from annotator.workflow.trees.review import find_by_arc

    def by_relation(typed: str, progress: Progress) -> list[Place]:
        relation, _, head = typed.strip().partition(" ")
        return find_by_arc(project, relation, head, progress)

    def by_head(typed: str, progress: Progress) -> list[Place]:
        return find_by_arc(project, "", typed, progress)

    return [
        Search(tr("By relation"), tr("A relation, and if you like its head: obj قال"), by_relation),
        Search(tr("By head"), tr("The head's form, lemma or tag"), by_head),
    ]


def case_objections(project: Project, progress: Progress) -> list[Objection]:
    from annotator.gui.trees.findings import wording
    from annotator.workflow.trees.review import case_doubts

    return [Objection(at, rule, wording(rule)) for at, rule in case_doubts(project, progress)]
