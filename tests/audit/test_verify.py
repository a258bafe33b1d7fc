"""What `verify` makes of each kind of difference, in a record of this version and in an older one."""

import json

import pytest

import tankcheck
from tankcheck.audit.record import Record
from tankcheck.audit.verify import verification_of
from tankcheck.report.console.verification import verify_lines
from tanks import ROOT

KEPT = ROOT / "tests" / "format-1"
AGREES = "the verdict agrees, and the figures agree."


@pytest.fixture(scope="module")
def fresh():
    """It fails kept.bund, and passes kept.plate at course 1."""
    return tankcheck.check(KEPT / "tank.yaml", rules=KEPT / "pack")


def verified(fresh, alter, version):
    data = json.loads(fresh.to_json()) | {"version": version}
    alter(data)
    return verification_of(Record.model_validate(data), fresh)


def result(data, rule_id):
    return next(each for each in data["results"] if each["id"] == rule_id)


def bund(**changes):
    return lambda data: result(data, "kept.bund").update(changes)


def without(rule_id):
    return lambda data: data["results"].remove(result(data, rule_id))


def with_copy(**changes):
    return lambda data: data["results"].append(result(data, "kept.plate") | changes)


@pytest.mark.parametrize(
    ("alter", "kind"),
    [
        (lambda data: data.update(verdict="pass"), "verdict"),
        (bund(status="pass"), "status"),
        (bund(advisory=True), "status"),
        (without("kept.bund"), "status"),
        (with_copy(id="kept.invented"), "status"),
        (with_copy(), "status"),
        (bund(capacity=600.0), "figure"),
        (bund(unit="gal"), "figure"),
        (lambda data: result(data, "kept.bund")["terms"][0].update(value=0.123), "figure"),
        (lambda data: data["input_values"][0].update(value=0.123), "figure"),
        (lambda data: data.update(tank="Another"), "figure"),
    ],
)
@pytest.mark.parametrize("is_old", [False, True])
def test_an_altered_record_is_caught_whatever_version_it_claims(fresh, alter, kind, is_old):
    verification = verified(fresh, alter, "0.3.0" if is_old else fresh.version)
    assert ([each.kind for each in verification.differences], verification.agrees) == ([kind], False)
    assert "DIFFER" in verify_lines(verification)[0]


@pytest.mark.parametrize(
    ("alter", "line"),
    [
        (bund(title="Dike"), "Differences in wording, assumptions and notes: 1."),
        (bund(clause="9.9"), "Differences in citations: 1."),
        (bund(formula="a <= b"), "Differences in formulas and their terms: 1."),
        (without("kept.plate"), "Results that the record does not have: 1."),
        (with_copy(id="kept.gone", status="not-applicable"), "that only the record has: 1."),
    ],
)
def test_only_another_version_is_excused_what_changes_no_figure(fresh, alter, line):
    old = verified(fresh, alter, "0.3.0")
    lines = verify_lines(old)
    assert (old.agrees, len(old.differences), lines[0].endswith(AGREES)) == (True, 1, True)
    assert lines[3].endswith(line)

    current = verified(fresh, alter, fresh.version)
    assert not current.agrees
    assert verify_lines(current)[0].endswith(f"{AGREES} The record DIFFERS in 1 other place.")


def test_changed_figures_are_listed_and_the_wording_is_only_counted(fresh):
    def alter(data):
        for each in data["results"]:
            each["title"] = "Reworded"
        result(data, "kept.bund")["capacity"] = 600.0

    lines = verify_lines(verified(fresh, alter, "0.3.0"))
    assert lines[0].endswith("the verdict agrees, but the figures DIFFER.")
    assert lines[3].startswith("  kept.bund: capacity: saved '600.0', now '500.0'")
    assert lines[4] == f"Differences in wording, assumptions and notes: {len(fresh.results)}."


def test_new_advice_that_is_not_met_is_named(fresh):
    advised = fresh.model_copy(update={"results": (fresh.result("kept.bund").model_copy(update={"advisory": True}),)})
    verification = verified(advised, lambda data: data.update(results=[]), "0.3.0")
    assert verification.agrees
    assert "Advisory, not met, and not in the record: kept.bund." in verify_lines(verification)


def test_the_order_of_a_list_is_no_difference(fresh):
    assert verified(fresh, lambda data: data["input_values"].reverse(), "0.3.0").differences == ()
