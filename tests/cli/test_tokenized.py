import json
from pathlib import Path

import pytest

from annotator.corpus.readers import text_document


def first_choices(command, text, *flags):
    Path("a.txt").write_text(text, encoding="utf-8")
    outcome = command("analyze", "a.txt", *flags)
    words = [word for line in outcome.out.splitlines() for word in json.loads(line)["words"]]
    return [(word["form"], word["candidates"][0]["segments"]) for word in words]


@pytest.mark.parametrize(
    ("tokens", "written"),
    [
        ("و+ ب+ سيارة +ها", "وبسيارتها"),
        ("على +ه إلى +ي في +ي من +نا عن +ما", "عليه إلي في منا عما"),
        ("رمى +ه كتبوا +ه كتبتم +ها جاء +ه", "رماه كتبوه كتبتموها جاءه"),
        ("ل+ ال+ طالب ل+ اللغة ل+ +ه ل +ها", "للطالب للغة له لها"),
        ("ذهب مع زملاء +ه", "ذهب مع زملائه"),
        ("إن زملاء +ه هنا", "إن زملاءه هنا"),
        ("و+ال+ولد كتاب+هم و+_قال", "والولد كتابهم وقال"),
        ("أ+ب س + ص سعد+علي ب+ 5 C++ +20", "أ+ب س + ص سعد+علي ب+ 5 C++ +20"),
    ],
)
def test_marked_clitics_are_parts_of_their_word(tokens, written):
    assert text_document("a", tokens).text == written


def test_analyze_reads_them_as_words(command):
    words = first_choices(command, "ف+ فتح باب +ه")
    assert [(form, [s["upos"] for s in segments]) for form, segments in words] == [
        ("ففتح", ["CCONJ", "VERB"]),
        ("بابه", ["NOUN", "PRON"]),
    ]


def test_given_tokens_get_their_own_segments(command):
    text = "و+ سلم ال+ ولد على +ه ب+ حرارة و+ 5 ."
    words = first_choices(command, text, "--tokenized")
    assert [form for form, _ in words] == text.split()
    tags = [segment["upos"] for _, (segment,) in words]
    assert " ".join(tags) == "CCONJ VERB DET NOUN ADP PRON ADP NOUN CCONJ NUM PUNCT"
    assert words[3][1][0]["feats"]["Case"] == "Nom"
