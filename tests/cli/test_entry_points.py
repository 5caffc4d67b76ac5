import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]

CALLER = """
import atexit, gc, os, signal, sys
from annotator.cli import main

def state():
    streams = [(id(s), s.encoding, s.errors) for s in (sys.stdout, sys.stderr)]
    collector = gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()
    hooks = sys.excepthook, signal.getsignal(signal.SIGINT)
    return streams, collector, hooks, sys.getswitchinterval(), dict(os.environ)

gc.freeze()
before = state()
status = main(sys.argv[1:])
after = state()
# Frozen objects may be freed, but none may be added or thawed.
assert 0 < after[1][2] <= before[1][2]
assert (after[0], after[1][:2], after[2:]) == (before[0], before[1][:2], before[2:])
os._exit(100 + status)
"""


def python(script, *arguments, **more):
    environment = {k: v for k, v in os.environ.items() if k != "OPENBLAS_NUM_THREADS"}
    return subprocess.run(
        [sys.executable, "-c", script, *map(str, arguments)],
        cwd=ROOT,
        env=environment | {"PYTHONIOENCODING": "latin-1"},
        stderr=subprocess.PIPE,
        **more,
    )


def test_numpy_is_loaded_only_after_its_threads_are_set():
    script = (
        "import os, sys; from annotator.__main__ import run; loaded = 'numpy' in sys.modules;"
        "run(); print(loaded, os.environ['OPENBLAS_NUM_THREADS'])"
    )
    assert python(script, "--version", stdout=subprocess.PIPE).stdout.split()[-2:] == [
        b"False",
        b"1",
    ]


def test_main_leaves_its_caller_as_it_was():
    done = python(CALLER, "analyze", "-", input="كتاب".encode(), stdout=subprocess.PIPE)
    assert done.returncode == 100, done.stderr
    assert "كتاب" in done.stdout.decode()


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_main_keeps_standard_output_after_failing_to_write():
    script = (
        "import os, sys; from annotator.cli import main; stream = sys.stdout;"
        "os._exit(100 + main(['--version']) + 10 * (sys.stdout is not stream))"
    )
    with open("/dev/full", "w") as full:
        done = python(script, stdout=full)
    assert done.returncode == 101 and b"No space left" in done.stderr
