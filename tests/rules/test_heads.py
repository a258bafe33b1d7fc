"""Knuckles, and dished, conical and ellipsoidal heads."""

import math
import random

import pytest

import tankcheck
from membrane import JOINTS, STEEL, WATER, by_hand, cuts, forces
from tanks import by_name, example

DECIDED = ("pass", "fail")
SHAPES = ("dome", "dished", "cone", "toriconical", "ellipsoidal")


def length(inches, si):
    return f"{inches * 25.4:.6f} mm" if si else f"{inches:.8f} in"


def pressure(psi, si):
    return f"{psi * 6.894757293:.8f} kPa" if si else f"{psi:.8f} psi"


def head(rng, shape, radius, hanging, si):
    """A head's section of the tank file, and its cuts."""
    knuckle = radius * rng.uniform(0.12, 0.4) if shape in ("dished", "toriconical") else 0.0
    given = {"knuckle_radius": length(knuckle, si)} if knuckle else {}
    if shape == "ellipsoidal":
        depth = radius * rng.uniform(0.5, 1)
        return {"type": shape, "depth": length(depth, si)}, cuts(radius, depth=depth)
    if shape in ("dome", "dished"):
        dome = radius * rng.uniform(1.3, 2.4)
        return given | {"type": "dome", "radius": length(dome, si)}, cuts(radius, dome=dome, knuckle=knuckle)
    degrees = rng.randint(15, 45)
    given |= {"angle": f"{90 - degrees} deg"} if hanging else {"slope": f"{degrees} deg"}
    return given | {"type": "cone"}, cuts(radius, slope=math.tan(math.radians(degrees)), knuckle=knuckle)


@pytest.mark.parametrize("seed", range(10))
def test_seeded_heads_agree_with_a_separate_calculation(seed):
    rng, si = random.Random(seed), seed >= len(SHAPES)
    radius, level, gravity = rng.uniform(48, 150), rng.uniform(170, 230), round(rng.uniform(0.7, 1.3), 2)
    gas, vacuum, live, allowance = rng.uniform(1, 15), rng.uniform(0, 0.06), 25 / 144, rng.choice([0, 0.0625])
    tank = {
        "tank": "T",
        "diameter": length(2 * radius, si),
        "contents": {"specific_gravity": gravity, "level": length(level, si)},
        "pressure": {"internal": pressure(gas, si), "vacuum": pressure(vacuum, si)},
        "shell": {"material": "A36", "courses": [{"height": "20 ft", "thickness": "3/8 in"}]},
    }
    drawn = {}
    for part, shape in (("roof", SHAPES[seed % 5]), ("bottom", SHAPES[(seed + 2) % 5])):
        section, own = head(rng, shape, radius, part == "bottom", si)
        plate, joint = rng.choice([0.25, 0.3125, 0.375]), rng.choice([*JOINTS])
        plates = {"thickness": length(plate, si), "corrosion_allowance": length(allowance, si)}
        tank[part], drawn[part] = section | plates | {"material": "A36", "joint": joint}, (own, plate, joint)
    tank["roof"]["live_load"] = pressure(live, si)
    record = tankcheck.check(tank, "api620:2002")

    compared = 0
    for part, (own, plate, joint) in drawn.items():
        weight, volume = (record.result(f"tank.{part}_{name}").value for name in ("plate_weight", "volume"))
        assert (weight, volume) == pytest.approx((own[""].area * plate * STEEL, own[""].volume / 1728), rel=1e-5)
        hanging = part == "bottom"
        loads = {
            "full": {"gas": gas, "liquid": WATER * gravity * hanging, "level": level},
            "empty": {"gas": gas},
            "vacuum": {"gas": -vacuum, "live": 0 if hanging else live},
        }
        for (name, cut), (case, load) in ((cut, load) for cut in own.items() for load in loads.items()):
            at, (t1, t2) = f"{part}{name}, {case}", forces(cut, plate * STEEL, hanging=hanging, **load)
            wall, stress = by_name(record, "api620.wall.", at), by_name(record, "api620.stress.", at)
            assert (wall["meridional_force"].value, wall["latitudinal_force"].value) == pytest.approx(
                (t1, t2), rel=1e-3
            )
            if cut.r1 == math.inf and t2 < 0:
                assert not stress
                continue
            sample = (cut.r1, cut.r2, joint, joint)
            wanted = by_hand(t1, t2, plate - allowance, *sample)
            # Where one stress uses up the plate, the other fails with no capacity, and so with no utilization.
            found = {key: min(each.utilization or 100, 100) for key, each in stress.items() if each.status in DECIDED}
            assert found == pytest.approx({key: min(each, 100) for key, each in wanted.items()}, rel=5e-3)
            net = stress["required_thickness"].value - allowance
            assert max(by_hand(t1, t2, net, *sample).values()) == pytest.approx(1, rel=5e-3)
            compared += 1
    assert compared >= 8


