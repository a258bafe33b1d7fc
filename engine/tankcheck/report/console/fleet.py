"""A fleet's results, and its changes under other rules, as lines for the terminal."""

from typing import TYPE_CHECKING, Any

import polars as pl

from ...audit.wording import for_narrow_column
from ...fleets.fleet import Fleet
from ..fleet.pages import answers_of, ratio_of
from ..overview.figures import ratio
from ..overview.summary import counted, partial_note

if TYPE_CHECKING:
    from ...fleets.compare import FleetDifference

MOST_LISTED = 10


def tally_lines(fleet: Fleet) -> list[str]:
    words = {"waived": "pass only with a waiver"}
    tally = (f"{count:,} {words.get(each, each)}" for each, count in fleet.tally.items() if count or each != "waived")
    line = f"{counted(fleet.table.height, 'tank')}: {', '.join(tally)}. Rules: {', '.join(fleet.codes)}."
    return [line, *partial_note(fleet.options.only)]


def terminal_rows(fleet: Fleet) -> list[tuple[str, ...]]:
    """The worst tanks, and then any others that have a waiver."""
    table = fleet.for_people.drop(fleet.checks).with_row_index().filter(pl.col("verdict") != "error")
    first = fleet.ranked(table, MOST_LISTED)
    others = table.filter(pl.col("waived").is_not_null() & ~pl.col("index").is_in(first["index"].to_list()))
    # One headline fits on a line: the one that is ranked by, or else the first date.
    shown = [
        each for each in fleet.answered if (each.key == fleet.rank if fleet.rank else each.binding.type == "date")
    ][:1]
    rows = [
        (
            row["tank"],
            row["standing"],
            ratio_of(row),
            *(text for text, _ in answers_of(fleet, shown, row)),
            row["governing"] if row["standing"] in ("fail", "waived") else _remark(row),
        )
        for row in pl.concat([first, fleet.ranked(others, MOST_LISTED)]).iter_rows(named=True)
    ]
    return [("Tank", "", "", shown[0].title, ""), *rows] if shown and rows else rows


def _remark(row: dict[str, Any]) -> str:
    if row["verdict"] == "pass":
        parts = (row["judged"] and f"for {row['judged']}.", row["message"])
    else:
        parts = (row["waived"] and f"Waived: {row['waived']}.", row["to_complete"] or row["message"])
    text = for_narrow_column(" ".join(filter(None, parts))) or row["governing"] or ""
    return text if len(text) <= 100 else f"{text[:97]}..."


def change_rows(found: "FleetDifference") -> list[tuple[str | None, ...]]:
    def shown(value: float | None) -> str:
        return ratio(value, value is not None and value > 1) or "none"

    return [
        (
            tank.tank,
            tank.verdict_before,
            tank.verdict_after,
            "; ".join(f"{each.id} {shown(each.before)} -> {shown(each.after)}" for each in tank.changes),
            "; ".join(dict.fromkeys(cause for each in tank.changes for cause in each.causes)),
            tank.message,
        )
        for tank in sorted(found.tanks, key=lambda tank: tank.verdict_before == tank.verdict_after)
    ]


def change_lines(found: "FleetDifference") -> list[str]:
    turned = sum(tank.verdict_before != tank.verdict_after for tank in found.tanks)
    lines = [f"Of {found.audited:,} tanks, {turned:,} change their verdict under {', '.join(found.against)}."]
    rows = change_rows(found)
    for tank, before, after, changes, causes, message in rows[: 3 * MOST_LISTED]:
        remark = (message or "")[:150] if after in ("error", "incomplete") else ""
        lines.append(f"  {tank}: {before} -> {after}. {remark}".rstrip())
        lines += [f"      {text[:300]}" for text in (changes, causes and f"because of {causes}") if text]
    more = len(rows) - 3 * MOST_LISTED
    return lines + ([f"  ... and {more:,} more; -o FILE.csv lists them all."] if more > 0 else [])
