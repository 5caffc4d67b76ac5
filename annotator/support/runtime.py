"""Keeping Python's cycle collector out of work that makes many objects and no cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """What the work made is then filed as old, or the next collection would go through it all."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            if not gc.get_freeze_count():
                gc.freeze()
                gc.unfreeze()
            gc.enable()


def collect_rarely() -> None:
    """End a pause that lasted from start-up. What is loaded by then lives for ever, and a full
    collection would stall a key press."""
    if not gc.isenabled():
        gc.freeze()
        gc.set_threshold(10_000, 20, 100)
        gc.enable()


def set_survivors_aside() -> None:
    """Caches grow to millions of objects, and a full collection would take half a second."""
    gc.collect(1)
    gc.freeze()
