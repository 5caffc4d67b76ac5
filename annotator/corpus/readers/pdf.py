"""The text layer of a PDF.

It is rebuilt from the glyphs' places: ready-made extractors reverse Arabic ligatures, and part
vowel marks from their letters.
"""

import io
import logging

from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfpage import PDFPage

from annotator.corpus.readers.pdf_glyphs import UNKNOWN, GlyphCollector
from annotator.corpus.readers.pdf_lines import Line, lines_of, paragraphs
from annotator.corpus.readers.source import Source
from annotator.support.errors import AnnotatorError, Cancelled
from annotator.support.progress import Progress
from annotator.text.limits import check_size

_MOST_UNKNOWN = 0.1


def pdf_text(source: Source, progress: Progress) -> str:
    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
    lines: list[Line] = []
    try:
        pages = list(PDFPage.get_pages(io.BytesIO(source.data)))
        collector, size = GlyphCollector(), 0
        for number, page in enumerate(pages):
            progress(number / len(pages), "Reading")
            found = lines_of(collector.glyphs(page))
            size += sum(len(line.text.encode()) for line in found)
            check_size(source.name, size)
            lines += found
    except (AnnotatorError, Cancelled):
        raise
    except PDFEncryptionError as error:
        raise AnnotatorError(f"{source.name} is locked; save a copy without a password.") from error
    except Exception as error:
        # On a damaged file pdfminer raises nearly any of Python's own exceptions.
        raise AnnotatorError(f"{source.name} is damaged or is not a PDF.") from error
    if not pages:
        raise AnnotatorError(f"{source.name} is damaged or is not a PDF.")
    text = "\n".join(paragraphs(lines))
    if text.count(UNKNOWN) > _MOST_UNKNOWN * len(text):
        raise AnnotatorError(
            f"The fonts in {source.name} do not say which letters they draw; "
            "run it through OCR, or open the document it was made from."
        )
    if not any(map(str.isalpha, text)):
        raise AnnotatorError(f"{source.name} has no text layer: it is a scan. Run OCR on it first.")
    return text
