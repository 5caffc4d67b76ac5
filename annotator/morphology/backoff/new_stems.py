"""Stems inferred from an analysis or a vocalized word that the lexicon cannot give.

A stem, unlike a stored analysis, is offered with other clitics and in other inflections too.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher

from annotator.morphology.analysis import Analysis, Origin
from annotator.morphology.analyzers.buckwalter import BuckwalterAnalyzer
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.grammar.script import (
    MARKS,
    SUN_LETTERS,
    arabic_lemma,
    latin,
    letters_of,
    with_sukun,
)
from annotator.morphology.grammar.stem import (
    Declension,
    Only,
    Paradigm,
    Stem,
    index_stems,
    make_stem,
    nominal_category,
)
from annotator.morphology.lexicon.conjugation import conjugate
from annotator.morphology.lexicon.nominals import declension_of
from annotator.morphology.lexicon.verbs import verb_paradigm
from annotator.morphology.matching import broad_upos, lemma_key
from annotator.morphology.reading import Reading, Source
from annotator.text.letters import bare

_NOMINALS = ("NOUN", "ADJ", "PROPN", "NUM")
_LETTER = re.compile(f"[^{MARKS}][{MARKS}]*")

Check = Callable[[Sequence[Reading]], bool]


def _from_lemma(analysis: Analysis) -> list[tuple[str, Paradigm]]:
    main = analysis.main
    lemma = with_sukun(latin(main.lemma.partition("_")[0]))
    if len(letters_of(lemma)) < 2 or letters_of(lemma) != bare(main.lemma.partition("_")[0]):
        return []
    if main.upos == "VERB":
        lines = conjugate(lemma.rstrip("a"))
        return [(e.vocalized, verb_paradigm(e.vocalized, e.category, lines)) for e in lines]
    if main.upos not in _NOMINALS:
        return []
    name = main.upos == "PROPN"
    lemma = lemma.rstrip("aiuNKo")
    if lemma.endswith("ap") and not name:
        stem, category, only = lemma[:-2], "NapAt", ""
    else:
        stem, category = lemma, "N0" if name else "Nall"
        only = Only.MASCULINE if main.upos == "NOUN" else ""
    declension = declension_of(stem, name or bool(re.fullmatch(">a.o.a.", stem)))
    gender = main.features.get("Gender", "") * (main.upos != "ADJ")
    paradigm = Paradigm(
        nominal_category(category, stem), main.upos, declension, gender, "Sing", "", only
    )
    plural = paradigm._replace(category=nominal_category("NAt", stem), only="")
    return [(stem, paradigm), *[(stem, plural)] * (only == Only.MASCULINE)]


def _seats(stem: str, paradigm: Paradigm) -> list[tuple[str, Paradigm]]:
    """A stem, and the spellings that its final hamza takes before a pronoun."""
    if (
        not re.search("A['&}]$", stem)
        or paradigm.upos == "VERB"
        or paradigm.only in (Only.FEMININE, Only.FEMININE_PLURAL)
    ):
        return [(stem, paradigm)]
    declension = paradigm.ending.partition(":")[0]
    return [
        (
            stem[:-1] + seat,
            paradigm._replace(category=nominal_category(kind, stem), ending=f"{declension}:{case}"),
        )
        for seat, kind, case in (("'", "N0_Nh", "Acc"), ("&", "Nh", "Nom"), ("}", "Nhy", "Gen"))
    ] + [(stem, paradigm)] * (not paradigm.category.startswith(("N0_Nh", "Nh")))


def _sliced(vocalized: str, reading: StemReading) -> str | None:
    """The stretch of a vocalized word that stands where a reading has its stem."""
    letters = _LETTER.findall(latin(vocalized))
    start, size = len(reading.affixation.before), len(reading.entry.letters)
    if len(letters) != start + size + len(reading.affixation.after):
        return None
    stem = "".join(letters[start : start + size]).rstrip("aiuoNKF")
    if reading.morph_tag.article and stem[:1] in SUN_LETTERS:
        stem = re.sub("^(.)~", r"\1", stem)
    return with_sukun(re.sub("^A(?=[iu])", "{", stem.replace("FY", "aY")))


def _retagged(stem: Stem, analysis: Analysis) -> Paradigm | None:
    """A stem's paradigm with the part of speech and inflection that an analysis gives it."""
    paradigm, main = Paradigm.unpack(stem.paradigm), analysis.main
    features = main.features
    if paradigm.upos == "VERB" and broad_upos(main.upos) == "VERB":
        return paradigm._replace(voice=features.get("Voice", paradigm.voice))
    if paradigm.upos in _NOMINALS and main.upos in _NOMINALS:
        number = features.get("Number", "" if main.upos == "NUM" else paradigm.number)
        gender = features.get("Gender", "")
        return paradigm._replace(upos=main.upos, number=number, gender=gender)
    return None


def _declined_as(stem: str, paradigm: Paradigm) -> Paradigm:
    """Another stem's paradigm, less the case vowels that a final ى cannot take."""
    if stem.endswith("Y") and paradigm.ending in (Declension.TRIPTOTE, Declension.DIPTOTE):
        category = nominal_category("N0", stem)
        return paradigm._replace(category=category, ending=declension_of(stem, False))
    return paradigm


