"""What --ignore dismisses: unread columns by their headings, and whole sheets by their names."""

from ...errors import quoted
from ..headings.lexicon import Lexicon
from ..headings.maps import Map, matches
from .meanings import dismissed_table
from .tables import SheetColumn, SheetTable

IGNORED = "it is ignored on request"


def _names_of(column: SheetColumn, lexicon: Lexicon) -> tuple[str, ...]:
    """Its heading, whole, alone and without its unit; and its cell."""
    field = column.field
    return field.whole, field.heading, lexicon.phrases(field.whole)[0].text, f"cell {field.cell}"


def is_ignored(table: SheetTable, column: SheetColumn, lexicon: Lexicon, user_map: Map) -> bool:
    """Whether the user has dismissed whatever is unread in a column."""
    return user_map.ignores(table.grid.sheet.name, *_names_of(column, lexicon))


def dismiss_ignored(tables: list[SheetTable], lexicon: Lexicon, user_map: Map) -> list[str]:
    """Changes `tables`, and gives a warning for each sheet that loses inputs.

    A pattern that fits a sheet's name dismisses all of that sheet, unless it fits a heading too, as "*" does. Then it
    is taken to be meant for unread columns, and what is known is still read.
    """
    if not user_map.ignore:
        return []
    headings = {name for table in tables for column in table.columns for name in _names_of(column, lexicon)}
    of_sheets = [pattern for pattern in user_map.ignore if not matches([pattern], *headings)]
    warnings = {}
    for at, table in enumerate(tables):
        sheet = table.grid.sheet
        if sheet.name and matches(of_sheets, sheet.name):
            tables[at] = dismissed_table(table.grid, IGNORED)
            if table.inputs:
                lost = "so the inputs on it are not audited"
                warnings[sheet] = f"{sheet.file}: the whole sheet {quoted(sheet.name)} is ignored on request, {lost}."
            continue
        for column in table.having("unread"):
            if is_ignored(table, column, lexicon, user_map):
                table.change(column, column.dismissed(IGNORED))
    return list(warnings.values())
