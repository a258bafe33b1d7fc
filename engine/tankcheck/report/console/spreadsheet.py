"""How a spreadsheet was understood, as lines for the terminal."""

from collections.abc import Iterator

from ...sheets import ColumnAccount, TableAccount

_LAYOUT_WORDS = {"rows": "a row each", "columns": "a column each"}
_LONGEST_HEADING = 40
_LONGEST_SAMPLE = 16


def table_heading(table: TableAccount) -> str:
    """Where a table is and what it holds: "Sheet Farm, header in row 1: tanks, a row each, 12 in all"."""
    place = f"Sheet {table.sheet}" if table.sheet else "Table"
    if table.layout == "pairs":
        return f"{place}: labels and values" if table.columns else f"{place}: titles or notes"
    if table.header:
        noun = "rows" if len(table.header) > 1 else "row"
        place += f", header in {noun} {', '.join(map(str, table.header))}"
    return f"{place}: {table.holds or 'not read'}, {_LAYOUT_WORDS[table.layout]}, {table.records:,} in all"


def column_rows(table: TableAccount) -> Iterator[tuple[str, ...]]:
    """The cell, heading, meaning and samples of each column, but for one that is both empty and unread."""
    for column in table.columns:
        if column.cells or column.state == "read":
            samples = " | ".join(sample[:_LONGEST_SAMPLE] for sample in column.samples)
            yield f"  {column.cell}", column.heading[:_LONGEST_HEADING], f"-> {_meaning(column)}", samples


def cell_lines(table: TableAccount) -> Iterator[str]:
    """The single cells that are not in their tanks, although their columns are read; and what readings are of."""
    if table.components:
        yield f"  Its rows are of: {', '.join(f'{name} ({count:,})' for name, count in table.components.items())}."
    for column in table.columns:
        for cells in column.set_aside:
            state = "UNREAD" if cells.state == "unread" else cells.state
            yield f"  {cells.first_cells}: {state}, since {cells.why}."


def _meaning(column: ColumnAccount) -> str:
    if column.state == "read":
        return f"{column.input} [{column.unit}]" if column.unit else column.input
    if column.state == "dismissed":
        state = "dismissed"
    elif column.doubtful:
        state = "UNREAD"
    else:
        state = "unread"
    return f"{state}: {column.why}" if column.why else state
