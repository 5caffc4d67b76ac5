"""English inflection, enough for the verbs and nouns that head a dictionary's glosses."""

import re
from functools import cache

# Base, past, and the participle where it differs from the past.
_STRONG = """
arise arose arisen, awake awoke awoken, bear bore borne, beat beat beaten, become became become,
befall befell befallen, beget begot begotten, begin began begun, behold beheld, bend bent,
beseech besought, beset beset, bet bet, bid bid, bind bound, bite bit bitten, bleed bled,
blow blew blown, break broke broken, breed bred, bring brought,
broadcast broadcast, build built, burst burst, buy bought, cast cast, catch caught,
choose chose chosen, cling clung, come came come, cost cost, creep crept, cut cut, deal dealt,
dig dug, do did done, draw drew drawn, drink drank drunk, drive drove driven, dwell dwelt,
eat ate eaten, fall fell fallen, feed fed, feel felt, fight fought, find found, flee fled,
fling flung, fly flew flown, forbear forbore forborne, forbid forbade forbidden,
forget forgot forgotten, forgive forgave forgiven, forgo forwent forgone,
forsake forsook forsaken, freeze froze frozen, get got, give gave given, go went gone,
grind ground, grow grew grown, hang hung, have had, hear heard, hew hewed hewn, hide hid hidden,
hit hit, hold held, hurt hurt, keep kept, kneel knelt, know knew known, lay laid, lead led,
leave left, lend lent, let let, light lit, lose lost, make made, mean meant, meet met,
mow mowed mown, partake partook partaken, pay paid, put put, quit quit,
read read, rend rent, rid rid, ride rode ridden, ring rang rung, rise rose risen, run ran run,
say said, see saw seen, seek sought, sell sold, send sent, set set, sew sewed sewn,
shake shook shaken, shear sheared shorn, shed shed, shine shone, shoot shot, show showed shown,
shrink shrank shrunk, shut shut, sing sang sung, sink sank sunk, sit sat, slay slew slain,
sleep slept, slide slid, sling slung, slink slunk, slit slit, smite smote smitten,
sow sowed sown, speak spoke spoken, speed sped, spend spent, spin spun, spit spat, split split,
spread spread, spring sprang sprung, stand stood, steal stole stolen, stick stuck, sting stung,
stink stank stunk, strew strewed strewn, stride strode stridden, strike struck, string strung,
strive strove striven, swear swore sworn, sweep swept, swell swelled swollen, swim swam swum,
swing swung, take took taken, teach taught, tear tore torn, tell told, think thought,
throw threw thrown, thrust thrust, tread trod trodden, wake woke woken, wear wore worn,
weave wove woven, wed wed, weep wept, win won, wind wound, wring wrung, write wrote written,
can could, may might, will would, shall should, must must
"""
_PREFIX = re.compile("(?:back|fore|inter|mis|out|over|re|under|un|up|with|breast|proof|ham)-?")
_LOOK_PREFIXED = frozenset(("relay", "rebid"))
_MODALS = frozenset(("can", "could", "may", "might", "must", "shall", "should", "will", "would"))
_ONE_SYLLABLE = re.compile("(?:qu|[^aeiou])*[aeiou][bdgklmnprstvz]")
_STRESSED_LAST = re.compile(
    "(?:ad|com|e|o|per|re|sub|trans)mit|(?:con|de|in|pre|re|trans)fer|(?:con|in|oc|re)cur|deter|inter|abhor"
    "|(?:com|dis|ex|im|pro|re)pel|control|patrol|extol|excel|rebel|annul|regret|abet|acquit|allot"
    "|equip|kidnap|handicap|program|outwit|rebut|abut|embed|entrap|unwrap|befit|outstrip|.*step"
    "|eavesdrop|zigzag|unplug|format|outfit|debar|demur|disinter|underpin|overlap|bedim|befog"
    "|fulfil|distil|instil|enrol|begin|beget|forbid|forget|upset|beset|outbid|.+run"
)
_PLURALS = """
child children, foot feet, tooth teeth, goose geese, mouse mice, louse lice, ox oxen,
person people, half halves, knife knives, leaf leaves, life lives, loaf loaves, shelf shelves,
thief thieves, wife wives, wolf wolves, calf calves, hero heroes, potato potatoes,
tomato tomatoes, echo echoes, criterion criteria, phenomenon phenomena, datum data,
medium media, passer-by passers-by, son-in-law sons-in-law, runner-up runners-up,
grandchild grandchildren, self selves, scarf scarves, cactus cacti, nucleus nuclei, larva larvae,
vertebra vertebrae, fungus fungi, curriculum curricula, index indices, quiz quizzes, gas gases,
lens lenses, mosquito mosquitoes, volcano volcanoes, cargo cargoes, veto vetoes, dish dishes,
wish wishes, witness witnesses, eyewitness eyewitnesses, illness illnesses, business businesses,
weakness weaknesses, table tables, vegetable vegetables, cable cables, variable variables,
bed beds, parable parables, skirmish skirmishes, cheese cheeses,
midwife midwives, stimulus stimuli,
stomach stomachs, monarch monarchs, epoch epochs, patriarch patriarchs
"""
_ENDINGS = (
    ("s", ""), ("es", ""), ("ies", "y"), ("men", "man"),
    ("ed", ""), ("ed", "e"), ("ied", "y"), ("ing", ""), ("ing", "e"),
)  # fmt: skip
_UNCOUNTED = re.compile(
    "advice|aid|aircraft|ammunition|baggage|cattle|clothing|deer|equipment|evidence|fish"
    "|furniture|information|knowledge|luggage|machinery|money|offspring|personnel|police|progress"
    "|research|sheep|staff|traffic|water|wealth|waste|livestock|poultry|homework|jewellery|rubbish"
    "|unrest|morale|doping|understanding|former|software|dead|poor|rich|blind|deaf|young"
    "|elderly|jinn|mankind|pottery|spacecraft|gold|rice"
    "|.*(?:men|ese|ish|ness|[^e]ed|ous|ful|[ai]ble|less)|french|dutch"
)
_NOUN_IN_ING = re.compile(
    "(?:k|r|w|th|str|spr|sw|st|someth|noth|anyth|everyth)ing|(?:morn|even|build|meet|wedd|beginn|paint|draw|feel|ceil|bless|mean|warn|rul|open"
    "|cloth|lightn|offspr|gather|bomb|kill|shoot|hear|record|say|end|sibl|seedl|earr|pudd|train)ing"
)
_MASS_NOUN = re.compile(
    "music|weather|violence|health|luck|sleep|electricity|dust|mud|flesh|cash|poetry|heat|courage"
    "|ignorance|patience|peace|poverty|unemployment|flour|steel|silver|mail|shame|anger|fun|prey"
    "|kin|applause|rubble|wreckage|firewood|petrol|dice|wrath|bliss|infantry|artillery|transport"
    "|legislation|vocabulary|algae|folklore|decor|roma|propaganda|literature|cavalry|cod"
)
_NO_NOUN = re.compile(
    "almost|same|few|most|more|best|latter|not|now|ever|forever|enough|instead|together|abroad"
    "|above|below|around|before|near|within|without|throughout|alongside|when|late|ready|honest"
    "|(?!.*(?:fami|assemb|supp|rep|f|monopo|bel|bul|anoma|jel|li|fol)ly$|r?ally$).+ly"
)
_SUPERLATIVES = {"more": "most", "less": "least", "better": "best", "worse": "worst"}
_NO_COMPARATIVE = re.compile(
    "(?:an)?other|(?:ei|nei|ra|fa|mo|bro)ther|upper|inner|outer|former|latter|under|after|order"
    "|fever|matter|leper|silver|amber|bitter|slender|tender|clever|eager|proper|sober|viper|danger|owner"
    "|stranger|foreigner|prisoner|widower|mariner|officer|answer|anger|power|tower|water|summer"
    "|teacher|master|leader|commander|ruler|caller|finger|partner|manner|letter|character|border"
)
_SMALL_NUMBERS = (
    "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
)  # fmt: skip
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_SCALES = ((10**9, "billion"), (10**6, "million"), (1000, "thousand"), (100, "hundred"))
_ORDINALS = {
    "one": "first", "two": "second", "three": "third", "five": "fifth", "eight": "eighth",
    "nine": "ninth", "twelve": "twelfth",
}  # fmt: skip


