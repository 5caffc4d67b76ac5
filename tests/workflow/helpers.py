"""Small projects for the tests of the store and the workflow."""

import sqlite3
from contextlib import closing

from annotator.corpus.readers import read_documents, text_document
from annotator.morphology.analysis import Analysis, Segment
from annotator.store.records import How
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.jobs import run
from annotator.workflow.transfer.importing import import_job

STORY = "كتب الطالب الدرس في دفتره. ثم قرأ الكتاب الجديد.\nوذهب إلى المدرسة مع صديقه."

TREEBANK = """\
# newdoc id = first
# sent_id = 1
# text = وكتب الولد درسا.
1-2	وكتب	_	_	_	_	_	_	_	_
1	و	وَ	CCONJ	_	_	2	cc	_	_
2	كتب	كَتَب	VERB	_	Aspect=Perf|Gender=Masc|Number=Sing|Person=3|Voice=Act	0	root	_	_
3	الولد	وَلَد	NOUN	_	Case=Nom|Definite=Def|Number=Sing	2	nsubj	_	_
4	درسا	دَرس	NOUN	_	Case=Acc|Definite=Ind|Number=Sing	2	obj	_	SpaceAfter=No
5	.	.	PUNCT	_	_	2	punct	_	_

"""


def add(project, text=STORY, title="story"):
    return run(import_job(project, [text_document(title, text)])).ids[0]


def add_treebank(project, text=TREEBANK, confirmed=False):
    file = project.path.with_name("treebank.conllu")
    file.write_text(text, encoding="utf-8")
    return run(import_job(project, read_documents(file), confirmed))


def tokens(project):
    return [
        word
        for info in project.documents()
        for passage in project.passages(info.id)
        for word in passage.words
    ]


def place(project, form, occurrence=0):
    return [word.place for word in tokens(project) if word.form == form][occurrence]


def decided(project):
    """Each decided word's form and lemma."""
    return [(w.form, w.decision.analysis.lemma) for w in tokens(project) if w.decision]


def analysis(form, lemma, upos="NOUN", feats=""):
    return Analysis((Segment(form, lemma, upos, feats),))


def decide(project, form, lemma, upos="NOUN", feats="", how=How.CHOSEN, occurrence=0):
    """Decide a word without opening a ranker."""
    where = place(project, form, occurrence)
    with project.edit("Confirm", where) as edit:
        edit.decide(where, analysis(form, lemma, upos, feats), how)
    return where


def enter(project, form, lemma, upos="NOUN"):
    """Type a word's analysis, as the editor does."""
    with closing(Cursor(project)) as cursor:
        cursor.move_to(place(project, form))
        cursor.enter(analysis(form, lemma, upos))


def settle(project):
    """Do the upkeep that an idle window does."""
    while job := project.next_job():
        run(job)


def dump(path, *tables):
    with closing(sqlite3.connect(path)) as connection:
        return [connection.execute(f"SELECT * FROM {table}").fetchall() for table in tables]
