"""The command that shows how a spreadsheet is understood, and writes that as a map or as tank files."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import InputError, Problem
from .options import Codes, Defaults, Format, FormatOption, Ignore, MapOption, Rules, options_of
from .printing import columns, print_json, say, warn

if TYPE_CHECKING:
    from ..sheets import Register, TableAccount

_MOST_STRAY_ROWS = 10
"""How many rows that belong to no tank are warned of."""


def import_book(
    book: Annotated[Path, typer.Argument(metavar="BOOK", help="A register, or one tank's workbook.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="MAP.yaml", help="Write the map, to correct and reuse.")
    ] = None,
    tanks: Annotated[Path | None, typer.Option(metavar="DIR", help="Also write a tank file for each tank.")] = None,
    defaults: Defaults = None,
    codes: Codes = None,
    rules: Rules = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Show how each sheet, column and row of a spreadsheet is understood."""
    from ..fleets import Hooks, Run, open_register, tank_files
    from ..output import check_outputs
    from ..sheets import Register, map_beside, map_of, map_text, understand

    if output:
        check_outputs([output], (".yaml", ".yml"), [book, map_file, map_beside(book), defaults])
    options = options_of(codes=codes, rules=rules, map_file=map_file, ignore=ignore)
    run = Run(book, options, defaults, Hooks(documents=True))
    register = open_register(run)
    registers = [register]
    if register.book.next_visit:
        registers.append(Register(register.book.next_visit, only_name=book.stem))
    tables = tuple(table for part in registers for table in understand(part))
    own_sheets = register.book.own.accounts if register.book.own else {}
    book_map = map_of(tables, register.book.map)
    if output:
        _write_map(output, map_text(book_map))

    if output_format is Format.json:
        sheets = [table.model_dump() for table in tables]
        map_data = book_map.model_dump(exclude_defaults=True)
        print_json({"tanks": register.size, "sheets": sheets, "own_sheets": own_sheets, "map": map_data})
    else:
        for table in tables:
            say(_table_lines(table))
        say(f"Sheet {name} {account}." for name, account in own_sheets.items())
        say(_tank_count_line(register))
        if output:
            say(f"Wrote {output}. Correct it, then give it to --map.")
    warn(str(problem) for part in registers for problem in part.problems)
    warn(fault for part in registers for fault in part.first_faults)
    warn(register.book.warnings)
    warn(cause for _, cause in register.owners.strays[:_MOST_STRAY_ROWS])

    if tanks:
        files, faults = tank_files(run, register)
        _write_tank_files(tanks, files)
        # Standard output must hold the JSON alone.
        say(f"Wrote {_counted(len(files), 'tank file')} in {tanks}", error=output_format is Format.json)
        if faults:
            raise InputError(faults)


def _counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def _table_lines(table: "TableAccount") -> list[str]:
    from ..report import cell_lines, column_rows, table_heading

    rows = list(column_rows(table))
    if not rows and not table.dismissed_rows:
        return []
    dismissals = [f"  Row {row} is dismissed: {text}" for row, text in table.dismissed_rows.items()]
    return [table_heading(table), *columns(rows), *cell_lines(table), *dismissals]


def _tank_count_line(register: "Register") -> str:
    tanks = _counted(register.size, "tank")
    if held_back := register.unread.holds.height:
        return f"{tanks}; unread cells hold back {held_back:,}."
    return f"{tanks}."


def _write_map(path: Path, text: str) -> None:
    from ..output import write

    if path.exists() and path.read_bytes() != text.encode():
        cause = "already exists, and may hold your corrections. Give it to --map, and write to another name."
        raise InputError(Problem(cause, str(path)))
    write(path, text)


def _write_tank_files(folder: Path, tanks: list[dict[str, Any]]) -> None:
    """Writes none if any of their names is taken."""
    import yaml

    from ..output import file_stems, write

    paths = [folder / f"{stem}.yaml" for stem in file_stems(tank["tank"] for tank in tanks)]
    if existing := [path for path in paths if path.exists()]:
        raise InputError(Problem("already exists, so no tank file is written.", str(path)) for path in existing)
    for path, tank in zip(paths, tanks, strict=True):
        write(path, yaml.safe_dump(tank, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120))
