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


@dataclass(frozen=True)
class Font:
    struck: bool = False
    height: str = ""
    """Or "super", or "sub"."""
    bold: bool = False

    @property
    def escapement(self):
        return ("", "super", "sub").index(self.height)


PLAIN = Font()
BOLD = Font(bold=True)
STRUCK = Font(struck=True)
RAISED = Font(height="super")
LOWERED = Font(height="sub")
FONTS = [PLAIN, BOLD, STRUCK, RAISED, LOWERED]


@dataclass(frozen=True)
class Styled:
    """A value in a cell that has one of `FONTS`. The value may be `Rich`."""

    value: object
    font: Font


class Rich:
    """Text in runs: `Rich("6", ("1", RAISED))`. Only the first may be bare, and it then has its cell's font."""

    def __init__(self, *runs):
        self.runs = [(run, None) if isinstance(run, str) else run for run in runs]
        self.text = "".join(text for text, _ in self.runs)


@dataclass(frozen=True)
class Hiding:
    """A sheet's rows, with the indices of the rows and columns that are hidden."""

    cells: list
    rows: tuple = ()
    columns: tuple = ()


def _value_and_font(cell):
    return (cell.value, cell.font) if isinstance(cell, Styled) else (cell, PLAIN)


def _hiding(rows):
    return rows if isinstance(rows, Hiding) else Hiding(rows)


class Uncalculated:
    pass


def cells_of(rows):
    """Row, column, value and span. Rows may be a mapping from their indices, to leave gaps."""
    rows = _hiding(rows).cells
    for row, cells in rows.items() if isinstance(rows, dict) else enumerate(rows):
        for column, cell in enumerate(cells):
            merged = isinstance(cell, Merged)
            value = cell.value if merged else cell
            if isinstance(value, datetime.date):
                value = Shown((value - datetime.date(1899, 12, 30)).days, "d-mmm-yy", value.isoformat())
            if value is not None:
                yield row, column, value, (cell.down - 1, cell.across - 1) if merged else (0, 0)


def _xlsx_font(book, font):
    return book.add_format({"font_strikeout": font.struck, "font_script": font.escapement, "bold": font.bold})


def _xlsx_runs(book, rich):
    for text, font in rich.runs:
        if font:
            yield _xlsx_font(book, font)
        yield text


def _xlsx(path, sheets, hidden):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.hide() if name in hidden else sheet.activate()
            for row in _hiding(rows).rows:
                sheet.set_row(row, options={"hidden": True})
            for column in _hiding(rows).columns:
                sheet.set_column(column, column, options={"hidden": True})
            for row, column, value, (down, across) in cells_of(rows):
                if down or across:
                    sheet.merge_range(row, column, row + down, column + across, "")
                value, font = _value_and_font(value)
                if isinstance(value, Rich):
                    sheet.write_rich_string(row, column, *_xlsx_runs(book, value), _xlsx_font(book, font))
                elif font != PLAIN:
                    sheet.write(row, column, value, _xlsx_font(book, font))
                elif isinstance(value, Shown):
                    sheet.write(row, column, value.value, book.add_format({"num_format": value.code}))
                elif value is Uncalculated or value in ERROR_CODES:
                    sheet.write_formula(row, column, "=4+5", None, 0 if value is Uncalculated else value)
                else:
                    sheet.write(row, column, value)


def _xls_style(font):
    style = xlwt.XFStyle()
    style.font.struck_out = font.struck
    style.font.escapement = font.escapement
    style.font.bold = font.bold
    return style


def _xls(path, sheets, hidden):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = name in hidden
        for row in _hiding(rows).rows:
            sheet.row(row).hidden = True
        for column in _hiding(rows).columns:
            sheet.col(column).hidden = True
        for row, column, value, (down, across) in cells_of(rows):
            if down or across:
                sheet.merged_ranges.append((row, row + down, column, column + across))
            value, font = _value_and_font(value)
            if isinstance(value, Rich):
                runs = [(text, _xls_style(run_font).font) if run_font else text for text, run_font in value.runs]
                sheet.write_rich_text(row, column, runs, _xls_style(font))
            elif font != PLAIN:
                sheet.write(row, column, value, _xls_style(font))
            elif isinstance(value, Shown):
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


