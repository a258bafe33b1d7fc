"""The columns of a fleet's results, as a CSV file and a workbook have them."""

from collections.abc import Iterator

import polars as pl

from ...fleets import LEADING, SUBJECTS, Fleet, headline_column
from ...plan import Headline


def public_columns(fleet: Fleet) -> list[pl.Expr | str]:
    """The columns of `Fleet.table` that users see, in order. The checks' utilizations come last."""
    return [*LEADING, *answer_columns(fleet), "waived", "waived_utilization", *SUBJECTS.values(), *fleet.checks]


def answer_columns(fleet: Fleet, *, titled: bool = False) -> Iterator[pl.Expr]:
    """The packs' headline results, each headed by its key or its title, and followed by its place if it has one."""
    for headline in fleet.headlines.values():
        name = headline.title if titled else headline.key
        yield fleet.headline_values(headline).alias(_heading(fleet, headline, name))
        place_column = f"{headline_column(headline.key)} at"
        if place_column in fleet.table.columns:
            yield pl.col(place_column).alias(f"{name}: where" if titled else f"{name}_at")


def _heading(fleet: Fleet, headline: Headline, name: str) -> str:
    unit_text = fleet.unit_of(headline).text
    if unit_text and headline.binding.type == "number":
        return f"{name} [{unit_text}]"
    # No two columns may share a name, and a pack may call its headline "verdict".
    return f"{name} " if name in LEADING else name
