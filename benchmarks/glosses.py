"""The glosses of the exported web page against human translations, by score_glosses.py."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.common import annotator, corpus, data_folder, report

BARS = {"pud-english-dev.tsv": 50, "stories-english-dev.tsv": 57, "quran-english-dev.tsv": 60}


def _scorer(*arguments: object) -> str:
    command = [sys.executable, str(data_folder() / "score_glosses.py"), *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def gloss_scores(parallel: Path) -> dict[str, float]:
    """Precision, recall and F of the page that a new project exports."""
    with tempfile.TemporaryDirectory() as folder:
        text, project, page = (Path(folder, name) for name in ("t.txt", "p.arproj", "page.html"))
        text.write_text(_scorer("arabic", parallel), encoding="utf-8")
        annotator("import", project, text)
        annotator("export", project, "--format", "html", "-o", page)
        return json.loads(_scorer("score", parallel, page))


def main() -> None:
    for name, bar in BARS.items():
        scores = gloss_scores(corpus(name))
        report(f"{name}: precision", scores["precision"])
        report(f"{name}: recall", scores["recall"])
        report(f"{name}: F", scores["f"], at_least=bar)


if __name__ == "__main__":
    main()
