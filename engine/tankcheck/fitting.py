"""Fits ln N = alpha + beta ln(rotation) to fatigue tests. It reads no file and knows no rule."""

from collections.abc import Callable

import numpy as np

from .audit import Frozen
from .errors import InputError, Problem
from .model import Array

_LEAST_TESTS = 3
_FEW_TESTS = 6
_REACH = 20
"""The search for beta covers lives that differ from the straight line's by e to this power, end to end."""
_TRIALS = 201
_PASSES = 5
"""Each pass tries `_TRIALS` values of beta, between the neighbours of the best of the pass before."""
_SAME_ROTATION = 1e-6


class Curve(Frozen):
    """ln N = alpha + beta ln(rotation), where N is the cycles to failure and the rotation is in radians."""

    alpha: float
    beta: float

    def life(self, rotation: Array) -> Array:
        """The cycles to failure at each rotation."""
        life: Array = np.exp(self.alpha + self.beta * np.log(rotation))
        return life


class Scattered(Curve):
    """Life is normal about the curve, with a standard deviation of `scatter` / rotation."""

    scatter: float


class Level(Frozen):
    """One rotation that was tested, with how many tests it had, and the fitted mean and lower bound of life."""

    rotation: float
    tests: int
    mean: float
    lower_bound: float


class Fit(Scattered):
    """The maximum-likelihood curve, with what it was fitted to.

    Its fields are the keys that `tankcheck fit` prints as JSON.
    """

    least_squares: Curve
    """The straight line through the logarithms, for comparison."""
    tests: tuple[tuple[float, float], ...]
    """The rotation and the cycles of each."""
    levels: tuple[Level, ...]
    warnings: tuple[str, ...]


BoundFunction = Callable[[Scattered, Array], Array]
"""A curve's lower bound at these rotations, or NaN where it leaves no life."""


def fit_curve(rotation: Array, cycles: Array, lower_bound: BoundFunction, source: str, warnings: list[str]) -> Fit:
    """`source` names the tests in an error. `warnings` are those from reading them, to which the fit's are added."""
    if len(cycles) < _LEAST_TESTS:
        cause = f"has too few points: {len(cycles)}. A curve and its scatter need {_LEAST_TESTS}."
        raise InputError(Problem(cause, source))
    if np.ptp(rotation) < _SAME_ROTATION:
        raise InputError(Problem("has tests at a single rotation. A slope needs two or more rotations.", source))
    slope, intercept = np.polyfit(np.log(rotation), np.log(cycles), 1)
    curve = _most_likely(rotation, cycles, slope)
    if curve is None:
        raise InputError(Problem("has tests that do not settle on a curve. Check their rotations and cycles.", source))
    return Fit(
        alpha=curve.alpha,
        beta=curve.beta,
        scatter=curve.scatter,
        least_squares=Curve(alpha=intercept, beta=slope),
        tests=tuple(zip(rotation.tolist(), cycles.tolist(), strict=True)),
        levels=_levels(curve, rotation, lower_bound),
        warnings=(*warnings, *_doubts(curve, len(cycles))),
    )


def _most_likely(rotation: Array, cycles: Array, slope: float) -> Scattered | None:
    """With a deviation of C / rotation, the likelihood is greatest at the least squares of rotation × residual.

    Given beta that is linear in e to the alpha, so only beta is searched for, starting about `slope`.
    None if the best lies beyond the search.
    """
    centre = np.log(rotation).mean()
    offsets = np.log(rotation) - centre  # centred, so that the powers below cannot overflow
    weighted_cycles = rotation * cycles
    reach = _REACH / np.ptp(offsets)
    low = slope - reach
    high = slope + reach
    for pass_number in range(_PASSES):
        betas = np.linspace(low, high, _TRIALS)
        # For each beta there is a row of weighted lives, and the scale that fits that row best.
        shapes = rotation * np.exp(betas[:, None] * offsets)
        scales = shapes @ weighted_cycles / (shapes**2).sum(axis=1)
        residuals = weighted_cycles - scales[:, None] * shapes
        variances = (residuals**2).mean(axis=1)
        best = int(variances.argmin())
        if pass_number == 0 and best in (0, _TRIALS - 1):
            return None
        low = betas[max(best - 1, 0)]
        high = betas[min(best + 1, _TRIALS - 1)]
    alpha = np.log(scales[best]) - betas[best] * centre
    return Scattered(alpha=alpha, beta=betas[best], scatter=np.sqrt(variances[best]))


def _levels(curve: Scattered, rotation: Array, lower_bound: BoundFunction) -> tuple[Level, ...]:
    tested, counts = np.unique(rotation, return_counts=True)
    means = curve.life(tested)
    bounds = np.nan_to_num(lower_bound(curve, tested))
    return tuple(
        Level(rotation=level, tests=count, mean=mean, lower_bound=max(bound, 0))
        for level, count, mean, bound in zip(tested, counts, means, bounds, strict=True)
    )


def _doubts(curve: Curve, test_count: int) -> list[str]:
    doubts = []
    if test_count < _FEW_TESTS:
        doubts.append(f"With only {test_count} tests the scatter is poorly known, and so is the lower bound.")
    if curve.beta >= 0:
        doubts.append("Life does not fall as rotation rises. Check the tests before you use this curve.")
    return doubts
