"""An adjective after بشكل or بصورة, which English makes an adverb: بشكل تدريجي is "gradually"."""

from collections.abc import Sequence

from annotator.senses.fallback import brief
from annotator.senses.grammar import adverb_of
from annotator.senses.inventory import senses_of
from annotator.senses.phrase_matching import PhraseGloss
from annotator.senses.phrases import Phrase
from annotator.senses.tokens import Token
from annotator.senses.wording import clitic_meaning

_MANNERS = ("شكل", "صوره", "طريقه")


def manner_at(tokens: Sequence[Token], start: int) -> PhraseGloss | None:
    first = tokens[start]
    if first.stem not in _MANNERS or first.preposition != "ب" or start + 1 == len(tokens):
        return None
    quality = tokens[start + 1]
    bare_words = not (quality.proclitics or (first.labels | quality.labels) & {"def", "pron"})
    if not bare_words or quality.main.upos != "ADJ" or not (senses := senses_of(quality.main)):
        return None
    adjective = brief(next((sense for sense in senses if sense.general), senses[0]).english)
    article = "an" if adjective[0] in "aeio" or adjective.startswith("un") else "a"
    english = adverb_of(adjective) or f"in {article} {adjective} way"
    phrase = Phrase(f"ب{first.main.form} {quality.main.form}", english, "fixed")
    before = [clitic_meaning(each) for each in first.proclitics[:-1]]
    return PhraseGloss(start, start + 2, " ".join([*before, english]), phrase)
