"""Work that is done on the window's thread while a person thinks."""

from collections.abc import Iterator

from PySide6.QtCore import QObject, QTimer

_BETWEEN_MS = 2


class IdleSteps(QObject):
    """Runs a generator a step at a time, so that a key press never waits for more than one."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._steps: Iterator[None] = iter(())
        self._delay = 0
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._step)

    def start(self, steps: Iterator[None], delay_ms: int) -> None:
        """In place of any that are left. The delay counts from when the window has been painted,
        however long the key that led here takes."""
        self._steps, self._delay = steps, delay_ms
        self._timer.start(0)

    def stop(self) -> None:
        self._steps = iter(())
        self._timer.stop()

    def _step(self) -> None:
        if self._delay:
            self._timer.start(self._delay)
            self._delay = 0
            return
        steps = self._steps
        for _ in steps:
            if steps is self._steps:
                self._timer.start(_BETWEEN_MS)
            return
