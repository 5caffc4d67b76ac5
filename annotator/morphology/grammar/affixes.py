"""The tables' prefixes and suffixes, taken apart into clitics and inflection."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from annotator.morphology.clitic_table import TABLE, Host
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.clitics import Proclitic, person_code
from annotator.morphology.lexicon.tables import Entry
from annotator.support.errors import AnnotatorError
from annotator.text.buckwalter import from_buckwalter

_VERB_HOSTS = {"PV": Host.PERFECT, "IV": Host.IMPERFECT, "CV": Host.IMPERATIVE}
_PRONOUN_SOUND = re.compile(r"(h[uiA]|k[aiu]|niy|nA)(mA|mo?|n~a)?$")
_PRONOUN_TAG = re.compile("POSS_PRON|_DO:")


class Prefix(NamedTuple):
    """`subject` is an imperfect's person, gender and number, and `vocalized` its prefix."""

    letters: str
    category: str
    proclitics: tuple[Proclitic, ...]
    article: bool
    subject: str
    vocalized: str
    source: str = ""  # what its readings count as, if not their stem's source
    host: str = ""  # the only `Host` that it takes, where its category allows several

    def takes(self, category: str) -> bool:
        """Whether an added run of proclitics is meant for a category of stem."""
        if self.host == Host.ARTICLE:  # the tables' own prefixes spell لل before a stem in ل
            return not (category.endswith("_L") and self.proclitics[-1].elides_article)
        return self.host in ("", _VERB_HOSTS.get(category[:2], Host.NOMINAL))


class Suffix(NamedTuple):
    """`tag` and `vocalized` are those of the inflectional suffix alone."""

    letters: str
    category: str
    tag: str
    vocalized: str
    pronoun: str
    source: str = ""
    prefixes_like: str = ""  # the category whose prefixes it goes with, if not its own


def _prefix(entry: Entry) -> Prefix:
    rest, proclitics, subject = entry.vocalized, [], ""
    article = "DET" in entry.tags
    for tag in entry.tags:
        if tag.startswith("IV"):
            subject = person_code(tag)
        elif tag != "DET":
            clitic = clitics.opening_proclitic(rest, tag)
            if clitic is None:
                raise AnnotatorError(
                    f"The prefix {entry.vocalized} has a proclitic, {rest}/{tag}, "
                    f"that {TABLE.name} lacks."
                )
            proclitics.append(clitic)
            rest = rest.removeprefix(clitic.vocalized)
    letters = from_buckwalter(entry.letters)
    if subject and rest[:1] in ">|":
        letters = letters[:-1] + from_buckwalter(rest[0])
    return Prefix(
        letters, entry.category, tuple(proclitics), article, subject, rest * bool(subject)
    )


def _behind(run: clitics.Run, source: str, host: Host, prefix: Prefix) -> Prefix:
    own = prefix.letters[1:] if prefix.article and run[-1].elides_article else prefix.letters
    letters = clitics.letters_of_run(run) + own
    return prefix._replace(letters=letters, proclitics=run, source=source, host=host)


def _combined(listed: Sequence[Prefix]) -> Iterator[Prefix]:
    """The table of clitics' combinations, before each prefix that has no proclitic of its own."""
    plain = [prefix for prefix in listed if not prefix.proclitics]
    empty = [prefix for prefix in plain if not prefix.letters]
    hosts = {
        Host.IMPERFECT: [prefix for prefix in plain if prefix.subject],
        Host.ARTICLE: [prefix for prefix in plain if prefix.article],
        **dict.fromkeys((Host.NOMINAL, Host.PERFECT, Host.IMPERATIVE), empty),
    }
    for host, prefixes in hosts.items():
        for run, source in clitics.runs_before(host).items():
            yield from (_behind(run, source, host, prefix) for prefix in prefixes if run)


def read_prefixes(entries: Iterable[Entry]) -> list[Prefix]:
    """The tables' prefixes, then the combinations of proclitics that are added to them."""
    listed = list(dict.fromkeys(map(_prefix, entries)))
    return [*listed, *_combined(listed)]


def _suffix(entry: Entry) -> Suffix:
    """Case and mood vowels, which later tables list, are dropped: `endings` supplies them."""
    tags, vocalized, pronoun = list(entry.tags), entry.vocalized, ""
    if tags and _PRONOUN_TAG.search(tags[-1]):
        pronoun = person_code(tags.pop())
        vocalized = _PRONOUN_SOUND.sub("", vocalized)
    if entry.letters == "A" and tags and re.search("INDEF_ACC|ACC_INDEF", tags[0]):
        tags = ["ACC_INDEF"]
    tags = [tag for tag in tags if not tag.startswith(("CASE_", "IVSUFF_MOOD"))]
    tag = tags[0] if tags else ""
    return Suffix(
        from_buckwalter(entry.letters), entry.category, tag, vocalized * bool(tag), pronoun
    )


def read_suffixes(entries: Iterable[Entry]) -> list[Suffix]:
    suffixes = (_suffix(entry) for entry in entries if not entry.category.startswith("FW"))
    return list(
        dict.fromkeys(s for s in suffixes if not s.pronoun or s.pronoun in clitics.PRONOUNS)
    )
