"""An open project on screen: the header, the documents, and the page of the current mode."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QMenu, QStackedWidget, QStatusBar, QWidget

from annotator.gui.annotate.page import AnnotatePage
from annotator.gui.commands.actions import Command
from annotator.gui.commands.menus import popup_menu
from annotator.gui.language import tr
from annotator.gui.main_window.header import Header
from annotator.gui.main_window.opening import Opener
from annotator.gui.main_window.ranker_settings import (
    ranker_commands,
    ranker_settings_commands,
    ranker_titles,
)
from annotator.gui.main_window.sidebar import DocumentList
from annotator.gui.main_window.welcome import Welcome
from annotator.gui.page import Page
from annotator.gui.shell import Shell
from annotator.gui.team.annotator import choose_annotator
from annotator.gui.widgets.basic import column, label, row
from annotator.gui.workbench.documents import document_commands
from annotator.gui.workbench.tools import PANELS, TOOLS
from annotator.workflow.project import Change

_REMARK_MS = 6000
_STATUS_MS = 80  # the counts follow once the word that a key leads to has been painted


class Workspace(QWidget):
    commands_changed = Signal()

    def __init__(
        self, shell: Shell, status_bar: QStatusBar, open_paths: Callable[[Sequence[Path]], object]
    ) -> None:
        super().__init__()
        self.shell, self._status_bar = shell, status_bar
        self.mode = "read" if shell.preference("mode", "") == "read" else "annotate"
        self.page: Page | None = None
        self.opener = Opener(shell, self.show_document, open_paths)
        self.annotate = AnnotatePage(shell, TOOLS, PANELS)
        self._pages: dict[str, Page] = {}
        self._panels: dict[Page, QWidget] = {}
        self._welcome: Welcome | None = None
        self._stack = QStackedWidget()
        self._own = {command.name: command for command in self._own_commands()}
        self.header = Header(
            [self._own["mode-annotate"], self._own["mode-read"]],
            self._own["open"],
            self._own["export"],
            ranker_commands(shell),
            partial(choose_annotator, shell),
        )
        self.documents = DocumentList(
            lambda n: self.page.document_note(n) if self.page else (0, "")
        )
        self.documents.chosen.connect(self.show_document)
        self.documents.customContextMenuRequested.connect(self._offer_document_menu)
        self._sidebar = QWidget()
        self._sidebar.setFixedWidth(224)
        self.documents.filter.returnPressed.connect(self._open_first_listed)
        self.documents.filter.escaped.connect(self._focus_page)
        self._side = column(self.documents.filter, self.documents, spacing=6)
        self._side.setStretch(1, 1)
        self._sidebar.setLayout(self._side)
        body = row(self._sidebar, self._stack, spacing=12)
        body.setContentsMargins(12, 8, 12, 4)
        self.setLayout(column(self.header, body, spacing=0))
        self._build_status_line()
        shell.document_changed.connect(lambda: self.documents.show_current(shell.document))
        self._unsubscribe = shell.project.subscribe(self._follow)

    def _build_status_line(self) -> None:
        self.status, self.remark = label(role="small"), label(role="remark")
        for widget in (self.status, self.remark):
            widget.setContentsMargins(12, 0, 12, 2)
            widget.setMinimumWidth(1)
        self._status_bar.setSizeGripEnabled(False)
        self._status_bar.addWidget(self.status, 1)
        self._status_bar.addPermanentWidget(self.remark)
        self._remark_timer = QTimer(self, singleShot=True, interval=_REMARK_MS)
        self._remark_timer.timeout.connect(self.remark.clear)
        self._status_timer = QTimer(self, singleShot=True, interval=_STATUS_MS)
        self._status_timer.timeout.connect(self._show_status)
        self.shell.said.connect(self.remark.setText)
        self.shell.said.connect(lambda: self._remark_timer.start())

    def start(self) -> None:
        self.documents.show_documents(self.shell.project.documents())
        self.show_document(self.shell.document)

    def stop(self) -> None:
        self._unsubscribe()
        self._remark_timer.stop()
        self._status_timer.stop()
        if self.page is not None:
            self.page.leave()
        self.page = None
        for page in {self.annotate, *self._pages.values()}:
            page.dispose()
        self.shell.close()
        for widget in (self.status, self.remark):
            self._status_bar.removeWidget(widget)
            widget.deleteLater()
        self.hide()
        self.shell.deleteLater()

    def commands(self) -> list[Command]:
        own = list(self._own.values())
        if self.page is not None:
            return [*self.page.commands(), *own]
        return [*self.annotate.commands_without_document(), *own]

    def set_mode(self, mode: str) -> None:
        self.mode = mode
        self.shell.settings.setValue("mode", mode)
        self.show_document(self.shell.document)

    def show_document(self, document: int | None) -> None:
        """Show a document; the first one if it is gone, and the welcome if there is none."""
        project = self.shell.project
        if document is None or not project.has_document(document):
            document = next((info.id for info in project.documents()), None)
        before, page = self.page, None if document is None else self._page_for(self.mode)
        if before is not None and before is not page:
            before.leave()
        self.page = page
        self.shell.set_document(document)
        self.shell.pause_survey(page is not self.annotate)
        for owner, panel in self._panels.items():
            panel.setVisible(owner is page)
        shown = page or self._welcome_page()
        self._stack.setCurrentWidget(shown)
        shown.setFocus()
        self._show_sidebar()  # now, or the text would be laid out for two widths
        if page is not None and document is not None:
            page.enter(document)
        self.documents.show_current(document)
        if before is not page or page is None:
            self.commands_changed.emit()
        self._show_header()
        self._show_status()

    def _focus_page(self) -> None:
        if self.page is not None:
            self.page.setFocus()

    def _open_first_listed(self) -> None:
        if self.documents.documents:
            self.show_document(self.documents.documents[0].id)

    def _page_for(self, mode: str) -> Page:
        if mode not in self._pages:
            page: Page = self.annotate
            if mode == "read":
                from annotator.gui.reader.page import ReaderPage

                page = ReaderPage(self.shell)
            self._pages[mode] = page
            self._stack.addWidget(page)
            page.status_changed.connect(self._show_status_soon)
            page.commands_changed.connect(self.commands_changed)
            if (panel := page.side_panel()) is not None:
                self._panels[page] = panel
                self._side.addWidget(panel)
        return self._pages[mode]

    def _welcome_page(self) -> Welcome:
        if self._welcome is None:
            opener = self.opener
            self._welcome = Welcome(opener.choose_files, opener.paste, opener.open_sample)
            self._stack.addWidget(self._welcome)
        return self._welcome

    def _follow(self, change: Change) -> None:
        project, document = self.shell.project, self.shell.document
        if change.documents:
            self.documents.show_documents(project.documents())
            if document is None or not project.has_document(document):
                self.show_document(None)
        if self.page is not None and self.page is not self.annotate:
            self.page.refresh()
        if not change.places:
            self._show_header()
        self._show_status_soon()

    def _show_status_soon(self) -> None:
        self._show_sidebar()
        if self.page is not None and not self._status_timer.isActive():
            self._status_timer.start()

    def _show_sidebar(self) -> None:
        self._sidebar.setVisible(self.page is not None and not self.page.needs_sidebars_room())

    def _show_header(self) -> None:
        project = self.shell.project
        ranker = ranker_titles().get(project.learning.name, project.learning.name)
        self.header.show_state(ranker, project.annotator, project.blind, self.mode == "annotate")

    def _show_status(self) -> None:
        self.status.setText(self.page.status() if self.page else "")
        self._show_sidebar()
        self.documents.show_notes()

    def _offer_document_menu(self, point: QPoint) -> None:
        if self.documents.indexAt(point).isValid():
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            rows = [c for c in self._own.values() if c.group == "document" and c.menu == "edit"]
            popup_menu(menu, rows).popup(self.documents.viewport().mapToGlobal(point))

    def _export(self) -> None:
        from annotator.gui.dialogs.export import ExportDialog

        ExportDialog(self.shell).open()

    def _own_commands(self) -> list[Command]:
        def mode(name: str, text: str, key: str, icon: str) -> Command:
            run, chosen = partial(self.set_mode, name), lambda: self.mode == name
            return Command(f"mode-{name}", text, run, (key,), "view", icon, chosen, group="mode")

        shell = self.shell
        return [
            mode("annotate", tr("Annotate"), "Ctrl+1", "ph.pencil-line"),
            mode("read", tr("Read"), "Ctrl+2", "ph.book-open"),
            *self.opener.commands(),
            Command(
                "export",
                tr("Export corpus…"),
                self._export,
                ("Ctrl+E",),
                "export",
                "ph.export",
                enabled=lambda: shell.document is not None,
            ),
            *document_commands(shell, self.show_document, lambda: self.documents.documents),
            Command(
                "filter-documents",
                tr("Filter the documents"),
                lambda: self.documents.filter.setFocus(),
                ("Ctrl+Shift+F",),
                "go",
                enabled=lambda: self.documents.isVisible(),
                group="document",
            ),
            Command(
                "unfinished-documents",
                tr("Only unfinished documents"),
                lambda: self.documents.filter.unfinished.toggle(),
                menu="go",
                checked=lambda: self.documents.filter.unfinished.isChecked(),
                group="document",
            ),
            *ranker_commands(shell),
            *ranker_settings_commands(shell),
        ]
