"""An .xlsx or .xlsm workbook, in one streaming pass over each sheet."""

from collections.abc import Iterator
from dataclasses import dataclass

from .archive import Archive, Attributes, elements, local_name, paths_by_kind, related_parts, sheet_part, stream
from .cell_styles import PLAIN_STYLE, CellStyle, StyleRecord, excel_styles
from .cells import UNCALCULATED, CellRange, Sheet, column_of
from .rich_text import PLAIN_FONT, Font, RichText
from .sheet_builder import SheetBuilder, StoredValue
from .xlsx_strings import NO, YES, StringGatherer, amended_font, shared_strings, unescaped

_DIGITS = "0123456789"
_STYLE_SECTIONS = ("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "dxfs", "extLst")


@dataclass(frozen=True)
class _Workbook:
    """What all the sheets of a workbook share."""

    strings: list[str | RichText]
    styles: dict[int, CellStyle]
    is_stale: bool
    """Whether it asks to be calculated on opening, as those do whose writer stores 0 unseen."""


def read_xlsx(archive: Archive, book_path: str, file: str) -> Iterator[Sheet]:
    book = elements(archive, book_path)
    parts = related_parts(archive, book_path)
    paths = paths_by_kind(parts)
    # Excel's extensions come last, and repeat some names under other prefixes, as x15:workbookPr does.
    settings = dict(reversed(book))
    from_1904 = settings.get("workbookPr", {}).get("date1904") in YES
    calculation = settings.get("calcPr", {})
    workbook = _Workbook(
        strings=shared_strings(archive, paths["sharedStrings"]) if "sharedStrings" in paths else [],
        styles=_styles(archive, paths["styles"], from_1904) if "styles" in paths else {},
        is_stale=calculation.get("fullCalcOnLoad") in YES or calculation.get("calcCompleted") in NO,
    )
    for tag, attributes in book:
        if tag == "sheet" and (path := sheet_part(parts, attributes["id"])):
            sheet = SheetBuilder(file, attributes["name"], hidden=attributes.get("state", "visible") != "visible")
            handler = _CellHandler(sheet, workbook)
            stream(archive, path, handler.start, handler.end, handler.text)
            yield sheet.finish()


def _styles(archive: Archive, path: str, from_1904: bool) -> dict[int, CellStyle]:
    codes: dict[int, str] = {}
    fonts: list[Font] = []
    records = []
    section = ""
    for tag, attributes in elements(archive, path):
        if tag in _STYLE_SECTIONS:
            section = tag
        elif section == "numFmts" and tag == "numFmt":
            codes[int(attributes["numFmtId"])] = attributes["formatCode"]
        elif section == "fonts" and tag == "font":
            fonts.append(PLAIN_FONT)
        elif section == "fonts" and fonts:
            fonts[-1] = amended_font(fonts[-1], tag, attributes)
        elif section == "cellXfs" and tag == "xf":
            records.append(StyleRecord(int(attributes.get("numFmtId", 0)), int(attributes.get("fontId", 0))))
    return excel_styles(records, codes, fonts, from_1904)


def _row_and_column(reference: str) -> tuple[int, int]:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]), column_of(letters)


def _is_hidden(attributes: Attributes, size: str) -> bool:
    """Whether a row or a column is hidden. `size` names its height or its width, which may have been dragged to 0."""
    return attributes.get("hidden") in YES or attributes.get(size) in ("0", "0.0")


class _CellHandler:
    """Fills a sheet from the events of its XML. It is called for every cell, so the commonest cases come first."""

    def __init__(self, sheet: SheetBuilder, workbook: _Workbook) -> None:
        self.sheet = sheet
        self.workbook = workbook
        self.styles = {str(index): style for index, style in workbook.styles.items()}
        self.row = 0
        self.row_is_numbered = False
        self.row_is_hidden = False
        self.column = -1
        self.cell: Attributes = {}
        self.stored = ""
        self.has_formula = False
        self.in_value = False
        self.inline = StringGatherer()
        self.has_inline_text = False

    def start(self, name: str, attributes: Attributes) -> None:
        name = local_name(name)
        if name == "c":
            self.cell = attributes
            self.stored = ""
            self.has_formula = False
            reference = attributes.get("r")
            if not reference:
                self.column += 1
            elif self.row_is_numbered:
                self.column = column_of(reference.rstrip(_DIGITS))
            else:
                self.row, self.column = _row_and_column(reference)
        elif name == "v":
            self.in_value = True
        elif name == "f":
            self.has_formula = True
        elif self.has_inline_text:
            self.inline.start(name, attributes)
        elif name == "is":
            self.has_inline_text = True
        elif name == "row":
            self.row_is_numbered = bool(attributes.get("r"))
            self.row_is_hidden = _is_hidden(attributes, "ht")
            self.row = int(attributes.get("r") or self.row + 1)
            self.column = -1
        elif name == "col" and _is_hidden(attributes, "width"):
            self.sheet.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))
        elif name == "mergeCell":
            first, _, last = attributes["ref"].replace("$", "").partition(":")
            self.sheet.merged.append(CellRange(*_row_and_column(first), *_row_and_column(last or first)))

    def text(self, data: str) -> None:
        if self.in_value:
            self.stored += data
        elif self.inline.in_text:
            self.inline.text(data)

    def end(self, name: str) -> None:
        if self.in_value:
            self.in_value = False
            return
        name = local_name(name)
        if name == "c":
            is_plain = not (self.has_formula or self.has_inline_text or self.cell.get("s", "0") in self.styles)
            if is_plain and self.stored and self.cell.get("t", "n") == "n":
                self.sheet.columns[self.column][self.row] = float(self.stored)
            elif self.stored or self.has_formula or self.has_inline_text:
                self._store(self._value())
        elif self.has_inline_text:
            self.inline.end(name)
        elif name == "row" and self.row_is_hidden:
            self.sheet.hidden_rows.append(range(self.row, self.row + 1))

    def _store(self, value: StoredValue) -> None:
        style = self.styles.get(self.cell.get("s", "0"))
        if style or isinstance(value, tuple):
            self.sheet.put(self.row, self.column, value, style or PLAIN_STYLE)
        elif value != "":
            self.sheet.columns[self.column][self.row] = value

    def _value(self) -> StoredValue:
        if self.has_inline_text:
            self.has_inline_text = False
            # Some writers give the text a second time, as the value.
            if text := self.inline.take():
                return text
            if not self.stored and not self.has_formula:
                return ""
        kind = self.cell.get("t", "n")
        if self.has_formula and self._is_uncalculated(kind):
            return UNCALCULATED
        if kind == "n":
            return float(self.stored)
        if kind == "s":
            return self.workbook.strings[int(self.stored)]
        if kind == "b":
            return "true" if self.stored in YES else "false"
        if kind == "d":
            return self.stored[:10]  # the date without its time
        return unescaped(self.stored)

    def _is_uncalculated(self, kind: str) -> bool:
        if not self.stored:
            return kind != "str"  # only text can be an empty result
        return self.workbook.is_stale and self.stored == "0"
