"""An analyzer's lexicon as a dictionary: looked up by word, by meaning and by root."""

import re
import threading
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from annotator.morphology.analyzer import Analyzer, Headword
from annotator.morphology.vowels import clashes
from annotator.support.progress import Progress, silent
from annotator.text import english
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import bare, is_arabic_word, lookup_key
from annotator.text.normalize import clean, search_key, spellings

# How well an entry answers a query; lower is better.
_SENSE, _WORD, _RESPELLED, _ROOT, _IN_SENSE, _BEGUN = range(6)

_BUCKWALTER = re.compile(r"[A-Za-z'|><&}{*$~`]+")
_RADICALS = re.compile(r"(?:\S[\s\-–.]+){2,3}\S")
_REMARK = re.compile(r"\(.*?\)")
_FILLER = re.compile("^(?:to|be|the|an?) +")

Hit = tuple[int, int, Headword]
"""The kind of match, a penalty among matches of that kind, and the entry."""


@dataclass(slots=True)
class _Index:
    by_spelling: dict[str, list[Headword]]
    glossed: list[tuple[str, Headword]]
    by_id: dict[str, list[Headword]]
    by_root: dict[str, list[Headword]]


class Dictionary:
    """Any thread may use it. The first use indexes the lexicon, unless `prepare` already has.

    Among equally good matches, those with a higher `commonness` come first; it is 0 for a
    rare word. `meanings` gives the English that an entry is found by.
    """

    def __init__(
        self,
        analyzer: Analyzer,
        commonness: Callable[[Headword], float] = lambda entry: 0,
        meanings: Callable[[Headword], str] = lambda entry: entry.gloss,
    ) -> None:
        self._analyzer = analyzer
        self._commonness = commonness
        self._meanings = meanings
        self._lock = threading.Lock()
        self._index: _Index | None = None

    @property
    def ready(self) -> bool:
        return self._index is not None

    def prepare(self, progress: Progress = silent) -> None:
        """Index the lexicon. It takes a moment, so a window calls it on another thread."""
        self._indexed(progress)

    def search(self, query: str, limit: int = 50) -> list[Headword]:
        """Entries for a word in Arabic, Buckwalter or English, or for a spelled-out root."""
        query = query.strip()
        if _RADICALS.fullmatch(query):
            radicals = from_buckwalter(re.sub(r"[\s\-–.]", "", query))
            if family := self.family(radicals):
                return family[:limit]
        if is_arabic_word(query):
            hits = [hit for word in query.split() for hit in self._in_arabic(word)]
        else:
            hits = list(self._in_english(query.lower()))
            if _BUCKWALTER.fullmatch(query):
                # A Latin word that is English is only by chance Buckwalter as well.
                shift = _IN_SENSE if any(kind <= _IN_SENSE for kind, _, _ in hits) else 0
                found = self._in_arabic(from_buckwalter(query))
                hits += [(kind + shift, penalty, entry) for kind, penalty, entry in found]
        return self._best_first(hits)[:limit]

    def headword(self, word: str) -> Headword | None:
        """The likeliest entry of which an Arabic word is the lemma or a form."""
        return next(iter(self._best_first(list(self._forms_of(word)))), None)

    def _best_first(self, hits: list[Hit]) -> list[Headword]:
        def order(hit: Hit) -> tuple[object, ...]:
            kind, penalty, entry = hit
            return kind, not self._commonness(entry), penalty, *self._order(entry)

        return list(dict.fromkeys(entry for _, _, entry in sorted(hits, key=order)))

    def family(self, root: str) -> list[Headword]:
        """The words of a root, commonest first and names last."""
        return sorted(self._indexed().by_root.get(_root_key(root), ()), key=self._order)

    def entries(self, lemma_id: str) -> list[Headword]:
        return self._indexed().by_id.get(lemma_id, [])

    def _order(self, entry: Headword) -> tuple[bool, float, int]:
        return entry.upos == "PROPN", -self._commonness(entry), len(bare(entry.lemma))

    def _indexed(self, progress: Progress = silent) -> _Index:
        with self._lock:
            if self._index is None:
                index = _Index(defaultdict(list), [], defaultdict(list), defaultdict(list))
                fullest: dict[tuple[str, str], Headword] = {}
                for entry in _reporting(self._analyzer.headwords(), progress):
                    kept = fullest.setdefault(key := (entry.lemma_id, entry.upos), entry)
                    if len(entry.gloss) > len(kept.gloss):
                        fullest[key] = entry
                for entry in _reporting(fullest.values(), progress):
                    index.by_spelling[lookup_key(entry.lemma)].append(entry)
                    index.glossed.append((self._meanings(entry).lower(), entry))
                    index.by_id[entry.lemma_id].append(entry)
                    if entry.root:
                        index.by_root[_root_key(entry.root)].append(entry)
                self._index = index
            return self._index

    def _in_arabic(self, word: str) -> Iterator[Hit]:
        if not (key := search_key(word)):
            return
        yield from self._forms_of(word)
        yield from ((_ROOT, 0, entry) for entry in self.family(key))
        for spelled, entries in self._indexed().by_spelling.items():
            if len(key) > 1 and spelled.startswith(key):
                yield from ((_BEGUN, 0, entry) for entry in entries)

    def _forms_of(self, word: str) -> Iterator[Hit]:
        word = clean(word)
        for entry in self._indexed().by_spelling.get(search_key(word), ()):
            kind = _RESPELLED if clashes(word, entry.lemma)[0] else _WORD
            yield kind, int(bare(entry.lemma) != bare(word)), entry
        for spelling in spellings(word):
            for reading in self._analyzer.readings(bare(spelling)):
                analysis = reading.analysis(0)
                exact = bare(analysis.vocalized) == bare(spelling)
                exact = exact and not clashes(spelling, analysis.vocalized)[0]
                for entry in self.entries(analysis.lemma_id):
                    yield _WORD if exact else _RESPELLED, 1, entry

    def _in_english(self, query: str) -> Iterator[Hit]:
        query = _FILLER.sub("", " ".join(query.split()))
        if not query:
            return
        for rank, wanted in enumerate([query, *english.bases(query)]):
            begun = re.compile(rf"(?<!\w){re.escape(wanted)}(\w*)")
            for gloss, entry in self._indexed().glossed:
                if wanted not in gloss or not (tails := begun.findall(gloss)):
                    continue
                senses = [_FILLER.sub("", s.strip()) for s in _REMARK.sub("", gloss).split(";")]
                if wanted in senses:
                    yield _SENSE, 2 * bool(rank) + (senses[0] != wanted), entry
                elif "" in tails and (len(wanted) > 2 or not rank):
                    yield _IN_SENSE, rank, entry
                elif not rank and len(wanted) > 2:
                    yield _BEGUN, 0, entry


def _reporting(entries: Iterable[Headword], progress: Progress) -> Iterator[Headword]:
    for number, entry in enumerate(entries):
        if not number % 200:
            progress(0, "Opening the dictionary")
        yield entry


def _root_key(root: str) -> str:
    """Lexicons write a hamza radical as ء, أ or ا, and a doubled radical once or twice."""
    key = lookup_key(root).replace("ا", "ء")
    return key + key[-1] if len(key) == 2 else key
