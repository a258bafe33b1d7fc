import pytest

import tankcheck
from tankcheck.audit.findings import Findings
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.run import run_audit
from tanks import by_name, changed, example

PSI, LBF, FOOT = 6.894757, 4.448222, 0.3048
# As a commercial program prints it, transcribed in github.com/lhinojosagpt-glitch/leo-tank. The anchors are assumed.
REFINERY = {
    "tank": "T-45",
    "diameter": "45.725 m",
    "contents": {"specific_gravity": 0.8778, "level": "18.7 m"},
    "pressure": {"internal": "0.75 kPa"},
    "shell": {
        "material": "A36",
        "corrosion_allowance": "1.6 mm",
        "vertical_joint": "butt-full",
        "weight": "739655 lb",
        "centroid": "24.264 ft",
        "courses": [{"height": "2.4 m", "thickness": f"{each} mm"} for each in (25, 22, 19, 16, 12.7, 9.5, 8, 8)],
    },
    "roof": {"weight": "274270.688 lb", "centroid": "69.692 ft"},
    "bottom": {"thickness": "9 mm", "corrosion_allowance": "3 mm", "material": "A36", "weight": "224017.625 lb"},
    "anchors": {"count": 96, "root_area": "2.3 in2", "yield_strength": "36 ksi"},
    "api650": {"sp": 0.45, "use_group": "I"},
}


def test_a_printed_api_650_calculation():
    record = tankcheck.check(REFINERY, "api650:2013")
    found = by_name(record, "api650.seismic.")
    figures = [
        found["sloshing_period"].value,
        found["anchorage_ratio"].value,
        found["shell_compression"].demand * PSI,
        found["shell_compression"].capacity * PSI,
        found["wave_height"].value * FOOT,
        found["sliding"].capacity * LBF,
        record.result("api650.seismic.hoop_force", "course 1").value * LBF / 25.4,
    ]
    assert figures == pytest.approx([7.4374, 2.4059, 8765, 42340, 1.7576, 83870760, 4904.3], rel=0.005)


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("liquid_holddown", "where: {t_a: 0.1}"),
        ("liquid_holddown", "where: {H: 30}"),
        ("liquid_holddown", "valid: {when: t_a < 1, else: The plate is too thick.}"),
        ("compressive_stress", "where: {w_t: 1000}"),
        ("compression_thickness", "where: {b: 30000}"),
    ],
)
def test_an_overlays_bare_numbers_in_annex_e_are_in_us_units_for_a_metric_tank(pack, rule, change):
    name = f"api650.seismic.{rule}"
    folder = pack(f"rules: {{{name}: {{like: {name}, {change}}}}}", extends="api650:2013")
    tanks = (changed(REFINERY, {"api650.units": system}) for system in ("us", "si"))
    us, si = (
        [each.value for each in tankcheck.check(tank, "mine:1", folder).results if each.id == name] for tank in tanks
    )
    assert us[0] > 0
    assert si == pytest.approx(us)


def test_an_overlay_is_not_held_to_the_examples_of_an_si_form_that_it_displaces(pack, cli):
    name = "api650.seismic.hoop_thickness"
    folder = pack(f"rules: {{{name}: {{like: {name}, where: {{S_d: 20000}}}}}}", extends="api650:2013")
    assert "1 of 1 example" in cli("rules", "test", str(folder)).out


def test_the_editions_differ_in_three_rules():
    found = tankcheck.compare(REFINERY, "api650:2013", "api650:2007")
    causes = {
        change.id.rpartition(".")[2]: {cause.rpartition(".")[2] for cause in change.causes} for change in found.changes
    }
    assert causes["anchorage_ratio"] == {"vertical_acceleration"}
    assert causes["freeboard"] == {"wave_height"}
    assert causes["hoop_stress"] == {"hoop_force", "vertical_acceleration"}
    assert "overturning_moment" not in causes


