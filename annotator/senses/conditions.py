"""How strongly a sentence supports a sense, by the conditions written beside it."""

from collections.abc import Sequence
from typing import NamedTuple

from annotator.senses.genre import Genre
from annotator.senses.sense import TOPICS, Condition
from annotator.senses.tokens import VERBS, Token
from annotator.senses.topics import signs_of
from annotator.text.letters import lookup_key

# Evidence adds up. A lemma's usual sense has 1 without any.
_LABEL = {
    "pass": 4.2, "felt": 4.2, "adv": 3.0, "quran": 2.3, "obj": 1.8, "story": 1.8, "noun": 1.6,
    "adj": 1.6,
}  # fmt: skip
_OTHER_LABEL = 2.1
_FORM = 5.0
_TOPIC = (0.0, 1.5, 2.2)  # by the number of its lemmas nearby; one alone leaves the sense doubtful
_TOPIC_REACH = 25
_NEIGHBOUR = ((1, 4.5), (2, 3.6), (3, 2.6), (10, 1.4))  # by the greatest distance
_PREPOSITION_NEXT, _PREPOSITION_LATER, _ADVERBIAL_LATER = 4.0, 2.8, 1.4
_ADVERBIAL = frozenset(("في", "ب", "ل", "من"))  # these follow any verb, to say where or why
_VERB_REACH, _NOUN_REACH = 5, 2
_NEGATIVES = frozenset(("لا", "لم", "لن", "ما", "ليس", "غير", "دون", "عدم"))
_INFINITIVE_AFTER = (
    "تم أمكن وجب انبغى حاول قرر أراد استطاع رفض واصل بدأ تمكن هدف سعى ساعد قادر قدرة محاولة أجل "
    "كيفية عدم دون صعب سهل ممكن ضرورة إمكان إمكانية رغب رغبة فشل نجح اضطر ود أحب"
)
_TAKE_INFINITIVE = frozenset(lookup_key(_INFINITIVE_AFTER).split())
_NO_TOKEN = Token("")
_FEEL = frozenset(lookup_key("شعر أحس شعور").split())
_CLAUSE_OPENERS = (*VERBS, "SCONJ")


class Support(NamedTuple):
    """The weight of a condition that holds, and the place of the preposition that it found."""

    weight: float
    preposition: int | None = None


class Context(NamedTuple):
    """The word at `place` in its sentence."""

    tokens: Sequence[Token]
    place: int
    genre: Genre

    def at(self, offset: int) -> Token:
        place = self.place + offset
        return self.tokens[place] if 0 <= place < len(self.tokens) else _NO_TOKEN

    def clause_after(self, reach: int) -> range:
        """The offsets of the words that follow, as far as they may belong to this one."""
        for offset in range(1, reach + 1):
            token = self.at(offset)
            joined = bool(token.proclitics) and token.proclitics[0].upos == "CCONJ"
            ends = token.main.upos in _CLAUSE_OPENERS and not token.preposition
            if token.is_punctuation or ends or (joined and token.preposition):
                return range(1, offset)
        return range(1, reach + 1)


def _has_object(context: Context) -> bool:
    for offset in context.clause_after(3):
        token = context.at(offset)
        if token.preposition:
            return False
        if token.main.upos in ("NOUN", "PROPN") and token.main.features.get("Case") == "Acc":
            return True
    return False


def _is_act(context: Context) -> bool:
    """Whether a verbal noun does a verb's work: تم اكتشافه، لخفض الأسعار، قام ببنائه."""
    token, before = context.at(0), context.at(-1)
    has_object = not token.labels.isdisjoint(("of", "pron")) or context.at(1).is_free_preposition
    if "pl" in token.labels or token.main.upos != "NOUN":
        return False
    if token.preposition == "ب":
        return any(context.at(-back).lemma == "قام" for back in range(1, _VERB_REACH))
    if token.preposition:
        return token.preposition == "ل" and has_object
    if before.is_free_preposition and context.at(-2).lemma in _TAKE_INFINITIVE:
        return True
    return before.lemma in _TAKE_INFINITIVE and (has_object or "def" in token.labels)


