"""Seeded registers of invented six-course tanks, spread over every range of the overturning ratio.

Usage: python registers.py SIZE REGISTER.csv
"""

import sys

import numpy as np
import polars as pl

from by_hand import SOILS, YIELDS, ZONES


def make_register(size, seed=1):
    random = np.random.default_rng(seed)
    diameter = random.uniform(20, 150, size).round(2)
    level = random.uniform(20, 47, size).round(2)
    gravity = random.uniform(0.7, 1.2, size).round(3)
    columns = {
        "tank": [f"T-{number}" for number in range(size)],
        "diameter [ft]": diameter,
        "contents.level [ft]": level,
        "contents.specific_gravity": gravity,
        "pressure.internal [psi]": np.zeros(size, int),
        "shell.material": random.choice([*YIELDS], size),
        "shell.corrosion_allowance [in]": random.choice([0, 0.0625], size),
        "roof.weight [lb]": (diameter**2 * random.uniform(9, 14, size)).round(),
        "bottom.thickness [in]": random.choice([0.25, 0.3125, 0.375], size),
        "bottom.material": random.choice([*YIELDS], size),
        "seismic.zone": random.choice([*ZONES], size),
        "seismic.soil": random.choice([*SOILS], size),
        "seismic.importance": random.choice([1.0, 1.25], size),
    }
    for index in range(6):
        hoop_thickness = 2.6 * diameter * (47 - 8 * index) * gravity / 20000
        in_sixteenths = np.ceil(hoop_thickness * 16) / 16
        columns[f"shell.courses.{index + 1}.height [ft]"] = np.full(size, 8)
        columns[f"shell.courses.{index + 1}.thickness [in]"] = np.maximum(in_sixteenths, 0.25)
    return pl.DataFrame(columns)


if __name__ == "__main__":
    make_register(int(sys.argv[1])).write_csv(sys.argv[2])
