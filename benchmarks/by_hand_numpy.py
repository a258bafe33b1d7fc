"""The clauses of by_hand.py on whole columns, as a NumPy programmer would write them."""

import numpy as np

from by_hand import FIGURE_L5, SOILS, YIELDS, ZONES

_FIGURE_L5_RATIOS = 0.785 + np.arange(len(FIGURE_L5)) / 1000
_TABLES = {"seismic.zone": ZONES, "seismic.soil": SOILS, "shell.material": YIELDS, "bottom.material": YIELDS}


def columns_of(register):
    """Arrays from a register. Names become indices here, outside the timed work, as they become codes in tankcheck."""
    columns = {heading.split(" [")[0]: register[heading].to_numpy() for heading in register.columns}
    for heading, table in _TABLES.items():
        indices = {name: index for index, name in enumerate(table)}
        columns[heading] = register[heading].cast(str).replace_strict(indices).to_numpy()
    for field in ("height", "thickness"):
        columns[field] = np.array([columns[f"shell.courses.{number}.{field}"] for number in range(1, 7)], float)
    return columns


def _looked_up(columns, heading):
    return np.array(list(_TABLES[heading].values()))[columns[heading]]


def evaluate(columns):
    """The utilizations of each check, and whether each tank fails."""
    diameter = columns["diameter"]
    level = columns["contents.level"]
    head = columns["contents.specific_gravity"] * level
    roof_weight = columns["roof.weight"]
    importance = columns["seismic.importance"]
    heights = columns["height"]

    course_weights = 490 * np.pi / 12 * diameter * heights * columns["thickness"]
    course_tops = np.cumsum(heights, axis=0)
    shell_height = course_tops[-1]
    steel_weight = course_weights.sum(axis=0) + roof_weight
    steel_moment = (course_weights * (course_tops - heights / 2)).sum(axis=0) + roof_weight * shell_height

    liquid_weight = 62.4 * np.pi / 4 * diameter**2 * head
    breadth = diameter / level
    is_broad = breadth >= 1.333
    impulsive_share = np.where(is_broad, np.tanh(0.866 * breadth) / (0.866 * breadth), 1 - 0.218 * breadth)
    impulsive_weight = liquid_weight * impulsive_share
    impulsive_arm = level * np.where(is_broad, 0.375, 0.5 - 0.094 * breadth)
    depth = 3.67 / breadth
    convective_weight = liquid_weight * 0.230 * breadth * np.tanh(depth)
    convective_arm = level * (1 - (np.cosh(depth) - 1) / (depth * np.sinh(depth)))
    period = 0.578 * np.sqrt(diameter / np.tanh(depth))

    shaking = _looked_up(columns, "seismic.zone") * importance
    sloshing = _looked_up(columns, "seismic.soil") * np.where(period <= 4.5, 0.75 / period, 3.375 / period**2)
    convective_force = sloshing * convective_weight
    moment = shaking * (0.6 * (steel_moment + impulsive_weight * impulsive_arm) + convective_force * convective_arm)
    shear = shaking * (0.6 * (steel_weight + impulsive_weight) + convective_force)

    net_thickness = columns["thickness"][0] - columns["shell.corrosion_allowance"]
    lifted_thickness = np.minimum(columns["bottom.thickness"], np.maximum(net_thickness, 0.25))
    bottom_yield = _looked_up(columns, "bottom.material")
    liquid_holddown = np.minimum(7.9 * lifted_thickness * np.sqrt(bottom_yield * head), 1.25 * head * diameter)
    steel_holddown = steel_weight / (np.pi * diameter)
    holddown = steel_holddown + liquid_holddown
    ratio = moment / (diameter**2 * holddown)

    with np.errstate(invalid="ignore"):
        beyond_figure = 1.490 / np.sqrt(1 - 0.637 * ratio)
    factor = np.where(ratio <= 1.5, np.interp(ratio, _FIGURE_L5_RATIOS, FIGURE_L5), beyond_figure)
    force = np.where(ratio <= 0.785, steel_holddown + 1.273 * moment / diameter**2, factor * holddown - liquid_holddown)
    buckling_stress = 1e6 * net_thickness / diameter
    is_stiffened = head * diameter**2 / net_thickness**2 >= 1e6
    allowable_stress = np.where(is_stiffened, buckling_stress, buckling_stress / 2.5 + 600 * np.sqrt(head))
    allowable_stress = np.minimum(allowable_stress, 0.5 * _looked_up(columns, "shell.material"))
    wave_height = 1.124 * shaking * sloshing * period**2 * np.tanh(4.77 / np.sqrt(breadth))

    utilizations = {
        "importance_limit": importance / 1.25,
        "stability": ratio / 1.57,
        "shell_compression": force / (12 * net_thickness) / allowable_stress,
        "sliding": shear / (0.40 * (steel_weight + liquid_weight)),
        "freeboard": (wave_height + 1) / (shell_height - level),
    }
    fails = (0.637 * ratio >= 1) | (utilizations["shell_compression"] > 1) | (utilizations["sliding"] > 1)
    return utilizations, fails
