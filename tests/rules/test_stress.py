import math
import random
from collections import defaultdict

import pytest

import tankcheck
from membrane import JOINTS, by_hand
from tanks import example

STRESS = "api620.stress."


def point(t1, t2, thickness=0.25, r1=None, r2=240, girth="butt-spot", vertical="butt-spot", **more):
    forces = {"meridional_force": f"{t1} lbf/in", "latitudinal_force": f"{t2} lbf/in"}
    radii = {"meridional_radius": r1 and f"{r1} in", "latitudinal_radius": f"{r2} in"}
    plate = {"thickness": f"{thickness} in", "material": "A36", "girth_joint": girth, "vertical_joint": vertical}
    return forces | radii | plate | more


def audit(points, code="api620:2002", **more):
    return tankcheck.check({"tank": "T", "stress_points": points, **more}, code, only=f"{STRESS}*")


def results_by_point(record):
    """The stress results at each place, by the last part of their ids."""
    results = defaultdict(dict)
    for result in record.results:
        if result.id.startswith(STRESS):
            results[result.at][result.id.removeprefix(STRESS)] = result
    return dict(results)


def applying_checks(results):
    return {name: result for name, result in results.items() if result.check and result.status != "not-applicable"}


def checks(record, number=1):
    return applying_checks(results_by_point(record)[f"point {number}"])


@pytest.fixture(scope="module")
def samples():
    pick = random.Random(5).choice
    forces = [-3000, -900, -900, -40, 0, 700, 2500, 5000]
    found = (
        (
            pick(forces),
            pick(forces),
            pick([0.1875, 0.25, 0.375]),
            pick([13, 35, 400]),
            pick([13, 35, 400]),
            pick([*JOINTS]),
            pick([*JOINTS]),
        )
        for _ in range(160)
    )
    return [sample for sample in found if sample[:2] != (0, 0)]


def test_every_state_agrees_with_a_separate_calculation(samples):
    points = results_by_point(audit([point(*sample) for sample in samples]))
    seen = set()
    for number, sample in enumerate(samples, 1):
        results = points[f"point {number}"]
        wanted = {name: value if value < 1e100 else None for name, value in by_hand(*sample).items()}
        assert {name: each.utilization for name, each in applying_checks(results).items()} == pytest.approx(wanted)
        seen |= wanted.keys()
        net = results["required_thickness"].value
        worst = [max(by_hand(*sample[:2], thickness, *sample[3:]).values()) for thickness in (net, net * 0.999)]
        assert worst[0] <= 1 + 1e-8 < worst[1]
    assert len(seen) == 5


def test_a_lap_joint_never_scores_better_than_a_butt_joint(samples):
    for answers in ({}, *({f"620-I-10-02/{number}": False} for number in range(2, 7)), {"note-2-external-load": True}):
        lap, butt = (
            audit([point(*sample[:5], *joints) for sample in samples[:40]], interpretations=answers)
            for joints in (("double-lap", "single-lap"), ("butt-unexamined", "butt-unexamined"))
        )
        lap_results, butt_results = results_by_point(lap), results_by_point(butt)
        for number in range(1, 41):
            lap_checks = applying_checks(lap_results[f"point {number}"])
            butt_checks = applying_checks(butt_results[f"point {number}"])
            assert lap_checks
            assert all(check.severity >= butt_checks[name].severity for name, check in lap_checks.items())


@pytest.mark.parametrize(
    ("load", "from_moment", "factor"),
    [
        ("design", False, 1),
        ("design", True, 1.2),
        ("wind", False, 1.33),
        ("wind", True, 1.6),
        ("earthquake-empty", True, 1.6),
        ("earthquake-full", True, 1.2),
        ("earthquake-full", False, 1.33),
    ],
)
def test_increases(load, from_moment, factor):
    found = checks(audit([point(-400, 0, load=load, from_moment=from_moment)]))
    assert found["compression_uniaxial"].capacity == pytest.approx(1875 * factor)


def test_an_overstressed_wall_fails_rather_than_having_no_value():
    found = checks(audit([point(-400, 5000)]))["compression_with_tension"]
    assert (found.status, found.capacity, found.utilization) == ("fail", 0, None)


