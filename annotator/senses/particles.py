"""What the words around it make of an attached بـ or لـ, and of لا before a verb."""

from annotator.senses.conditions import Context
from annotator.senses.genre import Genre
from annotator.senses.inventory import name_kinds
from annotator.senses.tokens import VERBS, Token
from annotator.text.letters import bare, lookup_key

_PLACES = frozenset(
    lookup_key(
        "مدينة قرية بلدة منطقة محافظة ولاية إقليم مقاطعة عاصمة مملكة بلد حي ضاحية جزيرة شارع "
        "جامعة كلية معهد مدرسة مستشفى وزارة مطار فندق متحف مسجد قاعة مقر شمال جنوب شرق غرب "
        "مصر قاهرة رياض مكة جدة عراق يمن مغرب جزائر تونس لندن باريس بغداد بيروت دبي دمشق"
    ).split()
)
_VERB_REACH = 3  # a subject and an object may stand between a verb and its لـ


def _is_place(token: Token) -> bool:
    return token.lemma in _PLACES or "place" in name_kinds(token.unattached)


def _follows_verb(context: Context) -> bool:
    return any(context.at(-back).main.upos in VERBS for back in range(1, _VERB_REACH + 1))


def attached_preposition(context: Context) -> str | None:
    """بالقاهرة is "in Cairo", and مدرسة للبنات is "for girls". None leaves the usual English."""
    token = context.at(0)
    if token.main.upos not in ("NOUN", "PROPN") or context.genre is Genre.QURAN:
        return None
    if token.preposition == "ب" and _is_place(token):
        return "in"
    before = context.at(-1)
    if token.preposition == "ل" and before.main.upos in ("NOUN", "ADJ"):
        to_person = token.main.upos == "PROPN" and "person" in name_kinds(token.stem)
        return None if to_person or _follows_verb(context) else "for"
    return None


def is_prohibited(context: Context) -> bool:
    """Whether a verb follows the لا of لا تخف, where English has no "you"."""
    features = context.at(0).main.features
    addressed = features.get("Person") == "2" and features.get("Mood") == "Jus"
    return addressed and bare(context.at(-1).main.form) == "لا"
