"""The system libraries that Qt needs on Linux. The set-up script uses this too, so it imports
only the standard library."""

import ctypes
import os
import sys

from annotator.support.errors import AnnotatorError

# Each library, and the Debian or Ubuntu package that holds it.
CORE = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def missing(libraries: dict[str, str]) -> dict[str, str]:
    """Those of the libraries that cannot be loaded."""
    if sys.platform != "linux":
        return {}
    lacking = {}
    for library, package in libraries.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            lacking[library] = package
    return lacking


def advice(lacking: dict[str, str]) -> str:
    return (
        f"Qt needs {', '.join(lacking)}. On Debian or Ubuntu run: "
        f"sudo apt-get install {' '.join(lacking.values())}"
    )


def check_qt(screen: bool = True) -> None:
    """Name what is missing, since Qt itself would only abort."""
    if sys.platform != "linux":
        return
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    wayland = bool(os.environ.get("WAYLAND_DISPLAY"))
    on_x11 = screen and (platform == "xcb" or not (platform or wayland))
    if lacking := missing(CORE | X11 if on_x11 else CORE):
        raise AnnotatorError(advice(lacking))
    if on_x11 and not os.environ.get("DISPLAY"):
        raise AnnotatorError("There is no screen to open the window on; see --help for commands.")