def test_hoop_compression_of_a_cylinder_is_out_of_range():
    assert checks(audit([point(0, -50)]))["compression_uniaxial"].status == "out-of-range"


@pytest.mark.parametrize(
    ("forces", "name", "question"),
    [
        ((-400, 0), "compression_uniaxial", 4),
        ((-400, -400), "compression_equal", 4),
        ((-400, -100), "compression_unequal", 5),
        ((-400, 1000), "compression_with_tension", 6),
        ((-400, 1000), "tension", 3),
    ],
)
def test_a_result_cites_only_the_questions_that_bear_on_it(forces, name, question):
    record = audit([point(*forces, r1=240, girth="double-lap"), point(*forces, r1=240)])
    cited = [
        {each for each in checks(record, number)[name].interpretations if each.startswith("620")} for number in (1, 2)
    ]
    assert cited == [{"620-263", "620-I-10-02/1", "620-I-10-02/2", f"620-I-10-02/{question}"}, set()]


def test_a_verdict_that_rests_on_an_open_question_is_marked():
    points = [point(-400, 0, girth="double-lap"), point(-100, 0, girth="double-lap")]
    record = audit(points)
    marked, safe = (checks(record, number)["compression_uniaxial"] for number in (1, 2))
    assert (marked.status, [(flip.interpretation, flip.status) for flip in marked.flips]) == (
        "fail",
        [("620-I-10-02/4", "pass")],
    )
    assert safe.flips == ()
    register = {each.id: (each.status, each.reply) for each in record.interpretations}
    assert (register["620-I-10-02/1"], register["620-I-10-02/4"]) == (("answered", "Yes."), ("open", None))
    other = checks(audit(points, interpretations={"620-I-10-02/4": False}))["compression_uniaxial"]
    assert (other.capacity, other.flips[0].status) == (pytest.approx(1875), "fail")


def test_each_edition_cites_its_own_numbers_for_the_same_results():
    tenth, ninth = (tankcheck.check(example("lap-welded"), f"api620:{year}") for year in (2002, 1996))
    assert [(each.id, each.value, each.utilization) for each in tenth.results] == [
        (each.id, each.value, each.utilization) for each in ninth.results
    ]
    assert ninth.result(f"{STRESS}compression_equal", "roof crown, vacuum").clause == "3.5.4.3"
    assert not [each.id for each in ninth.results if "5.5." in each.clause + each.reason + each.note]
    assert (ninth.result("api620.seismic.sliding").basis, ninth.result("api620.seismic.sliding").code) == (
        "unconfirmed",
        "api620:1996",
    )


def test_the_examples():
    assert [tankcheck.check(example(name)).verdict for name in ("dome-roof", "supported-roof", "lap-welded")] == [
        "pass",
        "pass",
        "fail",
    ]
    failures = [
        each for each in tankcheck.check(example("lap-welded")).results if each.status == "fail" and each.binding
    ]
    assert all("620-263" in each.interpretations for each in failures)
    assert tankcheck.check(example("lap-welded", {"roof.joint": "butt-unexamined"})).verdict == "pass"


def test_an_overlay_may_still_set_the_released_symbols(pack):
    folder = pack(
        """
        rules:
          api620.stress.compression_factor: {like: api620.stress.compression_factor, where: {Q_4: false}}
          api620.stress.compression_limit: {like: api620.stress.compression_limit, where: {S_0: 1000 psi}}
          api620.stress.tension: {like: api620.stress.tension, advisory: s_t < 0.5 * E * S_ts}
        """,
        extends="api620:2002",
    )
    tank = {"tank": "T", "stress_points": [point(-400, 0, girth="double-lap"), point(-40, 1000)]}
    record = tankcheck.check(tank, "mine:1", folder, f"{STRESS}*")
    assert checks(record)["compression_uniaxial"].capacity == pytest.approx(1875)
    assert checks(record, 2)["compression_with_tension"].capacity == pytest.approx(1000)
    assert checks(record, 2)["tension"].advisory


def test_the_chart_may_be_read_against_the_buckling_stress():
    record = audit([point(-200, 2000)], interpretations={"chart-divides-by-scs": True})
    left = (math.sqrt(4 - 3 * 0.5**2) - 0.5) / 2
    assert checks(record)["compression_with_tension"].capacity == pytest.approx(1875 * left)
