"""Plant wrong readings in news-dev, import it as confirmed, and see the check find them."""

import random
import tempfile
from pathlib import Path

from annotator.corpus.readers import read_documents
from annotator.morphology.analysis import Analysis, Origin
from annotator.morphology.matching import compare
from annotator.ranking.labels import Sentence
from annotator.ranking.registry import open_ranker
from annotator.store.records import Place
from annotator.text.letters import is_arabic_word
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.review.consistency import consistency_job
from annotator.workflow.transfer.importing import import_job
from benchmarks.common import corpus, report

PLANTED, LISTED = 100, 200


def found(seed: int, hard: bool) -> int:
    """A wrong reading is any other candidate of the word; if `hard`, the likeliest of them."""
    documents, chance = read_documents(corpus("news-dev.conllu")), random.Random(seed)
    words = [
        (number, sentence, index)
        for number, document in enumerate(documents)
        for sentence in document.sentences
        for index, token in enumerate(sentence.tokens)
        if token.analysis and is_arabic_word(document.form(token))
    ]
    chance.shuffle(words)
    ranker, planted = open_ranker(), []
    for number, sentence, index in words:
        token, forms = sentence.tokens[index], map(documents[number].form, sentence.tokens)
        offered = [ranked.best for ranked in ranker.rank([Sentence(tuple(forms))])[0][index]]
        wrong = [other for other in offered if not compare(token.analysis, other).reading]
        if wrong:
            segments = (wrong[0] if hard else chance.choice(wrong)).segments
            bare = tuple(segment._replace(vocalized="", gloss="") for segment in segments)
            token.analysis = Analysis(bare, origin=Origin.CORPUS)
            planted.append((number, token.start))
        if len(planted) == PLANTED:
            break
    with (
        tempfile.TemporaryDirectory() as folder,
        Project.open(Path(folder, "planted.arproj"), create=True) as project,
    ):
        ids = run(import_job(project, documents, confirmed=True)).ids
        listed = {doubt.place for doubt in run(consistency_job(project))[:LISTED]}
    return sum(Place(ids[number], start) in listed for number, start in planted)


def main() -> None:
    for seed in (1, 2, 3):
        name = f"seed {seed}: of {PLANTED} planted, in the first {LISTED}"
        report(f"{name}, any rival", found(seed, hard=False), at_least=80)
        report(f"{name}, likeliest rival", found(seed, hard=True))


if __name__ == "__main__":
    main()
