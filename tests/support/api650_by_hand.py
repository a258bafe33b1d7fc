"""API 650 worked in plain arithmetic, apart from the rule files: ft, inches, lbf, psi and psf.

Each function yields (id, place, figure). A check's figure is its demand and its capacity.
"""

from math import asin, atan, cosh, hypot, pi, sin, sinh, sqrt, tan, tanh

import numpy as np

MM, KPA, MPA = 1 / 25.4, 0.14503773773, 145.03773773  # in inches and psi
FOOT, MILE, POUND = 0.3048, 1.609344, 4.448222  # in m, km and N
PLATES = {"A36": (36, 58), "A283-C": (30, 55), "A516-70": (38, 70), "A537-1": (50, 70), "A537-2": (60, 80)}
ANNULAR = {19: (6, 6, 7, 9), 25: (6, 7, 10, 11), 32: (6, 9, 12, 14), 40: (8, 11, 14, 17), 45: (9, 13, 16, 19)}


def hot(fy, temperature):
    row = (91, 88, 85, 80) if fy < 45000 else (88, 81, 75, 70) if fy <= 55000 else (92, 87, 83, 79)
    return 1 if temperature <= 200 else np.interp(temperature, (201, 300, 400, 500), row) / 100


def minimum_plate(d, is_bottom):
    """The thinner answer of the two tables."""
    metres = d * FOOT
    inches = 3 / 8 if d > 200 else 5 / 16 if d >= 120 else 1 / 4 if d >= 50 or (is_bottom and d > 10.5) else 3 / 16
    mm = 10 if metres > 60 else 8 if metres >= 36 else 6 if metres >= 15 or (is_bottom and metres >= 3.2) else 5
    return min(inches, mm * MM)


class UsEquations:
    """The equations that the standard prints in both systems, in their US form."""

    annex_a_stress = 21000

    def one_foot(self, d, h, g, s):
        return 2.6 * d * max(h - 1, 0) * g / s

    def bottom_course(self, d, h, g, s):
        return (1.06 - 0.463 * d / h * sqrt(h * g / s)) * 2.6 * h * d * g / s

    def next_pass(self, d, h, g, s, t, c):
        length = sqrt(6 * d * t)
        x = min(0.61 * length + 3.84 * c * h, 12 * c * h, 1.22 * length)
        return 2.6 * d * (h - x / 12) * g / s

    def annular_width_of_2007(self, t, h, g):
        return 390 * t / sqrt(h * g)

    def roof_plate(self, radius, load):
        return radius / 200 * sqrt(load / 45)

    def roof_joint(self, d, radius, load):
        return load / 45 * d * radius / 1500

    def minimum_roof(self, t):
        return 3 / 16

    def unstiffened_height(self, t, d, v):
        return 600000 * t * (t / d) ** 1.5 * (120 / v) ** 2

    def top_girder(self, d, h, v):
        return 0.0001 * d**2 * h * (v / 120) ** 2

    def wind_pressures(self, v):
        return 18 * (v / 120) ** 2, 30 * (v / 120) ** 2

    def liquid_holddown(self, t, fy, h, d):
        return min(4.67 * t * sqrt(fy * h), 0.9 * h * d)


