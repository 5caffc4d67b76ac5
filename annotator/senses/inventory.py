"""The senses of each lemma: a teacher's, else ours, else the lexicon's."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from annotator.morphology.analysis import Segment
from annotator.morphology.matching import lemma_key
from annotator.senses.fallback import lexicon_senses
from annotator.senses.files import Line, Table, our_lines, teachers_lines
from annotator.senses.sense import Sense, parse_senses
from annotator.text.letters import bare, is_arabic_word, lookup_key

SENSES_FILE = "senses.tsv"

UPOS_OF_KIND = {
    "noun": "NOUN",
    "adj": "ADJ",
    "verb": "VERB",
    **dict.fromkeys(("name", "person", "family", "place", "paper", "club"), "PROPN"),
    "number": "NUM",
    "adverb": "ADV",
    "prep": "ADP",
    "conj": "SCONJ",
    "particle": "PART",
    "pronoun": "PRON",
}
"""The parts of speech of the file's second column."""

# Rankers and corpora divide the members of each class in their own ways.
_CLASSES = {
    "NOUN": "noun", "ADJ": "noun", "NUM": "noun", "ADV": "noun", "X": "name", "PROPN": "name",
    "VERB": "verb", "AUX": "verb", "ADP": "prep", "CCONJ": "conj", "SCONJ": "conj",
    "PART": "particle", "INTJ": "particle", "PRON": "pronoun", "DET": "pronoun",
}  # fmt: skip


def _class_of(line: Line) -> str:
    return _CLASSES[UPOS_OF_KIND[line.kind]]


def _lemma_id(lemma: str, word_class: str) -> str:
    """Names go by their letters, since foreign ones have no settled vowels."""
    return f"{lookup_key(lemma) if word_class == 'name' else lemma_key(lemma)}:{word_class}"


def _parsed(line: Line, homonym: int = 0) -> list[Sense]:
    try:
        lemma_id = _lemma_id(line.arabic, _class_of(line))
        return parse_senses(line.english, lemma_id, homonym, line.kind == "adj")
    except ValueError as error:
        raise line.error(str(error)) from None


def _check(line: Line) -> None:
    if line.kind not in UPOS_OF_KIND:
        raise line.error(f"'{line.kind}' is not one of {', '.join(UPOS_OF_KIND)}")
    if not is_arabic_word(line.arabic):
        raise line.error("the first column must be the Arabic lemma")
    _parsed(line)


def _ours() -> Table:
    return our_lines(SENSES_FILE)


@cache
def _teachers() -> Table:
    table = teachers_lines(SENSES_FILE)
    for line in table:
        _check(line)
    return table


def _lines(table: Table, lemma: str, word_class: str) -> list[Line]:
    """Each line of a lemma is a homonym. A lemma written without vowels stands for any vowels."""
    lines = [one for one in table.starting_with(lookup_key(lemma)) if _class_of(one) == word_class]
    wanted = _lemma_id(lemma, word_class) if lines else ""
    found = [line for line in lines if _lemma_id(line.arabic, word_class) == wanted]
    return found or [line for line in lines if line.arabic == bare(lemma)]


@lru_cache(maxsize=1 << 15)
def _written_senses(lemma: str, word_class: str) -> tuple[Sense, ...]:
    lines = _lines(_teachers(), lemma, word_class) or _lines(_ours(), lemma, word_class)
    return tuple(sense for homonym, line in enumerate(lines) for sense in _parsed(line, homonym))


def noun_spelled(letters: str) -> str:
    """The usual English of the commonest noun that is spelled so, or ""."""
    nouns = (line for line in _ours().starting_with(letters) if line.kind == "noun")
    return next((_parsed(line)[0].english for line in nouns), "")


def name_senses(letters: str) -> tuple[Sense, ...]:
    """The senses of the name that is spelled so, if we have it."""
    return _written_senses(letters, "name")


@lru_cache(maxsize=1 << 15)
def name_kinds(letters: str) -> frozenset[str]:
    """What may be called so: "person" for سعيد, "place" for الضالع."""
    lines = (line for table in (_teachers(), _ours()) for line in table.starting_with(letters))
    return frozenset(line.kind for line in lines if _class_of(line) == "name")


@lru_cache(maxsize=1 << 15)
def line_number(lemma: str, upos: str) -> int | None:
    """A lemma's line in our file: near its `frequency_rank`, and found without reading the rest."""
    lines = _lines(_ours(), lemma, _CLASSES.get(upos, "noun"))
    return lines[0].number if lines else None


@lru_cache(maxsize=1 << 15)
def lemma_senses(lemma: str, upos: str, lexicon_gloss: str = "") -> tuple[Sense, ...]:
    """A lemma's senses, the usual one first; those of `lexicon_gloss` if none is written."""
    word_class = _CLASSES.get(upos, "noun")
    senses = _written_senses(lemma, word_class)
    # The news treebank tags many names as nouns, and the analyzer guesses nouns for unknown ones.
    if not senses and word_class == "noun" and not lexicon_gloss[:1].islower():
        senses = name_senses(lemma)
    return senses or lexicon_senses(lexicon_gloss, _lemma_id(lemma, word_class), upos == "ADJ")


def senses_of(segment: Segment) -> tuple[Sense, ...]:
    """The senses of a segment's lemma. Personal pronouns share a lemma, and keep their glosses."""
    if segment.upos == "PRON" and "Person" in segment.features:
        return lexicon_senses(segment.gloss, _lemma_id(segment.form, "pronoun"), False)
    return lemma_senses(segment.lemma or segment.form, segment.upos, segment.gloss)


@cache
def common_lemmas() -> Sequence[tuple[str, str]]:
    """Lemmas with their UPOS, commonest first, which is the order of our file."""
    first: dict[tuple[str, str], str] = {}
    for line in _ours():
        first.setdefault((line.arabic, _class_of(line)), UPOS_OF_KIND[line.kind])
    return [(lemma, upos) for (lemma, _), upos in first.items()]


@cache
def _ranks() -> dict[str, int]:
    ranked = reversed(list(enumerate(common_lemmas(), 1)))
    return {_lemma_id(lemma, _CLASSES[upos]): rank for rank, (lemma, upos) in ranked}


def frequency_rank(lemma: str, upos: str) -> int | None:
    """A lemma's place among `common_lemmas`, from 1."""
    return _ranks().get(_lemma_id(lemma, _CLASSES.get(upos, "noun")))


def verbs_with_prepositions() -> Iterator[tuple[str, str, str]]:
    """Each verb with a preposition that selects a sense of it, and that sense's English."""
    lines = (line for table in (_teachers(), _ours()) for line in table)
    verbs = (line.arabic for line in lines if line.kind == "verb" and "+" in line.english)
    for verb in dict.fromkeys(verbs):
        for sense in _written_senses(verb, "verb"):
            yield from ((verb, preposition, sense.english) for preposition in sense.prepositions)
