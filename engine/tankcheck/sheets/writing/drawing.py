"""Draws a workbook: the instructions, a sheet for each form, and the hidden map."""

import io
import itertools
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ...output import new_workbook
from ..headings.labels import workbook_words
from ..workbooks.carried_map import MAP_SHEET, CarriedMap, OwnSheet, map_rows
from ..workbooks.own_grids import LABEL_TITLE, REMINDER_TITLE, VALUE_TITLE
from .cell_values import CellValue
from .fields import SheetField, SheetForm

CHECK_COMMAND = "tankcheck check THIS-FILE.xlsx -o report.pdf"
_INSTRUCTIONS = "Instructions"
_RESERVED_NAMES = ("History", _INSTRUCTIONS, MAP_SHEET)
"""Excel keeps the first for itself."""
_LONGEST_NAME = 31
_LONGEST_HINT = 255
_VALIDATED_ROWS = 2000
_PAGE_WIDTH = 100
"""In characters. A table that is wider is printed across the page."""
_WIDEST_ON_ONE_PAGE = 160
_PROSE_WIDTH = 80
_WIDEST_COLUMN = 45
_LINE_HEIGHT = 15
_NEXT_VISIT_COLOUR = "#2e7d32"
_RULED = {"border": 1, "border_color": "#b8c0c8", "valign": "vcenter"}
# As text, Excel leaves 007, 1/4 and 1:12 as they were typed.
_AS_TEXT = {"num_format": "@", "align": "left"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_color": "#ffffff", "bg_color": "#1f3a5f", "valign": "vcenter"},
    "heading": {**_RULED, "bold": True, "bg_color": "#dde5ee", "text_wrap": True},
    "label": {**_RULED, "text_wrap": True, "indent": 1},
    "input": {**_RULED, **_AS_TEXT, "bg_color": "#fffbe0", "text_wrap": True},
    "reminder": {**_RULED, **_AS_TEXT, "italic": True, "font_color": "#5a6570", "text_wrap": True},
    "unruled": _AS_TEXT,
    "prose": {"text_wrap": True, "valign": "vcenter", "indent": 1},
}


def _sheet_names(forms: Sequence[SheetForm]) -> Iterator[str]:
    """Names that Excel takes: short, unlike each other, and without its special characters."""
    taken = {name.casefold() for name in _RESERVED_NAMES}
    for form in forms:
        stem = re.sub(r"[\[\]:*?/\\']", " ", form.name)
        name = stem[:_LONGEST_NAME].strip()
        for number in itertools.count(2):
            if name.casefold() not in taken:
                break
            name = f"{stem[: _LONGEST_NAME - 4].strip()} {number}"
        taken.add(name.casefold())
        yield name


