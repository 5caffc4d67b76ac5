"""The readings of function words, with their proclitics and pronouns."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from annotator.morphology.analysis import Analysis, format_features
from annotator.morphology.clitic_table import Host
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.affixation import Inflection, make_affixation
from annotator.morphology.grammar.affixes import Prefix, Suffix
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.grammar.clitics import GENDERS, NUMBERS, Proclitic
from annotator.morphology.grammar.endings import CASE_VOWELS, CASES, Ending
from annotator.morphology.grammar.function_table import FunctionWord, with_pronouns
from annotator.morphology.grammar.script import arabic, arabic_lemma, letters_of
from annotator.morphology.grammar.stem import Stem
from annotator.morphology.reading import Reading, Source
from annotator.morphology.spelling import slips
from annotator.text.letters import lookup_key

_NATIVE_TAGS = {
    "ADP": "PREP",
    "CCONJ": "CONJ",
    "SCONJ": "SUB_CONJ",
    "INTJ": "INTERJ",
    "X": "ABBREV",
}
_SELDOM = ("E", "Q")
_ASPECTS = {"Imp": "", "Jus": "Imp"}  # by a verb's mood


_Form = tuple[FunctionWord, str, str, str]  # a word, and what `with_pronouns` gives


def _features(word: FunctionWord) -> dict[str, str]:
    code = re.match(r"([123]?)([MF]?)([SDP])\b", word.grammar)
    if not code:
        return {}
    features = {"Person": code[1], "Gender": GENDERS.get(code[2], ""), "Number": NUMBERS[code[3]]}
    aspect = next((_ASPECTS[flag] for flag in word.grammar.split() if flag in _ASPECTS), "Perf")
    return features | ({"Aspect": aspect, "Voice": "Act"} if word.upos == "VERB" and aspect else {})


def _endings(word: FunctionWord, host: str) -> tuple[str, list[Ending]]:
    """The part of a word that never changes, and its endings."""
    flags = word.grammar.split()
    if "v" in flags:
        cases = ("Gen",) if host.endswith("}i") else ("Acc", "Gen")
        return host[:-1], [Ending(case, "", "", CASE_VOWELS[case]) for case in cases]
    if word.upos == "NOUN" and "Cons" in flags:
        return host, [Ending(case, "Cons", "", "") for case in CASES if case in flags]
    if word.upos == "NOUN":
        return host, [Ending(case, "Def", "", CASE_VOWELS[case]) for case in CASES]
    if moods := [mood for mood in _ASPECTS if mood in flags]:
        return host, [Ending("", "", moods[0], "")]
    return host, [Ending(case, "", "", "") for case in [c for c in CASES if c in flags] or [""]]


@cache
def _stem_and_inflection(word: FunctionWord, host: str) -> tuple[Stem, Inflection]:
    fixed, endings = _endings(word, host)
    tag = _NATIVE_TAGS.get(word.upos, word.upos)
    case = "Acc" if "a" in word.grammar.split() else "Gen"
    return (
        Stem(
            "",
            fixed,
            "",
            arabic_lemma(word.lemma),
            word.lemma_id,
            word.gloss,
            "",
            word.source,
            "",
            "",
            word.dialects,
        ),
        Inflection(word.upos, format_features(_features(word)), tuple(endings), tag, "", case),
    )


def _chains() -> dict[str, list[tuple[Proclitic, ...]]]:
    """Each possible run of proclitics, by the look-up key of its letters."""
    chains: dict[str, list[tuple[Proclitic, ...]]] = {}
    for chain in clitics.runs_before(Host.FUNCTION):
        chains.setdefault(lookup_key(clitics.letters_of_run(chain)), []).append(chain)
    return chains


def _accepts(word: FunctionWord, chain: tuple[Proclitic, ...], pronoun: str) -> bool:
    flags = word.grammar.split()
    flags += [flag.lower() for flag in flags if flag in _SELDOM]
    if chain and len(letters_of(word.vocalized)) == 1 and not pronoun:
        return False
    return all(clitic.flag in flags for clitic in chain if clitic.flag)


class FunctionWords:
    def __init__(self, words: Sequence[FunctionWord]) -> None:
        self.words = words
        self._chains, self._sources = _chains(), clitics.runs_before(Host.FUNCTION)
        self._longest_chain = max(map(len, self._chains))
        self._forms: dict[str, list[_Form]] = {}
        self._parts: dict[str, list[FunctionWord]] = {}
        for word in words:
            if word.upos != "fused" and not word.dialects:
                self._parts.setdefault(word.vocalized, []).append(word)
            alone = [] if "!" in word.grammar else [(word.vocalized, word.vocalized, "")]
            for form, host, code in dict.fromkeys([*alone, *with_pronouns(word)]):
                self._forms.setdefault(lookup_key(letters_of(form)), []).append(
                    (word, form, host, code)
                )

    def lookup_keys(self) -> tuple[Iterable[str], Iterable[str]]:
        """Of the runs of proclitics, and of all that can follow one."""
        after_lam = (form[n:] for form in self._forms if form.startswith("ال") for n in (1, 2))
        return self._chains, (*self._forms, *after_lam)

    def _matches(self, letters: str) -> Iterator[tuple[tuple[Proclitic, ...], _Form, int, int]]:
        """Each word that the letters may be, its proclitics, their length, and the letters lost."""
        key = lookup_key(letters)
        for cut in range(min(self._longest_chain + 1, len(key))):
            for chain in self._chains.get(key[:cut], ()):
                rest = key[cut:]
                elides = bool(chain) and chain[-1].elides_article
                for lost in ("", "ا", "ال") if elides and rest.startswith("ل") else ("",):
                    for word, form, host, code in self._forms.get(lost + rest, ()):
                        dropped = 2 if form.startswith("All") else form.startswith("Al")
                        dropped *= elides
                        if len(lost) == dropped and _accepts(word, chain, code):
                            yield chain, (word, form, host, code), cut, len(lost)

    def has(self, letters: str) -> bool:
        return next(self._matches(letters), None) is not None

    def readings(self, letters: str) -> list[Reading]:
        found = []
        for chain, (word, form, host, code), cut, lost in self._matches(letters):
            if reading := self._reading(chain, word, form, host, code):
                seldom = any(c.flag and c.flag not in word.grammar.split() for c in chain)
                if (seldom or self._sources[chain]) and not word.dialects:
                    reading.source = Source.RARE
                reading.spelling = slips(letters, letters_of(_latin_word(chain, form[lost:])), cut)
                found.append(reading)
        return found

    def _reading(
        self, chain: tuple[Proclitic, ...], word: FunctionWord, form: str, host: str, code: str
    ) -> Reading | None:
        if word.upos == "fused":
            return self._fused(chain, word)
        stem, inflection = _stem_and_inflection(word, host)
        affixation = make_affixation(
            Prefix("", "", chain, False, "", ""), Suffix("", "", "", "", code), inflection
        )
        if affixation is None:
            return None
        reading = StemReading(stem, affixation, 0)
        if not code or form == clitics.attach_pronoun(host, code)[0]:
            return reading
        contracted = arabic(_latin_word(chain, form))  # مِنِّي، إِنَّا، إِنَّنِي
        return reading.respelled(lambda analysis: analysis._replace(vocalized=contracted))

    def _fused(self, chain: tuple[Proclitic, ...], word: FunctionWord) -> Reading:
        parts = []
        for part in word.lemma.split("+"):
            rows = self._parts[part]
            row = next((row for row in rows if row.upos == "PRON"), rows[0])
            reading = self._reading((), row, part, part, "")
            assert reading is not None
            parts.append(reading.analysis(0))
        segments = (*(clitic.segment for clitic in chain), *(part.main for part in parts))
        tag = "+".join((*(clitic.tag for clitic in chain), *(part.tag for part in parts)))
        fused = Analysis(segments, arabic(_latin_word(chain, word.vocalized)), "", tag)
        lemma_id = next(part.lemma_id for part in parts if part.main == fused.main)
        reading = Reading([fused._replace(lemma_id=lemma_id)])
        reading.source = word.source
        return reading


def _latin_word(chain: tuple[Proclitic, ...], form: str) -> str:
    return "".join(clitic.vocalized for clitic in chain) + form
