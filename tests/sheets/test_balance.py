"""The books balance: a cell that is reported as read is in its tank, and any other is dismissed or unread."""

import datetime
import random

import pytest

import register_layouts
from books import cells_of
from inspectors import CODE, DATA_SHEET, LAYOUTS, SHELL_READINGS, book_of, tank_of
from tankcheck import InputError
from tankcheck.model import Batch
from tankcheck.reading import letters
from tankcheck.sheets import Register, opening, understand, write_tank
from tankcheck.sheets.tanks.series import SeriesPlacer

DESIGN_CODE = "api650:2013"
REFUSED = "refused"


def registers():
    for layout in register_layouts.LAYOUTS:
        made = layout(random.Random(2))
        yield pytest.param(made if isinstance(made, dict) else {"Farm": made}, DESIGN_CODE, id=layout.__name__)
    readings = [["Tank", "Course", "R1 (in)", "R2 (in)"], ["A", 1, 0.3, 0.29], [None, 1, 0.31], ["B", 2, 0.2, 0.2]]
    tanks = [["Tank", "Diameter (ft)", "Number of anchors", "Anchor diameter (in)"], ["A", 40, 0, 1], ["B", 50, 12, 1]]
    yield pytest.param({"Tanks": tanks, "Readings": readings}, DESIGN_CODE, id="least of each course")


def inspections():
    return [pytest.param(sheets, CODE, id=name) for name, sheets in LAYOUTS.items()]


def tanks_in(register):
    """What each tank is given, with the count of what holds it back."""
    if register.problems:
        return REFUSED
    tanks = []
    for rows in register.blocks(Batch(1, {}, {})):
        if rows.block.errors:
            return REFUSED
        for tank in range(rows.block.size):
            data = {"tank": rows.names[tank], "unanchored": bool(rows.block.unanchored[tank])}
            write_tank(data, rows.block.batch(), tank, register.book.lexicon.vocabulary, rows.block.units)
            tanks.append(data)
    return tanks, [len(texts) for texts in register.unread.holds["texts"]]


def cells_reported_as_read(register):
    """For each column that is read, the sheet and address of each cell that its account makes no exception of."""
    for table, account in zip(register.book.tables, understand(register), strict=True):
        for column, column_account in zip(table.columns, account.columns, strict=True):
            if column_account.state == "read":
                places = (table.grid.place(column.field, record) for record in table.grid.frame["row"])
                cells = {f"{letters(across)}{down}" for across, down in places}
                exceptions = {cell for aside in column_account.set_aside for cell in aside.cells}
                yield [(account.sheet, cell) for cell in sorted(cells - exceptions)]


def numbers_in(sheets):
    return {
        (name, f"{letters(column)}{row + 1}"): (row, column)
        for name, rows in sheets.items()
        for row, column, _, _ in cells_of(rows)
        if isinstance(rows[row][column], int | float | datetime.date)
    }


def changed(sheets, name, row, column):
    """A copy with one number lowered, since a higher reading would leave a course's least as it is."""
    copy = {title: [list(cells) for cells in rows] for title, rows in sheets.items()}
    value = copy[name][row][column]
    if isinstance(value, datetime.date):
        value -= datetime.timedelta(days=40)
    elif isinstance(value, int):
        value = value - 1 if value > 1 else value + 1
    else:
        value *= 0.93
    copy[name][row][column] = value
    return copy


