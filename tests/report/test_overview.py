"""The summary of a record that is written by hand, and the figures and lists that every output shares."""

import pytest

from tankcheck.audit.record import Answer, Record, Result, SubjectState, Waived
from tankcheck.report.overview.counting import some
from tankcheck.report.overview.figures import Display, number, ratio
from tankcheck.report.overview.groups import grouped
from tankcheck.report.overview.places import joined, ranges
from tankcheck.report.overview.summary import Summary


def check(status, subject="shell", **fields):
    fixed = {"title": "A check", "code": "mine:1", "layer": "mine:1", "clause": "1", "basis": "text", "unit": "in"}
    fields = {"id": f"mine.{subject}", "at": None, "interpretations": ()} | fixed | fields
    return Result(check=True, status=status, subject=subject, **fields)


def subject(name, state="judged", *, is_open=False, checked=False):
    return SubjectState(subject=name, title=name, state=state, reason="", raised=True, open=is_open, checked=checked)


def record(verdict, results, subjects=(), **fields):
    fields = {"partial": False, "units": "us"} | fields
    return Record.model_construct(verdict=verdict, results=tuple(results), subjects=tuple(subjects), **fields)


@pytest.mark.parametrize(
    ("results", "headline"),
    [
        ([check("pass")], "PASS"),
        ([check("pass"), check("fail", "wind", advisory=True)], "PASS"),
        ([check("waived", waiver=Waived(reason="Accepted.", approved_by="The owner"))], "ACCEPTED WITH 1 WAIVER"),
        ([check("pass", advisory=True), check("not-applicable", "wind")], "NO BINDING CHECK APPLIED"),
    ],
)
def test_a_pass_says_what_it_rests_on(results, headline):
    assert Summary(record("pass", results)).headline == headline


def test_the_scope_lists_each_subject_under_its_standing():
    results = [check("fail"), check("pass", "roof"), check("missing-input", "wind"), check("pass", "pressure")]
    subjects = [
        subject("shell"),
        subject("roof"),
        subject("wind", "not-given", is_open=True),
        subject("pressure", "not-given", checked=True),
        subject("snow", "not-given"),
        subject("anchors", "excluded"),
        subject("venting", "not-covered"),
    ]
    summary = Summary(record("fail", results, subjects))
    assert summary.scoped_headline == (
        "FAIL for shell. Incomplete: wind. Passes: roof. Excluded: anchors. Not given: snow. No rules: venting."
    )
    assert [row.tone for row in summary.scope.engaged] == ["fail", "pass", "open", "open"]


def test_an_exclusion_hides_no_failure():
    summary = Summary(record("fail", [check("fail")], [subject("shell", "excluded")]))
    assert summary.scoped_headline == "FAIL for shell. Excluded: shell."
    assert summary.scope.caption == "for shell. Excluded: shell."


def test_an_incomplete_subject_has_no_highest_utilization():
    results = [check("pass", utilization=0.5), check("missing-input", at="course 2")]
    [row] = Summary(record("incomplete", results, [subject("shell", is_open=True)])).scope.standings
    assert (row.word, row.highest) == ("Incomplete", None)


@pytest.mark.parametrize(("needs", "text"), [("diameter", "Missing input"), ("age", "Missing input. In any words.")])
def test_a_headline_does_not_repeat_inputs_that_are_asked_for_anyway(needs, text):
    answer = Answer(key="life", title="Life", id="mine.life", at=None, status="missing-input", reason="In any words.")
    incomplete = record("incomplete", [check("missing-input", missing=("diameter",))], headlines=(answer,))
    assert Summary(incomplete, {"life": (needs,)}).answers == [("Life", text, "")]


def test_a_failure_with_no_utilization_leads_its_group():
    results = [check("fail", at="course 1", utilization=1.2), check("fail", at="course 2")]
    [group] = grouped(results)
    assert (group.worst.at, group.elsewhere, group.finding) == ("course 2", " and 1 other place", "Not met.")


def test_a_near_miss_never_looks_like_a_pass():
    assert (ratio(1.0004, failed=True), ratio(1.0, failed=True), ratio(0.9996, failed=False)) == (
        "1.0004",
        ">1.00",
        "1.00",
    )
    assert Display(None).sides(check("fail", demand=0.500004, capacity=0.5)) == ("0.500004 in", "0.5 in")


@pytest.mark.parametrize(
    ("value", "text"), [(0.3125, "0.3125"), (12.5, "12.5"), (1000, "1,000"), (123456.7, "123,457"), (2e-5, "2e-05")]
)
def test_a_number_keeps_its_digits_before_the_point(value, text):
    assert number(value) == text


def test_places_are_said_briefly():
    assert ranges([7, 1, 2, 3]) == "1–3, 7"
    assert ranges([1, 3, 5, 7, 9, 11]) == "1, 3 … 11"
    assert joined(["course 1, test", "roof", None, "course 2, test"]) == ["course 1–2, test", "roof"]
    assert (some(list("abcde")), some(list("abcdef"))) == ("a; b; c; d; e", "a; b; c; d; and 2 more")
