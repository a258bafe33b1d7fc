"""Vacuum, snow, the hydrotest and the liquid's height, on whole tanks. The expected figures are worked here."""

import math

import pytest

import tankcheck
from tanks import changed

API_620 = {"codes": ["api620:2002"]}
OPEN_TOP = {"roof": {"type": "none"}}
RAFTERS = {"roof": {"type": "supported", "slope": "1:16", "thickness": "3/16 in", "weight": "9 kip"}}
CONE = {"roof.type": "cone", "roof.radius": None, "roof.ring_joint": "butt-spot"}
DEAD_LOAD = 490 * 0.25 / 12


def audit(*changes):
    tank = {
        "tank": "T-1",
        "codes": ["api650:2013"],
        "diameter": "30 ft",
        "design_temperature": "120 F",
        "contents": {"specific_gravity": 0.9, "level": "20 ft"},
        "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
        "shell": {
            "material": "A36",
            "vertical_joint": "butt-spot",
            "girth_joint": "butt-spot",
            "courses": [{"height": "12 ft", "thickness": "1/4 in"}, {"height": "12 ft", "thickness": "3/16 in"}],
        },
        "roof": {"type": "dome", "radius": "30 ft", "thickness": "1/4 in", "material": "A36", "joint": "butt-spot"},
        "bottom": {"thickness": "1/4 in", "material": "A36"},
        "seismic": "not-specified",
    }
    for change in ({"roof.ring_area": "3 in2", "roof.ring_width": "3 in"}, *changes):
        tank = changed(tank, change)
    return tankcheck.check(tank)


def allowable_pressure(factor, height=12 + 12 * 0.75**2.5, thickness=3 / 16):
    return 0.6 * 28.8e6 / (factor * height / 30 * (30 / thickness) ** 2.5)


@pytest.mark.parametrize(
    ("pack", "codes", "vacuum", "verdict"),
    [
        ("api650", {}, 29, "pass"),
        ("api650", {}, 31, "fail"),
        ("api620", API_620, 12, "pass"),
        ("api620", API_620 | {"roof.thickness": "5/16 in"}, 31, "incomplete"),
    ],
)
def test_vacuum_alone_is_held_with_a_factor_of_three(pack, codes, vacuum, verdict):
    record = audit(codes, {"pressure.vacuum": f"{vacuum} psf"})
    assert record.verdict == verdict
    if verdict != "incomplete":
        utilization = record.result(f"{pack}.vacuum.shell", "top span").utilization
        assert utilization == pytest.approx(vacuum / allowable_pressure(3))


@pytest.mark.parametrize(("pack", "codes"), [("api650", {}), ("api620", API_620)])
def test_wind_with_vacuum_governs_the_span_above_a_ring(pack, codes):
    wind = {"speed": "140 mph", "averaging": "3-second", "girders": ["14 ft"]}
    record = audit(codes, {"pressure.vacuum": "12 psf", "wind": wind})
    expected = (31 * (140 / 120) ** 2 + 0.4 * 12) / allowable_pressure(27 / 20, height=10)
    assert record.result(f"{pack}.vacuum.shell", "top span").utilization == pytest.approx(expected)


def test_heat_and_corrosion_lower_the_allowable_pressure():
    record = audit({"pressure.vacuum": "9 psf", "design_temperature": "300 F", "shell.corrosion_allowance": "1/16 in"})
    allowed = 0.88 * allowable_pressure(3, height=12 + 12 * (2 / 3) ** 2.5, thickness=1 / 8)
    assert record.result("api650.vacuum.shell", "top span").utilization == pytest.approx(9 / allowed)


def test_a_dome_needs_more_plate_under_annex_v():
    record = audit({"pressure.vacuum": "25 psf", "roof.radius": "36 ft", "roof.live_load": "60 psf"})
    needed = 4.47 * 36 * math.sqrt((DEAD_LOAD + 60 + 0.4 * 25) / 28.8e6)
    assert record.result("api650.roof.required_thickness").value == pytest.approx(needed)
    assert record.verdict == "fail"


@pytest.mark.parametrize("codes", [{}, API_620])
@pytest.mark.parametrize("roof", [{}, RAFTERS, OPEN_TOP, CONE | {"roof.slope": "4:12"}])
def test_light_snow_holds_nothing_back(codes, roof):
    assert audit(codes, roof, {"roof.snow": "15 psf"}).verdict == "pass"


