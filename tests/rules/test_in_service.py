"""A tank in service under API 653 alone: its other loads, its heights, and what holds back a pass."""

import math

import pytest

import tankcheck
from tanks import changed

NOMINAL = (0.375, 0.3125, 0.25, 0.25, 0.25)
MEASURED = (0.361, 0.301, 0.243, 0.241, 0.236)
SOUND = {
    "tank": "T-80",
    "codes": ["api653:2014"],
    "diameter": "80 ft",
    "contents": {"specific_gravity": 0.74, "level": "38 ft"},
    "shell": {
        "material": "A36",
        "vertical_joint": "butt",
        "courses": [
            {"height": "8 ft", "thickness": f"{nominal} in", "measured_thickness": f"{measured} in"}
            for nominal, measured in zip(NOMINAL, MEASURED, strict=True)
        ],
    },
    "roof": {"type": "supported", "thickness": "3/16 in"},
    "bottom": {"thickness": "1/4 in"},
    "api653": {"built": "2000-06-01", "built_to": "api650", "inspected": "2020-06-01"},
}
WIND = {"wind.speed": "90 mph"}
QUAKE = {"api650": {"ss": 0.3, "s1": 0.1, "use_group": "I"}}
ANCHORS = {"anchors": {"count": 28, "root_area": "0.55 in2", "yield_strength": "36 ksi"}}
LOWER_STRESS = 0.429 * 58000


def audit(changes=None, codes=None, folder=None):
    return tankcheck.check(changed(SOUND, changes or {}), codes, *([folder] if folder else []))


def state_of(record, subject):
    return next(row.state for row in record.subjects if row.subject == subject)


def height(record, name, at=None):
    return record.result(f"api653.{name}", at).value


def test_a_load_that_is_not_stated_is_not_given_and_holds_nothing_back():
    record = audit({"anchors.count": 4})
    assert record.verdict == "pass"
    assert {state_of(record, subject) for subject in ("wind", "earthquake", "vacuum", "anchors", "test")} == {
        "not-given"
    }


