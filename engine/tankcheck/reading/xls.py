"""An .xls workbook, through xlrd."""

import io
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from .cell_styles import PLAIN_STYLE, CellStyle, StyleRecord, excel_styles
from .cells import UNCALCULATED, CellRange, Sheet
from .number_formats import error_value
from .refusals import FileFault, UnreadableError
from .rich_text import Font, binary_font, cut_into_runs
from .sheet_builder import SheetBuilder, StoredValue

_REFUSAL_BY_STREAM = {
    "EncryptedPackage": FileFault.PASSWORD,
    "WordDocument": FileFault.DOCUMENT,
    "PowerPoint Document": FileFault.PRESENTATION,
}
"""The streams that other kinds of file have in the container that they share with .xls."""
_PASSWORD_RECORD = 0x2F
_RECORDS_UP_TO_PASSWORD = 4
_HEADER_BYTES = 512


@dataclass(frozen=True)
class _Workbook:
    """What all the sheets of a workbook share."""

    fonts: list[Font]
    styles: dict[int, CellStyle]
    empty_text: str
    """What a cell of empty text stands for."""


def read_xls(data: bytes, file: str) -> Iterator[Sheet]:
    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except Exception:  # xlrd has no kind of error for each cause
        raise UnreadableError(_why_unreadable(data)) from None
    codes = {format_id: number_format.format_str for format_id, number_format in book.format_map.items()}
    fonts = [binary_font(bool(font.struck_out), font.escapement) for font in book.font_list]
    records = [StyleRecord(style.format_key, style.font_index) for style in book.xf_list]
    workbook = _Workbook(
        fonts=fonts,
        styles=excel_styles(records, codes, fonts, from_1904=bool(book.datemode)),
        # Only a formula gives empty text. A library that cannot calculate stores that, and signs with no user's name.
        empty_text=UNCALCULATED if book.user_name.strip() in ("", "None") else "",
    )
    for worksheet in book.sheets():
        sheet = SheetBuilder(file, worksheet.name, hidden=bool(worksheet.visibility))
        _fill(sheet, worksheet, workbook)
        yield sheet.finish()


def _fill(sheet: SheetBuilder, worksheet: Any, workbook: _Workbook) -> None:
    # xlrd counts rows from 0, and its ranges stop short of their ends.
    for top, bottom, left, right in worksheet.merged_cells:
        sheet.merged.append(CellRange(top=top + 1, left=left, bottom=bottom, right=right - 1))
    for row, layout in worksheet.rowinfo_map.items():
        if layout.hidden:
            sheet.hidden_rows.append(range(row + 1, row + 2))
    for column, layout in worksheet.colinfo_map.items():
        if layout.hidden or layout.width == 0:
            sheet.hidden_columns.append(range(column, column + 1))
    for row in range(worksheet.nrows):
        for column, kind in enumerate(worksheet.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                style = workbook.styles.get(worksheet.cell_xf_index(row, column), PLAIN_STYLE)
                sheet.put(row + 1, column, _stored_value(worksheet, row, column, workbook), style)


def _stored_value(worksheet: Any, row: int, column: int, workbook: _Workbook) -> StoredValue:
    kind = worksheet.cell_type(row, column)
    value = worksheet.cell_value(row, column)
    if kind == xlrd.XL_CELL_ERROR:
        return error_value(value)
    if kind == xlrd.XL_CELL_BOOLEAN:
        return "true" if value else "false"
    if kind != xlrd.XL_CELL_TEXT:
        return float(value)
    if changes := worksheet.rich_text_runlist_map.get((row, column)):
        return cut_into_runs(value, changes, workbook.fonts)
    return str(value) or workbook.empty_text


def _why_unreadable(data: bytes) -> FileFault:
    if _is_cut_short(data):
        return FileFault.CUT_SHORT
    container = CompDoc(data, logfile=io.StringIO())
    streams = [container.dirlist[index].name for index in container.dirlist[0].children]
    for name, refusal in _REFUSAL_BY_STREAM.items():
        if name in streams:
            return refusal
    records = container.get_named_stream("Workbook") or container.get_named_stream("Book")
    if records is None:
        return FileFault.UNKNOWN
    return FileFault.PASSWORD if _has_password(records) else FileFault.CORRUPT


def _is_cut_short(data: bytes) -> bool:
    """The container is a header and then whole sectors, among which are its directory and its table of sectors."""
    if len(data) % _HEADER_BYTES:
        return True
    (sector_bits,) = struct.unpack_from("<H", data, 30)
    (directory,) = struct.unpack_from("<i", data, 48)
    table_sectors = struct.unpack_from("<109i", data, 76)
    last_sector: int = (len(data) >> sector_bits) - 2
    return bool(max(directory, *table_sectors) > last_sector)


def _has_password(records: bytes) -> bool:
    """Each record has two bytes of type and two of length, which are not encrypted. A password's is among the first."""
    at = 0
    for _ in range(_RECORDS_UP_TO_PASSWORD):
        kind, length = struct.unpack_from("<HH", records, at)
        if kind == _PASSWORD_RECORD:
            return True
        at += 4 + length
    return False
