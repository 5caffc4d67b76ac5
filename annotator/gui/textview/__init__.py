"""Right-to-left text of any length, laid out a paragraph at a time and only where visible."""

from annotator.gui.textview.source import Look, ShownWord, TextSource, Underline
from annotator.gui.textview.view import TextView

__all__ = ["Look", "ShownWord", "TextSource", "TextView", "Underline"]
