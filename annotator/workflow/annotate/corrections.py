"""Correcting what the list of candidates cannot: an analysis, a spelling, a boundary."""

import re
import unicodedata

from annotator.corpus.tagsets import built_in
from annotator.morphology.analysis import Analysis, Columns, Origin, Segment, format_features
from annotator.store import schema
from annotator.store.documents import word_key
from annotator.store.edits import Edit
from annotator.store.records import How, Passage, Place, Word
from annotator.support.errors import AnnotatorError
from annotator.text.letters import is_arabic_word
from annotator.text.limits import MAX_WORD_LETTERS
from annotator.workflow.editing.comments import joined_comments, put_comments
from annotator.workflow.project import Project


def one_line(typed: str) -> str:
    return unicodedata.normalize("NFC", " ".join(typed.split()))


def checked(analysis: Analysis) -> Analysis:
    """A typed analysis, tidied; an error names the first thing that no exporter could write.

    Its columns were checked against their tagset as they were edited. Without any, it must be in
    the analyzer's own tags.
    """
    if not analysis.segments:
        raise AnnotatorError("An analysis needs at least one segment.")
    segments = []
    for typed in analysis.segments:
        segment = Segment(*map(one_line, typed))
        if not segment.form or not segment.lemma:
            raise AnnotatorError("Each segment needs a form and a lemma.")
        items = (item for item in re.split(r"[| ]+", segment.feats) if item not in ("", "_"))
        columns = Columns(*segment[:3], feats="|".join(dict.fromkeys(items)))
        if not analysis.columns:
            built_in("padt").check(columns)
        segments.append(segment._replace(feats=format_features(columns.features)))
    texts = (analysis.vocalized, analysis.lemma_id, analysis.tag, analysis.root)
    vocalized, lemma_id, tag, root = map(one_line, texts)
    if not vocalized and any(segment.vocalized for segment in segments):
        vocalized = "".join(segment.vocalized or segment.form for segment in segments)
    stated = tuple(Columns(*map(one_line, columns)) for columns in analysis.columns)
    return Analysis(tuple(segments), vocalized, lemma_id, tag, root, Origin.USER, stated)


def write_entry(edit: Edit, word: Word, analysis: Analysis) -> None:
    """Decide a token as an analysis that is `checked`; a word's joins the project's lexicon."""
    if word.is_word:
        # What MISC says of one place in the text does not hold for the word elsewhere.
        columns = tuple(one._replace(misc="") for one in analysis.columns)
        saved = edit.save(analysis._replace(columns=columns))
        entry = {"form": word.spelling, "analysis": saved, "author": edit.author}
        edit.put(schema.entries, {**entry, "time": edit.time})
    edit.decide(word.place, analysis, How.EDITED, first_right=False if word.is_word else None)


def remove_entry(project: Project, form: str, analysis: Analysis) -> None:
    """Take an entry out of the project's lexicon. Decisions that used it stay."""
    with project.edit("Remove entry") as edit:
        whose = {"author": edit.author} if project.blind else {}
        edit.delete(schema.entries, form=form, analysis=edit.save(analysis), **whose)


def respell(project: Project, place: Place, spelling: str) -> None:
    """Analyse a word as another spelling; as it is written again if `spelling` is empty.

    The annotator's decision on the old spelling is withdrawn.
    """
    word, spelling = project.word_at(place), one_line(spelling)
    if spelling == word.form or not spelling:
        spelling = _closed_up(word.form)
    elif " " in spelling:
        raise AnnotatorError("A corrected spelling is one word; split the word to make two.")
    elif not is_arabic_word(spelling):
        raise AnnotatorError("A corrected spelling needs Arabic letters.")
    _check_length(spelling)
    if spelling == word.corrected:
        return
    with project.edit("Correct spelling", word.place) as edit:
        edit.delete(schema.decisions, **word.place._asdict(), layer=edit.author)
        _put_token(edit, word.place, word.end, word.form, spelling)
        _count_words(
            edit, word.place.document, is_arabic_word(spelling or word.form) - word.is_word
        )