@pytest.mark.parametrize(
    ("roof", "load"),
    [({}, (DEAD_LOAD + 1.5 * 84) / 1.33), (CONE | {"roof.slope": "2:12"}, DEAD_LOAD + 84)],
)
def test_only_a_dome_or_a_steep_cone_takes_unbalanced_snow(roof, load):
    assert audit(roof, {"roof.snow": "100 psf"}).result("api650.roof.governing_load").value == pytest.approx(load)


@pytest.mark.parametrize("codes", [{}, API_620])
@pytest.mark.parametrize("load", [{"roof.snow": "40 psf"}, {"pressure.vacuum": "0.7 kPa"}])
def test_a_heavy_load_on_unchecked_rafters_holds_back_a_pass(codes, load):
    excluded = {"excluded": [{"subject": "framing", "reason": "The rafters have their own calculation"}]}
    assert audit(codes, RAFTERS, load).verdict == "incomplete"
    assert audit(codes, RAFTERS, load, excluded).verdict == "pass"


def test_snow_below_the_live_load_on_rafters_governs_nothing():
    assert audit(RAFTERS, {"roof.snow": "30 psf", "roof.live_load": "30 psf"}).verdict == "pass"


def test_api_620_takes_balanced_snow_as_a_live_load():
    snow = audit(API_620, {"roof.snow": "200 psf"})
    live = audit(API_620, {"roof.live_load": "168 psf"})
    force = ("api620.wall.meridional_force", "roof, vacuum")
    assert snow.result(*force).value == pytest.approx(live.result(*force).value)
    assert snow.verdict == "fail"


def test_snow_shakes_with_the_roof_but_holds_nothing_down():
    site = {"seismic": None, "api650": {"sp": 0.2, "use_group": "I"}, "roof.weight": "8000 lb"}
    snow = audit(site, {"roof.snow": "100 psf"})
    bare = audit(site)
    heavy = audit(site, {"roof.weight": f"{8000 + 8.4 * math.pi * 15**2} lb"})
    for name in ("api650.seismic.base_shear", "api650.seismic.overturning_moment"):
        assert snow.result(name).value == pytest.approx(heavy.result(name).value)
    assert snow.result("api650.seismic.sliding").capacity == bare.result("api650.seismic.sliding").capacity


@pytest.mark.parametrize("codes", [{}, API_620])
def test_a_shallow_cone_is_told_that_it_is_a_supported_one(codes):
    record = audit(codes, CONE, {"roof.slope": "1:16", "roof.ring_area": "0.7 in2", "roof.ring_width": None})
    assert record.verdict == "incomplete"
    assert any("(roof.type) as supported" in (each.reason or "") for each in record.results)


@pytest.mark.parametrize("codes", [{}, API_620])
@pytest.mark.parametrize(("level", "verdict"), [("24 ft", "pass"), ("24.2 ft", "fail")])
def test_an_open_top_holds_no_liquid_above_its_shell(codes, level, verdict):
    assert audit(codes, OPEN_TOP, {"contents.level": level}).verdict == verdict


@pytest.mark.parametrize(("level", "status"), [(None, "missing-input"), ("55 ft", "pass"), ("60 ft", "out-of-range")])
def test_api_620_asks_how_high_a_light_product_is_tested(level, status):
    # 60 ft of water puts 31,200 psi in this shell, and 55 ft 28,600. A36 may take 30,600.
    tank = {"diameter": "100 ft", "contents": {"specific_gravity": 0.42, "level": "60 ft"}}
    shell = {"shell.courses": [{"height": "62 ft", "thickness": "1/2 in"}]}
    record = audit(API_620, OPEN_TOP, tank, shell, {"test.level": level} if level else {})
    assert record.result("api620.test.as_given", "course 1").status == status
    assert record.verdict == ("pass" if status == "pass" else "incomplete")


def test_a_metric_dome_takes_the_si_equations():
    record = audit({"api650": {"units": "si"}, "roof.live_load": "6 kPa"})
    load = 6 + DEAD_LOAD * 0.0478803
    radius = 30 * 0.3048
    needed = radius / 2.4 * math.sqrt(load / 2.2) / 25.4
    assert record.result("api650.roof.required_thickness").value == pytest.approx(needed)
    assert record.result("api650.roof.junction").demand == pytest.approx(load / 2.2 * radius**2 / 0.216 / 25.4**2)


@pytest.mark.parametrize(("plate", "verdict"), [("5 mm", "pass"), ("3/16 in", "pass"), ("4.7 mm", "fail")])
def test_a_metric_roof_may_meet_either_minimum(plate, verdict):
    assert audit({"api650": {"units": "si"}}, RAFTERS, {"roof.thickness": plate}).verdict == verdict