def test_pressure_that_lifts_an_unanchored_shell_fails_it():
    found = by_name(
        tankcheck.check(changed(REFINERY, {"anchors": None, "pressure.internal": "15 kPa"}), "api650:2013"),
        "api650.seismic.",
    )
    assert [found[name].status for name in ("anchorage_ratio", "stability", "shell_compression")] == [
        "out-of-range",
        "fail",
        "out-of-range",
    ]


@pytest.mark.parametrize(
    ("group", "peak", "advisory"), [("I", 0.45, True), ("II", 0.08, True), ("II", 0.09, False), ("III", 0.05, False)]
)
def test_freeboard_binds_by_use_group(group, peak, advisory):
    record = tankcheck.check(changed(REFINERY, {"api650": {"sp": peak, "use_group": group}}), "api650:2013")
    assert record.result("api650.seismic.freeboard").advisory == advisory


def plain(changes=None):
    """A sound, vented tank with a supported roof."""
    plates = ("3/8", "5/16", "1/4", "1/4", "1/4")
    tank = {
        "tank": "T",
        "codes": ["api650:2013"],
        "diameter": "80 ft",
        "design_temperature": "120 F",
        "contents": {"specific_gravity": 0.85, "level": "38 ft"},
        "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
        "shell": {
            "material": "A36",
            "corrosion_allowance": "1/16 in",
            "courses": [{"height": "8 ft", "thickness": f"{each} in"} for each in plates],
        },
        "roof": {"type": "supported", "slope": "1:16", "thickness": "3/16 in", "material": "A36"}
        | {"weight": "64 kip", "weight_on_shell": "25 kip"},
        "bottom": {"thickness": "1/4 in", "material": "A36"},
        "seismic": "not-specified",
    }
    return changed(tank, changes or {})


def blanketed(changes=None):
    return example("anchored-tank", changes)


def crude(changes=None):
    return example("crude-tank", changes)


def troubles(record):
    return {
        (each.id.removeprefix("api650."), each.status)
        for each in record.results
        if each.binding and each.status not in ("pass", "not-applicable")
    }


