"""API 620 Appendix L for unanchored tanks, written by hand in plain Python: a yardstick, and a separate calculation.

It is written for speed as far as that leaves it readable: cells are taken by position, a tank is one function call,
and nothing is validated. Lengths are in feet, thicknesses in inches, weights in pounds and stresses in psi.

Usage: python by_hand.py REGISTER.csv RESULTS.csv
"""

import csv
import sys
from math import cos, pi, sin, sqrt, tanh
from operator import itemgetter

ZONES = {"1": 0.075, "2A": 0.15, "2B": 0.20, "3": 0.30, "4": 0.40}
SOILS = {"S1": 1.0, "S2": 1.2, "S3": 1.5, "S4": 2.0}
YIELDS = {"A36": 36000.0, "A283-C": 30000.0, "A516-70": 38000.0, "A537-1": 50000.0}
CHECKS = ("importance_limit", "stability", "shell_compression", "sliding", "freeboard")

WORD_COLUMNS = ("seismic.zone", "seismic.soil", "shell.material", "bottom.material")
NUMBER_COLUMNS = (
    "diameter [ft]",
    "contents.level [ft]",
    "contents.specific_gravity",
    "roof.weight [lb]",
    "seismic.importance",
    "shell.corrosion_allowance [in]",
    "bottom.thickness [in]",
)
HEIGHT_COLUMNS = tuple(f"shell.courses.{number}.height [ft]" for number in range(1, 7))
THICKNESS_COLUMNS = tuple(f"shell.courses.{number}.thickness [in]" for number in range(1, 7))
COLUMN_GROUPS = (WORD_COLUMNS, NUMBER_COLUMNS, HEIGHT_COLUMNS, THICKNESS_COLUMNS)
"""The cells that `utilizations` takes, as its four arguments."""


def ring(angle):
    """The overturning ratio J and the force factor y of a rigid ring that bears on this half-angle."""
    sine = sin(angle)
    cosine = cos(angle)
    bearing = sine - angle * cosine
    return pi / 4 * (angle - sine * cosine) / bearing, pi * (1 - cosine) / bearing


def ring_factor(ratio):
    """The force factor at an overturning ratio, by bisection."""
    low = 0.01
    high = pi
    for _ in range(24):
        middle = (low + high) / 2
        if ring(middle)[0] > ratio:
            low = middle
        else:
            high = middle
    return ring(low)[1]


FIGURE_L5 = [ring_factor(0.785 + step / 1000) for step in range(717)]
"""The force factor at each thousandth of the overturning ratio, from 0.785 to just over 1.5."""


def figure_l5(ratio):
    position = (ratio - 0.785) * 1000
    step = int(position)
    return FIGURE_L5[step] + (position - step) * (FIGURE_L5[step + 1] - FIGURE_L5[step])