def _holds(label: str, context: Context) -> bool:
    token = context.at(0)
    match label:
        case "rel":
            return context.genre in (Genre.RELIGIOUS, Genre.QURAN)
        case "quran" | "story":
            return context.genre == label
        case "act":
            return _is_act(context)
        case "felt":
            verbs = (context.at(-back).lemma for back in range(1, _VERB_REACH))
            joined = token.proclitics and token.proclitics[0].upos == "CCONJ"
            return bool(token.preposition == "ب" or joined) and not _FEEL.isdisjoint(verbs)
        case "first":
            return context.at(-1).is_punctuation
        case "num":
            return context.at(-1).is_number or context.at(1).is_number
        case "neg":
            verb = context.at(-1).is_verb and not token.is_verb  # لا يرون شيئا
            before = (*token.proclitics, context.at(-1 - verb).main)
            return any(lookup_key(segment.lemma) in _NEGATIVES for segment in before)
        case "past" | "present":
            aspect = "Perf" if label == "past" else "Imp"
            return context.at(1).main.features.get("Aspect") == aspect
        case "jussive":
            return context.at(1).main.features.get("Mood") == "Jus"
        case "many":
            return {"pl", "def"} <= context.at(1).labels and not context.at(1).proclitics
        case "the":
            return bool(context.at(1).labels & {"def", "pron"}) and not context.at(1).proclitics
        case "name":
            return context.at(1).main.upos in ("PROPN", "X") and not context.at(1).proclitics
        case "obj":
            return "obj" in token.labels or _has_object(context)
        case "adv":
            return is_adverbial(context)
    return label in token.labels


def is_adverbial(context: Context) -> bool:
    """An indefinite accusative, unless it is counted or describes the one before it."""
    token, before = context.at(0), context.at(-1)
    accusative = "indef" in before.labels and before.main.features.get("Case") == "Acc"
    agrees = "adj" in token.labels and accusative
    return "adv" in token.labels and not before.is_number and not agrees


def governs(prepositions: Sequence[str], found: str, distance: int = 1) -> str:
    """Which of a sense's prepositions the one found is, or "". Next to its word, لـ may be إلى."""
    spellings = (found, "الي") if found == "ل" and distance == 1 else (found,)
    return next((each for each in prepositions if lookup_key(each) in spellings), "")


def _preposition(condition: Condition, context: Context) -> Support | None:
    verb = context.at(0).main.upos in VERBS
    for offset in context.clause_after(_VERB_REACH if verb else _NOUN_REACH):
        found = context.at(offset).preposition
        if found and governs(condition.prepositions, found, offset):
            later = _ADVERBIAL_LATER if found in _ADVERBIAL and offset > 2 else _PREPOSITION_LATER
            return Support(_PREPOSITION_NEXT if offset == 1 else later, context.place + offset)
    return None


def _neighbour(condition: Condition, context: Context) -> float:
    tokens, place, wanted = context.tokens, context.place, condition.neighbours
    if condition.place:
        token = context.at(1 if condition.place == "next" else -1)
        return _NEIGHBOUR[0][1] if token.lemma in wanted or token.stem in wanted else 0.0
    # An adjective takes its sense from its own noun, which stands close by.
    reach = _NEIGHBOUR[1 if "adj" in tokens[place].labels else -1][0]
    start = max(place - reach, 0)
    distances = [
        abs(at - place)
        for at, token in enumerate(tokens[start : place + reach + 1], start)
        if (token.lemma in wanted or token.stem in wanted) and at != place
    ]
    return next(w for far, w in _NEIGHBOUR if min(distances) <= far) if distances else 0.0


def _topic(label: str, context: Context) -> float:
    if context.genre in (Genre.RELIGIOUS, Genre.QURAN):
        return 0.0
    near = context.tokens[max(context.place - _TOPIC_REACH, 0) : context.place + _TOPIC_REACH]
    signs = signs_of(label, near) - {context.at(0).lemma}
    return _TOPIC[min(len(signs), len(_TOPIC) - 1)]


def _label(label: str, context: Context) -> float:
    """A label's weight, which is 0 if it does not hold."""
    if label in TOPICS:
        return _topic(label, context)
    return _LABEL.get(label, _OTHER_LABEL) * _holds(label, context)


def support(condition: Condition, context: Context) -> Support | None:
    """None if the condition does not hold."""
    if condition.forms and context.at(0).stem not in condition.forms:
        return None
    weight = _FORM if condition.forms else 0.0
    for label in condition.labels:
        if not (held := _label(label, context)):
            return None
        weight += held
    if condition.neighbours:
        if not (near := _neighbour(condition, context)):
            return None
        weight += near
    if not condition.prepositions:
        return Support(weight)
    found = _preposition(condition, context)
    return found and found._replace(weight=weight + found.weight)
