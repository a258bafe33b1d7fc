import json

import pytest

import tankcheck
from tanks import SEISMIC, example, published, saved

SLIDING = """
    rules:
      api620.seismic.sliding:
        title: Sliding on a liner
        clause: 7.10
        basis: text
        require: V <= %s * W
        unit: kN
        where: {V: "api620.seismic.base_shear [kN]", W: "api620.seismic.contents_weight [kN]"}
"""


def audit(pack, body, tank=None, **options):
    return tankcheck.check(tank or published(), "mine:1", pack(body, extends="api620:2002"), **options)


def test_a_replacement_says_which_layer_it_came_from(pack):
    record = audit(pack, SLIDING % 0.1)
    sliding, stability = (record.result(f"api620.seismic.{name}") for name in ("sliding", "stability"))
    assert (sliding.status, sliding.clause, sliding.layer, stability.layer) == ("fail", "7.10", "mine:1", "api620:2002")


@pytest.mark.slow
def test_a_pack_declares_inputs_with_units_and_bounds(pack, cli):
    body = """
        inputs: {bund: {unit: m**3, least: 1, description: Bund}}
        rules:
          mine.holds: {title: B, clause: 1, basis: text, unit: m**3, require: V >= 10, where: {V: "mine.bund [m**3]"}}
    """
    assert audit(pack, body).result("mine.holds").missing == ("mine.bund",)
    assert audit(pack, body, published({"mine.bund": "100 bbl"})).result("mine.holds").capacity == pytest.approx(
        15.8987, rel=1e-5
    )
    for bad in ("100", "100 ft", "0.5 m3"):
        with pytest.raises(tankcheck.InputError, match=r"mine\.bund"):
            audit(pack, body, published({"mine.bund": bad}))
    assert json.loads(cli("schema", "--rules", "mine").out)["$defs"]["mine"]["properties"]["bund"]["x-unit"] == "m**3"


@pytest.mark.slow
def test_one_constant_can_change_without_repeating_the_formula(pack):
    body = "rules: {api620.seismic.freeboard: {like: api620.seismic.freeboard, where: {run_up: 2 ft}, advisory: false}}"
    before, after = (
        each.result("api620.seismic.freeboard") for each in (tankcheck.check(published()), audit(pack, body))
    )
    assert (after.demand - before.demand, after.advisory, after.layer) == (pytest.approx(1), False, "mine:1")
    assert (
        audit(pack, body, published({"seismic.zone": 0})).result("api620.seismic.freeboard").status == "not-applicable"
    )


@pytest.mark.slow
def test_a_table_row_can_change_or_be_added(pack):
    body = """
        tables:
          api620.seismic.zones: {rows: {"3": {Z: 0.6}}}
          tank.materials: {basis: text, rows: {S355: {yield_strength: 355 MPa}}}
    """
    record = audit(pack, body, published({"bottom.material": "s 355"}))
    zone = record.result("api620.seismic.zone_factor")
    assert (zone.value, zone.basis) == (0.6, "unconfirmed")
    assert record.result("api620.seismic.liquid_holddown").value == pytest.approx(
        3332.75 * (355 / 248.211) ** 0.5, rel=1e-5
    )
    difference = tankcheck.compare(published(), "mine:1", rules=pack(body, extends="api620:2002"))
    assert {cause for change in difference.changes for cause in change.causes} == {"api620.seismic.zones row 3"}


def test_renumber_withdraw_and_checked(pack):
    record = audit(
        pack,
        """
        renumber: {L.5: L.9}
        withdraw: {api620.seismic.sliding: It is keyed.}
        checked: {api620.seismic.liquid_holddown: {by: The owner, date: 2026-01-05, against: copy 12}}
        """,
    )
    assert record.result("api620.seismic.shell_compression").clause == "L.9.3"
    assert record.result("api620.seismic.liquid_holddown").basis == "text"
    assert "api620.seismic.sliding" not in {each.id for each in record.results}
    assert any("withdrawn by mine:1: It is keyed." in each.text for each in record.not_checked)


