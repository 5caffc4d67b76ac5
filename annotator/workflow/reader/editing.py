"""A learner's edits of words, senses and phrases. Each is one step that can be undone."""

from collections.abc import Iterable

from annotator.store import learner as stored
from annotator.store.learner import EVERYWHERE, Entry, SenseChoice, Status
from annotator.store.records import Place
from annotator.support.errors import AnnotatorError
from annotator.workflow.reader.learner import MARK, Learner
from annotator.workflow.reader.text.citing import cited_words, vocalized_entry
from annotator.workflow.reader.text.contexts import context_of
from annotator.workflow.reader.text.meaning import Meaning, in_sentence
from annotator.workflow.reader.vocabulary.marked import own_meaning
from annotator.workflow.reader.vocabulary.moved_lemmas import present_key
from annotator.workflow.reader.vocabulary.phrases import PHRASE, phrase_key
from annotator.workflow.reader.vocabulary.starting import common_entries

CHOOSE_SENSE, SAVE_PHRASE = "Choose a sense", "Save a phrase"
"""The names of these undo steps."""

LONGEST_PHRASE, LONGEST_GLOSS = 12, 200


def _gloss(typed: str) -> str:
    text = " ".join("".join(c if c >= " " else " " for c in typed).split())
    if not text:
        raise AnnotatorError("Type a meaning first.")
    if len(text) > LONGEST_GLOSS:
        raise AnnotatorError(f"A meaning can have at most {LONGEST_GLOSS} characters.")
    return text


def _studied(learner: Learner, entry: Entry) -> Entry:
    """A new word that the learner gives a meaning is being learned."""
    status = learner.statuses.get(entry.key, Status.LEARNING)
    return learner.vocabulary.marked(entry, status)._replace(assumed=False)


def _save_sense(learner: Learner, entry: Entry, choice: SenseChoice, place: Place | None) -> None:
    """A sense for all contexts takes the place of the lemma's earlier ones."""
    earlier = learner.vocabulary.senses.get(choice.key, [])
    kept = [each for each in earlier if choice.place not in (each.place, EVERYWHERE)]
    entry = _studied(learner, entry)._replace(gloss=own_meaning([choice, *kept]))
    with learner.project.edit(CHOOSE_SENSE, place) as edit:
        for each in earlier:
            if each not in kept:
                stored.delete_sense(edit, each)
        stored.put_sense(edit, choice)
        stored.put_entries(edit, [entry])


def choose_sense(learner: Learner, meaning: Meaning, sense: str, everywhere: bool = False) -> None:
    """Gloss a word, here and in like contexts, with one of its senses or with any other text."""
    sense, sentence = _gloss(sense), learner.read([meaning.passage])
    typed = all(sense != each.english for each in meaning.gloss.senses)
    place = meaning.word.place
    choice = SenseChoice(meaning.lemma.key, EVERYWHERE, sense, typed)
    if not everywhere:
        before, after = context_of(sentence, [each.word.place for each in sentence].index(place))
        choice = choice._replace(place=place, before=before, after=after)
    _save_sense(learner, learner.met(meaning), choice, place)


def forget_sense(learner: Learner, meaning: Meaning) -> None:
    """Drop the choice that a word's gloss follows, wherever it was made."""
    if choice := meaning.gloss.own:
        rest = [each for each in learner.vocabulary.senses[choice.key] if each != choice]
        with learner.project.edit(CHOOSE_SENSE, meaning.word.place) as edit:
            stored.delete_sense(edit, choice)
            if entry := learner.vocabulary.entry(choice.key):
                gloss = own_meaning(rest) or meaning.lemma.gloss
                stored.put_entries(edit, [entry._replace(gloss=gloss)])


def set_meaning(learner: Learner, entry: Entry, text: str, place: Place | None = None) -> None:
    """Save a phrase with a meaning, or give a word one for all contexts."""
    if entry.upos == PHRASE:
        with learner.project.edit(SAVE_PHRASE, place) as edit:
            stored.put_entries(edit, [_studied(learner, entry)._replace(gloss=_gloss(text))])
    else:
        key = present_key(entry.lemma, entry.upos, entry.gloss) or entry.key
        _save_sense(learner, entry, SenseChoice(key, EVERYWHERE, _gloss(text), True), place)


def phrase_of(learner: Learner, document: int, start: int, end: int) -> Entry:
    """The entry for the words of a span, with their glosses as a first meaning."""
    passage = learner.project.passage_at(Place(document, start))
    tokens = [word for word in passage.words if start <= word.start < end]
    together = end <= passage.end and all(word.is_word for word in tokens)
    if not (together and 2 <= len(tokens) <= LONGEST_PHRASE):
        raise AnnotatorError(
            f"Select 2 to {LONGEST_PHRASE} words of one sentence, with no punctuation between them."
        )
    words = [each for each in learner.read([passage]) if start <= each.word.start < end]
    if (phrase := words[0].phrase) and (phrase.start, phrase.end) == (start, end):
        entry = vocalized_entry(phrase.entry, words)
    else:
        key = phrase_key(each.analysis for each in words)
        english = " ".join(each.gloss.text for each in words).removeprefix("and ")
        entry = Entry(key, Status.NEW, " ".join(cited_words(words)), PHRASE, english, "")
    return in_sentence(entry, passage, start, end, learner.project.document(document).title)


def assume(learner: Learner, entries: Iterable[Entry], dropped: Iterable[Entry] = ()) -> int:
    """Add entries with their statuses, and count them. A word that has a status keeps it."""
    new = [e._replace(assumed=True) for e in entries if e.key not in learner.statuses]
    with learner.project.edit(MARK) as edit:
        stored.put_entries(edit, [*new, *(e._replace(status=Status.NEW) for e in dropped)])
    return len(new)


def know_commonest(learner: Learner, count: int, unknown: Iterable[Entry] = ()) -> int:
    """Take so many of the commonest lemmas as known, in place of any level set before."""
    keys = {entry.key for entry in unknown}
    level = {e.key: e._replace(status=Status.KNOWN) for e in common_entries()[:count]}
    level = {key: entry for key, entry in level.items() if key not in keys}
    earlier = (entry for entry in learner.vocabulary.entries if entry.assumed and not entry.source)
    return assume(learner, level.values(), [entry for entry in earlier if entry.key not in level])