@pytest.mark.parametrize(
    ("changes", "subject"),
    [
        (WIND, "wind"),
        (WIND | {"roof": {"type": "none"}}, "wind"),
        (WIND | {f"shell.courses.{number}.thickness": None for number in range(1, 6)}, "wind"),
        (QUAKE | {"shell.material": "unknown"}, "earthquake"),
        (WIND | ANCHORS, "anchors"),
        ({"pressure.vacuum": "0.3 kPa"}, "vacuum"),
        ({"test.level": "40 ft"}, "test"),
    ],
    ids=str,
)
def test_a_sound_tank_passes_under_a_stated_load(changes, subject):
    record = audit(changes)
    assert (record.verdict, state_of(record, subject)) == ("pass", "judged")


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"wind.speed": "140 mph"}, "wind.buckling"),
        (WIND | {"roof": {"type": "none"}, "wind.top_girder_modulus": "14 in3"}, "wind.top_girder"),
        ({"wind.speed": "140 mph", "diameter": "15 ft"}, "wind.overturning"),
        ({"diameter": "20 ft", "api650": {"ss": 1.5, "s1": 0.6, "use_group": "I"}}, "seismic.stability"),
        ({"pressure.vacuum": "0.25 psi"}, "vacuum.shell"),
        (ANCHORS | {"pressure.internal": "1 psi"}, "anchorage.stress"),
        (WIND | ANCHORS | {"anchors.count": 24}, "anchorage.spacing"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_stated_load_can_fail_the_tank(changes, check):
    record = audit(changes)
    failed = {result.id for result in record.results if result.status == "fail" and result.binding}
    assert record.verdict == "fail"
    assert f"api650.{check}" in failed


def test_a_seismic_zone_alone_asks_for_the_ground_motion():
    assert "api650.ss" in audit({"seismic.zone": 3}).missing


def test_api_650s_rules_for_new_plate_do_not_bind():
    binding = {result.id for result in audit(WIND | QUAKE | dome("0.4 in")).results if result.binding}
    for_new_plate = ("api650.shell.", "api650.roof.thickness", "api650.roof.junction", "api650.bottom.", "api620.")
    assert not any(name.startswith(for_new_plate) for name in binding)


def test_a_design_code_among_the_codes_judges_the_loads_itself():
    judged = {result.id for result in audit(WIND, ["api620:2002", "api653:2014"]).results if result.binding}
    assert "api650.wind.buckling" not in judged
    assert any(name.startswith("api620.wind.") for name in judged)


def test_one_thin_spot_does_not_buckle_the_shell():
    spots = zip("NESW", (0.24, 0.24, 0.24, 0.12), strict=True)
    readings = [{"course": 5, "location": place, "thickness": f"{thickness} in"} for place, thickness in spots]
    record = audit(WIND | {"shell.courses.5.measured_thickness": None, "api653.readings": readings})
    thinnest = 0.21
    buckling = record.result("api650.wind.buckling", "top span")
    assert buckling.capacity == pytest.approx(600000 * thinnest * (thinnest / 80) ** 1.5 * (120 / 90) ** 2)
    assert buckling.demand == pytest.approx(8 + sum(8 * (thinnest / plate) ** 2.5 for plate in MEASURED[:4]))
    assert record.result("api653.shell_thickness", "course 5").capacity == 0.12


def test_seismic_hoop_stress_takes_unknown_plate_and_the_joints_as_api_653_does():
    record = audit(QUAKE | {"shell.material": "unknown", "api653.built_to": "unknown"})
    assert record.result("api650.seismic.hoop_stress", "course 1").capacity == pytest.approx(0.9 * 30000 * 0.7)
    assert any("No internal pressure" in assumption.text for assumption in record.assumptions if assumption.shown)


def dome(measured, radius="80 ft", **more):
    return {
        "roof": {"type": "dome", "radius": radius, "thickness": "7/16 in", **more},
        "api653.roof_thickness": measured,
    }


def test_a_measured_dome_needs_the_thickness_for_its_loads_and_its_life_runs_to_that():
    needed = 80 / 200 * math.sqrt((490 * 0.4375 / 12 + 20) / 45)
    record = audit(dome("0.4 in"))
    assert (record.verdict, audit(dome("0.36 in")).verdict) == ("pass", "fail")
    assert record.result("api653.part.life", "roof").value == pytest.approx((0.4 - needed) / (0.0375 / 20))


def test_a_framed_roof_or_a_flat_cone_needs_only_its_plate():
    flat_cone = {"roof": {"type": "cone", "slope": "1:16", "thickness": "3/16 in"}, "api653.roof_thickness": "0.1 in"}
    assert [audit(changes).verdict for changes in (dome("0.25 in", framed=True), flat_cone)] == ["pass", "pass"]
    assert audit(flat_cone | {"roof.slope": None}).missing == ("roof.slope",)


def test_the_safe_fill_height_deducts_the_greater_of_five_years_loss_and_the_allowance():
    worn = {"shell.courses.1.measured_thickness": "0.235 in"}
    per_foot = 2.6 * 80 * 0.74 / LOWER_STRESS
    record = audit(worn)
    assert height(record, "fill_height") == pytest.approx(1 + 0.235 / per_foot)
    assert height(record, "safe_fill_height") == pytest.approx(1 + (0.235 - 5 * 0.14 / 20) / per_foot, abs=0.001)
    assert record.verdict == "pass"
    assert any("above the safe fill height" in warning for warning in record.warnings)
    allowed = audit(worn | {"shell.courses.1.future_corrosion": "0.05 in"})
    assert height(allowed, "safe_fill_height") == pytest.approx(1 + 0.185 / per_foot, abs=0.001)


def test_the_design_level_caps_the_safe_fill_height_and_the_level():
    record = audit({"contents.design_level": "38.5 ft"})
    assert (record.verdict, height(record, "safe_fill_height"), record.warnings[1:]) == ("pass", 38.5, ())
    assert audit({"contents.design_level": "34 ft"}).verdict == "incomplete"


def test_a_test_level_is_held_to_the_height_for_water_at_the_test_stress():
    record = audit({"shell.courses.1.measured_thickness": "0.235 in", "test.level": "40 ft"})
    check = record.result("api653.test_level")
    assert (check.status, check.capacity) == ("fail", pytest.approx(1 + 0.472 * 58000 * 0.235 / (2.6 * 80)))


def test_the_heights_follow_an_amendment_of_the_thickness_formula(tmp_path):
    (tmp_path / "pack.yaml").write_text("""
        pack: mine
        edition: "1"
        title: The whole head
        extends: api653:2014
        rules:
          api653.minimum_thickness:
            title: Minimum thickness
            clause: "1"
            basis: text
            for_each: shell.courses
            unit: in
            empirical: true
            formula: max(3 * head * width * gravity / stress, 0.1)
            where: {head: "api653.head [ft]", width: "diameter [ft]", gravity: contents.specific_gravity,
                    stress: "api653.allowable_stress [psi]"}
    """)
    record = audit(
        {"shell.courses.1.measured_thickness": "0.235 in", "shell.courses.1.thickness": None}, "mine:1", tmp_path
    )
    for name in ("fill_height", "safe_fill_height"):
        assert height(record, name) == pytest.approx(0.235 * LOWER_STRESS / (3 * 80 * 0.74), abs=0.001)
    assert height(record, "test_height") == pytest.approx(0.235 * 0.472 * 58000 / (3 * 80))


def test_a_minimum_that_is_overridden_for_one_level_does_not_serve_for_all():
    override = {"api653.minimum_thickness at course 1": {"value": "0.1 in", "reason": "Analysed"}}
    record = audit({"shell.courses.1.measured_thickness": "0.2 in", "overrides": override})
    assert height(record, "fill_height") == pytest.approx(1 + 0.2 * LOWER_STRESS / (2.6 * 80 * 0.74))


def design_point_thicknesses(level, diameter, gravity, stresses):
    """API 650's variable design point for 8 ft courses, whose bottom course is too tall to restrain the second."""
    thicknesses = []
    for index, stress in enumerate(stresses):
        head = level - 8 * index
        per_foot = 2.6 * diameter * gravity / stress
        thickness = per_foot * max(head - 1, 0)
        if index == 0:
            factor = 1.06 - 0.463 * diameter / head * math.sqrt(head * gravity / stress)
            thickness = min(factor * per_foot * head, thickness)
        elif head > 1:
            for _ in range(3):
                ratio = thicknesses[-1] / thickness
                c = math.sqrt(ratio) * (ratio - 1) / (1 + ratio**1.5)
                root = math.sqrt(6 * diameter * thickness)
                thickness = per_foot * (head - min(0.61 * root + 3.84 * c * head, 12 * c * head, 1.22 * root) / 12)
        thicknesses.append(thickness)
    return [max(thickness, 0.1) for thickness in thicknesses]


def test_a_tank_over_200_ft_takes_the_variable_design_point_for_its_thickness_and_its_heights():
    plates = (0.858, 0.52, 0.549, 0.424, 0.358, 0.352)
    large = {
        "diameter": "220 ft",
        "contents": {"specific_gravity": 0.86, "level": "45 ft"},
        "shell.material": "A573-70",
        "shell.courses": [{"height": "8 ft", "measured_thickness": f"{plate} in"} for plate in plates],
    }
    record = audit(large)
    stresses = [0.429 * 70000] * 2 + [0.472 * 70000] * 4
    minima = [result.value for result in record.results if result.id == "api653.minimum_thickness"]
    assert minima == pytest.approx(design_point_thicknesses(45, 220, 0.86, stresses))
    assert design_point_thicknesses(height(record, "fill_height"), 220, 0.86, stresses)[1] == pytest.approx(0.52)
    assert height(record, "course_fill_height", "course 2") == pytest.approx(height(record, "fill_height"))
    test_stresses = [0.472 * 70000] * 2 + [0.519 * 70000] * 4
    assert design_point_thicknesses(height(record, "test_height"), 220, 1, test_stresses)[1] == pytest.approx(0.52)


def test_a_fleet_of_large_and_small_tanks_has_each_ones_own_height(tmp_path):
    rows = ["tank,diameter [ft],contents.level [ft],contents.specific_gravity,api653.joint_efficiency,shell.material"]
    rows[0] += ",shell.courses.1.height [ft],shell.courses.1.measured_thickness [in]"
    rows += [f"T{diameter},{diameter},20,1,1,unknown,40,0.4" for diameter in (100, 220, 150)]
    (tmp_path / "farm.csv").write_text("\n".join(rows))
    results = tankcheck.fleet(tmp_path / "farm.csv", "api653:2014").rows
    heights = [answer.value for row in results for answer in row.headlines if answer.key == "fill_height"]
    assert heights[::2] == pytest.approx([1 + 0.4 * 23595 / (2.6 * diameter) for diameter in (100, 150)], abs=0.001)
    assert design_point_thicknesses(heights[1], 220, 1, [23595]) == pytest.approx([0.4], abs=0.0001)


def test_a_reconstructed_tank_takes_api_650s_stresses():
    record = audit({"api653.reconstructed": True})
    assert (height(record, "allowable_stress", "course 3"), height(record, "test_stress", "course 3")) == (23200, 24900)


@pytest.mark.parametrize(("nominal", "efficiency"), [("3/8 in", 0.75), ("7/16 in", 0.70), ("1/2 in", None)])
def test_a_double_lap_loses_its_efficiency_in_thick_plate(nominal, efficiency):
    old = {"api653.built": 1950, "api653.built_to": "api12c", "shell.vertical_joint": "double-lap"}
    assert height(audit(old | {"shell.courses.1.thickness": nominal}), "efficiency", "course 1") == efficiency


@pytest.mark.parametrize("code", ["api653:2014", "api650:2013", "api620:2002"])
def test_a_course_whose_only_reading_is_far_above_nominal_cannot_pass(code):
    record = audit({"shell.courses.3.measured_thickness": "0.43 in"}, code)
    assert record.result("tank.measured_thickness", "course 3").value == 0.25
    assert record.result("tank.measurement_doubt", "course 3").status == "out-of-range"
    assert any("counts as nominal" in warning for warning in record.warnings)


def test_a_high_reading_does_not_hide_a_thin_one_of_the_last_inspection():
    history = {"2010-06-01": "0.2 in", "2020-06-01": "0.41 in"}
    readings = [{"course": 3, "date": day, "thickness": thickness} for day, thickness in history.items()]
    changes = {"shell.courses.3.measured_thickness": None, "api653.readings": readings}
    assert audit(changes).verdict == "incomplete"
    readings[1]["nominal_thickness"] = "7/16 in"  # an insert plate
    assert audit(changes).verdict == "pass"


def test_a_floor_or_a_roof_far_above_nominal_counts_as_nominal():
    floor = {"soil_side_thickness": "0.45 in", "product_side_thickness": "0.4 in", "critical_zone_thickness": "0.3 in"}
    record = audit({"api653.floor": floor, "api653.roof_thickness": "0.3 in"})
    capacities = [record.result(f"api653.{name}").capacity for name in ("floor.thickness", "floor.critical_zone")]
    assert (capacities, record.result("api653.roof.thickness").capacity) == ([0.25, 0.25], 0.1875)
    assert sum("counts as nominal" in warning for warning in record.warnings) == 3


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"api653.built": 1979}, "incomplete"),
        ({"api653.built": 1979, "api653.built_to": "api650-annex-d-g"}, "pass"),
        ({"api653.built": 1979, "design_metal_temperature": "60 F"}, "pass"),
        ({"api653.built": 1979, "design_metal_temperature": None, "design_temperature": "55 F"}, "incomplete"),
        ({"api653.brittle_fracture.meets_api650": False}, "incomplete"),
    ],
    ids=str,
)
def test_thick_plate_in_the_cold_is_cleared_by_its_standard_of_construction(changes, verdict):
    thick_and_cold = {"shell.courses.1.thickness": "5/8 in", "design_metal_temperature": "45 F"}
    assert audit(thick_and_cold | changes).verdict == verdict


