"""The largest input that is accepted."""

from annotator.support.errors import AnnotatorError

MAX_TEXT_BYTES = 100_000_000
"""The text of one file, measured after unpacking."""

MAX_FILE_BYTES = 1_000_000_000
"""A file that holds more than text, such as a PDF with pictures."""

MAX_WORD_LETTERS = 1_000


def check_size(name: str, size: int, limit: int = MAX_TEXT_BYTES) -> None:
    if size > limit:
        raise AnnotatorError(
            f"{name} is over the limit of {limit // 1_000_000:,} MB; divide it into smaller files."
        )


def word_too_long(name: str, line: int) -> AnnotatorError:
    return AnnotatorError(
        f"{name}, line {line}: a word is over the limit of {MAX_WORD_LETTERS:,} letters."
    )
