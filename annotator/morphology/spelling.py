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


def slip(written: str, standard: str, opens_stem: bool) -> int:
    """The `Slip` between two letters that the look-up key merges; 0 if they are the same."""
    if written == standard:
        return 0
    if (written, standard) in _SLIPS:
        return _SLIPS[written, standard]
    if written in "ءؤئ":
        return Slip.HAMZA_SEAT
    return Slip.UNLIKELY if standard == "ا" and not opens_stem else Slip.HAMZA_WRONG


def slips(written: str, standard: str, stem_start: int) -> int:
    """The `Slip` bits between two spellings with one look-up key."""
    found = 0
    for place, (letter, wanted) in enumerate(zip(written, standard, strict=False)):
        if letter != wanted:
            found |= slip(letter, wanted, place == stem_start)
    return int(found)
