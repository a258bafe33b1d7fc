"""A spreadsheet of one tank, such as an inspector's workbook, as the tank file that says the same."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from ...errors import InputError, Problem
from ...model import TANK, Batch, apply_setting, numbered
from ...reading import Document, letters
from ..book import Book
from ..headings.lexicon import COURSES
from ..meaning.components import COURSE
from .defaults import ANCHORS
from .register import Register
from .tank_data import Places, write_tank
from .tank_list import key_of
from .understanding import dismissals, understand
from .values import from_cell_text


def is_one_tank(book: Book) -> bool:
    """Whether it gives one tank's inputs beside their labels. A register of a single row is still a register."""
    if book.is_own_tank:
        return True
    named = [each for each in book.tables if each.name_column]
    labelled = (table for table in book.tables if table.grid.layout == "pairs")
    given = ((table, each) for table in labelled for each in table.columns if each.role in ("input", "codes"))
    if not any(table.cells(each).count() and not each.in_title_block for table, each in given):
        return False
    if any(each.holds == TANK and each.grid.layout != "pairs" for each in named):
        return False
    names = {name for each in named for name in key_of(each.names).drop_nulls()}
    return len(names) <= 1


def _blank_cells(register: Register) -> Iterator[tuple[str, str]]:
    """The inputs that have a label, with the cell that waits for each."""
    for table in (each for each in register.tables if each.grid.layout == "pairs"):
        for column in table.having("input"):
            if column.entry and not column.entry.is_descriptive:
                path = register.book.lexicon.written(column.entry, column.slots)
                yield path, _sheet(table.grid.sheet.name) + column.field.cell


def _course_cells(register: Register, count: int) -> Iterator[tuple[str, str]]:
    """Where each course's height and thickness go: in its row of a table of courses, or else in a new row."""
    labelled = [each.grid for each in register.tables if each.grid.layout == "pairs" and each.having("input")]
    for course in range(1, count + 1) if labelled else ():
        sheet = labelled[0].sheet
        place = f"{_sheet(sheet.name)}a new row {sheet.rows[-1] + course}, labelled Course {course} height"
        yield f"{COURSES}.{course}.height", place
    for table in (each for each in register.tables if each.holds == COURSES and COURSE in each.grid.frame.columns):
        for column in (each for each in table.having("input") if each.scope == COURSES):
            for course, record in table.grid.frame.select(COURSE, "row").drop_nulls().iter_rows():
                across, down = table.grid.place(column.field, record)
                cell = f"{_sheet(table.grid.sheet.name)}{letters(across)}{down}"
                yield numbered(column.path, COURSES, course - 1), cell


def _sheet(name: str) -> str:
    return f"sheet {name}, " if name else ""


def _document_of(register: Register) -> Document:
    book = register.book
    vocabulary = book.lexicon.vocabulary
    if register.size > 1:
        raise InputError(Problem("is a register, not one tank. Audit it with `tankcheck fleet`.", book.file))
    if register.problems:
        raise InputError(register.problems)
    rows = next(register.blocks(Batch(1, {}, {})))
    if faults := [*rows.block.errors.get(0, ()), *(cause for _, cause in register.owners.strays)]:
        raise InputError(Problem(cause, book.file) for cause in faults)
    batch = rows.block.batch()
    data: dict[str, Any] = {"tank": rows.names[0] and from_cell_text(rows.names[0])}
    if rows.codes is not None and rows.codes[0]:
        data["codes"] = rows.codes[0]
    write_tank(data, batch, 0, vocabulary, rows.block.units)
    if rows.block.unanchored[0]:
        data[ANCHORS] = "none"
    places, given_by, given = Places(batch, 0, vocabulary), {}, set()
    for path in batch.columns.keys() & vocabulary.entries.keys():
        for (slot, _), (source, index) in rows.block.sources(path).items():
            given_by[places.of(path)[slot]] = f"{book.file}: {source.place(index)}"
            given.add(batch.numbered(path, vocabulary.entries[path].scope, slot))
    waiting = [*_course_cells(register, int(batch.count(COURSES).max())), *_blank_cells(register)]
    if blank := {path: cell for path, cell in waiting if path not in given}:
        data["blank_cells"] = blank
    if not register.unread.holds.is_empty():
        data["unread"] = register.unread.holds["texts"][0].to_list()
    warnings = [*register.warnings, *dismissals(understand(register))]
    return Document(data, book.file, given_by=given_by, warnings=warnings)


def _add_own_sheets(document: Document, book: Book) -> None:
    """Adds what only an exported workbook has: waivers and the like, and the sheets for a new inspection."""
    # A register is spared these imports.
    from .adjustments import add_adjustments
    from .next_visit import add_visit, refuse_retyped_date

    assert book.own
    carried = book.own.carried
    for key, grid in book.own.adjustments:
        add_adjustments(document, key, grid)
    if carried.visit_pack:
        refuse_retyped_date(document, carried, book.lexicon.vocabulary)
    if book.next_visit:
        visit = _document_of(Register(book.next_visit, only_name=Path(book.file).stem))
        add_visit(document, visit, carried, book.lexicon.vocabulary)


def tank_document(book: Book, settings: Iterable[str] = ()) -> Document:
    """A workbook that gives no name has its file's."""
    register = Register(book, only_name=Path(book.file).stem)
    if register.size == 1 and not any(table.having("input") for table in register.tables):
        cause = "has no label or heading that is known. `tankcheck import` writes a map to correct."
        raise InputError(Problem(cause, book.file))
    document = _document_of(register)
    if book.is_own_tank:
        _add_own_sheets(document, book)
    for setting in settings:
        apply_setting(document, setting)
    return document
