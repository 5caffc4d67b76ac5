"""Corrections of a treebank that a project of format 0001 imported, with no tagset."""

from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from annotator.corpus.document import TextSentence, Token
from annotator.morphology.analysis import Origin
from tests.corpus.treebanks import (
    JOINED,
    RANGES,
    analysis,
    assert_valid,
    exported,
    imported,
    released,
    table,
)


def corrected(folder, source, place, new):
    (document,) = released(folder, source)
    token = document.sentences[0].tokens[place]
    token.analysis, token.decided = new, True
    text = exported(folder, [document])
    assert_valid(folder / "out", level=2)
    return text


def has(text, lines):
    return table(lines).strip() in text


def test_a_correction_changes_only_that_words_line(tmp_path):
    new = analysis("الولد وَلَد NOUN Case=Acc الوَلَدَ boy", vocalized="الوَلَدَ")
    expected = RANGES.replace("Case=Nom", "Case=Acc").replace("الوَلَدُ", "الوَلَدَ")
    assert corrected(tmp_path, RANGES, 1, new) == expected.replace(",young_man", "")


def test_choosing_what_the_treebank_says_changes_nothing(tmp_path):
    new = analysis("و وَ CCONJ", "كتب كَتَبَ VERB", vocalized="وَكَتَبَ")
    assert corrected(tmp_path, RANGES, 0, new) == RANGES


def test_an_analysis_typed_by_hand_is_taken_whole(tmp_path):
    new = analysis("و وَ CCONJ", "كتب كَتَب VERB", origin=Origin.USER)
    assert corrected(tmp_path, RANGES, 0, new) == RANGES.replace("Tense=Past", "_")


def test_a_correction_keeps_the_files_line_ends(tmp_path):
    (document,) = released(tmp_path, source := JOINED.replace("\n", "\r\n"))
    document.sentences[0].tokens[0].analysis = analysis("وصل وَصل NOUN")
    assert exported(tmp_path, [document]) == source.replace("وَصَل\tVERB", "وَصل\tNOUN")


def test_a_new_segment_renumbers_ids_heads_and_enhanced_heads(tmp_path):
    text = corrected(tmp_path, RANGES, 2, analysis("درس دَرس NOUN Case=Acc", "ه هُوَ PRON"))
    assert has(
        text,
        """
4-5 درسه _   _     _  _        _ _    _         _
4   درس  دَرس NOUN  N  Case=Acc 2 obj  2:obj     Mine=x
5   ه    هُوَ  PRON  _  _        4 nmod 4:nmod    _
6-7 وهند _   _     _  _        _ _    _         _
6   و    وَ   CCONJ C  _        7 cc   7.1:cc    _
7   هند  _   X     Z  _        2 conj 7.1:nsubj _
7.1 كتبت كَتَب VERB  VP _        _ _    2:conj    CopyOf=2
8-10 بيدها _ _ _ _ _ _ _ SpaceAfter=No""",
    )
    assert text.endswith(RANGES[RANGES.index("# sent_id = a2") :])


def test_merged_segments_hand_their_dependents_on(tmp_path):
    text = corrected(tmp_path, RANGES, 0, analysis("وكتب وَكتَب PROPN"))
    assert has(text, "1 وكتب وَكتَب PROPN VP _ 0 root 0:root Z=1|A=2|Own=1")
    assert has(text, "5.1 كتبت كَتَب VERB VP _ _ _ 1:conj CopyOf=1")


def test_a_treebank_without_ranges_keeps_its_style(tmp_path):
    text = corrected(tmp_path, JOINED, 0, analysis("و وَ CCONJ", "صل وَصَل VERB Mood=Imp"))
    assert has(
        text,
        """
# text = وصل للمدرسة ببطء
1 و  وَ   CCONJ _ _        2 cc   _ SpaceAfter=No
2 صل وَصَل VERB  V Mood=Imp 0 root _ LId=1
3 ل  لِ   ADP   P _        4 case _ SpaceAfter=No""",
    )


def test_words_joined_across_a_space_keep_the_text(tmp_path):
    (document,) = released(tmp_path, RANGES)
    first, last = document.sentences[1].tokens
    joined = Token(first.start, last.end, analysis("يا يَا PART", "رب رَبّ PROPN"), True)
    document.sentences[1].tokens = [joined]
    assert exported(tmp_path, [document]) == RANGES.replace("رَبّ\tNOUN", "رَبّ\tPROPN")


def test_joined_sentences_have_one_root(tmp_path):
    (document,) = released(tmp_path, RANGES)
    first, second = document.sentences
    document.sentences = [TextSentence(first.tokens + second.tokens, first.source + second.source)]
    text = exported(tmp_path, [document])
    assert "# text = وكتب الولد درسه وهند بيدها. يا رب\n" in text
    assert has(text, "12 رب رَبّ NOUN N _ 2 parataxis 2:parataxis _")


def test_a_left_out_sentence_hands_on_its_newdoc(tmp_path):
    (document,) = released(tmp_path, RANGES)
    document.sentences[0].tokens[0].decided = False
    assert exported(tmp_path, [document]).startswith("# newdoc id = first\n# sent_id = a2\n")


SEGMENTS = ["و وَ CCONJ", "ب بِ ADP", "يد يَد NOUN Case=Gen", "كتب كَتَب VERB", "ها هُوَ PRON"]
ANALYSES = st.lists(st.sampled_from(SEGMENTS), min_size=1, max_size=3).map(lambda s: analysis(*s))
EDITS = st.tuples(st.sampled_from(["choose", "split", "join"]), st.integers(0, 9), ANALYSES)


@given(
    st.sampled_from([released, imported]),
    st.sampled_from([RANGES, JOINED]),
    st.lists(EDITS, max_size=4),
    st.sets(st.integers(1, 9)),
)
def test_any_edits_leave_a_valid_treebank(tmp_path_factory, read, source, edits, cuts):
    folder = tmp_path_factory.getbasetemp()
    (document,) = read(folder, source)
    tokens = [token for sentence in document.sentences for token in sentence.tokens]
    for kind, place, new in edits:
        place %= len(tokens)
        start, end = tokens[place].start, tokens[place].end
        if kind == "split" and document.text[start : start + 2].isalpha() and end > start + 1:
            halves = (start, start + 1), (start + 1, end)
            tokens[place : place + 1] = [Token(*half, new, True) for half in halves]
        elif kind == "join" and place + 1 < len(tokens):
            tokens[place : place + 2] = [Token(start, tokens[place + 1].end, new, True)]
        else:
            tokens[place] = Token(start, end, new, True)
    bounds = [0, *sorted(cut for cut in cuts if cut < len(tokens)), len(tokens)]
    document.sentences = [TextSentence(tokens[a:b]) for a, b in pairwise(bounds)]
    document.sentences[0].source = source
    text = exported(folder, [document])
    assert_valid(folder / "out", level=2)
    again = "".join(d.text for d in released(folder, text))
    assert "".join(again.split()) == "".join(document.text.split())
