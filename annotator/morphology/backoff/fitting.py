"""Readings made to fit the marks that an author wrote, where none of the lexicon's does."""

import re
from collections.abc import Container, Iterator, Sequence

from annotator.morphology.backoff.broken_plurals import broken_plurals
from annotator.morphology.backoff.derived_nominals import derived_nominals
from annotator.morphology.backoff.guesser import Guesser, hint
from annotator.morphology.backoff.verb_guesses import possible_verbs, verb_stems
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.grammar.script import LETTER, arabic_lemma, latin, letters_of, pattern_of
from annotator.morphology.grammar.splitting import Grammar, StemsFor
from annotator.morphology.grammar.stem import (
    Declension,
    Only,
    Paradigm,
    Stem,
    index_stems,
    make_stem,
    nominal_category,
)
from annotator.morphology.lexicon.nominals import declension_of
from annotator.morphology.reading import Reading, Source
from annotator.morphology.vowels import ending_clashes, fits
from annotator.text.letters import SUKUN, bare, lookup_key

_SHORTEST_STEM, _LONGEST_STEM = 2, 20
_FORM_ONE_VOWEL = re.compile("(?<=^.a.)[aiu](?=.$)")
_AUGMENTS = re.compile(
    "^(?:[ام]ست|ان|[مأتإا])(?=...)|(?<=^[ام].)ت(?=..)|(?<=.)[اوي](?=..?$)(?<=..)"
)
_ADJECTIVE = re.compile("mu.*|ma.o.uw.|.A.i.|.*iy~")


def _merged(written: Sequence[tuple[str, str]], guessed: str) -> str:
    """A stem with the author's marks, and guessed ones on the letters that have none."""
    own = LETTER.findall(guessed)
    sounds: list[str] = []
    for place, ((letter, marks), (_, usual)) in enumerate(zip(written, own, strict=False)):
        last = place == len(written) - 1
        if last:
            marks = "~" * ("~" in marks or (not marks and "~" in usual))
        elif letter in "wy" and sounds and sounds[-1].endswith({"w": "u", "y": "i"}[letter]):
            marks = marks.replace("o", "")
        elif written[place + 1][0] == "A":
            marks = marks.replace("a", "")
        elif not marks.strip("~") and letter not in "A|":
            lengthened = letter in "wy" and bool(sounds) and sounds[-1][-1] in "iu"
            marks += "" if lengthened else usual.strip("~") or "o"
        sounds.append(letter + marks)
    return re.sub("^[A{]o?(?=[^aiu])", "{i", re.sub("^A(?=[iu])", "{", "".join(sounds)))


def _new(vocalized: str, paradigm: Paradigm, lemma: str) -> Stem:
    return make_stem(vocalized, paradigm, arabic_lemma(lemma), f"{lemma}_0", Source.FITTED)


