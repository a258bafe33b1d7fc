"""How every command prints. Results go to standard output, and warnings and errors to standard error."""

import json
import sys
from collections.abc import Iterable


def say(lines: str | Iterable[str], error: bool = False) -> None:
    """Prints lines that may hold a user's text, which must not steer the terminal."""
    from ..reading import printable

    if isinstance(lines, str):
        lines = [lines]
    stream = sys.stderr if error else sys.stdout
    for line in lines:
        print(printable(line), file=stream)


def warn(lines: Iterable[str]) -> None:
    say((f"Warning: {line}" for line in lines), error=True)


def print_json(data: object) -> None:
    print(json.dumps(data, indent=1))


def columns(rows: Iterable[Iterable[object]]) -> list[str]:
    """The lines of a table, with each column as wide as its widest cell. None is an empty cell."""
    table = [_as_texts(row) for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = []
    for row in table:
        padded = [cell.ljust(width) for cell, width in zip(row, widths, strict=True)]
        lines.append("  ".join(padded).rstrip())
    return lines


def _as_texts(row: Iterable[object]) -> list[str]:
    return ["" if cell is None else str(cell) for cell in row]
