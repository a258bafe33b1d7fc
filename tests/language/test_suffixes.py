"""Names with a suffix, which stand for a row of a table."""

import pytest

import tankcheck

PACK = """
tables:
  tank.materials: {basis: text, suffixes: {A7: [X, Y+Z]}, rows: {A7: {yield_strength: 31000}}}
where: {plate: bottom.material, suffix: bottom.material.suffix, F: "bottom.material.yield_strength [psi]"}
rules:
  mine.plate: {title: Plate, clause: "1", basis: text, formula: plate}
  mine.suffix: {title: Suffix, clause: "1", basis: text, applies: {when: given(suffix), else: None.}, formula: suffix}
  mine.strength: {title: Strength, clause: "1", basis: text, formula: F, unit: psi}
"""


@pytest.mark.parametrize(("typed", "suffix"), [("A7", ""), ("A7X", "X"), ("a 7 y+z", "Y+Z")])
def test_rules_see_the_amended_row_and_can_read_the_suffix(pack, typed, suffix):
    record = tankcheck.check({"tank": "T", "codes": ["mine:1"], "bottom": {"material": typed}}, rules=[pack(PACK)])
    assert record.result("mine.plate").text == "A7"
    assert record.result("mine.suffix").text == suffix
    assert record.result("mine.strength").value == pytest.approx(31000)


def test_a_suffix_needs_its_row(pack):
    with pytest.raises(tankcheck.InputError, match="is not a row of the table"):
        tankcheck.check({"tank": "T", "codes": ["mine:1"]}, rules=[pack(PACK.replace("{A7: [X", "{A8: [X"))])