class SiEquations:
    """The same equations in their SI form. Each takes and gives US units, and works in m, mm, MPa, kPa and km/h."""

    annex_a_stress = 145 * MPA

    def one_foot(self, d, h, g, s):
        d, h, s = d * FOOT, h * FOOT, s / MPA
        return 4.9 * d * max(h - 0.3, 0) * g / s * MM

    def bottom_course(self, d, h, g, s):
        d, h, s = d * FOOT, h * FOOT, s / MPA
        return (1.06 - 0.0696 * d / h * sqrt(h * g / s)) * 4.9 * h * d * g / s * MM

    def next_pass(self, d, h, g, s, t, c):
        d, h, s, t = d * FOOT, h * FOOT, s / MPA, t / MM
        length = sqrt(1000 * d / 2 * t)
        x = min(0.61 * length + 320 * c * h, 1000 * c * h, 1.22 * length)
        return 4.9 * d * (h - x / 1000) * g / s * MM

    def annular_width_of_2007(self, t, h, g):
        t, h = t / MM, h * FOOT
        return 215 * t / sqrt(h * g) * MM

    def roof_plate(self, radius, load):
        radius, load = radius * FOOT, load / 144 / KPA
        return radius / 2.4 * sqrt(load / 2.2) * MM

    def roof_joint(self, d, radius, load):
        d, radius, load = d * FOOT, radius * FOOT, load / 144 / KPA
        return load / 2.2 * d * radius / 0.216 * MM**2

    def minimum_roof(self, t):
        """5 mm, unless the corroded plate meets only the US minimum."""
        return 3 / 16 if 3 / 16 <= t < 5 * MM else 5 * MM

    def unstiffened_height(self, t, d, v):
        t, d, v = t / MM, d * FOOT, v * MILE
        return 9.47 * t * (t / d) ** 1.5 * (190 / v) ** 2 / FOOT

    def top_girder(self, d, h, v):
        d, h, v = d * FOOT, h * FOOT, v * MILE
        return d**2 * h * (v / 190) ** 2 / 17 / 2.54**3

    def wind_pressures(self, v):
        factor = (v * MILE / 190) ** 2
        return 0.86 * factor * KPA * 144, 1.44 * factor * KPA * 144

    def liquid_holddown(self, t, fy, h, d):
        t, fy, h, d = t / MM, fy / MPA, h * FOOT, d * FOOT
        return min(59 * t * sqrt(fy * h), 140.8 * h * d) * FOOT / POUND


def variable_point(equations, d, heads, g, s, first_height):
    found = []
    for h in heads:
        t = equations.one_foot(d, h, g, s)
        if not found:
            t = min(t, equations.bottom_course(d, h, g, s))
        elif t:
            for _ in range(3):
                k = found[-1] / t
                t = equations.next_pass(d, h, g, s, t, c=sqrt(k) * (k - 1) / (1 + k**1.5))
            if len(found) == 1:
                t = np.interp(12 * first_height / sqrt(6 * d * found[0]), (1.375, 2.625), (found[0], t))
        found.append(t)
    return found


