"""Overrides, stated values, limits and the checking of a saved record."""

import json

import pytest

import tankcheck
from tanks import SEISMIC, changed, example, published, saved, slender


def test_an_override_is_flagged_wherever_it_reaches_and_nowhere_else():
    overrides = {"api620.seismic.liquid_holddown": {"value": "4153 lbf/ft", "reason": "As the sheet"}}
    record = tankcheck.check(published({"overrides": overrides}), only=SEISMIC)
    pinned = record.result("api620.seismic.liquid_holddown")
    assert (pinned.value, pinned.override.computed) == pytest.approx((4153, 3332.75), rel=1e-5)
    assert {each.id.rpartition(".")[2] for each in record.results if each.overrides and each.status == "pass"} == {
        "stability",
        "shell_compression",
    }


def test_an_override_at_one_place_leaves_the_others():
    overrides = {"tank.net_thickness at course 2": {"value": "0.2 in", "reason": "Pitted"}}
    record = tankcheck.check(example("dome-roof", {"overrides": overrides}))
    assert [each.value for each in record.results if each.id == "tank.net_thickness"][:3] == pytest.approx(
        [0.3125, 0.2, 0.1875]
    )


def test_an_error_of_its_own_is_told_from_an_inherited_one():
    found = {
        each.id.rpartition(".")[2]: each.inherited for each in tankcheck.check(example("published-tank")).discrepancies
    }
    assert found == {"liquid_holddown": False, "overturning_ratio": True}
    strict = tankcheck.check(example("published-tank", {"stated_tolerance": "1 %"}))
    assert len(strict.discrepancies) == 3


def limit(cli, tank, path, *more):
    done = cli("limit", saved(tank, "t.yaml"), "--vary", path, "--format", "json", *more)
    return done.status, json.loads(done.out)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("tank", "path", "only", "step", "governing"),
    [
        (slender(), "contents.level", SEISMIC, 0.01, "api620.seismic.shell_compression"),
        (slender({"contents.level": "20 ft"}), "contents.level", SEISMIC, 0.01, "api620.seismic.shell_compression"),
        (example("dome-roof"), "pressure.internal", "*", 0.001, "api620.ring.area"),
        (example("dome-roof"), "shell.courses.1.thickness", "*", -0.0001, "api620.stress.tension"),
        (example("dome-roof"), "anchors.count", "*", -1, "api620.anchorage.pressure"),
    ],
)
def test_a_limit_passes_and_one_step_beyond_it_fails(cli, tank, path, only, step, governing):
    status, found = limit(cli, tank, path, "--only", only)
    at, beyond = (
        tankcheck.check(changed(tank, {path: f"{found['limit'] + extra:.6f} {found['unit']}"}), only=only)
        for extra in (0, step)
    )
    assert (status, found["governing"], at.verdict, beyond.verdict, beyond.governing.id) == (
        0,
        governing,
        "pass",
        "fail",
        governing,
    )


@pytest.mark.slow
def test_the_least_thickness_is_the_hoop_formulas(cli):
    wanted = (2.5 + 62.4 * 0.72 * 36 / 144) * 300 / (0.85 * 21000) + 1 / 16
    assert 0 <= limit(cli, example("dome-roof"), "shell.courses.1.thickness")[1]["limit"] - wanted < 1e-4


def test_a_limit_is_the_nearest_change_when_compliance_is_not_monotonic(cli, pack):
    pack("""
        where: {D: "diameter [ft]"}
        rules: {mine.x: {title: X, clause: 1, basis: text, require: 10 <= D <= 12 or D >= 30}}
    """)
    options = ("--rules", "mine", "--code", "mine:1")
    found = [
        limit(cli, {"tank": "T", "diameter": f"{own} ft"}, "diameter", *options, *more)[1]["limit"]
        for own, *more in ((15,), (25,), (10.5,), (15, "--up"))
    ]
    assert found == [12, 30, 10, 30]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("tank", "more", "status", "outcome"),
    [
        (example("lap-welded"), (), 1, "never-passes"),
        (published(), (), 3, "open"),
        (published({"contents.level": "5 ft"}), ("--only", SEISMIC), 0, "always-passes"),
    ],
)
def test_no_limit_is_given_where_there_is_none(cli, tank, more, status, outcome):
    done, found = limit(cli, tank, "contents.level", *more)
    assert (done, found["outcome"], found["limit"]) == (status, outcome, None)


@pytest.mark.slow
def test_verify_notices_any_edit_and_any_change_of_rules(cli, pack, tmp_path):
    rule = "rules: {mine.x: {title: X, clause: 1, basis: text, formula: %s}}"
    pack(rule % 1, extends="api620:2002")
    cli(
        "check",
        saved(published(), "t.yaml"),
        "--rules",
        "mine",
        "--code",
        "mine:1",
        "--set",
        "contents.level=40 ft",
        "-o",
        "r.json",
    )
    original = (tmp_path / "r.json").read_text()

    def verify(text):
        (tmp_path / "r.json").write_text(text)
        done = cli("verify", "r.json", "--rules", "mine", "--format", "json")
        return done.status, json.loads(done.out)["rules_changed"]

    assert verify(original) == (0, False)
    for old, new in (
        ('"verdict": "incomplete"', '"verdict": "pass"'),
        ('"40 ft"', '"41 ft"'),
        ('"value": 221000.0', '"value": 221001.0'),
    ):
        assert verify(original.replace(old, new)) == (1, False)
    pack(rule % "1" + "\n# a remark", extends="api620:2002")
    assert verify(original) == (0, True)
    pack(rule % 2, extends="api620:2002")
    assert verify(original) == (1, True)


def test_explain_goes_down_to_the_inputs(cli):
    printed = cli("explain", saved(published(), "t.yaml"), "api620.seismic.stability").out
    for part in (
        "min(7.9 * 0.375 * sqrt(36000 * 0.79 * 44.5)",
        "input roof.weight",
        "input seismic.importance, assumed",
    ):
        assert part in printed
    assert cli("explain", "t.yaml", "stabilty").status == 2
