"""Colours, fonts and icons, light and dark."""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from string import Template
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

from annotator.support.paths import resource


class Colors(NamedTuple):
    """`window` is the chrome, `surface` the page, and `raised` what stands out from either."""

    window: QColor
    surface: QColor
    raised: QColor
    border: QColor
    text: QColor
    muted: QColor
    faint: QColor
    accent: QColor
    accent_soft: QColor
    on_accent: QColor
    warning: QColor
    warning_soft: QColor
    success: QColor
    danger: QColor


_LIGHT_AND_DARK = {
    "window": ("#f4f3ef", "#17191d"),
    "surface": ("#fffefc", "#1f2227"),
    "raised": ("#e9e7e1", "#2c3037"),
    "border": ("#dcd9d1", "#383d46"),
    "text": ("#1c1f24", "#eceef1"),
    "muted": ("#6b7078", "#959ca8"),
    "faint": ("#a9acb1", "#5f6672"),
    "accent": ("#0d7670", "#4cc4b9"),
    "accent_soft": ("#dcf0ed", "#1d3d3d"),
    "on_accent": ("#ffffff", "#0b1f1e"),
    "warning": ("#b4650a", "#e9a94f"),
    "warning_soft": ("#fcefd6", "#43351c"),
    "success": ("#2f7d3b", "#72c47f"),
    "danger": ("#bb3434", "#f0837d"),
}
LIGHT, DARK = (Colors(**{k: QColor(v[i]) for k, v in _LIGHT_AND_DARK.items()}) for i in (0, 1))
_ICON_GREY = "#7d848f"  # clear on both, so that icons outlive a change of theme


def colors() -> Colors:
    """The colours in force. Read them when painting, since the theme can change."""
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def _package_files(package: str, pattern: str) -> list[Path]:
    """A package's data files. Importing qtawesome would cost a quarter of a second at launch."""
    spec = find_spec(package)
    folders = spec.submodule_search_locations if spec else None
    return sorted(path for folder in folders or () for path in Path(folder).glob(pattern))


@cache
def _family(package: str, *patterns: str) -> str:
    """Load a packaged font. If it is missing, Qt falls back to one of the system's."""
    paths = [path for pattern in patterns for path in _package_files(package, pattern)]
    loaded = [QFontDatabase.addApplicationFont(str(path)) for path in paths]
    families = QFontDatabase.applicationFontFamilies(loaded[0]) if loaded else []
    return families[0] if families else QApplication.font().family()


@cache
def _arabic_font(pixels: int, bold: bool) -> QFont:
    font = QFont(_family("fontpkg_amiri", "files/Amiri-Regular.ttf", "files/Amiri-Bold.ttf"))
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


@cache
def _interface_font(pixels: int, bold: bool) -> QFont:
    font = QFont(_family("fontpkg_ibm_plex_sans_arabic", "files/*-Regular.ttf", "files/*-Bold.ttf"))
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    return font


def arabic_font(pixels: int, bold: bool = False) -> QFont:
    """The font for Arabic text and vocalized words."""
    return QFont(_arabic_font(pixels, bold))


def interface_font(pixels: int = 14, bold: bool = False) -> QFont:
    """The font for labels and glosses, in either language."""
    return QFont(_interface_font(pixels, bold))


@cache
def _icon_codes() -> dict[str, str]:
    charmaps = _package_files("qtawesome", "fonts/phosphor-charmap*.json")
    return json.loads(charmaps[0].read_bytes()) if charmaps else {}


def icon(name: str, color: QColor | None = None, width: int = 64) -> QIcon:
    """A Phosphor icon by its qtawesome name, such as "ph.flag", 64 high and `width` wide."""
    code = _icon_codes().get(name.removeprefix("ph."))
    if code is None:
        return QIcon()
    font = QFont(_family("qtawesome", "fonts/phosphor*.ttf"))
    font.setPixelSize(64)
    pixmap = QPixmap(width, 64)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setFont(font)
        painter.setPen(color or QColor(_ICON_GREY))
        painter.drawText(pixmap.rect(), Qt.AlignmentFlag.AlignCenter, chr(int(code, 16)))
    return QIcon(pixmap)


def _palette(c: Colors) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(c.raised, c.window)
    texts = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)
    for color, roles in (
        (c.text, texts),
        (c.surface, (role.Base, role.ToolTipBase)),
        (c.window, (role.AlternateBase,)),
        (c.muted, (role.PlaceholderText,)),
        (c.accent_soft, (role.Highlight,)),
        (c.accent, (role.Link, role.Accent)),
    ):
        for each in roles:
            palette.setColor(each, color)
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, c.faint)
    return palette


def apply_theme(choice: str = "system") -> None:
    """Dress the application as "light" or "dark", or as the "system" is."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    system_is_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    scheme = DARK if choice == "dark" or (choice != "light" and system_is_dark) else LIGHT
    values = {name: color.name() for name, color in scheme._asdict().items()}
    template = Template(resource("style", "window.qss").read_text("utf-8"))
    sheet = template.substitute(values, folder=resource("style").as_posix())
    if app.styleSheet() == sheet:
        return
    if not app.styleSheet():
        app.setStyle("Fusion")
        app.setFont(interface_font())
    app.setPalette(_palette(scheme))
    app.setStyleSheet(sheet)