STAINLESS = {"shell.material": "304", "shell.corrosion_allowance": "0 in", "shell.vertical_joint": "butt-spot"}
SOUND = [
    (plain, {}),
    (plain, {"wind.speed": "100 mph"}),
    (plain, {"pressure": None, "design_temperature": None, "roof": None, "bottom": None}),
    (plain, {"pressure": {"internal": "1 in WC", "vacuum": "1 in WC"}}),
    (plain, {"pressure.internal": "1.7 in WC", "roof.ring_area": "4 in2"}),
    (plain, {"api650.method": "variable-design-point", "shell.courses.2.thickness": "3/8 in"}),
    (plain, {"shell.material": {"name": "A36", "allowable_stress": "160 MPa"}}),
    (plain, {"diameter": "40 ft", "shell.vertical_joint": "butt-unexamined", "shell.girth_joint": "butt-unexamined"}),
    (plain, {"test.level": "40 ft"}),
    (plain, {"bottom.thickness": "6 mm", "bottom.joint": "single-lap"}),
    (plain, STAINLESS),
    (plain, STAINLESS | {"design_temperature": "40 C", "bottom": {"thickness": "5 mm", "material": "304"}}),
    (blanketed, {}),
    (blanketed, {"codes": ["api650:2007"], "test": {"level": "24 ft", "pressure": "1.25 psi"}}),
    (blanketed, {"roof.joint": "double-lap", "roof.ring_joint": "butt-spot"}),
    (blanketed, {"roof.framed": True, "roof.slope": "1.75:12", "roof.thickness": "1/4 in"}),
    (crude, {}),
    (crude, {"codes": ["api650:2007"]}),
]
FAIL, BEYOND, MISSING = "fail", "out-of-range", "missing-input"
UNSOUND = [
    (plain, {"shell.courses.5.thickness": "3/16 in"}, "shell.least_thickness", FAIL),
    (plain, {"shell.courses.5.thickness": "5/16 in"}, "shell.taper", FAIL),
    (plain, {"shell.courses.5.measured_thickness": "0.06 in"}, "shell.least_measured", BEYOND),
    (plain, {"shell.girth_joint": "double-lap"}, "shell.butt_joints", FAIL),
    (plain, {"shell.vertical_joint": "butt-unexamined", "api650.method": "one-foot"}, "shell.thickness", FAIL),
    (plain, {"shell.vertical_joint": {"efficiency": 0.5}}, "shell.thickness", FAIL),
    (plain, {"shell.girth_joint": {"type": "butt-spot", "efficiency": 1}}, "shell.typed_efficiency", BEYOND),
    (plain, {"shell.material": {"name": "A36", "allowable_stress": "30 ksi"}}, "shell.typed_stress", BEYOND),
    (plain, {"shell.material": {"name": "A36", "allowable_stress": "16 ksi"}}, "shell.thickness", FAIL),
    (plain, {"shell.material": "unknown"}, "shell.thickness", MISSING),
    (plain, STAINLESS | {"design_temperature": None}, "shell.stainless_temperature", MISSING),
    (plain, {"shell.material": "304", "design_temperature": "30 C"}, "shell.thickness", MISSING),
    (plain, {"design_temperature": "500 F"}, "shell.thickness", FAIL),
    (plain, {"design_temperature": "501 F"}, "scope.temperature", BEYOND),
    (plain, {"pressure.vacuum": "1.1 psi"}, "scope.vacuum", BEYOND),
    (plain, {"pressure.internal": "4 in WC", "roof.ring_area": "0 in2"}, "pressure.junction", FAIL),
    (plain, {"pressure.internal": "0.2 psi", "roof.ring_area": "40 in2"}, "pressure.holddown", FAIL),
    (plain, {"pressure.internal": "1 psi", "roof": {"type": "floating"}}, "scope.pressure", BEYOND),
    (plain, {"pressure.internal": "1 psi", "roof": None}, "scope.pressure", MISSING),
    (plain, {"roof.corrosion_allowance": "1/16 in"}, "roof.thickness", FAIL),
    (plain, {"roof.type": "cone"}, "roof.thickness", BEYOND),
    (plain, {"roof": {"type": "cone", "slope": "2:12", "thickness": "1.25 in"}}, "roof.greatest_thickness", FAIL),
    (plain, {"bottom.corrosion_allowance": "1/16 in"}, "bottom.least_thickness", FAIL),
    (plain, {"bottom.annular_thickness": "3/16 in"}, "bottom.annular_thickness", FAIL),
    (plain, {"wind.speed": "120 mph"}, "wind.buckling", FAIL),
    (plain, {"wind": {"speed": "100 mph", "averaging": "fastest-mile"}}, "wind.buckling", FAIL),
    (plain, {"wind": {"speed": "100 mph", "moment": "4000 kip*ft"}}, "wind.overturning", FAIL),
    (plain, {"wind.moment": "100 kip*ft"}, "wind.buckling", MISSING),
    (plain, {"test.level": "10 ft"}, "test.level", BEYOND),
    (plain, {"test.pressure": "1 psi"}, "test.uplift", FAIL),
    (blanketed, {"pressure.internal": "3 psi"}, "scope.pressure", BEYOND),
    (blanketed, {"anchors": "none"}, "pressure.holddown", FAIL),
    (blanketed, {"anchors.count": 6}, "anchorage.spacing", FAIL),
    (blanketed, {"anchors.allowable_stress": "5 ksi"}, "anchorage.stress", FAIL),
    (blanketed, {"test.pressure": "2 psi"}, "test.overpressure", BEYOND),
    (blanketed, {"roof.ring_area": "0 in2", "pressure.internal": "1.2 psi"}, "pressure.ring_area", FAIL),
    (blanketed, {"roof.joint": "single-lap", "pressure.internal": "2.5 psi"}, "pressure.roof_plate", FAIL),
    (blanketed, {"roof.joint": "double-lap"}, "pressure.ring_joints", MISSING),
    (blanketed, {"roof.joint": {"type": "single-lap", "efficiency": 1}}, "pressure.typed_efficiency", BEYOND),
    (blanketed, {"roof.joint": "double-lap", "roof.thickness": "1/2 in"}, "pressure.lap_thickness", FAIL),
    (blanketed, {"design_temperature": "300 F"}, "pressure.hot_roof", BEYOND),
    (blanketed, {"roof.live_load": "0 psf"}, "roof.light_live_load", BEYOND),
    (blanketed, {"roof.knuckle_radius": "2 ft"}, "scope.roof", BEYOND),
    (blanketed, {"api650.importance": 0.5}, "seismic.sliding", BEYOND),
    (blanketed, {"piping": [{"name": "P", "distance_from_shell": "6 in"}]}, "seismic.piping", BEYOND),
    (crude, {"wind.girders": None}, "wind.buckling", FAIL),
    (crude, {"wind.top_girder_modulus": None}, "wind.top_girder", MISSING),
    (crude, {"bottom.annular_thickness": None, "bottom.annular_width": None}, "bottom.annular_plate", FAIL),
    (crude, {"bottom.annular_width": "500 mm"}, "bottom.annular_width", FAIL),
    (crude, {"api650.method": "one-foot"}, "shell.thickness", BEYOND),
    (crude, {"shell.courses.2.material": "A36"}, "shell.thickness", BEYOND),
]


