"""Files of each released format still open, whole. The files themselves are never edited."""

import json
import math

import pytest

import tankcheck
from tanks import ROOT

KEPT = ROOT / "tests" / "format-1"


def test_a_tank_file_and_a_pack_of_format_1():
    record = tankcheck.check(KEPT / "tank.yaml", rules=KEPT / "pack")
    bund = record.result("kept.bund")
    assert (bund.demand, bund.capacity, bund.status) == (pytest.approx(1.2 * math.pi * 150), 500, "fail")
    assert [record.result("kept.plate", f"course {number}").status for number in (1, 2)] == ["pass", "waived"]


def test_a_record_of_format_1(cli):
    text = (KEPT / "record.json").read_text()
    assert json.loads(tankcheck.Record.model_validate_json(text).to_json()) == json.loads(text)
    assert cli("verify", KEPT / "record.json", "--rules", KEPT / "pack").status == 0


def test_the_public_names():
    assert all(
        callable(getattr(tankcheck, name)) for name in ("InputError", "Record", "Result", "check", "compare", "fleet")
    )
