"""What each row of a table of readings is taken to be of, and the rows and columns that only seem to add nothing."""

import pytest

from inspectors import DATA_SHEET, SHELL_READINGS, book_of, readings_of, tank_of
from tankcheck import InputError
from tankcheck.sheets import Register, tank_document, understand
from tankcheck.sheets.meaning.parts import part_in_title

HEADER = SHELL_READINGS[0]


def parts_of(tank):
    assert "unread" not in tank
    return [course or component for course, component in readings_of(tank, "course", "component")]


@pytest.mark.parametrize(
    ("title", "has_courses", "part"),
    [
        ("Roof UT 2024", True, "roof"),
        ("Readings of the roof, north half", False, "roof"),
        ("Shell nozzles", True, "nozzle"),
        ("Course 1 (bottom)", False, "course 1"),
        ("Shell & roof", True, "shell"),
        ("Bottom ring", False, "shell"),
        ("Floating Roof Tank - Shell Thickness Survey", True, "shell"),
        ("Floating roof tank T-1", False, ""),
        ("Scan, 2 in above floor", True, ""),
    ],
)
def test_a_title_names_a_part_only_if_that_is_what_was_read(title, has_courses, part):
    assert part_in_title(title, has_courses) == part


def test_a_roof_in_the_title_does_not_make_roof_readings_of_courses(tmp_path):
    assert parts_of(tank_of(tmp_path, UT=[["Cone roof tank, as found"], *SHELL_READINGS])) == ["1", "2"]


def test_a_sub_heading_says_what_the_rows_under_it_are_of(tmp_path):
    rows = [*SHELL_READINGS, ["Course 1"], [None, "S", 0.2], [None, "ANNULAR PLATE"], [None, "E", 0.3]]
    assert parts_of(tank_of(tmp_path, UT=rows)) == ["1", "2", "1", "annular"]
    _, readings = understand(Register(book_of(tmp_path, {"Data": DATA_SHEET, "UT": rows})))
    assert readings.components == {"course 1": 2, "course 2": 1, "annular": 1}


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([["More from the first course, at the sump"], [None, "S", 0.2]], "needs the course's number"),
        ([[None, "Course 1, south", 0.2]], "names a different course"),
        ([["Readings below are in mm"], [1, "S", 0.55]], "says mm, but the heading"),
    ],
)
def test_nothing_is_carried_down_against_what_a_row_says(tmp_path, rows, cause):
    with pytest.raises(InputError, match=cause):
        tank_of(tmp_path, UT=[*SHELL_READINGS, *rows])


def test_a_tanks_name_is_not_carried_past_a_title(tmp_path):
    tanks = [["Tank", "Diameter (ft)"], ["T-1", 40], ["T-2", 40]]
    readings = [["Tank", "Course", "UT (in)"], ["T-2", 1, 0.3], ["Now tank T-1"], [None, 1, 0.06]]
    register = Register(book_of(tmp_path, {"Tanks": tanks, "Readings": readings}))
    assert register.unread.holds["tank"].to_list() == [0, 1]


def test_a_course_under_the_roof_is_the_shells_again(tmp_path):
    rows = [["Component", "Course", "UT (in)"], ["Roof", None, 0.17], [None, None, 0.18], [None, 1, 0.15]]
    assert parts_of(tank_of(tmp_path, UT=rows)) == ["roof", "roof", "1"]


@pytest.mark.parametrize(
    "rows",
    [
        [["Component", "Course", "UT (in)"], ["Roof", 1, 0.15]],
        [HEADER, ["Bottom", "N", 0.15]],
        [*SHELL_READINGS, ["Minimum reading (in)", 0.06]],
        [*SHELL_READINGS, ["Minimum", None, 0.06]],
        [*SHELL_READINGS, ["Minimum required", None, 0.3]],
        [[*HEADER, "t-min (in)"], [1, "N", 0.29, 0.1], [1, "Sump", None, 0.3]],
        [[*HEADER, "Average (in)"], [1, "N", 0.29, 0.06]],
        [[*HEADER, "Metal loss (in)"], [1, "N", 0.29, 0.02], [1, "S", None, 0.2]],
        [[*HEADER, "Remaining life (yrs)"], [1, "N", 0.29, -2]],
        [[*HEADER, "Units"], [1, "N", 1.5, "mm"]],
        [[*HEADER, "E"], [1, "N", 0.29, 0.7]],
        [[*HEADER, "Min thickness (in)"], [1, "N", 0.29, 0.15], [2, "N", 0.24]],
    ],
)
def test_a_figure_that_the_readings_do_not_bear_out_holds_back_a_pass(tmp_path, rows):
    assert tank_document(book_of(tmp_path, {"Data": DATA_SHEET, "UT": rows})).data["unread"]


