"""API 620's membrane forces and stress limits, worked apart from the rules. Inches, lbf and psi.

A head's meridian is traced point by point and summed, so no closed form is shared with the rules.
"""

import math
from dataclasses import dataclass

import numpy as np

JOINTS = {"butt-full": 1.0, "butt-spot": 0.85, "double-lap": 0.7, "single-lap": 0.35}
STEEL, WATER = 490 / 1728, 62.4 / 1728


def by_hand(t1, t2, t, r1, r2, girth, vertical):
    """Utilizations under design load, for A36."""

    def one_way(x):
        return 1.8e6 * x if x < 0.00667 else 10150 + 277400 * x if x <= 0.0175 else 15000

    def left(u):
        return (math.sqrt(4 - 3 * u * u) - u) / 2 if u < 1 else 1e-300

    (low, radius, joint), (high, other_radius, other_joint) = sorted([(t1 / t, r2, girth), (t2 / t, r1, vertical)])
    lap = JOINTS[joint] if "lap" in joint else 1
    if low >= 0:
        return {"tension": max(t1 / JOINTS[girth], t2 / JOINTS[vertical]) / t / 16000}
    if high == 0:
        return {"compression_uniaxial": -low / (lap * one_way(t / radius))}
    if high > 0:
        both = -low > 0.05 * high
        limit = lap * min(one_way(t / radius), 15000 * (left(high / 16000) if both else 1))
        tension = min(JOINTS[other_joint], left(-low / (lap * 15000)) if both else 1) * 16000
        return {"compression_with_tension": -low / limit, "tension": high / tension}
    lap = min(lap, JOINTS[other_joint] if "lap" in other_joint else 1)
    if low == high:
        x = t / max(r1, r2)
        return {
            "compression_equal": -low / (lap * (1e6 * x if x < 0.00667 else 5650 + 154200 * x if x <= 0.0175 else 8340))
        }
    pair = (-low - 0.8 * high) / one_way(t / radius), -1.8 * high / one_way(t / other_radius)
    return {"compression_unequal": max(pair) / lap}


@dataclass(frozen=True)
class Cut:
    """`x` and `z` trace the meridian from the cut to the axis, with `z` measured away from the shell."""

    x: np.ndarray
    z: np.ndarray
    r1: float
    r2: float
    r1_beyond: float | None = None
    """Where a knuckle ends, the meridional radius of the plate that it meets."""

    @property
    def area(self):
        return float(np.sum(math.pi * (self.x[1:] + self.x[:-1]) * np.hypot(np.diff(self.x), np.diff(self.z))))

    @property
    def volume(self):
        return float(np.sum(math.pi * ((self.x[1:] + self.x[:-1]) / 2) ** 2 * np.diff(self.z)))


def cuts(radius, dome=None, slope=None, knuckle=0.0, depth=None):
    """A head's cuts, by the words that follow its name."""
    along = np.linspace(0, 1, 4000)
    if depth:
        x, z = radius * np.cos(along * math.pi / 2), depth * np.sin(along * math.pi / 2)
        top = radius**2 / depth
        return {"": Cut(x, z, depth**2 / radius, radius), " crown": Cut(x[-2:], z[-2:], top, top)}
    turn = math.asin((radius - knuckle) / (dome - knuckle)) if dome else math.atan(slope)
    arc = math.pi / 2 + along * (turn - math.pi / 2)
    arc_x, arc_z = radius - knuckle * (1 - np.sin(arc)), knuckle * np.cos(arc)
    if dome:
        x, z = dome * np.sin(turn * (1 - along)), arc_z[-1] + dome * (np.cos(turn * (1 - along)) - math.cos(turn))
    else:
        x, z = arc_x[-1] * (1 - along), arc_z[-1] + arc_x[-1] * slope * along
    r1, r2 = dome or math.inf, x[0] / math.sin(turn)
    found = {" crown": Cut(x[-2:], z[-2:], dome, dome)} if dome else {}
    if not knuckle:
        return found | {"": Cut(x, z, r1, r2)}
    whole = Cut(np.r_[arc_x, x], np.r_[arc_z, z], knuckle, radius)
    return found | {"": whole, " knuckle": Cut(x, z, knuckle, r2, r1), " beside knuckle": Cut(x, z, r1, r2)}


def forces(cut, plate, gas, live=0.0, liquid=0.0, level=0.0, hanging=False):
    """T1 and T2. `plate` is the weight of a square inch, and `liquid` that of a cubic inch."""
    sign, inside = 1 if hanging else -1, math.pi * cut.x[0] ** 2
    pressure = gas + liquid * (level + cut.z[0])
    t1 = cut.r2 / 2 * (pressure + sign * (plate * cut.area + live * inside + liquid * cut.volume) / inside)
    upright = math.sqrt(max(1 - (cut.x[0] / cut.r2) ** 2, 0))
    normal = pressure + sign * (plate * upright + live * upright**2)
    sides = [cut.r2 * (normal - t1 / r1) for r1 in (cut.r1, cut.r1_beyond or cut.r1)]
    return (t1, t1) if len(cut.x) == 2 else (t1, sum(sides) / 2)
