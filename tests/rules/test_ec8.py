"""EN 1998-4 and the estimate of uplift, against outside figures and separate calculations."""

import csv
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tankcheck
from tankcheck.audit.charts import plots
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.run import run_audit
from tankcheck.evaluation.evaluator import Evaluation
from tanks import EXAMPLES, ROOT, by_name, example, published, saved, seismic

ANCHORS = {"count": 60, "diameter": "48 mm", "root_area": "1380 mm2", "yield_strength": "355 MPa"}
READINGS = {"ec8.compression_ratio": 2, "uplift": {"height": "40 mm", "length": "600 mm", "cycles": 4}}
WATER = {"contents.specific_gravity": 1, "contents.level": "14 m", "ec8.ag": "1 m/s2"}


def site(changes=None):
    return example("european-site", WATER | (changes or {}))


def audit(changes=None, **options):
    return tankcheck.check(site(changes), **options)


def swept(changes, varied, values, *names):
    """Each rule along the values of another, in SI base units, and NaN where it has none."""
    job = prepare(site(changes), Options())
    evaluation = Evaluation(job.plan, job.batch).supposing(varied, np.array(values, float)[None], ()).run(names)
    columns = (evaluation.columns[name] for name in names)
    return [np.where(column.state == 0, column.values, np.nan).ravel() for column in columns]


def test_the_spectrum_agrees_with_an_independent_implementation():
    lines = (ROOT / "tests/rules/ec8-spectrum.csv").read_text("utf-8").splitlines()
    header, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    assert len(rows) == 20
    for kind, ground, damping, *printed in rows:
        mode = "impulsive" if damping == "5" else "convective"
        changes = {"ec8.ground": ground, "ec8.spectrum_type": kind}
        (ours,) = swept(changes, f"ec8.{mode}_period", header[3:], f"ec8.{mode}_acceleration")
        assert ours == pytest.approx(np.array(printed, float), rel=1e-5), (kind, ground, damping)


def bessel_roots(count):
    """The roots of J1', from Bessel's integral by Newton's method."""
    angle = (np.arange(4000) + 0.5) * math.pi / 4000
    roots = (np.arange(1, count + 1) - 0.25) * math.pi
    for _ in range(8):
        phase = angle - roots[:, None] * np.sin(angle)
        roots += (np.sin(angle) * np.sin(phase)).mean(axis=1) / (np.sin(angle) ** 2 * np.cos(phase)).mean(axis=1)
    return roots


def test_the_models_table_agrees_with_the_rigid_tanks_series():
    roots = bessel_roots(300)
    assert roots[:2] == pytest.approx([1.8412, 5.3314], abs=1e-4)
    tables = prepare(site(), Options()).plan.tables
    names = ("impulsive_share", "impulsive_arm", "convective_arm", "convective_coefficient", "pressure_coefficient")
    columns = [tables[f"ec8.{name}"].rows[""]["value"] for name in names]
    for ratio, share, h_i, h_c, c_c, c_p in zip(tables["ec8.impulsive_share"].along.values, *columns, strict=True):
        x = roots * ratio
        masses = 2 * np.tanh(x) / (x * (roots**2 - 1))
        arms = 1 - np.tanh(x / 2) / x
        assert share == pytest.approx(1 - masses.sum(), abs=0.002)
        assert h_c == pytest.approx(masses @ arms / masses.sum(), abs=0.015)
        assert 0.995 <= h_i / ((0.5 - masses @ arms) / (1 - masses.sum())) <= 1.065
        assert c_c == pytest.approx(2 * math.pi / math.sqrt(9.80665 * roots[0] * math.tanh(x[0])), abs=0.006)
        sloshing = 2 / (roots**2 - 1) / np.cosh(np.minimum(x, 700))
        assert c_p == pytest.approx((1 - sloshing.sum()) / ratio, abs=0.001)


def lifted_beam(uplift, stiffness, load, plastic_moment, span=1.2, cells=300):
    """The lifted length and end force of a beam on a rigid bed that cannot pull, by finite differences.

    Its end is raised and kept level, unless that takes more than the plastic moment.
    """
    step = span / cells
    bend = np.diff(np.eye(cells + 1), 2, axis=0) / step**2
    clamp = np.zeros(cells + 1)
    clamp[:2] = -2 / step**2, 2 / step**2

    def solve(hinged):
        matrix = stiffness * step * (bend.T @ bend + (0 if hinged else np.outer(clamp, clamp) / 2))
        forces = np.full(cells + 1, -load * step)
        forces[0] /= 2
        forces[:2] += np.array([-1, 1]) * plastic_moment / step * hinged

        def shape(free):
            heights = np.zeros(cells + 1)
            heights[0] = uplift
            heights[1:free] = np.linalg.solve(matrix[1:free, 1:free], forces[1:free] - matrix[1:free, 0] * uplift)
            return heights

        low, high = 3, cells
        while high - low > 1:  # free as much of the beam as will stay out of the bed
            middle = (low + high) // 2
            low, high = (middle, high) if shape(middle).min() >= 0 else (low, middle)
        heights = shape(low)
        return (low - 0.5) * step, matrix[0] @ heights - forces[0], -stiffness * clamp @ heights

    length, force, moment = solve(hinged=False)
    return (length, force) if moment <= plastic_moment else solve(hinged=True)[:2]