def test_the_same_rows_and_columns_cost_nothing_where_they_agree(tmp_path):
    rows = [
        [*HEADER, "Units", "t-min", "Average", "Metal loss", "RL (yrs)"],
        [1, "N", 0.29, "in", 0.1, 0.29, 0.02, 40],
        [1, "Sump", None, "in", 0.1],
        [2, "N", 0.24, "in", 0.1, 0.24, 0.01, ">20"],
        ["Minimum reading", None, 0.24],
        ["Minimum remaining life", None, None, None, None, None, None, 40],
    ]
    assert parts_of(tank_of(tmp_path, UT=rows)) == ["1", "2"]


def test_a_limit_that_is_typed_once_is_that_of_the_rows_which_go_on_from_it(tmp_path):
    rows = [["Component", "Location", "UT (in)", "t-min (in)"], ["Shell 1", None, None, 0.3], [None, "N", 0.29]]
    rows += [["Nozzle", "N1", 0.4, 0.2], [None, "N2", 0.4]]
    assert readings_of(tank_of(tmp_path, UT=rows), "minimum_thickness") == [("0.3 in",), ("0.2 in",), (None,)]


def test_a_nozzle_or_a_pit_may_be_named_like_a_total(tmp_path):
    nozzles = [["Nozzle", "Thickness (in)", "t-min (in)"], ["N1", 0.4, 0.2], ["Min flow", 0.41, 0.2]]
    assert parts_of(tank_of(tmp_path, Nozzles=nozzles)) == ["nozzle", "nozzle"]
    pits = [["Pit", "Course", "Remaining thickness (in)"], ["P1", 1, 0.2], ["Max pit", 1, 0.05]]
    assert any("0.05" in sentence for sentence in tank_of(tmp_path, Pits=pits)["unread"])


def test_a_roofs_thickness_under_a_title_of_its_readings_may_be_measured(tmp_path):
    assert "nominal or measured" in tank_of(tmp_path, **{"Roof UT": [["Roof thickness (in)", 0.06]]})["unread"][0]
    nominal = tank_of(tmp_path, **{"Roof UT": [["Roof nominal thickness (in)", 0.25]]})
    assert (nominal["roof"], "unread" in nominal) == ({"thickness": "0.25 in"}, False)


def test_a_table_of_courses_with_its_readings(tmp_path):
    rows = [["Course", "Height (ft)", "Nominal (in)", "t-act", "T-min"]]
    rows += [[1, 8, 0.3125, 0.29, 0.2], [2, 8, 0.25, 0.24, 0.1]]
    tank = tank_of(tmp_path, DATA_SHEET[:8], Shell=rows)
    assert (tank["shell"]["courses"], "unread" in tank) == ([{"height": "8 ft"}] * 2, False)
    assert readings_of(tank, "thickness", "minimum_thickness") == [("0.29 in", "0.2 in"), ("0.24 in", "0.1 in")]


def test_a_gauges_own_ids_are_not_tanks(tmp_path):
    assert parts_of(tank_of(tmp_path, UT=[["ID", "Course", "UT (in)"], ["1A", 1, 0.29], ["2A", 2, 0.24]])) == ["1", "2"]


def test_a_heading_at_fault_can_be_ignored(tmp_path):
    sheets = {"Data": DATA_SHEET, "UT": [[*HEADER, "Nominal (psi)"], [1, "N", 0.29, 3]]}
    assert Register(book_of(tmp_path, sheets)).problems
    assert "unread" not in tank_document(book_of(tmp_path, sheets, ignore=["Nominal"])).data