def _column_width(field: SheetField, form: SheetForm) -> int:
    """A heading may take two or three lines."""
    heading = field.heading.text
    texts = [str(record.get(field.heading, "")) for record in form.records]
    longest = max(map(len, [*heading.split(), *texts, *field.choices]))
    narrowest = 9 if field.heading.role in ("run", "number") else 12
    return min(max(longest + 2, len(heading) // 2 + 2, narrowest), _WIDEST_COLUMN)


def _row_height(text: CellValue, width: int) -> int:
    """With room to write by hand on a printed sheet."""
    return _LINE_HEIGHT * max(math.ceil(len(str(text)) / width), 1) + 4


class _Drawing:
    def __init__(self, workbook: Any, first_choice_row: int) -> None:
        self._workbook = workbook
        self._styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}
        self._choices: list[str] = []
        self._first_choice_row = first_choice_row
        self._choice_ranges: dict[tuple[str, ...], str] = {}

    def _choice_range(self, choices: tuple[str, ...]) -> str:
        if choices not in self._choice_ranges:
            first = self._first_choice_row + len(self._choices)
            self._choices += choices
            self._choice_ranges[choices] = f"='{MAP_SHEET}'!$B${first}:$B${first + len(choices) - 1}"
        return self._choice_ranges[choices]

    def _validate(self, sheet: Any, field: SheetField, first_row: int, last_row: int, column: int) -> None:
        validation = {"validate": "any", "input_message": field.hint[:_LONGEST_HINT]}
        if field.choices:
            # Only a warning, since other spellings are read too.
            validation |= {"validate": "list", "source": self._choice_range(field.choices), "error_type": "warning"}
        if field.choices or field.hint:
            sheet.data_validation(first_row, column, last_row, column, validation)

    def _cell(self, sheet: Any, row: int, column: int, value: CellValue, style: str) -> None:
        if value == "":
            sheet.write_blank(row, column, None, self._styles[style])
        else:
            sheet.write(row, column, value, self._styles[style])

    def _new_sheet(self, name: str, width: int) -> Any:
        sheet = self._workbook.add_worksheet(name)
        sheet.set_header("&L&F&R&A")
        sheet.set_footer("&RPage &P of &N")
        sheet.set_margins(left=0.5, right=0.5)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        if width > _PAGE_WIDTH:
            sheet.set_landscape()
        sheet.fit_to_pages(math.ceil(width / _WIDEST_ON_ONE_PAGE), 0)
        return sheet

    def instructions(self, sections: dict[str, list[str]]) -> None:
        sheet = self._new_sheet(_INSTRUCTIONS, _PAGE_WIDTH)
        sheet.hide_gridlines(2)
        sheet.set_column(0, 0, _PROSE_WIDTH)
        row = 0
        for title, lines in sections.items():
            self._cell(sheet, row, 0, title, "title")
            for line in lines:
                row += 1
                sheet.set_row(row, _row_height(line, _PROSE_WIDTH))
                self._cell(sheet, row, 0, line, "prose")
            row += 2

    def pairs(self, form: SheetForm) -> Any:
        sheet = self._new_sheet(form.name, _PAGE_WIDTH)
        sheet.hide_gridlines(2)
        titles = [LABEL_TITLE, VALUE_TITLE, REMINDER_TITLE] if form.is_next_visit else [LABEL_TITLE, VALUE_TITLE]
        sheet.set_column(0, 0, 50)
        sheet.set_column(1, len(titles) - 1, 28, self._styles["unruled"])
        sheet.write_row(0, 0, titles, self._styles["heading"])
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        row = 1
        for group, fields in itertools.groupby(form.fields, lambda field: field.group):
            for column in range(len(titles)):
                self._cell(sheet, row, column, "" if column else group, "title")
            for field in fields:
                row += 1
                self._cell(sheet, row, 0, field.heading.text, "label")
                self._cell(sheet, row, 1, form.records[0].get(field.heading, ""), "input")
                self._validate(sheet, field, row, row, 1)
                if form.is_next_visit:
                    self._cell(sheet, row, 2, form.reminders.get(field.heading, ""), "reminder")
            row += 1
        return sheet

    def table(self, form: SheetForm) -> Any:
        widths = [_column_width(field, form) for field in form.fields]
        sheet = self._new_sheet(form.name, sum(widths))
        has_groups = any(field.group for field in form.fields)
        header_row = 1 if has_groups else 0
        sheet.set_row(header_row, 3 * _LINE_HEIGHT)
        sheet.freeze_panes(header_row + 1, 1)
        sheet.repeat_rows(0, header_row)
        sheet.repeat_columns(0)
        records = [*form.records, *({} for _ in range(form.spare_rows))]
        last_row = header_row + len(records) + _VALIDATED_ROWS
        for row, record in enumerate(records, header_row + 1):
            texts = [record.get(field.heading, "") for field in form.fields]
            sheet.set_row(row, max(map(_row_height, texts, widths)))
        for column, field in enumerate(form.fields):
            sheet.set_column(column, column, widths[column], self._styles["unruled"])
            if has_groups:
                starts_group = column == 0 or form.fields[column - 1].group != field.group
                self._cell(sheet, 0, column, field.group if starts_group else "", "title")
            self._cell(sheet, header_row, column, field.heading.text, "heading")
            style = "reminder" if field.heading.role == "reminder" else "input"
            for row, record in enumerate(records, header_row + 1):
                self._cell(sheet, row, column, record.get(field.heading, ""), style)
            self._validate(sheet, field, header_row + 1, last_row, column)
        return sheet

    def hidden_map(self, rows: list[list[str]]) -> None:
        sheet = self._workbook.add_worksheet(MAP_SHEET)
        for row, cells in enumerate([*rows, *(["choice", choice] for choice in self._choices)]):
            for column, text in enumerate(cells):
                if text:
                    sheet.write_string(row, column, text)
        sheet.hide()


def workbook_of(forms: Sequence[SheetForm], topics: Sequence[str], command: str, carried: CarriedMap) -> bytes:
    """`topics` choose among the instructions, and `command` ends them. `carried` is completed from the forms."""
    with_fields = [form for form in forms if form.fields]
    forms = [replace(form, name=name) for form, name in zip(with_fields, _sheet_names(with_fields), strict=True)]
    sections: dict[str, list[str]] = {}
    for topic in (*topics, "all"):
        sections |= workbook_words()["instructions"][topic]
    sections["To audit it"] = [f"Save it, and open it in the tankcheck app. Or run: {command}"]
    groups = [field.group for form in forms for field in form.fields if field.group]
    carried = replace(
        carried,
        sheets=[
            OwnSheet(form.name, form.holds, form.is_pairs, form.is_next_visit, [field.heading for field in form.fields])
            for form in forms
        ],
        titles=list(dict.fromkeys(groups)),
        notes=[line for title, lines in sections.items() for line in (title, *lines)],
    )
    rows = map_rows(carried)
    buffer = io.BytesIO()
    with new_workbook(buffer) as workbook:
        drawing = _Drawing(workbook, first_choice_row=len(rows) + 1)
        drawing.instructions(sections)
        for form in forms:
            sheet = drawing.pairs(form) if form.is_pairs else drawing.table(form)
            if form.is_next_visit:
                sheet.set_tab_color(_NEXT_VISIT_COLOUR)
        drawing.hidden_map(rows)
    return buffer.getvalue()
