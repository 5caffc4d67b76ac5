"""The editor for an analysis that no candidate gives."""

from annotator.gui.workbench.editor.dialog import Editor

__all__ = ["Editor"]