@cache
def _table(rows: str) -> dict[str, list[str]]:
    return {row.split()[0]: row.split()[1:] for row in rows.split(",")}


def _past_forms(verb: str) -> list[str]:
    strong = _table(_STRONG)
    if verb in strong:
        return strong[verb]
    prefix = _PREFIX.match(verb)
    if prefix and verb[prefix.end() :] in strong and verb not in _LOOK_PREFIXED:
        return [prefix[0] + form for form in strong[verb[prefix.end() :]]]
    if verb.endswith("ed") and not verb.endswith("eed") and verb not in ("shred", "embed"):
        return [verb]
    return [re.sub("(?<=[^aeiou])y$", "i", _before_vowel(verb)).removesuffix("e") + "ed"]


def _before_vowel(verb: str) -> str:
    if _ONE_SYLLABLE.fullmatch(verb) or _STRESSED_LAST.fullmatch(verb):
        return verb + verb[-1]
    return re.sub("(?<=[^aeiou]i)c$", "ck", verb)


def gerund(verb: str) -> str:
    return re.sub("(?<=.[^eoy])e$", "", re.sub("ie$", "y", _before_vowel(verb))) + "ing"


def is_gerund(phrase: str) -> bool:
    """Whether it is a verb in -ing, alone or with a particle, that is no common noun too."""
    found = re.fullmatch("([a-z]+ing)(?: (?:up|out|off|down|over|back|away|for))?", phrase)
    return found is not None and not _NOUN_IN_ING.fullmatch(found[1])


