"""Seeded tanks, typed in US and in SI units, against a calculation that shares nothing with the rules."""

import random

import pytest

import tankcheck
from api650_by_hand import PLATES, Design
from tanks import changed, saved

SI = {
    "ft": (0.3048, "m"),
    "in": (25.4, "mm"),
    "in2": (645.16, "mm2"),
    "in3": (16.387064, "cm3"),
    "psi": (6.894757293168, "kPa"),
    "psf": (47.88025898, "Pa"),
    "lbf": (4.4482216152605, "N"),
    "mph": (0.44704, "m/s"),
}


def drawn(seed, si=False):
    pick = random.Random(seed)
    method = ("one-foot", "variable-design-point", "annex-a")[seed % 3]
    roof = ("none", "supported", "cone", "dome")[seed % 4]
    d = pick.uniform(*{"one-foot": (15, 190), "variable-design-point": (120, 300), "annex-a": (9, 60)}[method])
    count, h = pick.randint(5, 7), pick.uniform(6, 10)
    return Design(
        si=si,
        edition=pick.choice((2007, 2013)),
        method=method,
        roof=roof,
        d=d,
        h=h,
        level=h * count * pick.uniform(0.75, 1),
        g=pick.uniform(0.7, 1.15),
        plate=pick.choice(sorted(PLATES)),
        temperature=pick.choice((100, pick.uniform(201, 500))),
        t=[0.26 + d * h * (count - n) * pick.uniform(6e-5, 8e-5) for n in range(count)],
        c=pick.choice((0, 0.06)),
        p=0 if roof == "none" else pick.choice((0, pick.uniform(0.06, 0.3), pick.uniform(0.3, 2.5))),
        operating=pick.uniform(0, 1),
        vacuum=pick.uniform(0, 0.036),
        live=pick.uniform(20, 50),
        radius=d * pick.uniform(0.8, 1.2),
        slope=pick.uniform(0.17, 0.75),
        t_roof=pick.uniform(0.19, 0.5),
        c_roof=pick.choice((0, 0.04)),
        ring=pick.uniform(0, 8),
        t_annular=pick.uniform(0.3, 0.7),
        wind=pick.uniform(80, 170),
        anchors=pick.choice((0, 4 * pick.randint(2, 30))),
        bolt=pick.choice((36000, 105000)),
        ss=pick.uniform(0.1, 1.7),
    )


def typed(x, metric):
    def q(value, unit):
        factor, other = SI[unit] if metric else (1, unit)
        return f"{value * factor:.11f} {other}"

    roof = {"type": x.roof}
    if x.roof != "none":
        roof |= {"thickness": q(x.t_roof, "in"), "corrosion_allowance": q(x.c_roof, "in"), "material": x.plate}
        roof |= {"ring_area": q(x.ring, "in2"), "live_load": q(x.live, "psf")}
        roof |= {"radius": q(x.radius, "ft")} if x.roof == "dome" else {"slope": x.slope}
    if x.roof == "supported":
        roof |= {"weight": q(x.roof_weight, "lbf"), "weight_on_shell": q(x.on_shell, "lbf")}
    plate = {"material": x.plate, "corrosion_allowance": q(x.c, "in")}
    courses = [{"height": q(x.h, "ft"), "thickness": q(t, "in")} for t in x.t]
    bottom = {"thickness": q(0.3, "in"), "annular_thickness": q(x.t_annular, "in"), "annular_width": q(30, "in")}
    bolts = {"count": x.anchors, "root_area": q(1.29, "in2"), "yield_strength": q(x.bolt, "psi")}
    return {
        "tank": "T",
        "diameter": q(x.d, "ft"),
        "design_temperature": f"{(x.temperature - 32) / 1.8:.9f} C" if metric else f"{x.temperature:.9f} F",
        "contents": {"specific_gravity": x.g, "level": q(x.level, "ft")},
        "pressure": {"internal": q(x.p, "psi"), "vacuum": q(x.vacuum, "psi")},
        "shell": plate | {"vertical_joint": "butt-spot", "courses": courses},
        "roof": roof,
        "bottom": plate | bottom,
        "anchors": bolts if x.anchors else "none",
        "wind": {"speed": q(x.wind, "mph"), "top_girder_modulus": q(50, "in3")},
        "api650": {"method": x.method, "operating_pressure": q(x.operating * x.p, "psi")}
        | {"ss": x.ss, "s1": x.ss / 3, "site_class": "B", "use_group": "I"},
    }


def compare(design, tank):
    record = tankcheck.check(tank, f"api650:{design.edition}")
    for name, at, figure in design.figures():
        result = record.result(f"api650.{name}", at)
        found = (result.demand, result.capacity) if result.check else result.value
        assert found == pytest.approx(figure, rel=1e-5, abs=1e-9), (name, at, result.reason, result.missing)
        if result.check and figure[0] != figure[1]:
            assert result.status == ("pass" if figure[0] < figure[1] else "fail"), (name, at)


@pytest.mark.parametrize("metric", [False, True])
@pytest.mark.parametrize("seed", range(12))
def test_the_rules_agree_with_plain_arithmetic_in_the_diameters_system(seed, metric):
    design = drawn(seed, si=metric)
    compare(design, typed(design, metric))


@pytest.mark.parametrize(("seed", "units"), [(12, "si"), (13, "si"), (14, "us"), (15, "us")])
def test_a_tank_may_choose_the_other_systems_equations(seed, units):
    design = drawn(seed, si=units == "si")
    compare(design, changed(typed(design, metric=units == "us"), {"api650.units": units}))


def test_a_fleet_of_mixed_methods_heights_and_systems_agrees_too(tmp_path):
    wanted = {}
    for seed in range(9):
        design = drawn(seed, si=seed % 2 == 1)
        saved(typed(design, metric=design.si) | {"tank": f"T{seed}"}, tmp_path / f"{seed}.yaml")
        wanted[f"T{seed}"] = max(pair[0] / pair[1] for name, _, pair in design.courses() if name == "shell.thickness")
    rows = tankcheck.fleet(tmp_path, "api650:2013", only="api650.shell.thickness").rows
    assert {row.tank: row.utilization for row in rows} == pytest.approx(wanted, rel=1e-3)
