"""What the choice of senses and the matching of phrases need to know of each token."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Origin, Segment, main_index
from annotator.text.letters import bare, is_arabic_word, lookup_key
from annotator.text.normalize import clean

ARTICLE = "ال"
VERBS = ("VERB", "AUX")
NOMINALS = ("NOUN", "ADJ", "PROPN", "NUM")
CONTENT_WORDS = ("NOUN", "ADJ", "VERB")
_ENDS_OF_PHRASES = frozenset(".,،؛;!?؟")
_PEOPLE = frozenset(("adj", "pl", "def"))
_NO_SEGMENT = Segment("", "", "")


class Token(NamedTuple):
    """A token of a sentence. `written`, `lemma`, `stem` and `preposition` are look-up keys.

    `stem` is the main segment without its article. `preposition` is the first one among the
    segments, attached or not. `labels` are those of `sense.LABELS` that the word alone settles.
    """

    written: str
    analysis: Analysis | None = None
    main: Segment = _NO_SEGMENT
    place: int = 0
    lemma: str = ""
    stem: str = ""
    preposition: str = ""
    labels: frozenset[str] = frozenset()

    @property
    def proclitics(self) -> tuple[Segment, ...]:
        return self.analysis.segments[: self.place] if self.analysis else ()

    @property
    def enclitics(self) -> tuple[Segment, ...]:
        return self.analysis.segments[self.place + 1 :] if self.analysis else ()

    @property
    def unattached(self) -> str:
        """The main segment's letters, with its article."""
        return ARTICLE * ("def" in self.labels) + self.stem

    def from_segment(self, lead: int) -> str:
        """The word's letters without its first `lead` proclitics."""
        if lead == self.place and not self.enclitics:
            return self.unattached  # with the alif that للـ leaves out
        return self.written[sum(len(each.form) for each in self.proclitics[:lead]) :]

    @property
    def is_verb(self) -> bool:
        return self.main.upos in VERBS

    @property
    def is_free_preposition(self) -> bool:
        """Whether it is a preposition with no clitic before it, as في or فيها."""
        return self.main.upos == "ADP" and not self.place

    @property
    def is_number(self) -> bool:
        return self.main.upos == "NUM" or self.written[:1].isdigit()

    @property
    def is_punctuation(self) -> bool:
        return not self.written[:1].isalnum()


def letters(text: str) -> str:
    return lookup_key(clean(text))


def has_article(segment: Segment) -> bool:
    form, lemma = bare(clean(segment.form)), bare(segment.lemma)
    own = lemma.startswith(ARTICLE) and len(form) <= len(lemma)
    definite = segment.features.get("Definite") in ("Def", "Com")
    return definite and form.startswith(ARTICLE) and not own


def _labels(main: Segment, pronoun: bool) -> frozenset[str]:
    features = main.features
    number, state = features.get("Number"), features.get("Definite")
    nominal = main.upos not in VERBS
    holds = {
        "sg": number == "Sing",
        "du": number == "Dual",
        "pl": number == "Plur",
        "fem": features.get("Gender") == "Fem" or (nominal and bare(main.form).endswith("ة")),
        "def": has_article(main),
        "indef": state == "Ind",
        "of": state == "Cons" and not pronoun,
        "pron": pronoun,
        "adv": main.upos == "ADV" or (state == "Ind" and features.get("Case") == "Acc"),
        "noun": main.upos == "NOUN",
        "adj": main.upos == "ADJ",
        "pass": features.get("Voice") == "Pass",
        "obj": pronoun and not nominal,
        "imper": features.get("Mood") == "Imp",
    }
    if number in ("Plur", "Dual") and main.upos != "ADV":
        holds["adv"] = False
    return frozenset(label for label, true in holds.items() if true)


@lru_cache(maxsize=1 << 15)
def token_of(form: str, analysis: Analysis | None) -> Token:
    if analysis is None or analysis.origin is Origin.TOKEN or not analysis.segments:
        return Token(letters(form) if is_arabic_word(form) else form)
    place = main_index(analysis.segments)
    main = analysis.segments[place]
    labels = _labels(main, pronoun=place + 1 < len(analysis.segments))
    stem = letters(main.form)[len(ARTICLE) if "def" in labels else 0 :]
    prepositions = (s.lemma for s in analysis.segments[: place + 1] if s.upos == "ADP")
    preposition = lookup_key(next(prepositions, ""))
    lemma = lookup_key(main.lemma)
    return Token(letters(form), analysis, main, place, lemma, stem, preposition, labels)


def _may_describe(before: Token, adjective: Token) -> bool:
    joined = all(each.upos == "CCONJ" for each in adjective.proclitics)
    return joined and before.main.upos in NOMINALS and "of" not in before.labels


def tokens_of(forms: Sequence[str], analyses: Sequence[Analysis | None]) -> list[Token]:
    """A sentence's tokens. A word is in a construct only if a genitive can follow it.

    A plural adjective with no noun to describe is one itself, as الأوروبيون.
    """
    tokens = [token_of(form, analysis) for form, analysis in zip(forms, analyses, strict=True)]
    for place, (token, after) in enumerate(pairwise(tokens)):
        ends = after.preposition or after.is_verb or after.written in _ENDS_OF_PHRASES
        if "of" in token.labels and ends:
            tokens[place] = token._replace(labels=token.labels - {"of"})
    for place, (before, token) in enumerate(pairwise([Token(""), *tokens])):
        if token.labels >= _PEOPLE and not _may_describe(before, token):
            noun = token.main._replace(upos="NOUN")
            tokens[place] = token._replace(main=noun, labels=token.labels - {"adj"} | {"noun"})
    return tokens