def _xlsb_string(value):
    if isinstance(value, str):
        return b"\0" + _wide(value)
    changes = []
    place = 0
    for text, font in value.runs:
        if font:
            changes.append(struct.pack("<HH", place, FONTS.index(font)))
        place += len(text)
    return b"\1" + _wide(value.text) + struct.pack("<I", len(changes)) + b"".join(changes)


def _xlsb_styles(styles):
    """`styles` has the index of each pair of a format code and a font."""
    formats = b""
    cell_styles = b""
    for (code, font), index in styles.items():
        formats += _record(44, struct.pack("<H", 200 + index) + _wide(code))
        cell_styles += _record(47, struct.pack("<HHH8xH", 0, 200 + index, FONTS.index(font), 3))
    fonts = b""
    for font in FONTS:
        looks = struct.pack("<4H13x", 220, 8 if font.struck else 0, 700 if font.bold else 400, font.escapement)
        fonts += _record(43, looks + _wide("Arial"))
    count = struct.pack("<I", len(styles))
    data = _record(615, count) + formats + _record(616)
    data += _record(611, struct.pack("<I", len(FONTS))) + fonts + _record(612)
    data += _record(617, count) + cell_styles + _record(618)
    return _record(278) + data + _record(279)


def _xlsb_sheet(rows, strings, styles):
    data = _record(129) + _record(148, bytes(16))
    if columns := _hiding(rows).columns:
        layouts = b"".join(_record(60, struct.pack("<4IH", column, column, 2000, 0, 1)) for column in columns)
        data += _record(390) + layouts + _record(391)
    data += _record(145)
    merges = b""
    last_row = None
    for row, column, value, (down, across) in cells_of(rows):
        if row != last_row:
            data += _record(0, struct.pack("<IIHxB5x", row, 0, 300, 0x10 if row in _hiding(rows).rows else 0))
        last_row = row
        data += _xlsb_cell(column, value, strings, styles)
        if down or across:
            merges += _record(176, struct.pack("<4I", row, row + down, column, column + across))
    return data + _record(146) + merges + _record(130)


def _xlsb_cell(column, cell, strings, styles):
    value, font = _value_and_font(cell)
    shown = isinstance(value, Shown)
    head = struct.pack("<II", column, styles.setdefault((value.code if shown else "General", font), len(styles)))
    value = value.value if shown else value
    if value is Uncalculated:
        return _record(9, head + bytes(18))
    if value in ERROR_CODES:
        return _record(3, head + bytes([ERROR_CODES[value]]))
    if isinstance(value, str | Rich):
        return _record(7, head + struct.pack("<I", strings.setdefault(value, len(strings))))
    if isinstance(value, int):
        return _record(2, head + struct.pack("<i", value << 2 | 2))
    return _record(5, head + struct.pack("<d", value))


def _xlsb(path, sheets, hidden):
    strings = {}
    styles = {("General", PLAIN): 0}
    book = _record(131) + _record(153, bytes(12)) + _record(143)
    with zipfile.ZipFile(path, "w") as archive:
        for at, (name, rows) in enumerate(sheets.items()):
            book += _record(156, struct.pack("<II", name in hidden, at + 1) + _wide(f"rId{at}") + _wide(name))
            archive.writestr(f"xl/worksheets/sheet{at}.bin", _xlsb_sheet(rows, strings, styles))
        archive.writestr("xl/workbook.bin", book + _record(144) + _record(157, bytes(24) + b"\1\0") + _record(132))
        items = b"".join(_record(19, _xlsb_string(text)) for text in strings)
        archive.writestr("xl/sharedStrings.bin", _record(159, struct.pack("<II", *[len(strings)] * 2)) + items)
        archive.writestr("xl/styles.bin", _xlsb_styles(styles))
        parts = [("worksheet", f"worksheets/sheet{at}.bin") for at in range(len(sheets))]
        parts += [("sharedStrings", "sharedStrings.bin"), ("styles", "styles.bin")]
        archive.writestr("xl/_rels/workbook.bin.rels", _relations(parts))
        archive.writestr("_rels/.rels", _relations([("officeDocument", "xl/workbook.bin")]))


