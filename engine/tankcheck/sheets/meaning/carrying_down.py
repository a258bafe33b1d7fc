"""Fills the blank cells of a table of readings that stand for the cell above."""

import polars as pl

from .reading_columns import LIMIT
from .tables import SheetColumn, SheetTable

CONTINUES = "@continues"
"""A column of the frame: whether a record left its component and its course to the row above."""


def _from_above(column: SheetColumn, starts_anew: pl.Expr) -> pl.Expr:
    """A column's cells, in which each blank repeats the cell above, as far up as a row that `starts_anew`."""
    return pl.col(column.field.key).fill_null(strategy="forward").over(starts_anew.cum_sum()).alias(column.field.key)


def carry_keys_down(table: SheetTable) -> None:
    """A row that leaves its first cells blank goes on from the row above, but not past a note or into another tank.

    Component | Course | Location
    Shell     | 1      | North
    .         |        | South          the shell, course 1
    Roof      |        | Rim            no course, since this row names its own component
    .         | 2      | North          course 2, and not the roof, which had no course
    """
    as_typed = table.grid.frame
    locating = (f"{table.holds}.location", f"{table.holds}.date")
    keys = [column for column in table.columns if column.role == "component" or column.path in locating]
    keys = [key for key in keys if not key.is_previous]
    is_first = pl.lit(table.stretches.diff().fill_null(1) != 0)
    starts_anew = is_first
    frame = as_typed
    for key in keys:
        starts_anew = starts_anew | pl.lit(as_typed[key.field.key].is_not_null())
        if key is not keys[0] or key.role == "component":
            frame = frame.with_columns(_from_above(key, starts_anew | _starts_courses(table, key, is_first)))
    named = [as_typed[key.field.key].is_not_null() for key in table.having("component")]
    table.grid.frame = frame.with_columns((~pl.any_horizontal(is_first, *named)).alias(CONTINUES))


def _starts_courses(table: SheetTable, key: SheetColumn, is_first: pl.Expr) -> pl.Expr:
    """The rows that have a course of their own, under a component that had none."""
    courses = [column for column in table.having("component") if column.map_name == "course" and column is not key]
    if key.role != "component" or not courses:
        return pl.lit(False)
    has_course = pl.col(courses[0].field.key).is_not_null()
    names_component = pl.col(key.field.key).is_not_null() | is_first
    component_had_course = pl.when(names_component).then(has_course).fill_null(strategy="forward")
    return has_course & ~component_had_course


def carry_limits_down(table: SheetTable, is_of_one_plate: pl.Series) -> None:
    """A limit that is typed once for a course is that of all the rows which go on from it. A nozzle has its own.

    Course | Location | Thickness | t-min
    1      |          |           | 0.25
    .      | North    | 0.31      |          0.25
    """
    goes_on = pl.col(CONTINUES) & pl.lit(is_of_one_plate)
    for column in table.having("input"):
        if column.path == f"{table.holds}.{LIMIT}":
            table.grid.frame = table.grid.frame.with_columns(_from_above(column, ~goes_on))
