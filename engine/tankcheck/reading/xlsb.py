"""An .xlsb workbook. No library gives its error values, merges and number formats, so its records are read here.

Each part is a run of records: a type, a length and a body. The types and layouts are those of Microsoft's [MS-XLSB].
"""

import struct
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass

from .archive import paths_by_kind, related_parts
from .cells import UNCALCULATED, CellRange, Sheet
from .number_formats import Formatter, error_value, style_formatters
from .sheet_builder import CellValue, SheetBuilder

# The records of a worksheet.
_ROW = 0
_BLANK = 1
_ERROR = 3
_FLAG = 4
_NUMBER = 5
_TEXT = 6
_SHARED_TEXT = 7
_FORMULA_TEXT = 8
_FORMULA_NUMBER = 9
_FORMULA_FLAG = 10
_FORMULA_ERROR = 11
_SHORT_BLANK = 12
_SHORT_SHARED_TEXT = 18
"""The short cells are those from _BLANK to _SHARED_TEXT again, without a column: they follow the cell before."""
_RICH_TEXT = 62
_MERGE = 176

# The records of the shared strings, the styles and the workbook.
_STRING_ITEM = 19
_NUMBER_FORMAT = 44
_STYLE = 47
_START_OF_CELL_STYLES = 617
_BOOK_SETTINGS = 153
_SHEET = 156
_CALCULATION_SETTINGS = 157


@dataclass(frozen=True)
class _Workbook:
    """What all the sheets of a workbook share."""

    strings: list[str]
    formatters: list[Formatter | None]
    is_stale: bool
    """Whether it asks to be calculated on opening, as those do whose writer stores 0 unseen."""


def read_xlsb(archive: zipfile.ZipFile, book_path: str, file: str) -> Iterator[Sheet]:
    records = list(_records(archive.read(book_path)))
    parts = related_parts(archive, book_path)
    paths = paths_by_kind(parts)
    settings = dict(records)
    from_1904 = bool(_integer(settings.get(_BOOK_SETTINGS, b"")) & 1)
    workbook = _Workbook(
        strings=_shared_strings(archive.read(paths["sharedStrings"])) if "sharedStrings" in paths else [],
        formatters=_formatters(archive.read(paths["styles"]), from_1904) if "styles" in paths else [],
        is_stale=bool(_integer(settings.get(_CALCULATION_SETTINGS, b""), at=24, size=1) & 1),
    )
    for kind, body in records:
        if kind != _SHEET:
            continue
        # The body has the sheet's visibility and number, then the id of its part, then its name.
        part_id = _string(body, at=8)
        part = parts.get(part_id)
        if part and part.kind == "worksheet":
            name = _string(body, at=12 + 2 * len(part_id))
            sheet = SheetBuilder(file, name, hidden=_integer(body) != 0)
            _fill(sheet, archive.read(part.path), workbook)
            yield sheet.finish()


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """The type and the body of each."""
    at = 0
    while at < len(data):
        kind, at = _variable_integer(data, at, most_bytes=2)
        length, at = _variable_integer(data, at, most_bytes=4)
        yield kind, data[at : at + length]
        at += length


def _variable_integer(data: bytes, at: int, most_bytes: int) -> tuple[int, int]:
    """A number and where it ends. Each byte has seven of its bits, and a top bit that says that another follows."""
    number = 0
    for place in range(most_bytes):
        byte = data[at]
        at += 1
        number |= (byte & 0x7F) << (7 * place)
        if byte < 0x80:
            break
    return number, at


def _integer(data: bytes, at: int = 0, size: int = 4) -> int:
    return int.from_bytes(data[at : at + size], "little")


def _string(data: bytes, at: int) -> str:
    """Four bytes count the characters, of two bytes each, that follow."""
    start = at + 4
    return data[start : start + 2 * _integer(data, at)].decode("utf-16-le", "replace")


def _packed_number(data: bytes) -> float:
    """The top 30 bits are an integer or the start of a float. Bit 1 says which, and bit 0 that it is in hundredths."""
    bits: int = struct.unpack_from("<i", data)[0]
    if bits & 2:
        value = float(bits >> 2)
    else:
        (value,) = struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))
    return value / 100 if bits & 1 else value


def _shared_strings(data: bytes) -> list[str]:
    return [_string(body, at=1) for kind, body in _records(data) if kind == _STRING_ITEM]


def _formatters(data: bytes, from_1904: bool) -> list[Formatter | None]:
    codes: dict[int, str] = {}
    format_ids: list[int] = []
    for kind, body in _records(data):
        if kind == _NUMBER_FORMAT:
            codes[_integer(body, size=2)] = _string(body, at=2)
        elif kind == _START_OF_CELL_STYLES:
            format_ids = []  # those before are the named styles
        elif kind == _STYLE:
            format_ids.append(_integer(body, at=2, size=2))
    return style_formatters(format_ids, codes, from_1904)


def _fill(sheet: SheetBuilder, data: bytes, workbook: _Workbook) -> None:
    row = 1
    column = -1
    for kind, body in _records(data):
        if kind == _ROW:
            row = _integer(body) + 1
            column = -1
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            sheet.merged.append(CellRange(top=top + 1, left=left, bottom=bottom + 1, right=right))
        elif _BLANK <= kind <= _FORMULA_ERROR or kind == _RICH_TEXT:
            column = _integer(body)
            if kind != _BLANK:
                sheet.columns[column][row] = _cell_value(kind, body[4:], workbook)
        elif _SHORT_BLANK <= kind <= _SHORT_SHARED_TEXT:
            column += 1
            if kind != _SHORT_BLANK:
                sheet.columns[column][row] = _cell_value(kind - _SHORT_BLANK + _BLANK, body, workbook)


def _cell_value(kind: int, cell: bytes, workbook: _Workbook) -> CellValue:
    """`cell` has three bytes of style, one of flags, and then the value."""
    value = _stored_value(kind, cell[4:], workbook)
    style = _integer(cell, size=3)
    formatter = workbook.formatters[style] if style < len(workbook.formatters) else None
    if formatter and isinstance(value, float):
        return formatter(value)
    return value


def _stored_value(kind: int, data: bytes, workbook: _Workbook) -> CellValue:
    if kind in (_NUMBER, _FORMULA_NUMBER):
        number: float = struct.unpack_from("<d", data)[0]
        is_uncalculated = kind == _FORMULA_NUMBER and workbook.is_stale and number == 0
        return UNCALCULATED if is_uncalculated else number
    if kind in (_ERROR, _FORMULA_ERROR):
        return error_value(data[0])
    if kind in (_FLAG, _FORMULA_FLAG):
        return "true" if data[0] else "false"
    if kind in (_TEXT, _FORMULA_TEXT):
        return _string(data, at=0)
    if kind == _RICH_TEXT:
        return _string(data, at=1)
    if kind == _SHARED_TEXT:
        return workbook.strings[_integer(data)]
    return _packed_number(data)  # record 2, the only kind of cell that is left