class Design:
    """A tank's figures. Every course is `h` high, and every plate is of one steel."""

    def __init__(self, **given):
        self.__dict__.update(given)
        self.equations = SiEquations() if self.si else UsEquations()
        self.fy, fu = (1000 * each for each in PLATES[self.plate])
        self.k = hot(self.fy, self.temperature)
        self.sd = round(min(2 / 3 * self.k * self.fy, 0.4 * fu), -2)
        self.st = round(min(0.75 * self.fy, 3 / 7 * fu), -2)
        self.top, self.area = self.h * len(self.t), pi * self.d**2 / 4
        self.depths = [max(self.level - self.h * n, 0) for n in range(len(self.t))]
        self.net = [t - self.c for t in self.t]
        self.shell, self.shell_corroded = (490 * pi * self.d * self.h * sum(each) / 12 for each in (self.t, self.net))
        if self.roof == "dome":
            self.theta = asin(self.d / 2 / self.radius)
            surface = 2 * pi * self.radius * (self.radius - sqrt(self.radius**2 - self.d**2 / 4))
        else:
            self.theta, surface = atan(self.slope), self.area * hypot(1, self.slope) * (self.roof != "none")
        self.roof_plate, self.roof_lost = (490 * surface * each / 12 for each in (self.t_roof, self.c_roof))
        self.roof_weight = self.roof_plate * (1.3 if self.roof == "supported" else 1)
        self.on_shell = self.roof_plate * (1.1 if self.roof == "supported" else 1)
        self.under = min(self.t_annular - self.c, self.net[0])
        self.share = max(0.4, self.operating)

    def courses(self):
        d, g = self.d, self.g
        heads = [y + (self.p * 144 / 62.4 / g if self.p >= KPA else 0) for y in self.depths]
        water = [y + (self.p * 144 / 62.4 if self.p >= KPA else 0) for y in self.depths]
        if self.method == "variable-design-point":
            design = variable_point(self.equations, d, heads, g, self.sd, self.h)
            test = variable_point(self.equations, d, water, 1, self.st, self.h)
            stresses = self.sd, self.st
        else:
            annex = self.method == "annex-a"
            stresses = (self.equations.annex_a_stress * self.k * 0.85,) * 2 if annex else (self.sd, self.st)
            design = [self.equations.one_foot(d, y, max(g, 1) if annex else g, stresses[0]) for y in heads]
            test = [self.equations.one_foot(d, y, 1, stresses[1]) for y in water]
        for n, t in enumerate(self.t):
            at = f"course {n + 1}"
            yield "shell.design_stress", at, self.sd
            yield "shell.design_thickness", at, design[n] + self.c
            yield "shell.test_thickness", at, test[n]
            yield "shell.thickness", at, (max(design[n] + self.c, test[n]), t)
            yield "shell.least_thickness", at, (minimum_plate(d, n == 0), t)
            if self.t[n + 1 :]:
                yield "shell.taper", at, (self.t[n + 1], t)
        stress = max(stresses[0] * design[0] / self.net[0], stresses[1] * test[0] / self.t[0]) / MPA
        if stress <= 250 and self.t[0] <= 45 * MM and self.level * g <= 75:
            row = next(cells for most, cells in ANNULAR.items() if self.t[0] / MM <= most + 1e-6)
            needed = next(mm for most, mm in zip((190, 210, 220, 250), row, strict=True) if stress <= most)
            yield "bottom.annular_thickness", None, (needed * MM + self.c, self.t_annular)
        width = 2 * self.t_annular * sqrt(self.fy * 144 / (2 * 62.4 * g * self.level))
        if self.edition == 2007:
            width = self.equations.annular_width_of_2007(self.t_annular, self.level, g)
        yield "bottom.annular_width", None, (max(600 * MM, width), 30)

    def roofs(self):
        if self.roof == "none":
            return
        d, theta, t = self.d, self.theta, self.t_roof - self.c_roof
        area = self.ring + 0.6 * sqrt(6 * d * self.net[-1]) * self.net[-1]
        area += min(0.3 * sqrt(6 * d / sin(theta) * t), 300 * MM) * t
        needed = 0
        if self.roof != "supported":
            load = 490 * self.t_roof / 12 + self.live + 0.4 * self.vacuum * 144
            radius = self.radius if self.roof == "dome" else d / 2 / sin(theta)
            needed = self.equations.roof_plate(radius, load)
            yield "roof.junction", None, (self.equations.roof_joint(d, radius, load), area)
        yield "roof.thickness", None, (max(needed, self.equations.minimum_roof(t)) + self.c_roof, self.t_roof)
        if self.p * 144 > 490 * self.t_roof / 12:
            metres = d * 0.3048
            held = area / MM**2 * self.k * self.fy / MPA * tan(theta) / 200 + 0.00127 * self.on_shell * POUND
            yield "pressure.junction", None, (self.p / KPA, held / metres**2)
            if not self.anchors:
                yield "pressure.holddown", None, (self.p * 144 * self.area, self.shell + self.on_shell)

    def winds(self):
        d, thinnest = self.d, min(self.t)
        on_shell, on_roof = self.equations.wind_pressures(self.wind)
        transformed = sum(self.h * (thinnest / t) ** 2.5 for t in self.t)
        yield "wind.buckling", "top span", (transformed, self.equations.unstiffened_height(thinnest, d, self.wind))
        if self.roof == "none":
            yield "wind.top_girder", None, (self.equations.top_girder(d, self.top, self.wind), 50)
        lift, gas = on_roof * self.area * (self.roof != "none"), self.p * 144 * self.area
        mws = on_shell * d * self.top**2 / 2
        mw, mp = mws + lift * d / 2, gas * d / 2
        yield "wind.moment", None, mw
        roof = self.on_shell - self.roof_lost
        if self.anchors:
            bolts, fy = self.anchors * 1.29, min(self.bolt, 55000)
            w1 = self.shell_corroded + self.roof_plate - self.roof_lost
            cases = {"wind": (lift + 4 * mws / d - self.shell_corroded - roof, 0.8)}
            if gas:
                cases["design pressure"] = gas - w1, 5 / 12
                cases["test pressure"] = 1.25 * gas - self.shell - self.roof_plate, 5 / 9
                cases["pressure and wind"] = self.share * gas + lift + 4 * mws / d - w1, 5 / 9
            for name, (uplift, share) in cases.items():
                limit = share * fy
                if self.edition == 2007 and name != "wind":
                    limit = min(limit, 15000 if name == "design pressure" else 20000)
                yield "anchorage.stress", name, (max(uplift, 0) / bolts, limit)
            return
        mf = self.equations.liquid_holddown(self.under, self.k * self.fy, self.level, d) * pi * d**2 / 2
        mdl, mdlr = self.shell_corroded * d / 2, roof * d / 2
        if self.edition == 2007:
            mdl, mdlr = mdl + mdlr, 0
        pairs = [(0.6 * mw + mp, mdl / 1.5 + mdlr), (mw + self.share * mp, (mdl + mf) / 2 + mdlr)]
        if self.edition == 2013:
            pairs = pairs * (self.roof != "supported") + [(mws + self.share * mp, mdl / 1.5 + mdlr)]
        yield "wind.overturning", None, max(pairs, key=lambda pair: pair[0] / pair[1])

    def earthquake(self):
        """Site class B, where Fa and Fv are 1, and use group I."""
        d, h, g, late = self.d, self.level, self.g, self.edition == 2013
        sds, sd1, r = 2 / 3 * self.ss, 2 / 3 * self.ss / 3, d / h
        period, a = 0.578 * sqrt(d / tanh(3.68 / r)), 3.67 / r
        ai, av = max(sds / (4 if self.anchors else 3.5), 0.007), sds * (0.47 if late else 0.14)
        ac = min(0.75 * sd1 / period * min(1, 4 / period), ai)
        liquid = 62.4 * g * self.area * h
        w1, x1 = (tanh(0.866 * r) / (0.866 * r), 0.375) if r >= 1.333 else (1 - 0.218 * r, 0.5 - 0.094 * r)
        arm = sum(t * (n + 0.5) * self.h for n, t in enumerate(self.t)) / sum(self.t)
        impulsive = liquid * w1 * x1 * h + self.shell * arm + self.roof_weight * self.top
        convective = liquid * 0.23 * r * tanh(a) * h * (1 - (cosh(a) - 1) / (a * sinh(a)))
        m, light, gas = hypot(ai * impulsive, ac * convective), 1 - 0.4 * av, self.share * self.p * 36 * d
        under = self.under
        width = min(0.216 * under * sqrt(self.k * self.fy / (h * g * light)), 0.035 * d)
        if not self.anchors and width > 30 / 12:
            under = min(under, 0.3 - self.c)
        wa = min(7.9 * under * sqrt(self.k * self.fy * h * g * light), 1.28 * h * d * g * light)
        yield "seismic.overturning_moment", None, m
        if (held := (self.shell + self.on_shell) / (pi * d) * light + wa - gas) > 0:
            yield "seismic.anchorage_ratio", None, m / d**2 / held
        if self.anchors:
            weight = self.shell_corroded + self.on_shell - self.roof_lost
            uplift = (1.273 * m / d**2 + gas) * pi * d - weight * light
            yield "seismic.anchor_stress", None, (max(uplift, 0) / self.anchors / 1.29, 0.8 * min(self.bolt, 55000))
        for n, y in enumerate(self.depths):
            u = min(y / (0.75 * d), 1)
            tall = (2.77 * (u - u**2 / 2) if u < 1 else 1.39) * d**2
            ni = ai * g * (4.5 * d * h * (y / h - (y / h) ** 2 / 2) * tanh(0.866 * r) if r >= 1.333 else tall)
            nc, nh = 0.98 * ac * g * d**2 * cosh(3.68 * (h - y) / d) / cosh(3.68 / r), 2.6 * y * d * g
            force = nh + hypot(ni, nc, av * nh / (2.5 if late else 1))
            limit = min(1.33 * self.sd, 0.9 * self.k * self.fy * (0.85 if self.method == "annex-a" else 1))
            yield "seismic.hoop_stress", f"course {n + 1}", (force / self.net[n], limit)

    def figures(self):
        return [each for part in (self.courses, self.roofs, self.winds, self.earthquake) for each in part()]
