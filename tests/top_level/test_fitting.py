"""The fit of a fatigue curve, on tests whose answer is known."""

import math

import numpy as np
import pytest

from tankcheck.errors import InputError
from tankcheck.fitting import fit_curve


def fit(rotation, cycles):
    return fit_curve(np.array(rotation), np.array(cycles), lambda curve, at: curve.life(at) - 30, "tests.csv", [])


def test_pairs_either_side_of_a_curve_give_that_curve():
    # N = 4 / rotation² is 400, 100 and 25, and each test lies 2 / rotation from it.
    result = fit([0.1, 0.1, 0.2, 0.2, 0.4, 0.4], [380, 420, 90, 110, 20, 30])
    assert (result.alpha, result.beta, result.scatter) == pytest.approx((math.log(4), -2, 2), rel=1e-6)
    assert [level.tests for level in result.levels] == [2, 2, 2]
    assert [level.lower_bound for level in result.levels] == pytest.approx([370, 70, 0], rel=1e-6)
    assert result.warnings == ()


def test_few_tests_and_a_rising_life_are_doubted():
    few, rising = fit([0.1, 0.2, 0.4], [10, 21, 40]).warnings
    assert "only 3 tests" in few
    assert "does not fall" in rising


@pytest.mark.parametrize(("rotation", "cause"), [([0.1, 0.2], "too few points"), ([0.1] * 3, "a single rotation")])
def test_tests_that_fix_no_curve_are_refused(rotation, cause):
    with pytest.raises(InputError, match=f"tests.csv: has .*{cause}"):
        fit(rotation, [100] * len(rotation))
