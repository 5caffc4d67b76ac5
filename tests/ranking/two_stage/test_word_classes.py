import lzma
import random
from itertools import product

import pytest

from annotator.corpus.training import read_plain
from annotator.ranking.two_stage.counts.word_classes import WordClasses, class_arrays
from annotator.ranking.two_stage.encoding.word_table import key_codes
from annotator.support.errors import AnnotatorError


def test_words_that_keep_other_company_share_no_class(tmp_path):
    words = ["".join(letters) for letters in product("جحخدذرزس", repeat=3)]
    verbs, nouns, draw = words[::2], words[1::2], random.Random(0).choice
    text = "\n".join(f"لم {draw(verbs)} إلا فِي {draw(nouns)} ." for _ in range(4000))
    (tmp_path / "text.xz").write_bytes(lzma.compress(text.encode()))
    classes = WordClasses(class_arrays(read_plain(tmp_path / "text.xz").plain))
    for of_verbs, of_nouns in zip(*(classes.of(key_codes(w)) for w in (verbs, nouns)), strict=True):
        assert of_verbs.all() and of_nouns.all()
        assert not set(of_verbs.tolist()) & set(of_nouns.tolist())
    assert classes.of(key_codes(["كتاب"])).both.tolist() == [0]


def test_too_little_text_gives_no_classes():
    assert WordClasses(class_arrays(["في"] * 9)).of(key_codes(["في"])).both.tolist() == [0]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [("a.xz", b"text", "not an xz file"), ("a.txt", b"English", "no Arabic words")],
)
def test_bad_plain_text_is_named(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(AnnotatorError, match=cause):
        read_plain(tmp_path / name)
