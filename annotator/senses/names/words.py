"""A token as it would be read if it were a name."""

from functools import lru_cache
from typing import NamedTuple

from annotator.morphology.analysis import Origin, Segment
from annotator.senses.inventory import line_number, name_kinds, name_senses
from annotator.senses.names.foreign import first_names, foreign_name
from annotator.senses.names.signs import sign_of
from annotator.senses.names.spelling import is_unknown_name
from annotator.senses.tokens import CONTENT_WORDS, Token, token_of
from annotator.text.letters import bare

# Lines of senses.tsv, which is in order of frequency.
_LAST_COMMON, _FIRST_RARE = 1500, 5000
_RARE_BEFORE_NAMES = ("ف", "ك")


class Word(NamedTuple):
    """`name` is what follows the token's first `lead` segments, and `kinds` what is called so.

    `sign` is what the word shows the next one to be. `line` is its lemma's in senses.tsv.
    """

    token: Token
    lead: int = 0
    name: str = ""
    kinds: frozenset[str] = frozenset()
    sign: str = ""
    line: int | None = None
    is_open: bool = False  # the ranker's reading and not a person's, which a name may replace
    is_name: bool = False

    @property
    def follows(self) -> bool:
        """Whether it can go on from the word before it, having no conjunction or preposition."""
        return not self.lead and bool(self.name)

    @property
    def is_content(self) -> bool:
        return self.token.main.upos in CONTENT_WORDS

    @property
    def is_common(self) -> bool:
        return self.line is not None and self.line <= _LAST_COMMON

    @property
    def is_rare(self) -> bool:
        return self.is_content and (self.line is None or self.line >= _FIRST_RARE)

    @property
    def is_unknown_name(self) -> bool:
        return self.is_name and not self.token.main.gloss and not self.kinds

    @property
    def is_given_name(self) -> bool:
        return self.is_name and "person" in self.kinds

    @property
    def is_foreign_first_name(self) -> bool:
        if not self.is_name or self.kinds - {"name"}:
            return False
        listed = name_senses(self.name)[0].english if self.kinds else self.token.main.gloss
        return (listed or foreign_name(self.name)) in first_names()

    def as_name(self) -> "Word":
        """The word with its token tagged as a name."""
        analysis = self.token.analysis
        assert analysis is not None
        written = "".join(each.vocalized or each.form for each in analysis.segments[self.lead :])
        name = Segment(bare(written), written, "PROPN", vocalized=written)
        tagged = analysis._replace(segments=(*analysis.segments[: self.lead], name))
        token = token_of(self.token.written, tagged)
        return self._replace(token=token, sign="", is_open=False, is_name=True)


NO_WORD = Word(Token(""))


def _lead(token: Token, line: int | None) -> int:
    """How many proclitics stand before a name: a ranker may take its first letters for some."""
    count, unknown = len(token.proclitics), not token.main.gloss
    if not count or name_kinds(token.unattached):
        return count
    weak = unknown or (line is None and token.main.upos in CONTENT_WORDS)
    for lead in range(count):
        name = token.from_segment(lead)
        foreign = weak and foreign_name(name, not unknown) and not foreign_name(token.stem, True)
        if foreign or name_kinds(name):
            return lead
    cut = token.proclitics[0].form in _RARE_BEFORE_NAMES
    return 0 if cut and unknown and is_unknown_name(token) else count


def _sign(token: Token) -> str:
    if token.is_verb:
        return "speaks" * (sign_of(token.lemma) == "speaks")
    if token.enclitics:
        return "kin" * (sign_of(token.lemma) == "kin")
    return sign_of(token.unattached).replace("speaks", "")


@lru_cache(maxsize=1 << 15)
def word_of(token: Token) -> Word:
    if token.analysis is None:
        return Word(token)
    main = token.main
    line = line_number(main.lemma, main.upos)
    lead = _lead(token, line)
    name, content = token.from_segment(lead), main.upos in CONTENT_WORDS
    kinds, named = name_kinds(name), main.upos == "PROPN"
    if not main.gloss and line is None and (content or main.upos == "X"):
        named = is_unknown_name(token)
    ranked = token.analysis.origin in (Origin.LEXICON, Origin.GUESS)
    settled = main.upos == "PROPN" and lead == len(token.proclitics)
    is_open = ranked and not settled and (content or bool(kinds) or not main.gloss)
    return Word(token, lead, name, kinds, _sign(token), line, is_open, named)
