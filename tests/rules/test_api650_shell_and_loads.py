"""API 650's shell, bottom, wind and ground motion on whole tanks, on both sides of each limit."""

import pytest

import tankcheck
from tanks import changed, example

MAPPED = {"ss": 1.2, "s1": 0.45, "site_class": "C", "use_group": "I"}  # Fa 1, Fv 1.35, SDS 0.8, SD1 0.405
DESIGN = {"sds": 0.8, "sd1": 0.405, "use_group": "I"}


def audit(changes=None):
    """A sound, unanchored tank of 110 ft with a supported roof."""
    plates = ("5/8", "1/2", "3/8", "3/8")
    tank = {
        "tank": "T",
        "codes": ["api650:2013"],
        "diameter": "110 ft",
        "contents": {"specific_gravity": 0.85, "level": "25 ft"},
        "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
        "shell": {"material": "A36", "courses": [{"height": "8 ft", "thickness": f"{each} in"} for each in plates]},
        "roof": {"type": "supported", "slope": "1:16", "thickness": "3/16 in", "material": "A36"}
        | {"weight": "110 kip", "weight_on_shell": "40 kip"},
        "bottom": {"thickness": "1/4 in", "material": "A36"},
        "seismic": "not-specified",
    }
    return tankcheck.check(changed(tank, changes or {}))


@pytest.mark.parametrize(
    ("changes", "head"),
    [
        ({"pressure.internal": "0.14 psi"}, 25),
        ({"pressure.internal": "1.3 psi"}, 28),
        ({"pressure.internal": "1.3 psi", "test.pressure": "1 psi"}, 28),
        ({"pressure.internal": "1.3 psi", "test": {"pressure": "1.625 psi", "level": "30 ft"}}, 33.75),
    ],
)
def test_gas_pressure_adds_to_the_hydrotest_head(changes, head):
    needed = audit(changes).result("api650.shell.test_thickness", "course 1")
    assert needed.value == pytest.approx(2.6 * 110 * (head - 1) / 24900)


@pytest.mark.parametrize(
    ("diameter", "plate", "material", "status"),
    [
        ("35.9 m", "6 mm", "A36", "pass"),
        ("36 m", "6 mm", "A36", "fail"),
        ("36 m", "1/4 in", "A36", "pass"),
        ("20 ft", "3/16 in", "A36", "fail"),
        ("20 ft", "3/16 in", "304", "pass"),
    ],
)
def test_a_plate_meets_one_whole_table_of_minimums(diameter, plate, material, status):
    record = audit({"diameter": diameter, "shell.courses.1.thickness": plate, "shell.material": material})
    assert record.result("api650.shell.least_thickness", "course 1").status == status


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "fail"),
        ({"bottom.annular_thickness": "1/4 in", "bottom.annular_width": "30 in"}, "pass"),
        ({"diameter": "100 ft"}, "not-applicable"),
        ({"diameter": "30.2 m"}, "fail"),
        ({"diameter": "30.2 m", "api650.units": "us"}, "not-applicable"),
        ({"design_temperature": "200 F"}, "not-applicable"),
    ],
)
def test_a_large_hot_tank_needs_an_annular_plate(changes, status):
    record = audit({"design_temperature": "300 F"} | changes)
    assert record.result("api650.bottom.annular_plate").status == status


@pytest.mark.parametrize(("width", "counted"), [("48 in", 0.5), ("45 in", 0.25)])
def test_a_narrow_annular_plate_loses_its_credit_but_fails_no_tank(width, counted):
    record = audit({"api650": MAPPED, "bottom.annular_thickness": "1/2 in", "bottom.annular_width": width})
    assert record.result("api650.seismic.holddown_thickness").value == pytest.approx(counted)
    assert record.verdict == "pass"


