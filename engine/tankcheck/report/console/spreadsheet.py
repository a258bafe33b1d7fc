"""How a spreadsheet was understood, as lines for the terminal."""

from collections.abc import Iterator

from ...sheets.tanks.understanding import ColumnAccount, TableAccount

_LAYOUTS = {"rows": "a row each", "columns": "a column each", "pairs": "labels and values"}


def table_heading(table: TableAccount) -> str:
    place = f"Sheet {table.sheet}" if table.sheet else "Table"
    header = f", header in row{'s' * (len(table.header) > 1)} {', '.join(map(str, table.header))}" * bool(table.header)
    if table.layout == "pairs":
        return f"{place}: {_LAYOUTS['pairs'] if table.columns else 'titles or notes'}"
    return f"{place}{header}: {table.holds or 'not read'}, {_LAYOUTS[table.layout]}, {table.records:,} in all"


def _meaning(column: ColumnAccount) -> str:
    if column.state == "read":
        return column.input + (f" [{column.unit}]" if column.unit else "")
    state = "dismissed" if column.state == "dismissed" else "UNREAD" if column.doubtful else "unread"
    return f"{state}: {column.why}" if column.why else state


def column_rows(table: TableAccount) -> Iterator[tuple[str, ...]]:
    for each in table.columns:
        if each.cells or each.state == "read":
            yield (
                f"  {each.cell}",
                each.heading[:40],
                f"-> {_meaning(each)}",
                " | ".join(text[:16] for text in each.samples),
            )
