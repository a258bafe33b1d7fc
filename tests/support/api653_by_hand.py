"""API 653 in plain Python, written apart from the rule files to test them. Feet, inches, psi and years."""

import itertools
import math

import numpy as np

YEAR = 365.25


def stress(course, fy=30000, fu=55000, test=False):
    shares = {(True, False): (0.8, 0.429), (False, False): (0.88, 0.472), (True, True): (0.88, 0.472)}
    of_yield, of_tensile = shares.get((course <= 2, test), (0.9, 0.519))
    return min(of_yield * fy, of_tensile * min(fu, 80000))


def minimum(course, head, diameter, gravity, efficiency=1.0):
    return max(2.6 * head * diameter * gravity / (stress(course) * efficiency), 0.1)


def location(readings, nominal=None, built=None):
    """The latest thickness and the greater rate, from (date, thickness) pairs. The rate is None where unknown."""
    visits = []
    counted = math.inf
    for day, thickness in sorted(readings):
        doubtful = nominal and thickness > max(1.1 * nominal, nominal + 0.04) + 1e-9
        counts_for = nominal if doubtful else thickness
        if visits and (day - visits[-1][0]).days <= 90:
            thickness = min(thickness, visits.pop()[1])
            counts_for = min(counts_for, counted)
        counted = counts_for
        visits.append((day, thickness))
    repairs = [index + 1 for index, (old, new) in enumerate(itertools.pairwise(visits)) if new[1] > 1.1 * old[1] + 1e-9]
    visits = visits[max(repairs, default=0) :]
    day, latest = visits[-1]
    from_new = nominal and built and not repairs and visits[0][1] <= 1.1 * nominal + 1e-9
    starts = [(built, nominal) if from_new else visits[0]]
    starts += [visit for visit in visits if (day - visit[0]).days >= 365][-1:]
    rates = [max(then - latest, 0) * YEAR / (day - start).days for start, then in starts if start < day]
    return counted, max(rates, default=None)


def intervals(thickness, least, rate):
    """The external and the ultrasonic."""
    if thickness < least:
        return 0, 0
    if rate is None:
        return 5, 5
    life = (thickness - least) / rate if rate else math.inf
    return min(5, life / 4), min(15, life / 2)


def profile_mean(profile, spacing, diameter):
    length = min(3.7 * math.sqrt(diameter * min(profile)), 40)
    runs = ([t for j, t in enumerate(profile) if 0 <= (j - i) * spacing <= length] for i in range(len(profile)))
    runs = list(runs)
    return min(sum(run) / len(run) for run in runs if len(run) == len(runs[0]))


def survey(elevations, diameter, height, fy=30000):
    """R², each station's deflection, and the limit, with the plane by least squares."""
    z, count = np.array(elevations), len(elevations)
    angles = np.arange(count) * 2 * np.pi / count
    plane = np.column_stack([np.ones(count), np.cos(angles), np.sin(angles)])
    off = z - plane @ np.linalg.lstsq(plane, z, rcond=None)[0]
    step = max(k for k in range(1, count) if count / k >= 8 and k * np.pi * diameter / count <= 32)
    deflections = off - (np.roll(off, step) + np.roll(off, -step)) / 2
    limit = 12 * 11 * (step * np.pi * diameter / count) ** 2 * fy / (2 * 29e6 * height)
    return 1 - (off**2).sum() / ((z - z.mean()) ** 2).sum(), deflections.tolist(), limit
