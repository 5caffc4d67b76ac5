"""Buttons, made from the action table."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QToolButton

from annotator.gui.commands.actions import Command, key_names
from annotator.gui.widgets.basic import isolate, tooltip
from annotator.gui.widgets.theme import icon


def tool_button(command: Command, with_text: bool = True) -> QToolButton:
    """A button for a row of the action table. It leaves the keyboard where it is."""
    widget = QToolButton()
    widget.setText(command.text.removesuffix("…"))
    widget.setIcon(icon(command.icon, width=86 if with_text else 64))
    widget.setIconSize(QSize(24 if with_text else 18, 18))
    styles = Qt.ToolButtonStyle
    widget.setToolButtonStyle(
        styles.ToolButtonTextBesideIcon if with_text else styles.ToolButtonIconOnly
    )
    widget.setToolTip(tooltip("   ".join([widget.text(), *map(isolate, key_names(command)[:1])])))
    widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    widget.clicked.connect(lambda: command.trigger())
    return widget