def survey(*elevations):
    return {"api653.stations": [{"elevation": f"{elevation} in"} for elevation in elevations]}


def test_a_printed_survey_that_fits_no_plane_needs_its_arc_and_fails_on_it():
    """From the 2007 report to API on settlement."""
    changes = survey(0.02, -0.11, -1.61, -1.91, -2.1, -1.09, 0, -0.14, -0.11, 0.01) | {"diameter": "90 ft"}
    assert audit(changes).missing == ("api653.settlement_arcs",)
    arcs = [{"name": "S", "length": "141.37 ft", "settlement": "2.1 in"}]
    arc = audit(changes | {"api653.settlement_arcs": arcs}).result("api653.settlement.arc", "S")
    assert (arc.status, arc.capacity) == ("fail", pytest.approx(1.54, abs=0.005))


@pytest.mark.parametrize(("size", "verdict"), [(0.25, "pass"), (0.45, "pass"), (0.46, "incomplete")])
def test_a_nearly_level_survey_needs_no_arcs(size, verdict):
    """An arc of two spacings may settle 5.8 × 62.83 × 2 × 36 / 29,000 = 0.905 in."""
    assert audit(survey(size, 0, -size, 0, size, 0, -size, 0)).verdict == verdict


def test_a_settled_edge_waits_for_its_welds():
    edge = {"radius": "4 ft", "settlement": "3.5 in"}
    edges = [edge, edge | {"welds_examined": False}, edge | {"welds_examined": True}, edge | {"settlement": "2.8 in"}]
    verdicts = [audit({"api653.edge_settlements": [each]}).verdict for each in edges]
    assert verdicts == ["incomplete", "incomplete", "pass", "pass"]