def test_the_strips_closed_forms_agree_with_a_numerical_beam():
    heights = [0.0005, 0.002, 0.01, 0.06, 0.2]
    names = (f"uplift.limit.{name}" for name in ("length", "holddown", "pull"))
    beam = 200e9 * 0.008**3 / (12 * 0.91), 9806.65 * 14, 235e6 * 0.008**2 / 4
    for height, length, force, pull in zip(
        heights, *swept({}, "uplift.limit.mean_height", heights, *names), strict=True
    ):
        numerical = lifted_beam(height, *beam)
        assert length == pytest.approx(numerical[0], abs=0.005)
        assert force - pull * height / length == pytest.approx(numerical[1], rel=0.002)


@settings(max_examples=25)
@given(st.integers(11, 60), st.integers(10, 16), st.integers(5, 16), st.sampled_from("ABCDE"), st.sampled_from([1, 2]))
def test_the_estimate_never_falls_as_the_ground_motion_rises(diameter, level, plate, ground, kind):
    changes = {"diameter": f"{diameter} m", "contents.level": f"{level} m", "bottom.thickness": f"{plate} mm"}
    changes |= {"ec8.ground": ground, "ec8.spectrum_type": kind}
    motions = np.geomspace(0.02, 15, 60)
    names = ("uplift.estimated_height", "uplift.estimated_rotation", "uplift.limiting_acceleration")
    heights, rotations, limits = swept(changes, "ec8.ground_acceleration", motions, *names)
    for values in (heights, rotations):
        assert np.isfinite(values[0])
        assert (np.diff(np.nan_to_num(values, nan=9)) >= 0).all()
    assert limits == pytest.approx(limits[0])
    assert ((rotations <= 0.2) == (motions <= limits)).all()


def test_an_unanchored_tank_is_asked_for_the_charts_readings():
    record = audit()
    assert record.verdict == "incomplete"
    asked = {path for each in record.results if each.binding for path in each.missing}
    assert asked == {"ec8.compression_ratio", "uplift.height", "uplift.length"}
    shown = {each.key: each.value for each in record.headlines}
    expected = {"chart_moment": 0.07777, "chart_slenderness": 14 / 13.9, "uplift.limiting_acceleration": 0.9883}
    assert shown == pytest.approx(expected, rel=0.001)
    assert [each.code for each in record.packs if each.code.startswith("api")] == []


def test_the_estimate_never_settles_the_codes_check():
    record = audit({"ec8.ag": "0.05 m/s2", "ec8.compression_ratio": 1})
    assert (record.result("uplift.estimated_rotation").value, record.result("uplift.estimate").status) == (0, "pass")
    assert (record.result("ec8.rotation_limit").status, record.verdict) == ("missing-input", "incomplete")
    assert any("factor of two" in text for text in record.warnings)


def test_the_estimate_gives_the_fatigue_damage_until_an_uplift_is_typed():
    record = audit()
    life = min(0.8 * 555 * 0.15**4.2 * 0.21086 ** (-1.97 * 0.15**-0.46), 1.6837 * 0.21086**-2.84 - 4.56 / 0.21086)
    assert record.result("uplift.damage").demand == pytest.approx(5 / life, rel=0.005)
    assert "estimated" in record.result("uplift.damage").note
    assert audit({"uplift": {"cycles": 10}}).result("uplift.damage").demand == pytest.approx(10 / life, rel=0.005)
    typed = audit(READINGS)
    assert (typed.verdict, typed.result("uplift.estimate").status) == ("pass", "not-applicable")
    assert [each.at for each in typed.results if each.id == "uplift.life"] == [None]
    assert any("Check its source" in text for text in typed.warnings)


def test_far_beyond_the_limit_the_estimate_says_only_that():
    record = audit({"ec8.ag": "0.5 g"})
    found = by_name(record, "uplift.")
    assert {found[name].status for name in ("estimated_height", "estimated_rotation", "damage")} == {"out-of-range"}
    assert (found["estimate"].status, "exceeded" in found["estimated_rotation"].reason) == ("fail", True)
    assert any("whatever the chart reads" in text for text in record.warnings)


def test_the_behaviour_factor_lowers_the_loads_and_never_the_estimate():
    record = audit({"ec8.behaviour_factor": 1.5})
    assert record.result("ec8.impulsive_acceleration").value == pytest.approx(2)
    assert record.result("uplift.limiting_acceleration").value == pytest.approx(0.9883, rel=0.001)


