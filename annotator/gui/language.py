"""The interface's language."""

from PySide6.QtCore import (
    QT_TRANSLATE_NOOP,
    QCoreApplication,
    QLibraryInfo,
    QLocale,
    Qt,
    QTranslator,
)
from PySide6.QtWidgets import QApplication

from annotator.support.paths import resource

LANGUAGES = {"en": "English", "ar": "العربية"}
_CATALOGUES = ("annotator", "reader")

# Qt's own Arabic catalogue lacks these labels of its file dialog, so ours supplies them.
_FOR_QT = (
    QT_TRANSLATE_NOOP("QFileDialog", "&Look in:"),
    QT_TRANSLATE_NOOP("QFileDialog", "Files of &type:"),
)


def tr(text: str) -> str:
    """Translate a literal. Qt's lupdate files a bare `tr` call under the nameless context."""
    return QCoreApplication.translate("", text)


def system_language() -> str:
    return "ar" if QLocale.system().language() == QLocale.Language.Arabic else "en"


def apply_language(code: str) -> None:
    """Set the language and direction of whatever is built from now on, Qt's own dialogs too."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    for old in app.findChildren(QTranslator):
        app.removeTranslator(old)
        old.setParent(None)
    if code == "ar":
        files = [(name, str(resource("translations"))) for name in _CATALOGUES]
        files.append(("qtbase", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)))
        for name, folder in files:
            translator = QTranslator(app)
            if translator.load(f"{name}_{code}", folder):
                app.installTranslator(translator)
    direction = Qt.LayoutDirection
    app.setLayoutDirection(direction.RightToLeft if code == "ar" else direction.LeftToRight)
