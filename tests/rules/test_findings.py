"""An open finding fails a tank if it is required, or is a hole, leak or crack in what holds the product."""

import itertools

import pytest

import tankcheck
from inspected import HOLE, PAINT, TANK, with_findings
from tanks import changed, example

HOLDING = ("shell", "roof", "floor", "annular", "nozzle", "bottom")
BREACHES = ("hole", "leak", "crack")


def test_every_combination_is_judged_as_the_manual_says():
    expected = {}
    findings = []
    for component, kind, priority, closed in itertools.product(
        (*HOLDING, "foundation", "other", None),
        (*BREACHES, "corrosion", "weld", "other", None),
        ("required", "recommended", "monitor", None),
        ("2025-07-01", None),
    ):
        name = f"{component} {kind} {priority} {closed}"
        findings.append({"name": name, "component": component, "kind": kind, "priority": priority, "closed": closed})
        if closed:
            expected[name] = "pass"
        elif priority == "required" or (kind in BREACHES and component in HOLDING):
            expected[name] = "fail"
        else:
            expected[name] = "missing-input" if kind in BREACHES and component is None else "pass"
    record = tankcheck.check(with_findings(*findings))
    assert {result.at: result.status for result in record.results if result.id == "api653.finding"} == expected


def test_a_sound_tank_passes_with_or_without_findings_and_a_hole_fails_it_with_its_description():
    assert tankcheck.check(TANK).verdict == "pass"
    assert tankcheck.check(with_findings(PAINT)).verdict == "pass"
    record = tankcheck.check(with_findings(HOLE, PAINT))
    hole = record.result("api653.finding", "F1")
    assert (record.verdict, hole.clause, hole.reason) == ("fail", "4.2.1.2", "Two holes by the gauge hatch")


@pytest.mark.parametrize("word", ["Through hole", "perforation", "WEEP"])
def test_another_word_for_a_breach_fails_too(word):
    assert tankcheck.check(with_findings(HOLE | {"kind": word})).verdict == "fail"


@pytest.mark.parametrize("key", ["component", "kind", "priority"])
def test_an_unknown_word_is_refused(key):
    with pytest.raises(tankcheck.InputError, match=f"api653.findings.1.{key}: 'gash' is not known"):
        tankcheck.check(with_findings(HOLE | {key: "gash"}))


@pytest.mark.parametrize(
    ("finding", "is_shown"),
    [
        ({"component": "roof"}, True),
        ({}, True),
        ({"component": "foundation"}, False),
        ({"component": "roof", "priority": "required"}, False),
        ({"component": "roof", "closed": "2025-07-01"}, False),
    ],
)
def test_an_assumed_kind_stands_beside_the_verdict_where_it_matters(finding, is_shown):
    record = tankcheck.check(with_findings({"name": "F1"} | finding))
    assert any(assumption.shown and "no kind" in assumption.text for assumption in record.assumptions) == is_shown


def test_a_waived_finding_clears_no_other_subject():
    waiver = {"rule": "api653.finding", "at": "F1", "reason": "Patched next week", "approved_by": "The owner"}
    record = tankcheck.check(with_findings(HOLE, waivers=[waiver]))
    states = {subject.subject: subject.state for subject in record.subjects}
    assert (record.verdict, states["findings"], states["roof"]) == ("pass", "judged", "not-given")


@pytest.mark.parametrize(("name", "code"), [("crude-tank", "api650:2013"), ("dome-roof", "fitnet:2006")])
def test_findings_hold_back_a_pass_under_other_codes(name, code):
    tank = example(name, {"codes": [code]})
    sound = tankcheck.check(tank)
    assert sound.verdict == "pass"
    assert "findings" not in [subject.subject for subject in sound.subjects]
    tank = changed(tank, {"api653.findings": [{"description": "A hole"}]})
    record = tankcheck.check(tank)
    assert record.verdict == "incomplete"
    assert "judge findings by api653:" in record.to_complete
    assert tankcheck.check(tank | {"excluded": [{"subject": "findings", "reason": "Judged apart"}]}).verdict == "pass"


def test_a_finding_cannot_be_closed_before_the_tank_was_built():
    with pytest.raises(tankcheck.InputError, match="is before the tank was built"):
        tankcheck.check(with_findings(HOLE | {"closed": "1989-01-01"}))
