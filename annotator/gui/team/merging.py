"""Merging project files, and the report of what they brought."""

from collections.abc import Sequence
from pathlib import Path

from annotator.gui.dialogs.base import Notice
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.widgets.basic import isolate
from annotator.workflow.team.merging import Merged, merge_job

Report = tuple[Path, Merged]


def merge_files(shell: Shell, paths: Sequence[Path], done: Sequence[Report] = ()) -> None:
    """Merge the files one after another, then report on them all."""
    if paths:
        shell.run_edit(
            tr("Merging"),
            merge_job(shell.project, paths[0]),
            lambda merged: merge_files(shell, paths[1:], [*done, (paths[0], merged)]),
        )
    elif done:
        show_merged(shell, done)


def show_merged(shell: Shell, reports: Sequence[Report]) -> None:
    lines = [f"{isolate(path.name)}: {_gains(merged)}" for path, merged in reports]
    last = reports[-1][1]
    if last.disputed and not shell.project.blind:
        texts = (
            tr("Words in dispute: {count}"),
            tr("Arcs in dispute: {count}"),
            tr("Disputes about splitting or joining: {count}"),
        )
        counted = zip(texts, map(len, last.disputes), strict=True)
        lines += ["", *(text.format(count=f"{count:,}") for text, count in counted if count)]
        lines.append(tr("Team › Adjudicate steps through them."))
    Notice(shell.window, tr("Merged"), "\n".join(lines)).open()


def _gains(merged: Merged) -> str:
    counts = {
        tr("documents {count}"): merged.documents,
        tr("decisions {count}"): merged.decisions,
        tr("arcs {count}"): merged.arcs,
        tr("boundaries {count}"): merged.boundaries,
        tr("notes {count}"): merged.notes,
        tr("entries {count}"): merged.entries,
        tr("vocabulary and choices {count}"): merged.vocabulary,
        tr("other divisions {count}"): merged.rivals,
    }
    listed = (text.format(count=f"{count:,}") for text, count in counts.items() if count)
    return tr(", ").join(listed) or tr("nothing new")
