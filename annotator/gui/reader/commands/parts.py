"""What Read mode's commands act on."""

from collections.abc import Callable
from typing import NamedTuple

from annotator.gui.language import tr
from annotator.gui.reader.background import Background
from annotator.gui.reader.card.card import Card
from annotator.gui.reader.text.find_bar import FindBar
from annotator.gui.reader.text.pane import TextPane
from annotator.gui.shell import Shell
from annotator.workflow.reader.learner import Learner


class Parts(NamedTuple):
    shell: Shell
    learner: Learner
    pane: TextPane
    find_bar: FindBar
    card: Card
    background: Background

    def with_dictionaries(self, then: Callable[[], object]) -> None:
        """Do something that needs the dictionaries' indexes, once they are made."""
        if (dictionaries := self.background.dictionaries).ready:
            then()
        else:
            self.shell.run_job(tr("Look up a word"), dictionaries.prepare, lambda _: then())
