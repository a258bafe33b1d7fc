"""The command that writes a tank as a workbook."""

from pathlib import Path
from typing import Annotated

import typer

from .options import Codes, Ignore, MapOption, Rules, Settings, TankFile, UnitsOption, options_of
from .printing import say, warn


def export(
    tank: TankFile,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="BOOK.xlsx", help="The workbook to write.")],
    codes: Codes = None,
    rules: Rules = None,
    settings: Settings = None,
    units: UnitsOption = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
) -> None:
    """Write a tank as a workbook that reads back as the same tank. An inspection gets sheets for the next one."""
    from ..audit import exported_workbook, prepare
    from ..authoring import write_new
    from ..output import check_outputs

    check_outputs([output], (".xlsx",), [tank, map_file])
    options = options_of(codes=codes, rules=rules, settings=settings, units=units, map_file=map_file, ignore=ignore)
    job = prepare(tank, options)
    write_new(output, exported_workbook(job))
    warn(job.notices)
    say(f"Wrote {output}, which reads back as the same tank.")
