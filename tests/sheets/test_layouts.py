"""One farm, saved as owners save them. The clean register's verdicts are those of its tanks checked one by one."""

import functools
import random

import pytest

import tankcheck
from books import WORKBOOKS, Merged, save
from register_layouts import HEADINGS, LAYOUTS, NAMES, across, farm, grouped, plain, sheet_each, stacked, with_courses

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
