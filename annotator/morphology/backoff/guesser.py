"""Back-off: any clitics and affixes around a stem that the lexicon lacks."""

import re
from collections.abc import Container, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from annotator.morphology.analysis import Origin
from annotator.morphology.backoff.broken_plurals import broken_plurals
from annotator.morphology.backoff.name_guesses import NameVotes, vocalize_name
from annotator.morphology.backoff.vowel_guesses import vocalize_stem
from annotator.morphology.grammar.affixation import Affixation
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.grammar.junctions import with_article
from annotator.morphology.grammar.script import arabic_lemma, pattern_of
from annotator.morphology.grammar.splitting import Grammar, StemsFor
from annotator.morphology.grammar.stem import Declension, Only, Paradigm, Stem, nominal_category
from annotator.morphology.lexicon.nominals import declension_of
from annotator.morphology.lexicon.verbs import mood_kind
from annotator.morphology.reading import MorphTag
from annotator.text.buckwalter import to_buckwalter
from annotator.text.letters import lookup_key

_SHORTEST_STEM = 3
_LONGEST_STEM = 30
_LONGEST_VERB = 6
_GUESS = Origin.GUESS.value
_ADJECTIVE = re.compile(r".*iy~|m.*|.A.i.|.a.iy.")
_LONG_PLURAL = re.compile("..ا.ي?.|أ..ا.|...اء")
_THEME_VOWEL = re.compile("[iu](?=.~?$)")
_IMPERFECTS = (("ya", "IV"), ("yu", "IV_yu"))


def hint(relative: Stem) -> str:
    """What a guess has in place of a gloss."""
    return f"(cf. {re.split(r'; | [(]', relative.gloss)[0]})"


class _GuessedStem(NamedTuple):
    """A stem in Buckwalter. Most fit no affix of their word, and never become a `Stem`."""

    vocalized: str
    paradigm: str
    lemma: str
    relative: Stem | None = None  # a listed word that it differs from only by a suffix

    def stem(self, letters: str) -> Stem:
        vocalized, paradigm, lemma, relative = self
        headword, pattern = arabic_lemma(lemma), pattern_of(vocalized)
        gloss = ""
        if relative:
            gloss = relative.gloss if relative.lemma == headword else hint(relative)
        return Stem(
            letters, vocalized, paradigm, headword, f"{lemma}_0", gloss, "", _GUESS, pattern
        )


@cache
def _nominal(category: str, upos: str, declension: str, only: str, initial: str) -> str:
    category = nominal_category(category, initial)
    return Paradigm(category, upos, declension, "", "Sing", "", only).pack()


@cache
def _verbal(category: str, moods: str) -> str:
    return Paradigm(category, "VERB", moods, voice="Act").pack()


def _perfect_of(imperfect: str) -> str:
    stem = _THEME_VOWEL.sub("a", imperfect)
    if stem[1:2] != "o":
        return stem
    return f"{stem[0]}a{stem[2:]}" if len(stem) <= 5 else "{i" + stem


