"""The work on a spreadsheet, which runs in the worker. What goes in and out is plain data."""

import functools
import tempfile
from pathlib import Path
from typing import Any

import polars as pl

from ..errors import InputError
from ..fleets.audit import audit_fleet
from ..fleets.fleet import Fleet
from ..fleets.register import open_register
from ..fleets.run import Hooks, Run
from ..plan import Headline
from ..reading.document import Document
from ..report.fleet.pages import about, answers_of, ratio_of, write_csv, write_page
from ..report.fleet.workbook import fleet_workbook
from ..sheets.tanks.one_tank import is_one_tank, tank_document
from ..sheets.tanks.register import Register
from .column_choices import contents, tables_of
from .worker import Order

_PAGE_TANKS, _MOST_LINES = 100, 20


@functools.lru_cache(1)
def _opened(order: Order) -> tuple[Run, Register]:
    run = Run(order.book, order.options, order.defaults, Hooks())
    return run, open_register(run)


@functools.lru_cache(1)
def _fleet(order: Order) -> Fleet:
    return audit_fleet(order.book, order.options, order.defaults, Hooks(documents=True))


def _ranked_by(order: Order, rank: str) -> Fleet:
    fleet = _fleet(order)
    fleet.rank = rank if rank in fleet.headlines else ""
    return fleet


def understood(order: Order) -> dict[str, Any]:
    run, register = _opened(order)
    own_codes = [] if register.codes is None else register.codes.drop_nulls().head(1).to_list()
    try:
        plan = run.plan(next(iter(own_codes), None))
    except InputError:
        plan = run.plan(None)
    one, faults = is_one_tank(register.book), list(register.problems)
    try:
        if one:
            tank_document(register.book)
    except InputError as error:
        faults = list(error.problems)
    warnings = [*register.book.warnings, *(cause for _, cause in register.owners.strays)]
    return {
        "tables": list(tables_of(register, plan)),
        "contents": contents(plan),
        "one": one,
        "size": register.size,
        "held": register.unread.holds.height,
        "has_codes": bool(order.options.codes or own_codes or run.defaults.data.get("codes")),
        "faults": [str(each) for each in faults[:_MOST_LINES]],
        "warnings": warnings[:_MOST_LINES],
    }


def _row(fleet: Fleet, headlines: list[Headline], row: dict[str, Any]) -> dict[str, Any]:
    rule = fleet.checks.get(row["governing"])
    shown = {"shown": ratio_of(row), "check": f"{rule.title} ({rule.clause})" if rule else ""}
    return row | shown | {"answers": list(answers_of(fleet, headlines, row))}


def ranked(order: Order, rank: str, find: str, start: int) -> dict[str, Any]:
    fleet = _ranked_by(order, rank)
    table = fleet.ranked(fleet.for_people.drop(fleet.checks).with_row_index("row")).with_row_index("place", 1)
    headlines = fleet.answered
    if find:
        table = table.filter(pl.col("tank").str.to_lowercase().str.contains(find.lower(), literal=True))
    return {
        "rows": [_row(fleet, headlines, row) for row in table.slice(start, _PAGE_TANKS).iter_rows(named=True)],
        "count": table.height,
        "step": _PAGE_TANKS,
        "tally": fleet.tally,
        "headlines": [(each.key, each.title) for each in headlines],
        "notes": about(fleet)[:_MOST_LINES],
    }


def tank(order: Order, row: int | None) -> Document:
    """The tank file for a row of a register, or with no row for a workbook of one tank."""
    if row is None:
        run, register = _opened(order)
        document = tank_document(register.book)
        # The form links each missing input to its field, so the workbook's blank cells would only mislead.
        document.data.pop("blank_cells", None)
        codes = list(run.plan(document.data.pop("codes", None)).codes)
        document.data = {"tank": document.data["tank"], "codes": codes} | document.data
        return document
    documents = _fleet(order).documents
    if not (make := documents[row] if row < len(documents) else None):
        raise InputError("That row is no longer a tank that can be read. Open the register again.")
    return make()


def results(order: Order, rank: str, ending: str, letterhead: Path | None) -> bytes:
    fleet = _ranked_by(order, rank)
    if ending == ".xlsx":
        return fleet_workbook(fleet)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"results{ending}")
        write_csv(fleet, path) if ending == ".csv" else write_page(fleet, path, letterhead)
        return path.read_bytes()
