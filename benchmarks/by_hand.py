"""API 620 Appendix L for unanchored tanks, written by hand in plain Python: a yardstick, and a separate calculation.

Usage: python by_hand.py REGISTER.csv RESULTS.csv
"""

import csv
import sys
from math import cos, cosh, pi, sin, sinh, sqrt, tanh

ZONES = {"1": 0.075, "2A": 0.15, "2B": 0.20, "3": 0.30, "4": 0.40}
SOILS = {"S1": 1.0, "S2": 1.2, "S3": 1.5, "S4": 2.0}
YIELDS = {"A36": 36000, "A283-C": 30000, "A516-70": 38000, "A537-1": 50000}
CHECKS = ["importance_limit", "stability", "shell_compression", "sliding", "freeboard"]
BINDING = ["stability", "shell_compression", "sliding"]


def ring(angle):
    """J and y for a rigid ring that presses on its foundation over this half-angle."""
    bearing = sin(angle) - angle * cos(angle)
    return pi / 4 * (angle - sin(angle) * cos(angle)) / bearing, pi * (1 - cos(angle)) / bearing


def ring_factor(ratio):
    low, high = 0.01, pi
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if ring(middle)[0] > ratio else (low, middle)
    return ring(low)[1]


STEPS = 715
FIGURE_L5 = [ring_factor(0.785 + step / 1000) for step in range(STEPS + 2)]


def figure_l5(ratio):
    step, part = divmod((ratio - 0.785) * 1000, 1)
    return FIGURE_L5[int(step)] * (1 - part) + FIGURE_L5[int(step) + 1] * part


def utilizations(row):
    """The utilization of each check for one row of a register; None where a check has no value."""
    d, h, g = float(row["diameter [ft]"]), float(row["contents.level [ft]"]), float(row["contents.specific_gravity"])
    roof, importance = float(row["roof.weight [lb]"]), float(row["seismic.importance"])
    height = shell = shell_moment = 0.0
    for number in range(1, 7):
        rise = float(row[f"shell.courses.{number}.height [ft]"])
        weight = 490 * pi * d * rise * float(row[f"shell.courses.{number}.thickness [in]"]) / 12
        shell, shell_moment, height = shell + weight, shell_moment + weight * (height + rise / 2), height + rise
    t = float(row["shell.courses.1.thickness [in]"]) - float(row["shell.corrosion_allowance [in]"])
    liquid, r = 62.4 * g * pi * d * d * h / 4, d / h
    a = 3.67 / r
    w1 = liquid * (tanh(0.866 * r) / (0.866 * r) if r >= 1.333 else 1 - 0.218 * r)
    w2 = liquid * 0.230 * r * tanh(a)
    x1 = h * (0.375 if r >= 1.333 else 0.5 - 0.094 * r)
    x2 = h * (1 - (cosh(a) - 1) / (a * sinh(a)))
    period = 0.578 / sqrt(tanh(a)) * sqrt(d)
    soil, shaking = SOILS[row["seismic.soil"]], ZONES[row["seismic.zone"]] * importance
    c2 = 0.75 * soil / period if period <= 4.5 else 3.375 * soil / period**2
    moment = shaking * (0.6 * (shell_moment + roof * height + w1 * x1) + c2 * w2 * x2)
    shear = shaking * (0.6 * (shell + roof + w1) + c2 * w2)
    bottom = min(float(row["bottom.thickness [in]"]), max(t, 0.25))
    held = min(7.9 * bottom * sqrt(YIELDS[row["bottom.material"]] * g * h), 1.25 * g * h * d)
    steel = (shell + roof) / (pi * d)
    ratio = moment / (d * d * (steel + held))
    if ratio <= 0.785:
        force = steel + 1.273 * moment / d**2
    elif ratio <= 1.5:
        force = figure_l5(ratio) * (steel + held) - held
    else:
        force = 1.490 / sqrt(1 - 0.637 * ratio) * (steel + held) - held if 0.637 * ratio < 1 else None
    allowable = 1e6 * t / d if g * h * d * d / t**2 >= 1e6 else 1e6 * t / (2.5 * d) + 600 * sqrt(g * h)
    allowable = min(allowable, 0.5 * YIELDS[row["shell.material"]])
    wave = 1.124 * shaking * c2 * period**2 * tanh(4.77 * sqrt(h / d))
    return {
        "importance_limit": importance / 1.25,
        "stability": 0.637 * ratio if force is None and ratio <= 1.57 else ratio / 1.57,
        "shell_compression": None if force is None else force / (12 * t) / allowable,
        "sliding": shear / (0.40 * (shell + roof + liquid)),
        "freeboard": (wave + 1) / (height - h),
    }


def main(register, results):
    with (
        open(register, newline="", encoding="utf-8") as source,
        open(results, "w", newline="", encoding="utf-8") as out,
    ):
        writer = csv.writer(out)
        writer.writerow(["tank", "verdict", "governing", "utilization", "message", *CHECKS])
        for row in csv.DictReader(source):
            found = utilizations(row)
            governing = max(BINDING, key=lambda name: found[name] or 0)
            verdict = "fail" if found[governing] > 1 else "pass"
            writer.writerow([row["tank"], verdict, governing, found[governing], "", *(found[name] for name in CHECKS)])


if __name__ == "__main__":
    main(*sys.argv[1:])
