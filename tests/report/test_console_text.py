"""The terminal's lines, and a fleet's CSV, from records made for the purpose."""

from types import SimpleNamespace

import pytest

from tankcheck.errors import InputError
from tankcheck.fleets.compare import CheckChange, TankChange
from tankcheck.report.console.audit import fitted_lists
from tankcheck.report.console.comparison import comparison_tables
from tankcheck.report.console.explain import find_results
from tankcheck.report.console.fleet import change_lines
from tankcheck.report.console.lines import clipped
from tankcheck.report.fleet.csv_files import write_rows
from tankcheck.report.fleet.rows import ratio_of

RESULTS = [
    SimpleNamespace(id="a.shell.thickness", at="course 1", status="pass", severity=0.5),
    SimpleNamespace(id="a.shell.thickness", at="course 2", status="fail", severity=1.5),
    SimpleNamespace(id="a.roof.thickness", at=None, status="not-applicable", severity=0.0),
    SimpleNamespace(id="a.shell.weight", at=None, status="ok", severity=0.0),
    SimpleNamespace(id="a.roof.weight", at=None, status="ok", severity=0.0),
]
RECORD = SimpleNamespace(results=RESULTS)


def test_only_what_is_too_long_is_clipped():
    assert [clipped(text, 6) for text in ("abcdef", "abcdefg")] == ["abcdef", "abc..."]


def test_later_lists_give_way_first_and_count_what_they_leave_out():
    lists = {"Fails:": list("abc"), "Waived:": [], "Note:": list("vwxyz")}
    assert fitted_lists(lists, 10) == ["Fails:", *"abc", "Note:", *"vwxyz"]
    assert fitted_lists(lists, 8) == ["Fails:", *"abc", "Note:", *"vw", "  ... 3 more lines; see a report"]


def test_no_list_is_dropped_for_want_of_room():
    lines = fitted_lists({"Fails:": list("abc"), "Note:": list("xyz")}, 1)
    assert lines[0:2] + lines[3:5] == ["Fails:", "a", "Note:", "x"]


def test_the_end_of_an_id_finds_the_one_rule_that_applies_worst_place_first():
    assert [result.at for result in find_results(RECORD, "thickness", None)] == ["course 2", "course 1"]


@pytest.mark.parametrize(
    ("name", "at", "message"),
    [
        ("weight", None, "It could be a.shell.weight or a.roof.weight"),
        ("thickness", "course 3", "Its places are: course 1; course 2"),
    ],
)
def test_an_unclear_id_or_place_lists_the_choices(name, at, message):
    with pytest.raises(InputError, match=message):
        find_results(RECORD, name, at)


def tank_change(name, verdict, utilization, outcome, causes=("a.factor",)):
    change = CheckChange(id="a.check", before=None, after=utilization, causes=causes)
    unchanged = {"verdict_before": "pass", "governing_after": None, "message": None}
    return TankChange(tank=name, verdict_after=verdict, changes=(change,), outcome=outcome, **unchanged)


def fleet_difference(*tanks):
    return SimpleNamespace(tanks=tanks, audited=3, changed=1, unchanged=2, not_judged=0, against=("a:2",))


def test_tanks_whose_verdict_changes_come_first():
    tanks = (tank_change("T-1", "pass", 0.5, "unchanged"), tank_change("T-2", "fail", 1.001, "changed"))
    assert change_lines(fleet_difference(*tanks))[:5] == [
        "Of 3 tanks, 1 changes its verdict under a:2.",
        "  T-2: pass -> fail.",
        "      a.check none -> 1.001",
        "      because of a.factor",
        "  T-1: pass -> pass.",
    ]


def test_a_comparison_marks_what_it_clips():
    tank = tank_change("T-1", "incomplete", 0.5, "changed", causes=("a.factor" * 100,))
    lines = change_lines(fleet_difference(tank.model_copy(update={"message": "Give more. " * 100})))
    assert [line.endswith("...") for line in lines[1:]] == [True, False, True]


@pytest.mark.parametrize(("count", "start"), [(1, "1 result changes only its"), (2, "2 results change only their")])
def test_renumbered_results_are_counted_in_good_english(count, start):
    verdicts = {"verdict_before": "pass", "verdict_after": "pass", "codes": ["a:1"], "against": ["a:2"]}
    difference = SimpleNamespace(tank="T", units="us", related=True, changes=(), renumbered=count, **verdicts)
    assert comparison_tables(difference)[-1].heading.startswith(start)


def test_a_waived_failure_does_not_show_as_one():
    assert ratio_of({"verdict": "pass", "waived": "a.check", "utilization": 1.001, "severity": 1.001}) == "1.001"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("T-1", "tank\nT-1\n"),
        ("=1+1", "tank\n'=1+1\n"),
        ("-1", "tank\n'-1\n"),
        ("Réservoir", "\ufefftank\nRéservoir\n"),
    ],
)
def test_csv_is_safe_to_open_in_a_spreadsheet(tmp_path, name, content):
    write_rows(tmp_path / "r.csv", ["tank"], [(name,)])
    assert (tmp_path / "r.csv").read_text("utf-8") == content
