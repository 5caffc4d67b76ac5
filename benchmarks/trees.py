"""The parser and the tree view: accuracy, speed, keys, and training time beside UDPipe's.

    python -m benchmarks.trees [accuracy] [simulation] [window] [training]

Without a name it runs the first three. `training` needs ufal.udpipe, and takes some minutes.
"""

import os
import random
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.common import annotator, corpus, percentile, report

UDPIPE_SHARE, UDPIPE_ITERATIONS = 4, 10
"""UDPipe is timed for one iteration on a quarter of the file, and scaled to ten on all of it."""


def _trees(name: str):
    from annotator.corpus.conllu.arcs import trees_of
    from annotator.corpus.readers import read_documents

    return trees_of(read_documents(corpus(name)))


def accuracy() -> None:
    from annotator.evaluation.trees import evaluate_model
    from annotator.ranking.model import Model

    model = Model.load()
    for name, uas, las in (("trees-dev", 78, 73), ("poetry-catib-dev", None, 71)):
        gold = _trees(f"{name}.conllu")
        evaluate_model(model, gold[:1])  # opens the parser
        start = time.process_time()
        scores = evaluate_model(model, gold)
        seconds = time.process_time() - start
        report(f"{name}: UAS", scores.uas, at_least=uas)
        report(f"{name}: LAS", scores.las, at_least=las)
        report(f"{name}: arcs that are sure (%)", scores.sure)
        report(f"{name}: sure arcs that are right (%)", scores.sure_right, at_least=99)
        report(f"{name}: segments a CPU second", scores.arcs / seconds, at_least=3700)


def simulation() -> None:
    from annotator.corpus.readers import read_documents
    from annotator.evaluation.trees_simulation import simulate_trees

    found = simulate_trees(read_documents(corpus("trees-dev.conllu"))).figures()
    report("simulated annotator: keys a segment", found["keys_per_segment"], at_most=1.5)
    report("simulated annotator: accepted in bulk (%)", found["accepted_in_bulk"])
    report("simulated annotator: first choice right at a stop (%)", found["first_choice_right"])
    report("simulated annotator: arcs right at the end (%)", found["arcs_right"], at_least=99)


def window(presses: int = 200) -> None:
    """Keys in the sentences of 60 segments or more of trees-dev's text, once its words are done."""
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtCore import Qt
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from annotator.corpus.conllu.arcs import segment_rows
    from annotator.corpus.conllu.parse import parse
    from annotator.gui.app import open_window
    from annotator.gui.smoke import wait_for
    from annotator.workflow.trees.settings import set_annotates_syntax
    from benchmarks.window import wait_until

    blocks = parse(corpus("trees-dev.conllu").read_text("utf-8"), "trees-dev")
    long = [block.comment("text") for block in blocks if len(segment_rows(block.rows)) >= 60]
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ANNOTATOR_HOME"] = folder
        path, text = Path(folder, "trees.arproj"), Path(folder, "news.txt")
        text.write_text("\n".join(long), "utf-8")
        annotator("import", path, text)
        main = open_window([path])
        sys.excepthook = sys.__excepthook__
        try:
            main.resize(1366, 768)
            wait_for(main, lambda: main.workspace and main.isActiveWindow())
            words, project = main.workspace.annotate.cursor_, main.workspace.shell.project
            for _ in long:
                words.accept_sentence()
            words.first()
            set_annotates_syntax(project, True)
            wait_until(time.perf_counter() + 1)
            QTest.keyClick(main.windowHandle(), Qt.Key.Key_F9)
            dice, times, work = random.Random(0), [], []
            for _ in range(presses):
                pause = dice.uniform(0.9, 1.5) if dice.random() < 0.1 else dice.uniform(0.1, 0.3)
                wait_until(due := time.perf_counter() + pause)
                revision, start = project.revision, time.thread_time()
                key = Qt.Key.Key_2 if dice.random() < 0.15 else Qt.Key.Key_Return
                QTest.keyClick(main.windowHandle(), key)
                QApplication.processEvents()
                times.append((time.perf_counter() - due) * 1000)
                work.append((time.thread_time() - start) * 1000)
                assert project.undo_name == "Confirm arc" and project.revision > revision
        finally:
            main.close()
    report("key press to the tree repainted, median (ms)", percentile(times, 0.5))
    report("key press to the tree repainted, 95% (ms)", percentile(times, 0.95), at_most=50)
    report("the window's CPU time for a key, 95% (ms)", percentile(work, 0.95))


def training() -> None:
    from annotator.syntax.parts import train_parts

    trees = _trees("trees-train.conllu")
    start = time.process_time()
    train_parts([trees])
    ours = time.process_time() - start
    theirs = udpipe_seconds()
    report("training on trees-train (CPU s)", ours)
    report("UDPipe, scaled from one iteration on a quarter (CPU s)", theirs)
    report("our share of UDPipe's time", ours / theirs, at_most=0.2)


def udpipe_seconds() -> float:
    from ufal import udpipe

    reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
    blocks = corpus("trees-train.conllu").read_text("utf-8").strip().split("\n\n")
    reader.setText("\n\n".join(blocks[::UDPIPE_SHARE]) + "\n\n")
    while reader.nextSentence(sentence := udpipe.Sentence()):
        sentences.append(sentence)
    error, none, start = udpipe.ProcessingError(), udpipe.Trainer.NONE, time.process_time()
    udpipe.Trainer.train(
        "morphodita_parsito", sentences, udpipe.Sentences(), none, none, "iterations=1", error
    )
    if error.occurred():
        raise SystemExit(error.message)
    return (time.process_time() - start) * UDPIPE_SHARE * UDPIPE_ITERATIONS


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (accuracy, simulation, window, training)}
    for name in sys.argv[1:] or list(PARTS)[:3]:
        if name not in PARTS:
            raise SystemExit(__doc__)
        PARTS[name]()
