"""A row of measurements is never a header, and real headers are still found."""

import random

import pytest

from drawn_sheets import grids, headers
from tankcheck.sheets.shapes.series import could_be_headings, is_date, is_figure

READINGS = "Component|Location|UT 1 (mm)|UT 2 (mm)|UT 3 (mm)|UT 4 (mm) / Shell 1|N|6.1|6.2|6.3|6.4"
WORDS = [
    *("nozzle", "Nozzle", "Weld", "Ring", "Course", "Tank", "Component", "Top", "Bottom", "Part", "Station", "Name"),
    *("Shell", "Roof", "Floor", "N", "North", "N1", "Course 1", "Area 2", "Location", "Manway", "Tag", "Roof:"),
    *("Vertical seam", "Top angle", "Wind girder", "Tank shell"),
]
HEADINGS = {"course": "Course", "location": "Location", "date": "Date", "year": "Year", "remark": "Remarks"}


def drawn_reading(draw, style):
    if style == "inches":
        return f"{draw.uniform(0.02, 0.9):.3f}"
    if style == "millimetres":
        return str(draw.choice([4, 5, 6, 8, 10, 12, 16]))
    return draw.choice(["<0.1", "6", "7.5", "0,25", "1/4", "6 mm", "250"])


def drawn_table(draw):
    """The lines of a table of readings, of which the first is the header."""
    others = draw.sample(list(HEADINGS), draw.randint(0, 3))
    count = draw.randint(1, 4)
    style = draw.choice(["inches", "millimetres", "mixed"])
    columns = ["component", *others, *["reading"] * count]
    if draw.random() < 0.3:
        draw.shuffle(columns)
    is_merged = draw.random() < 0.3

    header = []
    for at, column in enumerate(columns):
        if column != "reading":
            header.append(HEADINGS.get(column, "Component"))
        elif is_merged and at and columns[at - 1] == "reading":
            header.append("<")
        else:
            header.append("Thickness (mm)" if is_merged else f"Reading {at + 1} (mm)")

    lines = ["|".join(header)]
    for _ in range(draw.randint(1, 6)):
        cells = {
            "component": draw.choice([*WORDS, ""]),
            "course": draw.choice(["1", "2", "", *WORDS[:8]]),
            "location": draw.choice([*WORDS, "", "90°", "3:00"]),
            "date": draw.choice(["2025-06-01", "13 May 2026", "May 2003", ""]),
            "year": draw.choice(["2018", "2023"]),
            "remark": draw.choice([*WORDS, ""]),
        }
        if draw.random() < 0.3:
            lines.append("|")
        lines.append("|".join(cells[each] if each in cells else drawn_reading(draw, style) for each in columns))
    return lines


@pytest.mark.parametrize("seed", range(6))
def test_every_row_of_measurements_stays_under_its_header(seed):
    draw = random.Random(seed)
    for _ in range(60):
        lines = drawn_table(draw)
        picture = "\n".join(lines)
        records = [row for row, line in enumerate(lines, 1) if row > 1 and line != "|"]
        found = [(grid.header, grid.frame["row"].to_list()) for grid in grids(picture)]
        assert found == [((1,), records)], picture


@pytest.mark.parametrize(
    ("figures", "wanted"),
    [
        ("2018|2023", True),
        ("2024-06-01", True),
        ("0|90|180|270", True),
        ("45|135|225|315", True),
        ("0|22.5|45|67.5|90", True),
        ("0|45|90|180", True),
        ("10°|50°", True),
        ("12|3|6|9", True),
        ("12:00|6:00", True),
        ("1|2|3|1|2|3", True),
        ("6|8|10", False),
        ("1", False),
        ("1|1|2", False),
        ("0|6|8", False),
        ("250|260|270", False),
        ("45°|6", False),
        ("2023|6", False),
        ("0.25", False),
        ("2000 mm", False),
    ],
)
def test_numbers_head_columns_only_as_dates_or_a_series(figures, wanted):
    assert could_be_headings(dict(enumerate(figures.split("|")))) == wanted


