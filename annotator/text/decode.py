"""From bytes to text: byte-order marks, UTF-8, UTF-16 and the Arabic code pages."""

import codecs
import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from annotator.support.errors import Ambiguous, AnnotatorError
from annotator.text.letters import MARKS, TATWEEL

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_CODE_PAGES = ("windows-1256", "iso-8859-6")
_SAMPLE = 20_000
_PREVIEW = 300

# Rough shares of running text, in thousandths.
_LETTER_SHARES = {
    "ا": 140, "ل": 110, "ي": 75, "منو": 58, "رت": 45, "بعهةد": 32, "فقسكأح": 21,
    "جصطشخىإ": 9, "ذثضزغئء": 5, "ظؤآ" + TATWEEL: 1.5, MARKS + "،؛؟«»": 8,
}  # fmt: skip
_LOG_SHARE = {c: math.log(n / 1000) for group, n in _LETTER_SHARES.items() for c in group}
_LOG_RARE = -10.0
_MISPLACED = re.compile(f"(?<![ء-ي{MARKS}])[{MARKS}ةى]|ة[ء-ي]|[{MARKS}]{{3}}")
_CLEAR_MARGIN = 7.0
_LEAST_FIT = -5.0


class Choice(NamedTuple):
    """An encoding, and how the file begins when it is read so."""

    encoding: str
    preview: str


class AmbiguousEncoding(Ambiguous):
    """The bytes do not settle the encoding."""

    choices: list[Choice]

    def __init__(self, name: str, choices: list[Choice]) -> None:
        shown = " or ".join(f"{c.encoding} ({' '.join(c.preview[:30].split())})" for c in choices)
        super().__init__(f"The encoding of {name} is ambiguous; choose with --encoding: {shown}.")
        self.name = name
        self.choices = choices


class Decoded(NamedTuple):
    """A text without its byte-order mark, and what it takes to write the same bytes again."""

    text: str
    encoding: str
    marked: bool


def decode(data: bytes, name: str, encoding: str | None = None, declared: str = "") -> Decoded:
    """Read bytes as text. A byte-order mark outranks `encoding`, the user's choice, which
    outranks detection. `declared` is the file's own claim; it can only settle a code page."""
    marked = next((kind for mark, kind in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), "")
    encoding = marked or encoding or _detect(data, name, declared)
    try:
        text = data.decode(encoding)
    except LookupError:
        raise AnnotatorError(f"There is no text encoding called '{encoding}'.") from None
    except UnicodeError as error:
        good = data[: getattr(error, "start", 0)].decode(encoding, "replace")
        line = good.count("\n") + 1
        raise AnnotatorError(
            f"{name}, line {line}: not valid {encoding}; the file is damaged or in another "
            "encoding."
        ) from None
    if "\0" in text:
        raise _not_text(name, text.count("\n", 0, text.index("\0")) + 1)
    return Decoded(text.removeprefix("\ufeff"), encoding, bool(marked))


def unify_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _not_text(name: str, line: int) -> AnnotatorError:
    return AnnotatorError(f"{name} is not text, or is damaged: line {line} holds a NUL byte.")


def _detect(data: bytes, name: str, declared: str) -> str:
    if wide := _unmarked_utf16(data[:_SAMPLE]):
        return wide
    if b"\0" in data:
        raise _not_text(name, data.count(b"\n", 0, data.index(b"\0")) + 1)
    first = re.search(b"[\x80-\xff]", data)
    if first is None:
        return "utf-8"
    start = max(data.rfind(b"\n", 0, first.start()) + 1, first.start() - 40)
    sample = data[start : start + _SAMPLE]
    as_utf8 = sample.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd") - sample.count("\ufffd".encode())
    if 2 * broken < sum(character > "\x7f" for character in as_utf8):
        return "utf-8"
    if declared and not declared.lower().startswith("utf") and _readings(data, [declared]):
        return declared
    return _code_page(data, sample, name)


def _unmarked_utf16(sample: bytes) -> str:
    """Arabic and ASCII in UTF-16 have 6 or 0 as every second byte."""
    for encoding, high in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        plain = high.count(0) + high.count(6)
        if plain and plain + sum(map(high.count, b"\x20\xfb\xfc\xfe")) > 0.8 * len(high):
            return encoding
    return ""


def _readings(data: bytes, encodings: Iterable[str]) -> list[str]:
    """Those of the encodings in which every byte means something."""
    valid = []
    for encoding in encodings:
        try:
            data.decode(encoding)
        except (LookupError, UnicodeError):
            continue
        valid.append(encoding)
    return valid


def _likelihood(text: str) -> float:
    """The log-probability that the characters beyond ASCII are Arabic writing."""
    letters = sum(_LOG_SHARE.get(character, _LOG_RARE) for character in text if character > "\x7f")
    return letters + _LOG_RARE * len(_MISPLACED.findall(text))


def _code_page(data: bytes, sample: bytes, name: str) -> str:
    texts: dict[str, str] = {}
    for encoding in _readings(data, _CODE_PAGES):
        texts.setdefault(sample.decode(encoding), encoding)
    scored = sorted(((_likelihood(text), kind) for text, kind in texts.items()), reverse=True)
    encodings = [encoding for _, encoding in scored]
    if scored[0][0] < _LEAST_FIT * sum(byte > 127 for byte in sample):
        from charset_normalizer import from_bytes

        others = [match.encoding for match in from_bytes(sample)]
        known = {codecs.lookup(encoding).name for encoding in encodings}
        encodings += [kind for kind in others if codecs.lookup(kind).name not in known][:3]
    elif len(scored) == 1 or scored[0][0] - scored[1][0] > _CLEAR_MARGIN:
        return encodings[0]
    previews = (sample.decode(encoding, "replace")[:_PREVIEW] for encoding in encodings)
    raise AmbiguousEncoding(name, list(map(Choice, encodings, previews)))
