"""A CAMeL prefix, stem and suffix as one analysis, in the conventions of UD Arabic."""

import re
import unicodedata

from annotator.morphology.analysis import Analysis, Segment, format_features
from annotator.morphology.analyzer import Headword
from annotator.morphology.analyzers.camel.database import Features
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.script import arabic, arabic_lemma, latin
from annotator.text.buckwalter import to_buckwalter
from annotator.text.letters import FATHA, MARKS, SHADDA, SUKUN, TATWEEL, bare

_UPOS = {
    "noun": "NOUN", "noun_prop": "PROPN", "noun_num": "NUM", "digit": "NUM", "noun_quant": "NOUN",
    "adj": "ADJ", "adv": "ADV", "pron": "PRON", "pron_dem": "DET", "pron_rel": "DET",
    "verb": "VERB", "verb_pseudo": "SCONJ", "verb_nom": "INTJ", "prep": "ADP", "conj": "CCONJ",
    "conj_sub": "SCONJ", "part": "PART", "interj": "INTJ", "punc": "PUNCT",
}  # fmt: skip
_VALUES = {
    "Aspect": ("asp", {"p": "Perf", "i": "Imp"}),
    "Voice": ("vox", {"a": "Act", "p": "Pass"}),
    "Mood": ("mod", {"i": "Ind", "s": "Sub", "j": "Jus"}),
    "Person": ("per", {"1": "1", "2": "2", "3": "3"}),
    "Gender": ("gen", {"m": "Masc", "f": "Fem"}),
    "Number": ("num", {"s": "Sing", "d": "Dual", "p": "Plur"}),
    "Case": ("cas", {"n": "Nom", "a": "Acc", "g": "Gen"}),
    "Definite": ("stt", {"d": "Def", "i": "Ind", "c": "Cons"}),
}
_STATED = {
    "VERB": ("Aspect", "Voice", "Mood", "Person", "Gender", "Number"),
    "NOUN": ("Number", "Case", "Definite"),
    "PROPN": ("Case", "Definite"),
    "ADJ": ("Gender", "Number", "Case", "Definite"),
    "NUM": ("Gender", "Number", "Case", "Definite"),
    "PRON": ("Person", "Gender", "Number", "Case"),
    "DET": ("Gender", "Number", "Case"),
}
_PROCLITICS = {
    c.segment.form: c.segment
    for c in (clitics.WA, clitics.FA, clitics.BI, clitics.KA, clitics.LI, clitics.SA)
} | {c.segment.form: c.segment for c in (clitics.QUESTION, *clitics.RUN_ON)}
_INFLECTING_PREFIX = re.compile(r"DET|STEM|[IC]V.*")
_ENCLITIC = re.compile(r".*(PRON|_I?DO|_IO|NEG_PART|VOC_PART).*")
_SUN_LETTER = re.compile(f"#[{MARKS}]*([تثدذرزسشصضطظلن]){SHADDA}?")
_SUKUN_UNDER_VOWEL = re.compile(f"{SUKUN}(?=[{MARKS}])")

_Morpheme = tuple[str, str]


def _morphemes(entry: Features) -> list[_Morpheme]:
    """Each morpheme's spelling and native tag."""
    pieces = (piece.rpartition("/") for piece in entry.get("bw", "").split("+") if piece)
    return [(re.sub(r"\(null\)|_", "", form), tag) for form, _, tag in pieces]


def _spelled(word: str) -> str:
    """Morphemes that were put side by side, as one word. `#` stands after the article."""
    word = _SUN_LETTER.sub(rf"\1{SHADDA}", word.replace(TATWEEL, "")).replace("#", SUKUN)
    word = _SUKUN_UNDER_VOWEL.sub("", re.sub("[+_]", "", word)).replace("ا" + FATHA, "ا")
    word = re.sub(f"{SHADDA}+", SHADDA, word)
    return arabic(latin(unicodedata.normalize("NFC", word))) if "\u064b" in word else _nfc(word)


def _nfc(word: str) -> str:
    return unicodedata.normalize("NFC", word.replace("ٱ", "ا"))


