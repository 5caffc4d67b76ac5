"""A real window driven by key presses. A Qt warning, or a leaked thread or timer, fails a test."""

import sys
import threading

import pytest
from PySide6.QtCore import QEvent, QSettings, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog

from annotator.gui.dialogs import failures
from annotator.gui.dialogs.base import ProgressDialog
from annotator.gui.language import apply_language
from annotator.gui.main_window.window import MainWindow


def pytest_collection_modifyitems(items):
    # Only Qt's offscreen platform says this, of every dialog.
    for item in items:
        item.add_marker(pytest.mark.qt_log_ignore("This plugin does not support", extend=True))


def flush():
    QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class User:
    """Does what a person does: opens the window, presses keys, and waits for it to answer."""

    def __init__(self, qtbot, monkeypatch):
        self.qtbot, self.monkeypatch = qtbot, monkeypatch
        self.window = None

    def launch(self, *paths):
        self.quit()
        self.window = MainWindow(paths)
        self.window.show()
        self.settle()
        return self

    def quit(self):
        if self.window is not None:
            self.window.close()
            flush()
            running = [timer for timer in self.window.findChildren(QTimer) if timer.isActive()]
            self.window.deleteLater()
            self.window = None
            flush()
            assert not running, "a timer outlived the window"

    @property
    def page(self):
        return self.window.workspace.page

    @property
    def project(self):
        return self.window.workspace.shell.project

    @property
    def cursor(self):
        return self.window.workspace.annotate.cursor_

    @property
    def remark(self):
        return self.window.workspace.remark.text()

    @property
    def dialog(self):
        shown = [each for each in self.window.findChildren(QDialog) if each.isVisible()]
        return next(
            (each for each in reversed(shown) if not isinstance(each, ProgressDialog)), None
        )

    def settle(self):
        """Wait for the jobs that the user would wait for, and give the top window the keyboard."""
        flush()
        if self.window.findChildren(ProgressDialog) or not self.window.workspace:
            self.qtbot.waitUntil(lambda: not self.window.worker.busy, timeout=120_000)
            flush()
        top = self.dialog or self.window
        if top.isVisible() and not top.isActiveWindow():
            top.activateWindow()
            self.qtbot.waitUntil(top.isActiveWindow)

    def press(self, *keys):
        for name in keys:
            key = QKeySequence(name)[0]
            self.send(key.key(), key.keyboardModifiers())

    def send(self, key, modifiers=Qt.KeyboardModifier.NoModifier, text=None):
        target = QApplication.focusWidget() or self.dialog or self.window
        if text is None:
            QTest.keyClick(target, key, modifiers)
        else:
            QTest.sendKeyEvent(QTest.KeyAction.Click, target, key, text, modifiers)
        self.settle()

    def type(self, text):
        for character in text:
            self.send(Qt.Key(ord(character.upper())), text=character)

    def expect_failures(self):
        """Treat exceptions in slots as the application does, where they would fail the test."""
        self.monkeypatch.setattr(
            sys, "excepthook", lambda *info: failures.report(self.window, info[1])
        )

    def run(self, name):
        """Choose a command from the menus."""
        next(action for action in self.window.actions() if action.objectName() == name).trigger()
        self.settle()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.press("Ctrl+V")
        return self

    def choose_files(self, *paths):
        """Answer the system's file dialogs, which no test can type into."""
        names = [str(path) for path in paths]
        self.monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (names, ""))
        self.monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: names[0])
        for single in ("getOpenFileName", "getSaveFileName"):
            self.monkeypatch.setattr(QFileDialog, single, lambda *_, **__: (names[0], ""))

    def words(self):
        """The Arabic words of the document in view."""
        passages = self.project.passages(self.window.workspace.shell.document)
        return [word for passage in passages for word in passage.words if word.is_word]


@pytest.fixture(autouse=True)
def no_leaked_threads():
    before = set(threading.enumerate())
    yield
    assert set(threading.enumerate()) <= before, "a thread outlived the test"


@pytest.fixture
def user(qtbot, monkeypatch, home, tmp_path):
    settings = QSettings(str(home / "settings.ini"), QSettings.Format.IniFormat)
    settings.setValue("language", "en")
    settings.setValue("folder", str(tmp_path))
    settings.sync()
    person = User(qtbot, monkeypatch)
    yield person
    person.quit()
    QApplication.clipboard().clear()
    apply_language("en")


@pytest.fixture
def window(user):
    """The main window on an empty default project."""
    return user.launch().window