def test_figures_and_dates():
    assert all(map(is_figure, ["6", "<0.1", "0.2 pitted", "#REF!", "2018"]))
    assert not any(map(is_figure, ["N1", "2nd course", "Top"]))
    assert [is_date(text) for text in ("2018 (mm)", "13 May 2026", "2000.5", "2000 mm")] == [True, True, False, False]


@pytest.mark.parametrize("gap", [" / ", " / | / ", " / | / Nozzles / "])
@pytest.mark.parametrize(
    "second",
    [
        "Nozzle|12|3|6|9",
        "Nozzle|12:00|3:00|6:00|9:00",
        "Course|0|90|180|270",
        "Course|0°|30°|60°|90°",
        "Component|2008|2013|2018|2023",
        "Component|2023-06-01|2018-06-01|2013-06-01|2008-06-01",
        "Nozzle|Top|Bottom|Left|Right",
    ],
)
def test_a_real_header_is_found_first_or_second(second, gap):
    table = f"{second} / N1|6|7|8|8"
    assert headers(table) == [(1,)]
    assert headers(READINGS + gap + table) == [(1,), (2 + gap.count("/"),)]


def test_a_count_heads_a_second_table_only_if_it_is_set_apart():
    assert headers(f"{READINGS} / | / Nozzle|1|2|3 / N1|6|7|8") == [(1,), (4,)]
    assert headers(f"{READINGS} / Ring|1|2|3 / N1|6|7|8") == [(1,)]
    assert headers("Course|1|2|3 / 1|6|7|8 / Course|1|2|3 / 2|6|7|8") == [(1,), (3,)]


def test_other_whole_numbers_head_only_a_first_table():
    assert headers("Course|1|4|7 / 1|0.31|0.30|0.31") == [(1,)]
    assert headers("Tank|Diameter (ft)|650 / T-1|52|1") == [(1,)]
    assert headers("Bauteil|Ost|Mitte|Nord / nozzle|6|8|10 / Dach|6.5|8.5|9") == []
    assert headers("nozzle|6|8|10 / roof|6|8|9") == []


@pytest.mark.parametrize("row", ["nozzle|Top", "nozzle|Weld|n/a", "nozzle|Top / nozzle|Bottom", "| / Ring|N"])
def test_a_row_that_waits_for_its_reading_is_no_header(row):
    assert headers(f"{READINGS} / {row} / Roof|N|5.1") == [(1,)]


@pytest.mark.parametrize("row", ["Liquid level|0.25|", "Liquid level|6 mm|8 mm", "Vertical seam|6|"])
def test_a_place_with_the_name_of_an_input_starts_no_labels(row):
    (grid,) = grids(f"Component|UT 1|UT 2 / Roof|5|5 / | / {row} / Roof|4|4")
    assert grid.frame["row"].to_list() == [2, 4, 5]


def test_a_row_with_only_its_date_is_no_header():
    assert headers("Component|Date|UT (mm) / Roof|2025-06-01|5 / nozzle|2025-06-01 / Roof|2025-06-01|6") == [(1,)]


def test_measurements_are_no_row_of_a_header():
    assert headers("Component|Thickness (mm)|<|< / |6|8|10 / Roof|6|6|6") == [(1,)]
    assert headers("Component|Thickness (mm)|<|< / |0|120|240 / Roof|6|6|6") == [(1, 2)]
    assert headers(f"{READINGS} / Shell|Roof|5 / Course|Height (m)|Thickness (mm) / 1|2|8") == [(1,), (4,)]


@pytest.mark.parametrize(
    "start",
    [
        "Diameter (ft)|ft|52",
        "Tank|T-1|Page|2",
        "Tank||101",
        "Seismic zone||4",
        "Drawing no.||4417",
        "Capacity (m3)||900",
        "S.G.||0.9",
        "Diameter||52 ft",
        "Inspected by:|Example",
    ],
)
def test_labels_and_values_may_still_follow_a_table(start):
    found = grids(f"{READINGS} / | / {start} / Fill height (ft)||20")
    assert [(grid.layout, grid.frame.height) for grid in found] == [("rows", 1), ("pairs", 1)]
