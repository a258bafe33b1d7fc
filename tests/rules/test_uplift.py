import itertools
import json
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tankcheck
from tankcheck.fitting import fit_curve
from tanks import EXAMPLES, by_name, published, saved

TESTS = EXAMPLES / "fatigue-tests"


def audit(thickness="12 mm", codes=("ec8:2006", "uplift:2014"), rules=None, **uplift):
    return tankcheck.check(
        {"tank": "T", "diameter": "20 m", "bottom": {"thickness": thickness}, "uplift": uplift}, codes, rules
    )


def joint(**keys):
    return by_name(audit(**keys), "uplift.")


@pytest.mark.parametrize(
    ("rotation", "keys", "printed", "within"),
    [
        (0.3, {"radial_welds": False, "fracture_strain": 0.30}, 87.6, 0.05),
        (0.4, {"radial_welds": False, "fracture_strain": 0.30}, 32.6, 0.1),
        (0.3, {"weld_fracture_strain": 0.219, "fracture_strain": 0.30}, 44, 0.5),
        (0.4, {"weld_fracture_strain": 0.219}, 14, 0.5),
        (0.4, {}, 5.8, 0.2),  # printed as "nearly 6", at the code's least ductility
    ],
)
def test_the_papers_printed_predictions(rotation, keys, printed, within):
    assert joint(rotation=f"{rotation} rad", **keys)["life"].value == pytest.approx(printed, abs=within)


@pytest.mark.parametrize(
    "keys",
    [
        {"thickness": "12.1 mm"},
        {"rotation": "0.51 rad"},
        {"weld_fracture_strain": 0.14},
        {"weld_fracture_strain": 0.36},
    ],
)
def test_beyond_the_tests_is_out_of_range(keys):
    assert joint(**{"rotation": "0.3 rad", "cycles": 1} | keys)["damage"].status == "out-of-range"


def test_the_research_never_lifts_the_codes_limit():
    record = audit(rotation="0.4 rad", cycles=4, weld_fracture_strain=0.219)
    assert (record.verdict, record.result("ec8.rotation_limit").utilization) == ("fail", 2)
    assert (record.result("uplift.damage").status, record.result("uplift.damage").advisory) == ("pass", True)


def test_rotation_from_height_and_length():
    assert audit(height="150 mm", length="1 m").result("ec8.rotation").value == pytest.approx(0.3 - 0.15 / 20)


def test_miners_sum_takes_the_lesser_life_at_each_step():
    steps = [(0.1, 20), (0.4, 2)]
    record = audit(
        history=[{"rotation": f"{angle} rad", "cycles": count} for angle, count in steps], weld_fracture_strain=0.219
    )
    lives = [math.exp(0.521) * angle**-2.84 - 2 * 2.28 / angle for angle in (0.2, 0.4)]
    assert record.result("uplift.damage").demand == pytest.approx(20 / lives[0] + 2 / lives[1])
    assert record.result("ec8.rotation").value == 0.4
    assert any("extrapolated" in each.text and each.at == ("step 1",) for each in record.assumptions)


def test_the_rotation_that_the_joint_could_take_uses_up_its_life():
    capacity = joint(rotation="0.25 rad", cycles=10)["rotation_capacity"].value
    assert capacity == pytest.approx((10 / (0.4 * 555 * 0.15**4.2)) ** (1 / (-1.97 * 0.15**-0.46)))


@pytest.mark.parametrize(
    ("changes", "told"),
    [({}, True), ({"anchors": {"count": 40}}, False), ({"seismic": "not-specified"}, False)],
)
def test_any_unanchored_tank_in_an_earthquake_is_told_what_to_supply(changes, told):
    # Appendix L finds that this tank does not lift, but from a reduced moment.
    notes = [each.text for each in tankcheck.check(published(changes)).not_checked]
    assert any("was not assessed" in text and "ec8" in text for text in notes) == told


@settings(max_examples=10)
@given(st.lists(st.floats(0.01, 0.5), min_size=3, max_size=8), st.floats(0.15, 0.35), st.integers(5, 12), st.booleans())
def test_more_rotation_never_lengthens_life(angles, strain, thickness, radial):
    history = [{"rotation": f"{angle:.5f} rad", "cycles": 1} for angle in sorted(angles)]
    record = audit(
        f"{thickness} mm", history=history, radial_welds=radial, fracture_strain=strain, weld_fracture_strain=strain
    )
    for name in ("life", "mean_life", "lower_bound_life"):
        lives = [each.value for each in record.results if each.id == f"uplift.{name}"]
        assert len(lives) == len(angles)
        assert lives == sorted(lives, reverse=True)


def fitted(cli, name):
    return json.loads(cli("fit", TESTS / f"{name}.csv", "--format", "json").out)


