"""Glosses for a ranked sentence: the learner's own where there are any, and else the program's."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from annotator.morphology.analysis import Analysis, main_index
from annotator.senses.genre import Genre, genre_of
from annotator.senses.names.signs import names_in
from annotator.senses.sentence import PhraseGloss, SentenceGloss, gloss_sentence
from annotator.senses.wording import parts
from annotator.store.learner import Entry, SenseChoice
from annotator.store.passages import read_passages
from annotator.workflow.project import Project
from annotator.workflow.reader.text.contexts import remembered
from annotator.workflow.reader.text.meaning import Gloss, GlossedPhrase, Meaning
from annotator.workflow.reader.vocabulary.marked import Vocabulary
from annotator.workflow.reader.vocabulary.phrases import phrase_entry

_GENRE_SAMPLE = 5000
_KEPT = 200


def _glossed(
    forms: Sequence[str],
    analyses: Sequence[Analysis | None],
    genre: Genre,
    chosen: Sequence[tuple[int, str]],
    names: frozenset[str],
) -> SentenceGloss:
    return gloss_sentence(forms, analyses, genre, dict(chosen), names)


class Glosser:
    """Words are numbered as the tokens of their passage, punctuation included."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._settings: dict[int, tuple[Genre, frozenset[str]]] = {}
        # After a learner's choice the whole page is glossed again, and most of it is as before.
        self._glossed = lru_cache(_KEPT)(_glossed)

    def _setting(self, document: int) -> tuple[Genre, frozenset[str]]:
        """A document's genre, and the names that its opening introduces."""
        if document not in self._settings:
            project = self._project
            opening = read_passages(project.store, project.viewer, document, 0, _GENRE_SAMPLE)
            text = "".join(passage.text for passage in opening)
            self._settings[document] = genre_of(text), names_in(text)
        return self._settings[document]

    def gloss(self, sentence: Sequence[Meaning], vocabulary: Vocabulary) -> None:
        """Fill in the `gloss` and `phrase` of all the Arabic words of one passage."""
        if not sentence:
            return
        passage = sentence[0].passage
        words = {passage.position(meaning.word.place): meaning for meaning in sentence}
        forms = tuple(word.spelling for word in passage.words)
        analyses = tuple(words[at].analysis if at in words else None for at in range(len(forms)))

        def glossed(own: Mapping[int, SenseChoice]) -> SentenceGloss:
            chosen = tuple((at, choice.sense) for at, choice in own.items())
            genre, names = self._setting(passage.document)
            return self._glossed(forms, analyses, genre, chosen, names)

        own = _chosen_here(words, vocabulary)
        result = glossed(own)
        if elsewhere := _chosen_elsewhere(words, result, vocabulary):
            own = elsewhere | own
            result = glossed(own)
        for at, meaning in words.items():
            meaning.gloss, meaning.phrase = _word_gloss(result, at, own.get(at)), None

        for found in result.phrases:
            _join(words, range(found.start, found.end), found.text, phrase_entry(found.phrase))
        for tokens, entry in vocabulary.phrases.find(forms, analyses):
            _save_over(words, tokens, entry)
        for found in result.phrases:
            _reword(words, found, vocabulary)


def _chosen_here(words: Mapping[int, Meaning], vocabulary: Vocabulary) -> dict[int, SenseChoice]:
    return {
        at: choice
        for at, meaning in words.items()
        for choice in vocabulary.senses.get(meaning.lemma.key, ())
        if choice.place == meaning.word.place
    }


def _chosen_elsewhere(
    words: Mapping[int, Meaning], glossed: SentenceGloss, vocabulary: Vocabulary
) -> dict[int, SenseChoice]:
    """The choices that carry over from other places. They break up no phrase."""
    in_phrases = {at for phrase in glossed.phrases for at in range(phrase.start, phrase.end)}
    sentence, found = list(words.values()), {}
    for place, (at, meaning) in enumerate(words.items()):
        choices, word = vocabulary.senses.get(meaning.lemma.key), glossed.words[at]
        if choices and word and at not in in_phrases:
            one_sense = len(word.senses) < 2
            if choice := remembered(choices, sentence, place, one_sense):
                found[at] = choice
    return found


def _word_gloss(glossed: SentenceGloss, at: int, own: SenseChoice | None) -> Gloss:
    if (word := glossed.words[at]) is None:
        return Gloss()
    if own is None:
        return Gloss(word.text, word.sense.english, tuple(word.senses), word.doubtful)
    # What was typed may be in any language, so it is not inflected.
    return Gloss(own.sense if own.typed else word.text, own.sense, tuple(word.senses), False, own)


def _join(words: Mapping[int, Meaning], tokens: range, text: str, entry: Entry) -> None:
    if all(at in words for at in tokens):
        phrase = GlossedPhrase(words[tokens[0]].word.start, words[tokens[-1]].word.end, text, entry)
        for at in tokens:
            words[at].phrase = phrase


def _save_over(words: Mapping[int, Meaning], tokens: range, entry: Entry) -> None:
    """Put a saved phrase in place of those that it overlaps, unless it is the very same."""
    overlapped = {words[at].phrase for at in tokens} - {None}
    if any(phrase and phrase.entry.key == entry.key for phrase in overlapped):
        return
    for meaning in words.values():
        if meaning.phrase in overlapped:
            meaning.phrase = None
    _join(words, tokens, _after_conjunction(words[tokens[0]], entry.gloss), entry)


def _reword(words: Mapping[int, Meaning], found: PhraseGloss, vocabulary: Vocabulary) -> None:
    """Give one of the program's phrases the meaning that the learner saved it with."""
    saved, first = vocabulary.entry(phrase_entry(found.phrase).key), words.get(found.start)
    standing = first and first.phrase and first.phrase.entry == phrase_entry(found.phrase)
    if first and standing and saved and saved.gloss != found.phrase.english:
        _join(words, range(found.start, found.end), _after_conjunction(first, saved.gloss), saved)


def _after_conjunction(first: Meaning, text: str) -> str:
    segments = first.analysis.segments
    if main_index(segments) and segments[0].upos == "CCONJ":
        conjunction = parts(first.analysis)[0].meaning + " "
        return conjunction + text.removeprefix(conjunction)
    return text