def test_a_sound_anchored_tank_passes():
    record = audit({"anchors": ANCHORS, "uplift": {"radial_welds": False}})
    assert (record.verdict, record.result("uplift.estimate").status) == ("pass", "not-applicable")
    found = by_name(record, "ec8.")
    capacities = [found[name].capacity for name in ("elastic_buckling", "elephants_foot")]
    assert capacities == pytest.approx([115.79, 68.49], rel=0.001)
    assert found["anchor_stress"].demand == pytest.approx(131.16 * math.pi * 27.8 / (60 * 1.38), rel=0.001)
    fourth = by_name(record, "ec8.upper.", "course 4")
    assert [fourth[name].value for name in ("meridional_stress", "elastic_limit")] == pytest.approx(
        [5.281, 60.23], rel=0.001
    )


@pytest.mark.parametrize(
    ("changes", "check", "status"),
    [
        ({"contents.level": "16.4 m"}, "freeboard", "fail"),
        ({"shell.courses.1.measured_thickness": "10 mm"}, "elephants_foot", "fail"),
        ({"anchors.count": 20}, "anchor_stress", "fail"),
        ({"pressure.internal": "35 kPa"}, "anchor_stress", "fail"),
        ({"shell.courses.2.thickness": "7 mm"}, "upper.screen", "out-of-range"),
        ({"shell.courses.6.thickness": "2 mm", "roof.weight": "300 t"}, "upper.screen", "out-of-range"),
        ({"design_temperature": "250 degC"}, "elephants_foot", "out-of-range"),
        ({"ec8.behaviour_factor": 2}, "elastic_buckling", "out-of-range"),
        ({"contents.level": "3 m"}, "freeboard", "out-of-range"),
        ({"api653": {"readings": [{"course": 1, "thickness": "9 mm"}]}}, "elephants_foot", "out-of-range"),
        ({"anchors": None, **READINGS, "pressure.internal": "5 kPa"}, "elastic_buckling", "out-of-range"),
        ({"pressure": None}, "elephants_foot", "missing-input"),
        ({"anchors": None, **READINGS, "ec8.compression_ratio": 8}, "elephants_foot", "fail"),
    ],
)
def test_a_bad_tank_does_not_pass(changes, check, status):
    record = audit({"anchors": dict(ANCHORS)} | changes, codes="ec8:2006")
    assert status in [each.status for each in record.results if each.id == f"ec8.{check}"]
    assert record.verdict != "pass"


def test_an_annex_as_an_overlay_and_as_inputs_gives_one_answer():
    overlaid = audit(codes=["annex:1", "uplift:2014"], rules=EXAMPLES / "national-annex")
    typed = audit({"ec8.soil_factor": 1.3, "ec8.tc": "0.45 s", "ec8.td": "2.5 s", "ec8.vertical_ratio": 0.7})
    assert overlaid.result("ec8.impulsive_acceleration").value == pytest.approx(2.5 * 1.3)
    for name in ("ec8.overturning_moment", "ec8.collapse_limit", "uplift.limiting_acceleration"):
        assert overlaid.result(name).value == pytest.approx(typed.result(name).value)
    assert any("invented" in text for text in overlaid.warnings)


def test_an_overlay_that_read_api_620_through_this_pack_still_can(pack):
    body = """
        rules:
          mine.ratio: {title: J, clause: "1", basis: derived, formula: J, where: {J: api620.seismic.overturning_ratio}}
    """
    record = tankcheck.check(published(), "mine:1", pack(body, extends="ec8:2006"))
    assert record.result("mine.ratio").value == seismic(published())["overturning_ratio"].value


@pytest.mark.parametrize("key", [{"ec8.agr": "1 m/s2"}, {"ec8.importance_class": "IV"}])
def test_the_design_acceleration_is_given_one_way(key):
    with pytest.raises(tankcheck.InputError, match=r"ec8\.ag"):
        audit(key)


@pytest.mark.parametrize(
    ("changes", "charted"),
    [({}, True), ({"ec8.ag": "3 m/s2"}, True), ({"anchors": ANCHORS}, False)],
)
def test_the_chart_crosses_the_limit_at_the_limiting_acceleration(changes, charted):
    found = [
        plot for title, plot in plots(run_audit(prepare(site(changes), Options()))).items() if "Estimated" in title
    ]
    assert len(found) == charted
    for estimate, limit, own in (plot.series for plot in found):
        assert np.interp(0.9883, estimate.x, estimate.y) == pytest.approx(limit.y[0], rel=0.01)
        assert own.x[0] == pytest.approx(3 if changes else 1)


def test_a_fleet_has_the_limiting_acceleration_as_a_column(cli, tmp_path):
    (tmp_path / "farm").mkdir()
    for name, changes in {"lifts": {}, "strong": {"ec8.ag": "4 m/s2"}, "held": {"anchors": ANCHORS}}.items():
        saved(site(changes | {"tank": name}), tmp_path / "farm" / f"{name}.yaml")
    cli("fleet", "farm", "-o", "out.csv")
    rows = {row["tank"]: row for row in csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())}
    cells = {name: row["uplift.limiting_acceleration [m/s**2]"] for name, row in rows.items()}
    assert [float(cells["lifts"]), float(cells["strong"])] == pytest.approx([0.9883] * 2, rel=0.001)
    assert cells["held"] == ""
    assert "factor of two" in rows["lifts"]["message"]