def past(verb: str) -> str:
    return _past_forms(verb)[0]


def participle(verb: str) -> str:
    return _past_forms(verb)[-1]


def third_person(verb: str) -> str:
    if verb in _MODALS:
        return verb
    if verb.endswith(("do", "go", "echo", "veto")):
        return verb + "es"
    return "has" if verb == "have" else _with_s(verb)


def plural(noun: str) -> str:
    """A noun's plural; the noun itself if it has none or is one already."""
    plurals = _table(_PLURALS)
    if noun in plurals:
        return plurals[noun][0]
    unchanged = any(kind.fullmatch(noun.lower()) for kind in (_UNCOUNTED, _MASS_NOUN, _NO_NOUN))
    if unchanged or [noun] in plurals.values():
        return noun
    if noun.endswith("sis"):
        return noun[:-2] + "es"
    if noun.endswith("s") and not noun.endswith(("ss", "us")):
        return noun
    if noun.endswith("man") and not noun.endswith(("human", "German", "Roman", "oman", "isman")):
        return noun[:-2] + "en"
    return noun[:-2] + "en" if noun.endswith("woman") else _with_s(noun)


def bases(word: str) -> list[str]:
    """The words that this one may be an inflection of."""
    rows = [*_table(_STRONG).items(), *_table(_PLURALS).items()]
    found = [base for base, forms in rows if word in forms]
    found += [word.removesuffix(end) + to for end, to in _ENDINGS if word.endswith(end)]
    found.append(re.sub(r"(.)\1(?:ed|ing)$", r"\1", word))
    return [base for base in found if len(base) > 1 and base != word]


def _with_s(word: str) -> str:
    if re.search("(?:[sxz]|[cs]h)$", word):
        return word + "es"
    return re.sub("(?<=[^aeiou])y$", "ie", word) + "s"


def superlative(phrase: str) -> str:
    """The superlative of a phrase that starts with a comparative; any other phrase unchanged."""
    word, space, rest = phrase.partition(" ")
    if word in _SUPERLATIVES:
        return _SUPERLATIVES[word] + space + rest
    regular = word.islower() and word.endswith("er") and not _NO_COMPARATIVE.fullmatch(word)
    return word[:-1] + "st" + space + rest if regular else phrase


def cardinal(number: int) -> str:
    """A positive number in words."""
    for size, name in _SCALES:
        if number >= size:
            count, rest = divmod(number, size)
            link = " and " if rest < 100 else " "
            return f"{cardinal(count)} {name}" + (link + cardinal(rest) if rest else "")
    if number < 20:
        return _SMALL_NUMBERS[number - 1]
    tens, unit = divmod(number, 10)
    return _TENS[tens - 2] + (f"-{cardinal(unit)}" if unit else "")


def ordinal(number: int) -> str:
    def last(found: re.Match[str]) -> str:
        return _ORDINALS.get(found[0]) or re.sub("y$", "ie", found[0]) + "th"

    return re.sub("[a-z]+$", last, cardinal(number))
