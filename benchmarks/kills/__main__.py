"""`python -m benchmarks.kills [FAULTS]`."""

import os
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

from benchmarks.common import report
from benchmarks.kills import victim
from benchmarks.kills.faults import FAULTS, reopen, strike

COUNT = 1000
RANKED_EVERY = 10
"""In one project of so many, the last victim works with a ranker, which is slow to start."""


def main(count: int) -> None:
    chance, found, kinds, names = random.Random(1), [], Counter[str](), list(FAULTS)
    for number in range(count // len(names)):
        with tempfile.TemporaryDirectory() as folder:
            os.environ["ANNOTATOR_HOME"] = str(Path(folder, "home"))
            path, acknowledged = Path(folder, "work", "project.arproj"), []
            victim.prepare(path, len(names))
            for turn, name in enumerate(chance.sample(names, len(names))):
                activity, delay = "editing", chance.uniform(0, 0.004)
                if turn == len(names) - 1 and number % RANKED_EVERY == 0:
                    activity = victim.ACTIVITIES[1 + number // RANKED_EVERY % 2]
                    delay *= 20
                turns = chance.randint(3, 7), chance.choice((0, 2, victim.TURNS))
                lines = strike(path, turn, name, activity, turns, delay)
                kinds.update(line[0] for line in lines)
                acknowledged += lines
                found += [f"{number}, {name}: {loss}" for loss in reopen(path, acknowledged)]
                found += [f"{number}, {name}: {text}" for k, _, text in lines if k == "refused"]
    report("faults", count // len(names) * len(names))
    report("faults noticed before the kill", kinds["noticed"])
    for kind in dict.fromkeys(victim.EDITS):
        report(f"acknowledged: {kind}", kinds[kind])
    report("lost, half done, damaged or misreported", len(found), at_most=0)
    if found:
        raise SystemExit("\n".join(found))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else COUNT)
