"""A pack of the user's own that shows a list as findings."""

import pytest

import tankcheck

PACK = """
inputs:
  dents:
    description: Dents
    item: dent
    fields:
      seen: {description: What was seen, type: text}
      deep: {description: Whether it is deep, type: flag}
      notes: {description: Notes, item: note, type: text}
rules:
  mine.dent:
    {title: No deep dent, clause: "1", basis: text, for_each: mine.dents,
     require: not deep, where: {deep: mine.dents.deep}}
findings:
  mine.dents: {check: mine.dent, description: seen, columns: {Seen: seen}}
"""
TANK = {"tank": "T", "codes": ["mine:1"], "mine": {"dents": [{"seen": "By the stair", "deep": True}]}}


def test_its_failure_has_its_description(pack):
    assert tankcheck.check(TANK, rules=[pack(PACK)]).result("mine.dent", "dent 1").reason == "By the stair"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Seen: seen", "Seen: saw", "mine.dents.saw is not an input"),
        ("check: mine.dent", "check: tank.plan_area", "is not a check for each item of mine.dents"),
        ("columns:", "order: seen, columns:", "has no choices"),
        ("columns:", "photographs: notes, columns:", "is not of the type photograph"),
        ("columns:", "reported_by: {By: mine.dents.seen}, columns:", "is not an input of the whole tank"),
    ],
)
def test_a_slip_in_its_declaration_is_named(pack, old, new, cause):
    with pytest.raises(tankcheck.InputError, match=cause):
        tankcheck.check(TANK, rules=[pack(PACK.replace(old, new))])
