"""Sound tanks as they are typed from ordinary data sheets.

A model wrote and sized these invented tanks from the manual alone, without trying them. They stand as it wrote them.
"""

from pathlib import Path

import pytest

import tankcheck
from tanks import changed, read

TANKS = sorted((Path(__file__).parent / "data-sheets").glob("*.yaml"))
CHECKED_RAFTERS = [{"subject": "framing", "reason": "The rafters have their own calculation for 50 psf of snow"}]
# What an engineer would also ask for. The root areas are those of coarse threads.
ANSWERS = {
    "620-natural-gasoline-40ft": {"anchors.root_area": "1.74 in2"},
    "650-day-tank-4m": {"anchors.root_area": "324 mm2"},
    "650-lube-oil-12ft": {"anchors.root_area": "0.551 in2"},
    "650-fuel-oil-snow-100ft": {"excluded": CHECKED_RAFTERS},
}


def test_all_twenty_tanks_are_here():
    assert len(TANKS) == 20
    assert ANSWERS.keys() <= {path.stem for path in TANKS}


@pytest.mark.parametrize("path", TANKS, ids=lambda path: path.stem)
def test_a_sound_tank_passes_or_asks_for_one_fact(path):
    record = tankcheck.check(path)
    if answer := ANSWERS.get(path.stem):
        assert record.verdict == "incomplete"
        assert set(record.missing) == answer.keys() - {"excluded"}
        record = tankcheck.check(changed(read(path), answer))
    assert record.verdict == "pass"
