"""Model-written trees, and ways to look at a project's."""

from annotator.corpus.conllu.arcs import sentence_of
from annotator.corpus.conllu.parse import parse
from annotator.corpus.export import ExportOptions
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.transfer.exporting import export_corpus
from annotator.workflow.trees.cursor import TreeCursor
from annotator.workflow.trees.settings import set_annotates_syntax

_PERFECT = "Aspect=Perf|Gender=Masc|Number=Sing|Person=3|Voice=Act"
_ADJECTIVE = "Case=Acc|Definite=Def|Gender=Masc|Number=Sing"
_NOUN = "Definite=Def|Number=Sing"

UD = f"""\
# sent_id = 1
# text = كتب الولد الدرس وقرأ الكتاب الجديد.
1	كتب	كَتَب	VERB	_	{_PERFECT}	0	root	0:root	_
2	الولد	وَلَد	NOUN	_	Case=Nom|{_NOUN}	1	nsubj	1:nsubj|5:nsubj	_
3	الدرس	دَرس	NOUN	_	Case=Acc|{_NOUN}	1	obj	1:obj	_
4-5	وقرأ	_	_	_	_	_	_	_	_
4	و	وَ	CCONJ	_	_	5	cc	5:cc	_
5	قرأ	قَرَأ	VERB	_	{_PERFECT}	1	conj	1:conj	_
6	الكتاب	كِتَاب	NOUN	_	Case=Acc|{_NOUN}	5	obj	5:obj	_
7	الجديد	جَدِيد	ADJ	_	{_ADJECTIVE}	6	amod	6:amod	SpaceAfter=No
8	.	.	PUNCT	_	_	1	punct	1:punct	_

# sent_id = 2
# text = وصل الوفد.
1	وصل	وَصَل	VERB	_	{_PERFECT}	0	root	0:root	_
2	الوفد	وَفد	NOUN	_	Case=Gen|{_NOUN}	1	nsubj	1:nsubj	SpaceAfter=No
3	.	.	PUNCT	_	_	1	punct	1:punct	_

"""

CATIB = """\
1	ف+	_	PRT	_	_	2	MOD	_	_
2	سار	_	VRB	_	_	0	---	_	_
3	الركب	_	NOM	_	_	2	SBJ	_	_
4	نام	_	VRB	_	_	0	---	_	_
5	حارس	_	NOM	_	_	4	SBJ	_	_
6	+ه	_	NOM	_	_	5	IDF	_	_

"""


def tree_cursor(project):
    set_annotates_syntax(project, True)
    return TreeCursor(Cursor(project))


def confirm_words(cursor):
    while cursor.words.word.undecided or cursor.words.next_undecided():
        cursor.words.accept_sentence()
    cursor.words.first()


def exported(project, layer=None, **settings):
    path = project.path.with_name("out.conllu")
    export_corpus(project, path, ExportOptions(**settings), layer=layer)
    return path.read_text("utf-8")


def gold_arcs(text):
    """Each sentence's arcs, with None for those that are missing or marked as unchecked."""
    return [sentence_of(block).arcs for block in parse(text, "export")]
