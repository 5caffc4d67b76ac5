"""Lemmas in the second half of essays-dev, before and after importing the first as confirmed."""

import re
import tempfile
from pathlib import Path

from annotator.corpus.training import read_corpus
from annotator.evaluation.measure import evaluate
from annotator.ranking.registry import open_ranker
from annotator.workflow.project import Project
from benchmarks.common import annotator, corpus, evaluated, report


def main() -> None:
    text = corpus("essays-dev.conllu").read_text(encoding="utf-8")
    documents = re.split(r"(?m)^(?=# newdoc)", text)[1:]
    middle = len(documents) // 2
    with tempfile.TemporaryDirectory() as folder:
        first, second = Path(folder, "first.conllu"), Path(folder, "second.conllu")
        first.write_text("".join(documents[:middle]), encoding="utf-8")
        second.write_text("".join(documents[middle:]), encoding="utf-8")
        project = Path(folder, "essays.arproj")
        annotator("import", project, first, "--confirmed")
        report("essays-dev, second half: lemma@1 unlearned", evaluated(second)["lemma@1"])
        ranker = open_ranker()
        with Project.open(project, read_only=True) as opened:
            opened.learning.teacher.teach_all(ranker)
        learned = evaluate(ranker, read_corpus(second)).figures()
        report("essays-dev, second half: lemma@1 learned", learned["lemma@1"], at_least=96)


if __name__ == "__main__":
    main()
