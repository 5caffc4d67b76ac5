"""The glyphs that a PDF's pages draw, with their places and the characters they stand for."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.utils import Matrix, decode_text

from annotator.corpus.readers.pdf.fonts import own_texts

UNKNOWN = "\ufffd"

_PRESENTATION_FORM = re.compile("[\ufb00-\ufb06\ufb50-\ufdf9\ufe70-\ufefc]")
_MEANINGLESS = re.compile("[\x00-\x08\x0e-\x1f\ue000-\uf8ff\ud800-\udfff]")


@dataclass(slots=True)
class Glyph:
    """Measures run along and across the text's own direction.

    A `stated` glyph is a cluster whose text the PDF gives outright, as ActualText. `drawn` is
    what the font's own tables call the glyph, if that is not its `text`.
    """

    text: str
    left: float
    right: float
    baseline: float
    size: float
    stated: bool = False
    drawn: str = ""

    @property
    def is_mark(self) -> bool:
        return unicodedata.category(self.text[0]) == "Mn"


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    """Letters in place of their shaped forms and ligatures."""
    text = _PRESENTATION_FORM.sub(lambda form: unicodedata.normalize("NFKC", form[0]).strip(), text)
    return _MEANINGLESS.sub(UNKNOWN, re.sub(r"\s", " ", text))


class _Fonts(PDFResourceManager):
    def __init__(self) -> None:
        super().__init__()
        self.own_texts: dict[PDFFont, dict[int, str]] = {}

    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        """A composite font is asked for its descendant's own specification first."""
        font = super().get_font(objid, spec)
        if font not in self.own_texts:
            self.own_texts[font] = own_texts(font, spec)
        return font


class GlyphCollector(PDFTextDevice):
    def __init__(self) -> None:
        self._fonts = _Fonts()
        super().__init__(self._fonts)
        self.saw_picture = False
        self._glyphs: list[Glyph] = []
        self._spans: list[tuple[int, str | None]] = []

    def glyphs(self, page: PDFPage) -> list[Glyph]:
        """A page's glyphs in the order of drawing."""
        self._glyphs, self._spans, self.saw_picture = [], [], False
        PDFPageInterpreter(self.rsrcmgr, self).process_page(page)
        # A glyph with neither meaning nor width is a dot or an ornament of its neighbour.
        return [g for g in self._glyphs if g.text and (g.text != UNKNOWN or g.right > g.left)]

    def render_image(self, name: str, stream: object) -> None:
        self.saw_picture = True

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
        drawn = _plain(self._fonts.own_texts[font].get(cid, ""))
        if drawn and UNKNOWN in text:
            text = drawn
        advance = font.char_width(cid) * fontsize * scaling
        a, b, c, d, x, y = matrix
        scale = math.hypot(a, b) or 1
        along, across = (x * a + y * b) / scale, (y * a - x * b) / scale
        size = abs(fontsize) * math.hypot(c, d)
        self._glyphs.append(
            Glyph(text, along, along + advance * scale, across, size, drawn=drawn * (drawn != text))
        )
        return advance
