"""One farm, in each layout in which owners keep a register. A layout takes a `random.Random` to choose its headings."""

import functools
import random

from books import Merged

HEADINGS = {
    "diameter": ["Diameter (ft)", "Nominal Dia. [ft]", "diameter_ft", "DIAMETER（ft）"],
    "level": ["Liquid level (ft)", "Safe fill height, ft", "contents.level [ft]"],
    "gravity": ["S.G.", "Specific gravity", "Product SG"],
    "material": ["Material", "Shell material", "Plate spec"],
    "allowance": ["C.A. (in)", "Corr. allow. (in)", "Shell CA [in]"],
    "pressure": ["Pressure (psig)", "Design pressure (psi)"],
    "zone": ["Seismic zone", "Zone"],
    "t1": ["Course 1 thk (in)", "Crs 1 (inch)", "Ring 1 (in)"],
    "t2": ["Course 2 thickness (in)", "Crs 2 (inch)", "2nd course (in)"],
}
NAMES = ["Tank", "Tag No.", "Equip ID", "Equipment No.", "Asset ID", "tank_no"]


@functools.cache
def farm():
    draw = random.Random(5)
    return {
        f"T-{number}": {
            "diameter": draw.choice([40, 70, 100]),
            "level": draw.choice([12.5, 15.5]),
            "gravity": draw.choice([0.85, 1.2]),
            "material": draw.choice(["A36", "A283-C"]),
            "allowance": draw.choice([0, 0, 0.0625]),
            "pressure": draw.choice([0, 0, 0, 5]),
            "zone": draw.choice(["1", "2A", "4"]),
            "t1": draw.choice([0.3125, 0.375]),
            "t2": draw.choice([0.25, 0.3125, 0.3125]),
        }
        for number in range(1, 11)
    }


def table(draw, keys=tuple(HEADINGS), names=None):
    header = [draw.choice(NAMES), *(draw.choice(HEADINGS[key]) for key in keys)]
    return [header, *([name, *(farm()[name][key] for key in keys)] for name in names or farm())]


def plain(draw):
    return table(draw, draw.sample(list(HEADINGS), len(HEADINGS)))


def dressed(draw):
    header, *rows = table(draw)
    body = [[number, *row, "Example Terminal", 1987, 12_000] for number, row in enumerate(rows, 1)]
    top = [[Merged("Tank register, north farm", 6)], ["Date:", "8/11/2021"], [], ["No.", *header]]
    top[-1] += ["Owner", "Year built", "Capacity (bbl)"]
    return [*top, *body[:4], [], *body[4:], [None, "Total", *[None] * 11, 120_000], [], ["Notes:"], ["T-99 is gone"]]


def stacked(draw):
    names, metric = list(farm()), table(draw, names=list(farm())[5:])
    for row in metric:
        row[1] = row[1] * 0.3048 if row is not metric[0] else "Diameter (m)"
    return [["North farm"], *table(draw, names=names[:5]), [], ["South farm"], *metric]


def side_by_side(draw):
    one, other = table(draw, names=list(farm())[:5]), table(draw, names=list(farm())[5:])
    return [[*left, None, *right] for left, right in zip(one, other, strict=True)]


def across(draw):
    return [["Tank data"], [], *map(list, zip(*table(draw), strict=True))]


def grouped(draw):
    header, *rows = table(draw, tuple(HEADINGS)[:-2])
    top = [*(Merged(each, down=2) for each in header), Merged("Course 1", 2), None, Merged("Course 2", 2), None]
    under = [*[None] * len(header), *["Height", "Thickness"] * 2]
    units = [*[None] * len(header), *["ft", "in"] * 2]
    return [top, under, units, *([*row, 8, farm()[row[0]]["t1"], 8, farm()[row[0]]["t2"]] for row in rows)]


def with_courses(draw):
    courses = [["Tank", "Course", "Height (ft)", "Thickness (in)"]]
    for name, own in farm().items():
        courses += [[name.lower() + "\xa0", 2, 8, own["t2"]], [None, "Crs 1", 8, own["t1"]]]
    keys = tuple(HEADINGS)
    return {"Tanks": table(draw, keys[:4]), "More": table(draw, keys[4:7]), "Courses": courses}


def sheet_each(draw):
    def pairs(name):
        own = list(zip(*table(draw, names=[name]), strict=True))
        return [["Data sheet"], *([*left, None, *right] for left, right in zip(own[:5], own[5:], strict=True))]

    return {name: pairs(name) for name in farm()}


LAYOUTS = [plain, dressed, stacked, side_by_side, across, grouped, with_courses, sheet_each]
