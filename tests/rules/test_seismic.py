import math

import pytest

import by_hand
import tankcheck
from registers import make_register
from tankcheck.language.load import load_plan
from tanks import SEISMIC, example, published, seismic, slender


def pinned(tank, **values):
    overrides = {f"api620.seismic.{name}": {"value": value, "reason": "test"} for name, value in values.items()}
    return seismic(tank | {"overrides": overrides})


def test_the_published_tank():
    """The sheet read its factors off the charts, and wrongly took the cap for the hold-down."""
    found = seismic(published())
    assert found["contents_weight"].value == pytest.approx(15_386_000, rel=1e-4)
    assert found["shell_holddown"].value == pytest.approx(1815, rel=1e-3)
    assert found["overturning_moment"].value == pytest.approx(36_415_000, rel=0.02)
    assert found["compressive_force"].value == pytest.approx(7000, rel=0.02)
    assert found["liquid_holddown"].value == pytest.approx(7.9 * 0.375 * math.sqrt(36000 * 0.79 * 44.5))
    assert "620-I-17/00" in found["overturning_moment"].interpretations


def test_the_sheets_own_chart_readings_give_its_moment():
    readings = {"impulsive_weight": "8231 kip", "convective_weight": "6924 kip", "convective_height": "26.3 ft"}
    found = pinned(published(), **readings, sloshing_factor=0.6)
    assert found["overturning_moment"].value == pytest.approx(36_415_000, rel=0.002)


def test_random_tanks_agree_with_a_separate_calculation(tmp_path):
    register = make_register(400, seed=7)
    register.write_csv(tmp_path / "r.csv")
    rows = tankcheck.fleet(tmp_path / "r.csv", only=SEISMIC).rows
    ranges = set()
    for row, cells in zip(rows, register.iter_rows(named=True), strict=True):
        ratios = by_hand.utilizations(*([cells[heading] for heading in group] for group in by_hand.COLUMN_GROUPS))
        wanted = {f"api620.seismic.{name}": ratio for name, ratio in zip(by_hand.CHECKS, ratios, strict=True) if ratio}
        found = {name: value for name, value in row.utilizations.items() if not name.endswith("upper_course")}
        assert found == pytest.approx(wanted, rel=1.5e-3)
        ranges.add(sum(wanted["api620.seismic.stability"] * 1.57 > edge for edge in (0.785, 1.5, 1.57)))
    assert ranges == {0, 1, 2, 3}


def test_figure_l5_holds_a_tenth_of_a_percent():
    """Checked midway between the table's own points, where a straight line is furthest from the curve."""
    table = load_plan().tables["api620.seismic.figure_L5"]
    ratios, factors = table.along.values, table.rows[""]["y"]
    for index in range(len(ratios) - 1):
        middle = (ratios[index] + ratios[index + 1]) / 2
        assert (factors[index] + factors[index + 1]) / 2 == pytest.approx(by_hand.ring_factor(middle), rel=1e-3)


@pytest.mark.parametrize(
    ("ratio", "clause", "stability", "piping"),
    [
        (0.785, "L.5.1", "pass", "not-applicable"),
        (0.7851, "Figure L-5", "pass", "fail"),
        (1.5, "Figure L-5", "pass", "fail"),
        (1.5001, "L.5.1", "pass", "fail"),
        (1.56985, "L.5.1", "pass", "fail"),
        (1.56987, None, "fail", "fail"),
        (1.57, None, "fail", "fail"),
        (1.5701, None, "fail", "fail"),
    ],
)
def test_each_side_of_each_range_of_the_overturning_ratio(ratio, clause, stability, piping):
    overrides = {"api620.seismic.overturning_ratio": {"value": ratio, "reason": "test"}}
    tank = published({"piping": [{"name": "N1", "distance_from_shell": "3 ft"}], "overrides": overrides})
    record = tankcheck.check(tank, only=SEISMIC)
    factor, force = (record.result(f"api620.seismic.{name}") for name in ("compression_factor", "compressive_force"))
    assert (factor.clause, force.status) == ((clause, "ok") if clause else ("L.5.1", "out-of-range"))
    assert record.result("api620.seismic.stability").status == stability
    assert record.result("api620.seismic.piping", "N1").status == piping


