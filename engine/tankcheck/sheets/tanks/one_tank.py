"""A spreadsheet of one tank, such as an inspector's workbook, as the tank file that says the same."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ...errors import InputError, Problem
from ...model import TANK, Batch, apply_setting
from ...reading import Document
from ..book import Book
from ..headings.lexicon import COURSES
from ..meaning.tables import SheetTable
from .defaults import ANCHORS
from .register import Register, Rows
from .tank_data import Places, write_tank
from .tank_list import key_of
from .understanding import dismissals, understand
from .values import from_cell_text
from .waiting_cells import waiting_cells


def is_one_tank(book: Book) -> bool:
    """Whether it gives one tank's inputs beside their labels. A register of a single row is still a register."""
    if book.is_own_tank:
        return True
    if not any(map(_has_labelled_input, book.tables)):
        return False
    named = [table for table in book.tables if table.name_column]
    if any(table.holds == TANK and table.grid.layout != "pairs" for table in named):
        return False
    names = {name for table in named for name in key_of(table.names).drop_nulls()}
    return len(names) <= 1


def _has_labelled_input(table: SheetTable) -> bool:
    """Whether a label has a value that is more than a title block's."""
    if table.grid.layout != "pairs":
        return False
    labels = [*table.having("input"), *table.having("codes")]
    return any(table.cells(label).count() and not label.in_title_block for label in labels)


def _only_tank(register: Register) -> Rows:
    """Raises all the faults in its cells."""
    file = register.book.file
    if register.size > 1:
        raise InputError(Problem("is a register, not one tank. Audit it with `tankcheck fleet`.", file))
    if register.problems:
        raise InputError(register.problems)
    rows = next(register.blocks(Batch(1, {}, {})))
    faults = [*rows.block.errors.get(0, ()), *(fault for _, fault in register.owners.strays)]
    if faults:
        raise InputError(Problem(fault, file) for fault in faults)
    return rows


def _document_of(register: Register) -> Document:
    book = register.book
    vocabulary = book.lexicon.vocabulary
    rows = _only_tank(register)
    batch = rows.block.batch()
    data: dict[str, Any] = {"tank": rows.names[0] and from_cell_text(rows.names[0])}
    if rows.codes is not None and rows.codes[0]:
        data["codes"] = rows.codes[0]
    write_tank(data, batch, 0, vocabulary, rows.block.units)
    if rows.block.unanchored[0]:
        data[ANCHORS] = "none"

    places = Places(batch, 0, vocabulary)
    given_by = {}
    waiting = waiting_cells(register, int(batch.count(COURSES).max()))
    for path in batch.columns.keys() & vocabulary.entries.keys():
        for (slot, _), (source, index) in rows.block.sources(path).items():
            given_by[places.of(path)[slot]] = f"{book.file}: {source.place(index)}"
            waiting.pop(batch.numbered(path, vocabulary.entries[path].scope, slot), None)
    if waiting:
        data["blank_cells"] = waiting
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
