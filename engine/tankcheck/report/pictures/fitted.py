"""A fitted curve as a plot."""

import numpy as np

from ...audit.charts import Plot, Series
from ...fitting import Fit, LowerBound


def plot_of(fit: Fit, lower_bound: LowerBound) -> Plot:
    rotation = np.linspace(fit.levels[0].rotation * 0.95, fit.levels[-1].rotation * 1.05, 100)
    # A lower bound can fall through zero, and would take the logarithmic axis down with it.
    lower = lower_bound(fit, rotation)
    curves = {
        "Maximum likelihood": fit.life(rotation),
        "Least squares": fit.least_squares.life(rotation),
        "Lower bound": np.where(lower > min(life for _, life in fit.tests) / 10, lower, np.nan),
    }
    lines = (Series(label, "line", rotation.tolist(), life.tolist()) for label, life in curves.items())
    tests = Series("Tests", "points", [x for x, _ in fit.tests], [y for _, y in fit.tests])
    return Plot("Rotation, rad", "Cycles to failure", (*lines, tests), logarithmic=True)