class Fitter:
    """`patterns` are those that the lexicon's nouns and adjectives commonly have."""

    def __init__(
        self, grammar: Grammar, guesser: Guesser, stems_for: StemsFor, patterns: Container[str]
    ) -> None:
        self._grammar, self._guesser, self._stems_for = grammar, guesser, stems_for
        self._patterns = patterns

    def _listed(self, letters: str) -> Sequence[Stem]:
        return self._stems_for(lookup_key(letters)) or ()

    def _verb(self, lemma: str) -> Stem | None:
        """The lexicon's verb with this lemma, whatever vowel a perfect of form I has."""
        wanted = _FORM_ONE_VOWEL.sub("", lemma)
        verbs = (s for s in self._listed(letters_of(lemma)) if s.paradigm.startswith("PV"))
        return next((s for s in verbs if _FORM_ONE_VOWEL.sub("", s.vocalized) == wanted), None)

    def _hint(self, lemma: str) -> str:
        """In place of a gloss, that of a word which has the lemma's letters, or else its root's."""
        letters = bare(lemma).removesuffix("ة")
        radicals = _AUGMENTS.sub("", letters)
        verbs = (letters_of(verb.partition("-")[0]) for verb in possible_verbs(radicals))
        stems = (stem for key in (letters, radicals, *verbs) for stem in self._listed(key))
        relative = next((stem for stem in stems if stem.gloss and stem.root), None)
        return hint(relative) if relative else ""

    def _redeclined(self, letters: str) -> Iterator[Stem]:
        """The lexicon's latent stems, and its nominals free of limits on suffixes and cases."""
        for stem in self._listed(letters):
            paradigm = Paradigm.unpack(stem.paradigm)
            if stem.source == Source.LATENT:
                yield stem._replace(source=Source.DERIVED)
            if paradigm.upos != "VERB" and not paradigm.category.startswith("Nap"):
                open_class = paradigm.number == "Sing" and paradigm.upos != "PROPN"
                category = nominal_category("Nall" if open_class else "N", stem.vocalized)
                only = paradigm.only or Only.MASCULINE * (paradigm.upos == "NOUN")
                for diptote in (
                    (False, True) if not stem.lemma.endswith("ة") or not open_class else ()
                ):
                    ending = declension_of(stem.vocalized, diptote)
                    wide = paradigm._replace(category=category, ending=ending, only=only)
                    yield stem._replace(paradigm=wide.pack(), source=Source.DERIVED)

    def _verbs(self, letters: str) -> Iterator[Stem]:
        for lemma, vocalized, paradigm in verb_stems(letters):
            if listed := self._verb(lemma):
                known = (listed.lemma_id, Source.DERIVED, listed.gloss, listed.root)
                yield make_stem(vocalized, paradigm, arabic_lemma(lemma), *known)
            else:
                yield _new(vocalized, paradigm, lemma)

    def _nominals(self, written: Sequence[tuple[str, str]], name: bool) -> Iterator[Stem]:
        letters = letters_of("".join(letter for letter, _ in written))
        stem = _merged(written, self._guesser.vowels(letters)).replace("FY", "aY")
        if pattern_of(stem) in self._patterns:
            noun = Paradigm(nominal_category("Nall", stem), "NOUN", number="Sing")
            for ending in dict.fromkeys(declension_of(stem, diptote) for diptote in (False, True)):
                noun = noun._replace(ending=ending)
                yield _new(stem, noun._replace(only=Only.MASCULINE), stem)
                yield _new(stem, noun._replace(only=Only.FEMININE), stem + "ap")
                if _ADJECTIVE.fullmatch(stem):
                    yield _new(stem, noun._replace(upos="ADJ"), stem)
        for ending in (declension_of(stem, True), Declension.TRIPTOTE) if name else ():
            category = nominal_category("N" if ending == Declension.TRIPTOTE else "N0", stem)
            yield _new(stem, Paradigm(category, "PROPN", ending, number="Sing"), stem)

    def _stems(self, spelling: str) -> Iterator[Stem]:
        letters, written = bare(spelling), LETTER.findall(latin(spelling))
        for before, middle, after in self._grammar.splits(letters):
            start, end = len(before), len(before) + len(middle)
            own, marks = letters[start:end], written[start:end]
            categories = self._guesser.categories(before, after)
            yield from self._redeclined(own)
            if any(category[:2] in ("PV", "IV", "CV") for category in categories):
                yield from self._verbs(own)
            if any(category[0] == "N" for category in categories):
                yield from derived_nominals(own, self._listed, self._verb)
                yield from broken_plurals(own, self._listed)
            if _SHORTEST_STEM <= len(own) <= _LONGEST_STEM and len(written) == len(letters):
                first = (marks[0][0], marks[0][1].replace("~", ""))  # the article's shadda
                if not own.startswith("ال") and any(one[0] == "N" for one in categories):
                    yield from self._nominals([first, *marks[1:]], not after)

    def readings(self, spelling: str, found: Sequence[Reading]) -> list[StemReading]:
        """For a clean word none of whose readings fits: other forms of the lexicon's lemmas if
        any fits, else guesses. A stem is not guessed just to explain an odd ending."""
        near = [r for r in found if any(not c.inner for c in ending_clashes((spelling,), r, True))]
        if near and spelling.endswith(SUKUN):  # as before a pause
            return []
        stems = index_stems(list(dict.fromkeys(self._stems(spelling))))
        made = self._grammar.readings(bare(spelling), stems.get)
        made = [r for r in made if not r.spelling and fits(spelling, r)]
        known = [r for r in made if r.entry.source == Source.DERIVED]
        listed = [r for r in known if any(s.lemma == r.lemma for s in self._listed(r.lemma))]
        lemmas = {reading.lemma for reading in listed or known}
        derivatives = [
            r for r in made if r.entry.source == Source.DEVERBAL and r.lemma not in lemmas
        ]
        if known or derivatives:
            return [*(listed or known), *derivatives]
        if any(r.morph_tag.upos in ("NOUN", "ADJ", "PROPN") for r in near):
            made = [r for r in made if r.morph_tag.upos == "VERB" and not r.affixation.source]
        usual = [r for r in made if not r.affixation.source] or made
        return [self._as_guess(reading) for reading in usual]

    def _as_guess(self, reading: StemReading) -> StemReading:
        stem = reading.entry
        if reading.morph_tag.upos != "PROPN":
            stem = stem._replace(gloss=self._hint(stem.lemma))
        guess = StemReading(stem, reading.affixation, 0)
        guess.source = Source.FITTED
        return guess
