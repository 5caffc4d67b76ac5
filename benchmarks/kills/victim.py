"""The process that is killed. It reports each piece of work once the workflow has returned from it.

Each turn works on a word of its own, so that no later turn hides the loss of an earlier one.
"""

import os
import time
from collections import Counter
from multiprocessing.connection import Connection
from pathlib import Path

from annotator.corpus.readers import text_document
from annotator.morphology.analysis import Analysis, Segment
from annotator.store import learner
from annotator.store.analyses import analysis_id
from annotator.store.arcs import decide_arcs
from annotator.store.failures import Displaced
from annotator.store.records import Arc, How, Node, Place, Word
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.annotate.notes import set_note
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.transfer.importing import import_job

ACTIVITIES = ("editing", "confirming", "retraining")
"""Editing makes every kind of edit without a ranker, and so costs least."""
EDITS = ("decision", "arc", "undo", "note", "vocabulary", "decision", "import")
SENTENCE = "كتب الطالب الدرس في دفتره ثم قرأ الكتاب الجديد صديقه.\n"
VOCALIZED = "كَتَبَ الطَّالِبُ الدَّرْسَ فِي دَفْتَرِهِ\nقَرَأَ الْوَلَدُ الْكِتَابَ مَعَ صَدِيقِهِ\n"
WORDS_A_SENTENCE, TURNS = 10, 40
"""A victim that has had this many turns waits to be killed."""
LAST_WORDS = ("finished", "noticed", "refused")
"""The reports after which a victim does no more."""
BATCH, LINES = 3, 3
"""An import is of this many documents, of this many lines."""


def prepare(path: Path, victims: int) -> None:
    text = SENTENCE * (victims * TURNS // WORDS_A_SENTENCE)
    with Project.open(path, create=True) as project:
        run(import_job(project, [text_document("work", text)]))


def _words(project: Project) -> list[Word]:
    passages = project.passages(project.documents()[0].id)
    return [word for passage in passages for word in passage.words if word.is_word]


def _edit(project: Project, kind: str, word: Word) -> tuple:
    name, place = f"turn {word.start}", word.place
    analysis = Analysis((Segment(word.form, name, "NOUN"),))
    if kind == "import":
        texts = [f"{name} {part}\n{SENTENCE * LINES}" for part in range(BATCH)]
        run(import_job(project, [text_document(name, text) for text in texts]))
    elif kind == "note":
        set_note(project, place, name)
    else:
        with project.edit(kind, place) as edit:
            if kind == "arc":
                decide_arcs(
                    edit, place.document, {Node(word.start, 0): Arc(None, name)}, How.CHOSEN
                )
            elif kind == "vocabulary":
                entry = learner.Entry(name, learner.Status.KNOWN, name, "NOUN", "", "")
                learner.put_entries(edit, [entry])
            else:
                edit.decide(place, analysis, How.CHOSEN)
        if kind == "undo":
            project.undo()
    return kind, word.start, analysis_id(analysis) if kind == "decision" else name


def _confirm(cursor: Cursor, place: Place, turn: int) -> tuple:
    cursor.move_to(place)
    readings = cursor.choices.readings
    analysis = readings[turn % len(readings)].best
    cursor.confirm(analysis)
    return "decision", place.start, analysis_id(cursor.project.word_at(place).decision.analysis)


def _retrain(project: Project) -> None:
    from annotator.corpus.training import read_corpus
    from annotator.ranking.registry import train_model

    folder = Path(os.environ["ANNOTATOR_HOME"])
    text, model = folder / "vocalized.txt", folder / "own.npz"
    text.write_text(VOCALIZED, encoding="utf-8")
    train_model([read_corpus(text)], ["possibilistic"]).save(model)
    run(project.learning.model_job(model, "possibilistic"))
    project.learning.switch("two-stage")
    project.store.back_up()
    if job := project.learning.next_job():
        run(job)


def work(
    path: Path,
    environment: dict[str, str],
    activity: str,
    number: int,
    pauses: int,
    pipe: Connection,
) -> None:
    """Work until killed, on the words of victim `number`, with up to `pauses` checkpoints."""
    os.environ.update(environment)
    project = Project.open(path)
    cursor = None if activity == "editing" else Cursor(project)
    try:
        for turn, word in enumerate(_words(project)[number * TURNS :][:TURNS]):
            if cursor is None:
                pipe.send(_edit(project, EDITS[(turn + number) % len(EDITS)], word))
            else:
                pipe.send(_confirm(cursor, word.place, turn))
            if activity == "retraining":
                _retrain(project)
            elif turn % 5 == 1 and turn // 5 < pauses:
                project.store.checkpoint()
        pipe.send(("finished", 0, ""))
    except Displaced:
        pipe.send(("noticed", 0, ""))
    except AnnotatorError as error:
        pipe.send(("refused", 0, str(error)))
    time.sleep(60)


def lost(project: Project, acknowledged: list[tuple]) -> list[str]:
    """Whatever was acknowledged and is not there, and imports that are there in part."""
    work, *imported = project.documents()
    batches = Counter(info.title for info in imported)
    found = [f"half of {name}" for name, parts in batches.items() if parts != BATCH]
    for info in imported[-BATCH:]:
        if sum(w.is_word for p in project.passages(info.id) for w in p.words) != info.words:
            found.append(f"words of {info.title}")
    passages = project.passages(work.id)
    words = {word.start: word for passage in passages for word in passage.words}
    arcs = {arc.decision.arc.relation for passage in passages for arc in passage.arcs}
    known = {entry.key for entry in learner.read_entries(project.store)}
    for kind, start, value in acknowledged:
        word = words[start]
        kept = {
            "decision": word.decision and analysis_id(word.decision.analysis) == value,
            "undo": word.decision is None,
            "arc": value in arcs,
            "note": any(note.text == value for note in word.notes),
            "vocabulary": value in known,
            "import": value in batches,
        }
        found += [f"{kind} at {start}"] * (not kept.get(kind, True))
    if project.learning.ranker_settings.model and project.learning.factory:
        found += project.learning.warnings
    return found
