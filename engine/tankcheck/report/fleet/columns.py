"""The columns of a fleet's results, as a CSV file and a workbook have them."""

from collections.abc import Iterator

import polars as pl

from ...audit import FLAG_OF_ROLE
from ...fleets import LEADING, SUBJECTS, Fleet, headline_column
from ...plan import Headline


def public_columns(fleet: Fleet) -> list[pl.Expr | str]:
    """The columns of `Fleet.table` that users see, in order. The checks' utilizations come last."""
    answers = [*answer_columns(fleet), *_as_of_columns(fleet)]
    return [*LEADING, *answers, "waived", "waived_utilization", *SUBJECTS.values(), *fleet.checks]


def _as_of_columns(fleet: Fleet) -> list[pl.Expr | str]:
    as_of = fleet.options.as_of
    return [pl.lit(as_of).alias("as_of"), *FLAG_OF_ROLE.values()] if as_of else []


def answer_columns(fleet: Fleet, *, titled: bool = False) -> Iterator[pl.Expr]:
    """The packs' headline results, each headed by its key or its title, and followed by its place if it has one."""
    for headline in fleet.headlines.values():
        yield fleet.headline_values(headline).alias(answer_heading(fleet, headline, titled=titled))
        place_column = f"{headline_column(headline.key)} at"
        if place_column in fleet.table.columns:
            yield pl.col(place_column).alias(f"{headline.title}: where" if titled else f"{headline.key}_at")


def answer_heading(fleet: Fleet, headline: Headline, *, titled: bool) -> str:
    name = headline.title if titled else headline.key
    unit_text = fleet.unit_of(headline).text
    if unit_text and headline.binding.type == "number":
        return f"{name} [{unit_text}]"
    # No two columns may share a name, and a pack may call its headline "verdict".
    is_taken = name in LEADING or (fleet.options.as_of and name in ("as_of", *FLAG_OF_ROLE.values()))
    return f"{name} " if is_taken else name
