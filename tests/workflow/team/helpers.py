from annotator.workflow.jobs import run
from annotator.workflow.team.disputes import all_disputes, rule
from annotator.workflow.team.merging import merge_job


def merge(project, other):
    return run(merge_job(project, other.path))


def said(project):
    """Each difference in dispute, with each side's value."""
    return [
        (found.field, {side.names: v for side, v in zip(dispute.sides, found.values, strict=True)})
        for dispute in all_disputes(project)
        for found in dispute.differences
    ]


def rule_first(project, side):
    dispute = next(all_disputes(project))
    rule(project, dispute, dispute.sides[side])
