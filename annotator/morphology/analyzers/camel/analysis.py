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
# Of two proclitics with the same letters, the table gives the commoner first.
_PROCLITICS = {c.segment.form: c.segment for c in reversed(clitics.PROCLITICS.values())}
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
    elif "Definite" in features and value("prc0") == "Al_det":
        features["Definite"] = "Def"
    return format_features(features)


def _proclitic(form: str, tag: str, host: str) -> Segment:
    letters = bare(form)
    if letters == "ل" and (tag != "PREP" or host == "VERB"):
        return clitics.PROCLITICS["la" if FATHA in form else "li_purpose"].segment
    other = Segment(letters, _nfc(form), "ADP" if tag == "PREP" else "PART", "", _nfc(form))
    return _PROCLITICS.get(letters, other)


def _enclitic(form: str, tag: str, host: str) -> Segment:
    if code := clitics.person_code(tag):
        case = "Acc" if host in ("VERB", "SCONJ", "PART") else "Gen"
        return clitics.pronoun_segment(code, latin(form), case, tag.startswith("POSS"))
    upos = "PART" if "PART" in tag else "DET"
    gloss = {"ما": "what", "من": "who", "لا": "not"}.get(bare(form), "")
    return Segment(bare(form), arabic_lemma(latin(form)), upos, "", _nfc(form), gloss)


def _fused(stem: Features) -> tuple[list[_Morpheme], str, list[_Morpheme]]:
    """The proclitics, body and enclitics inside one entry, as in لأنّ and عمّا.

    Its tokenization and its tags may each divide it where the other does not.
    """
    tagged = _morphemes(stem)
    *before, body = (stem.get("atbtok") or stem.get("diac", "")).split("+_")
    body, *after = body.split("_+")
    if before or after:
        tags = {bare(form): tag for form, tag in tagged}
        last_tag = tagged[-1][1] if tagged[1:] else ""
        return (
            [(f, tags.get(bare(f), "CONJ" if bare(f) in "وف" else "PREP")) for f in before],
            body,
            [(form, tags.get(bare(form), last_tag)) for form in after],
        )
    first, last = 0, len(tagged)
    if last > 1 and _ENCLITIC.fullmatch(tagged[-1][1]) and bare(body).endswith(bare(tagged[-1][0])):
        last -= 1
    while first < last - 1 and bare(tagged[first][0]) in _PROCLITICS:
        first += 1
    if last - first < len(tagged):
        body = "".join(form + "#" * (tag == "DET") for form, tag in tagged[first:last])
    return tagged[:first], body, tagged[last:]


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
    inner_before, body, inner_after = _fused(stem)
    before, after = before + inner_before, inner_after + after

    entry = headword(stem)
    main = _spelled(lead.rpartition("+_")[2] + body + tail.partition("_+")[0])
    feats = _features(entry.upos, prefix, stem, suffix)
    segments = (
        *(_proclitic(*piece, entry.upos) for piece in before),
        Segment(bare(main), entry.lemma, entry.upos, feats, main, entry.gloss),
        *(_enclitic(*piece, entry.upos) for piece in after),
    )
    opening, rest = prefix.get("diac", ""), stem.get("diac", "") + suffix.get("diac", "")
    unmarked_article = prefix.get("prc0") == "Al_det" and "#" not in opening
    vocalized = _spelled(opening + "#" * unmarked_article + rest)
    tag = "+".join(tag for _, tag in first + middle + last if tag != "STEM")
    return Analysis(segments, vocalized, entry.lemma_id, tag, entry.root)
