"""All tuning of the process: the cycle collector, malloc, threads and the switch interval.

An entry point calls `own_process`. Until one has, nothing here has a lasting effect, so a program
that calls into the package keeps its own settings.
"""

import atexit
import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_THREAD_SETTINGS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_LARGEST_KEPT_BLOCK = 31 << 20  # just under the most that glibc's moving mmap threshold reaches
_RARE_COLLECTIONS = (10_000, 20, 100)
_WINDOW_SWITCH_SECONDS = 0.0005

_owned = False


def own_process() -> None:
    """Tune a process that runs nothing but this program. Call it before NumPy is imported."""
    global _owned
    if _owned:
        return
    _owned = True
    # The matrix products are small. A pool's threads would spin after each one, and take a core
    # from the window or from the other `--jobs`. The user's own setting stands.
    for name in _THREAD_SETTINGS:
        os.environ.setdefault(name, "1")
    # Once glibc has freed a block this large it keeps such memory, and batches fault in no more.
    bytes(_LARGEST_KEPT_BLOCK)
    atexit.register(gc.freeze)  # or the last collection would go through all that was cached


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work that makes many objects and no cycles. What it made is then filed as old, or the
    next collection would go through it all."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            if _owned and not gc.get_freeze_count():
                gc.freeze()
                gc.unfreeze()
            gc.enable()


def begin_launch() -> None:
    """Call it before the window's modules are imported: collections would take a fifth of the
    launch."""
    if _owned:
        gc.disable()
        # A key press gives up the interpreter lock hundreds of times, and must get it back quickly.
        sys.setswitchinterval(_WINDOW_SWITCH_SECONDS)


def end_launch() -> None:
    """What is loaded by now lives for ever, and a full collection would stall a key press."""
    if _owned and not gc.isenabled():
        gc.freeze()
        gc.set_threshold(*_RARE_COLLECTIONS)
        gc.enable()


def set_survivors_aside(collect: bool = True) -> None:
    """Caches grow to millions of objects, and a full collection would take half a second. After
    loading, which leaves many objects and little garbage, there is no need to `collect` first."""
    if _owned:
        if collect:
            gc.collect(1)
        gc.freeze()


def take_survivors_back() -> None:
    """What `set_survivors_aside` kept from the collector may be garbage now."""
    if _owned:
        gc.unfreeze()
