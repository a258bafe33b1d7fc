"""A fleet as it stands on a given day."""

import datetime
from dataclasses import replace

import polars as pl

from ..audit import FLAG_OF_ROLE, LATE_FLAGS, OVERDUE, HeadlineDates, flag_columns
from ..evaluation import Standing
from ..plan import Headline
from .fleet import Fleet, applies_column, headline_column


def _dated_headlines(fleet: Fleet) -> list[Headline]:
    return [headline for headline in fleet.headlines.values() if headline.role in FLAG_OF_ROLE]


def _dates_of(fleet: Fleet, headline: Headline) -> HeadlineDates:
    dates = fleet.table[headline_column(headline.key)].to_numpy()
    applies = fleet.table[applies_column(headline.key)].fill_null(False).to_numpy()
    return HeadlineDates(headline.role, dates, applies)


def fleet_as_of(fleet: Fleet, as_of: datetime.date | None) -> Fleet:
    """A copy with a column for each flag, in which a plain pass may be `OVERDUE`. With no day, the fleet itself."""
    if as_of is None:
        return fleet
    dates = [_dates_of(fleet, headline) for headline in _dated_headlines(fleet)]
    table = fleet.table
    for flag, column in flag_columns(dates, as_of, table.height).items():
        can_be_told = pl.Series(column.raised | column.clear)
        table = table.with_columns(pl.when(can_be_told).then(pl.Series(column.raised)).alias(flag))
    is_late_pass = pl.any_horizontal(LATE_FLAGS) & (pl.col("standing") == Standing.PASS.word)
    table = table.with_columns(standing=pl.when(is_late_pass).then(pl.lit(OVERDUE)).otherwise("standing"))
    return replace(fleet, table=table, options=replace(fleet.options, as_of=as_of))


def fleet_for_today(fleet: Fleet, today: datetime.date) -> Fleet:
    """For the screen. A fleet that is already for some day is left as it is, and so is one with no date to judge."""
    has_dates = any(fleet.table[headline_column(headline.key)].count() for headline in _dated_headlines(fleet))
    return fleet_as_of(fleet, today) if has_dates and fleet.options.as_of is None else fleet
