"""A few rounds of the kill benchmark."""

import os

import pytest

from benchmarks.kills import victim
from benchmarks.kills.faults import FAULTS, reopen, strike

CASES = [(name, "editing") for name in FAULTS] + [("killed", a) for a in victim.ACTIVITIES[1:]]


@pytest.mark.parametrize(("fault", "activity"), CASES)
def test_nothing_that_was_acknowledged_is_lost(tmp_path, fault, activity):
    if os.name == "nt" and FAULTS[fault].live and fault != "killed":
        pytest.skip("Windows lets nobody replace an open file")
    path = tmp_path / "work" / "killed.arproj"
    victim.prepare(path, 1)
    acknowledged = strike(
        path, 0, fault, activity, (8, 5) if activity == "editing" else (2, 0), 0.002
    )
    assert "refused" not in {kind for kind, *_ in acknowledged}
    assert reopen(path, [*acknowledged, ("import", 0, "never made")]) == ["import at 0"]
