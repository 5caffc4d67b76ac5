"""Choosing a project's ranker, model and analyzer."""

import uuid
from collections.abc import Callable
from functools import partial
from pathlib import Path

from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Notice
from annotator.gui.language import tr
from annotator.gui.main_window.opening import document_files
from annotator.gui.shell import Shell
from annotator.gui.terms import message
from annotator.support.errors import AnnotatorError
from annotator.support.paths import data_dir
from annotator.support.progress import Progress, part_of
from annotator.workflow.jobs import Job


def ranker_titles() -> dict[str, str]:
    return {
        "two-stage": tr("Two-stage"),
        "possibilistic": tr("Possibilistic"),
        "hmm": tr("Hidden Markov model"),
        "mada": tr("MADA classifiers"),
    }


def _configure(shell: Shell, job: Job[None]) -> None:
    def done(_: None) -> None:
        shell.ranker_changed.emit()
        if warnings := shell.project.learning.warnings:
            shell.complain("\n".join(map(message, warnings)))

    shell.run_edit(tr("Preparing the ranker"), job, done)


def _train(shell: Shell, paths: list[Path]) -> None:
    learning = shell.project.learning
    analyzer = learning.analyzer
    warnings: list[str] = []

    def job(progress: Progress) -> Callable[[], None]:
        from annotator.corpus.training import read_corpus
        from annotator.ranking.registry import train_model

        progress(0, "Reading")
        corpora = [read_corpus(path, warn=warnings.append) for path in paths]
        trained = train_model(corpora, ["possibilistic"], analyzer, {}, part_of(progress, 0, 0.9))
        file = data_dir() / "models" / f"{paths[0].stem[:40]}-{uuid.uuid4().hex[:6]}.npz"
        try:
            file.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise AnnotatorError(f"Cannot write {file}: {error.strerror}.") from error
        trained.save(file)
        return learning.model_job(file, "possibilistic")(part_of(progress, 0.9, 1))

    def done(_: None) -> None:
        shell.ranker_changed.emit()
        shell.say(tr("The possibilistic ranker now uses what it learned from the text."))
        if warnings:
            shell.complain("\n".join(map(message, warnings)))

    shell.run_edit(tr("Learning from vocalized text"), job, done)


def _learn_from_vowels(shell: Shell) -> None:
    def choose() -> None:
        if paths := shell.open_paths(tr("Learn from vocalized text"), document_files()):
            _train(shell, paths)

    text = tr(
        "The possibilistic ranker can learn from any fully vocalized text, with no labels. It "
        "then ranks this project by that text alone and your decisions, so choose a long one, of "
        "the kind that you annotate. Tools › Model › Starter model takes it back."
    )
    Notice(shell.window, tr("Learn from vocalized text"), text, tr("Choose files…"), choose).open()


def ranker_commands(shell: Shell) -> list[Command]:
    learning = shell.project.learning

    def ranker(name: str, title: str) -> Command:
        return Command(
            f"ranker-{name}",
            title,
            lambda: _configure(shell, learning.ranker_job(name)),
            menu="tools/" + tr("Ranker"),
            checked=lambda: learning.name == name,
            group="ranker",
        )

    learn = partial(_learn_from_vowels, shell)
    return [
        *(ranker(*item) for item in ranker_titles().items()),
        Command("learn", tr("Learn from vocalized text…"), learn, menu="tools", group="model"),
    ]


def ranker_settings_commands(shell: Shell) -> list[Command]:
    learning = shell.project.learning

    def choose(job: Callable[[Path], Job[None]], title: str, kinds: str = "") -> None:
        if path := shell.open_path(title, kinds):
            _configure(shell, job(path))

    def uses(kind: str) -> bool:
        path = learning.ranker_settings.analyzer
        return kind == ("" if not path else "tables" if Path(path).is_dir() else "database")

    analyzer = partial(Command, menu="tools/" + tr("Analyzer"), group="model")
    model = partial(Command, menu="tools/" + tr("Model"), group="model")
    return [
        model(
            "model-starter",
            tr("Starter model"),
            lambda: _configure(shell, learning.model_job(None)),
            checked=lambda: not learning.ranker_settings.model,
        ),
        model(
            "model-file",
            tr("A model file…"),
            partial(choose, learning.model_job, tr("Model"), f"{tr('Model')} (*.npz)"),
            checked=lambda: bool(learning.ranker_settings.model),
        ),
        analyzer(
            "analyzer-built-in",
            tr("Built-in lexicon"),
            lambda: _configure(shell, learning.analyzer_job(None)),
            checked=partial(uses, ""),
        ),
        analyzer(
            "analyzer-tables",
            tr("A folder of Buckwalter tables…"),
            partial(choose, learning.analyzer_job, tr("Analyzer")),
            checked=partial(uses, "tables"),
        ),
        analyzer(
            "analyzer-database",
            tr("A CAMeL Tools database…"),
            partial(choose, learning.analyzer_job, tr("Analyzer"), "CAMeL Tools (*.db)"),
            checked=partial(uses, "database"),
        ),
    ]
