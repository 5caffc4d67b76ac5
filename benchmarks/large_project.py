"""A project of a million words, 200,000 of them decided: opening, key presses, the concordance.

The corpora hold less than that, so their sentences are drawn again and again in a seeded order.
The decided words are news-train's with its analyses; the rest come from the vocalized corpora.
Give a path to keep the project, or to measure one that was kept;
`benchmarks.window --project` measures it in the window.
"""

import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from annotator.support import runtime
from benchmarks.common import corpus, percentile, report

WORDS, DECIDED, DOCUMENT = 1_000_000, 200_000, 2_000


def _documents(pool: list, words: int, chance: random.Random) -> Iterator:
    from annotator.corpus.document import Document, TextSentence, Token
    from annotator.text.letters import is_arabic_word

    while words > 0:
        text, sentences, size = "", [], 0
        while size < min(DOCUMENT, words):
            tokens = []
            for form, analysis in chance.choice(pool):
                tokens.append(Token(len(text), len(text) + len(form), analysis))
                text += f"{form} "
                size += is_arabic_word(form)
            sentences.append(TextSentence(tokens))
            text += "\n"
        words -= size
        yield Document(f"document {chance.random()}", text, sentences)


def build(path: Path) -> None:
    from annotator.corpus.training import read_corpus
    from annotator.workflow.jobs import run
    from annotator.workflow.project import Project
    from annotator.workflow.transfer.importing import import_job

    def pool(*names: str) -> list:
        return [
            [
                (form, label and label.analysis)
                for form, label in zip(s.words, s.labels, strict=True)
            ]
            for name in names
            for document in read_corpus(corpus(name)).documents
            for s in document
        ]

    chance, start = random.Random(1), time.perf_counter()
    with Project.open(path, create=True, journal=False) as project:
        news = pool("news-train.conllu")
        while (missing := DECIDED - sum(info.decided for info in project.documents())) > 0:
            run(import_job(project, _documents(news, missing, chance), confirmed=True))
        rest = WORDS - sum(info.words for info in project.documents())
        plain = pool("hadith-train.txt", "classical-train.txt")
        run(import_job(project, _documents(plain, rest, chance)))
        report("building the project, s", time.perf_counter() - start)


def _megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
        1e6 if sys.platform == "darwin" else 1e6 / 1024
    )


def _press(cursor, name: str) -> None:
    times = []
    for _ in range(300):
        start = time.perf_counter()
        cursor.confirm()
        assert cursor.choices.readings
        times.append(1000 * (time.perf_counter() - start))
    report(f"confirm and rank the next word, {name}: median, ms", percentile(times, 0.5))
    report(f"confirm and rank the next word, {name}: 95%, ms", percentile(times, 0.95), at_most=50)


def _search(project) -> None:
    from annotator.workflow.review.concordance import By, concordance

    searches = {
        By.FORM: ("في", "الحكومة", "زنجبيل", "في الحكومة"),
        By.LEMMA: ("قال", "حكومة", "زنجبيل"),
        By.TAG: ("NOUN", "verb passive", "dual", "INTJ", "NOUN + ADJ"),
    }
    for by, queries in searches.items():
        times = []
        for typed in queries:
            start = time.perf_counter()
            concordance(project, typed, by)
            times.append(1000 * (time.perf_counter() - start))
        report(f"concordance by {by}: slowest first page, ms", max(times), at_most=300)


def use(path: Path, launched: float) -> None:
    """Runs in a new process, so that imports count and the memory is the project's alone."""
    runtime.begin_launch()
    from annotator.workflow.annotate.cursor import Cursor
    from annotator.workflow.jobs import run
    from annotator.workflow.project import Project

    with Project.open(path, journal=False) as project:
        cursor = Cursor(project)
        assert cursor.choices.readings
        report("launch to the first ranked word, s", time.time() - launched, at_most=3)
        runtime.end_launch()
        report("memory then, MB", _megabytes(), at_most=1000)
        report("words", sum(info.words for info in project.documents()))
        report("decided", sum(info.decided for info in project.documents()))
        cursor.open_document(project.documents()[-2].id)
        _press(cursor, "at once")
        start = time.perf_counter()
        while job := project.learning.next_job():
            run(job)
        report("learning every decision, in the background, s", time.perf_counter() - start)
        _press(cursor, "after it")
        start = time.perf_counter()
        run(project.survey.job())
        report("guessing every word, in the background, s", time.perf_counter() - start)
        _search(project)
        report("peak memory, MB", _megabytes(), at_most=1000)
        while project.undo():
            pass


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(sys.argv[1]) if sys.argv[1:] else Path(folder, "large.arproj")
        for step in ("build", "use")[path.exists() :]:
            command = [sys.executable, "-m", __spec__.name, str(path), step, str(time.time())]
            subprocess.run(command, check=True)
        report("file size, MB", path.stat().st_size / 1e6)


if __name__ == "__main__":
    match sys.argv[1:]:
        case [path, "build", _]:
            build(Path(path))
        case [path, "use", launched]:
            use(Path(path), float(launched))
        case _:
            main()
