"""An OpenDocument spreadsheet, in one streaming pass. A cell there holds its value and the text that it shows."""

import re
import zipfile

from .archive import Attributes, by_local_name, local, stream
from .cells import MOST_CELLS, UNCALCULATED, CellRange, Sheet, SheetBuilder, check_size
from .number_formats import THOUSANDS, clock, decorated, percentage

_CELLS = ("table-cell", "covered-table-cell")
_SHOWN = re.compile(r"(\D*?)(\d(?:[\d.,/\s]|[eE][-+]?\d)*)(.*)", re.S)
_DURATION = re.compile(r"PT(\d+)H(\d+)M.*")


def _number(value: float, text: str) -> str | float:
    if not (parts := _SHOWN.fullmatch(text)):
        return value
    before, digits, after = parts[1], parts[2].strip(), parts[3]
    if digits.isdecimal() and 0 < int(digits) < abs(value) / 400:
        after = THOUSANDS
    shown = decorated(before, after, len(digits) if re.fullmatch(r"0\d+", digits) else 1)
    return shown(value) if shown else value


def _value(cell: Attributes, kinds: list[str], text: str) -> str | float:
    if "error" in kinds or ("formula" in cell and text.startswith(("#", "Err:"))):
        return text or "#N/A"
    if "formula" in cell and not text and (not kinds or cell.get("value") == "0"):
        return UNCALCULATED
    if "value" in cell and "string" not in kinds:
        return percentage(float(cell["value"])) if "percentage" in kinds else _number(float(cell["value"]), text)
    if duration := _DURATION.fullmatch(cell.get("time-value", "")):
        return clock(int(duration[1]) / 24 + int(duration[2]) / 1440)
    return cell.get("date-value", "")[:10] or cell.get("boolean-value") or text or cell.get("string-value", "")


class _Content:
    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: list[SheetBuilder] = []
        self.hidden: set[str] = set()
        self.style, self.text = "", ""
        self.row = self.rows = self.column = self.size = self.aside = self.paragraphs = 0
        self.cell: Attributes = {}
        self.kinds: list[str] = []

    def start(self, name: str, attributes: Attributes) -> None:
        name, own = local(name), by_local_name(attributes)
        if self.aside or name in ("annotation", "frame", "shapes", "custom-shape", "tracked-changes", "dde-links"):
            self.aside += 1
        elif name in _CELLS:
            self.cell, self.text = own, ""
            # LibreOffice marks an error in a second attribute of the same name.
            self.kinds = [value for key, value in attributes.items() if local(key) == "value-type"]
        elif name == "p":
            self.paragraphs += 1
            self.text += "\n" * bool(self.text)
        elif name in ("s", "tab", "line-break"):
            self.text += " "
        elif name == "table-row":
            self.row, self.rows, self.column = self.row + self.rows, int(own.get("number-rows-repeated", 1)), 0
        elif name == "table":
            self.sheets.append(SheetBuilder(self.file, own.get("name", ""), own.get("style-name") in self.hidden))
            self.row, self.rows = 1, 0
        elif name == "style":
            self.style = own.get("name", "")
        elif name == "table-properties" and own.get("display") == "false":
            self.hidden.add(self.style)

    def data(self, text: str) -> None:
        if self.paragraphs and not self.aside:
            self.text += text

    def end(self, name: str) -> None:
        if self.aside:
            self.aside -= 1
        elif local(name) == "p":
            self.paragraphs -= 1
        elif local(name) in _CELLS:
            repeats = int(self.cell.get("number-columns-repeated", 1))
            if local(name) == _CELLS[0] and (value := _value(self.cell, self.kinds, self.text)) != "":
                self._store(value, repeats)
            self.column += repeats

    def _store(self, value: str | float, repeats: int) -> None:
        sheet, self.size = self.sheets[-1], self.size + self.rows * repeats
        check_size(self.file, self.rows, repeats)
        if self.size > MOST_CELLS // 10:
            raise ValueError(f"it has more than {MOST_CELLS // 10:,} cells")
        for column in range(self.column, self.column + repeats):
            sheet.columns[column] |= dict.fromkeys(range(self.row, self.row + self.rows), value)
        down, across = (int(self.cell.get(f"number-{axis}-spanned", 1)) - 1 for axis in ("rows", "columns"))
        if down or across:
            rows = range(self.row, self.row + self.rows)
            sheet.merged += [CellRange(row, self.column, row + down, self.column + across) for row in rows]


def read_ods(archive: zipfile.ZipFile, file: str) -> list[Sheet]:
    content = _Content(file)
    stream(archive, "content.xml", content.start, content.end, content.data)
    return [sheet.finish() for sheet in content.sheets]
