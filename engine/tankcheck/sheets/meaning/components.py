"""What each row of a table of courses or readings is about: "Shell Crs 2", "Roof", "Nozzle N1"."""

from dataclasses import replace
from typing import NamedTuple

import polars as pl

from ..headings.cell_kinds import course_in
from ..headings.lexicon import COURSES, Lexicon
from ..headings.words import listed_phrases, with_synonyms, word_set, words_of
from .minimum_column import settle_minimum
from .tables import SheetColumn, SheetTable

# The columns that `locate` adds to a table's frame.
COURSE = "@course"
COMPONENT = "@component"
PLACE = "@place"
"""What a cell says beyond its component, as N1 does in "Nozzle N1"."""
UNKNOWN = "@unknown"
"""Whether a cell names nothing that these codes read."""
CONTRADICTS = "@contradicts"
"""Whether two cells name different courses."""
SHELL = "shell"
_SCHEMA = {COURSE: pl.Int64, COMPONENT: pl.String, PLACE: pl.String, UNKNOWN: pl.Boolean}


class _Part(NamedTuple):
    """What one cell or title names, in the order of `_SCHEMA`."""

    course: int | None = None
    component: str | None = None
    place: str | None = None
    is_unknown: bool = False


def _part_named(text: str, choices: tuple[str, ...]) -> _Part:
    if (course := course_in(text)) is not None:
        return _Part(course, SHELL)
    words = with_synonyms(words_of(text))
    if words <= {SHELL, "course"}:
        return _Part(component=SHELL)
    named = [choice for choice in choices if choice != SHELL and with_synonyms(words_of(choice)) <= words]
    if not named or "course" in words:
        return _Part(is_unknown=True)
    component = named[-1]  # a later choice is the narrower, so that a roof's nozzle is a nozzle
    says_no_more = words - word_set("general") == with_synonyms(words_of(component))
    return _Part(component=component, place=None if says_no_more else text)


def _parts_in(table: SheetTable, column: SheetColumn, choices: tuple[str, ...]) -> pl.DataFrame:
    """A row for each record. N1 is a nozzle under the heading Nozzle, or under Component on a sheet of nozzles."""
    cells = table.cells(column)
    of_heading = column.item_fields.get("component", "")
    speaks_of_shell = any(SHELL in words_of(title) for title in table.grid.titles)
    title_names_many = words_of(table.component) in listed_phrases("named_parts") and not speaks_of_shell
    rows = []
    for text in cells.drop_nulls().unique():
        part = _part_named(text, choices)
        if of_heading:
            part = _part_named(of_heading, choices)._replace(place=text)
        elif title_names_many and column.map_name == "component" and (part.is_unknown or _is_bare_mark(text)):
            part = _part_named(table.component, choices)._replace(place=text)
        rows.append((text, *part))
    parts = pl.DataFrame(rows, {"text": pl.String, **_SCHEMA}, orient="row")
    return cells.to_frame("text").join(parts, "text", "left", maintain_order="left").drop("text")


def _is_bare_mark(text: str) -> bool:
    """A mark such as 2 or C1, which anywhere else would be a course."""
    return course_in(text) is not None and sum(map(str.isalpha, text)) <= 1


def _part_in_title(table: SheetTable, choices: tuple[str, ...]) -> pl.DataFrame:
    part = _part_named(table.component, choices) if table.component else _Part()
    return pl.DataFrame([part] * table.grid.frame.height, _SCHEMA, orient="row")


def _first_given(name: str, parts: list[pl.DataFrame]) -> pl.Series:
    return pl.select(pl.coalesce(part[name] for part in parts)).to_series()


def _other_than_shell(parts: list[pl.DataFrame]) -> pl.Series:
    others = [part.select(pl.when(pl.col(COMPONENT) != SHELL).then(COMPONENT)) for part in parts]
    return _first_given(COMPONENT, others)


def _located(table: SheetTable, keys: list[SheetColumn], choices: tuple[str, ...]) -> list[pl.Series]:
    """The columns to add. Whatever names another component has the last word over a course.

    Component | Course
    Nozzle    | 1           a reading of the nozzle, and not of course 1
    """
    by_cells = [_parts_in(table, key, choices) for key in keys]
    parts = [*by_cells, _part_in_title(table, choices)]
    # A title such as "Roof" speaks for every row, unless a column says what each row is.
    has_components = any(key.map_name == "component" for key in keys)
    other = _other_than_shell(by_cells if has_components else parts)
    course = _first_given(COURSE, parts)
    contradicts = pl.any_horizontal(pl.lit(False), *(part[COURSE] != course for part in by_cells))
    return (
        pl.DataFrame({COURSE: course})
        .select(
            pl.when(other.is_null()).then(COURSE).alias(COURSE),
            other.fill_null(_first_given(COMPONENT, parts)).alias(COMPONENT),
            _first_given(PLACE, parts).alias(PLACE),
            pl.any_horizontal(part[UNKNOWN] for part in parts).fill_null(False).alias(UNKNOWN),
            (contradicts & other.is_null()).fill_null(False).alias(CONTRADICTS),
        )
        .get_columns()
    )


def _fill_down(table: SheetTable) -> None:
    """A row that leaves its first cells blank goes on from the row above, within its tank.

    Component | Course | Location
    Shell     | 1      | North
    .         |        | South          the shell, course 1
    Roof      |        | Rim            no course, since this row names its own component
    """
    as_typed = table.grid.frame
    locating = (f"{table.holds}.location", f"{table.holds}.date")
    keys = [column for column in table.columns if column.role == "component" or column.path in locating]
    keys = [key for key in keys if not key.is_previous]
    is_blank_so_far = pl.lit(True)
    for key in keys:
        cell = pl.col(key.field.key)
        if key is not keys[0] or key.role == "component":
            from_above = cell.fill_null(strategy="forward").over(table.owner.rle_id())
            filled = pl.when(is_blank_so_far).then(from_above).otherwise(cell)
            table.grid.frame = table.grid.frame.with_columns(filled.alias(key.field.key))
        is_blank_so_far = is_blank_so_far & pl.lit(as_typed[key.field.key].is_null())


def _settle_height(table: SheetTable, column: SheetColumn) -> SheetColumn:
    """A course has one height, so a Height that varies within most courses says where each reading was taken."""
    rows = table.grid.frame.select(COURSE, COMPONENT, owner=table.owner, height=table.cells(column))
    courses = rows.drop_nulls("height").group_by("owner", COURSE, COMPONENT).agg(pl.col("height").n_unique())
    if 2 * (courses["height"] > 1).sum() > courses.height:
        return column.dismissed("it locates a reading")
    return replace(column, why="it may be the course's or the reading's. Head it Course height or Elevation")


def locate(table: SheetTable, lexicon: Lexicon) -> None:
    """Adds the columns above to a table of courses or readings, and settles the headings that only cells can."""
    keys = table.having("component") or [column for column in table.having("number") if column.path == COURSES]
    if not (keys or table.readings):
        return
    if table.readings and not table.is_literal:
        _fill_down(table)
    component = lexicon.field(table.holds, "component")
    choices = component.spec.choices if component and component.spec else ()
    table.grid.frame = table.grid.frame.with_columns(_located(table, keys, choices))
    if table.readings:
        settle_minimum(table, lexicon)
        for column in table.having("unread"):
            if lexicon.phrases(column.field.whole)[-1].words == {"height"}:
                table.change(column, _settle_height(table, column))
