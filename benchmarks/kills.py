"""Kill a process that is confirming, importing or retraining, and look for lost work.

The victim prints a line for each piece of work once the workflow has returned from it. After each
kill the project is opened as a user would open it, and every such line is checked against it.
"""

import json
import random
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import closing
from itertools import count
from pathlib import Path

from annotator.corpus.readers import text_document
from annotator.store.analyses import analysis_id
from annotator.store.records import Place
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.transfer.importing import import_job
from benchmarks.common import report

KILLS = 200
ACTIVITIES = ("confirming", "importing", "retraining")
SENTENCE = "كتب الطالب الدرس في دفتره ثم قرأ الكتاب الجديد مع صديقه.\n"
VOCALIZED = "كَتَبَ الطَّالِبُ الدَّرْسَ فِي دَفْتَرِهِ\nقَرَأَ الْوَلَدُ الْكِتَابَ مَعَ صَدِيقِهِ\n"
BATCH, LINES = 3, 100


def _acknowledge(*what: object) -> None:
    print(json.dumps(what), flush=True)


def _retrain(project: Project) -> None:
    from annotator.corpus.training import read_corpus
    from annotator.ranking.registry import train_model

    text, model = project.path.with_name("vocalized.txt"), project.path.with_name("own.npz")
    text.write_text(VOCALIZED, encoding="utf-8")
    train_model([read_corpus(text)], ["possibilistic"]).save(model)
    run(project.learning.model_job(model, "possibilistic"))
    project.learning.switch("two-stage")
    project.store.back_up()
    if job := project.learning.next_job():
        run(job)


def victim(path: Path, activity: str) -> None:
    """Work until killed."""
    from annotator.workflow.annotate.cursor import Cursor

    project = Project.open(path)
    cursor = Cursor(project)
    for turn in count():
        if activity == "importing":
            name = f"batch {time.time_ns()}"
            texts = [f"{name} {part}\n{SENTENCE * LINES}" for part in range(BATCH)]
            run(import_job(project, [text_document(name, text) for text in texts]))
            _acknowledge("import", name)
            continue
        if not cursor.word.undecided:
            cursor.next_undecided()
        place, readings = cursor.here, cursor.choices.readings
        analysis = readings[turn % len(readings)].best
        cursor.confirm(analysis)
        _acknowledge("decision", *place, analysis_id(analysis))
        if activity == "retraining":
            _retrain(project)
        elif turn % 10 == 9:
            project.store.checkpoint()


def kill_once(path: Path, activity: str, delay: float) -> list[list]:
    """What a victim acknowledged before it was killed, `delay` seconds after its first line."""
    command = [sys.executable, "-m", "benchmarks.kills", str(path), activity]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, cwd=Path(__file__).parents[1]
    ) as process:
        try:
            first = process.stdout.readline()
            time.sleep(delay)
            if process.poll() is not None:
                raise RuntimeError(f"The process that was {activity} stopped by itself.")
        finally:
            process.kill()
        output = first + process.stdout.read()
    return [json.loads(line) for line in output.split(b"\n")[:-1]]


def prepare(path: Path, sentences: int = 2000) -> None:
    with Project.open(path, create=True) as project:
        run(import_job(project, [text_document("work", SENTENCE * sentences)]))


def faults(path: Path, acknowledged: list[list]) -> list[str]:
    """Whatever is lost, half done or damaged."""
    found = []
    with Project.open(path) as project:
        documents = project.documents()
        batches = Counter(info.title for info in documents[1:])
        found += [f"half of {name}" for name, parts in batches.items() if parts != BATCH]
        for info in documents[1:][-BATCH:]:
            if sum(w.is_word for p in project.passages(info.id) for w in p.words) != info.words:
                found.append(f"words of {info.title}")
        words = {w.place: w for p in project.passages(documents[0].id) for w in p.words}
        for kind, *what in acknowledged:
            if kind == "import":
                kept = what[0] in batches
            else:
                decision = words[Place(*what[:2])].decision
                kept = decision is not None and analysis_id(decision.analysis) == what[2]
            found += [f"{kind} {what}"] * (not kept)
        if project.learning.ranker_settings.model and project.learning.factory:
            found += project.learning.warnings
    with closing(sqlite3.connect(path)) as connection:
        found += [row for (row,) in connection.execute("PRAGMA integrity_check") if row != "ok"]
    return found


def main() -> None:
    chance, found, kinds = random.Random(1), [], Counter()
    with tempfile.TemporaryDirectory() as folder:
        for kill in range(KILLS):
            if kill % 20 == 0:
                path, acknowledged = Path(folder, f"{kill}.arproj"), []
                prepare(path)
            lines = kill_once(path, ACTIVITIES[kill % len(ACTIVITIES)], chance.uniform(0, 0.6))
            kinds.update(line[0] for line in lines)
            acknowledged += lines
            found += faults(path, acknowledged)
    report("kills", KILLS)
    report("decisions acknowledged", kinds["decision"])
    report("imports acknowledged", kinds["import"])
    report("lost, half done or damaged", len(set(found)), at_most=0)
    if found:
        raise SystemExit("\n".join(sorted(set(found))))


if __name__ == "__main__":
    if sys.argv[1:]:
        victim(Path(sys.argv[1]), sys.argv[2])
    else:
        main()
