"""Clitics split off and marked with `+`, as the ATB, CATiB and CAMeL Tools write them."""

import re
from collections.abc import Sequence

from annotator.morphology.analysis import Analysis, Segment, main_index
from annotator.text.letters import DAMMA, FATHA, KASRA, bare, is_arabic_word, lookup_key
from annotator.text.normalize import clean

MARK = "+"
ARTICLE = "ال"

_HAMZAS = "ءأؤئ"
_SEAT_AFTER = {FATHA: "أ", KASRA: "ئ", DAMMA: "ؤ"}
_VOWEL_BEFORE_HAMZA = re.compile(f"([{FATHA}{KASRA}{DAMMA}])[^{_HAMZAS}\u0621-\u064a]*[{_HAMZAS}]")
_ENDS_IN_YEH_BEFORE_PRONOUN = ("على", "إلى", "الى", "لدى")
_FUSED = {
    ("من", "ما"): "مما", ("من", "من"): "ممن", ("من", "م"): "مم", ("أن", "لا"): "ألا",
    ("عن", "ما"): "عما", ("عن", "من"): "عمن", ("عن", "م"): "عم", ("إن", "لا"): "إلا",
}  # fmt: skip
_EDITORS_SIGN = re.compile(r"\(\*+\)$")


def is_proclitic(token: str) -> bool:
    return token.endswith(MARK) and is_arabic_word(token)


def is_enclitic(token: str) -> bool:
    return token.startswith(MARK) and is_arabic_word(token)


def continues(left: str, right: str) -> bool:
    """Whether two neighbouring tokens belong to one written word."""
    marked = is_proclitic(left) or is_enclitic(right)
    return marked and is_arabic_word(left) and is_arabic_word(right)


def unmarked(token: str) -> str:
    """A token's letters and vowels, without its `+` or an editor's sign such as `(*)`."""
    return _EDITORS_SIGN.sub("", token).strip(MARK) if is_arabic_word(token) else token


def written(tokens: Sequence[str]) -> str:
    """The word that marked tokens spell: على +ه is عليه, and ل+ الخسف is للخسف."""
    word = previous = ""
    for token in tokens:
        piece = unmarked(token)
        if (previous, piece) in _FUSED:
            word, piece = word.removesuffix(previous), _FUSED[previous, piece]
        elif is_enclitic(token) and previous:
            word, piece = word.removesuffix(previous), _with_pronoun(previous, piece)
        elif previous == "ل" and piece.startswith(ARTICLE) and len(piece) > 3:
            piece = piece[2:] if piece[2] == "ل" else piece[1:]
        word, previous = word + piece, piece
    return word


def _with_pronoun(host: str, pronoun: str) -> str:
    """A hamza's seat shows the case, which tokens do not state: it gets the commonest, ئ."""
    if host in _ENDS_IN_YEH_BEFORE_PRONOUN:
        host = host[:-1] + "ي"
    elif host.endswith("وا"):
        host = host[:-1]
    elif host.endswith("اء"):
        host = host[:-1] + "ئ"
    elif len(host) > 1:
        host = host[:-1] + {"ة": "ت", "ى": "ا"}.get(host[-1], host[-1])
    doubled = (pronoun == "ي" and host.endswith("ي")) or (pronoun == "نا" and host in ("من", "عن"))
    return host[: -1 if doubled else None] + pronoun


def split_off(analysis: Analysis, split_article: bool = False) -> tuple[list[str], str, list[str]]:
    """Proclitics, stem and enclitics, without vowels. The stem is spelled as it is by itself."""
    forms = [bare(clean(segment.form)) for segment in analysis.segments]
    main = main_index(analysis.segments)
    before, stem, after = forms[:main], forms[main], forms[main + 1 :]
    segment = analysis.segments[main]
    # Some treebanks leave the article as it is written after ل, without its alif.
    if before[-1:] == ["ل"] and stem[:1] == "ل" and segment.features.get("Definite") == "Def":
        stem = "ا" + stem
    if after and len(stem) > 1 and segment.lemma:
        stem = _restored(stem, segment)
    if split_article and has_article(stem, segment):
        before, stem = [*before, ARTICLE], stem[2:]
    return before, stem, after


def marked_forms(analysis: Analysis) -> list[str]:
    """An analysis's segments as ATB tokens."""
    if not is_arabic_word(analysis.main.form):
        return [segment.form for segment in analysis.segments]
    before, stem, after = split_off(analysis)
    return [*(form + MARK for form in before), stem, *(MARK + form for form in after)]


def has_article(stem: str, segment: Segment) -> bool:
    if not stem.startswith(ARTICLE) or len(stem) < 4:
        return False
    if segment.upos not in ("NOUN", "PROPN", "ADJ", "NUM", "ADV"):
        return False
    if lookup_key(segment.lemma).startswith(ARTICLE):
        return lookup_key(stem[2:]).startswith(ARTICLE)
    return segment.features.get("Definite") not in ("Ind", "Cons")


def _restored(stem: str, segment: Segment) -> str:
    """Undo what a following pronoun does to a stem's last letter."""
    lemma, last = bare(segment.lemma), stem[-1]
    verb, number = segment.upos in ("VERB", "AUX"), segment.features.get("Number")
    if last in _HAMZAS:
        return stem[:-1] + _final_hamza(stem, segment)
    if last == "ي" and stem[:-1] + "ى" in _ENDS_IN_YEH_BEFORE_PRONOUN and segment.upos == "ADP":
        return stem[:-1] + "ى"
    if last == "و" and verb and number == "Plur" and segment.features.get("Person") != "1":
        return stem[:-1] if _is_second_person_perfect(segment) else stem + "ا"
    if last == "ا" and number != "Dual" and _ends_in_alif_maqsura(stem, segment):
        return stem[:-1] + "ى"
    if last == "ت" and not verb and lemma == stem[:-1] + "ة" and number != "Plur":
        return lemma
    return stem


def _is_second_person_perfect(verb: Segment) -> bool:
    """The و of كتبتموه only links the pronoun."""
    return (verb.features.get("Aspect"), verb.features.get("Person")) == ("Perf", "2")


def _ends_in_alif_maqsura(stem: str, segment: Segment) -> bool:
    lemma, features = bare(segment.lemma), segment.features
    if stem[-2] == "ي" or lemma == stem:
        return False
    if segment.upos in ("VERB", "AUX"):
        if features.get("Number") == "Plur" and features.get("Person") != "1":
            return False  # the treebank has restored its وا
        return features.get("Aspect") != "Perf" or features.get("Person") == "3"
    return lemma.endswith("ى") or features.get("Number") == "Plur"


def _final_hamza(stem: str, segment: Segment) -> str:
    """At the end of a word, a hamza's seat follows only the vowel before it."""
    lemma = bare(segment.lemma)
    if stem[-2] == "ا":
        return "ء"
    if vowels := list(_VOWEL_BEFORE_HAMZA.finditer(segment.vocalized)):
        last = vowels[-1]
        if not bare(segment.vocalized[last.end() :]):
            return _SEAT_AFTER[last[1]]
    if lemma[-1:] in _HAMZAS and lookup_key(stem).endswith(lookup_key(lemma)):
        return lemma[-1]
    return "ء" if bare(segment.vocalized) != segment.vocalized else stem[-1]
