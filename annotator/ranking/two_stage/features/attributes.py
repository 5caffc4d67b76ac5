"""The network's outputs: the attributes of a candidate that its context scores."""

from annotator.ranking.two_stage.encoding.tag_facts import EndingView, TagView

FUNCTION_WORD = "function word"
"""The attribute that is joined with the lemma, for a word of a closed class."""

TAG_ATTRIBUTES: dict[str, TagView] = {
    "class": lambda tag: (tag.upos,),
    "clitics": lambda tag: (tag.clitic_classes, tag.kind),
    "agreement": lambda tag: (tag.kind, tag.gender, tag.number, tag.person),
    "tense and article": lambda tag: (tag.tense, tag.article, tag.kind),
    "pronoun": lambda tag: (tag.has_pronoun, tag.kind),
    FUNCTION_WORD: lambda tag: (tag.upos,),
}

RECURRENT_FOR_VERBS = ("agreement", "tense and article")
RECURRENT_FOR_ENDINGS = ("case and mood", "state")
"""What the recurrent layer votes on. Given a say in the part of speech too, it reads news worse."""

ENDING_ATTRIBUTES: dict[str, EndingView] = {
    "case and mood": lambda tag, end: (end.case, end.mood),
    "state": lambda tag, end: (end.state,),
    "ending": lambda tag, end: (tag.kind, *end),
}
