"""An .xlsb workbook. No library gives its error values, merges and number formats, so its records are read here."""

import struct
import zipfile
from collections.abc import Iterator

from .archive import related
from .cells import UNCALCULATED, CellRange, Sheet, SheetBuilder
from .number_formats import ERRORS, Shown, styles_of

# The numbers of the record types, from Microsoft's [MS-XLSB].
_ROW, _PACKED, _SHARED, _STRING_ITEM, _FORMAT, _STYLE, _RICH = 0, 2, 7, 19, 44, 47, 62
_BOOK, _SHEET, _CALCULATION, _MERGE, _CELL_STYLES = 153, 156, 157, 176, 617
_ERROR, _FLAG, _REAL, _TEXT = (3, 11), (4, 10), (5, 9), (6, 8)
"""Each as a constant, and as a formula's result."""
_SHORT = range(13, 19)
"""The cells from _PACKED to _SHARED again, without a column: they follow the cell before."""


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        numbers = []
        for most in (2, 4):
            number = 0
            for place in range(most):
                number |= (data[at] & 0x7F) << 7 * place
                at += 1
                if data[at - 1] < 0x80:
                    break
            numbers.append(number)
        yield numbers[0], data[at : at + numbers[1]]
        at += numbers[1]


def _whole(data: bytes, at: int = 0, size: int = 4) -> int:
    return int.from_bytes(data[at : at + size], "little")


def _string(data: bytes, at: int) -> str:
    return data[at + 4 : at + 4 + 2 * _whole(data, at)].decode("utf-16-le", "replace")


def _unpacked(data: bytes) -> float:
    number = struct.unpack_from("<i", data)[0]
    value = number >> 2 if number & 2 else struct.unpack("<d", struct.pack("<ii", 0, number & ~3))[0]
    return value / 100 if number & 1 else float(value)


def _styles(data: bytes, from_1904: bool) -> list[Shown | None]:
    codes: dict[int, str] = {}
    formats: list[int] = []
    for kind, body in _records(data):
        if kind == _FORMAT:
            codes[_whole(body, 0, 2)] = _string(body, 2)
        elif kind == _CELL_STYLES:
            formats = []  # those before are the named styles
        elif kind == _STYLE:
            formats.append(_whole(body, 2, 2))
    return styles_of(formats, codes, from_1904)


def _value(kind: int, data: bytes, strings: list[str], stale: bool) -> str | float:
    if kind in _REAL:
        number: float = struct.unpack_from("<d", data)[0]
        return UNCALCULATED if stale and number == 0 and kind == _REAL[1] else number
    if kind in _ERROR:
        return ERRORS.get(data[0], "#N/A")
    if kind in _FLAG:
        return "true" if data[0] else "false"
    if kind in (*_TEXT, _RICH):
        return _string(data, kind == _RICH)
    return strings[_whole(data)] if kind == _SHARED else _unpacked(data)


def _fill(sheet: SheetBuilder, data: bytes, strings: list[str], styles: list[Shown | None], stale: bool) -> None:
    row, column = 1, -1
    for kind, body in _records(data):
        if kind == _ROW:
            row, column = _whole(body) + 1, -1
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            sheet.merged.append(CellRange(top + 1, left, bottom + 1, right))
        elif kind < _SHORT.stop or kind == _RICH:
            short = _SHORT.start - 1 <= kind < _SHORT.stop
            column, kind, body = (column + 1, kind - 11, body) if short else (_whole(body), kind, body[4:])
            if kind >= _PACKED:
                value, style = _value(kind, body[4:], strings, stale), _whole(body, 0, 3)
                shown = styles[style] if style < len(styles) else None
                sheet.columns[column][row] = shown(value) if shown and isinstance(value, float) else value


def read_xlsb(archive: zipfile.ZipFile, part: str, file: str) -> Iterator[Sheet]:
    book, parts = list(_records(archive.read(part))), related(archive, part)
    settings, kinds = dict(book), dict(parts.values())
    from_1904, stale = _whole(settings.get(_BOOK, b"")) & 1, _whole(settings.get(_CALCULATION, b""), 24, 1) & 1
    shared = _records(archive.read(kinds["sharedStrings"])) if "sharedStrings" in kinds else ()
    strings = [_string(body, 1) for kind, body in shared if kind == _STRING_ITEM]
    styles = _styles(archive.read(kinds["styles"]), bool(from_1904)) if "styles" in kinds else []
    for kind, body in book:
        if kind == _SHEET and parts.get(key := _string(body, 8), ("", ""))[0] == "worksheet":
            sheet = SheetBuilder(file, _string(body, 12 + 2 * len(key)), _whole(body) != 0)
            _fill(sheet, archive.read(parts[key][1]), strings, styles, bool(stale))
            yield sheet.finish()
