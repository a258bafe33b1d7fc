"""An .xlsx or .xlsm workbook, in one streaming pass over each sheet."""

import re
import zipfile
from collections.abc import Iterator

from .archive import Attributes, elements, local_name, paths_by_kind, related_parts, stream
from .cells import UNCALCULATED, CellRange, Sheet, column_of
from .number_formats import Formatter, style_formatters
from .sheet_builder import CellValue, SheetBuilder

_DIGITS = "0123456789"
_YES = ("1", "true")
_NO = ("0", "false")


def _unescaped(text: str) -> str:
    """Excel writes a control character as its code: _x000D_."""
    return re.sub("_x(00[0-9A-F]{2})_", lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _shared_strings(archive: zipfile.ZipFile, path: str) -> list[str]:
    strings: list[str] = []
    open_tags: list[str] = []

    def start(name: str, _: Attributes) -> None:
        open_tags.append(local_name(name))
        if open_tags[-1] == "si":
            strings.append("")

    def end(_: str) -> None:
        open_tags.pop()

    def text(data: str) -> None:
        if open_tags[-1] == "t" and open_tags[-2] != "rPh":  # rPh is a guide to pronunciation
            strings[-1] += data

    stream(archive, path, start, end, text)
    return list(map(_unescaped, strings))


def _formatters(archive: zipfile.ZipFile, path: str, from_1904: bool) -> list[Formatter | None]:
    codes: dict[int, str] = {}
    format_ids = []
    section = ""
    for tag, attributes in elements(archive, path):
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif tag == "numFmt" and section == "numFmts":
            codes[int(attributes["numFmtId"])] = attributes["formatCode"]
        elif tag == "xf" and section == "cellXfs":
            format_ids.append(int(attributes.get("numFmtId", 0)))
    return style_formatters(format_ids, codes, from_1904)


def _row_and_column(reference: str) -> tuple[int, int]:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]), column_of(letters)


class _CellHandler:
    """Fills a sheet from the events of its XML.

    `is_stale` says that the workbook asks to be calculated on opening, as those do whose writer stores 0 unseen.
    """

    def __init__(
        self, sheet: SheetBuilder, strings: list[str], formatters: list[Formatter | None], is_stale: bool
    ) -> None:
        self.sheet = sheet
        self.strings = strings
        self.is_stale = is_stale
        self.formatters = {str(style): formatter for style, formatter in enumerate(formatters) if formatter}
        self.row = 0
        self.column = -1
        self.cell: Attributes = {}
        self.stored = ""
        self.has_formula = False
        self.in_value = False
        self.in_pronunciation = False

    def start(self, name: str, attributes: Attributes) -> None:
        name = local_name(name)
        if name == "c":
            self.cell = attributes
            self.stored = ""
            self.has_formula = False
            self.in_pronunciation = False
            reference = attributes.get("r")
            self.column = column_of(reference.rstrip(_DIGITS)) if reference else self.column + 1
        elif name in ("v", "t"):
            self.in_value = not self.in_pronunciation
        elif name == "row":
            self.row = int(attributes.get("r") or self.row + 1)
            self.column = -1
        elif name == "f":
            self.has_formula = True
        elif name == "rPh":
            self.in_pronunciation = True
        elif name == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.sheet.merged.append(CellRange(*_row_and_column(first), *_row_and_column(last or first)))

    def text(self, data: str) -> None:
        if self.in_value:
            self.stored += data

    def end(self, name: str) -> None:
        if self.in_value:
            self.in_value = False
        elif local_name(name) == "c" and (self.stored or self.has_formula):
            value = self._value()
            if value != "":
                self.sheet.columns[self.column][self.row] = value

    def _value(self) -> CellValue:
        kind = self.cell.get("t", "n")
        if self.has_formula and self._is_uncalculated(kind):
            return UNCALCULATED
        if kind == "n":
            formatter = self.formatters.get(self.cell.get("s", "0"))
            return formatter(float(self.stored)) if formatter else float(self.stored)
        if kind == "s":
            return self.strings[int(self.stored)]
        if kind == "b":
            return "true" if self.stored in _YES else "false"
        if kind == "d":
            return self.stored[:10]  # the date without its time
        return _unescaped(self.stored)

    def _is_uncalculated(self, kind: str) -> bool:
        if not self.stored:
            return kind != "str"  # only text can be an empty result
        return self.is_stale and self.stored == "0"


def read_xlsx(archive: zipfile.ZipFile, book_path: str, file: str) -> Iterator[Sheet]:
    book = elements(archive, book_path)
    parts = related_parts(archive, book_path)
    paths = paths_by_kind(parts)
    settings = dict(book)
    from_1904 = settings.get("workbookPr", {}).get("date1904") in _YES
    calculation = settings.get("calcPr", {})
    is_stale = calculation.get("fullCalcOnLoad") in _YES or calculation.get("calcCompleted") in _NO
    strings = _shared_strings(archive, paths["sharedStrings"]) if "sharedStrings" in paths else []
    formatters = _formatters(archive, paths["styles"], from_1904) if "styles" in paths else []
    for tag, attributes in book:
        part = parts.get(attributes["id"]) if tag == "sheet" else None
        if part and part.kind == "worksheet":
            sheet = SheetBuilder(file, attributes["name"], hidden=attributes.get("state", "visible") != "visible")
            handler = _CellHandler(sheet, strings, formatters, is_stale)
            stream(archive, part.path, handler.start, handler.end, handler.text)
            yield sheet.finish()
