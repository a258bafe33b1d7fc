"""A small register for the tests to start from, and the comparison of a row with its own audit."""

import pytest

import tankcheck
from tanks import SEISMIC

HEADER = (
    "tank,diameter [ft],contents.level [ft],contents.specific_gravity,roof.weight [lb],seismic.zone,"
    "shell.courses.1.thickness [in],shell.courses.2.thickness [in]"
)
ROWS = ["007,40,7.5,0.85,16500,2A,0.3125,", "Réservoir 2,60,15.5,1,41000,3,0.375,0.25"]
DEFAULTS = {
    "pressure": {"internal": "0 psi"},
    "shell": {"material": "A36", "courses": [{"height": "8 ft"}] * 3},
    "bottom": {"thickness": "1/4 in", "material": "A36"},
}


def fleet(tmp_path, content, name="r.csv", defaults=DEFAULTS):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return tankcheck.fleet(tmp_path / name, only=SEISMIC, defaults=defaults)


def assert_agrees(row, record):
    worst = {}
    for each in record.results:
        if each.check and each.utilization is not None:
            worst[each.id] = max(each.utilization, worst.get(each.id, each.utilization))
    assert (row.tank, row.verdict) == (record.tank, record.verdict), row.message
    assert row.utilizations == pytest.approx(worst, rel=1e-9)
    assert row.utilization == (record.governing and pytest.approx(record.governing.utilization))
    assert all(path in row.message for path in record.missing)
