"""A fleet says of each tank what `check` says, and a comparison counts only the tanks that it judged."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest

RULES = """
rules:
  %(pack)s.size:
    title: Size
    clause: 1
    basis: text
    where: {D: "diameter [m]"}
    applies: {when: D > 5, else: It is small}
    require: D <= %(most)s
  %(pack)s.advice: {title: Advice, clause: 2, basis: text, advisory: true, where: {D: "diameter [m]"}, require: D <= 12}
"""
OPTIONS = ("--rules", "mine", "--code", "mine:1")


@pytest.fixture
def farm(pack, tmp_path):
    pack(RULES % {"pack": "mine", "most": 20})
    (tmp_path / "farm").mkdir()

    def add(name, diameter, waived=None):
        tank = {"tank": name, "diameter": diameter}
        if waived:
            tank["waivers"] = [{"rule": waived, "reason": "Accepted", "approved_by": "The owner"}]
        (tmp_path / "farm" / f"{name}.json").write_text(json.dumps(tank))

    return add


@pytest.mark.slow
def test_a_fleet_lists_and_tallies_each_tank_as_check_does(cli, farm):
    farm("advised", "15 m", "mine.advice")
    farm("small", "4 m")
    farm("wide", "25 m", "mine.size")
    alone = [cli("check", f"farm/{name}.json", *OPTIONS).out.split()[1] for name in ("advised", "small", "wide")]
    assert [word.strip(".") for word in alone] == ["PASS", "NO", "ACCEPTED"]

    done = cli("fleet", "farm", *OPTIONS, "-oo.csv", "-oo.xlsx", "-oo.html")
    tally, *rows = done.out.splitlines()
    assert (done.status, "1 unchecked, 1 pass only with a waiver, 1 pass." in tally) == (0, True)
    assert [row.split()[:3] for row in rows[:3]] == [
        ["small", "unchecked", "No"],
        ["wide", "waived", "1.25"],
        ["advised", "pass", "0.75"],
    ]
    sheet = openpyxl.load_workbook("o.xlsx")["Results"]
    assert [cell.value for cell in sheet["B"][1:]] == ["pass", "unchecked", "pass (waived)"]
    assert "1 unchecked, 1 pass only with a waiver, 1 pass" in Path("o.html").read_text("utf-8")
    assert {row["verdict"] for row in csv.DictReader(Path("o.csv").read_text().splitlines())} == {"pass"}


@pytest.mark.slow
def test_a_comparison_counts_apart_the_tanks_that_it_could_not_judge(cli, farm, pack):
    pack(RULES % {"pack": "strict", "most": 10}, name="strict")
    command = ("compare", "farm", *OPTIONS, "--rules", "strict", "--against", "strict:1")
    farm("bad", "wide")
    assert cli(*command).out.startswith("Of 1 tank, 1 could not be judged, so nothing was compared.\n")

    farm("large", "15 m")
    farm("small", "8 m")
    done = cli(*command, "-oo.csv")
    first_line = "Of 3 tanks, 1 changes its verdict under strict:1; 1 does not, and 1 could not be judged."
    assert (done.status, done.out.splitlines()[0]) == (2, first_line)
    rows = csv.DictReader(Path("o.csv").read_text().splitlines())
    outcomes = [(row["tank"], row["outcome"]) for row in rows]
    assert outcomes == [("large", "changed"), ("bad", "not-judged"), ("small", "unchanged")]
    found = json.loads(cli(*command, "--format", "json").out)
    assert [found[key] for key in ("audited", "changed", "unchanged", "not_judged")] == [3, 1, 1, 1]
