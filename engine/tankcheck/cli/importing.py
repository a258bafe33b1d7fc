"""The command that shows how a spreadsheet is understood, and writes that as a map or as tank files."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from .options import Codes, Defaults, Format, FormatOption, Ignore, MapOption, Rules, columns, options_of, say, warn

if TYPE_CHECKING:
    from ..sheets.tanks.understanding import TableAccount


def _lines(tables: "tuple[TableAccount, ...]") -> list[str]:
    from ..report.console.spreadsheet import column_rows, table_heading

    lines = []
    for table in tables:
        rows = [*column_rows(table)]
        lines += [table_heading(table), *columns(rows)] if rows or table.dismissed_rows else []
        lines += [f"  Row {row} is dismissed: {text}" for row, text in table.dismissed_rows.items()]
    return lines


def _write_tanks(folder: Path, tanks: list[dict[str, Any]]) -> None:
    import yaml

    from ..errors import InputError, Problem
    from ..output import file_stems, write

    paths = [folder / f"{stem}.yaml" for stem in file_stems(each["tank"] for each in tanks)]
    if taken := [Problem("already exists, so no tank file is written.", str(path)) for path in paths if path.exists()]:
        raise InputError(taken)
    for path, data in zip(paths, tanks, strict=True):
        write(path, yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120))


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
    from ..errors import InputError, Problem
    from ..fleets.register import open_register, tank_files
    from ..fleets.run import Hooks, Run
    from ..output import check_outputs, write
    from ..sheets.headings.maps import map_text
    from ..sheets.tanks.understanding import map_of, understand

    check_outputs([output] if output else [], (".yaml", ".yml"), [book, map_file, defaults])
    run = Run(book, options_of(codes, rules, map_file=map_file, ignore=ignore), defaults, Hooks(documents=True))
    register = open_register(run)
    tables = understand(register)
    own_map, done = map_of(tables, register.book.map), []
    if output:
        text = map_text(own_map)
        if output.exists() and output.read_bytes() != text.encode():
            cause = "already exists, and may hold your corrections. Give it to --map, and write to another name."
            raise InputError(Problem(cause, str(output)))
        write(output, text)
        done.append(f"Wrote {output}. Correct it, then give it to --map.")
    if output_format is Format.json:
        found = {"tanks": register.size, "sheets": [each.model_dump() for each in tables]}
        print(json.dumps(found | {"map": own_map.model_dump(exclude_defaults=True)}, indent=1))
    else:
        held = register.unread.holds.height
        count = f"{register.size:,} tank{'s' * (register.size != 1)}"
        say([*_lines(tables), f"{count}; unread cells hold back {held:,}." if held else f"{count}.", *done])
    strays = [cause for _, cause in register.owners.strays[:10]]
    warn([*map(str, register.problems), *register.book.warnings, *strays])
    if tanks:
        files, faults = tank_files(run, register)
        _write_tanks(tanks, files)
        say(f"Wrote {len(files):,} tank file{'s' * (len(files) != 1)} in {tanks}", error=output_format is Format.json)
        if faults:
            raise InputError(faults)
