"""The work on a spreadsheet, which runs in the worker. What goes in and out is plain data.

The last spreadsheet that was opened and the last fleet that was audited are kept, so turning a page costs little.
"""

import datetime
import functools
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from ..audit import Options
from ..errors import InputError, Problem
from ..fleets import Fleet, Hooks, Run, audit_fleet, fleet_for_today, open_register
from ..plan import Headline
from ..reading import Document
from ..report import about, answers_of, fleet_workbook, labels_of, ratio_of, write_csv, write_page
from ..sheets import Register, is_one_tank, tank_document
from .column_choices import TableChoices, sheet_contents, table_choices
from .form_parts import MenuOption

_TANKS_PER_PAGE = 100
_MOST_MESSAGES = 20


@dataclass(frozen=True)
class BookToRead:
    """A spreadsheet, and how to read it. It is the key of what is kept, so all its fields can be hashed."""

    path: Path
    options: Options
    defaults: Path | None
    stamp: str
    """Differs once the spreadsheet, its map, its defaults, the user's packs or the day have changed."""
    today: datetime.date


@dataclass(frozen=True)
class BookDescription:
    """How a spreadsheet is read, and what stands in the way of auditing it."""

    tables: list[TableChoices]
    sheet_contents: list[MenuOption]
    is_one_tank: bool
    tank_count: int
    held_back_count: int
    """How many tanks cannot pass while some of their cells are unread."""
    has_codes: bool
    faults: list[str]
    warnings: list[str]


@dataclass(frozen=True)
class RankingPage:
    """One page of a fleet's tanks, the worst first."""

    rows: list[dict[str, Any]]
    """Each tank's row of the fleet's table, with what `_with_wording` adds."""
    count: int
    """How many tanks there are on all the pages."""
    size: int
    """How many a full page has."""
    tally: dict[str, int]
    headlines: list[MenuOption]
    notes: list[str]


@functools.lru_cache(1)
def _open(book: BookToRead) -> tuple[Run, Register]:
    run = Run(book.path, book.options, book.defaults, Hooks())
    return run, open_register(run)


@functools.lru_cache(1)
def _audit(book: BookToRead) -> Fleet:
    fleet = audit_fleet(book.path, book.options, book.defaults, Hooks(documents=True))
    return fleet_for_today(fleet, book.today)


def _audit_ranked_by(book: BookToRead, headline: str) -> Fleet:
    fleet = _audit(book)
    fleet.rank = headline if headline in fleet.headlines else ""
    return fleet


def describe_book(book: BookToRead) -> BookDescription:
    """The inputs on offer are those of the first codes that a row names, if any does."""
    run, register = _open(book)
    first_codes = _first_codes(register)
    try:
        plan = run.plan(first_codes)
    except InputError:
        plan = run.plan(None)
    warnings = [*register.book.warnings, *(cause for _, cause in register.owners.strays)]
    return BookDescription(
        faults=[str(problem) for problem in _problems(register)[:_MOST_MESSAGES]],
        tables=list(table_choices(register, plan)),
        sheet_contents=sheet_contents(plan),
        is_one_tank=is_one_tank(register.book),
        tank_count=register.size,
        held_back_count=register.unread.holds.height,
        has_codes=first_codes is not None or bool(book.options.codes or run.defaults.data.get("codes")),
        warnings=warnings[:_MOST_MESSAGES],
    )


def _first_codes(register: Register) -> str | None:
    if register.codes is None:
        return None
    return next(iter(register.codes.drop_nulls().head(1)), None)


def _problems(register: Register) -> list[Problem]:
    """A workbook of one tank shows some of its faults only when it is made into a tank file."""
    problems = list(register.problems)
    if is_one_tank(register.book):
        try:
            tank_document(register.book)
        except InputError as error:
            return list(error.problems)
    return problems


def ranking_page(book: BookToRead, rank_by: str, name_part: str, start: int) -> RankingPage:
    """Each row has `row`, its index in the register, and `place`, its rank among all the tanks whatever is sought."""
    fleet = _audit_ranked_by(book, rank_by)
    in_register_order = fleet.for_people.drop(fleet.checks).with_row_index("row")
    table = fleet.ranked(in_register_order).with_row_index("place", 1)
    if name_part:
        table = table.filter(pl.col("tank").str.to_lowercase().str.contains(name_part.lower(), literal=True))
    headlines = fleet.answered
    rows = table.slice(start, _TANKS_PER_PAGE).iter_rows(named=True)
    return RankingPage(
        rows=[_with_wording(row, fleet, headlines) for row in rows],
        count=table.height,
        size=_TANKS_PER_PAGE,
        tally=fleet.tally,
        headlines=[MenuOption(headline.key, headline.title) for headline in headlines],
        notes=about(fleet)[:_MOST_MESSAGES],
    )


def _with_wording(row: dict[str, Any], fleet: Fleet, headlines: list[Headline]) -> dict[str, Any]:
    governing = fleet.checks.get(row["governing"])
    return row | {
        "shown": ratio_of(row),
        "labels": labels_of(row),
        "check": f"{governing.title} ({governing.clause})" if governing else "",
        "answers": list(answers_of(fleet, headlines, row)),
    }


def document_of_tank(book: BookToRead, row: int | None) -> Document:
    """The tank file for a row of a register, or with no row for a workbook of one tank."""
    if row is None:
        return _document_of_workbook(book)
    document_makers = _audit(book).documents
    make_document = document_makers[row] if row < len(document_makers) else None
    if make_document is None:
        raise InputError("That row is no longer a tank that can be read. Open the register again.")
    return make_document()


def _document_of_workbook(book: BookToRead) -> Document:
    run, register = _open(book)
    document = tank_document(register.book)
    # The form links each missing input to its field, so the workbook's blank cells would only mislead.
    document.data.pop("blank_cells", None)
    plan = run.plan(document.data.pop("codes", None))
    first_keys = {"tank": document.data["tank"], "codes": list(plan.codes)}
    document.data = first_keys | document.data
    return document


def results_file(book: BookToRead, rank_by: str, ending: str, letterhead: Path | None) -> bytes:
    """The file that `tankcheck fleet -o` would write, with the page's day for --as-of."""
    fleet = _audit_ranked_by(book, rank_by)
    if ending == ".xlsx":
        return fleet_workbook(fleet)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"results{ending}")
        if ending == ".csv":
            write_csv(fleet, path)
        else:
            write_page(fleet, path, letterhead)
        return path.read_bytes()
