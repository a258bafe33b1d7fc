"""The steps that put a fleet's table together, each on a few rows made by hand."""

import datetime
from pathlib import Path

import numpy as np
import polars as pl
import pytest

from tankcheck.audit.job import Options
from tankcheck.fleets.audit import repeated_names
from tankcheck.fleets.figures import finite_series, typed_series
from tankcheck.fleets.fleet import SCHEMA, Fleet
from tankcheck.fleets.messages import with_message
from tankcheck.fleets.results import error_frame, held_back
from tankcheck.fleets.run import PartResults, in_order, with_default_entries
from tankcheck.fleets.tank_kinds import tank_kinds


def fleet_of(*rows):
    return Fleet(Path("farm.csv"), Options(), table=pl.DataFrame([dict.fromkeys(SCHEMA) | row for row in rows], SCHEMA))


def test_tanks_are_alike_only_if_they_agree_at_every_slot_of_every_column():
    random = np.random.default_rng(1)
    masks = random.random((3, 500)) < 0.5
    states = random.choice([0, 2**28 + 1, 2**28 + 2], (2, 500)).astype(np.int32)
    examples, kind_of_tank = tank_kinds([masks[0], masks[1:], np.True_, states], 500)
    facts = [tuple(tank) for tank in np.vstack([masks, states]).T.tolist()]
    assert examples[kind_of_tank].tolist() == [facts.index(tank) for tank in facts]


def test_each_tank_gets_the_message_of_its_own_sentences():
    schema = dict.fromkeys(("fails", "waived", "worst_waived", "gaps", "advised", "cautions"), pl.String)
    schema["waived_utilization"] = pl.Float64
    rows = [
        {"fails": "a", "cautions": "Take care."},
        {},
        {"advised": "a", "cautions": "Take care."},
        {"waived": "a, b", "worst_waived": "b", "waived_utilization": 1.5, "gaps": "Needs: x."},
        {"waived": "a, b", "worst_waived": "b", "waived_utilization": 2.126, "gaps": "Needs: x."},
        {"fails": "a", "cautions": "Take care."},
    ]
    frame = pl.DataFrame([dict.fromkeys(schema) | row for row in rows], schema)
    assert with_message(frame)["message"].to_list() == [
        "Fails: a. Take care.",
        None,
        "Advisory, not met: a. Take care.",
        "Waived: b, a (utilization 1.50). Needs: x.",
        "Waived: b, a (utilization 2.13). Needs: x.",
        "Fails: a. Take care.",
    ]


def test_unread_cells_hold_back_a_pass_and_hide_no_failure():
    verdicts = ["pass", "pass", "fail", "error"]
    frame = error_frame(["Said."] * 4).with_columns(verdict=pl.Series(verdicts), standing=pl.Series(verdicts))
    held = held_back(frame, pl.Series([None, "Unread.", "Unread.", "Unread."]))
    assert held["verdict"].to_list() == held["standing"].to_list() == ["pass", "incomplete", "fail", "error"]
    assert held["message"].to_list() == ["Said.", "Said. Unread.", "Said. Unread.", "Said."]
    assert held["to_complete"].to_list() == [None, "Unread.", None, None]


def test_groups_of_tanks_go_back_into_the_order_of_the_source():
    odd = PartResults(np.array([3, 1]), error_frame(["d", "b"]))
    even = PartResults(np.array([0, 2]), error_frame(["a", "c"]).with_columns(check=1.0))
    assert in_order([odd, even]).select("message", "check").rows() == [("a", 1), ("b", None), ("c", 1), ("d", None)]
    assert in_order([odd])["message"].to_list() == ["b", "d"]


@pytest.mark.parametrize(
    ("key", "tank", "default", "merged"),
    [
        ("project", {"site": "A"}, {"site": "B", "client": "C"}, {"site": "A", "client": "C"}),
        ("waivers", [{"check": "a"}], [{"check": "b"}], [{"check": "a"}, {"check": "b"}]),
        ("excluded", [{"subject": "wind", "reason": "1"}], [{"subject": "wind"}], [{"subject": "wind", "reason": "1"}]),
        ("codes", ["api650:2013"], ["api620:2002"], ["api650:2013"]),
        ("codes", None, ["api620:2002"], ["api620:2002"]),
    ],
)
def test_the_defaults_add_to_a_tank_but_never_overrule_it(key, tank, default, merged):
    assert with_default_entries(key, tank, default) == merged


def test_a_figure_that_is_not_finite_is_blank():
    assert finite_series("x", np.array([0.5, np.inf, -np.inf, np.nan])).to_list() == [0.5, None, None, None]


def test_a_headline_is_shown_as_what_it_stands_for():
    just_before_midnight = 365 * 86_400 - 0.001
    assert typed_series(pl.Series([just_before_midnight]), "date").to_list() == [datetime.date(1971, 1, 1)]
    assert typed_series(pl.Series([1.0, None, 0.0]), "flag").to_list() == ["yes", None, "no"]


def test_names_that_differ_only_in_case_or_spaces_are_repeats():
    assert repeated_names(pl.Series(["TK 1", "TK-1", "tk1", "TK 2"])) == ["TK 1", "tk1"]


def test_tanks_rank_by_standing_and_then_by_severity():
    waiver = {"waived": "w", "waived_utilization": 1.4}
    fleet = fleet_of(
        {"tank": "low", "verdict": "pass", "standing": "pass", "severity": 0.2, "governing": "g"},
        {"tank": "unchecked", "verdict": "pass", "standing": "unchecked"},
        {"tank": "waived", "verdict": "pass", "standing": "waived", "severity": 0.1, "governing": "g", **waiver},
        {"tank": "high", "verdict": "pass", "standing": "pass", "severity": 0.9, "governing": "g"},
        {"tank": "unread", "verdict": "error", "standing": "error"},
        {"tank": "failed", "verdict": "fail", "standing": "fail", "severity": 1.1, "governing": "g", **waiver},
    )
    ranked = fleet.ranked(fleet.for_people)
    assert ranked["tank"].to_list() == ["failed", "unread", "unchecked", "waived", "high", "low"]
    assert ranked["governing"].to_list()[:4] == ["g", None, None, "w"]
    assert fleet.tally == {"fail": 1, "error": 1, "incomplete": 0, "unchecked": 1, "waived": 1, "pass": 2}
