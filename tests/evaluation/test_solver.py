import numpy as np
import pytest

import tankcheck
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

        return scan(Solve("x", find, 1, 100, ()), meets, Gaps(), 2).values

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
