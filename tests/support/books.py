"""Saves the same cells in every kind of spreadsheet file."""

import csv
import datetime
import struct
import zipfile
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter
import xlwt

WORKBOOKS = ("xlsx", "xlsm", "xls", "xlsb", "ods")
ERROR_CODES = {"#DIV/0!": 7, "#N/A": 42}


@dataclass(frozen=True)
class Shown:
    """A number with its format, and the text that a spreadsheet shows for it."""

    value: float
    code: str
    text: str


@dataclass(frozen=True)
class Merged:
    value: object
    across: int = 1
    down: int = 1


class Uncalculated:
    pass


def cells_of(rows):
    """Row, column, value and span. Rows may be a mapping from their indices, to leave gaps."""
    for row, cells in rows.items() if isinstance(rows, dict) else enumerate(rows):
        for column, cell in enumerate(cells):
            merged = isinstance(cell, Merged)
            value = cell.value if merged else cell
            if isinstance(value, datetime.date):
                value = Shown((value - datetime.date(1899, 12, 30)).days, "d-mmm-yy", value.isoformat())
            if value is not None:
                yield row, column, value, (cell.down - 1, cell.across - 1) if merged else (0, 0)


def _xlsx(path, sheets, hidden):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.hide() if name in hidden else sheet.activate()
            for row, column, value, (down, across) in cells_of(rows):
                if down or across:
                    sheet.merge_range(row, column, row + down, column + across, "")
                if isinstance(value, Shown):
                    sheet.write(row, column, value.value, book.add_format({"num_format": value.code}))
                elif value is Uncalculated or value in ERROR_CODES:
                    sheet.write_formula(row, column, "=4+5", None, 0 if value is Uncalculated else value)
                else:
                    sheet.write(row, column, value)


def _xls(path, sheets, hidden):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = name in hidden
        for row, column, value, (down, across) in cells_of(rows):
            if down or across:
                sheet.merged_ranges.append((row, row + down, column, column + across))
            if isinstance(value, Shown):
                sheet.write(row, column, value.value, xlwt.easyxf(num_format_str=value.code))
            elif value in ERROR_CODES:
                sheet.row(row).set_cell_error(column, ERROR_CODES[value])
            else:
                sheet.write(row, column, xlwt.Formula("4+5") if value is Uncalculated else value)
    book.save(path)


def _record(kind, body=b""):
    def coded(number):
        return bytes([number & 127 | 128]) + coded(number >> 7) if number > 127 else bytes([number])

    return coded(kind) + coded(len(body)) + body


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def _relations(targets):
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    own = (f'<Relationship Id="rId{at}" Type="{kinds}/{kind}" Target="{to}"/>' for at, (kind, to) in enumerate(targets))
    return f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{"".join(own)}</Relationships>'


def _xlsb_cell(column, value, strings, codes):
    shown = isinstance(value, Shown)
    head = struct.pack("<II", column, codes.setdefault(value.code, len(codes)) if shown else 0)
    value = value.value if shown else value
    if value is Uncalculated:
        return _record(9, head + bytes(18))
    if value in ERROR_CODES:
        return _record(3, head + bytes([ERROR_CODES[value]]))
    if isinstance(value, str):
        return _record(7, head + struct.pack("<I", strings.setdefault(value, len(strings))))
    if isinstance(value, int):
        return _record(2, head + struct.pack("<i", value << 2 | 2))
    return _record(5, head + struct.pack("<d", value))


