"""A pack's own sections and lists, and the operators that gather from them."""

import json
import random
import textwrap
from pathlib import Path

import jsonschema
import numpy as np
import pytest

import tankcheck
from surveys import SURVEY, TANK
from tankcheck.audit.job import Options, prepare
from tankcheck.evaluation.evaluator import Evaluation
from tankcheck.model.joining import joined
from tanks import changed, saved


def surveyed(changes=None):
    return tankcheck.check(changed(TANK, changes or {}), rules=SURVEY)


def column(record, name, key="value"):
    return {each.at: getattr(each, key) for each in record.results if each.id == name}


def test_a_ring_of_stations():
    assert list(column(surveyed(), "survey.kink", "demand").values()) == pytest.approx([15, 10, 25, 0])


def test_each_area_keeps_to_its_own_readings():
    record = surveyed()
    assert column(record, "survey.area_mean", "capacity") == pytest.approx({"A1": 4, "A2": 7})
    assert record.result("survey.local_mean", "A1, reading 3").status == "not-applicable"
    sources = record.result("survey.local_mean", "A2, reading 1").terms[0].sources
    assert [each.id for each in sources] == [f"survey.areas.2.readings.{number}" for number in (1, 2, 3)]


def test_dated_items_are_grouped_and_ordered():
    record = surveyed()
    assert column(record, "survey.rate") == pytest.approx({"course 1, North": 0.5, "course 2, North": 0.125})
    assert column(record, "survey.course_rate", "status") == {"course 1": "fail", "course 2": "pass"}
    assert [(each.text, each.at) for each in record.headlines] == [("2028-01-01", "course 1, North")]
    assert not [each.path for each in record.input_values if "visits" in each.path and not each.used]


def test_an_undated_item_is_missing_input_and_not_the_first():
    assert surveyed({"survey.visits.3.date": None}).result("survey.course_rate", "course 1").missing == (
        "survey.visits.3.date",
    )


@pytest.mark.parametrize(
    ("path", "value", "cause"),
    [
        ("survey.visits.2.date", "1999-05-01", "is before the first day in service, 2001-01-01"),
        ("survey.visits.2.date", "8/11/2012", "ambiguous"),
        ("survey.areas.2.readings.3", "6", "has no unit"),
        ("survey.areas.2.name", "A1", "already the name"),
        ("survey.stations.1.height", "1 mm", "not a known key"),
    ],
)
def test_bad_items_are_refused_by_their_place(path, value, cause):
    with pytest.raises(tankcheck.InputError) as raised:
        surveyed({path: value})
    assert [(each.field, cause in each.cause) for each in raised.value.problems] == [(path, True)]


def test_every_command_takes_the_pack(cli, tmp_path):
    rules, tank = ("--rules", SURVEY), saved(TANK, tmp_path / "t.yaml")
    assert [cli("rules", command, SURVEY).status for command in ("lint", "test")] == [0, 0]
    assert cli("check", tank, *rules, "-o", "r.html", "-o", "r.pdf", "-o", "r.md", "-o", "r.json").status == 1
    assert all("2028-01-01" in (tmp_path / name).read_text("utf-8") for name in ("r.html", "r.md"))
    assert cli("verify", "r.json", *rules).status == 0
    assert "survey.areas.1.readings.4" in cli("explain", tank, "area_mean", *rules).out
    found = cli(
        "limit", tank, "--vary", "survey.areas.1.readings.4", "--only", "*.area_mean", "--format", "json", *rules
    )
    assert json.loads(found.out)["limit"] == 6
    jsonschema.validate(TANK, json.loads(cli("schema", *rules).out))
    assert cli("init", "new.yaml", "--code", "survey:1", *rules).status == 0
    assert cli("check", "new.yaml", *rules).err == ""
    assert "stations" in Path("new.yaml").read_text("utf-8")


def plain(x):
    """What each operator means, for one parent's values."""
    each = range(len(x))
    return {
        "total of X": [sum(x)] * len(x),
        "total of X within tank": None,
        "count of X": [len(x)] * len(x),
        "mean of X": [np.mean(x) for _ in x],
        "smallest of X": [min(x) for _ in x],
        "first of X": [x[0] for _ in x],
        "last of X in order of X": [max(x) for _ in x],
        "X at smallest X": [min(x) for _ in x],
        "total below of X": [sum(x[:i]) for i in each],
        "total above of X": [sum(x[i + 1 :]) for i in each],
        "next lower of X": [max((v for v in x if v < own), default=np.nan) for own in x],
        "previous of X": [x[i - 1] if i else np.nan for i in each],
        "next of X over 2": [x[i + 2] if i + 2 < len(x) else np.nan for i in each],
        "mean of X over 2": [np.mean(x[i : i + 2]) if i + 1 < len(x) else np.nan for i in each],
    }


