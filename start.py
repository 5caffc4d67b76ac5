#!/usr/bin/env python3
"""Set up what is needed in .venv, then run the application or its tests.

python3 start.py [FILE...]            open the window
python3 start.py analyze FILE         any other command of `annotator`
python3 start.py test [ARGUMENT...]   run the tests
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def step(*command):
    """Run a set-up command. What it prints goes to standard error, clear of a command's output."""
    print("+", *command, file=sys.stderr, flush=True)
    keyboard = None if sys.stdin.isatty() else subprocess.DEVNULL
    return subprocess.call(list(map(str, command)), stdin=keyboard, stdout=sys.stderr) == 0


def install_system_libraries(screen):
    """Install Qt's Linux libraries as root, or by leave through sudo; otherwise name them."""
    from annotator.cli.system import CORE, X11, advice, missing

    lacking = missing({**CORE, **X11} if screen else CORE)
    if not lacking:
        return
    print(advice(lacking), file=sys.stderr)
    if not shutil.which("apt-get"):
        return
    if os.geteuid() == 0:
        apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get"]
    elif sys.stdin.isatty() and shutil.which("sudo") and input("Run it now? [y/N] ") in ("y", "Y"):
        apt = ["sudo", "apt-get"]
    else:
        return
    step(*apt, "update")
    step(*apt, "install", "--yes", "--no-install-recommends", *lacking.values())


def install_packages(extras):
    """Install the project and its dependencies, unless pyproject.toml is as it was last time."""
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = VENV / f"installed{extras}.txt"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == state:
        return
    if not PYTHON.with_name("pip.exe" if os.name == "nt" else "pip").exists() and not step(
        sys.executable, "-m", "venv", VENV
    ):
        sys.exit("Cannot make .venv. On Debian or Ubuntu run: sudo apt-get install python3-venv")
    pip = (PYTHON, "-m", "pip", "--disable-pip-version-check")
    if not step(*pip, "install", "--editable", f"{ROOT}{extras}"):
        sys.exit("Installing the Python packages failed; pip's message is above.")
    stamp.write_text(state)


def main(arguments):
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Python 3.11 or newer is needed.")
    testing = arguments[:1] == ["test"]
    window = not testing and (not arguments or os.path.exists(arguments[0]))
    if testing or window:
        install_system_libraries(screen=window)
    install_packages("[test]" if testing else "")
    if testing:
        os.chdir(ROOT)
    command = [
        str(PYTHON),
        "-m",
        *(["pytest", *arguments[1:]] if testing else ["annotator", *arguments]),
    ]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(PYTHON, command)


if __name__ == "__main__":
    main(sys.argv[1:])
