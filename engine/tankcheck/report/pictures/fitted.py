"""A fitted fatigue curve as a plot."""

import numpy as np

from ...audit import Plot, PlotSeries
from ...fitting import BoundFunction, Fit

_SAMPLES = 100


def plot_of(fit: Fit, lower_bound: BoundFunction) -> Plot:
    """The tests, the two fits to them and the lower bound, drawn a little beyond the rotations that were tested."""
    test_rotations = [rotation for rotation, _ in fit.tests]
    test_lives = [life for _, life in fit.tests]
    rotations = np.linspace(fit.levels[0].rotation * 0.95, fit.levels[-1].rotation * 1.05, _SAMPLES)

    # A lower bound can fall through zero, and would take the logarithmic axis down with it.
    bound = lower_bound(fit, rotations)
    visible_bound = np.where(bound > min(test_lives) / 10, bound, np.nan)

    curves = {
        "Maximum likelihood": fit.life(rotations),
        "Least squares": fit.least_squares.life(rotations),
        "Lower bound": visible_bound,
    }
    series = [PlotSeries(label, "line", rotations.tolist(), lives.tolist()) for label, lives in curves.items()]
    series.append(PlotSeries("Tests", "points", test_rotations, test_lives))
    return Plot("Rotation, rad", "Cycles to failure", tuple(series), logarithmic=True)
