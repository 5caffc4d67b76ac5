"""Forms that are found through a longer or shorter word: two objects, and dropped letters."""

import re
from collections.abc import Callable, Iterator, Sequence

from annotator.morphology.analysis import Analysis, main_index
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.script import arabic, latin, letters_of
from annotator.morphology.reading import Reading, Source
from annotator.text.letters import DAMMA, FATHA, KASRA, SHADDA, SUKUN, bare

Readings = Callable[[str], Sequence[Reading]]

_THIRD_PERSONS = {
    letters_of(pronoun.vocalized): code
    for code, pronoun in clitics.PRONOUNS.items()
    if code.startswith("3")
}
# The plural "you" is lengthened before another pronoun: أَعْطَيْنَاكُمُوهُ.
_TWO_OBJECTS = re.compile(f"(...*?(?:ني|نا|كما|كن|ك|كم(?=و)))(و?)({'|'.join(_THIRD_PERSONS)})")
_OFTEN_SHORTENED = re.compile("(?:[وف]?يا)?رب|[وف]?يا(?:قوم|عباد|أبت)|[وف](?!ال)[اأ].{2,4}ون")
_VERB_IN_NUN = re.compile("(?![وف]?ال).+[وا]ن")
_ANY_HIDDEN = re.compile(
    "|".join(kind.pattern for kind in (_OFTEN_SHORTENED, _VERB_IN_NUN, _TWO_OBJECTS))
)
_SUBJECT_PREFIX = re.compile("(?:^|(?<=^[أوفلس])|(?<=^[أوف][وفلس]))[يتن]")
_TWO_NUNS = re.compile(f"ن[{FATHA}{DAMMA}{SUKUN}]ن([{FATHA}{KASRA}])(?=[يا]$)")
_MY = re.compile(f"{KASRA}ي$")
_MERGERS = (
    (re.compile(f"(ت{FATHA})ت{FATHA}"), r"\1"),
    (re.compile(f"(?<=[يتن]{FATHA})ت{FATHA}([ثدذزسشصضطظ]{FATHA})"), rf"\1{SHADDA}"),
)


def _changed(reading: Reading, change: Callable[[Analysis], Analysis]) -> Reading:
    made = Reading([change(analysis) for analysis in reading.analyses])
    made.stem, made.pattern, made.clues = reading.stem, reading.pattern, reading.clues
    made.source = Source.RARE
    return made


def _with_second_object(reading: Reading, code: str, lengthened: bool) -> Reading:
    def change(analysis: Analysis) -> Analysis:
        host = analysis.vocalized
        host = host.removesuffix(SUKUN) + DAMMA + "و" if lengthened else host
        _, sound = clitics.attach_pronoun(latin(host), code)
        return analysis._replace(
            segments=(*analysis.segments, clitics.pronoun_segment(code, sound, "Acc", False)),
            vocalized=host + arabic(sound),
            tag=f"{analysis.tag}+PRON_{code}",
        )

    return _changed(reading, change)


def two_objects(letters: str, readings_of: Readings) -> Iterator[Reading]:
    """A verb with an object in the first or second person, then one in the third."""
    if found := _TWO_OBJECTS.fullmatch(letters):
        host, waw, second = found.groups()
        for reading in readings_of(host):
            tag = reading.morph_tag
            takes = tag.upos == "VERB" and tag.pronoun[:1] in ("1", "2") and not reading.spelling
            if takes and bool(waw) == (tag.pronoun == "2MP"):
                yield _with_second_object(reading, _THIRD_PERSONS[second], bool(waw))


def _shortened(analysis: Analysis) -> Analysis:
    return analysis._replace(vocalized=analysis.vocalized.removesuffix("ي"))


def shortened_pronouns(letters: str, readings_of: Readings) -> Iterator[Reading]:
    """A noun or verb whose first-person pronoun is only its kasra: رَبِّ، فَاتَّقُونِ."""
    for reading in readings_of(letters + "ي"):
        tag = reading.morph_tag
        mine = tag.pronoun == "1MS" and tag.upos in ("NOUN", "VERB") and not reading.spelling
        if mine and reading.vocalized(0).endswith("ي"):
            yield _changed(reading, _shortened)


def _respelled(pattern: re.Pattern[str], replacement: str) -> Callable[[Analysis], Analysis]:
    def change(analysis: Analysis) -> Analysis:
        segments, place = list(analysis.segments), main_index(analysis.segments)
        sound = pattern.sub(replacement, analysis.main.vocalized, 1)
        segments[place] = analysis.main._replace(form=bare(sound), vocalized=sound)
        whole = pattern.sub(replacement, analysis.vocalized, 1)
        return analysis._replace(segments=tuple(segments), vocalized=whole)

    return change


def merged_ta(letters: str, readings_of: Readings) -> Iterator[Reading]:
    """An imperfect of form V or VI whose ت is dropped (تَذَكَّرُونَ) or assimilated (يَذَّكَّرُونَ)."""
    for subject in _SUBJECT_PREFIX.finditer(letters):
        for reading in readings_of(f"{letters[: subject.end()]}ت{letters[subject.end() :]}"):
            if reading.stem.startswith("ta") and "Aspect=Imp" in reading.morph_tag.inflection:
                for pattern, replacement in _MERGERS:
                    if pattern.search(reading.vocalized(0)) and not reading.spelling:
                        yield _changed(reading, _respelled(pattern, replacement))


def merged_nun(letters: str, readings_of: Readings) -> Iterator[Reading]:
    """A verb whose last ن is doubled for that of "me" or "us": تَأْمُرُونِّي، تَأْمَنَّا."""
    if letters.endswith(("ني", "نا")):
        for reading in readings_of(f"{letters[:-2]}ن{letters[-2:]}"):
            tag = reading.morph_tag
            apart = all(_TWO_NUNS.search(one.vocalized) for one in reading.analyses)
            if tag.upos == "VERB" and tag.pronoun[:1] == "1" and apart and not reading.spelling:
                yield _changed(reading, _whole_respelled(_TWO_NUNS, rf"ن\1{SHADDA}"))


def lamented(letters: str, readings_of: Readings) -> Iterator[Reading]:
    """A noun whose "my" is a long a, as after يا in a lament: يَا حَسْرَتَى."""
    for reading in readings_of(letters[:-1] + "ي") if letters.endswith("ى") else ():
        tag = reading.morph_tag
        if tag.upos == "NOUN" and tag.pronoun == "1MS" and not reading.spelling:
            yield _changed(reading, _whole_respelled(_MY, f"{FATHA}ى"))


def _whole_respelled(pattern: re.Pattern[str], replacement: str) -> Callable[[Analysis], Analysis]:
    return lambda found: found._replace(vocalized=pattern.sub(replacement, found.vocalized))


def may_hide_pronoun(letters: str, exact: bool) -> bool:
    """Whether a word with no vowels is worth trying, given whether it has an exact reading."""
    return (_OFTEN_SHORTENED if exact else _ANY_HIDDEN).fullmatch(letters) is not None