def failures(record):
    return {(each.id, each.at) for each in record.results if each.binding and each.status == "fail"}


def test_the_process_tank_passes_only_with_its_thicker_knuckle():
    assert tankcheck.check(example("process-tank")).verdict == "pass"
    plain = tankcheck.check(example("process-tank", {"bottom.edge_thickness": None}))
    assert ("api620.stress.compression_with_tension", "bottom knuckle, full") in failures(plain)
    assert {each.status for each in plain.results if each.id == "api620.ring.area"} == {"not-applicable"}


def test_a_lap_joint_in_a_knuckle_rests_on_the_inquiry():
    found = tankcheck.check(example("process-tank", {"bottom.joint": "double-lap"})).result(
        "api620.stress.compression_with_tension", "bottom knuckle, full"
    )
    assert (found.status, found.subject) == ("fail", "bottom")
    assert "620-I-10-02/6" in [flip.interpretation for flip in found.flips]


def test_a_deep_cone_is_checked_where_its_hoop_tension_is_greatest():
    cone = {"type": "cone", "angle": "20 deg", "thickness": "1/4 in", "weight": "0 lb"}
    tank = example("process-tank", {"bottom": cone, "contents.level": "2 ft", "pressure.internal": "0 psi"})
    slope, depth = math.tan(math.radians(20)), 72 / math.tan(math.radians(20))
    greatest = max(WATER * 1.1 * (24 + z) * (72 - z * slope) / math.cos(math.radians(20)) for z in range(int(depth)))
    found = tankcheck.check(tank).result("api620.wall.latitudinal_force", "bottom flank, full")
    assert found.value == pytest.approx(greatest, rel=1e-4)


def test_a_shallow_ellipsoid_is_checked_where_it_is_nearest_to_buckling():
    record = tankcheck.check(example("process-tank", {"roof.depth": "20 in", "roof.weight": "0 lb"}))
    top = 72**2 / 20
    # Under gas pressure T2 = P R2 (1 - R2 / (2 R1)), and the buckling stress is in proportion to 1 / R1.
    worst = max(range(72, int(top)), key=lambda r2: r2 * (r2 / 2 - r2**3 * 20**2 / 72**4))
    assert record.result("api620.cut.latitudinal_radius", "roof flank").value == pytest.approx(worst, abs=1)
    found = record.result("api620.wall.latitudinal_force", "roof flank, empty")
    assert found.value == pytest.approx(-10 * top / 2)


def test_an_ellipsoid_has_no_knuckle_of_its_own():
    with pytest.raises(tankcheck.InputError, match="knuckle_radius"):
        tankcheck.check(example("process-tank", {"roof.knuckle_radius": "10 in"}))


def test_a_hemisphere_needs_no_ring():
    half = {"type": "dome", "radius": "6 ft", "thickness": "1/4 in", "material": "A36", "joint": "butt-spot"}
    assert tankcheck.check(example("process-tank", {"roof": half, "bottom": half})).verdict == "pass"


def test_framing_takes_the_external_load_but_not_the_pressure():
    framed = {"roof.framed": True, "roof.weight": "15 kip"}
    record = tankcheck.check(example("lap-welded", framed))
    assert record.verdict == "pass"
    assert any("framing" in each.text and "gas pressure only" in each.text for each in record.not_checked)
    bare = framed | {"roof.thickness": None, "pressure.internal": "0 psi"}
    assert tankcheck.check(example("lap-welded", bare)).missing == ("roof.thickness",)
    blown = tankcheck.check(example("lap-welded", framed | {"pressure.internal": "9 psi"}))
    assert ("api620.stress.tension", "roof crown, full") in failures(blown)


def sphere(changes=None):
    point = {"name": "Equator", "thickness": "1/2 in", "material": "A516-70"}
    point |= dict.fromkeys(("meridional_force", "latitudinal_force"), "3000 lbf/in")
    point |= dict.fromkeys(("meridional_radius", "latitudinal_radius"), "300 in")
    point |= dict.fromkeys(("girth_joint", "vertical_joint"), "butt-spot")
    return {
        "tank": "S-1",
        "design_temperature": "100 F",
        "pressure": {"internal": "15 psi", "vacuum": "0 psi"},
        "seismic": "not-specified",
        "stress_points": [point | (changes or {})],
        "excluded": [{"subject": "shell", "reason": "It is a sphere", "approved_by": "The owner"}],
    }


def test_a_sphere_passes_on_its_points_which_the_exclusion_does_not_reach():
    changes = ({}, {"thickness": None}, {"meridional_force": "9000 lbf/in"})
    assert [tankcheck.check(sphere(each)).verdict for each in changes] == ["pass", "incomplete", "fail"]
    assert tankcheck.check(sphere() | {"excluded": None}).verdict == "incomplete"
