"""Where the tables are on a sheet: their headers, their whole headings, and which way they run."""

import pytest

from drawn_sheets import grids, headers, kinds, sheet_of
from tankcheck.sheets.shapes.odd_rows import odd_rows

COURSES = "Course|Height (ft)|Thickness (in) / 1|8|0.31 / 2|8|0.25"


def headings(picture):
    return [field.whole for field in grids(picture)[-1].fields]


def layouts(picture, **mapped):
    return [grid.layout for grid in grids(picture, **mapped)]


def test_far_down_a_sheet_only_telling_rows_are_looked_at():
    records = [f"T-{number}|52" for number in range(69)]
    later = ["Tank|Diameter (m)", "T-70|16", "Diameter (ft)|52", "Note 1:|2 are missing", "North|52", "|Course|1"]
    sheet = sheet_of(" / ".join(["Tank|Diameter (ft)", *records, *later]))
    assert odd_rows(sheet, kinds())["row"].to_list() == [*range(1, 61), 71, 73, 74, 76]


@pytest.mark.parametrize(
    "picture",
    [
        "Tank|QX / T-1|3",
        "Tank|Diameter (ft)|1|2|3 / T-1|52|0.3|0.3|0.25",
        "Location|0°|90°|180° / Top|0.3|0.3|0.3",
        "|2018|2023 / Ring 1|0.31|0.30",
        "Height (ft)|Thickness (in)|QX / 8|0.31|3",
        "Behälter|Durchmesser|Material / B-1|18,3|A36",
        "Course|Thickness (in) / Course 1|0.31 / Course 2|0.25",
    ],
)
def test_a_header(picture):
    assert headers(picture) == [(1,)]


@pytest.mark.parametrize(
    "picture",
    [
        "Tank|T-1 / Client|Example",
        "Tank|North|Location|Top / Diameter (ft)|52",
        "Course|1|2 / Height (ft)|8|8 / Nominal thickness (in)|0.31|0.25",
        "Location|2018 / Top|0.3",
        "2018|2023|Course / 0.31|0.30|1",
        "Thickness|<|< / 1|2|3",
        "Behälter|Durchmesser / B-1|18,3",
    ],
)
def test_no_header(picture):
    assert headers(picture) == []


def test_within_a_table_only_a_row_of_known_headings_starts_another():
    assert headers(f"{COURSES} / Station|Elevation (ft) / 1|0.02") == [(1,), (4,)]
    assert headers(f"{COURSES} / Station|QX / 1|0.02") == [(1,)]
    assert headers(f"{COURSES} / | / Station|QX / 1|0.02") == [(1,), (5,)]
    assert headers(f"{COURSES} / Survey / Station|QX / 1|0.02") == [(1,), (5,)]


@pytest.mark.parametrize(
    ("above", "is_upper_row"),
    [
        ("||Bottom plate", True),
        ("|Heating coil|<", True),
        ("General data||Heating coil", True),
        ("North farm||Roof", True),
        ("North farm", False),
        ("North farm|<|<", False),
        ("Client:|Example", False),
        ("|Printed:|2024-06-01", False),
    ],
)
def test_a_row_above_a_header_groups_its_headings_or_is_a_title(above, is_upper_row):
    wanted = (1, 2) if is_upper_row else (2,)
    assert headers(f"{above} / Tank|Diameter (ft)|Material / T-1|52|A36") == [wanted]


@pytest.mark.parametrize(
    ("picture", "wanted"),
    [
        ("Tank|Course 1|< / ^|Height|Thickness / T-1|8|0.3", ["Tank", "Course 1 Height", "Course 1 Thickness"]),
        ("Tank|Course 1| / |Height|Thickness / T-1|8|0.3", ["Tank", "Course 1 Height", "Course 1 Thickness"]),
        ("|Course 1|Course 2 / Tank|Height|Height / T-1|8|8", ["Tank", "Course 1 Height", "Course 2 Height"]),
        ("Tank|Roof / |Material / T-1|A36", ["Tank", "Roof Material"]),
        ("Tank|Diameter|S.G. / |ft|- / T-1|52|1", ["Tank", "Diameter [ft]", "S.G."]),
        ("Tank|Diameter|Level / | / |(ft)|qx / T-1|52|1", ["Tank", "Diameter [ft]", "Level [qx]"]),
        ("Course|Reading|< / |N|S / 1|0.3|0.3", ["Course", "Reading N", "Reading S"]),
        ("Tank|Owner / T-1|m / T-2|Example", ["Tank", "Owner"]),
    ],
)
def test_a_heading_is_all_of_its_rows(picture, wanted):
    assert headings(picture) == wanted