def headword(stem: Features) -> Headword:
    lex, pos = stem.get("lex") or stem.get("diac", ""), stem.get("pos", "")
    upos = _UPOS.get(pos) or _UPOS.get(pos.partition("_")[0], "X")
    senses = stem.get("gloss", "").partition("+")[0].replace("_", " ").split(";")
    gloss = "; ".join(filter(None, (re.sub(r"#|\[.*?\]", " ", s).strip() for s in senses)))
    root = stem.get("root", "").replace(".", "")
    lemma = arabic_lemma(latin(re.split("[-_]", lex)[0]))
    return Headword(
        to_buckwalter(lex), lemma, upos, gloss, root if re.fullmatch("[ء-ي]+", root) else ""
    )


def _features(upos: str, prefix: Features, stem: Features, suffix: Features) -> str:
    def value(name: str) -> str:
        given = (entry.get(name, "") for entry in (prefix, suffix, stem))
        return next((found for found in given if found not in ("", "-")), "")

    features = {}
    for feature in _STATED.get(upos, ()):
        name, values = _VALUES[feature]
        # Where an entry states no gender or number, they are those of the word's form.
        features[feature] = values.get(value(name) or value(f"form_{name}"), "")
    if upos == "VERB":
        if value("asp") == "c":
            features |= {"Mood": "Imp", "Voice": ""}
        elif value("asp") == "p":
            features["Mood"] = ""
        features["Gender"] = features["Gender"] or "Masc"
        features["Emph"] = "Yes" if value("mod") in ("e", "x") else ""
    elif "Definite" in features and value("prc0") == "Al_det":
        features["Definite"] = "Def"
    return format_features(features)


def _proclitic(form: str, tag: str) -> Segment:
    letters = bare(form)
    if letters == "ل" and tag != "PREP":
        return (clitics.LA if FATHA in form else clitics.LI_PURPOSE).segment
    other = Segment(letters, _nfc(form), "ADP" if tag == "PREP" else "PART", "", _nfc(form))
    return _PROCLITICS.get(letters, other)


def _enclitic(form: str, tag: str, host: str) -> Segment:
    if code := clitics.person_code(tag):
        case = "Acc" if host in ("VERB", "SCONJ", "PART") else "Gen"
        return clitics.pronoun_segment(code, latin(form), case, tag.startswith("POSS"))
    upos = "PART" if "PART" in tag else "DET"
    gloss = {"ما": "what", "من": "who", "لا": "not"}.get(bare(form), "")
    return Segment(bare(form), arabic_lemma(latin(form)), upos, "", _nfc(form), gloss)


def analysis_of(prefix: Features, stem: Features, suffix: Features) -> Analysis:
    """Clitics come from the native tags. The main segment is spelled as in the entries' ATB
    tokenization, which restores such letters as the ة of سفيرته."""
    first, middle, last = _morphemes(prefix), _morphemes(stem), _morphemes(suffix)
    before = [piece for piece in first if not _INFLECTING_PREFIX.fullmatch(piece[1])]
    after = [piece for piece in last if _ENCLITIC.fullmatch(piece[1])]
    lead = prefix.get("atbtok") or "".join(
        form + "#" * (tag == "DET") for form, tag in first if (form, tag) not in before
    )
    tail = suffix.get("atbtok") or "".join(form for form, tag in last if (form, tag) not in after)
    # A fused word such as عمّا has its clitics inside the stem's own entry.
    *inner_before, body = (stem.get("atbtok") or stem.get("diac", "")).split("+_")
    body, *inner_after = body.split("_+")
    before += middle[: len(inner_before)]
    after[:0] = middle[len(middle) - len(inner_after) :]

    entry = headword(stem)
    main = _spelled(lead.rpartition("+_")[2] + body + tail.partition("_+")[0])
    feats = _features(entry.upos, prefix, stem, suffix)
    segments = (
        *(_proclitic(*piece) for piece in before),
        Segment(bare(main), entry.lemma, entry.upos, feats, main, entry.gloss),
        *(_enclitic(*piece, entry.upos) for piece in after),
    )
    vocalized = _spelled("".join(part.get("diac", "") for part in (prefix, stem, suffix)))
    tag = "+".join(tag for _, tag in first + middle + last if tag != "STEM")
    return Analysis(segments, vocalized, entry.lemma_id, tag, entry.root)
