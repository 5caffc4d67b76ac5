"""A tree's picture on a painter, and in an SVG or PNG file."""

import re
from collections.abc import Iterable
from functools import lru_cache
from math import ceil
from pathlib import Path
from xml.etree import ElementTree

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage, QPainter, QPen, QStaticText, QTextOption

from annotator.gui.trees.picture import Label, Picture, Stroke, Style, font_of
from annotator.gui.widgets.theme import LIGHT
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.workflow.trees.proposals import ProposedTree

_PNG_SCALE = 2
_WIDEST_PNG = 32_000
"""Qt paints no further than 32,767 pixels."""
_WIDER_FONT = 1.5
_BASELINE = 0.3
"""How far the baseline lies under the middle of a line, in units of the font's size."""
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@lru_cache(maxsize=1024)
def _shaped(text: str, style: Style) -> QStaticText:
    """Shaping Arabic takes far longer than drawing it."""
    shaped, option, direction = QStaticText(text), QTextOption(), Qt.LayoutDirection
    option.setTextDirection(direction.RightToLeft if style.arabic else direction.LeftToRight)
    shaped.setTextFormat(Qt.TextFormat.PlainText)
    shaped.setTextOption(option)
    shaped.prepare(font=font_of(style))
    return shaped


def paint(painter: QPainter, shapes: Iterable[Stroke | Label]) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for shape in shapes:
        if isinstance(shape, Label):
            text = _shaped(shape.text, shape.style)
            painter.setFont(font_of(shape.style))
            painter.setPen(shape.color)
            (x, y), size = shape.centre, text.size()
            painter.drawStaticText(QPointF(x - size.width() / 2, y - size.height() / 2), text)
        elif shape.width:
            pen = QPen(shape.color, shape.width, c=Qt.PenCapStyle.FlatCap)
            pen.setDashPattern(shape.dashes)
            painter.setPen(pen)
            painter.drawPolyline([QPointF(*point) for point in shape.points])
        else:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(shape.color)
            painter.drawPolygon([QPointF(*point) for point in shape.points])


def save_picture(tree: ProposedTree, path: Path) -> None:
    """Write a whole tree, dark on white, in the format that the file's name ends in."""
    writer = {".svg": _write_svg, ".png": _write_png}.get(path.suffix.lower())
    if writer is None:
        raise AnnotatorError(f"Cannot write {path}: a tree's file name ends in .svg or .png.")
    with replacing(path) as scratch:
        writer(tree, scratch)


def _write_png(tree: ProposedTree, path: Path) -> None:
    picture = Picture(tree, tree.arcs)
    scale = min(_PNG_SCALE, _WIDEST_PNG / picture.width)
    size = ceil(picture.width * scale), ceil(picture.height * scale)
    image = QImage(*size, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        paint(painter, picture.shapes(LIGHT))
    if not image.save(str(path)):
        raise OSError("the image could not be saved")


def _write_svg(tree: ProposedTree, path: Path) -> None:
    """Labels stay text, and are centred with room to spare, since a viewer may lack our font."""
    picture = Picture(tree, tree.arcs, slack=_WIDER_FONT)
    size = {"width": str(ceil(picture.width)), "height": str(ceil(picture.height))}
    box = "0 0 {width} {height}".format(**size)
    svg = ElementTree.Element("svg", size, xmlns="http://www.w3.org/2000/svg", viewBox=box)
    ElementTree.SubElement(svg, "title").text = _xml_text(tree.standing.passage.text)
    ElementTree.SubElement(svg, "rect", size, fill="white")
    for shape in picture.shapes(LIGHT):
        if isinstance(shape, Label):
            (x, y), style = shape.centre, shape.style
            generic = "serif" if style.arabic else "sans-serif"
            attributes = {
                "x": f"{x:.1f}",
                "y": f"{y + _BASELINE * style.pixels:.1f}",
                "fill": shape.color.name(),
                "direction": "rtl" if style.arabic else "ltr",
                "text-anchor": "middle",
                "font-family": f"'{font_of(style).family()}', {generic}",
                "font-size": str(style.pixels),
                "font-weight": "bold" if style.bold else "normal",
            }
            ElementTree.SubElement(svg, "text", attributes).text = _xml_text(shape.text)
            continue
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in shape.points)
        if shape.width:
            dashes = ",".join(f"{dash * shape.width:.1f}" for dash in shape.dashes) or "none"
            pen = {"stroke-width": str(shape.width), "stroke-dasharray": dashes, "fill": "none"}
            ElementTree.SubElement(svg, "polyline", pen, points=points, stroke=shape.color.name())
        else:
            ElementTree.SubElement(svg, "polygon", points=points, fill=shape.color.name())
    ElementTree.indent(svg)
    ElementTree.ElementTree(svg).write(path, encoding="utf-8", xml_declaration=True)


def _xml_text(text: str) -> str:
    return _NOT_XML.sub("", text).strip()
