"""Reads waivers, exclusions, overrides and the like from their sheets in an exported workbook."""

from collections.abc import Iterator

from ...errors import InputError, Problem, quoted
from ...model import put
from ...reading import Document, Location, address, present
from ..workbooks.carried_map import ID_COLUMN, TEXT_COLUMN
from ..workbooks.own_grids import OwnGrid
from .values import broken, from_cell_text

_SINGLE_VALUES = ("stated_tolerance",)


def _rows(cut: OwnGrid) -> Iterator[tuple[str, dict[str, str]]]:
    """The place and the fields of each row that has any."""
    grid = cut.grid
    fields = [field for field in grid.fields if field.key in cut.headings]
    cells = {field: present(grid.frame[field.key]) for field in fields}
    for index, row in enumerate(grid.frame["row"]):
        texts = {field: cells[field][index] for field in fields if cells[field][index]}
        for field, text in texts.items():
            if cause := broken(text):
                raise InputError(Problem(cause, grid.sheet.file, 0, address(grid.sheet.name, field.column, row)))
        if texts:
            row_fields = {cut.headings[field.key].heading.path: from_cell_text(text) for field, text in texts.items()}
            yield grid.record(row), row_fields


def add_adjustments(document: Document, key: str, cut: OwnGrid) -> None:
    """Adds a sheet's rows to what a tank's document has under `key`. They are validated with the rest of the tank."""
    is_mapping = any(found.heading.path == ID_COLUMN for found in cut.headings.values())
    for place, fields in _rows(cut):
        earlier = document.data.get(key, ())
        location: Location
        if is_mapping:
            name = fields.pop(ID_COLUMN, "")
            if not name or name in earlier:
                cause = f"{quoted(name)} is on an earlier row too." if name else "does not say what it is for."
                raise InputError(Problem(cause, document.name, 0, place))
            location = (key, name)
        elif key in _SINGLE_VALUES:
            if earlier:
                raise InputError(Problem("is a second value. Keep only one.", document.name, 0, place))
            location = (key,)
        else:
            location = (key, len(earlier))
        put(document.data, location, fields.get(TEXT_COLUMN, fields or None))
        document.given_by[location] = f"{document.name}: {place}"