def split_word(project: Project, place: Place, at: int) -> Place:
    """Make two words of one, after `at` characters of its form; return the second's place."""
    word = project.word_at(place)
    while 0 < at < len(word.form) and unicodedata.combining(word.form[at]):
        at += 1
    left, right = word.form[:at].rstrip(), word.form[at:].lstrip()
    if at <= 0 or not left or not right:
        raise AnnotatorError("A word can be split only between two of its letters.")
    second = Place(place.document, word.end - len(right))
    with project.edit("Split word", word.place) as edit:
        _replace(edit, [word], [(word.place, left), (second, right)])
    return second


def join_words(project: Project, place: Place) -> None:
    """Make one word of a token and the one after it."""
    passage = project.passage_at(place)
    pair = passage.words[passage.position(place) :][:2]
    if len(pair) < 2:
        raise AnnotatorError("This word ends its sentence; join the sentences first.")
    form = passage.text[pair[0].start - passage.start : pair[1].end - passage.start]
    if len(form.splitlines()) > 1:
        raise AnnotatorError("Words on different lines cannot be joined.")
    _check_length(form)
    with project.edit("Join words", pair[0].place) as edit:
        _replace(edit, list(pair), [(pair[0].place, form)])
        _move_notes(edit, pair[1], pair[0])


def split_sentence(project: Project, place: Place) -> None:
    """Begin a new sentence at a token."""
    passage = project.passage_at(place)
    if passage.position(place) == 0:
        raise AnnotatorError("A sentence already begins here.")
    start = passage.word_at(place).place
    cut = start.start - passage.start
    with project.edit("Split sentence", start) as edit:
        _put_sentence(edit, passage._replace(text=passage.text[:cut]))
        _put_sentence(edit, Passage(*start, passage.text[cut:], ()))


def join_sentences(project: Project, place: Place) -> None:
    """Make one sentence of the one around a place and the one after it."""
    first = project.passage_at(place)
    following = project.passages(first.document, first.end, first.end + 1)
    if not following:
        raise AnnotatorError("This is the document's last sentence.")
    second = following[0]
    comments = joined_comments(project.store, first, second)
    with project.edit("Join sentences", first.word_at(place).place) as edit:
        edit.delete(schema.sentences, **second.place._asdict())
        joined = first._replace(text=first.text + second.text, source=first.source + second.source)
        _put_sentence(edit, joined)
        if comments is not None:
            put_comments(edit, first, comments)


def _check_length(word: str) -> None:
    if len(word) > MAX_WORD_LETTERS:
        raise AnnotatorError(f"A word can have at most {MAX_WORD_LETTERS:,} letters.")


def _closed_up(form: str) -> str:
    """The corrected spelling of a word that was joined across a space; otherwise nothing."""
    closed = "".join(form.split())
    return "" if closed == form else closed


def _put_sentence(edit: Edit, passage: Passage) -> None:
    row = {**passage.place._asdict(), "text": passage.text, "source": passage.source}
    edit.put(schema.sentences, row)


def _put_token(edit: Edit, place: Place, end: int, form: str, corrected: str) -> None:
    key = word_key(corrected or form)
    row = {"end": end, "key": key, "corrected": corrected, "proposal": None}
    edit.put(schema.words, {**place._asdict(), **row})
    edit.delete(schema.guesses, **place._asdict())
    if key is None:
        edit.delete(schema.decisions, **place._asdict())


def _replace(edit: Edit, old: list[Word], new: list[tuple[Place, str]]) -> None:
    """Decisions on the old tokens say nothing of the new ones: they remain as history only."""
    for word in old:
        for table in (schema.decisions, schema.guesses, schema.words):
            edit.delete(table, **word.place._asdict())
    for place, form in new:
        _put_token(edit, place, place.start + len(form), form, _closed_up(form))
    gained = sum(is_arabic_word(form) for _, form in new) - sum(word.is_word for word in old)
    _count_words(edit, old[0].place.document, gained)


def _count_words(edit: Edit, document: int, gained: int) -> None:
    edit.add(schema.documents, "words", gained, id=document)


def _move_notes(edit: Edit, source: Word, target: Word) -> None:
    for note in edit.find(schema.notes, **source.place._asdict()):
        there = edit.get(schema.notes, **target.place._asdict(), author=note["author"]) or {}
        text = " ".join(filter(None, (there.get("text"), note["text"])))
        moved = {"unsure": there.get("unsure") or note["unsure"], "text": text}
        edit.put(schema.notes, {**note, **moved, "start": target.start, "time": edit.time})
        edit.put(schema.notes, {**note, "unsure": False, "text": "", "time": edit.time})
