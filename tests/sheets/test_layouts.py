"""One farm, saved as owners save them. The clean register's verdicts are those of its tanks checked one by one."""

import functools
import random

import pytest

import tankcheck
from books import WORKBOOKS, Merged, save

DEFAULTS = {
    "design_temperature": "100 degF",
    "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
    "contents": {"level": "10 ft", "specific_gravity": 0.7},
    "diameter": "30 ft",
    "shell": {
        "material": "A516-70",
        "vertical_joint": "butt-spot",
        "girth_joint": "butt-spot",
        "courses": [{"height": "8 ft", "thickness": "1/2 in"}] * 2,
    },
    "roof": {"type": "supported", "weight": "30 kip"},
    "bottom": {"thickness": "1/4 in", "material": "A36"},
    "seismic": {"zone": 0, "soil": "S2"},
}
"""So generous that a tank would pass if any of its own columns were lost."""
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


@functools.cache
def wanted():
    def alone(name, own):
        courses = [{"height": "8 ft", "thickness": f"{own[key]} in"} for key in ("t1", "t2")]
        shell = {"material": own["material"], "corrosion_allowance": f"{own['allowance']} in", "courses": courses}
        record = tankcheck.check(
            DEFAULTS
            | {"tank": name, "diameter": f"{own['diameter']} ft", "shell": DEFAULTS["shell"] | shell}
            | {"contents": {"level": f"{own['level']} ft", "specific_gravity": own["gravity"]}}
            | {"pressure": {"internal": f"{own['pressure']} psi", "vacuum": "0 psi"}}
            | {"seismic": {"zone": own["zone"], "soil": "S2"}}
        )
        return record.verdict, pytest.approx(record.governing.utilization)

    return {name: alone(name, own) for name, own in farm().items()}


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


def audited(path, **options):
    rows = tankcheck.fleet(path, defaults=DEFAULTS, **options).rows
    assert len({row.tank for row in rows}) == len(rows)
    return {row.tank: (row.verdict, row.utilization) for row in rows}, rows


@pytest.mark.slow
def test_the_farm_has_tanks_that_pass_and_tanks_that_fail():
    assert {verdict for verdict, _ in wanted().values()} == {"pass", "fail"}
    assert tankcheck.check(DEFAULTS | {"tank": "T"}).verdict == "pass"


@pytest.mark.slow
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_in_every_format_gives_the_same_verdicts(tmp_path, layout):
    for ending in ("csv", *WORKBOOKS):
        draw = random.Random(f"{layout.__name__} {ending}")
        found, rows = audited(save(tmp_path / f"farm.{ending}", layout(draw)))
        assert found == wanted(), (ending, [row.message for row in rows])


@pytest.mark.slow
@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_map_that_import_writes_changes_nothing(cli, tmp_path, layout):
    path = save(tmp_path / "farm.xlsx", layout(random.Random(1)))
    assert cli("import", path, "-o", "map.yaml").status == 0
    assert audited(path, map=tmp_path / "map.yaml")[0] == wanted()


@pytest.mark.slow
@pytest.mark.parametrize("layout", [plain, stacked, across, grouped, with_courses, sheet_each])
def test_a_heading_renamed_to_nonsense_never_turns_a_failure_into_a_pass(tmp_path, layout):
    draw = random.Random(3)
    made = layout(draw)
    sheets = made if isinstance(made, dict) else {"Sheet1": made}
    failing = [name for name, (verdict, _) in wanted().items() if verdict == "fail"]
    known = {*NAMES, *(text for texts in HEADINGS.values() for text in texts), "Height", "Thickness", "Course"}
    known |= {"Course 1", "Course 2", "Diameter (m)", "Height (ft)", "Thickness (in)"}
    places = [
        (row, at)
        for name, rows in sheets.items()
        if name not in farm() or name == failing[0]
        for row in rows
        for at, cell in enumerate(row)
        if getattr(cell, "value", cell) in known
    ]
    assert len(places) >= len(HEADINGS)
    for row, at in places:
        held, nonsense = row[at], "".join(draw.choices("qzxjkvw", k=5))
        row[at] = Merged(nonsense, held.across, held.down) if isinstance(held, Merged) else nonsense
        try:
            rows = tankcheck.fleet(save(tmp_path / "farm.xlsx", sheets), defaults=DEFAULTS).rows
        except tankcheck.InputError:
            rows = []  # a refusal of the whole file passes nothing
        assert not [each.tank for each in rows if each.tank in failing and each.verdict == "pass"], held
        assert not rows or {each.verdict for each in rows} != {"pass"}, held
        row[at] = held
