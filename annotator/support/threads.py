"""Keeping NumPy's linear algebra on the calling thread."""

import os

_SETTINGS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def keep_to_one_thread() -> None:
    """It acts only before NumPy is imported, and yields to the user's own setting.

    The products here are small. A pool's threads would spin after each one, and take a core from
    the window or from the other `--jobs`.
    """
    for name in _SETTINGS:
        os.environ.setdefault(name, "1")
