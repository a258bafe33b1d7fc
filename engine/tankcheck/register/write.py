"""A fleet's results as CSV, a workbook or a ranked page. A user's text is never taken for a formula."""

import datetime
import io
import os
import re
import urllib.parse
from pathlib import Path
from typing import TYPE_CHECKING, Any

import polars as pl

from ..errors import InputError, Problem
from ..output import write, writing
from ..report.figures import ratio
from ..report.summary import partial_note
from .fleet import Fleet
from .results import LEADING

if TYPE_CHECKING:
    from ..audit.job import Job
    from ..report.render import Templates

ENDINGS = (".csv", ".xlsx", ".html")
_EXCEL_ROWS = 1_048_575
_PAGE_ROWS = 20_000
_COLOURS = {"fail": "#f8d3d0", "error": "#f8d3d0", "incomplete": "#fdeec2", "pass": "#d9edda"}


def write_table(table: pl.DataFrame, path: Path, texts: list[str]) -> None:
    """CSV, with a quote before any of the columns `texts` that a spreadsheet would run."""
    table = table.with_columns(pl.col(texts).str.replace(r"^([=+\-@\t\r])", "'$1"))
    accented = any((table[name].str.len_bytes() != table[name].str.len_chars()).any() for name in texts)
    with writing(path) as draft, draft.open("wb") as file:
        # Excel reads UTF-8 only with the mark, and other tools are better off without it.
        table.write_csv(file, include_bom=accented)


def write_rows(path: Path, headings: list[str], rows: list[tuple[str | None, ...]]) -> None:
    write_table(pl.DataFrame(rows, dict.fromkeys(headings, pl.String), orient="row"), path, headings)


def new_workbook(buffer: io.BytesIO) -> Any:
    import xlsxwriter

    workbook = xlsxwriter.Workbook(buffer, {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True})
    # A fixed date keeps the bytes the same from run to run.
    workbook.set_properties({"created": datetime.datetime(2000, 1, 1)})
    return workbook


def _about(fleet: Fleet) -> list[str]:
    lines = [f"Audited against {', '.join(fleet.codes)}."]
    lines += partial_note(fleet.options.only)
    lines += [f"Set for every tank: {'; '.join(fleet.options.settings)}."] if fleet.options.settings else []
    return [*lines, *map(str, fleet.problems), *fleet.warnings]


def _link(report: str | None, page: Path) -> str:
    return urllib.parse.quote(Path(os.path.relpath(report, page.parent)).as_posix()) if report else ""


def _workbook(fleet: Fleet) -> bytes:
    buffer, table = io.BytesIO(), fleet.table.select(*LEADING, *fleet.checks)
    with new_workbook(buffer) as workbook:
        sheet = workbook.add_worksheet("Results")
        heading = workbook.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        usual, close = (workbook.add_format({"num_format": pattern}) for pattern in ("0.00", "0.00####"))
        sheet.write_row(0, 0, table.columns, heading)
        for index, row in enumerate(table.iter_rows(), 1):
            for column, cell in enumerate(row):
                if isinstance(cell, float):
                    sheet.write_number(index, column, cell, close if 1 < cell < 1.005 else usual)
                elif cell is not None:
                    sheet.write_string(index, column, cell)
        for column, width in enumerate((18, 12, 34, 12, 50)):
            sheet.set_column(column, column, width)
        sheet.set_column(len(LEADING), max(table.width - 1, len(LEADING)), 17)
        sheet.set_row(0, 48)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, table.height, table.width - 1)
        for verdict, colour in _COLOURS.items():
            rule = {"type": "cell", "criteria": "==", "value": f'"{verdict}"'}
            sheet.conditional_format(
                1, 1, table.height, 1, rule | {"format": workbook.add_format({"bg_color": colour})}
            )
        over = {
            "type": "cell",
            "criteria": ">",
            "value": 1,
            "format": workbook.add_format({"bold": True, "bg_color": _COLOURS["fail"]}),
        }
        for first, last in ((3, 3), (len(LEADING), table.width - 1)):
            sheet.conditional_format(1, first, table.height, last, over)
        about = workbook.add_worksheet("About")
        about.set_column(0, 3, 40)
        notes = [
            *_about(fleet),
            "A blank utilization is not a pass: the check did not apply, could not be made, or has no ratio.",
        ]
        about.write_column(0, 0, notes)
        about.write_row(len(notes) + 1, 0, ("Check", "Subject", "Clause", "Basis"), heading)
        for index, rule_ in enumerate(fleet.checks.values(), len(notes) + 2):
            about.write_row(index, 0, (rule_.id, rule_.title, f"{rule_.code} {rule_.clause}", rule_.basis))
    return buffer.getvalue()


def _page(fleet: Fleet, path: Path, templates: "Templates") -> str:
    ranked = fleet.ranked.select(*LEADING, "report").head(_PAGE_ROWS)
    rows = [
        row
        | {
            "shown": ratio(row["utilization"], row["verdict"] == "fail"),
            "rule": fleet.checks.get(row["governing"]),
            "link": _link(row["report"], path),
        }
        for row in ranked.iter_rows(named=True)
    ]
    notes = _about(fleet)
    if fleet.table.height > len(rows):
        notes.append(
            f"Only the first {len(rows):,} of {fleet.table.height:,} tanks are listed. A CSV result holds them all."
        )
    omissions = {each.text: None for plan in fleet.plans.values() for each in plan.omissions if not each.condition}
    return templates.page(
        "fleet.html.j2", name=fleet.source.name, tally=fleet.tally, rows=rows, notes=notes, omissions=list(omissions)
    )


def write_results(fleet: Fleet, path: Path, template: Path | None = None) -> None:
    ending = path.suffix.lower()
    if ending == ".csv":
        write_table(fleet.table.select(*LEADING, *fleet.checks), path, ["tank", "message"])
    elif ending == ".html":
        from ..report.render import Templates

        write(path, _page(fleet, path, Templates(template)))
    elif fleet.table.height > _EXCEL_ROWS:
        raise InputError(Problem(f"a worksheet holds only {_EXCEL_ROWS:,} tanks. Write a .csv.", str(path)))
    else:
        write(path, _workbook(fleet))


class ReportWriter:
    """Writes each tank's report into one folder, under a name that is safe on Windows and that no other file has."""

    def __init__(self, folder: Path, template: Path | None, reserved: list[Path]) -> None:
        from ..report.render import Templates

        self.folder, self.templates = folder, Templates(template)
        self.taken = {path.stem.casefold() for path in reserved if path.parent.resolve() == folder.resolve()}

    def __call__(self, job: "Job") -> str:
        from ..audit.run import run_audit
        from ..report.view import View

        stem = re.sub(r"[^\w-]+", "_", job.loaded.tank.tank).strip("_")[:60] or "tank"
        stem += "_" * bool(re.fullmatch(r"con|prn|aux|nul|com\d|lpt\d", stem, re.I))
        name, copy = stem, 1
        while name.casefold() in self.taken:
            copy += 1
            name = f"{stem}-{copy}"
        self.taken.add(name.casefold())
        write(self.folder / f"{name}.html", self.templates.html(View(run_audit(job))))
        return str(self.folder / f"{name}.html")
