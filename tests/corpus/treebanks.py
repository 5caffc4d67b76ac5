"""Small treebanks, and the checks that a CoNLL-U file must pass."""

import io
from functools import cache

from udtools import Validator

from annotator.corpus.conllu.treebank import Treebank
from annotator.corpus.export import ExportOptions, export
from annotator.corpus.readers import read_documents
from annotator.morphology.analysis import Analysis, Segment
from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.matching import lemma_key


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
        treebank = Treebank(document)
        for sentence in document.sentences:
            for token in sentence.tokens:
                token.decided = treebank.stated(treebank.word(token)) is not None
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


UD = table("""
# sent_id = u1
# text = كتبت المعلمة درسها في Nature.
# note = kept
1 كتبت    كَتَب   VERB  VBC Aspect=Perf|Gender=Fem|Number=Sing|Person=3|Tense=Past|Voice=Act 0 root _ LId=كَتَب_1
2 المعلمة مُعَلِّم  NOUN  NN  Case=Nom|Definite=Def|Gender=Fem|Number=Sing 1 nsubj _ LId=مُعَلِّم_1|Own=1
3 درس     دَرس   NOUN  NN  Case=Acc|Definite=Def|Gender=Masc|Number=Sing 1 obj _ LId=دَرْس_1|SpaceAfter=No
4 ها      هُوَ    PRON  PRP Case=Gen|Gender=Fem|Number=Sing|Person=3 3 nmod _ _
5 في      فِي    ADP   IN  _ 6 case _ _
6 Nature  Nature PROPN NNP Number=Sing 1 obl _ SpaceAfter=No
7 .       .     PUNCT .   _ 1 punct _ _
""")  # noqa: E501

CATIB = table("""
1 و+     _ PRT _ _ 2 MOD _ _
2 كتب    _ VRB _ _ 0 --- _ _
3 ل+     _ PRT _ _ 2 MOD _ _
4 الولد  _ NOM _ _ 3 OBJ _ _
5 على    _ PRT _ _ 2 MOD _ _
6 +ه     _ NOM _ _ 5 OBJ _ _
7 بعد    _ NOM _ _ 2 MOD _ _
""")

_NO_CLITICS = "prc3=0|prc2=0|prc1=0|prc0=0"
CAMEL = table(f"""
# text = كتب درسه
# treeTokens = كتب درس +ه
1 كتب كتب VRB _ ud=VERB|pos=verb|{_NO_CLITICS}|per=3|asp=p|vox=a|mod=i|gen=m|num=s|stt=na|cas=na|rat=n 0 --- _ _
2 درس درس NOM _ ud=NOUN|pos=noun|{_NO_CLITICS}|asp=na|vox=na|mod=na|gen=m|num=s|stt=c|cas=a|per=na|rat=i 1 OBJ _ _
3 +ه  +ه  NOM _ ud=PRON|pos=pron|{_NO_CLITICS}|asp=na|vox=na|mod=na|gen=m|num=s|stt=d|cas=g|per=3|rat=na 2 IDF _ _
""")  # noqa: E501


def candidate(word, lemma, upos, feats="", segments=1):
    """The lexicon's first analysis of a word that has that lemma, tag and those features."""
    return next(
        one
        for reading in built_in_analyzer().readings(word)
        for one in reading.analyses
        if (lemma_key(one.lemma), one.upos, len(one.segments)) == (lemma_key(lemma), upos, segments)
        and set(feats.split()) <= set(one.main.feats.split("|"))
    )