def test_a_token_arc_does_not_clear_a_survey_that_fits_no_plane():
    changes = survey(0.02, -0.11, -1.61, -1.91, -2.1, -1.09, 0, -0.14, -0.11, 0.01) | {"diameter": "90 ft"}
    arcs = [[{"length": "141 ft", "settlement": settlement}] for settlement in ("0.1 in", "1.2 in")]
    assert [audit(changes | {"api653.settlement_arcs": each}).verdict for each in arcs] == ["incomplete", "pass"]


def test_neither_old_readings_nor_corrosion_to_come_stiffen_the_shell():
    old = [{"course": 5, "location": place, "date": "2001-06-01", "thickness": "0.249 in"} for place in "NESW"]
    worn = audit(WIND | {"shell.courses.5.measured_thickness": "0.14 in", "api653.readings": old})
    wearing = audit(WIND | {"shell.courses.5.future_corrosion": "0.096 in"})
    assert [record.result("api650.wind.plate", "course 5").value for record in (worn, wearing)] == [0.14, 0.14]


def test_adding_api_650_does_not_improve_an_old_tanks_joints():
    old = {"api653.built_to": "unknown", "api650": {"ss": 1, "s1": 0.4, "use_group": "I"}}
    alone = audit(old).result("api650.seismic.hoop_stress", "course 1")
    beside = audit(old, ["api650:2013", "api653:2014"]).result("api653.seismic_hoop_stress", "course 1")
    assert (alone.capacity, beside.capacity) == pytest.approx([0.9 * 36000 * 0.7] * 2)


