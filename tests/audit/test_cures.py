import pytest

import tankcheck
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.remedies import find_cures
from tankcheck.audit.run import run_audit
from tanks import changed, example, slender

PACK = """
    rules:
      mine.plate:
        {title: Plate, clause: 1, basis: text, for_each: shell.courses, unit: in, require: t >= 0.5,
         where: {t: "shell.courses.thickness [in]"}}
      mine.stability:
        {title: Stability, clause: 2, basis: text, unit: ft, require: D >= 30, where: {D: "diameter [ft]", a: anchors},
         applies: {when: not given(a), else: It is anchored.}}
      mine.bolts:
        {title: Bolts, clause: 3, basis: text, require: N >= 10, where: {N: anchors.count, a: anchors},
         applies: {when: given(a), else: It has no anchors.}}
    remedies:
      shell.courses.thickness: {direction: up, step: 1/16 in, reach: 3}
      anchors.count: {direction: up, step: 4, start: {anchors.count: 4, anchors.diameter: 1.5 in}}
"""


def cures(tank, **options):
    return find_cures(run_audit(prepare(tank, Options(**options))))


@pytest.mark.slow
@pytest.mark.parametrize(
    "tank", [example("as-built"), example("lap-welded"), slender()], ids=["as-built", "lap", "slender"]
)
def test_each_cure_does_cure(tank):
    found = cures(tank)
    assert found
    for cure in found:
        record = tankcheck.check(changed(tank, cure.trial.settings))
        failing = {each.at for each in record.results if each.id == cure.trial.rule and each.status == "fail"}
        assert failing.isdisjoint(cure.places)
        assert record.verdict == cure.verdict


def test_plates_are_cured_together_and_only_within_reach(pack):
    courses = [{"height": "8 ft", "thickness": each} for each in ("7/16 in", "5/16 in", "1/4 in")]
    tank = {"tank": "T", "diameter": "40 ft", "shell": {"courses": courses}}
    (cure,) = cures(tank, codes=["mine:1"], rules=[pack(PACK)])
    assert cure.trial.settings == {"shell.courses.1.thickness": "0.5 in", "shell.courses.2.thickness": "0.5 in"}
    assert (cure.places, cure.verdict) == (("course 1", "course 2"), "fail")


def test_a_cure_adds_enough_anchors_to_bring_no_new_failure(pack):
    tank = {"tank": "T", "diameter": "20,5 ft", "shell": {"courses": [{"height": "8 ft", "thickness": "0,5 in"}]}}
    (cure,) = cures(tank, codes=["mine:1"], rules=[pack(PACK)])
    assert (cure.trial.settings, cure.verdict) == ({"anchors.diameter": "1.5 in", "anchors.count": "12"}, "pass")
