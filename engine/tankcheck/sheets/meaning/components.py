"""What each row of a table of courses or readings is about: "Shell Crs 2", "Roof", "Nozzle N1"."""

from dataclasses import replace
from typing import NamedTuple

import polars as pl

from ..headings.cell_kinds import course_in
from ..headings.lexicon import COURSES, Lexicon
from ..headings.words import with_synonyms, word_set, words_of
from .tables import SheetColumn, SheetTable

COURSE, COMPONENT, PLACE, UNKNOWN = "@course", "@component", "@place", "@unknown"
"""The columns that `locate` adds to a table's frame."""
_SHELL = "shell"


class _Part(NamedTuple):
    course: int | None = None
    component: str | None = None
    place: str | None = None
    unknown: bool = False


def _part(text: str, choices: tuple[str, ...]) -> _Part:
    if (course := course_in(text)) is not None:
        return _Part(course, _SHELL)
    words = with_synonyms(words_of(text))
    if words <= {_SHELL, "course"}:
        return _Part(None, _SHELL)
    # A later choice is the narrower, so that a roof's nozzle is a nozzle.
    named = [choice for choice in choices if choice != _SHELL and with_synonyms(words_of(choice)) <= words]
    if not named or "course" in words:
        return _Part(unknown=True)
    bare = words - word_set("general") == with_synonyms(words_of(named[-1]))
    return _Part(None, named[-1], None if bare else text)


def _parts(cells: pl.Series, choices: tuple[str, ...], component: str) -> pl.DataFrame:
    """`component` is what the heading says that each cell names one of."""
    texts = cells.drop_nulls().unique().to_list()
    parts = [_part(component, choices)._replace(place=text) if component else _part(text, choices) for text in texts]
    schema = {"text": pl.String, COURSE: pl.Int64, COMPONENT: pl.String, PLACE: pl.String, UNKNOWN: pl.Boolean}
    known = pl.DataFrame([(text, *part) for text, part in zip(texts, parts, strict=True)], schema, orient="row")
    return cells.to_frame("text").join(known, "text", "left", maintain_order="left").drop("text")


def _fill_down(table: SheetTable) -> None:
    """A row that leaves its first cells blank goes on from the row above, within its tank."""
    frame, locating = table.grid.frame, (f"{table.holds}.location", f"{table.holds}.date")
    keys = [each for each in table.columns if each.role == "component" or each.path in locating]
    goes_on = pl.lit(True)
    for each in keys:
        key = pl.col(each.field.key)
        # Under Roof, a blank course is no course, though the row above had one.
        fills = goes_on if each is not keys[0] or each.role == "component" else pl.lit(False)
        above = key.fill_null(strategy="forward").over(table.owner.rle_id())
        frame = frame.with_columns(pl.when(fills).then(above).otherwise(key).alias(each.field.key))
        goes_on = goes_on & pl.lit(table.grid.frame[each.field.key].is_null())
    table.grid.frame = frame


def _height(table: SheetTable, column: SheetColumn) -> SheetColumn:
    """A course has one height, so a Height that varies within most courses says where each reading was taken."""
    rows = table.grid.frame.select(COURSE, COMPONENT, owner=table.owner, height=table.cells(column))
    courses = rows.drop_nulls("height").group_by("owner", COURSE, COMPONENT).agg(pl.col("height").n_unique())
    if 2 * (courses["height"] > 1).sum() > courses.height:
        return column.dismissed("it locates a reading")
    return replace(column, why="it may be the course's or the reading's. Head it Course height or Elevation")


def locate(table: SheetTable, lexicon: Lexicon) -> None:
    keys = table.having("component") or [each for each in table.having("number") if each.path == COURSES]
    if not (keys or table.readings):
        return
    if table.readings:
        _fill_down(table)
    field = lexicon.field(table.holds, "component")
    choices = field.spec.choices if field and field.spec else ()
    titled = pl.repeat(table.component or None, table.grid.frame.height, dtype=pl.String, eager=True)
    frames = [_parts(table.cells(each), choices, each.also.get("component", "")) for each in keys]
    frames.append(_parts(titled, choices, ""))
    merged = {name: pl.select(pl.coalesce(each[name] for each in frames)).to_series() for name in frames[0].columns}
    # Whichever cell names another component has the last word: a nozzle in course 1 is no reading of that course.
    others = [each.select(pl.when(pl.col(COMPONENT) != _SHELL).then(COMPONENT)).to_series() for each in frames]
    other = pl.select(pl.coalesce(others[:-1] or others)).to_series()
    if keys and table.component and not any(each.said == "component" for each in keys):
        other = other.fill_null(others[-1])
    unknown = pl.select(pl.any_horizontal(each[UNKNOWN] for each in frames).fill_null(False)).to_series()
    table.grid.frame = table.grid.frame.with_columns(
        pl.when(other.is_null()).then(merged[COURSE]).alias(COURSE),
        other.fill_null(merged[COMPONENT]).alias(COMPONENT),
        merged[PLACE].alias(PLACE),
        unknown.alias(UNKNOWN),
    )
    for at, column in enumerate(table.columns if table.readings else ()):
        if column.role == "unread" and lexicon.phrases(column.field.whole)[-1].words == {"height"}:
            table.columns[at] = _height(table, column)