def _xlsb(path, sheets, hidden):
    strings, codes, book = {}, {"General": 0}, _record(131) + _record(153, bytes(12)) + _record(143)
    with zipfile.ZipFile(path, "w") as archive:
        for at, (name, rows) in enumerate(sheets.items()):
            book += _record(156, struct.pack("<II", name in hidden, at + 1) + _wide(f"rId{at}") + _wide(name))
            data, merges, last = _record(129) + _record(148, bytes(16)) + _record(145), b"", None
            for row, column, value, (down, across) in cells_of(rows):
                data += _record(0, struct.pack("<I", row) + bytes(13)) * (row != last)
                data, last = data + _xlsb_cell(column, value, strings, codes), row
                merges += _record(176, struct.pack("<4I", row, row + down, column, column + across)) * bool(
                    down + across
                )
            archive.writestr(f"xl/worksheets/sheet{at}.bin", data + _record(146) + merges + _record(130))
        archive.writestr("xl/workbook.bin", book + _record(144) + _record(157, bytes(24) + b"\1\0") + _record(132))
        items = b"".join(_record(19, b"\0" + _wide(text)) for text in strings)
        archive.writestr("xl/sharedStrings.bin", _record(159, struct.pack("<II", *[len(strings)] * 2)) + items)
        count = struct.pack("<I", len(codes))
        formats = b"".join(_record(44, struct.pack("<H", 200 + at) + _wide(code)) for code, at in codes.items())
        styles = b"".join(_record(47, struct.pack("<HH", 0, 200 + at) + bytes(12)) for at in codes.values())
        archive.writestr("xl/styles.bin", _record(615, count) + formats + _record(617, count) + styles)
        parts = [("worksheet", f"worksheets/sheet{at}.bin") for at in range(len(sheets))]
        parts += [("sharedStrings", "sharedStrings.bin"), ("styles", "styles.bin")]
        archive.writestr("xl/_rels/workbook.bin.rels", _relations(parts))
        archive.writestr("_rels/.rels", _relations([("officeDocument", "xl/workbook.bin")]))


def _ods_cell(value, down, across):
    span = f' table:number-rows-spanned="{down + 1}" table:number-columns-spanned="{across + 1}"' * bool(down + across)
    if value is Uncalculated:
        return '<table:table-cell table:formula="of:=4+5"/>'
    if isinstance(value, str):
        kind, text = 'office:value-type="string"' + ' calcext:value-type="error"' * (value in ERROR_CODES), value
    elif isinstance(value, Shown) and "yy" in value.code:
        kind, text = f'office:value-type="date" office:date-value="{value.text}"', "shown otherwise"
    else:
        value = value if isinstance(value, Shown) else Shown(value, "", str(value))
        name = "percentage" if "%" in value.code else "float"
        kind, text = f'office:value-type="{name}" office:value="{value.value}"', value.text
    return f"<table:table-cell {kind}{span}><text:p>{escape(text)}</text:p></table:table-cell>"


def _ods(path, sheets, hidden):
    body = ""
    for name, rows in sheets.items():
        style = "off" if name in hidden else "on"
        body += f'<table:table table:name={quoteattr(name)} table:style-name="{style}"><table:table-row>'
        at = [0, 0]
        for row, column, value, span in cells_of(rows):
            if row > at[0]:
                gap = f'<table:table-row table:number-rows-repeated="{row - at[0] - 1}"/>' * (row > at[0] + 1)
                body, at = f"{body}</table:table-row>{gap}<table:table-row>", [row, 0]
            body += "<table:table-cell/>" * (column - at[1]) + _ods_cell(value, *span)
            at[1] = column + 1
        body += "</table:table-row></table:table>"
    names = " ".join(f'xmlns:{each}="urn:{each}"' for each in ("office", "table", "text", "style", "calcext"))
    styles = '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", f"<office:document-content {names}>{styles}{body}</office:document-content>")


def _csv(path, sheets, hidden):
    """The sheets one under another, as they show, with a merged cell's text in its first cell alone."""
    with path.open("w", newline="", encoding="utf-8") as file:
        for rows in sheets.values():
            cells = {(row, column): getattr(value, "text", value) for row, column, value, _ in cells_of(rows)}
            height, width = (max(each) + 1 for each in zip(*cells, strict=True))
            csv.writer(file).writerows([cells.get((row, at)) for at in range(width)] for row in range(height + 1))


def save(path, sheets, hidden=()):
    """`sheets` is the rows of each by its name, or the rows of the only one."""
    writers = {".xlsx": _xlsx, ".xlsm": _xlsx, ".xls": _xls, ".xlsb": _xlsb, ".ods": _ods, ".csv": _csv}
    writers[path.suffix](path, sheets if isinstance(sheets, dict) else {"Sheet1": sheets}, hidden)
    return path