def test_operators_agree_with_plain_python_for_one_tank_and_for_many(pack):
    words = list(plain([1]))
    rules = "".join(
        f"  mine.r{index}: {{title: R, clause: '1', basis: text, for_each: mine.outer.x, formula: v, "
        f"where: {{v: {text.replace('X', 'mine.outer.x')}}}}}\n"
        for index, text in enumerate(words)
    )
    folder = pack(
        f"inputs:\n  outer: {{description: O, item: o, fields: {{x: {{description: X, item: x}}}}}}\nrules:\n{rules}"
    )
    pick = random.Random(1).randint
    tanks = [[[pick(1, 6) for _ in range(pick(0, 5))] for _ in range(pick(1, 3))] for _ in range(12)]
    options = Options(["mine:1"], [folder])
    jobs = [prepare({"tank": "T", "mine": {"outer": [{"x": x} for x in tank]}}, options) for tank in tanks]
    names = [f"mine.r{index}" for index in range(len(words))]
    together = Evaluation(jobs[0].plan, joined([job.batch for job in jobs])).run(names)
    for index, (tank, job) in enumerate(zip(tanks, jobs, strict=True)):
        alone, flat = Evaluation(job.plan, job.batch).run(names), [value for x in tank for value in x]
        for name, text in zip(names, words, strict=True):
            wanted = [value for x in tank if x for value in plain(x)[text] or [sum(flat)] * len(x)]
            for evaluation, own in ((alone, 0), (together, index)):
                found = evaluation.columns[name]
                shape = (evaluation.scope("mine.outer.x").slots, evaluation.batch.size)
                values = np.broadcast_to(np.where(found.state == 0, found.values, np.nan), shape)
                assert values[: len(flat), own].tolist() == pytest.approx(wanted, nan_ok=True), (text, tank)


RECURSIVE = """
where: {h: "shell.courses.height [m]"}
rules:
  mine.carried:
    {title: C, clause: "1", basis: text, for_each: shell.courses, symbol: c, unit: m,
     where: {below: "previous of mine.level [m]"},
     cases: [{when: applies(below), formula: below / 2}, {formula: 0}]}
  mine.level: {title: L, clause: "1", basis: text, for_each: shell.courses, unit: m, formula: c + h}
"""


def test_rules_may_read_their_own_values_at_the_previous_item(pack):
    tank = {"tank": "T", "shell": {"courses": [{"height": f"{h} m"} for h in (4, 2, 1, 3)]}}
    record = tankcheck.check(tank, "mine:1", pack(RECURSIVE))
    assert list(column(record, "mine.level").values()) == [4, 4, 3, 4.5]
    record = tankcheck.check(changed(tank, {"shell.courses.2.height": None}), "mine:1", pack(RECURSIVE))
    assert list(column(record, "mine.level", "missing").values()) == [(), *[("shell.courses.2.height",)] * 3]


def test_a_group_may_lie_within_a_coarser_one(pack):
    body = """
    sets:
      mine.course: {title: C, group: survey.visits, by: survey.visits.course, name: "course {}"}
      mine.day: {title: D, group: survey.visits, by: [survey.visits.course, survey.visits.date]}
    rules:
      mine.day_least:
        {title: T, clause: "1", basis: text, for_each: mine.day, unit: mm, formula: t,
         where: {t: "smallest of survey.visits.thickness [mm]"}}
      mine.loss:
        {title: T, clause: "1", basis: text, for_each: mine.day, unit: mm, formula: t_0 - t,
         where: {t: "mine.day_least [mm]",
                 t_0: "previous of mine.day_least within mine.course in order of survey.visits.date [mm]"}}
      mine.days: {title: T, clause: "1", basis: text, for_each: mine.course, formula: n, where: {n: count of mine.day}}
    """
    more = {"survey.visits.5": {"course": 1, "date": "2020-01-01", "thickness": "7 mm"}}
    record = tankcheck.check(changed(TANK, more), "mine:1", [SURVEY, pack(textwrap.dedent(body))])
    assert column(record, "mine.days") == {"course 1": 2, "course 2": 2}
    losses = {at: value for at, value in column(record, "mine.loss").items() if value is not None}
    assert losses == pytest.approx({"1, 2020-01-01": 3, "2, 2020-01-01": 1})


@pytest.mark.slow
def test_a_long_list_makes_a_record_of_proportionate_size(pack):
    body = """
    inputs: {x: {description: X, item: x}}
    rules:
      mine.share: {title: S, clause: "1", basis: text, for_each: mine.x, formula: a / b,
                   where: {a: total below of mine.x, b: total of mine.x}}
    """
    folder = pack(body)
    sizes = [
        len(tankcheck.check({"tank": "T", "mine": {"x": [1] * n}}, "mine:1", folder).to_json()) for n in (100, 400)
    ]
    assert sizes[1] < 5 * sizes[0]
