"""A bottom that slopes on grade is a flat bottom under every code, as far as 1:10."""

import pytest

import tankcheck
from tanks import example

TANKS = ["anchored-tank", "dome-roof"]


def numbers(record):
    return {(each.id, each.at): (each.status, each.value, each.utilization) for each in record.results}


@pytest.mark.parametrize("name", TANKS)
@pytest.mark.parametrize("kind", ["cone up", "Cone-Down", "flat"])
def test_a_gentle_slope_changes_no_result(name, kind):
    flat = tankcheck.check(example(name))
    sloped = tankcheck.check(example(name, {"bottom.type": kind, "bottom.slope": "1:10"}))
    assert sloped.verdict == flat.verdict
    assert numbers(sloped) == numbers(flat)


@pytest.mark.parametrize("name", TANKS)
@pytest.mark.parametrize("slope", ["1:9", None])
def test_a_steep_or_unstated_slope_holds_back_a_pass(name, slope):
    assert tankcheck.check(example(name, {"bottom.type": "cone-down", "bottom.slope": slope})).verdict == "incomplete"


@pytest.mark.parametrize("name", ["european-site", "inspection"])
def test_the_other_codes_take_a_gentle_slope_and_stop_at_a_steep_one(name):
    flat = tankcheck.check(example(name))
    gentle = tankcheck.check(example(name, {"bottom.type": "cone-up", "bottom.slope": "1:120"}))
    steep = tankcheck.check(example(name, {"bottom.type": "cone-up", "bottom.slope": "1:5"}))
    assert (gentle.verdict, numbers(gentle)) == (flat.verdict, numbers(flat))
    assert steep.verdict != "pass"
    assert any(each.status == "out-of-range" and "1:10" in each.reason for each in steep.results)


def test_a_suspended_cone_takes_no_slope():
    with pytest.raises(tankcheck.InputError, match="cone-up, cone-down or flat"):
        tankcheck.check(example("dome-roof", {"bottom.type": "cone", "bottom.slope": "1:100"}))