class Guesser:
    def __init__(
        self, grammar: Grammar, votes: Mapping[str, str], names: NameVotes, stems_for: StemsFor
    ) -> None:
        self._grammar = grammar
        self._stems_for = stems_for
        self._votes, self._names = votes, names
        self._affixations = cache(self._plausible_affixations)
        self._is_plain = cache(self._are_plain_affixes)
        self.categories = cache(self._possible_categories)

    def _listed(self, letters: str) -> Stem | None:
        """The lexicon's noun, adjective or name that has just these letters."""
        stems = self._stems_for(lookup_key(letters)) or ()
        return next((s for s in stems if s.letters == letters and s.paradigm[0] == "N"), None)

    def _name(self, letters: str) -> _GuessedStem:
        latin = to_buckwalter(letters)
        vocalized = latin if len(latin) > _LONGEST_STEM else vocalize_name(self._names, latin)
        if letters.startswith("عبدال") and (epithet := self._listed(letters[5:])):
            vocalized = "Eabod" + with_article(epithet.vocalized)
        declension = Declension.FIXED if letters[-1] in "اىوي" else Declension.DIPTOTE
        return _GuessedStem(
            vocalized, _nominal("N0", "PROPN", declension, "", vocalized[0]), vocalized
        )

    def vowels(self, letters: str) -> str:
        """A noun's stem in Buckwalter, with the vowels that are usual for such letters."""
        latin = to_buckwalter(letters)
        return vocalize_stem(self._votes, "N", latin) or vocalize_name(self._names, latin)

    def _nouns(self, letters: str, latin: str) -> Iterator[_GuessedStem]:
        listed = self._listed(letters)  # it may lack only this suffix
        stem = listed.vocalized if listed else self.vowels(letters)
        if stem.endswith("iy") and len(latin) > 3:
            stem += "~"
        if letters.endswith("ي") and (base := self._nisba_base(letters[:-1])):
            listed, stem = base, base.vocalized.removesuffix("A") + "iy~"
        declension = declension_of(stem, False)
        kinds = [
            ("Nall", "NOUN", Only.MASCULINE),
            ("Nall", "NOUN", Only.FEMININE),
            ("NAt", "NOUN", ""),
        ]
        for category, upos, only in kinds + [("Nall", "ADJ", "")] * bool(
            _ADJECTIVE.fullmatch(stem)
        ):
            paradigm = _nominal(category, upos, declension, only, stem[0])
            yield _GuessedStem(stem, paradigm, stem + "ap" * (only == Only.FEMININE), listed)

    def _nisba_base(self, letters: str) -> Stem | None:
        return self._listed(letters) or self._listed(letters + "ا")

    def _common(self, letters: str, categories: Container[str]) -> Iterator[_GuessedStem]:
        if "ة" in letters or "ى" in letters[:-1]:
            return
        latin = to_buckwalter(letters)
        if any(nominal_category(name, latin) in categories for name in ("Nall", "NAt")):
            yield from self._nouns(letters, latin)
        if latin[-1] in "Awy" or len(latin) > _LONGEST_VERB:
            return
        if "PV" in categories and (verb := vocalize_stem(self._votes, "PV", latin)):
            yield _GuessedStem(verb, _verbal("PV", ""), verb)
        for lead, category in _IMPERFECTS:
            if category in categories and (verb := vocalize_stem(self._votes, lead, latin)):
                yield _GuessedStem(
                    verb, _verbal(category, mood_kind(verb, category)), _perfect_of(verb)
                )

    def _plurals(self, letters: str) -> list[Stem]:
        """Only the long measures show in the letters alone."""
        if not _LONG_PLURAL.fullmatch(letters):
            return []
        made = broken_plurals(letters, lambda key: self._stems_for(lookup_key(key)) or ())
        return [stem._replace(source=_GUESS) for stem in made]

    def _possible_categories(self, before: str, after: str) -> set[str]:
        return self._grammar.categories_after(before) & self._grammar.categories_before(after)

    def _are_plain_affixes(self, before: str, after: str) -> bool:
        """Whether affixes that are not rare are spelled just so."""
        prefixes = self._grammar.prefixes[lookup_key(before)]
        suffixes = self._grammar.suffixes[lookup_key(after)]
        return any(p.letters == before and not p.source for p in prefixes) and any(
            s.letters == after and not s.source for s in suffixes
        )

    def _plausible_affixations(self, before: str, paradigm: str, after: str) -> list[Affixation]:
        """The affixations whose affixes are spelled just so."""
        return [
            affixation
            for affixation in self._grammar.affixations(
                lookup_key(before), paradigm, lookup_key(after)
            )
            if (affixation.before, affixation.after) == (before, after)
            and not affixation.source
            and _is_usual(affixation.morph_tag)
        ]

    def name(self, letters: str) -> StemReading:
        """The whole word as a name."""
        stem = self._name(letters).stem(letters)
        return StemReading(stem, self._grammar.affixations("", stem.paradigm, "")[0], 0)

    def readings(self, letters: str) -> list[StemReading]:
        """The word as a name, noun, adjective or verb, however it can be split. Never empty."""
        found = [self.name(letters)]
        for prefix, middle, suffix in self._grammar.splits(letters):
            start, end = len(prefix), len(prefix) + len(middle)
            before, stem, after = letters[:start], letters[start:end], letters[end:]
            article = stem.startswith("ال") and len(stem) > _SHORTEST_STEM + 1
            if article or not _SHORTEST_STEM <= len(stem) <= _LONGEST_STEM:
                continue
            if not self._is_plain(before, after):
                continue
            categories = self.categories(prefix, suffix)
            named = before and not after and not categories.isdisjoint(("N0", "N0_L"))
            names = [self._name(stem)] if named else []
            for guessed in (*names, *self._common(stem, categories)):
                if affixations := self._affixations(before, guessed.paradigm, after):
                    entry = guessed.stem(stem)
                    found += [StemReading(entry, affixation, 0) for affixation in affixations]
            for entry in self._plurals(stem):
                affixations = self._affixations(before, entry.paradigm, after)
                found += [StemReading(entry, affixation, 0) for affixation in affixations]
        return found


def _is_usual(morph_tag: MorphTag) -> bool:
    """Leave out the rare inflections, which would bury the likely guesses."""
    if "ل/PART" in morph_tag.proclitics:
        return False
    if morph_tag.pronoun[:1] in ("1", "2") and morph_tag.pronoun != "1MP":
        return False
    if morph_tag.suffix in ("An", "uwn") and morph_tag.endings[0][1] == "Cons":
        return False
    return (
        "Person=2" not in morph_tag.inflection
        and "Fem|Number=Plur|Person" not in morph_tag.inflection
    )
