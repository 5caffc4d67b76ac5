"""Read mode in the real window: opening a book, scrolling through it, and the word card.

The book is the first 100,000 words of hadith-train.txt without their vowels.
"""

import os
import random
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from annotator.support.runtime import begin_launch, end_launch
from annotator.text.letters import bare
from benchmarks.common import corpus, percentile, report

WORDS = 100_000
FRAME = 1 / 60
SCROLL_PIXELS = 20
"""A frame's worth of scrolling: about two screens a second."""


def book() -> str:
    lines, words = [], 0
    for line in corpus("hadith-train.txt").read_text("utf-8").splitlines():
        if words < WORDS:
            lines.append(bare(line))
            words += len(line.split())
    return "\n".join(lines)


def run(folder: Path) -> None:
    from PySide6.QtCore import QPointF, Qt
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from annotator.gui.main_window.window import MainWindow
    from annotator.store.learner import Status

    (file := folder / "book.txt").write_text(book(), "utf-8")
    app = QApplication(["benchmark"])

    def wait_until(condition: Callable[[], object]) -> None:
        while not condition():
            time.sleep(0.002)
            app.processEvents()

    def pause(seconds: float) -> None:
        end = time.perf_counter() + seconds
        wait_until(lambda: time.perf_counter() >= end)

    def painted(action: Callable[[], object]) -> float:
        """Milliseconds for an action, the painting after it, and any upkeep that was due."""
        start = time.perf_counter()
        action()
        app.processEvents()
        return 1000 * (time.perf_counter() - start)

    begin_launch()
    window = MainWindow()
    window.resize(1280, 860)
    window.show()
    wait_until(lambda: window.workspace)
    workspace = window.workspace
    end_launch()  # as the application does once its project is open
    workspace.set_mode("read")

    start = time.perf_counter()
    window.open_paths([file])
    wait_until(lambda: workspace.page)
    page = workspace.page
    page.view.viewport().repaint()
    report("Import to first glossed page, s", time.perf_counter() - start, at_most=2)

    frames = []
    for _ in range(1200):
        frames.append(painted(lambda: page.view.scroll_by(SCROLL_PIXELS)))
        due = time.perf_counter() + FRAME - frames[-1] / 1000
        wait_until(lambda due=due: time.perf_counter() >= due)
        frames[-1] += 1000 * (time.perf_counter() - due) * (frames[-1] < 1000 * FRAME)
    report("Scrolling into unread text, median frame, ms", percentile(frames, 0.5))
    report("Scrolling, 99th percentile, ms", percentile(frames, 0.99), at_most=50)
    report("Scrolling, longest frame, ms", max(frames), at_most=100)

    chance, cards, jumps = random.Random(0), [], []
    viewport = page.view.viewport()
    for _ in range(10):
        offset = chance.randrange(len(page.source.text))
        jumps.append(painted(lambda offset=offset: page.view.scroll_to(offset)))
        pause(1)
        for _ in range(60):
            point = QPointF(chance.randrange(viewport.width()), chance.randrange(viewport.height()))
            if (word := page.view.word_at(point)) >= 0:
                cards.append(painted(lambda at=point: QTest.mouseMove(viewport, at.toPoint())))
                assert page.card.meaning.word.start == word
                pause(0.05)
    report("Jump to a far page, longest of 10, ms", max(jumps))
    report(
        "Pointer on a word to card painted, 95th percentile, ms",
        percentile(cards, 0.95),
        at_most=50,
    )
    keys = [painted(lambda: QTest.keyClick(page.view, Qt.Key.Key_Left)) for _ in range(300)]
    report("Arrow key to card painted, 95th percentile, ms", percentile(keys, 0.95), at_most=50)

    def switch() -> None:
        while not page.card.readings.lines:
            QTest.keyClick(page.view, Qt.Key.Key_Left)
        page.card.pick(1)

    report("First switch of a reading, ms", painted(switch))
    report("Second switch of a reading, ms", painted(switch))
    report(
        "Marking a word as known, ms",
        painted(lambda: page.card.mark(Status.KNOWN)),
    )

    start = time.perf_counter()
    wait_until(lambda: page.coverage.lemma_counts(page.source.document) is not None)
    report("Counting the book's known words in the background, s", time.perf_counter() - start)
    window.close()


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from annotator.morphology.analyzers import open_analyzer

    open_analyzer()  # compiles the lexicon if this is its first use
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ANNOTATOR_HOME"] = folder
        run(Path(folder))


if __name__ == "__main__":
    main()
