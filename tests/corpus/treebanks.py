"""Small treebanks, and the checks that a CoNLL-U file must pass."""

import io
from functools import cache

from udtools import Validator

from annotator.corpus.export import ExportOptions, export
from annotator.corpus.readers import read_documents
from annotator.morphology.analysis import Analysis, Segment


def table(text):
    """CoNLL-U from lines whose columns are parted by spaces."""
    lines = (line if line[:1] == "#" else "\t".join(line.split()) for line in text.split("\n"))
    return "\n".join(lines).lstrip() + "\n"


RANGES = table("""
# newdoc id = first
# sent_id = a1
# text = وكتب الولد درسه وهند بيدها.
# note = kept
1-2 وكتب  _     _     _   _            _ _     _          Own=1
1   و     وَ     CCONJ C   _            2 cc    2:cc       _
2   كتب   كَتَب   VERB  VP  Tense=Past   0 root  0:root     Z=1|A=2
3   الولد وَلَد   NOUN  N   Case=Nom     2 nsubj 2:nsubj    Gloss=boy,young_man|Vform=الوَلَدُ
4   درسه  دَرس   NOUN  N   Case=Acc     2 obj   2:obj      Mine=x
5-6 وهند  _     _     _   _            _ _     _          _
5   و     وَ     CCONJ C   _            6 cc    6.1:cc     _
6   هند   _     X     Z   _            2 conj  6.1:nsubj  _
6.1 كتبت  كَتَب   VERB  VP  _            _ _     2:conj     CopyOf=2
7-9 بيدها _     _     _   _            _ _     _          SpaceAfter=No
7   ب     بِ     ADP   P   _            8 case  8:case     Vform=بِ
8   يد    يَد    NOUN  N   Case=Gen     6 orphan 6.1:obl   Vform=يَدِ
9   ها    هُوَ    PRON  S   _            8 nmod  8:nmod     Vform=هَا
10  .     .     PUNCT G   _            2 punct 2:punct    _

# sent_id = a2
# text = يا رب
1   يا    يَا    PART  I   _            2 discourse 2:discourse _
2   رب    رَبّ    NOUN  N   _            0 root  0:root     _
""")

JOINED = table("""
# sent_id = b1
# text = وصل للمدرسة ببطء
1 وصل     وَصَل    VERB V _            0 root _ LId=1
2 ل       لِ      ADP  P _            3 case _ SpaceAfter=No
3 لمدرسة  مَدرَسَة  NOUN N Definite=Def 1 obl  _ _
4 ب       بِ      ADP  P _            5 case _ SpaceAfter=No
5 بطء     بُطء    NOUN N _            1 obl  _ _
""")


def analysis(*segments, **fields):
    return Analysis(tuple(Segment(*segment.split()) for segment in segments), **fields)


def imported(folder, data, confirmed=True):
    path = folder / "in.conllu"
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    documents = read_documents(path)
    for document in documents if confirmed else ():
        document.meta["confirmed"] = "yes"
        for sentence in document.sentences:
            for token in sentence.tokens:
                token.decided = token.analysis is not None
    return documents


def released(folder, data):
    """As a project of format 0001 holds a treebank."""
    documents = imported(folder, data)
    for document in documents:
        del document.meta["tagset"]
    return documents


def exported(folder, documents, **options):
    export(documents, folder / "out", ExportOptions(**options))
    return (folder / "out").read_bytes().decode()


@cache
def _validator(level):
    complaints = io.StringIO()
    return Validator(lang="ar", level=level, output=complaints), complaints


def assert_valid(path, level):
    validator, complaints = _validator(level)
    start = complaints.tell()
    assert validator.validate_files([str(path)]).passed(), complaints.getvalue()[start:]
