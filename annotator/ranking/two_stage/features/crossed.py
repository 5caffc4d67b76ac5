"""A reading's lemma and tag, each joined with what its neighbours are."""

import numpy as np

from annotator.ranking.two_stage.features import morph_tags as o
from annotator.ranking.two_stage.features import word_table as w
from annotator.ranking.two_stage.features.context import Context
from annotator.ranking.two_stage.features.words import Words
from annotator.support.arrays import mix


def crossed_features(
    words: Words, context: Context, token: np.ndarray, reading: np.ndarray
) -> dict[str, np.ndarray]:
    """For some readings, each at its token."""
    lexeme = mix(words.label.stem[reading], words.morph_tag[o.UPOS].take(reading))
    fine = words.morph_tag[o.FINE].take(reading)
    found = {
        "sparse/spelling/habit": mix(
            words.reading[w.SPELLING].take(reading), context.carelessness()[token]
        )
    }
    for kind, side in (("previous", -1), ("next", 1)):
        lemma, marker, coarse = (
            context.at(v, side)[token] for v in (context.lemma, context.marker, context.coarse)
        )
        found[f"sparse/{kind}/lemmas"] = mix(lexeme, lemma)
        found[f"sparse/{kind}/lemma and tag"] = mix(lexeme, coarse)
        found[f"sparse/{kind}/tags"] = mix(fine, marker)
    found["sparse/context/two before"] = mix(lexeme, context.at(context.lemma, -2)[token])
    found["sparse/context/two after"] = mix(lexeme, context.at(context.marker, 2)[token])
    person = words.morph_tag[o.ROLE].take(reading) & (o.SPEAKER | o.HEARER)
    found["sparse/context/persons"] = mix(
        person, words.morph_tag[o.UPOS].take(reading), context.persons[token]
    )
    agreement, word_class = (words.morph_tag[c].take(reading) for c in (o.AGREEMENT, o.CLASS))
    found["sparse/context/subject"] = mix(agreement, word_class, context.subjects[token])
    found["sparse/context/arguments"] = mix(word_class, context.arguments[token])
    found["sparse/context/verb"] = mix(lexeme, context.verb[token])
    return found
