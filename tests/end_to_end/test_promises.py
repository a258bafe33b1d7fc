"""What must hold for every tank: units do not matter, and nothing unchecked looks checked."""

import contextlib
import re

import pint
import pytest

import tankcheck
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.run import run_audit
from tankcheck.evaluation.grading import Verdict
from tankcheck.evaluation.verdicts import judge
from tankcheck.model.joining import joined
from tankcheck.model.settings import location_of
from tanks import ROOT, changed, example

PINT = pint.UnitRegistry()
EVERYTHING = {
    "codes": ["api620:2002", "fitnet:2006", "ec8:2006", "uplift:2014", "api650:2013"],
    "api650": {"sp": 0.2, "use_group": "II"},
    "attachments": [{"name": "N2", "shear_stress": "9 ksi", "direction": "across"}],
    "welds": [
        {
            "name": "V1",
            "kind": "longitudinal",
            "course": 1,
            "offset": "1 mm",
            "peak": "3 mm",
            "span": "600 mm",
            "km_limit": 3,
        }
    ],
    "uplift": {"rotation": "0.15 rad", "cycles": 4},
}


@pytest.mark.parametrize("name", ["dome-roof", "lap-welded", "as-built"])
def test_si_and_us_units_give_the_same_results(name):
    record = tankcheck.check(example(name))
    in_base_units = {
        each.path: f"{quantity.magnitude!r} {'K' if each.unit.startswith('deg') else format(quantity.units, '~C')}"
        for each in record.input_values
        if each.unit not in ("", "rad")
        for quantity in [PINT.Quantity(each.value, each.unit).to_base_units()]
    }
    other = tankcheck.check(example(name, in_base_units))
    assert len(in_base_units) > 15
    for one, twin in zip(record.results, other.results, strict=True):
        assert (one.id, one.at, one.status) == (twin.id, twin.at, twin.status)
        figures = [[each.value or 0, each.demand or 0, each.capacity or 0] for each in (one, twin)]
        assert figures[0] == pytest.approx(figures[1], rel=1e-8, abs=1e-9)


def said(record):
    """Everything that a report states about what it assumed or left out."""
    reasons = {(each.id, each.at, each.reason) for each in record.results if each.check and each.reason}
    return {*record.assumptions, *record.not_checked, *reasons, *record.missing}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("tank", "may_go_unsaid"),
    [
        # Each of these has a documented meaning when absent, and the report shows the formula that then applies.
        (example("dome-roof", EVERYTHING), {"roof.edge_thickness", "wind.girders.1"}),
        (example("supported-roof"), {"bottom.annular_thickness"}),
    ],
    ids=["dome", "supported"],
)
def test_removing_any_input_is_never_a_silent_pass(tank, may_go_unsaid):
    whole = tankcheck.check(tank)
    assert whole.verdict == "pass"
    paths = [each.path for each in whole.input_values] + [key for key in tank if isinstance(tank[key], dict | list)]
    paths = [path for path in paths if location_of(tank, path)[0] not in ("project", "codes")]
    before = {(each.id, each.at): each for each in whole.results if each.binding}
    jobs = {}
    for path in paths:
        with contextlib.suppress(tankcheck.InputError):
            jobs[path] = prepare(changed(tank, {path: None}), Options())
    some = next(iter(jobs.values()))
    verdicts = judge(some.plan, joined([job.batch for job in jobs.values()]), some.rules).verdicts
    # A tank that is now incomplete has not passed, so only the others need a record.
    decided = [path for path, verdict in zip(jobs, verdicts, strict=True) if verdict != Verdict.INCOMPLETE]
    assert 0 < len(decided) < len(jobs)
    for path in decided:
        record = run_audit(jobs[path]).record
        after = {(each.id, each.at): each for each in record.results if each.binding}
        stated = said(record) - said(whole) or any(each.missing for each in record.results if each.advisory)
        better = [key for key, each in after.items() if key in before and each.severity < before[key].severity - 1e-9]
        assert stated or record.verdict == "fail" or not better, path
        assert stated or after == before or path in may_go_unsaid, path


def test_a_bare_tank_passes_nothing():
    record = tankcheck.check({"tank": "T"})
    assert record.verdict == "incomplete"
    assert not [each.id for each in record.results if each.binding and each.status == "pass"]


@pytest.mark.slow
def test_every_unit_in_a_record_is_pints_too():
    record = tankcheck.check(
        example("as-built"), ["api620:2002", "fitnet:2006", "uplift:2014", "api650:2013", "api653:2014"]
    )
    units = {each.unit for result in record.results for each in (result, *result.terms)}
    assert len(units) > 12
    assert all(PINT.Quantity(1, text).magnitude == 1 for text in units)


def test_the_engine_and_the_templates_name_no_rule():
    paths = [*(ROOT / "engine").rglob("*.py"), *(ROOT / "reports").glob("*.j2")]
    assert not [path.name for path in paths if re.search(r"(api6\d\d|fitnet|ec8)[.:]\w", path.read_text("utf-8"))]