def utilizations(words, numbers, heights, thicknesses):
    """One tank's utilization for each of `CHECKS`, from its cells. Shell compression is None if the tank overturns."""
    zone, soil, shell_material, bottom_material = words
    diameter, level, gravity, roof_weight, importance, corrosion, bottom_thickness = map(float, numbers)

    shell_height = section = section_moment = 0.0
    for height, thickness in zip(heights, thicknesses):  # noqa: B905 (the keyword would cost time on every row)
        height = float(height)
        course_section = height * float(thickness)
        section += course_section
        section_moment += course_section * (shell_height + height * 0.5)
        shell_height += height
    circumference = pi * diameter
    weight_per_section = 490.0 / 12.0 * circumference
    steel_weight = weight_per_section * section + roof_weight
    steel_moment = weight_per_section * section_moment + roof_weight * shell_height

    diameter_squared = diameter * diameter
    head = gravity * level
    liquid_weight = 62.4 * pi / 4.0 * diameter_squared * head
    breadth = diameter / level
    if breadth >= 1.333:
        impulsive_weight = liquid_weight * tanh(0.866 * breadth) / (0.866 * breadth)
        impulsive_arm = 0.375 * level
    else:
        impulsive_weight = liquid_weight * (1.0 - 0.218 * breadth)
        impulsive_arm = (0.5 - 0.094 * breadth) * level
    depth = 3.67 / breadth
    depth_factor = tanh(depth)
    convective_weight = liquid_weight * 0.230 * breadth * depth_factor
    convective_arm = level * (1.0 - tanh(depth * 0.5) / depth)  # tanh(x / 2) is (cosh x - 1) / sinh x
    period = 0.578 * sqrt(diameter / depth_factor)

    shaking = ZONES[zone] * importance
    sloshing = SOILS[soil] * (0.75 / period if period <= 4.5 else 3.375 / (period * period))
    convective_force = sloshing * convective_weight
    moment = shaking * (0.6 * (steel_moment + impulsive_weight * impulsive_arm) + convective_force * convective_arm)
    shear = shaking * (0.6 * (steel_weight + impulsive_weight) + convective_force)

    net_thickness = float(thicknesses[0]) - corrosion
    lifted_thickness = min(bottom_thickness, max(net_thickness, 0.25))
    liquid_holddown = min(7.9 * lifted_thickness * sqrt(YIELDS[bottom_material] * head), 1.25 * head * diameter)
    steel_holddown = steel_weight / circumference
    holddown = steel_holddown + liquid_holddown
    ratio = moment / (diameter_squared * holddown)

    if head * diameter_squared >= 1e6 * net_thickness * net_thickness:
        allowable_stress = 1e6 * net_thickness / diameter
    else:
        allowable_stress = 1e6 * net_thickness / (2.5 * diameter) + 600.0 * sqrt(head)
    allowable_force = 12.0 * net_thickness * min(allowable_stress, 0.5 * YIELDS[shell_material])

    stability = ratio / 1.57
    if ratio <= 0.785:
        compression = (steel_holddown + 1.273 * moment / diameter_squared) / allowable_force
    elif ratio <= 1.5:
        compression = (figure_l5(ratio) * holddown - liquid_holddown) / allowable_force
    elif 0.637 * ratio < 1.0:
        compression = (1.490 / sqrt(1.0 - 0.637 * ratio) * holddown - liquid_holddown) / allowable_force
    else:
        compression = None
        if ratio <= 1.57:  # the formula for the force runs out just short of the limit
            stability = 0.637 * ratio

    sliding = shear / (0.40 * (steel_weight + liquid_weight))
    wave_height = 1.124 * shaking * sloshing * period * period * tanh(4.77 / sqrt(breadth))
    freeboard = (wave_height + 1.0) / (shell_height - level)
    return importance / 1.25, stability, compression, sliding, freeboard


def result_rows(rows):
    """The rows of the results, from those of the register. Each starts with its header."""
    header = next(rows)
    name_position = header.index("tank")
    words, numbers, heights, thicknesses = (itemgetter(*map(header.index, group)) for group in COLUMN_GROUPS)
    yield "tank", "verdict", "governing", "utilization", "message", *CHECKS
    for row in rows:
        ratios = utilizations(words(row), numbers(row), heights(row), thicknesses(row))
        _, stability, compression, sliding, _ = ratios  # the other two are advisory
        governing, worst = "stability", stability
        if compression is not None and compression > worst:
            governing, worst = "shell_compression", compression
        if sliding > worst:
            governing, worst = "sliding", sliding
        yield row[name_position], "fail" if worst > 1.0 else "pass", governing, worst, "", *ratios


def main(register_path, results_path):
    with (
        open(register_path, newline="", encoding="utf-8") as register,
        open(results_path, "w", newline="", encoding="utf-8") as results,
    ):
        csv.writer(results).writerows(result_rows(csv.reader(register)))


if __name__ == "__main__":
    main(*sys.argv[1:])