def test_a_group_with_no_merge_is_only_context_for_the_columns_after_its_first():
    (grid,) = grids("|Roof| / Tank|Material|Diameter / T-1|A36|52")
    assert [(field.above, field.context) for field in grid.fields] == [("", ""), ("Roof", ""), ("", "Roof")]


@pytest.mark.parametrize(
    ("header", "count"),
    [
        ("Course|Thickness||Nozzle|UT", 2),
        ("Tank|Diameter||Tank|Diameter", 2),
        ("Tank|Diameter||Course|Thickness", 1),
        ("Tank|Diameter||Level|S.G.", 1),
    ],
)
def test_an_empty_column_parts_tables_that_each_name_their_rows(header, count):
    assert len(grids(f"{header} / 1|0.3||2|0.4")) == count


def test_the_lone_lines_above_a_header_are_its_titles():
    assert grids(f"{COURSES} / Nozzles / Units: mm / Nozzle|UT / N1|6")[1].titles == ["Units: mm", "Nozzles", "Sheet1"]


@pytest.mark.parametrize(
    ("rows", "wanted"),
    [
        ("Diameter (ft)|52", ["rows", "pairs"]),
        ("Inspector:|Example", ["rows", "pairs"]),
        ("| / Owner|Example", ["rows", "pairs"]),
        ("Owner|Example", ["rows"]),
        ("| / Notes:|see drawing", ["rows"]),
        ("| / Course 3|8|0.25", ["rows"]),
    ],
)
def test_a_label_ends_a_table(rows, wanted):
    assert layouts(f"{COURSES} / {rows}") == wanted


def test_the_fullest_row_of_words_is_shown_as_an_unknown_header():
    (grid,) = grids("Lager Nord / Behälter|Durchmesser / B-1|18,3")
    assert (grid.headed, grid.header, grid.frame["row"].to_list()) == (False, (2,), [1, 3])


@pytest.mark.parametrize(
    ("picture", "wanted"),
    [
        ("Parameter|Unit|T-1|T-2 / Diameter|ft|52|60", ["Tank", "Diameter [ft]"]),
        ("|T-1|T-2 / Diameter (ft)|52|60", ["Tank", "Diameter (ft)"]),
        ("Site|North|South / Tank|T-1|T-2 / Diameter (ft)|52|60", ["Site", "Tank", "Diameter (ft)"]),
        ("Tank|T-1|T-2 / S.G.|1|1 / Roof data / Material|A36|A36", ["Tank", "S.G.", "roof Material"]),
        ("Parameter|C1|C2 / Height (ft)|8|8", ["Course", "Height (ft)"]),
    ],
)
def test_the_headings_of_a_table_that_runs_across(picture, wanted):
    assert (layouts(picture)[-1], headings(picture)) == ("columns", wanted)


def test_only_the_same_key_starts_a_second_table_across():
    found = grids("Tank|T-1|T-2 / Name|A1|B2 / Diameter (ft)|52|60 / Tank|T-3|T-4 / Diameter (m)|16|18")
    assert [[field.row for field in grid.fields] for grid in found if grid.layout == "columns"] == [[1, 2, 3], [4, 5]]


def test_a_map_may_force_the_layout_or_the_header():
    assert layouts("Tank|T-1 / Diameter (ft)|52", layout="columns")[-1] == "columns"
    assert layouts("Tank|T-1|T-2 / Diameter (ft)|52|60", layout="pairs") == ["pairs"]
    assert grids("Lager / Behälter|Dicke / B-1|6", header=[2])[-1].header == (2,)
