"""An .xlsx or .xlsm workbook, in one streaming pass over each sheet."""

import re
import zipfile
from collections.abc import Iterator

from .archive import Attributes, elements, local, related, stream
from .cells import UNCALCULATED, CellRange, Sheet, SheetBuilder, column_of
from .number_formats import Shown, styles_of

_DIGITS = "0123456789"
_YES = ("1", "true")


def _unescaped(text: str) -> str:
    return re.sub("_x(00[0-9A-F]{2})_", lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _strings(archive: zipfile.ZipFile, part: str) -> list[str]:
    strings: list[str] = []
    inside: list[str] = []

    def start(name: str, _: Attributes) -> None:
        inside.append(local(name))
        if inside[-1] == "si":
            strings.append("")

    def end(_: str) -> None:
        inside.pop()

    def text(data: str) -> None:
        if inside[-1] == "t" and inside[-2] != "rPh":  # rPh is a guide to pronunciation
            strings[-1] += data

    stream(archive, part, start, end, text)
    return list(map(_unescaped, strings))


def _styles(archive: zipfile.ZipFile, part: str, from_1904: bool) -> list[Shown | None]:
    codes: dict[int, str] = {}
    formats, section = [], ""
    for tag, each in elements(archive, part):
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif tag == "numFmt" and section == "numFmts":
            codes[int(each["numFmtId"])] = each["formatCode"]
        elif tag == "xf" and section == "cellXfs":
            formats.append(int(each.get("numFmtId", 0)))
    return styles_of(formats, codes, from_1904)


def _place(reference: str) -> tuple[int, int]:
    name = reference.rstrip(_DIGITS)
    return int(reference[len(name) :]), column_of(name)


class _Cells:
    """`stale` says that the workbook asks to be calculated on opening, as those do whose writer stores 0 unseen."""

    def __init__(self, sheet: SheetBuilder, strings: list[str], styles: list[Shown | None], stale: bool) -> None:
        self.sheet, self.strings, self.stale = sheet, strings, stale
        self.styles = {str(index): shown for index, shown in enumerate(styles) if shown}
        self.row, self.column = 0, -1
        self.cell: Attributes = {}
        self.value, self.wanted, self.formula, self.phonetic = "", False, False, False

    def start(self, name: str, attributes: Attributes) -> None:
        name = local(name)
        if name == "c":
            self.cell, self.value, self.formula, self.phonetic = attributes, "", False, False
            reference = attributes.get("r")
            self.column = column_of(reference.rstrip(_DIGITS)) if reference else self.column + 1
        elif name in ("v", "t"):
            self.wanted = not self.phonetic
        elif name == "row":
            self.row, self.column = int(attributes.get("r") or self.row + 1), -1
        elif name == "f":
            self.formula = True
        elif name == "rPh":
            self.phonetic = True
        elif name == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.sheet.merged.append(CellRange(*_place(first), *_place(last or first)))

    def text(self, data: str) -> None:
        if self.wanted:
            self.value += data

    def end(self, name: str) -> None:
        if self.wanted:
            self.wanted = False
        elif local(name) == "c" and (self.value or self.formula) and (value := self._value()) != "":
            self.sheet.columns[self.column][self.row] = value

    def _value(self) -> str | float:
        kind, text = self.cell.get("t", "n"), self.value
        if self.formula and (kind != "str" if not text else self.stale and text == "0"):
            return UNCALCULATED
        if kind == "n":
            shown = self.styles.get(self.cell.get("s", "0"))
            return shown(float(text)) if shown else float(text)
        if kind == "s":
            return self.strings[int(text)]
        if kind == "b":
            return "true" if text in _YES else "false"
        return text[:10] if kind == "d" else _unescaped(text)


def read_xlsx(archive: zipfile.ZipFile, part: str, file: str) -> Iterator[Sheet]:
    book, parts = elements(archive, part), related(archive, part)
    settings, kinds = dict(book), dict(parts.values())
    from_1904 = settings.get("workbookPr", {}).get("date1904") in _YES
    calculation = settings.get("calcPr", {})
    stale = calculation.get("fullCalcOnLoad") in _YES or calculation.get("calcCompleted") in ("0", "false")
    strings = _strings(archive, kinds["sharedStrings"]) if "sharedStrings" in kinds else []
    styles = _styles(archive, kinds["styles"], from_1904) if "styles" in kinds else []
    for tag, each in book:
        if tag == "sheet" and parts.get(each["id"], ("", ""))[0] == "worksheet":
            sheet = SheetBuilder(file, each["name"], each.get("state", "visible") != "visible")
            cells = _Cells(sheet, strings, styles, stale)
            stream(archive, parts[each["id"]][1], cells.start, cells.end, cells.text)
            yield sheet.finish()
