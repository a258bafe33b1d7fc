"""A fleet's results as a workbook: the results, a plan by due date where the packs give dates, and what was read."""

import datetime
import io
from typing import Any

import polars as pl

from ...audit import FLAG_OF_ROLE, OVERDUE, raises_flag
from ...errors import InputError
from ...fleets import LEADING, Fleet, applies_column, headline_column
from ...output import new_workbook
from ..overview.figures import OVERDUE_BY, is_time_overdue
from .columns import answer_columns, answer_heading, public_columns
from .rows import about

_MOST_ROWS = 1_048_575
_WAIVED = "pass (waived)"
_OVERDUE = "pass (overdue)"
_VERDICT_COLUMN = 1
_VERDICT_COLOURS = {
    "fail": "#f8d3d0",
    "error": "#f8d3d0",
    "incomplete": "#fdeec2",
    "unchecked": "#fdeec2",
    _WAIVED: "#e3d9f2",
    _OVERDUE: "#fdeec2",
    "pass": "#d9edda",
}
_STANDS_OUT = {"bold": True, "bg_color": _VERDICT_COLOURS[_OVERDUE]}
_COLUMN_WIDTHS = {"tank": 18, "verdict": 14, "governing": 34, "utilization": 12, "message": 60, "remarks": 80}
_USUAL_COLUMN_WIDTH = 17
_HEADING_HEIGHT = 48
_ROUNDS_TO_ONE = 1.005
_BLANK_IS_NO_PASS = "A blank utilization is not a pass: the check did not apply, could not be made, or has no ratio."

# XlsxWriter has no type annotations.
_Workbook = Any
_Worksheet = Any


def fleet_workbook(fleet: Fleet) -> bytes:
    if fleet.table.height > _MOST_ROWS:
        raise InputError(f"A worksheet holds only {_MOST_ROWS:,} tanks. Write a .csv.")
    table = fleet.for_people
    if fleet.rank:
        table = fleet.ranked(table)
    table = table.with_columns(verdict=pl.col("standing").replace({"waived": _WAIVED, OVERDUE: _OVERDUE}))

    buffer = io.BytesIO()
    with new_workbook(buffer) as workbook:
        writer = _FleetSheetWriter(workbook, fleet)
        writer.add_results(table)
        writer.add_plan(table)
        writer.add_about()
        if fleet.sheets:
            writer.add_cells()
    return buffer.getvalue()


