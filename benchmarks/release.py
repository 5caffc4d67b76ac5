"""The program as it was released, taken from git history, and the promises made to its users.

A project that it made must export the same, and its starter model must keep its accuracy.
"""

import filecmp
import io
import json
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from annotator.support.paths import cache_dir
from benchmarks.common import ANNOTATOR, corpus, measure, report

COMMIT = "2d0a762"
_RUN = (
    "import os, sys; sys.path[0] = folder = sys.argv.pop(1);"
    "os.environ['ANNOTATOR_CACHE'] = folder + '-cache';"
    "from annotator.cli import main; sys.exit(main())"
)


def checkout() -> Path:
    folder = cache_dir() / f"release-{COMMIT}"
    if not folder.exists():
        command = ["git", "archive", COMMIT, "annotator", "resources"]
        packed = subprocess.run(command, cwd=Path(__file__).parents[1], stdout=subprocess.PIPE)
        if packed.returncode:
            print(f"Skipped: this checkout's history lacks the commit {COMMIT}.")
            raise SystemExit(0)
        with tarfile.open(fileobj=io.BytesIO(packed.stdout)) as archive:
            archive.extractall(folder, filter="data")
    return folder


def released() -> tuple[object, ...]:
    """What stands for `annotator` in a command of the released program."""
    return (sys.executable, "-c", _RUN, checkout())


def _reading_accuracy(program: tuple[object, ...], scratch: Path) -> float:
    model, figures = checkout() / "resources" / "starter.npz", scratch / "figures.json"
    gold = corpus("news-dev.conllu")
    measure([*program, "evaluate", gold, "--model", model, "--format", "json"], figures)
    return json.loads(figures.read_text(encoding="utf-8"))["reading@1"]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        then, now = (_reading_accuracy(program, scratch) for program in (released(), ANNOTATOR))
        report("the released model on news-dev, reading, in the released program", then)
        report("  in this one", now, at_least=then - 0.5)
        project, old, new = (scratch / name for name in ("news.arproj", "old", "new"))
        measure([*released(), "import", project, corpus("news-dev.conllu"), "--confirmed"])
        measure([*released(), "export", project, "-o", old])
        measure([*ANNOTATOR, "export", project, "-o", new])
        report("a released project exports the same", filecmp.cmp(old, new, False), at_least=1)


if __name__ == "__main__":
    main()
