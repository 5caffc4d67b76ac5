"""The Columbia Arabic Treebank's six tags, with the features that CAMeL Tools adds to them."""

from collections.abc import Sequence

from annotator.corpus.marked_clitics import MARK, has_article, marked_forms, unmarked
from annotator.corpus.tagsets.conventions.words import is_name, is_negation, pronoun_type
from annotator.corpus.tagsets.gender import noun_gender
from annotator.morphology.analysis import Analysis, Columns, Segment, format_features, main_index
from annotator.morphology.matching import word_class
from annotator.text.letters import bare, is_arabic_word

_UPOS = {
    "NOM": "NOUN", "PROP": "PROPN", "VRB": "VERB", "VRB-PASS": "VERB", "PRT": "PART",
    "PNX": "PUNCT",
}  # fmt: skip
_CLASS_TAGS = {"nominal": "NOM", "verb": "VRB", "particle": "PRT"}

_PREPOSITIONS = (
    "ب", "ل", "ك", "و", "ت", "في", "من", "عن", "على", "إلى", "حتى", "منذ", "مذ", "عدا", "خلا",
    "حاشا",
)  # fmt: skip
"""The true prepositions. Those made of nouns are nominals in CATiB, and these the commonest."""
_NOMINAL_PREPOSITIONS = (
    "مع", "بين", "خلال", "بعد", "قبل", "دون", "حول", "نحو", "أمام", "ضد", "مثل", "تحت", "حين",
    "ضمن", "عند", "وفق", "أثناء", "عقب", "وراء", "تجاه", "فوق", "خلف", "لدى", "لدن", "سوى", "عبر",
    "رغم", "داخل", "خارج", "إزاء", "حيال", "طوال",
)  # fmt: skip
_NOMINAL_CONJUNCTIONS = ("حيث",)

CODES = {
    "per": ("Person", {"1": "1", "2": "2", "3": "3"}),
    "asp": ("Aspect", {"Perf": "p", "Imp": "i"}),
    "vox": ("Voice", {"Act": "a", "Pass": "p"}),
    "mod": ("Mood", {"Ind": "i", "Sub": "s", "Jus": "j"}),
    "gen": ("Gender", {"Masc": "m", "Fem": "f"}),
    "num": ("Number", {"Sing": "s", "Dual": "d", "Plur": "p"}),
    "stt": ("Definite", {"Ind": "i", "Def": "d", "Cons": "c"}),
    "cas": ("Case", {"Nom": "n", "Acc": "a", "Gen": "g"}),
}
"""Each CAMeL feature: the analyzer's name for it, and the code of each of its values."""

ENDING = ("cas", "stt", "mod")

_POS = {
    "NOUN": "noun", "PROPN": "noun_prop", "ADJ": "adj", "VERB": "verb", "AUX": "verb", "ADV": "adv",
    "PRON": "pron", "DET": "pron", "NUM": "noun_num", "ADP": "prep", "CCONJ": "conj",
    "SCONJ": "conj_sub", "PART": "part", "INTJ": "interj", "PUNCT": "punc", "SYM": "punc",
    "X": "latin",
}  # fmt: skip
_PRONOUN_POS = {"Dem": "pron_dem", "Rel": "pron_rel", "Int": "pron_interrog"}
_PARTICLE_POS = {
    "س": "part_fut", "سوف": "part_fut", "قد": "part_verb", "هل": "part_interrog",
    "أ": "part_interrog", "يا": "part_voc", "إلا": "part_restrict", "أما": "part_focus",
}  # fmt: skip
_PROCLITIC_TYPES = {"أ": "prc3", "و": "prc2", "ف": "prc2"}


def write(analysis: Analysis) -> list[Columns]:
    main, forms, written = main_index(analysis.segments), marked_forms(analysis), []
    for place, (form, segment) in enumerate(zip(forms, analysis.segments, strict=True)):
        tag = _tag(segment)
        features = _features(segment, tag)
        features["token_type"] = "enc0" if place > main else "baseword"
        if place < main:
            features["token_type"] = _PROCLITIC_TYPES.get(unmarked(form), "prc1")
        feats = "|".join(f"{name}={value}" for name, value in features.items())
        written.append(Columns(form, segment.lemma if place == main else form, tag, "", feats))
    return written


