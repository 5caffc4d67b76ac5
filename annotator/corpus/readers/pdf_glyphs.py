"""The glyphs that a PDF's pages draw, with their places and the characters they stand for."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.utils import Matrix, decode_text

UNKNOWN = "\ufffd"

_PRESENTATION_FORM = re.compile("[\ufb00-\ufb06\ufb50-\ufdf9\ufe70-\ufefc]")
_MEANINGLESS = re.compile("[\x00-\x08\x0e-\x1f\ue000-\uf8ff\ud800-\udfff]")


@dataclass(slots=True)
class Glyph:
    """Measures run along and across the text's own direction.

    A `stated` glyph is a cluster whose text the PDF gives outright, as ActualText.
    """

    text: str
    left: float
    right: float
    baseline: float
    size: float
    stated: bool = False

    @property
    def is_mark(self) -> bool:
        return unicodedata.category(self.text[0]) == "Mn"


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    """Letters in place of their shaped forms and ligatures."""
    text = _PRESENTATION_FORM.sub(lambda form: unicodedata.normalize("NFKC", form[0]).strip(), text)
    return _MEANINGLESS.sub(UNKNOWN, re.sub(r"\s", " ", text))


class GlyphCollector(PDFTextDevice):
    def __init__(self) -> None:
        super().__init__(PDFResourceManager())
        self._glyphs: list[Glyph] = []
        self._spans: list[tuple[int, str | None]] = []

    def glyphs(self, page: PDFPage) -> list[Glyph]:
        """A page's glyphs in the order of drawing."""
        self._glyphs, self._spans = [], []
        PDFPageInterpreter(self.rsrcmgr, self).process_page(page)
        # A glyph with neither meaning nor width is a dot or an ornament of its neighbour.
        return [g for g in self._glyphs if g.text and (g.text != UNKNOWN or g.right > g.left)]

    def begin_tag(self, tag: object, props: Any = None) -> None:
        stated = props.get("ActualText") if isinstance(props, dict) else None
        text = decode_text(stated) if isinstance(stated, bytes) else None
        self._spans.append((len(self._glyphs), text))

    def end_tag(self) -> None:
        start, text = self._spans.pop() if self._spans else (0, None)
        if text is not None and (drawn := self._glyphs[start:]):
            base = max(drawn, key=lambda glyph: glyph.right - glyph.left)
            wide = [glyph for glyph in drawn if glyph.right > glyph.left] or drawn
            left, right = min(g.left for g in wide), max(g.right for g in wide)
            self._glyphs[start:] = [
                Glyph(_plain(text), left, right, base.baseline, base.size, True)
            ]

    def render_char(
        self,
        matrix: Matrix,
        font: PDFFont,
        fontsize: float,
        scaling: float,
        rise: float,
        cid: int,
        ncs: object,
        graphicstate: object,
    ) -> float:
        try:
            text = _plain(font.to_unichr(cid))
        except PDFUnicodeNotDefined:
            text = UNKNOWN
        advance = font.char_width(cid) * fontsize * scaling
        a, b, c, d, x, y = matrix
        scale = math.hypot(a, b) or 1
        along, across = (x * a + y * b) / scale, (y * a - x * b) / scale
        size = abs(fontsize) * math.hypot(c, d)
        self._glyphs.append(Glyph(text, along, along + advance * scale, across, size))
        return advance