def test_the_four_series_against_the_papers_table_6(cli):
    first, second, plain, radial = (
        fitted(cli, name) for name in ("phase-1", "phase-2", "phase-3", "phase-3-radial-welds")
    )
    assert [first["alpha"], first["beta"]] == pytest.approx([-0.216, -3.89], abs=0.005)
    assert math.exp(second["alpha"]) * 0.4 ** second["beta"] == pytest.approx(129.9, rel=0.01)
    assert math.exp(second["least_squares"]["alpha"]) * 0.4 ** second["least_squares"]["beta"] == pytest.approx(
        127.6, abs=0.1
    )
    # The table's last two rows print e to the alpha.
    assert [math.exp(plain["alpha"]), plain["beta"]] == pytest.approx([2.76, -2.72], abs=0.025)
    assert [math.exp(radial["alpha"]), radial["beta"]] == pytest.approx([1.68, -2.84], abs=0.01)
    assert [each["scatter"] for each in (first, second, plain, radial)] == pytest.approx(
        [2.11, 4.97, 2.25, 2.28], abs=0.006
    )


def test_a_fit_can_replace_the_built_in_curves(cli, tmp_path):
    assert cli("fit", TESTS / "phase-2.csv", "--pack", "lab", "-o", "fit.svg").status == 0
    assert "Lower bound" in (tmp_path / "fit.svg").read_text()
    assert cli("rules", "lint", "lab").status == 0
    assert joint(codes="lab:1", rules="lab", rotation="0.4 rad")["mean_life"].value == pytest.approx(128.8, abs=0.1)


def test_a_fits_lower_bound_follows_the_rule(cli, pack):
    body = """
        rules:
          uplift.lower_bound_life:
            title: A stricter lower bound
            clause: ours
            basis: derived
            for_each: uplift.step
            formula: N_m - 3 * C_of(curve) / theta
            empirical: true
            where:
              N_m: uplift.mean_life
              C_of: uplift.curves.scatter
              curve: uplift.curve
              theta: uplift.tested_rotation [rad]
    """
    strict = ["--rules", pack(body, "strict", "uplift:2014"), "--code", "strict:1"]
    for options, deviations in (([], 2), (strict, 3)):
        found = json.loads(cli("fit", TESTS / "phase-2.csv", "--format", "json", *options).out)
        for level in found["levels"]:
            expected = level["mean"] - deviations * found["scatter"] / level["rotation"]
            assert level["lower_bound"] == pytest.approx(max(expected, 0))
    assert cli("fit", TESTS / "phase-2.csv", "--pack", "lab", *strict).status == 0
    audited = joint(codes="lab:1", rules=["lab", "strict"], rotation="0.4 rad")["lower_bound_life"]
    assert audited.value == pytest.approx(128.8 - 3 * 4.97 / 0.4, abs=0.1)
    assert "not applied" in cli("fit", TESTS / "phase-2.csv", "--rules", "strict").err
    assert "--code" in cli("fit", TESTS / "phase-2.csv", "--code", "fitnet:2006").err


@settings(max_examples=30)
@given(st.floats(-2, 3), st.floats(-6, -1), st.lists(st.floats(0.6, 1.4), min_size=6, max_size=6))
def test_no_nearby_curve_is_more_likely_than_the_fitted_one(alpha, beta, noise):
    rotation = np.array([0.2, 0.2, 0.3, 0.3, 0.4, 0.5])
    cycles = math.exp(alpha) * rotation**beta * noise
    found = fit_curve(rotation, cycles, lambda curve, at: curve.life(at), "tests", [])
    for a, b in itertools.product((-1e-3, 0, 1e-3), repeat=2):
        residuals = rotation * (cycles - math.exp(found.alpha + a) * rotation ** (found.beta + b))
        assert np.sqrt(np.mean(residuals**2)) >= found.scatter - 1e-7


def test_a_fit_reads_a_european_file_in_degrees(cli, tmp_path):
    rows = [line.split(",") for line in (TESTS / "phase-1.csv").read_text().split()[1:]]
    lines = [
        "Essais;",
        "Rotation (deg);Cycles",
        *(f"{math.degrees(float(angle)):.6f};{count}".replace(".", ",") for angle, count in rows),
    ]
    (tmp_path / "t.csv").write_bytes("\r\n".join(lines).encode("utf-16"))
    assert json.loads(cli("fit", "t.csv", "--format", "json").out)["beta"] == pytest.approx(-3.89, abs=0.005)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("0.3,50\n0.4,20", "too few"),
        ("0.3,50\n0.3,60\n0.3,55", "single rotation"),
        ("0.3,50\n0.4,x\n0.2,", "B3"),
        ("", "too few"),
    ],
)
def test_a_fit_refuses_what_it_cannot_fit(cli, tmp_path, rows, cause):
    (tmp_path / "t.csv").write_text(f"rotation,cycles\n{rows}")
    done = cli("fit", "t.csv")
    assert (done.status, cause in done.err) == (2, True)


def test_a_waived_failure_is_never_shown_as_a_pass(cli):
    waiver = {"rule": "ec8.rotation_limit", "reason": "Life is ample", "approved_by": "The owner"}
    tank = {"tank": "T", "codes": ["ec8:2006"], "uplift": {"rotation": "0.3 rad"}, "waivers": [waiver]}
    result = tankcheck.check(tank).result("ec8.rotation_limit")
    assert (result.status, result.waiver.approved_by, result.utilization) == ("waived", "The owner", 1.5)
    printed = cli("check", saved(tank, "t.yaml")).out
    assert "WAIVER" in printed
    assert "PASS" not in printed
    assert tankcheck.check(tank | {"uplift": {"cycles": 1}}).verdict == "incomplete"