def test_the_force_rises_with_the_ratio():
    forces = [
        pinned(published(), overturning_ratio=ratio)["compressive_force"].value
        for ratio in (0.8, 1.2, 1.5, 1.501, 1.56)
    ]
    assert forces == sorted(forces)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"seismic": "not-specified"}, "purchaser"),
        ({"seismic.zone": 0}, "Zone 0"),
        ({"seismic": {"location": "Wake Island"}}, "Zone 0"),
        ({"bottom": {"type": "cone"}}, "flat bottoms"),
    ],
)
def test_outside_its_scope_nothing_passes(changes, reason):
    checks = [result for result in seismic(published(changes)).values() if result.check]
    assert {result.status for result in checks} == {"not-applicable"}
    assert reason in seismic(published(changes))["stability"].reason


def test_no_zone_is_not_zone_0():
    assert seismic(published({"seismic": None}))["stability"].missing == ("seismic.zone",)


def test_a_location_gives_its_zone_and_unknown_soil_is_s3():
    assert (
        seismic(published({"seismic": {"location": "Guam"}}))["base_shear"].value
        == seismic(published())["base_shear"].value
    )


def test_a_spectrum_replaces_zone_soil_and_importance():
    found = seismic(published({"seismic": {"spectrum": {"impulsive": 0.2, "convective": 0.05}}}))
    impulsive, convective = (found[f"{name}_weight"].value for name in ("impulsive", "convective"))
    assert found["base_shear"].value == pytest.approx(0.2 * (221000 + 317800 + impulsive) + 0.05 * convective)


def test_an_annular_plate_counts_only_if_wide_enough():
    # The thick plate reaches the cap of L.4.1, so it needs 0.0274 x 1.25 x 94.5 = 3.2366 ft.
    plain, narrow, wide, unknown = (
        seismic(published({"bottom.annular_thickness": thickness, "bottom.annular_width": width}))
        for thickness, width in ((None, None), ("3/4 in", "3.23 ft"), ("3/4 in", "3.24 ft"), ("3/4 in", None))
    )
    assert narrow["liquid_holddown"].value == plain["liquid_holddown"].value
    assert (narrow["annular_width"].status, narrow["annular_width"].advisory) == ("fail", True)
    assert wide["liquid_holddown"].value == pytest.approx(1.25 * 0.79 * 44.5 * 94.5)
    assert (unknown["annular_width"].missing, unknown["annular_width"].advisory) == (("bottom.annular_width",), False)


def test_anchors_carry_the_gas_pressure_too():
    anchors = {"count": 40, "diameter": "1.5 in", "root_area": "1.29 in2", "yield_strength": "36 ksi"}
    found = seismic(slender({"anchors": anchors, "pressure.internal": "2 psi"}))
    uplift = found["anchor_uplift"].value + 2 * 144 * 40 / 4
    assert found["anchor_stress"].demand == pytest.approx(uplift * math.pi * 40 / (40 * 1.29))
    assert found["stability"].status == "not-applicable"


def test_freeboard_binds_only_if_asked_for():
    verdicts = [
        tankcheck.check(
            published({"contents.level": "47 ft", "seismic.freeboard_required": asked}), only=SEISMIC
        ).verdict
        for asked in (False, True)
    ]
    assert verdicts == ["pass", "fail"]


def test_a_measurement_replaces_nominal_plate_but_not_its_weight():
    before, after = (
        seismic(example("dome-roof", changes)) for changes in ({}, {"shell.courses.1.measured_thickness": "0.25 in"})
    )
    assert after["shell_weight"].value == before["shell_weight"].value
    assert after["shell_compression"].demand == pytest.approx(before["shell_compression"].demand * 0.3125 / 0.25)
