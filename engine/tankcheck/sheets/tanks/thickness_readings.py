"""Puts a table of thickness readings into a block: as a list of them, or as each course's least."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from ...model import Array
from ..headings.lexicon import COURSES
from ..meaning.components import COMPONENT, COURSE
from ..meaning.parts import SHELL
from ..meaning.reading_columns import STRICTER_IF_GREATER
from .item_slots import NO_SLOT, course_slots
from .series import SeriesPlacer, Values, any_given
from .source_cells import SourceCells

_SAME = 1e-9


@dataclass(frozen=True)
class CoursesRead:
    """One column of readings, with the slot of the course that each is of, or NO_SLOT."""

    source: SourceCells
    slots: Array


def is_of_shell(records: SourceCells) -> Array:
    """A record that names no component is of the shell."""
    return (records.located(COMPONENT).fill_null(SHELL) == SHELL).to_numpy()


def place_readings(placer: SeriesPlacer, values: Values) -> list[CoursesRead]:
    """Gives the courses that were read, which only the whole tank can confirm."""
    records = placer.records
    _drop_repeats(placer, values)
    _drop_undated_previous(placer, values)
    _doubt_limits_without_readings(placer, values)
    by_row = [values[column] for column in values if column.is_series and "course" not in column.item_fields]
    courses = course_slots(placer.block, records, is_needed=any_given(by_row) & is_of_shell(records))
    courses_read = []
    for column, column_values in values.items():
        slots = (
            np.full(len(courses), int(column.item_fields["course"]) - 1) if "course" in column.item_fields else courses
        )
        if column.is_series:
            courses_read.append(CoursesRead(records.of(column), np.where(np.isnan(column_values), NO_SLOT, slots)))
        if column.entry and column.scope == COURSES:
            placer.write(column.entry, column, slots, column_values)
    if placer.table.holds != COURSES and any(column.scope == placer.table.holds for column in values):
        placer.place(values)
    return courses_read


def _drop_repeats(placer: SeriesPlacer, values: Values) -> None:
    """A row's least is a reading of its own only where it is below the others."""
    others = [
        values[column] for column in values if column.is_series and not column.repeats_least and not column.is_previous
    ]
    for column in values:
        if column.repeats_least and others:
            is_repeat = values[column] >= np.fmin.reduce(others) * (1 - _SAME)
            placer.cells.excuses.dismiss(placer.records.of(column), is_repeat, "its row has the least reading already")
            values[column] = np.where(is_repeat, np.nan, values[column])


def _drop_undated_previous(placer: SeriesPlacer, values: Values) -> None:
    previous = [column for column in values if column.is_previous]
    is_undated = ~any_given(values[column] for column in previous if not column.is_series)
    for column in previous:
        if column.is_series:
            placer.cells.excuses.leave_unread(placer.records.of(column), is_undated, "it has no previous date")
            values[column] = np.where(is_undated, np.nan, values[column])


def _doubt_limits_without_readings(placer: SeriesPlacer, values: Values) -> None:
    """A limit or a rate in a row with no reading is lost. That matters unless a reading of its plate has as great."""
    records = placer.records
    has_reading = any_given(values[column] for column in values if column.is_series)
    if has_reading.all():
        return
    plates = pl.DataFrame([pl.Series("tank", records.tanks), records.located(COMPONENT), records.located(COURSE)])
    for column in values:
        if column.path.rpartition(".")[2] in STRICTER_IF_GREATER:
            kept = pl.Series("kept", np.where(has_reading, values[column], np.nan), nan_to_null=True)
            greatest_kept = plates.with_columns(kept).select(pl.col("kept").max().over(plates.columns)).to_series()
            is_lost = ~(values[column] <= greatest_kept.to_numpy())
            placer.cells.excuses.leave_unread(records.of(column), is_lost, "its row has no reading for it to apply to")
