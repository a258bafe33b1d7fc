"""Rows within a table of readings that say what the rows under them are of.

Course   | Location | Thickness
Course 1 |          |               a sub-heading
.        | North    | 0.31
.        | NOZZLES  |               another, whatever its column
.        | N1       | 0.40
"""

import polars as pl

from ..headings.cell_kinds import course_in, is_number
from ..headings.words import word_set, words_of
from .parts import is_plain_title, part_in_title
from .tables import SheetTable

SUB_HEADING = "@sub-heading"
"""A column of the frame: what the last sub-heading above each record names, as `part_in_title` words it."""


def _named_by(text: str) -> str:
    """A lone Bottom is a place that was not read, and a lone "Nozzle N3" a nozzle."""
    if is_number(text) or words_of(text) <= word_set("readings", "places"):
        return ""
    names_item = any(character.isdecimal() for character in text) and course_in(text) is None
    part = part_in_title(text, has_courses=False)
    if part.startswith("course"):
        return part
    if course := course_in(text) if len(text) > 3 else None:
        return f"course {course}"
    return part if is_plain_title(text) and not names_item else ""


def sub_headings_in(table: SheetTable) -> pl.Series:
    """For each row, what it names if it is a sub-heading, or else null."""
    cells = table.grid.frame.drop("row")
    first = pl.coalesce(pl.all())
    has_one_text = pl.all_horizontal((pl.all() == first).fill_null(True))
    lone_texts = cells.select(pl.when(has_one_text).then(first)).to_series()
    named = {text: _named_by(text) or None for text in lone_texts.drop_nulls().unique()}
    return lone_texts.replace_strict(named, default=None, return_dtype=pl.String) if named else lone_texts