@pytest.mark.parametrize(
    ("wind", "gust", "fastest_mile"),
    [
        ({}, 150, 150),
        ({"basis": "strength"}, 117, 97.5),
        ({"basis": "strength", "averaging": "fastest-mile"}, 140.4, 117),
    ],
)
def test_a_strength_level_speed_is_reduced_under_both_standards(wind, gust, fastest_mile):
    record = audit({"codes": ["api650:2013", "api620:2002"], "wind": {"speed": "150 mph"} | wind})
    speeds = [record.result(f"{code}.wind.speed").value for code in ("api650", "api620")]
    assert speeds == pytest.approx([gust, fastest_mile])


@pytest.mark.parametrize("site", [MAPPED, DESIGN, MAPPED | DESIGN, DESIGN | {"site_class": "F"}])
def test_design_accelerations_give_the_same_earthquake_as_mapped_ones(site):
    record = audit({"api650": site})
    assert record.result("api650.seismic.impulsive_acceleration").value == pytest.approx(0.8 / 3.5)
    assert record.result("api650.seismic.design_one_second").value == pytest.approx(0.405)
    assert record.verdict == "pass"


def test_one_design_acceleration_asks_for_the_other():
    record = audit({"api650": {"sds": 0.8, "use_group": "I"}})
    assert record.verdict == "incomplete"
    assert record.result("api650.seismic.sliding").missing == ("api650.sd1",)


@pytest.mark.parametrize(
    ("site", "verdict"),
    [
        (MAPPED | {"fa": 0.99, "fv": 1.33, "scale": 0.66, "av": 0.37}, "pass"),
        (MAPPED | {"fa": 0.97}, "incomplete"),
        (MAPPED | {"fv": 1.32}, "incomplete"),
        (MAPPED | {"scale": 0.65}, "incomplete"),
        (MAPPED | {"av": 0.36}, "incomplete"),
        (MAPPED | {"sds": 0.7}, "incomplete"),
        (DESIGN | {"sp": 0.3}, "incomplete"),
        (DESIGN | {"scale": 1.5}, "incomplete"),
    ],
)
def test_a_lower_earthquake_needs_a_reason(site, verdict):
    assert audit({"api650": site}).verdict == verdict


def test_an_override_gives_that_reason():
    override = {"api650.seismic.short_period_coefficient": {"value": 0.8, "reason": "Site response study"}}
    record = audit({"api650": MAPPED | {"fa": 0.8}, "overrides": override})
    assert record.result("api650.seismic.design_short_period").value == pytest.approx(0.64)
    assert record.verdict == "pass"


@pytest.mark.parametrize(("edition", "limits"), [(2007, [15000, 20000]), (2013, [22917, 30556])])
def test_strong_bolts_earn_more_only_in_the_later_edition(edition, limits):
    record = tankcheck.check(example("anchored-tank", {"anchors.yield_strength": "55 ksi"}), f"api650:{edition}")
    found = [record.result("api650.anchorage.stress", f"{load} pressure").capacity for load in ("design", "test")]
    assert found == pytest.approx(limits, abs=1)


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"wind": {"speed": "90 mph", "moment": "10 kip*ft"}}, "wind.moment"),
        ({"wind": {"speed": "90 mph", "top_girder_modulus": "50 in3"}}, "wind.top_girder_modulus"),
        ({"test.level": "20 ft"}, "test.level"),
        ({"pressure.internal": "1 psi", "test.pressure": "0.5 psi"}, "test.pressure"),
        ({"anchors": {"count": 40, "yield_strength": "105 ksi"}}, "anchors.yield_strength"),
        ({"anchors": {"count": 40, "allowable_stress": "20 ksi"}}, "anchors.allowable_stress"),
        ({"api650": DESIGN | {"fa": 1.2}}, "api650.fa"),
        ({"api650": DESIGN | {"scale": 1}}, "api650.scale"),
    ],
)
def test_a_typed_value_that_is_not_used_is_named(changes, path):
    record = audit(changes)
    remarks = [*record.warnings, *(f"{each.note} {each.reason}" for each in record.results)]
    assert any(f"({path})" in remark for remark in remarks)
