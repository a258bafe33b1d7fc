"""Defaults that are a range, and defaults that are shown beside the verdict."""

import json

import pytest

import tankcheck
from tanks import saved

PACK = """
inputs:
  a: {description: First}
  b: {description: Second}
  limit: {description: Limit}
  items: {description: Items, item: item, fields: {size: {description: Size}, loss: {description: Loss}}}
  coat: {description: Coat}
where: {coat: mine.coat, a: mine.a, b: mine.b, limit: mine.limit, size: mine.items.size, loss: mine.items.loss}
defaults:
  mine.a: {use: 1, kind: range, range: [1, 3], says: The first is 1.}
  mine.b: {use: 5, kind: range, range: [0, 10], when: limit < 100, says: The second is 5.}
  mine.items.loss: {use: 0, kind: range, range: [0, 2], says: Nothing is lost.}
  mine.coat: {use: 0, kind: shown, when: limit > 50, says: No coat is given.}
sets:
  mine.large: {title: Items where the first is large, members: [{from: mine.items, when: a > 2 and size > 50}]}
rules:
  mine.coated: {title: Coated, clause: "0", basis: text, require: coat < 9}
  mine.sum: {title: Sum, clause: "1", basis: text, require: a + b <= limit}
  mine.late: {title: Late, clause: "2", basis: text, applies: {when: a > 2, else: Small.}, require: limit != 20}
  mine.item: {title: Item, clause: "3", basis: text, for_each: mine.items, require: size - loss >= 1}
  mine.none_large: {title: Large, clause: "4", basis: text, for_each: mine.large, require: size < 60}
"""


@pytest.fixture
def audit(pack):
    return lambda **inputs: tankcheck.check({"tank": "T", "codes": ["mine:1"], "mine": inputs}, rules=[pack(PACK)])


@pytest.mark.parametrize(
    ("inputs", "status", "asked"),
    [
        ({"limit": 13}, "pass", ()),
        ({"limit": 0.9}, "fail", ()),
        ({"limit": 12}, "missing-input", ("mine.a", "mine.b")),  # only both upper ends together fail
        ({"limit": 4}, "missing-input", ("mine.b",)),  # it fails at the usual values, and the first decides nothing
        ({"limit": 12, "a": 2}, "pass", ()),
        ({"limit": 12, "a": 2.5}, "missing-input", ("mine.b",)),
    ],
)
def test_a_check_asks_only_for_what_decides_it(audit, inputs, status, asked):
    result = audit(**inputs).result("mine.sum")
    assert (result.status, result.missing) == (status, asked)


def test_the_figures_are_those_at_the_usual_values(audit):
    record = audit(limit=12)
    assert (record.verdict, record.result("mine.sum").demand) == ("incomplete", 6)


def test_a_range_holds_only_under_its_condition(audit):
    assert audit(limit=100, a=92).result("mine.sum").status == "pass"
    assert audit(limit=99, a=92).result("mine.sum").status == "missing-input"


def test_a_check_that_applies_only_at_an_end_counts(audit):
    assert audit(limit=21).result("mine.late").status == "not-applicable"
    assert audit(limit=20).result("mine.late").missing == ("mine.a",)


def test_each_item_asks_for_its_own_input(audit):
    record = audit(limit=30, items=[{"size": 3}, {"size": 2}, {"size": 2, "loss": 1}, {"size": 0.5}])
    results = [record.result("mine.item", f"item {number}") for number in range(1, 5)]
    assert [result.status for result in results] == ["pass", "missing-input", "pass", "fail"]
    assert record.missing == ("mine.items.2.loss",)


def test_a_place_that_exists_only_at_an_end_counts(audit):
    assert audit(limit=30, items=[{"size": 5}, {"size": 55}]).verdict == "pass"
    assert audit(limit=30, items=[{"size": 5}, {"size": 65}]).missing == ("mine.a",)


@pytest.mark.parametrize("start", [15, 8, 0.5])
def test_limit_finds_the_value_that_passes_throughout(pack, cli, start):
    saved({"tank": "T", "codes": ["mine:1"], "mine": {"limit": start}}, "tank.yaml")
    found = cli("limit", "tank.yaml", "--vary", "mine.limit", "--rules", pack(PACK), "--format", "json")
    assert json.loads(found.out)["limit"] == pytest.approx(13)


def test_a_fleet_asks_each_tank_for_what_it_lacks(pack, cli, tmp_path):
    (tmp_path / "farm.csv").write_text(
        "tank,mine.limit,mine.a,diameter [m]\nA,13,,9\nB,0.9,,9\nC,4,,9\nD,12,2,9\nE,60,,9\n"
    )
    printed = cli("fleet", "farm.csv", "--rules", pack(PACK), "--code", "mine:1", "--format", "json").out
    rows = json.loads(printed)["rows"]
    assert [row["verdict"] for row in rows] == ["pass", "fail", "incomplete", "pass", "pass"]
    assert "give mine.b" in rows[2]["message"]
    assert ["No coat is given." in (row.get("message") or "") for row in rows] == [False] * 4 + [True]


def test_a_shown_default_stands_beside_the_verdict(audit):
    def shown(record):
        return [assumption.text for assumption in record.assumptions if assumption.shown]

    assert shown(audit(limit=60)) == ["No coat is given."]
    assert shown(audit(limit=60, coat=0)) == shown(audit(limit=40)) == []


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("range: [1, 3], ", "", "together with the two ends"),
        ("range: [1, 3]", "range: [1, 3 ft]", "wrong dimensions"),
        ("range: [1, 3]", "range: [1, mine.a]", "worked out from the input itself"),
    ],
)
def test_a_faulty_range_is_refused(pack, old, new, cause):
    with pytest.raises(tankcheck.InputError, match=cause):
        tankcheck.check({"tank": "T", "codes": ["mine:1"]}, rules=[pack(PACK.replace(old, new))])