def _ods_font_styles():
    for family in ("text", "table-cell"):
        for index, font in enumerate(FONTS):
            line = "solid" if font.struck else "none"
            looks = f'style:text-line-through-style="{line}" style:text-position="{font.height or "0%"} 58%"'
            yield f'<style:style style:name="F{index}" style:family="{family}"><style:text-properties {looks}/>'
            yield "</style:style>"


def _ods_run(text, font):
    return f'<text:span text:style-name="F{FONTS.index(font)}">{escape(text)}</text:span>' if font else escape(text)


def _ods_row(row, hidden_rows):
    return '<table:table-row table:visibility="collapse">' if row in hidden_rows else "<table:table-row>"


def _ods_columns(hidden_columns):
    for column in range(max(hidden_columns, default=-1) + 1):
        yield f'<table:table-column table:visibility="{"collapse" if column in hidden_columns else "visible"}"/>'


def _ods_cell(cell, down, across):
    value, font = _value_and_font(cell)
    span = f' table:number-rows-spanned="{down + 1}" table:number-columns-spanned="{across + 1}"' * bool(down + across)
    if font != PLAIN:
        span += f' table:style-name="F{FONTS.index(font)}"'
    if isinstance(value, Rich):
        runs = "".join(_ods_run(*run) for run in value.runs)
        return f'<table:table-cell office:value-type="string"{span}><text:p>{runs}</text:p></table:table-cell>'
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
        body += f'<table:table table:name={quoteattr(name)} table:style-name="{style}">'
        body += "".join(_ods_columns(_hiding(rows).columns)) + _ods_row(0, _hiding(rows).rows)
        at = [0, 0]
        for row, column, value, span in cells_of(rows):
            if row > at[0]:
                gap = f'<table:table-row table:number-rows-repeated="{row - at[0] - 1}"/>' * (row > at[0] + 1)
                body, at = f"{body}</table:table-row>{gap}{_ods_row(row, _hiding(rows).rows)}", [row, 0]
            body += "<table:table-cell/>" * (column - at[1]) + _ods_cell(value, *span)
            at[1] = column + 1
        body += "</table:table-row></table:table>"
    names = " ".join(f'xmlns:{each}="urn:{each}"' for each in ("office", "table", "text", "style", "calcext"))
    styles = '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>'
    styles += "".join(_ods_font_styles())
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", f"<office:document-content {names}>{styles}{body}</office:document-content>")


def _csv(path, sheets, hidden):
    """The sheets one under another, as they show, with a merged cell's text in its first cell alone."""
    with path.open("w", newline="", encoding="utf-8") as file:
        for rows in sheets.values():
            cells = {(row, column): getattr(value, "text", value) for row, column, value, _ in cells_of(rows)}
            height, width = (max(each) + 1 for each in zip(*cells, strict=True))
            csv.writer(file).writerows([cells.get((row, at)) for at in range(width)] for row in range(height + 1))


def rewritten(path, change):
    """Passes each part of a zipped workbook through `change(name, data)`, which gives both, or None to drop it."""
    with zipfile.ZipFile(path) as source:
        parts = [change(name, source.read(name)) for name in source.namelist()]
    with zipfile.ZipFile(path, "w") as copy:
        for part in filter(None, parts):
            copy.writestr(*part)
    return path


def save(path, sheets, hidden=()):
    """`sheets` is the rows of each by its name, or the rows of the only one."""
    writers = {".xlsx": _xlsx, ".xlsm": _xlsx, ".xls": _xls, ".xlsb": _xlsb, ".ods": _ods, ".csv": _csv}
    writers[path.suffix](path, sheets if isinstance(sheets, dict) else {"Sheet1": sheets}, hidden)
    return path
