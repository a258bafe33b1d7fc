"""One small pack, through the outcome on columns, the record, and the questions that are asked of both."""

import pytest

from tankcheck.audit.exemptions import exemption
from tankcheck.audit.findings import Findings
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.limit_search import find_limit
from tankcheck.audit.mismatches import mismatches_between
from tankcheck.audit.obstacles import ObstacleKind, could_pass, greatest_obstacle
from tankcheck.audit.reasons import BringChecksInRange, GiveInputs
from tankcheck.audit.record import Record, standing_of_record
from tankcheck.audit.run import RecordDetail, run_audit
from tankcheck.evaluation.grading import NO_CHECK, Standing
from tankcheck.evaluation.reasons import GuardFailed
from tankcheck.evaluation.verdicts import judge

PACK = """
pack: mine
edition: 1
title: A test
harmless: {"*": It is only a test.}
where: {D: "diameter [ft]", R: "mine.radius [ft]", H: "contents.level [ft]"}
rules:
  mine.radius:
    {title: Radius, clause: 1, basis: text, unit: ft, formula: D / 2,
     valid: {when: D < 200, else: It is too wide.}}
  mine.spare:
    {title: Spare, clause: 2, basis: text, unit: ft, formula: D, applies: {when: D > 500, else: It is narrow.}}
  mine.width:
    {title: Width, clause: 3, basis: text, unit: ft, require: D <= 100, applies: {when: D > 5, else: It is a drum.}}
  mine.depth:
    {title: Depth, clause: 4, basis: text, unit: ft, require: H <= 40, applies: {when: R > 10, else: It is small.}}
"""
WAIVER = {"rule": "mine.width", "reason": "Accepted.", "approved_by": "The owner"}


@pytest.fixture(scope="module")
def job_for(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mine")
    (folder / "pack.yaml").write_text(PACK, encoding="utf-8")

    def job(diameter, level=None, **more):
        tank = {"tank": "T", "diameter": f"{diameter} ft", **more}
        if level:
            tank["contents"] = {"level": f"{level} ft"}
        return prepare(tank, Options(codes=["mine:1"], rules=[folder], only=["mine.*"]))

    return job


def outcome_of(job):
    return judge(job.plan, job.batch, job.rules)


@pytest.mark.parametrize(
    ("diameter", "level", "waivers", "standing", "governing"),
    [
        (50, 30, [], Standing.PASS, "mine.depth"),  # 30/40 against 50/100
        (50, 20, [], Standing.PASS, "mine.width"),  # a tie goes to the first
        (50, None, [], Standing.INCOMPLETE, "mine.width"),
        (120, None, [], Standing.FAIL, "mine.width"),
        (120, 30, [WAIVER], Standing.WAIVED, "mine.depth"),
        (4, 30, [], Standing.UNCHECKED, None),
    ],
)
def test_the_columns_and_a_saved_record_tell_one_outcome(job_for, diameter, level, waivers, standing, governing):
    job = job_for(diameter, level, waivers=waivers)
    outcome = outcome_of(job)
    index = outcome.governing.check[0]
    assert outcome.standing() is standing
    assert (None if index == NO_CHECK else outcome.checks[index].rule.id) == governing

    record = Record.model_validate_json(run_audit(job).record.to_json())
    assert standing_of_record(record) is standing
    assert (record.governing and record.governing.id) == governing


def test_a_result_inherits_the_guard_that_stopped_what_it_reads(job_for):
    audit = run_audit(job_for(250, 30, waivers=[WAIVER]))
    assert audit.reason_of(audit.record.result("mine.depth")) == GuardFailed("mine.radius", 0, "It is too wide.")
    assert audit.completion.steps == (BringChecksInRange(("mine.depth",)),)


def test_only_an_incomplete_audit_has_a_completion(job_for):
    assert run_audit(job_for(50)).completion.steps == (GiveInputs(("contents.level",)),)
    assert run_audit(job_for(120)).completion is None


def test_only_a_computed_figure_exempts(job_for):
    audit = run_audit(job_for(4, 30))
    assert exemption(audit, audit.record.result("mine.depth")) is audit.job.plan.rules["mine.depth"].applies[0].when
    assert exemption(audit, audit.record.result("mine.width")) is None


@pytest.mark.parametrize(
    ("diameter", "level", "kind", "name"),
    [
        (50, None, ObstacleKind.MISSING_INPUT, "mine.depth"),
        (120, None, ObstacleKind.FAILURE, "mine.width"),
        (120, 60, ObstacleKind.FAILURE, "mine.depth"),  # 60/40 against 120/100
    ],
)
def test_the_greatest_obstacle_goes_by_kind_and_then_by_utilization(job_for, diameter, level, kind, name):
    outcome = outcome_of(job_for(diameter, level))
    obstacle = greatest_obstacle(outcome, 0)
    assert (obstacle.kind, obstacle.name) == (kind, name)
    assert could_pass(outcome)[0] == (kind is ObstacleKind.MISSING_INPUT)


def test_missing_input_turns_a_limit_into_a_bound(job_for):
    found = find_limit(job_for(80, 30), "diameter")
    assert (found.outcome, found.limit, found.bound, found.governing) == ("found", 100, None, "mine.width")
    still_open = find_limit(job_for(80), "diameter")
    assert (still_open.outcome, still_open.limit, still_open.bound) == ("open", None, 100)
    assert still_open.missing == ("contents.level",)


@pytest.mark.parametrize(
    ("detail", "values"),
    [(RecordDetail.SCREEN, []), (RecordDetail.REPORT, ["radius"]), (RecordDetail.FULL, ["radius", "spare"])],
)
def test_each_level_of_detail_has_every_check_and_more_values(job_for, detail, values):
    record = run_audit(job_for(50, 30), detail).record
    assert [result.id for result in record.results] == [f"mine.{name}" for name in (*values, "width", "depth")]


def test_findings_that_were_handed_no_cures_do_not_say_that_there_are_none(job_for):
    audit = run_audit(job_for(50, 30))
    assert Findings.with_cures(audit).cures == []
    with pytest.raises(RuntimeError):
        _ = Findings(audit).cures


def test_verify_forgives_a_field_only_in_a_release_that_lacked_it(job_for):
    fresh = run_audit(job_for(50)).record
    saved = fresh.model_copy(update={"to_complete": ""})
    assert mismatches_between(saved.model_copy(update={"version": "0.1.0"}), fresh) == ()
    assert mismatches_between(fresh.model_copy(update={"version": "0.1.0"}), fresh) == ()
    assert {mismatch.where for mismatch in mismatches_between(saved, fresh)} == {"to_complete"}
