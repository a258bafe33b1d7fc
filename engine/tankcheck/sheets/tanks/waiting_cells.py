"""The empty cells of one tank's workbook that wait for its inputs, so that a missing input can be named by its cell."""

from collections.abc import Iterator

from ...model import numbered
from ...reading import Sheet, letters
from ..headings.lexicon import COURSES
from ..meaning.components import COURSE
from ..meaning.tables import SheetTable
from .register import Register

WaitingCell = tuple[str, str]
"""An input's path, and where it would be typed."""


def waiting_cells(register: Register, course_count: int) -> dict[str, str]:
    """By path, whether or not the input is given. A cell that is there comes before a row that would be added."""
    labelled = [table for table in register.tables if table.grid.layout == "pairs" and table.having("input")]
    cells: dict[str, str] = {}
    if labelled:
        cells.update(_new_rows_for_heights(labelled[0].grid.sheet, course_count))
    for table in register.tables:
        if table.holds == COURSES and COURSE in table.grid.frame.columns:
            cells.update(_in_rows_of_courses(table))
    for table in labelled:
        for column in table.having("input"):
            if column.entry and not column.entry.is_descriptive and not column.is_of_every_course:
                path = register.book.lexicon.written(column.entry, column.slots)
                cells[path] = _on_sheet(table.grid.sheet, column.field.cell)
    return cells


def _new_rows_for_heights(sheet: Sheet, course_count: int) -> Iterator[WaitingCell]:
    """Inspectors' forms often have no place for the heights of the courses."""
    for course in range(1, course_count + 1):
        place = f"a new row {sheet.rows[-1] + course}, labelled Course {course} height"
        yield f"{COURSES}.{course}.height", _on_sheet(sheet, place)


def _in_rows_of_courses(table: SheetTable) -> Iterator[WaitingCell]:
    for column in table.having("input"):
        if column.scope == COURSES:
            for course, record in table.grid.frame.select(COURSE, "row").drop_nulls().iter_rows():
                across, down = table.grid.place(column.field, record)
                cell = _on_sheet(table.grid.sheet, f"{letters(across)}{down}")
                yield numbered(column.path, COURSES, course - 1), cell


def _on_sheet(sheet: Sheet, place: str) -> str:
    return f"sheet {sheet.name}, {place}" if sheet.name else place
