"""Getting the text around the page ready, so that scrolling has only to paint."""

from collections.abc import Iterator

from annotator.gui.reader.text.source import ReadSource
from annotator.gui.textview import TextView

_AHEAD, _STRIDE = 3000, 120
"""In characters: how far beyond the page words are glossed, and how many at a time."""


class LookAhead:
    """The ranker and the layout belong to the window's thread, so this is done there, in steps."""

    def __init__(self, view: TextView, source: ReadSource) -> None:
        self._view, self._source = view, source
        self._low = self._high = -1  # the text between them is glossed
        self._steps: Iterator[None] | None = None

    def step(self) -> bool:
        """Work for some milliseconds. False if there was nothing to do."""
        self._steps = self._steps or self._nearest_first()
        for _ in self._steps:
            return True
        self._steps = None
        return False

    def _nearest_first(self) -> Iterator[None]:
        view, source = self._view, self._source
        while True:
            first, last = view.visible_span()
            if last < self._low or first > self._high:
                self._low, self._high = first, last
            missing = view.missing_beyond(1) or view.missing_beyond(-1)
            start, end = missing or (self._low, min(last + _AHEAD, len(source.text)))
            if end > self._high:
                _, self._high = yield from source.prepare(self._high, self._high + _STRIDE)
            elif start < self._low:
                self._low, _ = yield from source.prepare(max(0, self._low - _STRIDE), self._low)
            elif missing:
                view.lay_out(start)
                yield
            else:
                return
