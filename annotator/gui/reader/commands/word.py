"""The commands on the card's word: its status, reading, gloss and phrase."""

from functools import partial

from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.reader.card.forms import FORMS_KEY
from annotator.gui.reader.commands.parts import Parts
from annotator.gui.reader.controls import STATUS_KEYS
from annotator.gui.terms import message
from annotator.store.learner import Status
from annotator.store.records import Place
from annotator.support.errors import AnnotatorError
from annotator.workflow.reader.editing import forget_sense, phrase_of, set_meaning


def _type_gloss(parts: Parts) -> None:
    from annotator.gui.reader.dialogs.meaning import GlossDialog

    if meaning := parts.card.meaning:
        GlossDialog(parts.shell.window, parts.learner, meaning).open()


def _save_phrase(parts: Parts) -> None:
    """The selected words, or else the phrase that the card's word is in."""
    from annotator.gui.reader.dialogs.meaning import MeaningDialog

    learner, pane = parts.learner, parts.pane
    phrase = parts.card.meaning.phrase if parts.card.meaning else None
    if not pane.source or not (span := pane.selection or (phrase and (phrase.start, phrase.end))):
        return
    place = Place(pane.source.document, span[0])
    try:
        entry = learner.vocabulary.with_own_meaning(phrase_of(learner, place.document, *span))
    except AnnotatorError as error:
        parts.shell.say(message(str(error)))
        return

    def save(text: str) -> None:
        set_meaning(learner, entry, text, place)
        pane.select(place.start, reveal=False)

    MeaningDialog(parts.shell.window, tr("Save as a phrase"), entry, entry.gloss, save).open()


def _open_forms(parts: Parts) -> None:
    from annotator.gui.reader.dialogs.paradigm import open_forms

    meaning = parts.card.meaning
    if meaning and not open_forms(parts.shell.window, meaning.lemma, meaning):
        parts.shell.say(tr("This word has no table of forms."))


def _know_page(parts: Parts) -> None:
    if source := parts.pane.source:
        count = parts.learner.know_rest(source.document, *parts.pane.view.visible_span())
        parts.shell.say(tr("Words marked as known: {0}").format(count))


def word_commands(parts: Parts) -> list[Command]:
    card = parts.card

    def mark(status: Status, text: str) -> Command:
        def marked() -> bool:
            return bool(card.meaning and parts.learner.status(card.meaning.lemma.key) is status)

        run, keys = partial(card.mark, status), (STATUS_KEYS[status],)
        return row(f"mark-{status}", text, run, keys, checked=marked, group="word")

    def forget_gloss() -> None:
        if card.meaning:
            forget_sense(parts.learner, card.meaning)

    def keep(chosen: bool) -> None:
        if card.meaning:
            parts.learner.choose(card.meaning, card.meaning.analysis if chosen else None)

    row = partial(Command, menu="word", enabled=lambda: card.meaning is not None, group="reading")
    rest = tr("Mark this page’s new words as known")
    return [
        mark(Status.NEW, tr("New to me")),
        mark(Status.LEARNING, tr("I am learning it")),
        mark(Status.KNOWN, tr("I know it")),
        Command(
            "know-page", rest, partial(_know_page, parts), ("Ctrl+Shift+K",), "word", group="word"
        ),
        row("keep-reading", tr("This reading is right"), partial(keep, True), ("Ctrl+Return",)),
        row("all-readings", tr("Show every reading"), card.show_every_reading, ("Ctrl+M",)),
        row(
            "forget-reading",
            tr("Forget my choice of reading"),
            partial(keep, False),
            ("Ctrl+Backspace",),
            enabled=lambda: bool(card.meaning and card.meaning.chosen),
        ),
        row(
            "type-gloss",
            tr("Choose or type a gloss…"),
            partial(_type_gloss, parts),
            ("F2",),
            group="sense",
        ),
        row(
            "forget-gloss",
            tr("Forget my gloss"),
            forget_gloss,
            ("Ctrl+Shift+Backspace",),
            enabled=lambda: bool(card.meaning and card.meaning.gloss.own),
            group="sense",
        ),
        row(
            "save-phrase",
            tr("Save as a phrase…"),
            partial(_save_phrase, parts),
            ("Ctrl+S",),
            icon="ph.bookmark-simple",
            enabled=lambda: bool(parts.pane.selection or (card.meaning and card.meaning.phrase)),
            group="sense",
        ),
        row(
            "forms",
            tr("Conjugation or declension…"),
            partial(parts.with_dictionaries, partial(_open_forms, parts)),
            (FORMS_KEY,),
            group="forms",
        ),
    ]
