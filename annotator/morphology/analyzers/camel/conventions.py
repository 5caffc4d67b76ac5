"""A database's readings in the conventions that the rankers were trained on.

The database says which words there are, with their glosses, roots, ids and tags. Where the
built-in lexicon has the same word, that says what databases leave open or file in ways of their
own: noun or adjective, the number of a broken plural, an unstated case or mood.
"""

from collections.abc import Iterator, Sequence

from annotator.morphology.analysis import Analysis, format_features, main_index
from annotator.morphology.matching import lemma_key, name_key, word_class
from annotator.morphology.reading import Reading, Source, morph_tag
from annotator.morphology.selection import ReadingList, offered
from annotator.morphology.vowels import clashes
from annotator.text.letters import DAMMA, FATHA, MARKS, SUKUN, bare

NO_ADJECTIVE = "no adjective"
"""The clue on a noun that the database marks as a person, or gives no feminine."""

_OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "VERB")
_MOOD_VOWELS = {"Ind": DAMMA, "Sub": FATHA, "Jus": SUKUN}


def _frame(reading: Reading) -> tuple[object, ...]:
    """What two lexicons must agree on, besides the lemma, to mean the same reading."""
    tag = reading.morph_tag
    verb = word_class(tag.upos) == "verb"
    features = reading.analysis(0).main.features
    inflection = [features.get(name) for name in ("Aspect", "Person", "Number", "Gender") if verb]
    if features.get("Person") == "1" or features.get("Number") == "Dual":
        inflection = inflection[:-1]  # no gender shows
    clitics = [name.partition("/")[0] for name in tag.proclitics]
    return *clitics, tag.pronoun, verb, *inflection, verb and features.get("Voice") == "Pass"


def _twins(reading: Reading, alike: list[Reading]) -> list[Reading]:
    """Those with its lemma; failing that, those that sound as it does."""
    if reading.clues == NO_ADJECTIVE and reading.morph_tag.upos == "NOUN":
        alike = [twin for twin in alike if twin.morph_tag.upos != "ADJ"]
    if reading.morph_tag.upos != "PROPN":
        alike = [twin for twin in alike if twin.morph_tag.upos != "PROPN"]
    key = name_key if reading.morph_tag.upos == "PROPN" else lemma_key
    said = reading.vocalized(0)
    sounding = [twin for twin in alike if not clashes(said, twin.vocalized(0))[0]]
    same = [twin for twin in alike if key(twin.lemma) == key(reading.lemma)]
    return [twin for twin in same if twin in sounding] or same or sounding


def _as_twin(reading: Reading, twin: Reading) -> Reading:
    """The twin, with the database's own vowels and endings as far as it states them."""
    own = reading.analysis(0)
    stated = {a.ending: a.vocalized for a in reading.analyses if a.ending[0] or a.ending[2]}
    analyses = []
    for analysis in [a for a in twin.analyses if a.ending in stated] or twin.analyses:
        segments = list(analysis.segments)
        main = main_index(segments)
        gloss = own.main.gloss or segments[main].gloss
        segments[main] = segments[main]._replace(form=own.main.form, gloss=gloss)
        vocalized = stated.get(analysis.ending, analysis.vocalized)
        analyses.append(own._replace(segments=tuple(segments), vocalized=vocalized))
    made, tag = Reading(analyses), twin.morph_tag
    endings = tuple(analysis.ending for analysis in analyses)
    made.morph_tag = morph_tag(
        tag.proclitics, tag.article, tag.upos, tag.inflection, tag.suffix, tag.pronoun, endings
    )
    made.stem, made.pattern, made.clues = twin.stem, twin.pattern, twin.clues
    made.source, made.spelling = twin.source, twin.spelling
    return made


def _moods(analysis: Analysis) -> Iterator[Analysis]:
    """An imperfect's moods, as far as its letters allow them."""
    segments, place = list(analysis.segments), main_index(analysis.segments)
    main, features = segments[place], analysis.main.features
    last = bare(main.form)[-1]
    moods = dict.fromkeys(_MOOD_VOWELS, "")
    suffixed = features.get("Person") != "1" and (
        features.get("Number") != "Sing"
        or (features.get("Person"), features.get("Gender")) == ("2", "Fem")
    )
    if suffixed and (features.get("Gender"), features.get("Number")) != ("Fem", "Plur"):
        moods = {"Ind": ""} if last == "ن" else {"Sub": "", "Jus": ""}
    elif not suffixed and last in "اوىي":
        moods = {"Ind": "", "Sub": FATHA * (last in "وي")}
    elif not suffixed and main.vocalized[-1] not in (DAMMA, FATHA, SUKUN):
        moods = _MOOD_VOWELS
    pronouns = sum(len(bare(segment.form)) for segment in segments[place + 1 :])
    letters = [at for at, c in enumerate(analysis.vocalized) if c not in MARKS]
    end = letters[-pronouns] if 0 < pronouns < len(letters) else len(analysis.vocalized)
    for mood, vowel in moods.items():
        feats = format_features({**features, "Mood": mood})
        segments[place] = main._replace(feats=feats, vocalized=main.vocalized + vowel)
        vocalized = analysis.vocalized[:end] + vowel + analysis.vocalized[end:]
        yield analysis._replace(segments=tuple(segments), vocalized=vocalized)


def _with_moods(reading: Reading) -> Reading:
    first = reading.analysis(0)
    if first.main.features.get("Aspect") != "Imp" or first.ending[2]:
        return reading
    made = Reading(list(_moods(first)))
    made.spelling, made.pattern = reading.spelling, reading.pattern
    return made


def in_treebank_conventions(own: Sequence[Reading], built_in: Sequence[Reading]) -> list[Reading]:
    """The closed classes stay the built-in ones, in place of the database's."""
    found = [reading for reading in built_in if reading.source == Source.FUNCTION]
    closed = {name_key(reading.lemma) for reading in found if not reading.spelling}
    by_frame: dict[tuple[object, ...], list[Reading]] = {}
    for reading in built_in:
        if reading.source != Source.FUNCTION:
            by_frame.setdefault(_frame(reading), []).append(reading)
    for reading in own:
        upos = reading.morph_tag.upos
        if twins := _twins(reading, by_frame.get(_frame(reading), [])):
            found += [_as_twin(reading, twin) for twin in twins]
        elif upos == "VERB" or not (
            name_key(reading.lemma) in closed or (closed and upos not in _OPEN_CLASSES)
        ):
            found.append(_with_moods(reading))
    return offered(ReadingList(found))
