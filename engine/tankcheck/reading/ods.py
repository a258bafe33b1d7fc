"""An OpenDocument spreadsheet, in one streaming pass. A cell there holds its value and the text that it shows."""

import re
import zipfile

from .archive import Attributes, by_local_name, local_name, stream
from .cells import MOST_CELLS, UNCALCULATED, CellRange, Sheet, check_size
from .number_formats import MINUTES_IN_DAY, THOUSANDS, clock, decorated, percentage
from .sheet_builder import CellValue, SheetBuilder

_CELL = "table-cell"
_COVERED_CELL = "covered-table-cell"
"""One that a merged cell hides."""
_SKIPPED_ELEMENTS = ("annotation", "frame", "shapes", "custom-shape", "tracked-changes", "dde-links")
"""They may hold text or tables that are not the sheet's."""
_SPACES = ("s", "tab", "line-break")
_SHOWN_NUMBER = re.compile(r"(?P<before>\D*?)(?P<digits>\d(?:[\d.,/\s]|[eE][-+]?\d)*)(?P<after>.*)", re.S)
_DURATION = re.compile(r"PT(?P<hours>\d+)H(?P<minutes>\d+)M.*")
_MOST_FILLED_CELLS = MOST_CELLS // 10
_BEYOND_ROUNDING = 400
"""A value that is this many times what its cell shows is shown in thousands."""


def read_ods(archive: zipfile.ZipFile, file: str) -> list[Sheet]:
    handler = _ContentHandler(file)
    stream(archive, "content.xml", handler.start, handler.end, handler.text)
    return [sheet.finish() for sheet in handler.sheets]


def _number_as_shown(value: float, shown: str) -> CellValue:
    """The effect of a number's format, worked out from the text that it gave."""
    match = _SHOWN_NUMBER.fullmatch(shown)
    if not match:
        return value
    digits = match["digits"].strip()
    is_in_thousands = digits.isdecimal() and 0 < int(digits) < abs(value) / _BEYOND_ROUNDING
    after = THOUSANDS if is_in_thousands else match["after"]
    width = len(digits) if re.fullmatch(r"0\d+", digits) else 1
    formatter = decorated(match["before"], after, width)
    return formatter(value) if formatter else value


def _cell_value(cell: Attributes, value_types: list[str], shown: str) -> CellValue:
    has_formula = "formula" in cell
    if "error" in value_types or (has_formula and shown.startswith(("#", "Err:"))):
        return shown or "#N/A"
    if has_formula and not shown and (not value_types or cell.get("value") == "0"):
        return UNCALCULATED
    if "value" in cell and "string" not in value_types:
        number = float(cell["value"])
        return percentage(number) if "percentage" in value_types else _number_as_shown(number, shown)
    if duration := _DURATION.fullmatch(cell.get("time-value", "")):
        return clock(int(duration["hours"]) / 24 + int(duration["minutes"]) / MINUTES_IN_DAY)
    if date := cell.get("date-value"):
        return date[:10]  # without its time
    return cell.get("boolean-value") or shown or cell.get("string-value", "")


class _ContentHandler:
    """Fills the sheets from the events of their XML. One row or cell there may stand for a run of equal ones."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: list[SheetBuilder] = []
        self.filled_cells = 0
        self.style = ""
        self.hidden_styles: set[str] = set()
        self.skipped_depth = 0
        self.paragraph_depth = 0
        self.row = 0
        self.row_repeats = 0
        self.column = 0
        self.cell: Attributes = {}
        self.value_types: list[str] = []
        self.shown = ""

    def start(self, name: str, prefixed_attributes: Attributes) -> None:
        name = local_name(name)
        attributes = by_local_name(prefixed_attributes)
        if self.skipped_depth or name in _SKIPPED_ELEMENTS:
            self.skipped_depth += 1
        elif name in (_CELL, _COVERED_CELL):
            self.cell = attributes
            self.shown = ""
            # LibreOffice marks an error in a second attribute of the same name.
            self.value_types = [value for key, value in prefixed_attributes.items() if local_name(key) == "value-type"]
        elif name == "p":
            self.paragraph_depth += 1
            if self.shown:
                self.shown += "\n"
        elif name in _SPACES:
            self.shown += " "
        elif name == "table-row":
            self.row += self.row_repeats
            self.row_repeats = int(attributes.get("number-rows-repeated", 1))
            self.column = 0
        elif name == "table":
            hidden = attributes.get("style-name") in self.hidden_styles
            self.sheets.append(SheetBuilder(self.file, attributes.get("name", ""), hidden))
            self.row = 1
            self.row_repeats = 0
        elif name == "style":
            self.style = attributes.get("name", "")
        elif name == "table-properties" and attributes.get("display") == "false":
            self.hidden_styles.add(self.style)

    def text(self, data: str) -> None:
        if self.paragraph_depth and not self.skipped_depth:
            self.shown += data

    def end(self, name: str) -> None:
        name = local_name(name)
        if self.skipped_depth:
            self.skipped_depth -= 1
        elif name == "p":
            self.paragraph_depth -= 1
        elif name in (_CELL, _COVERED_CELL):
            column_repeats = int(self.cell.get("number-columns-repeated", 1))
            value = _cell_value(self.cell, self.value_types, self.shown) if name == _CELL else ""
            if value != "":
                self._store(value, column_repeats)
            self.column += column_repeats

    def _store(self, value: CellValue, column_repeats: int) -> None:
        sheet = self.sheets[-1]
        check_size(self.file, self.row_repeats, column_repeats)
        self.filled_cells += self.row_repeats * column_repeats
        if self.filled_cells > _MOST_FILLED_CELLS:
            raise ValueError(f"it has more than {_MOST_FILLED_CELLS:,} cells")
        rows = range(self.row, self.row + self.row_repeats)
        for column in range(self.column, self.column + column_repeats):
            sheet.columns[column] |= dict.fromkeys(rows, value)
        down = int(self.cell.get("number-rows-spanned", 1)) - 1
        across = int(self.cell.get("number-columns-spanned", 1)) - 1
        if down or across:
            sheet.merged += [CellRange(row, self.column, row + down, self.column + across) for row in rows]
