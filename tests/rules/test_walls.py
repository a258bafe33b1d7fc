"""Forces from a tank's own geometry, each against statics worked here."""

import math

import pytest

import tankcheck
from tanks import example

STEEL = 490 / 1728


def forces(record, at):
    return [
        record.result(f"api620.wall.{name}", at).value for name in ("weight", "meridional_force", "latitudinal_force")
    ]


def test_a_dome_roof_tank():
    record = tankcheck.check(example("dome-roof"))
    radius, dome, area = 300, 540, math.pi * 300**2
    cosine = math.sqrt(1 - (radius / dome) ** 2)
    roof = 2 * math.pi * dome**2 * (1 - cosine) * 0.3125 * STEEL
    shell = 2 * math.pi * radius * 96 * (0.375 + 0.3125 + 0.75) * STEEL
    head = 62.4 / 1728 * 0.72 * 432
    t1 = radius / 2 * (2.5 - (roof + shell) / area)
    assert forces(record, "course 1, full") == pytest.approx([-(roof + shell + head * area), t1, (2.5 + head) * radius])
    t1 = dome / 2 * (2.5 - roof / area)
    t2 = (2.5 - 0.3125 * STEEL * cosine) * dome - t1
    assert forces(record, "roof, empty") == pytest.approx([-roof, t1, t2])
    crown = -dome / 2 * (1 / 32 + 20 / 144 + 0.3125 * STEEL)
    assert forces(record, "roof crown, vacuum")[1:] == pytest.approx([crown, crown])
    width, shell_width = 0.6 * math.sqrt(dome * 0.4375), 0.6 * math.sqrt(radius * 0.1875)
    assert record.result("api620.ring.force", "roof").value == pytest.approx(
        t2 * width + 2.5 * radius * shell_width - t1 * radius * cosine
    )
    corroded = roof * 0.8 + shell - 2 * math.pi * radius * 480 * STEEL / 16
    assert record.result("api620.anchorage.pressure").demand == pytest.approx((2.5 * area - corroded) / (48 * 1.29))
    assert record.result("api620.shell.required_thickness", "course 1").value == pytest.approx(
        (2.5 + head) * radius / (0.85 * 21000) + 1 / 16
    )


def test_hoop_compression_from_vacuum_is_left_to_its_own_clause():
    record = tankcheck.check(example("dome-roof"))
    assert forces(record, "course 5, vacuum")[2] < 0
    assert record.result("api620.stress.compression_uniaxial", "course 5, vacuum").status == "pass"
    beyond = tankcheck.check(example("dome-roof", {"pressure.vacuum": "1.1 oz/in2"}))
    assert beyond.result("api620.scope.vacuum").status == "not-applicable"
    assert beyond.result("api620.vacuum.shell", "top span").status == "pass"


def test_the_ring_of_a_hanging_cone_is_as_an_inspection_report_prints():
    joints = {"vertical_joint": "butt-spot", "girth_joint": "butt-spot"}
    record = tankcheck.check(
        {
            "tank": "T-14",
            "diameter": "14 ft",
            "contents": {"specific_gravity": 1.0, "level": "18.13 ft"},
            "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
            "shell": {"material": "A36", **joints, "courses": [{"height": "20 ft", "thickness": "0.236 in"}]},
            "roof": {"type": "none"},
            "bottom": {
                "type": "cone",
                "angle": "30 deg",
                "thickness": "0.240 in",
                "material": "A36",
                "joint": "butt-spot",
                "weight": "0 lb",
            },
        }
    )
    area, projection = (record.result(f"api620.ring.{name}", "bottom") for name in ("area", "projection"))
    assert record.result("api620.ring.force", "bottom").value == pytest.approx(-15597, rel=1e-3)
    assert [area.demand, area.capacity, projection.capacity] == pytest.approx([1.039775, 1.32523, 1.447375], rel=1e-3)
    assert record.result("api620.anchorage.pressure").status == "not-applicable"


def test_a_cone_under_external_load_borrows_its_thickness():
    cone = {
        "type": "cone",
        "slope": "1:4",
        "thickness": "1/4 in",
        "material": "A36",
        "joint": "butt-spot",
        "ring_area": "4 in2",
        "ring_width": "4 in",
    }
    thin, thick = (
        tankcheck.check(example("lap-welded", {"roof": cone | {"thickness": plate}})) for plate in ("1/4 in", "1/2 in")
    )
    found = thick.result("api620.cone.thickness", "roof")
    assert (thin.verdict, thick.verdict, found.borrowed) == ("incomplete", "pass", "API 650")
    assert found.demand == pytest.approx(40 * math.sqrt(17) / 400 * math.sqrt((490 / 24 + 20 + 0.4 * 9) / 45))


def test_pressure_turns_a_supported_roof_into_a_cone():
    # 5 mm of steel weighs 0.385 kPa.
    resting, lifted = (
        tankcheck.check(example("supported-roof", {"pressure.internal": pressure, "roof.slope": None})).result(
            "api620.ring.area", "roof"
        )
        for pressure in ("0.38 kPa", "0.39 kPa")
    )
    assert (resting.status, lifted.status) == ("not-applicable", "missing-input")
    assert "roof.slope" in lifted.missing


def test_a_lapped_roof_must_say_how_its_ring_is_welded():
    assert tankcheck.check(example("lap-welded", {"roof.ring_joint": None})).missing == ("roof.ring_joint",)


def test_girders_cut_the_shell_into_spans_in_any_order():
    record = tankcheck.check(example("dome-roof", {"wind.girders": ["28 ft", "12 ft"]}))
    spans = {each.at: each.demand for each in record.results if each.id == "api620.wind.buckling"}
    thicker, thickest = (0.1875 / 0.25) ** 2.5, (0.1875 / 0.3125) ** 2.5
    assert spans == pytest.approx(
        {"below girder 2": 8 * thickest + 4 * thicker, "below girder 1": 4 * thicker + 12, "top span": 12}
    )


def test_a_knuckle_takes_the_rings_place():
    record = tankcheck.check(example("dome-roof", {"roof.knuckle_radius": "35 in"}))
    assert record.result("api620.knuckle.radius", "roof").status == "fail"
    assert record.result("api620.ring.area", "roof").status == "not-applicable"
    assert record.result("api620.wind.buckling", "top span").demand > 16


def test_framing_does_not_hold_a_lifted_plate_down_unless_the_file_says_so():
    roof = {"pressure.internal": "1 kPa", "roof.weight": "45 t", "roof.material": "A36", "roof.ring_joint": "butt-spot"}
    area = tankcheck.check(example("supported-roof", roof)).result("api620.ring.area", "roof")
    assert (area.status, [flip.interpretation for flip in area.flips]) == ("fail", ["supported-roof-weight"])


def test_every_result_has_a_place_of_its_own():
    for tank in (
        {"tank": "T"},
        example("dome-roof", {"stress_points": [{"name": "roof"}, {"name": "course 1, full"}]}),
    ):
        places = [(each.id, each.at) for each in tankcheck.check(tank).results]
        assert len(places) == len(set(places))
