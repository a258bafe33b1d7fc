"""An OpenDocument spreadsheet, in one streaming pass. A cell there holds its value and the text that it shows."""

import bisect
import functools
import re

from .archive import Archive, Attributes, by_local_name, local_name, stream
from .cell_styles import CellStyle
from .cells import MOST_CELLS, UNCALCULATED, CellRange, Sheet, check_size
from .number_formats import MINUTES_IN_DAY, THOUSANDS, Shown, clock, decorated, percentage
from .ods_styles import OpenStyles
from .quantities import split_quantity
from .refusals import FileFault, UnreadableError
from .rich_text import Font, RichText, TextRun
from .sheet_builder import SheetBuilder

_CELL = "table-cell"
_COVERED_CELL = "covered-table-cell"
"""One that a merged cell hides."""
_SKIPPED_ELEMENTS = ("annotation", "frame", "shapes", "tracked-changes", "dde-links", "ruby-text")
"""They may hold text or tables that are not the sheet's."""
_PARAGRAPHS = ("p", "h")
_LISTS = ("list", "list-item")
_SPACES = ("s", "tab", "line-break")
_HIDDEN = ("collapse", "filter")
_SHOWN_NUMBER = re.compile(
    r"(?P<before>\D*?)(?P<digits>[.,]?\d(?:[\d.,/\s]|['’](?=\d{3})|[eE][-+]?\d)*)(?P<after>.*)", re.S
)
_DURATION = re.compile(r"PT(?P<hours>\d+)H(?P<minutes>\d+)M.*")
_MOST_FILLED_CELLS = MOST_CELLS // 10
_BEYOND_ROUNDING = 400
"""A value that is this many times what its cell shows is shown in thousands."""


def read_ods(archive: Archive, file: str) -> list[Sheet]:
    styles = OpenStyles()
    if "styles.xml" in archive:
        stream(archive, "styles.xml", styles.start)
    handler = _ContentHandler(file, styles)
    stream(archive, "content.xml", handler.start, handler.end, handler.text)
    return [sheet.finish() for sheet in handler.sheets]


def _is_in_thousands(value: float, digits: str) -> bool:
    if abs(value) < 1:
        return False
    try:
        meanings, _ = split_quantity(digits)
    except ValueError:
        return False
    return all(meaning.value < abs(value) / _BEYOND_ROUNDING for meaning in meanings)


@functools.lru_cache(maxsize=100_000)
def _number_as_shown(value: float, shown: str) -> Shown:
    """The effect of a number's format, worked out from the text that it gave."""
    match = _SHOWN_NUMBER.fullmatch(shown)
    if not match:
        return value
    digits = match["digits"].strip()
    are_digits_parted = re.search(r"\d", match["after"]) and re.sub(r"\D", "", shown).lstrip("0") == f"{value:.15g}"
    if are_digits_parted:  # as in 12-345
        return shown
    after = THOUSANDS if _is_in_thousands(value, digits) else match["after"]
    width = len(digits) if re.fullmatch(r"0\d+", digits) else 1
    formatter = decorated(match["before"], after, width)
    return formatter(value) if formatter else value


def _value_other_than_text(cell: Attributes, value_types: list[str], shown: str) -> Shown | None:
    has_formula = "formula" in cell
    if "error" in value_types or (has_formula and shown.startswith(("#", "Err:"))):
        return shown or "#N/A"
    if has_formula and not shown and (not value_types or cell.get("value") == "0"):
        return UNCALCULATED
    if "value" in cell and "string" not in value_types:
        number = float(cell["value"])
        if "percentage" in value_types:
            return percentage(number)
        return number if shown == cell["value"] else _number_as_shown(number, shown)
    if duration := _DURATION.fullmatch(cell.get("time-value", "")):
        return clock(int(duration["hours"]) / 24 + int(duration["minutes"]) / MINUTES_IN_DAY)
    if date := cell.get("date-value"):
        return date[:10]  # without its time
    return cell.get("boolean-value")


class _Cell:
    """Gathers one cell's text from the events of its XML."""

    def __init__(self, attributes: Attributes, value_types: list[str], font: Font, styles: OpenStyles) -> None:
        self.attributes = attributes
        self.value_types = value_types
        self.font = font
        self.styles = styles
        self.runs: list[TextRun] = []
        self.has_paragraph = False
        self.open_fonts: list[Font] = []
        """The font within each open element, from the paragraph inwards."""

    def holds(self, name: str) -> bool:
        """Whether an element is part of the cell's own text. A drawn shape has paragraphs too, inside itself."""
        if self.open_fonts:
            return name not in _PARAGRAPHS
        return name in _PARAGRAPHS or name in _LISTS

    def start(self, name: str, attributes: Attributes) -> None:
        if name in _PARAGRAPHS:
            self.open_fonts.append(self.font)
            self.has_paragraph = True
            if self.runs:
                self.text("\n")
        elif name == "span":
            self.open_fonts.append(self.styles.font("text", attributes.get("style-name", ""), self.open_fonts[-1]))
        elif name in _SPACES:
            self.text(" ")

    def text(self, data: str) -> None:
        if self.open_fonts:
            self.runs.append(TextRun(data, self.open_fonts[-1]))

    def end(self, name: str) -> None:
        if name in _PARAGRAPHS or name == "span":
            self.open_fonts.pop()

    def value(self) -> Shown | RichText:
        shown = "".join([run.text for run in self.runs])
        value = _value_other_than_text(self.attributes, self.value_types, shown)
        if value is not None:
            return value
        if any(run.font != self.font for run in self.runs):
            return tuple(self.runs)
        return shown or self.attributes.get("string-value", "")

    def style(self) -> CellStyle:
        """Its number format is not among it, since `value` has allowed for that. Many formats show nothing for 0."""
        shows_nothing = self.has_paragraph and not self.runs
        return CellStyle(None, self.font, hides_numbers=shows_nothing and self.attributes.get("value") != "0")


