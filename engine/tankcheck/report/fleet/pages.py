"""A fleet's results as CSV, a ranked page, or lines for the terminal. A user's text is never taken for a formula."""

import os
import urllib.parse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import polars as pl

from ...fleets.fleet import LEADING, SUBJECTS, Fleet, headline_column
from ...output import write, writing
from ...plan import Headline
from ...sheets.tanks.understanding import dismissals
from ..overview.figures import number, ratio, with_unit
from ..overview.summary import partial_note

_PAGE_ROWS = 20_000


def write_table(table: pl.DataFrame, path: Path) -> None:
    """CSV, with a quote before any text that a spreadsheet would run."""
    texts = [each for each in table.iter_columns() if each.dtype == pl.String and each.null_count() < len(each)]
    typed = [each for each in texts if each.name not in ("verdict", "governing", *SUBJECTS.values())]
    risky = [each.name for each in typed if each.str.head(1).is_in([*"=+-@\t\r"]).any()]
    accented = any((each.str.len_bytes() != each.str.len_chars()).any() for each in typed)
    table = table.with_columns(pl.col(risky).str.replace(r"^([=+\-@\t\r])", "'$1"))
    with writing(path) as draft, draft.open("wb") as file:
        # Excel reads UTF-8 only with the mark, and other tools are better off without it.
        table.write_csv(file, include_bom=accented)


def write_rows(path: Path, headings: list[str], rows: list[tuple[str | None, ...]]) -> None:
    write_table(pl.DataFrame(rows, dict.fromkeys(headings, pl.String), orient="row"), path)


def answer_columns(fleet: Fleet, titled: bool = False) -> Iterator[pl.Expr]:
    """The packs' headline results, each headed by its key or its title, with its unit."""
    for each in fleet.headlines.values():
        name, unit = each.title if titled else each.key, fleet.unit_of(each).text * (each.binding.type == "number")
        yield fleet.headline_values(each).alias(f"{name} [{unit}]" if unit else name + " " * (name in LEADING))
        if (at := f"{headline_column(each.key)} at") in fleet.table.columns:
            yield pl.col(at).alias(f"{name}: where" if titled else f"{name}_at")


def public_columns(fleet: Fleet) -> list[pl.Expr | str]:
    return [*LEADING, *answer_columns(fleet), "waived", "waived_utilization", *SUBJECTS.values(), *fleet.checks]


def write_csv(fleet: Fleet, path: Path) -> None:
    write_table(fleet.listed.select(public_columns(fleet)), path)


def about(fleet: Fleet) -> list[str]:
    lines = [f"Audited against {', '.join(fleet.codes)}.", *partial_note(fleet.options.only)]
    lines += [f"Set for every tank: {'; '.join(fleet.options.settings)}."] if fleet.options.settings else []
    return [*lines, *map(str, fleet.problems), *fleet.warnings, *dismissals(fleet.sheets)]


def answers_of(fleet: Fleet, headlines: list[Headline], row: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """Each headline's value, and its place."""
    for each in headlines:
        value, unit = row[name := headline_column(each.key)], fleet.unit_of(each)
        text = with_unit(number(unit.from_base(value)), unit.text) if isinstance(value, float) else str(value or "")
        yield text, row.get(f"{name} at") or ""


def ratio_of(row: dict[str, Any]) -> str:
    return ratio(row["utilization"], row["verdict"] == "fail" or bool(row["waived"] and (row["severity"] or 0) > 1))


def _link(report: str | None, page: Path) -> str:
    if not report:
        return ""
    try:
        return urllib.parse.quote(Path(os.path.relpath(report, page.parent)).as_posix())
    except ValueError:  # on Windows, another drive has no relative path
        return Path(report).resolve().as_uri()


def write_page(fleet: Fleet, path: Path, template: Path | None) -> None:
    from ..documents.render import Templates

    table, headlines = fleet.for_people.drop(fleet.checks), fleet.answered
    # However many tanks there are, none with a waiver falls off the end.
    ranked = fleet.ranked(table).filter((pl.int_range(pl.len()) < _PAGE_ROWS) | pl.col("waived").is_not_null())
    rows = [
        row
        | {"shown": ratio_of(row), "rule": fleet.checks.get(row["governing"]), "link": _link(row["report"], path)}
        | {"answers": list(answers_of(fleet, headlines, row))}
        for row in ranked.iter_rows(named=True)
    ]
    notes = about(fleet)
    if table.height > len(rows):
        notes.append(f"Only {len(rows):,} of {table.height:,} tanks are listed. A CSV result holds them all.")
    omissions = {each.text: None for plan in fleet.plans.values() for each in plan.omissions if not each.condition}
    page = Templates(template).page(
        "fleet.html.j2",
        name=fleet.source.name,
        tally=fleet.tally,
        rows=rows,
        notes=notes,
        omissions=list(omissions),
        headlines=[each.title for each in headlines],
        rank=fleet.headlines[fleet.rank].title if fleet.rank else "",
        sheets=fleet.sheets,
    )
    write(path, page)
