"""Plant errors in a treebank, import it as confirmed, and see the consistency check find them.

python -m benchmarks.consistency [--corpus FILE] [--kind KIND] [--seed N]
"""

import argparse
import random
import tempfile
from collections.abc import Callable
from pathlib import Path

from annotator.corpus.readers import read_documents
from annotator.corpus.tagsets import with_feature
from annotator.morphology.analysis import Analysis
from annotator.morphology.matching import compare
from annotator.ranking.labels import Sentence
from annotator.ranking.registry import open_ranker
from annotator.store.records import How, Passage, Word
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.review.consistency import consistency_job
from annotator.workflow.tagsets import as_correction, tagset_of
from annotator.workflow.transfer.importing import import_job
from benchmarks.common import corpus, report

PLANTED = 100
IN_SIGHT = 5
"""An error counts as found only in a row of at most this many words."""

KINDS = ("any-reading", "likeliest-reading", "case")


def planter(
    project: Project, kind: str, chance: random.Random
) -> Callable[[Passage, Word, Analysis], Analysis | None]:
    """A wrong reading is saved as the window would save it, with the treebank's other columns."""
    ranker = open_ranker()

    def wrong_case(passage: Passage, word: Word, right: Analysis) -> Analysis | None:
        tagset = tagset_of(project.store, passage.document)
        if (case := tagset.main(right).features.get("Case")) is None:
            return None
        others = [other for other in ("Nom", "Acc", "Gen") if other != case]
        return with_feature(tagset, right, "Case", chance.choice(others))

    def wrong_reading(passage: Passage, word: Word, right: Analysis) -> Analysis | None:
        sentence = Sentence(tuple(token.form for token in passage.words))
        offered = (
            ranked.best for ranked in ranker.rank_one(sentence, passage.position(word.place))
        )
        if not (wrong := [other for other in offered if not compare(right, other).reading]):
            return None
        picked = chance.choice(wrong) if kind == "any-reading" else wrong[0]
        return as_correction(project.store, word, picked)

    return wrong_case if kind == "case" else wrong_reading


def measure(project: Project, kind: str, seed: int) -> None:
    chance = random.Random(seed)
    passages = [passage for info in project.documents() for passage in project.passages(info.id)]
    words = [(p, w, w.decision.analysis) for p in passages for w in p.words if w.decision]
    chance.shuffle(words)
    plant, planted = planter(project, kind, chance), {}
    for passage, word, right in words:
        if len(planted) < PLANTED and word.is_word and (wrong := plant(passage, word, right)):
            planted[word.place] = wrong
    with project.edit("Plant errors") as edit:
        edit.decide_all(planted, How.CHOSEN)
    rows = run(consistency_job(project))
    listed = {doubt.place for row in rows if len(row.doubts) <= IN_SIGHT for doubt in row.doubts}
    report("rows, a group counting as one", len(rows), at_most=500)
    report(f"rows of more than {IN_SIGHT} words", sum(len(r.doubts) > IN_SIGHT for r in rows))
    name = f"of {PLANTED} planted errors ({kind}), in the other rows"
    report(name, len(listed & set(planted)), at_least=80 if kind == KINDS[0] else None)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--corpus", default="pud.conllu")
    parser.add_argument("--kind", choices=KINDS, default=KINDS[0])
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with (
        tempfile.TemporaryDirectory() as folder,
        Project.open(Path(folder, "planted.arproj"), create=True, journal=False) as project,
    ):
        run(import_job(project, read_documents(corpus(options.corpus)), confirmed=True))
        measure(project, options.kind, options.seed)


if __name__ == "__main__":
    main()