@pytest.mark.parametrize(("tank", "changes"), SOUND)
def test_a_sound_tank_passes_with_no_exclusion(tank, changes):
    record = tankcheck.check(tank(changes))
    assert (record.verdict, troubles(record)) == ("pass", set()), record.to_complete


@pytest.mark.parametrize(("tank", "changes", "check", "status"), UNSOUND)
def test_an_unsound_tank_is_stopped_by_the_right_check(tank, changes, check, status):
    record = tankcheck.check(tank(changes), only=f"api650.{check}")
    assert (check, status) in troubles(record)
    assert record.verdict != "pass"


def test_an_override_with_a_reason_lets_a_higher_stress_through():
    typed = {"shell.material": {"name": "A36", "allowable_stress": "24 ksi"}}
    reason = {"value": "24 ksi", "reason": "The owner's specification"}
    overrides = {f"api650.shell.design_stress at course {n}": reason for n in range(1, 6)}
    assert tankcheck.check(plain(typed) | {"overrides": overrides}).verdict == "pass"


def test_api_620_stays_out_of_a_tank_that_does_not_lift():
    record = tankcheck.check(plain({"wind.speed": "100 mph", "pressure.internal": "1.7 in WC"}))
    assert not [each.id for each in record.results if each.id.startswith("api620.")]
    assert not record.interpretations


def test_annex_f_takes_api_620s_lap_efficiency():
    # A 3:12 cone of 24 ft: R2 = 144 √17 in, and its plate presses down with 0.0886 psi × cos θ.
    hoop_force = (1 - 490 * 0.3125 / 1728 * 4 / 17**0.5) * 144 * 17**0.5
    record = tankcheck.check(blanketed({"roof.joint": "single-lap"}))
    needed = hoop_force / (0.35 * 16000) + 1 / 16
    assert record.result("api650.pressure.roof_plate").demand == pytest.approx(needed, rel=1e-3)


def test_thin_courses_above_a_thick_one_fail_in_an_earthquake():
    courses = [{"height": "8 ft", "thickness": "1/2 in"}, {"height": "52 ft", "thickness": "3/16 in"}]
    slender = {"diameter": "30 ft", "contents.level": "58 ft", "shell.courses": courses, "api650.ss": 2.0}
    record = tankcheck.check(blanketed(slender))
    assert record.result("api650.seismic.shell_compression").status == "pass"
    assert record.result("api650.seismic.upper_course", "course 2").status == "fail"


def test_the_earthquake_table_names_earthquake_checks():
    findings = Findings(run_audit(prepare(example("crude-tank"), Options())))
    tables = {table.title: {row.governing.subject for row in table.rows if row.governing} for table in findings.tables}
    assert tables["Courses in an earthquake under API 650"] == {"earthquake"}
    assert "shell" in tables["Shell under API 650"]