class _ContentHandler:
    """Fills the sheets from the events of their XML. One row or cell there may stand for a run of equal ones."""

    def __init__(self, file: str, styles: OpenStyles) -> None:
        self.file = file
        self.styles = styles
        self.cell_font = functools.cache(functools.partial(styles.font, "table-cell"))
        self.sheets: list[SheetBuilder] = []
        self.filled_cells = 0
        self.skipped_depth = 0
        self.rows = range(1, 1)
        self.row_style = ""
        self.column = 0
        self.column_ends: list[int] = []
        self.column_styles: list[str] = []
        """For each run of like columns, where it ends, and the style of those of its cells that name none."""
        self.cell: _Cell | None = None

    def start(self, name: str, prefixed_attributes: Attributes) -> None:
        name = local_name(name)
        attributes = by_local_name(prefixed_attributes)
        if self.skipped_depth or name in _SKIPPED_ELEMENTS or (self.cell and not self.cell.holds(name)):
            self.skipped_depth += 1
        elif self.cell:
            self.cell.start(name, attributes)
        elif name in (_CELL, _COVERED_CELL):
            # LibreOffice marks an error in a second attribute of the same name.
            value_types = [value for key, value in prefixed_attributes.items() if local_name(key) == "value-type"]
            font = self.cell_font(attributes.get("style-name") or self.row_style or self._column_style())
            self.cell = _Cell(attributes, value_types, font, self.styles)
        elif name == "table-row":
            self._start_rows(attributes)
        elif name == "table-column":
            self._add_columns(attributes)
        elif name == "table":
            self._start_sheet(attributes)
        elif not self.sheets:
            self.styles.start(name, attributes)

    def text(self, data: str) -> None:
        if self.cell and not self.skipped_depth:
            self.cell.text(data)

    def end(self, name: str) -> None:
        name = local_name(name)
        if self.skipped_depth:
            self.skipped_depth -= 1
        elif self.cell and name in (_CELL, _COVERED_CELL):
            columns = range(self.column, self.column + int(self.cell.attributes.get("number-columns-repeated", 1)))
            if name == _CELL:
                self._store(self.cell, columns)
            self.column = columns.stop
            self.cell = None
        elif self.cell:
            self.cell.end(name)

    def _start_sheet(self, attributes: Attributes) -> None:
        hidden = attributes.get("style-name") in self.styles.hidden_tables
        self.sheets.append(SheetBuilder(self.file, attributes.get("name", ""), hidden))
        self.rows = range(1, 1)
        self.column_ends = []
        self.column_styles = []

    def _add_columns(self, attributes: Attributes) -> None:
        first = self.column_ends[-1] if self.column_ends else 0
        columns = range(first, first + int(attributes.get("number-columns-repeated", 1)))
        self.column_ends.append(columns.stop)
        self.column_styles.append(attributes.get("default-cell-style-name", ""))
        if attributes.get("visibility") in _HIDDEN:
            self.sheets[-1].hidden_columns.append(columns)

    def _start_rows(self, attributes: Attributes) -> None:
        self.rows = range(self.rows.stop, self.rows.stop + int(attributes.get("number-rows-repeated", 1)))
        self.row_style = attributes.get("default-cell-style-name", "")
        self.column = 0
        if attributes.get("visibility") in _HIDDEN:
            self.sheets[-1].hidden_rows.append(self.rows)

    def _column_style(self) -> str:
        index = bisect.bisect_right(self.column_ends, self.column)
        return self.column_styles[index] if index < len(self.column_styles) else ""

    def _store(self, cell: _Cell, columns: range) -> None:
        value = cell.value()
        if value == "":
            return
        sheet = self.sheets[-1]
        check_size(self.file, len(self.rows), len(columns))
        self.filled_cells += len(self.rows) * len(columns)
        if self.filled_cells > _MOST_FILLED_CELLS:
            raise UnreadableError(FileFault.TOO_LARGE)
        style = cell.style()
        for column in columns:
            for row in self.rows:
                sheet.put(row, column, value, style)
        down = int(cell.attributes.get("number-rows-spanned", 1)) - 1
        across = int(cell.attributes.get("number-columns-spanned", 1)) - 1
        if down or across:
            sheet.merged += [CellRange(row, self.column, row + down, self.column + across) for row in self.rows]
