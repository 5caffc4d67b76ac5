import pytest

from annotator.corpus.marked_clitics import continues, split_off, written
from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.matching import lemma_key


def tokens(word, lemma, feats=""):
    """The ATB tokens of each of the lexicon's analyses with that lemma and those features."""
    found = set()
    for reading in built_in_analyzer().readings(word):
        for analysis in reading.analyses:
            wanted = all(item in analysis.main.feats for item in feats.split())
            if wanted and not reading.spelling and lemma_key(analysis.lemma) == lemma_key(lemma):
                before, stem, after = split_off(analysis)
                found.add(" ".join([*(f"{c}+" for c in before), stem, *(f"+{c}" for c in after)]))
    return found


@pytest.mark.parametrize(
    ("word", "lemma", "feats", "expected"),
    [
        ("عليه", "عَلَى", "", "على +ه"),
        ("وإليهم", "إِلَى", "", "و+ إلى +هم"),
        ("لديك", "لَدَى", "", "لدى +ك"),
        ("فيه", "فِي", "", "في +ه"),
        ("كتبوه", "كَتَب", "", "كتبوا +ه"),
        ("يكتبوها", "كَتَب", "", "يكتبوا +ها"),
        ("كتبتموه", "كَتَب", "", "كتبتم +ه"),
        ("يدعوه", "دَعَا", "Number=Sing", "يدعو +ه"),
        ("ندعوه", "دَعَا", "", "ندعو +ه"),
        ("معلموه", "مُعَلِّم", "", "معلمو +ه"),
        ("رماه", "رَمَى", "", "رمى +ه"),
        ("يراه", "رَأَى", "", "يرى +ه"),
        ("ننساه", "نَسِي", "", "ننسى +ه"),
        ("دعاه", "دَعَا", "", "دعا +ه"),
        ("كتبناه", "كَتَب", "", "كتبنا +ه"),
        ("كتباه", "كَتَب", "", "كتبا +ه"),
        ("مستواه", "مُستَوَى", "", "مستوى +ه"),
        ("مرضاهم", "مَرِيض", "", "مرضى +هم"),
        ("قضاياه", "قَضِيَّة", "", "قضايا +ه"),
        ("أباه", "أَب", "Number=Sing", "أبا +ه"),
        ("زملاؤه", "زَمِيل", "", "زملاء +ه"),
        ("لزملائه", "زَمِيل", "", "ل+ زملاء +ه"),
        ("جزئه", "جُزء", "", "جزء +ه"),
        ("هدوئه", "هُدُوء", "", "هدوء +ه"),
        ("مبدئه", "مَبدَأ", "", "مبدأ +ه"),
        ("مبادئه", "مَبدَأ", "", "مبادئ +ه"),
        ("حياته", "حَيَاة", "", "حياة +ه"),
    ],
)
def test_the_stem_is_restored_before_a_pronoun(word, lemma, feats, expected):
    assert tokens(word, lemma, feats) == {expected}


@pytest.mark.parametrize(
    ("marked", "word"),
    [
        ("و+ على +ه", "وعليه"),
        ("على +ي", "علي"),
        ("ل+ الخسف", "للخسف"),
        ("ل+ الليل", "لليل"),
        ("ل+ جرية +ه", "لجريته"),
        ("كتبوا +ه", "كتبوه"),
        ("أصدقاء +ي", "أصدقائي"),
        ("رمى +ني(*)", "رماني"),
        ("و+ من+ ما", "ومما"),
        ("من +نا", "منا"),
    ],
)
def test_marked_tokens_spell_their_word(marked, word):
    assert written(marked.split()) == word


def test_a_plus_sign_is_no_clitic():
    assert continues("و+", "قال") and continues("كتاب", "+ه")
    assert not any(continues(*pair) for pair in [("+", "قال"), ("قال", "+"), ("و+", "12")])
