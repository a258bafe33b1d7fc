"""A seeded register of invented tanks in service, each with six measured courses. One in twenty is over 200 ft.

Usage: python inspected.py SIZE REGISTER.csv
"""

import sys

import numpy as np
import polars as pl


def make_register(size, seed=1):
    random = np.random.default_rng(seed)
    is_large = random.random(size) < 0.05
    diameter = np.where(is_large, random.uniform(201, 280, size), random.uniform(20, 200, size)).round(2)
    gravity = random.uniform(0.7, 1, size).round(3)
    columns = {
        "tank": [f"T-{number}" for number in range(size)],
        "diameter [ft]": diameter,
        "contents.level [ft]": random.uniform(30, 47, size).round(2),
        "contents.specific_gravity": gravity,
        "shell.material": random.choice(["A36", "A283-C", "unknown"], size),
        "api653.built": random.integers(1960, 2010, size),
        "api653.built_to": ["api650"] * size,
        "api653.inspected": ["2025-06-10"] * size,
    }
    for index in range(6):
        hoop_thickness = 2.6 * diameter * (47 - 8 * index) * gravity / 21000
        nominal = np.maximum(np.ceil(hoop_thickness * 16) / 16, 0.25)
        course = f"shell.courses.{index + 1}"
        columns[f"{course}.height [ft]"] = np.full(size, 8)
        columns[f"{course}.thickness [in]"] = nominal
        columns[f"{course}.measured_thickness [in]"] = (nominal * random.uniform(0.8, 1, size)).round(3)
    return pl.DataFrame(columns)


if __name__ == "__main__":
    make_register(int(sys.argv[1])).write_csv(sys.argv[2])
