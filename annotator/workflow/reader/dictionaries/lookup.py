"""Everything that a word can be looked up in."""

from functools import lru_cache

from annotator.morphology.analyzer import Analyzer, Headword
from annotator.morphology.dictionary import Dictionary
from annotator.senses.inventory import frequency_rank, lemma_senses
from annotator.senses.phrases import find_phrases
from annotator.store.learner import Entry
from annotator.support.progress import Progress, silent
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import is_arabic_word
from annotator.workflow.reader.dictionaries.added import AddedDictionaries, Article
from annotator.workflow.reader.dictionaries.forms import inflector
from annotator.workflow.reader.vocabulary.lemmas import distinct_entries, entry_of
from annotator.workflow.reader.vocabulary.listing import matching
from annotator.workflow.reader.vocabulary.marked import Vocabulary
from annotator.workflow.reader.vocabulary.phrases import phrase_entry

_WORDS, _PHRASES = 200, 40
_WORDS_BEFORE_PHRASES = 6


def _commonness(word: Headword) -> float:
    rank = frequency_rank(word.lemma, word.upos)
    return 0 if rank is None else 1 / (1 + rank)


def _meanings(word: Headword) -> str:
    ours = [sense.text for sense in lemma_senses(word.lemma, word.upos) if sense.ours]
    return "; ".join([*ours, word.gloss]).replace(", ", "; ")


@lru_cache(maxsize=1)
def _lexicon(analyzer: Analyzer) -> Dictionary:
    """Its index serves every project that has the analyzer."""
    return Dictionary(analyzer, _commonness, _meanings)


class Dictionaries:
    """An analyzer's lexicon with the program's senses and phrases, and the learner's additions."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self.lexicon = _lexicon(analyzer)  # type: ignore[arg-type]  # hashed by identity
        self.added = AddedDictionaries()

    @property
    def ready(self) -> bool:
        return self.lexicon.ready

    def prepare(self, progress: Progress = silent) -> None:
        """Make the indexes. It takes a moment, so a window calls it on another thread."""
        inflector(progress)
        self.lexicon.prepare(progress)

    def search(self, query: str, vocabulary: Vocabulary) -> list[Entry]:
        """Words and phrases, the likeliest first, each with the learner's meaning if it has one."""
        if not query.strip():
            return []
        words = distinct_entries(self.lexicon.search(query, _WORDS))
        saved = [e._replace(sentence="", source="") for e in vocabulary.phrases.entries]
        found = find_phrases(query) or find_phrases(from_buckwalter(query))
        phrases = matching(saved, query) + list(map(phrase_entry, found[:_PHRASES]))
        several = is_arabic_word(query) and sum(len(word) > 1 for word in query.split()) > 1
        first = 0 if several else _WORDS_BEFORE_PHRASES
        entries = [*words[:first], *phrases, *words[first:]]
        if not words or not is_arabic_word(query) or several:
            entries += map(_entry_for, self.added.articles(query))
        return list({entry.key: vocabulary.with_own_meaning(entry) for entry in entries}.values())


def _entry_for(article: Article) -> Entry:
    """A headword that only an added dictionary has."""
    entry = entry_of(Headword("", article.headword, "", "", ""))
    return entry._replace(lemma=article.headword, gloss="; ".join(article.text.splitlines()[:4]))
