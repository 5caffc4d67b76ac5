"""What a learner has said of words, as the project holds it at one moment."""

from collections import defaultdict
from collections.abc import Sequence

from annotator.morphology.analysis import Analysis
from annotator.store import learner as stored
from annotator.store.learner import Entry, SenseChoice, Status
from annotator.text.letters import bare
from annotator.workflow.project import Project
from annotator.workflow.reader.vocabulary.lemmas import entry_for
from annotator.workflow.reader.vocabulary.moved_lemmas import present_key
from annotator.workflow.reader.vocabulary.phrases import PHRASE, SavedPhrases


def own_meaning(choices: Sequence[SenseChoice]) -> str:
    return "; ".join(dict.fromkeys(choice.sense for choice in choices))


class Vocabulary:
    """A word whose lemma has moved answers to both keys, and keeps its own for Anki's sake."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self.entries = stored.read_entries(project.store)
        self._by_key = {entry.key: entry for entry in self.entries}
        for entry in self.entries:
            if not entry.assumed and entry.upos != PHRASE:
                key = present_key(entry.lemma, entry.upos, entry.gloss)
                self._by_key.setdefault(key or entry.key, entry)
        self.statuses = {key: entry.status for key, entry in self._by_key.items()}
        self.phrases = SavedPhrases(self.entries)
        self.senses: dict[str, list[SenseChoice]] = defaultdict(list)
        """Each lemma's picked and typed senses, latest first."""
        for choice in stored.read_senses(project.store):
            self.senses[choice.key].append(choice)

    def entry(self, key: str) -> Entry | None:
        return self._by_key.get(key)

    def glosses_like(self, other: "Vocabulary") -> bool:
        return self.senses == other.senses and self.phrases.entries == other.phrases.entries

    def with_own_meaning(self, entry: Entry) -> Entry:
        saved = self.entry(entry.key) if entry.upos == PHRASE else None
        own = saved.gloss if saved else own_meaning(self.senses.get(entry.key, ()))
        return entry._replace(gloss=own or entry.gloss)

    def marked(self, entry: Entry, status: Status) -> Entry:
        """An entry as it is to be saved. It keeps the sentence where it was first met."""
        kept = self.entry(entry.key)
        if kept is None or (entry.sentence and not kept.sentence):
            kept = self.with_own_meaning(entry)._replace(key=kept.key if kept else entry.key)
        return kept._replace(status=status, assumed=kept.assumed and status is kept.status)

    def listed(self) -> list[Entry]:
        """The entries, latest first, with the glosses that were typed in the annotator's editor."""
        entries = {entry.key: entry for entry in self.entries}
        for analysis, time in stored.read_edited(self._project.store):
            key = entry_for(analysis).key
            if (entry := self.entry(key)) and key not in self.senses and self._retyped(analysis):
                changed = max(time, entry.changed_at, entry.added_at + 1)
                entries[entry.key] = entry._replace(gloss=analysis.main.gloss, changed_at=changed)
        return list(entries.values())

    def _retyped(self, analysis: Analysis) -> bool:
        """Whether the gloss is among what was edited."""
        readings = self._project.learning.analyzer.readings(bare(analysis.vocalized))
        given = {each.main.gloss for reading in readings for each in reading.analyses}
        return analysis.main.gloss not in {"", *given}
