"""An .xls workbook, through xlrd."""

import io
from collections.abc import Iterator

import xlrd

from .cells import UNCALCULATED, CellRange, Sheet, SheetBuilder
from .number_formats import ERRORS, styles_of


def read_xls(data: bytes, file: str) -> Iterator[Sheet]:
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise ValueError("it has a password. Save a copy without one")
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    codes = {key: each.format_str for key, each in book.format_map.items()}
    styles = styles_of([each.format_key for each in book.xf_list], codes, bool(book.datemode))
    # Only a formula gives empty text. A library that cannot calculate stores that, and signs with no user's name.
    empty = UNCALCULATED if book.user_name.strip() in ("", "None") else ""
    for source in book.sheets():
        sheet = SheetBuilder(file, source.name, bool(source.visibility))
        sheet.merged += [
            CellRange(top + 1, left, bottom, right - 1) for top, bottom, left, right in source.merged_cells
        ]
        for row in range(source.nrows):
            for column, (kind, value) in enumerate(zip(source.row_types(row), source.row_values(row), strict=True)):
                if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                    shown = styles[source.cell_xf_index(row, column)]
                    value = shown(value) if shown else value
                elif kind == xlrd.XL_CELL_ERROR:
                    value = ERRORS.get(value, "#N/A")
                elif kind == xlrd.XL_CELL_BOOLEAN:
                    value = "true" if value else "false"
                elif kind == xlrd.XL_CELL_TEXT:
                    value = value or empty
                if value != "":
                    sheet.columns[column][row + 1] = value
        yield sheet.finish()
