"""A fleet's results as a workbook: the results, a plan by due date where the packs give dates, and what was read."""

import datetime
import io
from typing import Any

import polars as pl

from ...errors import InputError
from ...fleets.fleet import LEADING, Fleet, headline_column
from ...output import new_workbook
from .pages import about, answer_columns, public_columns

_EXCEL_ROWS = 1_048_575
_WAIVED = "pass (waived)"
_COLOURS = {"fail": "#f8d3d0", "error": "#f8d3d0", "incomplete": "#fdeec2", _WAIVED: "#e3d9f2", "pass": "#d9edda"}
_WIDTHS = {"tank": 18, "verdict": 14, "governing": 34, "utilization": 12, "message": 60, "remarks": 80}


class _Writer:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.heading = workbook.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        patterns = ("0.00", "0.00####", "yyyy-mm-dd")
        self.usual, self.close, self.date = (workbook.add_format({"num_format": each}) for each in patterns)

    def table(self, name: str, table: pl.DataFrame) -> Any:
        """A sheet with filters, whose second column is the verdict."""
        sheet = self.workbook.add_worksheet(name)
        sheet.write_row(0, 0, table.columns, self.heading)
        for index, row in enumerate(table.iter_rows(), 1):
            for column, cell in enumerate(row):
                if isinstance(cell, float):
                    sheet.write_number(index, column, cell, self.close if 1 < cell < 1.005 else self.usual)
                elif isinstance(cell, datetime.date):
                    sheet.write_datetime(index, column, cell, self.date)
                elif cell is not None:
                    sheet.write_string(index, column, cell)
        for column, title in enumerate(table.columns):
            sheet.set_column(column, column, _WIDTHS.get(title.lower(), 17))
        sheet.set_row(0, 48)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, table.height, table.width - 1)
        for verdict, colour in _COLOURS.items():
            rule = {"type": "cell", "criteria": "==", "value": f'"{verdict}"'}
            shade = self.workbook.add_format({"bg_color": colour})
            sheet.conditional_format(1, 1, table.height, 1, rule | {"format": shade})
        return sheet

    def results(self, fleet: Fleet, table: pl.DataFrame) -> None:
        table = table.select(public_columns(fleet))
        sheet = self.table("Results", table)
        bold = self.workbook.add_format({"bold": True, "bg_color": _COLOURS["fail"]})
        over = {"type": "cell", "criteria": ">", "value": 1, "format": bold}
        own, waived = LEADING.index("utilization"), table.columns.index("waived_utilization")
        for first, last in ((own, own), (waived, waived), (table.width - len(fleet.checks), table.width)):
            sheet.conditional_format(1, first, table.height, last, over)

    def plan(self, fleet: Fleet, table: pl.DataFrame) -> None:
        """Soonest first, after the tanks for which no date could be worked out."""
        if dates := [headline_column(key) for key, each in fleet.headlines.items() if each.binding.type == "date"]:
            ordered = fleet.ranked(table).sort(pl.min_horizontal(dates), maintain_order=True)
            answers = answer_columns(fleet, titled=True)
            named = {"tank": "Tank", "verdict": "Verdict", "message": "Remarks"}
            sheet = self.table("Plan", ordered.select("tank", "verdict", *answers, "message").rename(named))
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)

    def about(self, fleet: Fleet) -> None:
        sheet = self.workbook.add_worksheet("About")
        sheet.set_column(0, 3, 40)
        blank = "A blank utilization is not a pass: the check did not apply, could not be made, or has no ratio."
        sheet.write_column(0, 0, notes := [*about(fleet), blank])
        sheet.write_row(len(notes) + 1, 0, ("Check", "Subject", "Clause", "Basis"), self.heading)
        for index, rule in enumerate(fleet.checks.values(), len(notes) + 2):
            sheet.write_row(index, 0, (rule.id, rule.title, f"{rule.code} {rule.clause}", rule.basis))

    def cells(self, fleet: Fleet) -> None:
        sheet = self.workbook.add_worksheet("Cells")
        sheet.set_column(2, 6, 30)
        sheet.write_row(0, 0, ("Sheet", "Cell", "Heading", "State", "Read as", "Unit", "Why", "Cells"), self.heading)
        columns = ((table, each) for table in fleet.sheets for each in table.columns if each.cells)
        for index, (table, each) in enumerate(columns, 1):
            own = (each.cell, each.heading, each.state, each.input, each.unit, each.why, each.cells)
            sheet.write_row(index, 0, (table.sheet, *own))


def fleet_workbook(fleet: Fleet) -> bytes:
    if fleet.table.height > _EXCEL_ROWS:
        raise InputError(f"A worksheet holds only {_EXCEL_ROWS:,} tanks. Write a .csv.")
    table, buffer = fleet.for_people, io.BytesIO()
    table = (fleet.ranked(table) if fleet.rank else table).with_columns(
        verdict=pl.col("standing").replace("waived", _WAIVED)
    )
    with new_workbook(buffer) as workbook:
        writer = _Writer(workbook)
        writer.results(fleet, table)
        writer.plan(fleet, table)
        writer.about(fleet)
        if fleet.sheets:
            writer.cells(fleet)
    return buffer.getvalue()
