"""Where English grammar differs from the Arabic: "20 books", "was playing", "this book"."""

import re

from annotator.morphology.analysis import format_features
from annotator.senses.conditions import Context, is_adverbial
from annotator.senses.inflection import verb_phrase
from annotator.senses.tokens import Token
from annotator.text import english
from annotator.text.letters import lookup_key

_DEMONSTRATIVES = frozenset(("هذا", "ذلك", "هذه", "تلك", "هءلاء", "اولءك", "ذاك"))
_COUNT = re.compile(r"(?![01٠١]$|[12١٢]\d{3}$)\d[\d.,]*")  # not nought, one or a year
_ONE_OR_TWO = frozenset(lookup_key("واحد أحد إحدى اثنان").split())
_AUXILIARY_REACH = 6
_STATIVE = re.compile(
    r"(?:be|can|must|should|have|want|wish|like|love|hate|know|believe|think|need|own|seem|mean"
    r"|deserve|prefer|understand|consider|contain|include|belong|see|hear|fear|hope|resemble|almost"
    r"|consist|exist|cost|weigh|remember|realize|suppose|expect|represent|lack|\w+ly|still|not)\b"
)
_SUBJECT = re.compile("^(?:I|we|you|they) ")
_NEEDS_NO_DO = re.compile(r"(?:be(?! still)|can)\b")
_COPULAS = frozenset(
    lookup_key("كان ليس أصبح صار بات ظل بقي زال بدا أضحى غدا جعل اعتبر عد عاد إن أن").split()
)
_ADVERB_ENDINGS = (("ic", "ically"), ("ble", "bly"), *((end, end + "ly") for end in (
    "al", "ous", "ive", "ful", "ent", "ant", "ate", "ect", "lar", "ing", "less"
)))  # fmt: skip


def _with_features(token: Token, **features: str) -> Token:
    feats = format_features({**token.main.features, **features})
    return token._replace(main=token.main._replace(feats=feats))


def _is_counted(context: Context) -> bool:
    """Whether a singular noun follows a number above ten, or كم."""
    token, before = context.at(0), context.at(-1)
    if not {"sg", "noun"} <= token.labels or token.labels & {"def", "pron"} or token.proclitics:
        return False
    if before.analysis is None:
        return _COUNT.fullmatch(before.written) is not None
    counts = before.main.upos == "NUM" and before.lemma not in _ONE_OR_TWO
    return (counts and not before.enclitics) or (before.lemma == "كم" and "adv" in token.labels)


def _ends_clause(token: Token) -> bool:
    relative = token.lemma == "الذي" or token.main.upos in ("SCONJ", "CCONJ")
    return token.is_verb or token.is_punctuation or relative


def _governing_verb(context: Context) -> int:
    """How many words back the clause's verb or إنّ stands; 0 if there is none."""
    for back in range(1, _AUXILIARY_REACH + 1):
        if _ends_clause(token := context.at(-back)):
            return back if token.is_verb or token.lemma in _COPULAS else 0
    return 0


def _follows_was(context: Context) -> bool:
    token = context.at(0)
    if token.proclitics or token.main.features.get("Aspect") != "Imp":
        return False
    back = _governing_verb(context)
    verb = context.at(-back)
    past = verb.main.features.get("Aspect") == "Perf" or context.at(-back - 1).lemma == "لم"
    return verb.lemma == "كان" and bool(back) and past and context.at(-1).lemma != "لم"


def _is_negated_without_do(context: Context, wording: str) -> bool:
    """Whether a verb after لم is one that English negates without "did": was not, could not."""
    token = context.at(0)
    if context.at(-1).lemma != "لم" or not token.is_verb:
        return False
    return "pass" in token.labels or _NEEDS_NO_DO.match(wording) is not None


def as_in_english(context: Context, wording: str) -> Token:
    """The word with the number or tense that English gives it here."""
    token = context.at(0)
    if not token.is_verb:
        counted = _is_counted(context) and wording[:1].islower()
        return _with_features(token, Number="Plur") if counted else token
    if _is_negated_without_do(context, wording) or _follows_was(context):
        return _with_features(token, Aspect="Perf")
    return token


def progressive(context: Context, wording: str) -> str | None:
    """كان يلعب is "was" and "playing". None for a verb that English leaves in the simple past."""
    token = context.at(0)
    if not token.is_verb or "pass" in token.labels or _STATIVE.match(wording):
        return None
    if context.at(-1).lemma == "لا" or not _follows_was(context):
        return None
    verb, space, rest = verb_phrase(wording, {}, infinitive=True).partition(" ")
    return english.gerund(verb) + space + rest


def adverb_of(adjective: str) -> str | None:
    for ending, adverbial in _ADVERB_ENDINGS if adjective.isalpha() and adjective.islower() else ():
        if adjective.endswith(ending):
            return "publicly" if adjective == "public" else adjective[: -len(ending)] + adverbial
    return None


def as_adverb(context: Context, wording: str) -> str:
    """A relative adjective in the accusative, as دوليًّا, unless it is the predicate of كان."""
    token = context.at(0)
    if token.main.upos != "ADJ" or not token.stem.endswith("يا") or not is_adverbial(context):
        return wording
    predicate = context.at(-_governing_verb(context)).lemma in _COPULAS
    return wording if predicate else adverb_of(wording) or wording


def _done(context: Context, wording: str) -> str | None:
    """The participle for a verbal noun after تمّ, which English makes a passive: "sold"."""
    token = context.at(0)
    if context.at(-1).lemma != "تم" or not context.at(-1).is_verb or token.proclitics:
        return None
    if token.is_verb or not english.is_gerund(wording):
        return None
    gerund, space, rest = wording.partition(" ")
    verbs = [verb for verb in english.bases(gerund) if english.gerund(verb) == gerund]
    participles = sorted(map(english.participle, verbs), key=lambda form: form.endswith("ed"))
    return participles[0] + space + rest if participles else None


def without_subject(gloss: str) -> str:
    return _SUBJECT.sub("", gloss)


def with_auxiliary(context: Context, wording: str, before: str, gloss: str) -> tuple[str, str]:
    """The glosses of a word and of the لم, لن or تمّ before it, as English shares them out."""
    if _is_negated_without_do(context, wording):
        return before.replace("did ", ""), gloss
    if before.endswith(" done") and (participle := _done(context, wording)):
        return before.removesuffix(" done"), participle
    subject, negative = _SUBJECT.match(gloss), re.search("(?:did|will) not$", before)
    if subject and negative:  # لم يجدوا is "they did not" and "find"
        return before[: negative.start()] + subject[0] + negative[0], without_subject(gloss)
    return before, gloss


def means_same(context: Context) -> bool:
    """Whether نفسه or ذاته is "same", as in الكتب نفسها and في المكان ذاته, and not "itself"."""
    token, noun = context.at(0), context.at(-1)
    if token.lemma not in ("نفس", "ذات") or token.proclitics or len(token.enclitics) != 1:
        return False
    things = "pl" in noun.labels and token.enclitics[0].features.get("Number") == "Sing"
    governed = bool(noun.preposition) or context.at(-2).is_free_preposition
    return {"def", "noun"} <= noun.labels and (things or governed)


def follows_demonstrative(context: Context) -> bool:
    """Whether a noun's article goes with هذا, as English has no "this the book"."""
    token = context.at(0)
    return (
        "def" in token.labels and not token.proclitics and context.at(-1).lemma in _DEMONSTRATIVES
    )
