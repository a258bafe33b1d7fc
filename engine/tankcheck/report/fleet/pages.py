"""A fleet's results as one HTML page, with the tanks ranked."""

import os
import urllib.parse
from pathlib import Path

import polars as pl

from ...fleets import Fleet
from ...output import write
from ...plan import Headline
from .earlier_results import FLEET_PAGE_MARK
from .rows import TankRow, about, answers_of, labels_of, ratio_of

_MOST_ROWS = 20_000


def write_page(fleet: Fleet, path: Path, template: Path | None) -> None:
    """Fills in `fleet.html.j2`. A firm may have a copy of that, so the names that it is given are released."""
    from ..documents.render import Templates

    table = fleet.for_people.drop(fleet.checks)
    headlines = fleet.answered
    # However many tanks there are, none with a waiver falls off the end.
    is_listed = (pl.int_range(pl.len()) < _MOST_ROWS) | pl.col("waived").is_not_null()
    listed = fleet.ranked(table).filter(is_listed)
    rows = [_page_row(fleet, headlines, row, path) for row in listed.iter_rows(named=True)]

    notes = about(fleet)
    if table.height > len(rows):
        notes.append(f"Only {len(rows):,} of {table.height:,} tanks are listed. A CSV result holds them all.")
    page = Templates(template).page(
        "fleet.html.j2",
        name=fleet.source.name,
        tally=fleet.tally,
        rows=rows,
        notes=notes,
        omissions=_common_omissions(fleet),
        headlines=[headline.title for headline in headlines],
        rank=fleet.headlines[fleet.rank].title if fleet.rank else "",
        sheets=fleet.sheets,
    )
    write(path, page + FLEET_PAGE_MARK)


def _page_row(fleet: Fleet, headlines: list[Headline], row: TankRow, page: Path) -> TankRow:
    return row | {
        "shown": ratio_of(row),
        "labels": labels_of(row),
        "rule": fleet.checks.get(row["governing"]),
        "link": _link(row["report"], page),
        "answers": list(answers_of(fleet, headlines, row)),
    }


def _link(report: str | None, page: Path) -> str:
    """The address of a tank's own report, from the page."""
    if not report:
        return ""
    try:
        relative_path = os.path.relpath(report, page.parent)
    except ValueError:  # On Windows, another drive has no relative path.
        return Path(report).resolve().as_uri()
    return urllib.parse.quote(Path(relative_path).as_posix())


def _common_omissions(fleet: Fleet) -> list[str]:
    """What the packs never check, whatever the tank."""
    texts = []
    for plan in fleet.plans.values():
        texts += [omission.text for omission in plan.omissions if not omission.condition]
    return list(dict.fromkeys(texts))
