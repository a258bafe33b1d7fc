"""An .xls workbook, through xlrd."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from .cells import UNCALCULATED, CellRange, Sheet
from .number_formats import Formatter, error_value, style_formatters
from .sheet_builder import CellValue, SheetBuilder


def read_xls(data: bytes, file: str) -> Iterator[Sheet]:
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise ValueError("it has a password. Save a copy without one")
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    codes = {format_id: number_format.format_str for format_id, number_format in book.format_map.items()}
    formatters = style_formatters([style.format_key for style in book.xf_list], codes, bool(book.datemode))
    # Only a formula gives empty text. A library that cannot calculate stores that, and signs with no user's name.
    empty_text = UNCALCULATED if book.user_name.strip() in ("", "None") else ""
    for worksheet in book.sheets():
        sheet = SheetBuilder(file, worksheet.name, hidden=bool(worksheet.visibility))
        # xlrd counts rows from 0, and its ranges stop short of their ends.
        for top, bottom, left, right in worksheet.merged_cells:
            sheet.merged.append(CellRange(top=top + 1, left=left, bottom=bottom, right=right - 1))
        for row in range(worksheet.nrows):
            for column, value in enumerate(_row_values(worksheet, row, formatters, empty_text)):
                if value != "":
                    sheet.columns[column][row + 1] = value
        yield sheet.finish()


def _row_values(worksheet: Any, row: int, formatters: list[Formatter | None], empty_text: str) -> Iterator[CellValue]:
    for column, (kind, value) in enumerate(zip(worksheet.row_types(row), worksheet.row_values(row), strict=True)):
        if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            formatter = formatters[worksheet.cell_xf_index(row, column)]
            yield formatter(value) if formatter else value
        elif kind == xlrd.XL_CELL_ERROR:
            yield error_value(value)
        elif kind == xlrd.XL_CELL_BOOLEAN:
            yield "true" if value else "false"
        elif kind == xlrd.XL_CELL_TEXT:
            yield value or empty_text
        else:
            yield value
