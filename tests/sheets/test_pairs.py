"""Labels with their values, their hints, and what tells them from tanks in columns."""

import pytest

from drawn_sheets import grids, pairs

BELOW = "Diameter (ft)|52|S.G.|0.9 / Fill height (ft)|20|Shell material|A36"


def hints(picture):
    (grid,) = grids(picture)
    return [field.cell for field in grid.fields if field.is_hint]


def tanks(picture):
    (grid,) = (grid for grid in grids(picture) if grid.layout == "columns")
    return grid.frame[grid.fields[0].key].to_list()


@pytest.mark.parametrize("name", ["T-1", "101", "North"])
@pytest.mark.parametrize("label", ["Inspection date", "Year built", "Owner", "KZ", "Joint efficiency", "Weld", "Unit"])
@pytest.mark.parametrize("value", ["2024-10-15", "1994", "0.85", "Example", "R-12"])
def test_pairs_side_by_side_are_one_tank(name, label, value):
    for below in (BELOW, "Diameter (ft)|52 / S.G.|0.9", "Diameter (ft)|52|QX|3", "Material|A36|S.G.|0.9"):
        for gap in ("|", "||"):
            rows = [line.split("|") for line in f"Tank|{name}|{label}|{value} / {below}".split(" / ")]
            picture = " / ".join("|".join(row[:2]) + gap + "|".join(row[2:]) for row in rows)
            assert pairs(picture)[:2] == [("Tank", name), (label, value)], picture


@pytest.mark.parametrize(
    ("picture", "wanted"),
    [
        ("Tank|T-1|T-2|T-3 / Diameter (ft)|52|60|70 / S.G.|1|1|1", ["T-1", "T-2", "T-3"]),
        ("Tank|North|South / Diameter (ft)|52|60", ["North", "South"]),
        ("Tank|101|102 / Diameter (ft)|52|60", ["101", "102"]),
        ("Tank|T-1|T-2 / Diameter (ft)|52|", ["T-1", "T-2"]),
        ("Tank|East|West|South / Diameter (ft)|52||60", ["East", "West", "South"]),
        ("Parameter|Unit|T-1|T-2 / Diameter|ft|52|60 / Material|-|A36|A36", ["T-1", "T-2"]),
        ("Tank|T-1|T-2|Hint / Diameter (ft)|52|60|e.g. 40", ["T-1", "T-2"]),
    ],
)
def test_tanks_in_columns_are_still_tanks(picture, wanted):
    assert tanks(picture) == wanted


@pytest.mark.parametrize("hint", ["e.g. 52", "Enter the diameter, 10 to 300 ft", "From the name plate", "10 to 300 ft"])
@pytest.mark.parametrize("value", ["60", None])
@pytest.mark.parametrize("level", ["20", None])
def test_prose_in_a_third_column_is_never_a_value(hint, value, level):
    picture = f"Tank|T-1|e.g. T-9 / Diameter (ft)|{value or ''}|{hint} / Level (ft)|{level or ''}"
    assert pairs(picture) == [("Tank", "T-1"), ("Diameter (ft)", value), ("Level (ft)", level)]
    assert hints(picture) == ["C1", "C2"]


@pytest.mark.parametrize("heading", ["Hint", "Example", "Typical values"])
def test_all_that_is_under_a_heading_of_hints_is_a_hint(heading):
    picture = f"Input|Value|{heading} / Tank|T-1|T-9 / Diameter (ft)||52 / Material||A36 / S.G.|1|0.9"
    assert pairs(picture) == [("Tank", "T-1"), ("Diameter (ft)", None), ("Material", None), ("S.G.", "1")]
    assert hints(picture) == ["C2", "C3", "C4", "C5"]


def test_a_form_with_no_values_takes_none_from_its_hints():
    picture = "Tank||Enter the name / Diameter (ft)||e.g. 52 / Material||Choose from the list"
    assert pairs(picture) == [("Tank", None), ("Diameter (ft)", None), ("Material", None)]


def test_a_column_of_hints_ends_where_pairs_take_it_over():
    picture = "Input|Value|Example / Diameter (ft)|52|60 / Level (ft)|20|S.G.|0.9"
    assert pairs(picture) == [("Diameter (ft)", "52"), ("Level (ft)", "20"), ("S.G.", "0.9")]


@pytest.mark.parametrize("value", ["60", None])
@pytest.mark.parametrize("third", ["52", "52 ft", "44 ft 6 in", "<3", "A516-70", "ASTM A 516 Gr. 70"])
def test_a_bare_number_or_name_in_a_third_column_has_no_label(third, value):
    picture = f"Level (ft)|20 / Diameter (ft)|{value or ''}|{third}"
    assert pairs(picture) == [("Level (ft)", "20"), ("Diameter (ft)", value), ("", third)]


def test_values_may_stand_in_a_third_column():
    wanted = [("Client", "Example oil and gas"), ("S.G.", "0.9")]
    assert pairs("Client||Example oil and gas / S.G.||0.9") == wanted
    assert pairs("Tank|T-1 / Diameter|ft|52 / S.G.||0.9")[1:] == [("Diameter [ft]", "52"), ("S.G.", "0.9")]


def test_a_long_label_beside_a_pair_is_no_hint():
    assert pairs("Diameter (ft)|52|Height of the bund wall|3")[1] == ("Height of the bund wall", "3")


@pytest.mark.parametrize(
    ("picture", "wanted"),
    [
        ("Diameter|52|ft", [("Diameter [ft]", "52")]),
        ("Diameter|ft|52 / Material|-|A36", [("Diameter [ft]", "52"), ("Material", "A36")]),
        ("Diameter|ft|52 / Level|ft|", [("Diameter [ft]", "52"), ("Level [ft]", None)]),
        ("Diameter: 52 ft|Material: A36", [("Diameter", "52 ft"), ("Material", "A36")]),
        ("1. Diameter|52 ft / S.G.|1", [("Diameter", "52 ft"), ("S.G.", "1")]),
        ("Shell CA|3 mm / Roof CA|^", [("Shell CA", "3 mm"), ("Roof CA", "3 mm")]),
        ("S.G.|1 / Note:|see drawing|Material|A36", [("S.G.", "1"), ("Note:", "see drawing"), ("Material", "A36")]),
    ],
)
def test_the_ways_to_write_a_pair(picture, wanted):
    assert pairs(picture) == wanted


def test_a_section_lasts_until_a_blank_row_or_another_title():
    assert pairs("Roof data / | / Material|A36 / | / S.G.|1") == [("roof Material", "A36"), ("S.G.", "1")]
    assert pairs("Roof data / Material|A36 / Other matters / S.G.|1") == [("roof Material", "A36"), ("S.G.", "1")]


def test_a_second_name_is_another_tank_only_if_a_label_comes_again():
    assert len(grids("Tank|T-1 / Diameter (ft)|52 / Asset ID|4471 / S.G.|1")) == 1
    assert len(grids("Tank|T-1 / Diameter (ft)|52 / Tank|T-2 / Diameter (ft)|60")) == 2


def test_a_row_with_a_value_is_never_among_the_dismissed():
    (grid,) = grids("Data sheet / Tank|T-1 / QX||S.G.|0.9 / Diameter (ft)|52|as built / Note:|see drawing")
    assert grid.dismissed_rows == {1: "Data sheet", 5: "Note:"}