class StemFinder:
    def __init__(self, analyzer: BuckwalterAnalyzer) -> None:
        self._analyzer = analyzer

    def _models(self, letters: str, readings: Sequence[Reading]) -> list[StemReading]:
        """The readings whose stems may be copied: the lexicon's, then guesses."""
        known = [r for r in readings if isinstance(r, StemReading) and r.entry.paradigm]
        guesses = self._analyzer.guesser.readings(letters)
        guesses.sort(key=lambda r: (bool(r.affixation.pronoun), len(r.entry.letters)))
        return [*(r for r in known if r.source != Origin.GUESS), *guesses]

    def _first(self, letters: str, trials: Iterator[list[Stem]], check: Check) -> list[Stem]:
        for stems in trials:
            if stems and check(self._analyzer.grammar.readings(letters, index_stems(stems).get)):
                return stems
        return []

    def for_analysis(
        self, letters: str, analysis: Analysis, readings: Sequence[Reading], check: Check
    ) -> list[Stem]:
        """Stems that give a word a reading that passes `check`; none if no paradigm does."""
        main = analysis.main
        source = Origin.USER if analysis.origin == Origin.USER else Origin.CORPUS
        wanted = lemma_key(main.lemma)
        models = self._models(letters, readings)
        models.sort(
            key=lambda r: (
                r.source == Origin.GUESS,
                ("Plur" in r.morph_tag.inflection) != ("Plur" in main.feats),
                -SequenceMatcher(None, wanted, lemma_key(r.lemma)).ratio(),
                r.spelling,
            )
        )
        related = [r.entry for r in models if r.source != Origin.GUESS]
        relative = next((e for e in related if bare(e.lemma)[:3] == bare(main.lemma)[:3]), None)
        relative = relative or next(iter(related), None)
        if relative and (main.upos == "PROPN" and bare(relative.lemma) != bare(main.lemma)):
            relative = None
        same = relative is not None and lemma_key(relative.lemma) == wanted
        lemma_id = analysis.lemma_id or (
            relative.lemma_id if relative and same else f"{latin(main.lemma)}_0"
        )
        gloss = (
            relative.gloss
            if relative and (not main.gloss or (same and source != Origin.USER))
            else main.gloss
        )
        root = analysis.root or (relative.root if relative else "")

        def stem(vocalized: str, paradigm: Paradigm) -> Stem:
            return make_stem(vocalized, paradigm, main.lemma, lemma_id, source.value, gloss, root)

        def trials() -> Iterator[list[Stem]]:
            own = [stem(*pair) for whole in _from_lemma(analysis) for pair in _seats(*whole)]
            yield own
            own *= source == Origin.USER
            for model in models:
                if paradigm := _retagged(model.entry, analysis):
                    for vocalized in filter(None, (model.stem, _sliced(analysis.vocalized, model))):
                        declined = _declined_as(vocalized, paradigm)
                        yield [*(stem(*pair) for pair in _seats(vocalized, declined)), *own]

        return self._first(letters, trials(), check)

    def derived(self, vocalized: str, readings: Sequence[Reading]) -> list[Stem]:
        """The stems of a listed lemma, or of its derivative, that fit a word's vowels."""
        made = self._analyzer.fitter.readings(vocalized, readings)
        stems = [reading.entry for reading in made if reading.source != Source.FITTED]
        return [stem for stem in dict.fromkeys(stems) if stem.lemma == stems[0].lemma]

    def for_vowels(self, vocalized: str, readings: Sequence[Reading], check: Check) -> list[Stem]:
        """A stem that lets a word be vocalized as it is in a text."""
        letters = bare(vocalized)

        def declined(stem: Stem) -> Iterator[list[Stem]]:
            paradigm = Paradigm.unpack(stem.paradigm)
            yield [stem]
            if paradigm.upos == "PROPN" and paradigm.ending == Declension.DIPTOTE:
                category = nominal_category("N", stem.vocalized)
                full = paradigm._replace(category=category, ending=Declension.TRIPTOTE)
                yield [stem._replace(paradigm=full.pack())]

        def trials() -> Iterator[list[Stem]]:
            models = self._models(letters, readings)
            for model in models:
                if model.source != Origin.GUESS:
                    yield from declined(model.entry)
            models = [model for model in models if model.source == Origin.GUESS]
            for model in models:
                if model.morph_tag.upos == "VERB":
                    yield [model.entry._replace(source="vowels")]
            for model in sorted(models, key=_name_first):
                if model.morph_tag.upos != "VERB" and (stem := _sliced(vocalized, model)):
                    paradigm = Paradigm.unpack(model.entry.paradigm)
                    ending = declension_of(stem, paradigm.upos == "PROPN")
                    lemma = stem + "ap" * model.lemma.endswith("ة") * (
                        stem[-1] != Only.FEMININE_PLURAL
                    )
                    paradigm = paradigm._replace(ending=ending)
                    yield from declined(
                        make_stem(stem, paradigm, arabic_lemma(lemma), f"{lemma}_0", "vowels")
                    )

        return self._first(letters, trials(), check)


def _name_first(reading: StemReading) -> tuple[int, ...]:
    """Take off every proclitic that the vowels allow, and only a third person's pronoun."""
    pronoun = reading.affixation.pronoun
    name = reading.morph_tag.upos == "PROPN" and not reading.morph_tag.article
    return (-len(reading.affixation.before), not pronoun.startswith("3"), bool(pronoun), not name)
