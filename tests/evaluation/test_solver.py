import numpy as np
import pytest

import tankcheck
from tankcheck.evaluation.bisection import bisect
from tankcheck.evaluation.solver import scan
from tankcheck.evaluation.states import Column, Gaps
from tankcheck.plan import Solve


@pytest.mark.parametrize("find", ["least", "greatest"])
def test_few_places_come_to_the_same_answers_as_many(find):
    """Each condition also holds on a narrow island, which the first passes may step over."""
    edges = np.random.default_rng(620).uniform(2, 50, (1, 200))

    def found(own):
        def meets(trials):
            ratio = trials / own if find == "least" else own / trials
            return Column((ratio >= 1) | ((ratio > 0.99) & (ratio < 0.992)))

        return scan(Solve("x", find, 1.0, 100.0, ()), meets, Gaps(), 2).values

    together, apart = found(edges), np.hstack([found(edges[:, at : at + 5]) for at in range(0, 200, 5)])
    assert apart == pytest.approx(together, rel=1e-12)
    ratios = (together / edges) ** (1 if find == "least" else -1)
    assert set(np.round(ratios, 8).ravel()) == {0.99, 1}


def test_a_search_may_change_which_items_a_set_has(pack):
    folder = pack("""
        sets:
          mine.tall:
            title: Tall course
            members: [{from: shell.courses, when: h > H}]
            where: {h: "shell.courses.height [ft]", H: mine.limit}
        rules:
          mine.limit: {title: Limit, clause: 1, basis: text, unit: ft, formula: 7}
          mine.count: {title: Tall courses, clause: 1, basis: text, formula: n, where: {n: count of mine.tall}}
          mine.alone:
            title: Limit that leaves one
            clause: 1
            basis: text
            for_each: mine.tall
            unit: ft
            solve: {find: least, vary: H, between: [1, 20], until: n <= 1 and h > 0}
            where: {H: mine.limit, n: mine.count, h: "shell.courses.height [ft]"}
    """)
    tank = {"tank": "T", "shell": {"courses": [{"height": f"{each} ft"} for each in (6, 9, 8)]}}
    results = tankcheck.check(tank, "mine:1", folder).results
    assert {each.at: each.value for each in results if each.id == "mine.alone"} == pytest.approx(
        {"course 2": 8, "course 3": 8}
    )


def bisected(find, meets, places, low=0.0, high=50.0):
    ends = [Column(np.float64(low)), Column(np.float64(high))]
    gaps = Gaps()
    return bisect(
        Solve("x", find, low, high, (), step=0.001), ends, lambda trials: meets(trials, gaps), gaps, 2, places
    )


@pytest.mark.parametrize("places", [1, 1000, 100_000])
def test_a_search_with_a_step_gives_the_last_multiple_that_is_met_however_many_it_tries_at_once(places):
    edges = np.random.default_rng(653).uniform(-1, 52, (1, 200))
    greatest = bisected("greatest", lambda trials, _: Column(trials <= edges), places, high=49.9995)
    assert np.array_equal(greatest.state != 0, edges < 0)
    wanted = np.minimum(np.floor(edges * 1000) / 1000, 49.9995)
    assert greatest.values[edges >= 0] == pytest.approx(wanted[edges >= 0], abs=1e-9)

    least = bisected("least", lambda trials, _: Column(trials >= edges), places)
    wanted = np.maximum(np.ceil(edges * 1000) / 1000, 0)
    assert least.values[edges <= 50] == pytest.approx(wanted[edges <= 50], abs=1e-9)


def test_a_search_that_is_stopped_by_a_gap_has_that_gap_and_no_value():
    def known_only_to(limit):
        def meets(trials, gaps):
            return Column(trials <= 20, np.where((trials > limit) & (trials < 30), gaps.missing("diameter"), 0))

        return bisected("greatest", meets, 1)

    assert (known_only_to(10).state != 0).all()
    assert (known_only_to(25).values.item(), np.any(known_only_to(25).state)) == (20, False)


SEARCHES = """
    where: {H: "contents.level [ft]", G: contents.specific_gravity, H_top: "total of shell.courses.height [ft]"}
    rules:
      mine.load: {title: Load, clause: 1, basis: text, unit: ft, formula: G * H}
      mine.share:
        {title: Share, clause: 1, basis: text, for_each: shell.courses, unit: ft, formula: load + others,
         where: {load: mine.load, others: total below of mine.own}}
      mine.own: {title: Own, clause: 1, basis: text, for_each: shell.courses, unit: ft, formula: H}
      mine.level:
        title: Level
        clause: 1
        basis: text
        for_each: shell.courses
        unit: ft
        solve: {find: greatest, vary: H, between: [0, H_top], step: 0.01, until: share <= h, taking: {%s}}
        where: {share: mine.share, h: "shell.courses.height [ft]"}
"""


def test_each_item_has_its_own_search_through_its_neighbours_with_the_values_taken(pack):
    courses = [{"height": "6 ft"}, {"height": "9 ft"}, {"height": "10 ft"}]
    tank = {"tank": "T", "contents": {"specific_gravity": 1}, "shell": {"courses": courses}}
    results = tankcheck.check(tank, "mine:1", pack(SEARCHES % "contents.specific_gravity: 0.2")).results
    assert [each.value for each in results if each.id == "mine.level"] == pytest.approx([25, 7.5, 4.54])


@pytest.mark.parametrize(
    ("taking", "fault"), [("mine.loads: 1", "not a known input"), ("mine.load: 1 psi", "wrong dimensions")]
)
def test_a_value_that_cannot_be_taken_is_a_fault(pack, taking, fault):
    with pytest.raises(tankcheck.InputError, match=fault):
        tankcheck.check({"tank": "T"}, "mine:1", pack(SEARCHES % taking))
