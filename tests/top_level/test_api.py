"""The public Python interface, with a pack of one rule."""

import pytest

import tankcheck
from tankcheck.api import is_register
from tankcheck.audit.job import Options

WIDTH_RULE = """
    rules:
      {name}.width:
        title: Width
        clause: "1"
        basis: derived
        require: D <= {metres}
        unit: m
        where:
          D: diameter [m]
"""


@pytest.fixture
def folders(pack):
    return [pack(WIDTH_RULE.format(name=name, metres=metres), name) for name, metres in (("mine", 20), ("strict", 10))]


def test_only_the_public_names_are_offered():
    assert [name for name in tankcheck.__all__ if not hasattr(tankcheck, name)] == []
    assert not hasattr(tankcheck, "compare_with")


@pytest.mark.parametrize(
    ("name", "defaults", "expected"),
    [("t.yaml", None, False), ("t.CSV", None, True), ("t.txt", None, True), ("", None, True), ("t.xlsx", {}, True)],
)
def test_what_is_taken_for_a_register(tmp_path, name, defaults, expected):
    assert is_register(tmp_path / name, Options(), defaults) is expected


def test_one_value_serves_for_a_list_and_nothing_is_printed(folders, capsys):
    tank = {"tank": "T", "diameter": "25 m"}
    record = tankcheck.check(tank, codes="mine:1", rules=folders[0])
    assert record.verdict == "fail"
    assert record == tankcheck.check(tank, codes=["mine:1"], rules=[str(folders[0])])
    assert capsys.readouterr() == ("", "")


def test_a_comparison_runs_from_the_codes_to_those_against(folders):
    difference = tankcheck.compare({"tank": "T", "diameter": "15 m"}, "strict:1", codes="mine:1", rules=folders)
    assert (difference.verdict_before, difference.verdict_after) == ("pass", "fail")


def test_defaults_are_refused_for_one_tank(folders):
    with pytest.raises(tankcheck.InputError, match="Defaults are for a register"):
        tankcheck.compare({"tank": "T"}, "strict:1", codes="mine:1", rules=folders, defaults={})