def _tag(segment: Segment) -> str:
    upos = segment.upos
    if upos in _UPOS:  # as a project of the first format stored it
        return upos
    if upos in ("PUNCT", "SYM"):
        return "PNX"
    if is_name(segment):
        return "PROP"
    if upos == "ADP" and bare(segment.lemma or segment.form) not in _PREPOSITIONS:
        return "NOM"
    if bare(segment.lemma) in _NOMINAL_CONJUNCTIONS:
        return "NOM"
    tag = _CLASS_TAGS[word_class(upos)]
    return "VRB-PASS" if tag == "VRB" and segment.features.get("Voice") == "Pass" else tag


def _features(segment: Segment, tag: str) -> dict[str, str]:
    """As camel_parser writes them: `na` where one does not apply, `u` where it is not known."""
    upos = "PROPN" if tag == "PROP" else segment.upos
    upos = "NOUN" if (tag, upos) == ("NOM", "ADP") else upos
    verb, nominal = tag.startswith("VRB"), tag in ("NOM", "PROP")
    given = dict(segment.features)
    if upos in ("NOUN", "PROPN"):
        given.setdefault("Gender", noun_gender(segment))
    features = {"ud": upos, "pos": _pos(segment._replace(upos=upos))}
    features |= dict.fromkeys(("prc3", "prc2", "prc1"), "na" if tag == "PNX" else "0")
    article = has_article(bare(segment.form), segment)
    features["prc0"] = "Al_det" if article else "0" if verb or nominal else "na"
    unstated = {"gen": "u", "num": "u", "stt": "u", "cas": "u", "rat": "u"} if nominal else {}
    if verb:
        unstated = {"vox": "a", "mod": "i", "gen": "m", "rat": "n"}
        unstated |= {"asp": "c"} if given.get("Mood") == "Imp" else {}
    elif upos == "PRON":
        unstated |= {"stt": "d", "rat": "na"}
    for code, (name, values) in CODES.items():
        features[code] = values.get(given.get(name, ""), unstated.get(code, "na"))
    return features | {"enc0": "na" if tag == "PNX" else "0", "rat": unstated.get("rat", "na")}


def _pos(segment: Segment) -> str:
    if segment.upos in ("PRON", "DET"):
        return _PRONOUN_POS.get(pronoun_type(segment), "pron")
    if segment.upos == "PART":
        return (
            "part_neg" if is_negation(segment) else _PARTICLE_POS.get(bare(segment.lemma), "part")
        )
    if segment.upos == "NUM" and not is_arabic_word(segment.form):
        return "digit"
    return _POS.get(segment.upos, "noun")


def read(columns: Sequence[Columns]) -> list[Segment]:
    return [_segment(one, attached=place > 0) for place, one in enumerate(columns)]


def _segment(columns: Columns, attached: bool) -> Segment:
    form, given = unmarked(columns.form), columns.features
    upos = _UPOS.get(columns.upos, "X")
    if columns.upos in ("NOM", "PRT") and given.get("ud") in _POS:
        alike = word_class(given["ud"]) == word_class(upos) and given["ud"] not in (
            "PROPN",
            "PUNCT",
        )
        upos = given["ud"] if alike else upos
    if columns.upos == "NOM" and attached and columns.form.startswith(MARK):
        upos = "PRON"
    elif columns.upos == "NOM" and (columns.lemma or form) in _NOMINAL_PREPOSITIONS:
        upos = "ADP"
    elif columns.upos == "NOM" and form in _NOMINAL_CONJUNCTIONS:
        upos = "SCONJ"
    features = {
        name: value
        for code, (name, values) in CODES.items()
        for value in values
        if given.get(code) == values[value]
    }
    if upos == "VERB":
        features.setdefault("Voice", "Act")
        features["Voice"] = "Pass" if columns.upos == "VRB-PASS" else features["Voice"]
        if given.get("asp") == "c":
            features |= {"Mood": "Imp", "Voice": ""}
        elif features.get("Aspect") != "Imp":
            features["Mood"] = ""
        features["Case"] = features["Definite"] = ""
    else:
        features["Aspect"] = features["Voice"] = features["Mood"] = ""
    if upos in ("NOUN", "PROPN", "NUM"):  # CAMeL's is that of the form: رجال is masculine singular
        features["Gender"] = ""
    return Segment(form, unmarked(columns.lemma), upos, format_features(features))
