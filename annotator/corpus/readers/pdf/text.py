"""A PDF's text, and what is wrong with it.

It is rebuilt from the glyphs' places: ready-made extractors reverse Arabic ligatures, and part
vowel marks from their letters.
"""

import io
import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import groupby

from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfpage import PDFPage

from annotator.corpus.readers.pdf.damage import garbled_pages, vocabulary
from annotator.corpus.readers.pdf.glyphs import UNKNOWN, Glyph, GlyphCollector
from annotator.corpus.readers.pdf.lines import Line, lines_of, paragraphs
from annotator.corpus.readers.pdf.margins import Page, without_margins
from annotator.corpus.readers.source import Source
from annotator.support.errors import AnnotatorError, Cancelled
from annotator.text.limits import check_size

_MOST_UNKNOWN = 0.1  # of the characters
_LISTED_RUNS = 20


@contextmanager
def _libraries_silenced() -> Iterator[None]:
    levels = {logger: logger.level for logger in map(logging.getLogger, ("pdfminer", "fontTools"))}
    for logger in levels:
        logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        for logger, level in levels.items():
            logger.setLevel(level)


def _text(lines: list[Line]) -> str:
    return "\n".join(line.text for line in lines)


def _best_lines(glyphs: list[Glyph]) -> list[Line]:
    """Where a font's own tables contradict the PDF, the lexicon says which of them is right."""
    if not any(glyph.drawn for glyph in glyphs):
        return lines_of(glyphs)
    repaired = lines_of([replace(glyph, text=glyph.drawn or glyph.text) for glyph in glyphs])

    def known_words(lines: list[Line]) -> int:
        words, unknown = vocabulary(_text(lines))
        return words - len(unknown)

    return max(lines_of(glyphs), repaired, key=known_words)


def _pages(source: Source) -> list[Page]:
    pages, collector, size = [], GlyphCollector(), 0
    try:
        found = list(PDFPage.get_pages(io.BytesIO(source.data)))
        for number, page in enumerate(found):
            source.progress(number / len(found), "Reading")
            lines = _best_lines(collector.glyphs(page))
            size += len(_text(lines).encode())
            check_size(source.name, size)
            left, bottom, right, top = page.mediabox
            height = abs(right - left if page.rotate % 180 else top - bottom)
            pages.append(Page(lines, height or 1, collector.saw_picture))
    except (AnnotatorError, Cancelled):
        raise
    except PDFEncryptionError as error:
        raise AnnotatorError(f"{source.name} is locked; save a copy without a password.") from error
    except Exception as error:
        # On a damaged file pdfminer raises nearly any of Python's own exceptions.
        raise AnnotatorError(f"{source.name} is damaged or is not a PDF.") from error
    if not pages:
        raise AnnotatorError(f"{source.name} is damaged or is not a PDF.")
    return pages


def _page_numbers(places: Iterable[int]) -> str:
    """As in "pages 1, 4-7"."""
    numbers = [place + 1 for place in places]
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    listed = [f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs]
    shown = ", ".join(listed[:_LISTED_RUNS]) + ", …" * (len(listed) > _LISTED_RUNS)
    return f"pages {shown}" if numbers[1:] else f"page {shown}"


def read(source: Source) -> str:
    with _libraries_silenced():
        pages = _pages(source)
    kept = without_margins(pages)
    text = "\n".join(paragraphs([line for lines in kept for line in lines]))
    if text.count(UNKNOWN) > _MOST_UNKNOWN * len(text):
        raise AnnotatorError(
            f"The fonts in {source.name} do not say which letters they draw; "
            "run it through OCR, or open the document it was made from."
        )
    if not any(map(str.isalpha, text)):
        raise AnnotatorError(f"{source.name} has no text layer: it is a scan. Run OCR on it first.")
    texts = list(map(_text, kept))
    if garbled := garbled_pages(list(map(vocabulary, texts))):
        source.warn(
            f"{source.name}, {_page_numbers(garbled)}: the text looks garbled, most likely by a "
            "faulty font map. Run the file through OCR, or open the document it was made from."
        )
    if scans := [
        place
        for place, page in enumerate(pages)
        if page.has_picture and not any(map(str.isalpha, texts[place]))
    ]:
        source.warn(
            f"{source.name}, {_page_numbers(scans)}: skipped as scanned, with no text layer. "
            "Run OCR on the file to read all of it."
        )
    return text
