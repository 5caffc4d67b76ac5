"""What the benchmarks share: the data folder, and measured runs of the program."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from annotator.support.runtime import own_process

own_process()  # as the command does, for the benchmarks that call into the package

ANNOTATOR = (sys.executable, "-m", "annotator")


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def data_folder() -> Path:
    """The folder that holds corpora/. Without it the benchmark is skipped."""
    folder = os.environ.get("ANNOTATOR_DATA")
    if not folder or not Path(folder, "corpora").is_dir():
        print("Skipped: set ANNOTATOR_DATA to the folder that holds corpora/.")
        raise SystemExit(0)
    return Path(folder)


def corpus(name: str) -> Path:
    return data_folder() / "corpora" / name


def measure(command: Sequence[object], output: Path | None = None) -> Cost:
    """Run a command to its end, and give its wall time and peak memory. POSIX only."""
    with open(output or os.devnull, "wb") as sink:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=sink)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return Cost(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))


def annotator(*arguments: object, output: Path | None = None) -> Cost:
    """Run the command line in a process of its own."""
    return measure([*ANNOTATOR, *arguments], output)


def evaluated(gold: Path, *options: object) -> dict[str, Any]:
    """The figures of `annotator evaluate` with these options."""
    command = [*ANNOTATOR, "evaluate", gold, "--format", "json", *options]
    done = subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE)
    return json.loads(done.stdout)


def percentile(values: Sequence[float], share: float) -> float:
    """The value that `share` (0 to 1) of the values do not exceed."""
    return sorted(values)[min(len(values) - 1, int(share * len(values)))]


def report(name: str, value: float, at_least: float | None = None, at_most: float | None = None):
    """Print one figure, and whether it meets its target."""
    verdict = ""
    if at_least is not None:
        verdict = f"target ≥ {at_least:g}: {'met' if value >= at_least else 'MISSED'}"
    if at_most is not None:
        verdict = f"target ≤ {at_most:g}: {'met' if value <= at_most else 'MISSED'}"
    print(f"{name:<60} {value:>12,.2f}  {verdict}".rstrip(), flush=True)
