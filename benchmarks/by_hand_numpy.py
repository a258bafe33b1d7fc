"""The clauses of by_hand.py on whole columns, as a NumPy programmer would write them."""

import numpy as np

from by_hand import FIGURE_L5, SOILS, YIELDS, ZONES

_RATIOS = 0.785 + np.arange(len(FIGURE_L5)) / 1000
_TABLES = {"seismic.zone": ZONES, "seismic.soil": SOILS, "shell.material": YIELDS, "bottom.material": YIELDS}


def columns_of(frame):
    """Arrays from a register. Names become indices here, outside the timed work, as they become codes in tankcheck."""
    columns = {name.split(" [")[0]: frame[name].to_numpy() for name in frame.columns}
    for name, table in _TABLES.items():
        columns[name] = frame[name].cast(str).replace_strict({key: index for index, key in enumerate(table)}).to_numpy()
    for key in ("height", "thickness"):
        columns[key] = np.array([columns[f"shell.courses.{number}.{key}"] for number in range(1, 7)], float)
    return columns


def evaluate(columns):
    z, soil, shell_yield, bottom_yield = (np.array([*table.values()])[columns[name]] for name, table in _TABLES.items())
    d, h, g = columns["diameter"], columns["contents.level"], columns["contents.specific_gravity"]
    roof, importance, rises = columns["roof.weight"], columns["seismic.importance"], columns["height"]
    weights = 490 * np.pi / 12 * d * rises * columns["thickness"]
    tops = np.cumsum(rises, axis=0)
    height, shell, shell_moment = tops[-1], weights.sum(axis=0), (weights * (tops - rises / 2)).sum(axis=0)
    t = columns["thickness"][0] - columns["shell.corrosion_allowance"]
    liquid, r = 62.4 * g * np.pi * d * d * h / 4, d / h
    a = 3.67 / r
    w1 = liquid * np.where(r >= 1.333, np.tanh(0.866 * r) / (0.866 * r), 1 - 0.218 * r)
    w2 = liquid * 0.230 * r * np.tanh(a)
    x1 = h * np.where(r >= 1.333, 0.375, 0.5 - 0.094 * r)
    x2 = h * (1 - (np.cosh(a) - 1) / (a * np.sinh(a)))
    period = 0.578 / np.sqrt(np.tanh(a)) * np.sqrt(d)
    shaking = z * importance
    c2 = np.where(period <= 4.5, 0.75 * soil / period, 3.375 * soil / period**2)
    moment = shaking * (0.6 * (shell_moment + roof * height + w1 * x1) + c2 * w2 * x2)
    shear = shaking * (0.6 * (shell + roof + w1) + c2 * w2)
    bottom = np.minimum(columns["bottom.thickness"], np.maximum(t, 0.25))
    held = np.minimum(7.9 * bottom * np.sqrt(bottom_yield * g * h), 1.25 * g * h * d)
    steel = (shell + roof) / (np.pi * d)
    ratio = moment / (d * d * (steel + held))
    with np.errstate(invalid="ignore"):
        factor = np.where(ratio <= 1.5, np.interp(ratio, _RATIOS, FIGURE_L5), 1.490 / np.sqrt(1 - 0.637 * ratio))
    force = np.where(ratio <= 0.785, steel + 1.273 * moment / d**2, factor * (steel + held) - held)
    allowable = np.where(g * h * d * d / t**2 >= 1e6, 1e6 * t / d, 1e6 * t / (2.5 * d) + 600 * np.sqrt(g * h))
    allowable = np.minimum(allowable, 0.5 * shell_yield)
    wave = 1.124 * shaking * c2 * period**2 * np.tanh(4.77 * np.sqrt(h / d))
    found = {
        "importance_limit": importance / 1.25,
        "stability": ratio / 1.57,
        "shell_compression": force / (12 * t) / allowable,
        "sliding": shear / (0.40 * (shell + roof + liquid)),
        "freeboard": (wave + 1) / (height - h),
    }
    return found, (0.637 * ratio >= 1) | (found["shell_compression"] > 1) | (found["sliding"] > 1)
