"""Each chosen standard answers for itself."""

import pytest

import tankcheck
from tanks import example

CHECK = """
deals_with: [wind]
harmless: {{"*": It is only a test.}}
rules:
  {name}.wind:
    {{title: Wind, clause: "1", basis: text, subject: wind, applies: {{when: V < {most}, else: Too strong.}},
      require: V > 0, where: {{V: "wind.speed [mph]"}}}}
"""


@pytest.mark.parametrize(("speed", "verdict"), [("90 mph", "pass"), ("120 mph", "incomplete")])
def test_one_codes_check_does_not_clear_anothers_subject(pack, speed, verdict):
    folders = [pack(CHECK.format(name=name, most=most), name) for name, most in (("one", 100), ("other", 200))]
    record = tankcheck.check({"tank": "T", "codes": ["one:1", "other:1"], "wind": {"speed": speed}}, rules=folders)
    assert record.verdict == verdict
    assert ("for one:1" in record.to_complete) == (verdict == "incomplete")


def test_a_code_for_tanks_in_service_is_suggested_only_to_those(pack):
    folder = pack('deals_with: [temperature]\nharmless: {"*": It is only a test.}')
    tank = example("crude-tank", {"codes": ["mine:1"], "design_temperature": "300 F"})
    assert "api653" not in tankcheck.check(tank, rules=[folder]).to_complete
    tank["api653"] = {"built": "1990"}
    assert "api653" in tankcheck.check(tank, rules=[folder]).to_complete
