"""What each row of a table of courses or readings is about: "Shell Crs 2", "Roof", "Nozzle N1"."""

import polars as pl

from ..headings.cell_kinds import course_in
from ..headings.lexicon import COURSES, Lexicon
from ..headings.words import word_set, words_of
from .carrying_down import CONTINUES, carry_keys_down
from .parts import SHELL, NamedPart, has_many, part_named, where_has_many
from .sub_headings import SUB_HEADING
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
_COURSE_IN_LOCATION = r"(?i)^(?:shell )?(?:course|crs)\.? ?(\d{1,3})\b"
_SCHEMA = {COURSE: pl.Int64, COMPONENT: pl.String, PLACE: pl.String, UNKNOWN: pl.Boolean}
"""In the order of a `NamedPart`."""


def locate(table: SheetTable, lexicon: Lexicon) -> None:
    """Adds the columns above to a table of courses or readings."""
    keys = table.having("component") or [column for column in table.having("number") if column.path == COURSES]
    if not (keys or table.readings):
        return
    if table.readings and not table.is_literal:
        carry_keys_down(table)
    component = lexicon.field(table.holds, "component")
    choices = component.spec.choices if component and component.spec else ()
    table.grid.frame = table.grid.frame.with_columns(_located(table, keys, choices))


def _spread(texts: pl.Series, parts: dict[str, NamedPart]) -> pl.DataFrame:
    """A row for each text, with the part that it names."""
    rows = [(text, *part) for text, part in parts.items()]
    named = pl.DataFrame(rows, {"text": pl.String, **_SCHEMA}, orient="row")
    return texts.to_frame("text").join(named, "text", "left", maintain_order="left").drop("text")


def _parts_in_cells(table: SheetTable, column: SheetColumn, choices: tuple[str, ...]) -> pl.DataFrame:
    cells = table.cells(column)
    return _spread(cells, {text: _part_in_cell(table, column, text, choices) for text in cells.drop_nulls().unique()})


def _part_in_cell(table: SheetTable, column: SheetColumn, text: str, choices: tuple[str, ...]) -> NamedPart:
    """N1 is a nozzle under the heading Nozzle, or under Component on a sheet of nozzles."""
    if of_heading := column.item_fields.get("component"):
        return part_named(of_heading, choices)._replace(place=text)
    if column.map_name == "course" and words_of(text) <= word_set("readings", "places"):
        return NamedPart(is_unknown=True)  # there, Bottom is as likely the bottom course as the floor
    part = part_named(text, choices)
    if has_many(table.component) and column.map_name == "component" and (part.is_unknown or _is_bare_mark(text)):
        return part_named(table.component, choices)._replace(place=text)
    return part


def _is_bare_mark(text: str) -> bool:
    """A mark such as 2 or C1, which anywhere else would be a course."""
    return course_in(text) is not None and sum(map(str.isalpha, text)) <= 1


def _parts_in_titles(table: SheetTable, choices: tuple[str, ...]) -> pl.DataFrame:
    """By the sub-heading above each record, or else by the table's title."""
    frame = table.grid.frame
    titles = pl.repeat(table.component or None, frame.height, dtype=pl.String, eager=True)
    if SUB_HEADING in frame.columns:
        titles = frame[SUB_HEADING].fill_null(titles)
    parts = {title: part_named(title, choices)._replace(place=None) for title in titles.drop_nulls().unique()}
    return _spread(titles, parts)


def _first_given(name: str, parts: list[pl.DataFrame]) -> pl.Series:
    return pl.select(pl.coalesce(part[name] for part in parts)).to_series()


def _other_than_shell(parts: list[pl.DataFrame]) -> pl.Series:
    others = [part.select(pl.when(pl.col(COMPONENT) != SHELL).then(COMPONENT)) for part in parts]
    return _first_given(COMPONENT, others)


def _is_misplaced(table: SheetTable, course: pl.Series, other: pl.Series) -> pl.Series:
    """Whether a row that takes its part from above names another course in its location.

    Course | Location
    5      | North
    .      | Course 1, south
    """
    frame = table.grid.frame
    is_misplaced = pl.repeat(False, frame.height, eager=True)
    if CONTINUES not in frame.columns:
        return is_misplaced
    is_of_plate = ~where_has_many(other)
    for column in table.having("input"):
        if column.path == f"{table.holds}.location":
            named = table.cells(column).str.extract(_COURSE_IN_LOCATION).cast(pl.Int64)
            is_misplaced |= named.is_not_null() & named.ne_missing(course) & frame[CONTINUES] & is_of_plate
    return is_misplaced


def _located(table: SheetTable, keys: list[SheetColumn], choices: tuple[str, ...]) -> list[pl.Series]:
    """The columns to add. Whatever names another component has the last word over a course.

    Component | Course
    Nozzle    | 1           a reading of the nozzle, and not of course 1
    """
    by_cells = [_parts_in_cells(table, key, choices) for key in keys]
    parts = [*by_cells, _parts_in_titles(table, choices)]
    # A title such as "Roof" speaks for every row, unless a column says what each row is.
    has_components = any(key.map_name == "component" for key in keys)
    other = _other_than_shell(by_cells if has_components else parts)
    course = _first_given(COURSE, parts)
    contradicts = pl.any_horizontal(pl.lit(False), *(part[COURSE] != course for part in by_cells))
    contradicts = (contradicts & other.is_null()) | _is_misplaced(table, course, other)
    located = pl.DataFrame({COURSE: course}).select(
        pl.when(other.is_null()).then(COURSE).alias(COURSE),
        other.fill_null(_first_given(COMPONENT, parts)).alias(COMPONENT),
        _first_given(PLACE, parts).alias(PLACE),
        pl.any_horizontal(part[UNKNOWN] for part in parts).fill_null(False).alias(UNKNOWN),
        contradicts.fill_null(False).alias(CONTRADICTS),
    )
    return located.get_columns()
