"""The sentences are model-written."""

from pathlib import Path

import pytest

from annotator.ranking.dialect import is_dialect, is_dialect_document
from annotator.text.letters import bare

DIALECT = [
    "أنا مش عارف أعمل إيه دلوقتي",
    "هو راح السوق عشان يشتري عيش",
    "شو بدك تاكل اليوم ؟",
    "ما بعرف وين حطيت المفاتيح",
    "وش رايك نروح البر بكرة ؟",
    "الجو اليوم حار وايد بس لازم نطلع",
    "ماشفتش حد في الشارع",
]
STANDARD = [
    "تفكيك خلية كانت تخطط لهجمات",
    "وجوه جديدة في قائمة المنتخب",
    "ومنذ ذلك الحين وهو يقترب من البيت",
    "وأيد الرئيس هادي القرار",
    "فَلْيُمْلِلْ وَلِيُّهُ بِالْعَدْلِ",
    "ويقول أهل مصر « مش » حين يريدون النفي ، وهي كلمة منحوتة من كلمتين كما ذكر الباحثون",
]
SAMPLE = bare(Path(__file__).with_name("sample.txt").read_text("utf-8"))


@pytest.mark.parametrize("text", DIALECT + STANDARD)
def test_a_sentence_is_told_by_its_markers(text):
    assert is_dialect(text.split()) == (text in DIALECT)


def test_a_document_needs_more_than_one_quoted_sentence():
    assert is_dialect_document(" ".join(DIALECT).split())
    assert is_dialect_document(DIALECT[0].split())
    assert not is_dialect_document(f"{SAMPLE} {DIALECT[0]}".split())
    assert not is_dialect_document([])