def test_the_inspectors_rate_for_the_floor_counts_though_the_reading_is_not_its_thinnest():
    floor = {"soil_side_thickness": "0.2 in", "product_side_thickness": "0.22 in"}
    readings = [{"component": "floor", "thickness": "0.21 in", "corrosion_rate": "20 mpy"}]
    record = audit({"api653.floor": floor, "api653.readings": readings})
    assert height(record, "due.internal_interval") == pytest.approx(0.1 / 0.02)


@pytest.mark.parametrize(
    "changes",
    [
        {"contents.specific_gravity": 0.074},
        {"shell.material": {"allowable_stress": "32000 psi", "yield_strength": "36 ksi"}},
        {"roof": {"slope": "3:12", "thickness": "3/8 in"}, "api653.roof_thickness": "0.12 in"},
        {"roof.type": "cone", "roof.framed": False, "roof.slope": "1.9:12", "api653.roof_thickness": "0.12 in"},
        dome("0.3 in", live_load="0 psf"),
    ],
    ids=["gravity", "typed stress", "roof of no type", "flat unframed cone", "no live load"],
)
def test_a_doubtful_input_holds_back_a_pass(changes):
    assert audit(changes).verdict == "incomplete"


def test_a_design_level_beside_a_fill_height_is_read_as_the_cap(tmp_path):
    headings = "Tank,Diameter (ft),SG,Joint efficiency,Material,Course 1 height (ft),Course 1 measured thickness (in)"
    (tmp_path / "farm.csv").write_text(
        f"{headings},Design liquid level (ft),Fill height (ft)\nA,50,1,1,A36,40,0.4,34,30\nB,50,1,1,A36,40,0.4,34,36"
    )
    within, above = tankcheck.fleet(tmp_path / "farm.csv", "api653:2014").rows
    assert (within.verdict, within.headlines[0].value, above.verdict) == ("pass", 34, "incomplete")