class _FleetSheetWriter:
    """Adds each sheet of a fleet's workbook."""

    def __init__(self, workbook: _Workbook, fleet: Fleet) -> None:
        self._workbook = workbook
        self._fleet = fleet
        self._heading_format = workbook.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        self._number_format = workbook.add_format({"num_format": "0.00"})
        self._precise_format = workbook.add_format({"num_format": "0.00####"})
        self._date_format = workbook.add_format({"num_format": "yyyy-mm-dd"})
        self._flagged_date_format = workbook.add_format({"num_format": "yyyy-mm-dd", **_STANDS_OUT})
        self._overdue_time_format = workbook.add_format({"num_format": f'0.00;"{OVERDUE_BY} "0.00', **_STANDS_OUT})

    def add_results(self, table: pl.DataFrame) -> None:
        """A row for each tank, in which every utilization above 1 stands out."""
        results = table.select(public_columns(self._fleet))
        sheet = self._add_table("Results", results)
        self._mark_answers(sheet, table, results.columns, titled=False)
        failure_format = self._workbook.add_format({"bold": True, "bg_color": _VERDICT_COLOURS["fail"]})
        above_one = {"type": "cell", "criteria": ">", "value": 1, "format": failure_format}
        governing = LEADING.index("utilization")
        waived = results.columns.index("waived_utilization")
        first_check = results.width - len(self._fleet.checks)
        for first, last in ((governing, governing), (waived, waived), (first_check, results.width)):
            sheet.conditional_format(1, first, table.height, last, above_one)

    def add_plan(self, table: pl.DataFrame) -> None:
        """If any headline is a date: the soonest first, after the tanks for which no date could be worked out."""
        fleet = self._fleet
        dated = [headline for headline in fleet.headlines.values() if headline.binding.type == "date"]
        dates = [headline_column(headline.key) for headline in dated if headline.role != "inspected"]
        if not dates:
            return
        soonest_first = fleet.ranked(table).sort(pl.min_horizontal(dates), maintain_order=True)
        plan = soonest_first.select("tank", "verdict", *answer_columns(fleet, titled=True), "message")
        sheet = self._add_table("Plan", plan.rename({"tank": "Tank", "verdict": "Verdict", "message": "Remarks"}))
        self._mark_answers(sheet, soonest_first, plan.columns, titled=True)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def add_about(self) -> None:
        """The notes on the audit, and the title and clause of each check."""
        sheet = self._workbook.add_worksheet("About")
        sheet.set_column(0, 3, 40)
        notes = [*about(self._fleet), _BLANK_IS_NO_PASS]
        sheet.write_column(0, 0, notes)
        heading_row = len(notes) + 1
        sheet.write_row(heading_row, 0, ("Check", "Subject", "Clause", "Basis"), self._heading_format)
        for row, rule in enumerate(self._fleet.checks.values(), start=heading_row + 1):
            sheet.write_row(row, 0, (rule.id, rule.title, f"{rule.code} {rule.clause}", rule.basis))

    def add_cells(self) -> None:
        """How each column of the user's spreadsheet was read, or why it was not."""
        sheet = self._workbook.add_worksheet("Cells")
        sheet.set_column(2, 6, 30)
        headings = ("Sheet", "Cell", "Heading", "State", "Read as", "Unit", "Why", "Cells")
        sheet.write_row(0, 0, headings, self._heading_format)
        row = 1
        for table in self._fleet.sheets:
            for column in table.columns:
                if column.cells:
                    reading = (column.state, column.input, column.unit, column.why)
                    sheet.write_row(row, 0, (table.sheet, column.cell, column.heading, *reading, column.cells))
                    row += 1

    def _add_table(self, name: str, table: pl.DataFrame) -> _Worksheet:
        """A sheet with filters, whose second column is the verdict."""
        sheet = self._workbook.add_worksheet(name)
        sheet.write_row(0, 0, table.columns, self._heading_format)
        self._write_cells(sheet, table)
        for column, heading in enumerate(table.columns):
            sheet.set_column(column, column, _COLUMN_WIDTHS.get(heading.lower(), _USUAL_COLUMN_WIDTH))
        sheet.set_row(0, _HEADING_HEIGHT)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, table.height, table.width - 1)
        for verdict, colour in _VERDICT_COLOURS.items():
            shade = self._workbook.add_format({"bg_color": colour})
            is_verdict = {"type": "cell", "criteria": "==", "value": f'"{verdict}"', "format": shade}
            sheet.conditional_format(1, _VERDICT_COLUMN, table.height, _VERDICT_COLUMN, is_verdict)
        return sheet

    def _mark_answers(self, sheet: _Worksheet, table: pl.DataFrame, headings: list[str], *, titled: bool) -> None:
        """Writes over the headline results that do not apply or are overdue. `table` is in the sheet's order."""
        fleet = self._fleet
        as_of = fleet.options.as_of
        for headline in fleet.headlines.values():
            if not (headline.role or headline.otherwise):
                continue
            column = headings.index(answer_heading(fleet, headline, titled=titled))
            flag = FLAG_OF_ROLE.get(headline.role)
            cells = table.select(fleet.headline_values(headline), applies_column(headline.key))
            for row, (value, applies) in enumerate(cells.iter_rows(), start=1):
                if applies is False:
                    sheet.write(row, column, headline.otherwise)
                elif isinstance(value, float) and is_time_overdue(value, headline.role):
                    sheet.write_number(row, column, value, self._overdue_time_format)
                elif value and flag and as_of and raises_flag(flag, value, as_of):
                    sheet.write_datetime(row, column, value, self._flagged_date_format)

    def _write_cells(self, sheet: _Worksheet, table: pl.DataFrame) -> None:
        for row, values in enumerate(table.iter_rows(), start=1):
            for column, value in enumerate(values):
                if isinstance(value, float):
                    # A utilization that only just fails must not show as 1.00.
                    number_format = self._precise_format if 1 < value < _ROUNDS_TO_ONE else self._number_format
                    sheet.write_number(row, column, value, number_format)
                elif isinstance(value, datetime.date):
                    sheet.write_datetime(row, column, value, self._date_format)
                elif isinstance(value, bool):
                    sheet.write_boolean(row, column, value)
                elif value is not None:
                    sheet.write_string(row, column, value)