def test_a_reply_settles_an_open_question(pack):
    body = "interpretations: {620-I-10-02/4: {reply: 'No.', answer: false}}"
    record = audit(pack, body, example("lap-welded"))
    reading = next(each for each in record.interpretations if each.id == "620-I-10-02/4")
    assert (reading.status, reading.layer, reading.flips) == ("answered", "mine:1", ())
    assert record.result("api620.stress.compression_equal", "roof crown, vacuum").status == "pass"
    with pytest.raises(tankcheck.InputError, match="official reply"):
        audit(pack, body, example("lap-welded", {"interpretations": {"620-I-10-02/4": True}}))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (SLIDING % 0.1, SLIDING % 0.2),
        (SLIDING % 0.1, "withdraw: {api620.seismic.sliding: Keyed.}"),
        ("withdraw: {api620.seismic.sliding: Keyed.}", SLIDING % 0.1),
        (
            "tables: {tank.joints: {rows: {butt-spot: {efficiency: 0.8}}}}",
            "tables: {tank.joints: {rows: {butt-spot: {efficiency: 0.9}}}}",
        ),
        ("renumber: {L.8: L.9}", "renumber: {L.8: L.10}"),
    ],
    ids=["rules", "replace-withdraw", "withdraw-replace", "rows", "numbers"],
)
def test_two_overlays_that_disagree_are_an_error(pack, one, other):
    folders = [pack(body, name, "api620:2002") for name, body in (("one", one), ("other", other))]
    with pytest.raises(tankcheck.InputError, match="conflicts with one:1"):
        tankcheck.check(published(), ["one:1", "other:1"], folders)


def test_an_overlay_may_change_the_one_that_it_extends(pack):
    folders = [pack(SLIDING % 0.1, "one", "api620:2002"), pack(SLIDING % 0.2, "other", "one:1")]
    assert tankcheck.check(published(), "other:1", folders, SEISMIC).verdict == "pass"


def test_a_pack_that_is_loaded_but_not_applied_is_pointed_out(pack, cli):
    pack(SLIDING % 0.1, extends="api620:2002")
    assert (
        "mine:1 is loaded but not applied"
        in cli("check", saved(published(), "t.yaml"), "--rules", "mine", "--only", SEISMIC).out
    )


def test_an_edited_pack_is_never_served_from_the_cache(pack):
    assert [audit(pack, SLIDING % factor, only=SEISMIC).verdict for factor in (0.1, 0.2)] == ["fail", "pass"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("code", "rule", "condition"),
    [
        ("ec8:2006", "ec8.rotation_limit", "J > 0"),
        ("api653:2014", "api653.shell_thickness", "P >= 0 and Y > 0"),
    ],
)
def test_an_overlay_still_sees_the_symbols_of_the_file_that_first_held_a_rule(pack, code, rule, condition):
    folder = pack(f"rules: {{{rule}: {{like: {rule}, advisory: {condition}}}}}", extends=code)
    changes = {"uplift": {"rotation": "0.3 rad"}, "pressure": {"internal": "0 psi"}, "api653": {"joint_efficiency": 1}}
    tank = published(changes)
    tank["shell"]["courses"][0]["measured_thickness"] = "0.05 in"
    result = next(each for each in tankcheck.check(tank, "mine:1", folder).results if each.id == rule)
    assert (result.status, result.advisory) == ("fail", True)


def test_compare_names_a_rule_whose_cases_are_taken_differently(pack):
    rules = """
        rules:
          mine.allowed:
            title: Allowed
            clause: "1"
            basis: derived
            ordered: %s
            unit: ft
            where: {D: "diameter [ft]"}
            cases: [{when: D > 50, formula: 200}, {when: D > 20, formula: 100}]
          mine.size:
            title: Size
            clause: "2"
            basis: derived
            where: {D: "diameter [ft]", D_a: mine.allowed}
            require: D <= D_a
    """
    folders = [pack(rules % "true"), pack(rules % "false", "other", "mine:1")]
    changes = tankcheck.compare({"tank": "T", "diameter": "60 ft"}, "other:1", "mine:1", folders).changes
    assert [(each.after.status, each.causes) for each in changes if each.check] == [("out-of-range", ("mine.allowed",))]
