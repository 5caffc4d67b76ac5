"""Where shipped resources and the user's own files are."""

import os
from pathlib import Path

import platformdirs

_APP = "arabic-annotator"


def resource(*parts: str) -> Path:
    """A shipped file: inside the package once installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "resources"
    return (installed if installed.is_dir() else package.parent / "resources").joinpath(*parts)


def cache_dir() -> Path:
    """The folder for files that can be rebuilt. It may not exist yet."""
    return Path(os.environ.get("ANNOTATOR_CACHE") or platformdirs.user_cache_dir(_APP, False))


def data_dir() -> Path:
    """The folder for the default project, the settings and the log. It may not exist yet."""
    return Path(os.environ.get("ANNOTATOR_HOME") or platformdirs.user_data_dir(_APP, False))
