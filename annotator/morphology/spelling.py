"""How a written word departs from the standard spelling of a reading."""

from enum import IntEnum


class Slip(IntEnum):
    """One bit for each kind of departure."""

    HAMZA_LEFT_OUT = 1
    HAMZA_WRONG = 2
    YA_FOR_ALIF_MAQSURA = 4
    ALIF_MAQSURA_FOR_YA = 8
    HA_FOR_TA_MARBUTA = 16
    HAMZA_SEAT = 32
    UNLIKELY = 64  # offered only when the word has no other reading


_SLIPS = {
    ("ا", "أ"): Slip.HAMZA_LEFT_OUT,
    ("ا", "إ"): Slip.HAMZA_LEFT_OUT,
    ("ا", "آ"): Slip.HAMZA_LEFT_OUT,
    ("ي", "ى"): Slip.YA_FOR_ALIF_MAQSURA,
    ("ى", "ي"): Slip.ALIF_MAQSURA_FOR_YA,
    ("ه", "ة"): Slip.HA_FOR_TA_MARBUTA,
    ("ة", "ه"): Slip.UNLIKELY,
}


def slips(written: str, standard: str, stem_start: int) -> int:
    """The `Slip` bits between two spellings with one skeleton; 0 if they are the same."""
    found = 0
    for place, pair in enumerate(zip(written, standard, strict=False)):
        if pair[0] == pair[1]:
            continue
        if pair in _SLIPS:
            found |= _SLIPS[pair]
        elif pair[0] in "ءؤئ":
            found |= Slip.HAMZA_SEAT
        elif pair[1] == "ا" and place != stem_start:
            found |= Slip.UNLIKELY
        else:
            found |= Slip.HAMZA_WRONG
    return int(found)