@pytest.mark.slow
@pytest.mark.parametrize(("sheets", "code"), [*registers(), *inspections()])
def test_changing_any_number_that_is_read_changes_the_tank_or_is_refused(tmp_path, sheets, code):
    register = Register(book_of(tmp_path, sheets, code), only_name="book")
    as_written = tanks_in(register)
    assert as_written != REFUSED
    numbers = numbers_in(sheets)
    by_column = [[cell for cell in cells if cell in numbers] for cells in cells_reported_as_read(register)]
    draw = random.Random(7)
    by_column = [cells for cells in by_column if cells]
    # Every cell of a short column is tried, and one of each column of a long register.
    tried = [cell for cells in by_column for cell in (cells if len(cells) < 8 else [draw.choice(cells)])]
    assert len(tried) >= 7
    for name, cell in draw.sample(tried, min(len(tried), 30)):
        other = changed(sheets, name, *numbers[name, cell])
        try:
            found = tanks_in(Register(book_of(tmp_path, other, code), only_name="book"))
        except InputError:
            found = REFUSED
        assert found != as_written, (name, cell)


def set_aside(tmp_path, sheets, code=CODE, **options):
    accounts = understand(Register(book_of(tmp_path, sheets, code, **options), only_name="book"))
    asides = (aside for table in accounts for column in table.columns for aside in column.set_aside)
    return {cell: (aside.state, aside.why) for aside in asides for cell in aside.cells}


def test_each_cell_that_is_left_out_has_its_reason(tmp_path):
    cells = set_aside(tmp_path, LAYOUTS["across"])
    assert {state for state, _ in cells.values()} == {"dismissed"}
    assert cells["F2"][1] == "its row has the least reading already"
    assert cells["F5"][1] == "0 here means that it is not known"
    assert cells["G5"][1] == "its row has no reading"
    assert cells["B6"][1] == "only a shell reading has a course"
    assert "F3" not in cells  # it is below the row's other reading, and so is one itself


def test_only_the_least_reading_of_a_course_reaches_a_design_code(tmp_path):
    readings = [["Course", "R1 (in)", "R2 (in)"], [1, 0.3, 0.29]]
    cells = set_aside(tmp_path, {"Data": DATA_SHEET[:4], "Readings": readings}, DESIGN_CODE)
    assert cells == {"B2": ("dismissed", "a smaller reading governs")}


def test_a_value_that_is_lost_on_its_way_is_unread(tmp_path, monkeypatch):
    write = SeriesPlacer.write

    def write_all_but_nominal(placer, entry, *rest):
        if not entry.path.endswith("nominal_thickness"):
            write(placer, entry, *rest)

    rows = [["Course", "UT (in)", "Nominal (in)"], [1, 0.29, 0.3125], [2, 0.24, 0.25]]
    assert "unread" not in tank_of(tmp_path, UT=rows)
    monkeypatch.setattr(SeriesPlacer, "write", write_all_but_nominal)
    (sentence,) = tank_of(tmp_path, UT=rows)["unread"]
    assert all(part in sentence for part in ("(C2)", "did not reach the tank", "first of 2 such cells"))


def test_a_row_that_is_lost_between_the_sheet_and_its_table_is_unread(tmp_path, monkeypatch):
    grids_of = opening.grids_of

    def without_last_row(sheet, kinds):
        grids = grids_of(sheet, kinds)
        for grid in grids:
            if grid.layout == "rows":
                grid.frame = grid.frame.head(-1)
        return grids

    monkeypatch.setattr(opening, "grids_of", without_last_row)
    assert any("(C3): '0.24'" in sentence for sentence in tank_of(tmp_path, UT=SHELL_READINGS)["unread"])


def test_a_measurement_that_a_map_takes_for_a_header_is_unread(tmp_path):
    (tmp_path / "map.yaml").write_text("sheets: {UT: {header: [1, 2]}}")
    register = Register(book_of(tmp_path, {"Data": DATA_SHEET, "UT": SHELL_READINGS}, map_file=tmp_path / "map.yaml"))
    assert any("(C2): '0.29'" in sentence for sentence in register.unread.holds["texts"][0])


def test_a_cell_that_did_not_arrive_can_be_ignored(tmp_path):
    assert set_aside(tmp_path, LAYOUTS["previous"])["B3"] == ("unread", "it has no previous date")
    assert set_aside(tmp_path, LAYOUTS["previous"], ignore=["Previous*"])["B3"][0] == "dismissed"
