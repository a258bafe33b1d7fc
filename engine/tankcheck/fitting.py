"""Fits ln N = alpha + beta ln(rotation) to fatigue tests."""

import json
from pathlib import Path

import numpy as np
from scipy.optimize import least_squares

from .audit.record import Frozen
from .authoring.starters import starter
from .errors import InputError, Problem
from .model.batch import Array
from .model.fields import Context, Measure, Spec
from .register.headers import Heading, Target, find_layout
from .register.sheets import ABSENT_MARKS, address, open_sheets
from .report.charts import Plot

_COLUMNS = {
    "rotation": Spec("Range of rotation", "rad", 0.001, 1.6, aliases=("theta", "θ", "rotation range")),
    "cycles": Spec("Cycles to failure", "", 0.25, 1e9, aliases=("n", "nf", "life", "cycles to failure")),
}
_LEAST_TESTS = 3
_FEW_TESTS = 6
_DEVIATIONS = 2


class Curve(Frozen):
    alpha: float
    beta: float

    def life(self, rotation: Array) -> Array:
        life: Array = np.exp(self.alpha) * rotation**self.beta
        return life


class Level(Frozen):
    rotation: float
    tests: int
    mean: float
    lower_bound: float


class Fit(Curve):
    """The maximum-likelihood curve. Life is normal about it, with a standard deviation of `scatter` / rotation."""

    scatter: float
    least_squares: Curve
    tests: tuple[tuple[float, float], ...]
    levels: tuple[Level, ...]
    warnings: tuple[str, ...]


def _match(text: str) -> Target | None:
    wanted = " ".join(text.lower().replace("_", " ").split())
    return next((Target(name, spec) for name, spec in _COLUMNS.items() if wanted in (name, *spec.aliases)), None)


def read_tests(path: Path) -> tuple[Array, Array, list[str]]:
    sheets = open_sheets(path, lambda text: _match(text.partition("[")[0].partition("(")[0]) is not None)
    sheet, layout = next(
        ((each, found) for each in sheets if (found := find_layout(each, _match, "cycles"))), (sheets[0], None)
    )
    if layout is None or len(layout.headings) < len(_COLUMNS):
        raise InputError(Problem("needs a header with the columns rotation and cycles.", str(path)))
    headings: list[Heading] = sorted(layout.headings, key=lambda heading: list(_COLUMNS).index(heading.target.path))
    context = Context(sheet.mark(layout.first_row, [heading.column for heading in headings]))
    problems, tests = [], []
    for frame in sheet.frames(layout.first_row):
        for row in frame.iter_rows(named=True):
            if row["extra"]:
                problems.append(Problem("has more cells than the header.", str(path), row["row"]))
                continue
            cells = [(row[str(heading.column)] or "").strip() for heading in headings]
            if all(cell.lower() in ABSENT_MARKS for cell in cells):
                continue
            test = []
            for heading, cell in zip(headings, cells, strict=True):
                try:
                    read = heading.target.spec.read(cell, context, heading.unit or heading.target.spec.unit)
                    assert isinstance(read, Measure)
                    test.append(read.value)
                except ValueError as error:
                    place = f"{address(sheet.name, heading.column, row['row'])} ({heading.target.path})"
                    problems.append(Problem(str(error), str(path), row["row"], place))
            tests.append(test)
    if problems:
        raise InputError(problems)
    rotation, cycles = np.array(tests, float).reshape(-1, 2).T
    if len(tests) < _LEAST_TESTS:
        raise InputError(
            Problem(f"has too few points: {len(tests)}. A curve and its scatter need {_LEAST_TESTS}.", str(path))
        )
    if np.ptp(rotation) < 1e-6:
        raise InputError(Problem("has tests at a single rotation. A slope needs two or more rotations.", str(path)))
    return rotation, cycles, layout.warnings


def fit_curve(rotation: Array, cycles: Array, warnings: list[str]) -> Fit:
    slope, intercept = np.polyfit(np.log(rotation), np.log(cycles), 1)

    def residuals(parameters: Array) -> Array:
        """With a deviation of C / rotation, the likelihood is greatest where these have their least squares."""
        weighted: Array = rotation * (cycles - np.exp(parameters[0]) * rotation ** parameters[1])
        return weighted

    with np.errstate(all="ignore"):
        found = least_squares(residuals, [intercept, slope], xtol=1e-14, ftol=1e-14, max_nfev=2000)
    if not found.success:
        raise InputError("These tests do not settle on a curve. Check their rotations and cycles.")
    curve, scatter = Curve(alpha=found.x[0], beta=found.x[1]), float(np.sqrt(np.mean(found.fun**2)))
    tested, counts = np.unique(rotation, return_counts=True)
    levels = [
        Level(rotation=each, tests=count, mean=mean, lower_bound=max(mean - _DEVIATIONS * scatter / each, 0))
        for each, count, mean in zip(tested, counts, curve.life(tested), strict=True)
    ]
    if len(cycles) < _FEW_TESTS:
        warnings = [*warnings, f"With only {len(cycles)} tests the scatter is poorly known, and so is the lower bound."]
    if curve.beta >= 0:
        warnings = [*warnings, "Life does not fall as rotation rises. Check the tests before you use this curve."]
    return Fit(
        alpha=curve.alpha,
        beta=curve.beta,
        scatter=scatter,
        least_squares=Curve(alpha=intercept, beta=slope),
        tests=tuple(zip(rotation.tolist(), cycles.tolist(), strict=True)),
        levels=tuple(levels),
        warnings=tuple(warnings),
    )


def plot_of(fit: Fit) -> Plot:
    rotation = np.linspace(fit.levels[0].rotation * 0.95, fit.levels[-1].rotation * 1.05, 100)
    lower = fit.life(rotation) - _DEVIATIONS * fit.scatter / rotation
    curves = {
        "Maximum likelihood": (rotation, fit.life(rotation)),
        "Least squares": (rotation, fit.least_squares.life(rotation)),
        "Lower bound": (rotation, np.where(lower > 0, lower, np.nan)),
    }
    return Plot("Rotation, rad", "Cycles to failure", curves, list(fit.tests), "Tests", logarithmic=True)


def pack_of(fit: Fit, name: str, curves: list[str], source: str) -> str:
    if fit.beta >= 0:
        raise InputError("No pack is written: on this curve more rotation would lengthen life.")
    if all(level.lower_bound > 0.999 * level.mean for level in fit.levels):
        raise InputError("No pack is written: these tests show no scatter, so the lower bound would have no margin.")
    cells = {"alpha": fit.alpha, "beta": fit.beta, "scatter": fit.scatter}
    cells |= {"least_rotation": fit.levels[0].rotation, "greatest_rotation": fit.levels[-1].rotation}
    row = ", ".join(f"{key}: {value:.8g}" for key, value in cells.items())
    adopted = f"For the {' and '.join(curves)} curve, those fitted to the {len(fit.tests)} tests in {source}."
    return starter(
        "fitted-curves.yaml",
        pack=name,
        title=json.dumps(f"Fatigue curves fitted to {source}"),
        clause=json.dumps(f"fitted to {source}"),
        adopted=json.dumps(adopted),
        rows="\n".join(f"      {curve}: {{{row}}}" for curve in curves),
    )
