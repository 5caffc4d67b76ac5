"""The window's speed: launch, key presses, and switching ranker.

    python -m benchmarks.window [--project BIG.arproj] [--presses N]

Without a project it annotates the text of news-dev. A given project is copied first. With no
display it draws off screen, with the same software painter.
"""

import argparse
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.common import annotator, corpus, percentile, report

LAUNCHES = 5

# The real command, ended as soon as the first ranked reading has been painted.
_LAUNCH = """
import os, sys
from annotator.support import runtime
runtime.own_process()
runtime.begin_launch()
from annotator.__main__ import run
from annotator.gui.annotate.readings import ReadingsList
paint = ReadingsList.paintEvent
def painted(self, event):
    paint(self, event)
    if self.rows:
        os._exit(0)
ReadingsList.paintEvent = painted
run()
sys.exit(1)
"""


def launch_seconds(project: Path) -> float:
    """With bytecode kept from one launch to the next, as an installed program has it."""
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": os.environ["ANNOTATOR_HOME"]}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command, start = [sys.executable, "-c", _LAUNCH, str(project)], time.perf_counter()
    subprocess.run(command, env=environment, check=True, timeout=300)
    return time.perf_counter() - start


def wait_until(moment: float) -> None:
    """Let the window run its timers and background work, as while a person thinks."""
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    loop, timer = QEventLoop(), QTimer(singleShot=True, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(loop.quit)
    timer.start(max(0, round((moment - time.perf_counter()) * 1000)))
    loop.exec()


def key_presses(window, count: int, accepting: bool) -> tuple[list[float], list[float]]:
    """Milliseconds from the moment a key is due, so that a busy window is charged for the wait;
    and those that the window's thread spent on the key. One key in twenty is a correction.

    If `accepting`, confident words are accepted in bulk, as the simulated annotator does.
    """
    from PySide6.QtCore import Qt
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    page, dice, times, spent = window.workspace.annotate, random.Random(0), [], []
    while len(times) < count:
        if not page.cursor_.word.undecided:
            page.cursor_.next_undecided()
        pause = dice.uniform(0.9, 1.5) if dice.random() < 0.1 else dice.uniform(0.1, 0.3)
        due = time.perf_counter() + pause
        corrects = dice.random() < 0.05 and len(page.choices.readings.rows) > 1
        key, place = Qt.Key.Key_2 if corrects else Qt.Key.Key_Return, page.cursor_.place
        if accepting and page.cursor_.is_confident:
            key = Qt.Key.Key_Space
        wait_until(due)
        start = time.thread_time()
        QTest.keyClick(window.windowHandle(), key)
        for _ in range(2):  # laying out, then painting
            QApplication.sendPostedEvents()
        spent.append((time.thread_time() - start) * 1000)
        QApplication.processEvents()
        times.append((time.perf_counter() - due) * 1000)
        assert page.shell.project.word_at(place).decision, "the key decided nothing"
    return times, spent


def switch_seconds(window, name: str) -> float:
    """Until every visible word has been ranked anew and painted."""
    from annotator.gui.smoke import wait_for

    page, start = window.workspace.annotate, time.perf_counter()
    next(action for action in window.actions() if action.objectName() == f"ranker-{name}").trigger()
    wait_for(window, lambda: page.shell.project.learning.name == name and page.text.settled)
    window.repaint()
    return time.perf_counter() - start


def measure(project: Path, presses: int, launch_limit: float) -> None:
    from annotator.gui.app import open_window
    from annotator.gui.smoke import wait_for
    from annotator.ranking.registry import NAMES

    launch_seconds(project)  # compiles the lexicon, if need be
    launch = statistics.median(launch_seconds(project) for _ in range(LAUNCHES))
    report(f"launch to first ranked word, median of {LAUNCHES} (s)", launch, at_most=launch_limit)
    window = open_window([project])
    sys.excepthook = sys.__excepthook__
    try:
        window.resize(1280, 860)
        wait_for(window, lambda: window.workspace and window.isActiveWindow())
        for accepting, way in ((False, "word by word"), (True, "accepting the confident")):
            times, spent = key_presses(window, presses, accepting)
            name = f"key press to next word painted, {way}"
            report(f"{name}: median (ms)", percentile(times, 0.5))
            report(f"{name}: 95% (ms)", percentile(times, 0.95), at_most=25)
            report(f"{name}: slowest (ms)", max(times))
            report(f"{name}: 95% of processor time (ms)", percentile(spent, 0.95))
        for name in (*NAMES[1:], NAMES[0]):
            report(f"switch to {name} (s)", switch_seconds(window, name), at_most=1)
    finally:
        window.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--project", type=Path)
    parser.add_argument("--presses", type=int, default=150)
    options = parser.parse_args()
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ANNOTATOR_HOME"] = folder
        project, text = Path(folder, "benchmark.arproj"), Path(folder, "news.txt")
        if options.project:
            shutil.copyfile(options.project, project)
        else:
            lines = corpus("news-dev.conllu").read_text("utf-8").splitlines()
            sentences = (line[9:] for line in lines if line.startswith("# text = "))
            text.write_text("\n".join(sentences), "utf-8")
            annotator("import", project, text)
        measure(project, options.presses, 3 if options.project else 2)


if __name__ == "__main__":
    main()
