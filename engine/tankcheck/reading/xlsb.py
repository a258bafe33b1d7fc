"""An .xlsb workbook. No library gives its error values, merges and number formats, so its records are read here.

Each part is a run of records: a type, a length and a body. The types and layouts are those of Microsoft's [MS-XLSB].
"""

import struct
from collections.abc import Iterator
from dataclasses import dataclass

from .archive import Archive, paths_by_kind, related_parts, sheet_part
from .cell_styles import PLAIN_STYLE, CellStyle, StyleRecord, excel_styles
from .cells import UNCALCULATED, CellRange, Sheet
from .number_formats import error_value
from .refusals import FileFault, UnreadableError
from .rich_text import Font, RichText, binary_font, cut_into_runs
from .sheet_builder import SheetBuilder, StoredValue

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
_COLUMNS = 60
_RICH_TEXT = 62
_END_OF_CELLS = 146
_MERGE = 176

# The records of the shared strings, the styles and the workbook.
_STRING_ITEM = 19
_FONT = 43
_NUMBER_FORMAT = 44
_STYLE = 47
_START_OF_CELL_STYLES = 617
_BOOK_SETTINGS = 153
_SHEET = 156
_CALCULATION_SETTINGS = 157

# Single bits among a record's flags.
_ROW_IS_HIDDEN = 0x10
_COLUMN_IS_HIDDEN = 0x01
_FONT_IS_STRUCK = 0x08
_TEXT_HAS_RUNS = 0x01

_NO_STRING = 0xFFFFFFFF
"""Stands in place of a string's length."""


@dataclass(frozen=True)
class _Workbook:
    """What all the sheets of a workbook share."""

    strings: list[str | RichText]
    fonts: list[Font]
    styles: dict[int, CellStyle]
    is_stale: bool
    """Whether it asks to be calculated on opening, as those do whose writer stores 0 unseen."""


def read_xlsb(archive: Archive, book_path: str, file: str) -> Iterator[Sheet]:
    records = list(_records(archive.read(book_path)))
    parts = related_parts(archive, book_path)
    paths = paths_by_kind(parts)
    settings = dict(records)
    from_1904 = bool(_integer(settings.get(_BOOK_SETTINGS, b"")) & 1)
    style_records = list(_records(archive.read(paths["styles"]))) if "styles" in paths else []
    fonts = [_font(body) for kind, body in style_records if kind == _FONT]
    workbook = _Workbook(
        strings=_shared_strings(archive.read(paths["sharedStrings"]), fonts) if "sharedStrings" in paths else [],
        fonts=fonts,
        styles=_styles(style_records, fonts, from_1904),
        is_stale=bool(_integer(settings.get(_CALCULATION_SETTINGS, b""), at=24, size=1) & 1),
    )
    for kind, body in records:
        if kind != _SHEET:
            continue
        # The body has the sheet's visibility and number, then the id of its part, then its name.
        part_id = _string(body, at=8) if _integer(body, at=8) != _NO_STRING else ""
        if path := sheet_part(parts, part_id):
            name = _string(body, at=12 + 2 * len(part_id))
            sheet = SheetBuilder(file, name, hidden=_integer(body) != 0)
            _fill(sheet, archive.read(path), workbook)
            yield sheet.finish()


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """The type and the body of each."""
    at = 0
    while at < len(data):
        kind, at = _variable_integer(data, at, most_bytes=2)
        length, at = _variable_integer(data, at, most_bytes=4)
        if at + length > len(data):
            raise UnreadableError(FileFault.CORRUPT)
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


def _rich_text(data: bytes, fonts: list[Font]) -> str | RichText:
    """A byte of flags and a string. Then, if it has runs, their count, and the first character and font of each."""
    text = _string(data, at=1)
    if not data[0] & _TEXT_HAS_RUNS:
        return text
    count_at = 5 + 2 * _integer(data, at=1)
    runs = data[count_at + 4 :][: 4 * _integer(data, count_at)]
    return cut_into_runs(text, struct.iter_unpack("<HH", runs), fonts)


def _shared_strings(data: bytes, fonts: list[Font]) -> list[str | RichText]:
    return [_rich_text(body, fonts) for kind, body in _records(data) if kind == _STRING_ITEM]


def _font(body: bytes) -> Font:
    """Its size, flags, weight and escapement have two bytes each."""
    return binary_font(is_struck=bool(body[2] & _FONT_IS_STRUCK), escapement=_integer(body, at=6, size=2))


def _styles(records: list[tuple[int, bytes]], fonts: list[Font], from_1904: bool) -> dict[int, CellStyle]:
    codes: dict[int, str] = {}
    styles: list[StyleRecord] = []
    for kind, body in records:
        if kind == _NUMBER_FORMAT:
            codes[_integer(body, size=2)] = _string(body, at=2)
        elif kind == _START_OF_CELL_STYLES:
            styles = []  # those before are the named styles
        elif kind == _STYLE:
            styles.append(StyleRecord(format_id=_integer(body, at=2, size=2), font_index=_integer(body, at=4, size=2)))
    return excel_styles(styles, codes, fonts, from_1904)


def _fill(sheet: SheetBuilder, data: bytes, workbook: _Workbook) -> None:
    row = 1
    column = -1
    is_whole = False
    for kind, body in _records(data):
        if kind == _ROW:
            row = _integer(body) + 1
            column = -1
            if _integer(body, at=11, size=1) & _ROW_IS_HIDDEN:
                sheet.hidden_rows.append(range(row, row + 1))
        elif _BLANK <= kind <= _FORMULA_ERROR or kind == _RICH_TEXT:
            column = _integer(body)
            if kind != _BLANK:
                sheet.put(row, column, *_value_and_style(kind, body[4:], workbook))
        elif _SHORT_BLANK <= kind <= _SHORT_SHARED_TEXT:
            column += 1
            if kind != _SHORT_BLANK:
                sheet.put(row, column, *_value_and_style(kind - _SHORT_BLANK + _BLANK, body, workbook))
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            sheet.merged.append(CellRange(top=top + 1, left=left, bottom=bottom + 1, right=right))
        elif kind == _COLUMNS:
            first, last, width, _, flags = struct.unpack_from("<4IH", body)
            if flags & _COLUMN_IS_HIDDEN or width == 0:
                sheet.hidden_columns.append(range(first, last + 1))
        elif kind == _END_OF_CELLS:
            is_whole = True
    if not is_whole:
        raise UnreadableError(FileFault.CORRUPT)


def _value_and_style(kind: int, cell: bytes, workbook: _Workbook) -> tuple[StoredValue, CellStyle]:
    """`cell` has three bytes of style, one of flags, and then the value."""
    return _stored_value(kind, cell[4:], workbook), workbook.styles.get(_integer(cell, size=3), PLAIN_STYLE)


def _stored_value(kind: int, data: bytes, workbook: _Workbook) -> StoredValue:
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
        return _rich_text(data, workbook.fonts)
    if kind == _SHARED_TEXT:
        return workbook.strings[_integer(data)]
    return _packed_number(data)  # record 2, the only kind of cell that is left
