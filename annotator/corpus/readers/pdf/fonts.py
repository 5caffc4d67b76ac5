"""What an embedded font's own tables say its glyphs are, whatever the PDF's font map claims."""

import io
import unicodedata
from collections.abc import Iterator, Mapping

from fontTools import agl
from fontTools.ttLib import TTFont
from pdfminer.pdffont import PDFFont
from pdfminer.pdftypes import PDFStream, resolve1

_SUBSTITUTION_ROUNDS = 4  # a letter, its joined form, a ligature of those, and an alternate


def _program(font: PDFFont) -> TTFont | None:
    stream = resolve1(font.descriptor.get("FontFile2") or font.descriptor.get("FontFile3"))
    return TTFont(io.BytesIO(stream.get_data()), lazy=True) if stream else None


def _substitutions(program: TTFont) -> Iterator[tuple[list[str], str]]:
    """Glyphs, and the one that shaping puts in their place."""
    lookups = program["GSUB"].table.LookupList if "GSUB" in program else None
    for lookup in lookups.Lookup if lookups else ():
        for table in (getattr(table, "ExtSubTable", table) for table in lookup.SubTable):
            for glyph, other in getattr(table, "mapping", {}).items():
                if isinstance(other, str):
                    yield [glyph], other
            for first, ligatures in getattr(table, "ligatures", {}).items():
                yield from (([first, *one.Component], one.LigGlyph) for one in ligatures)


def _texts_by_name(program: TTFont) -> dict[str, str]:
    """From the character map, then the substitutions, then glyph names such as `uni0628.init`."""
    texts: dict[str, str] = {}
    mapped = (program.getBestCmap() if "cmap" in program else None) or {}
    # A glyph may serve Arabic and Persian alike, and the Arabic letter is wanted.
    for point in sorted(mapped, key=lambda point: unicodedata.normalize("NFKC", chr(point))):
        texts.setdefault(mapped[point], chr(point))
    substitutions = list(_substitutions(program))
    for _ in range(_SUBSTITUTION_ROUNDS):
        for glyphs, result in substitutions:
            if result not in texts and all(glyph in texts for glyph in glyphs):
                texts[result] = "".join(texts[glyph] for glyph in glyphs)
    return {name: texts.get(name) or agl.toUnicode(name) for name in program.getGlyphOrder()}


def own_texts(font: PDFFont, specification: Mapping[str, object]) -> dict[int, str]:
    """The Arabic that a composite font's codes draw; nothing if its tables were stripped."""
    try:
        program = _program(font) if font.is_multibyte() else None
        if program is None:
            return {}
        by_name = _texts_by_name(program)
        texts = [by_name[name] for name in program.getGlyphOrder()]
        numbers = resolve1(specification.get("CIDToGIDMap"))
        if isinstance(numbers, PDFStream):
            pairs = numbers.get_data()
            texts = [texts[int.from_bytes(pairs[at : at + 2])] for at in range(0, len(pairs), 2)]
    except Exception:  # on a stripped or damaged font, fontTools raises nearly anything
        return {}
    return {
        code: text
        for code, text in enumerate(texts)
        if text and unicodedata.name(text[0], "").startswith("ARABIC")
    }
