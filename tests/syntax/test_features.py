"""A model's vectors are keyed by these names, so a change needs a new version of the part."""

from annotator.morphology.analysis import Segment
from annotator.syntax.features import features_of


def test_a_segment_with_features():
    segment = Segment("الأُمَّة", "أُمَّة", "NOUN", "Case=Gen|Definite=Def")
    assert features_of(segment) == (
        *("tag=NOUN", "form=الامه", "last=ه NOUN", "Case=Gen", "Definite=Def"),
        *("lemma=امه NOUN", "ending=NOUN Gen Def"),
    )


def test_a_catib_segment_goes_by_its_spelling():
    assert features_of(Segment("يكتبون", "_", "VRB")) == (
        *("tag=VRB", "form=يكتبون", "last=ن VRB", "first=ي VRB", "prefix=يك VRB"),
        *("suffix=ون", "pattern=ي-ت-ون VRB"),
    )


def test_digits_and_marks_of_either_script_are_alike():
    assert features_of(Segment("١٢،", "_", "X")) == features_of(Segment("7,", "_", "X"))
