"""The commands that make a file rather than audit a tank."""

import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .options import Codes, Format, Rules, Units, UnitsOption, say

if TYPE_CHECKING:
    from ..unit_systems import System


class Schema(StrEnum):
    tank = "tank"
    rules = "rules"
    record = "record"


def init(
    path: Annotated[
        Path, typer.Argument(metavar="FILE", help="A .yaml for one tank; a .xlsx or .csv for a workbook or a register.")
    ] = Path("tank.yaml"),
    codes: Codes = None,
    rules: Rules = None,
    units: UnitsOption = None,
    register: Annotated[
        bool | None,
        typer.Option(
            "--register/--one-tank",
            help="Default: one tank under a code for inspections, unless the file's name says register.",
            show_default=False,
        ),
    ] = None,
) -> None:
    """Write a commented tank file, a blank register, or an inspector's blank workbook."""
    from ..authoring.starters import pack_inputs, sample_tank, write_new
    from ..language.load import load_plan
    from ..output import check_outputs

    check_outputs([path], (".yaml", ".yml", ".xlsx", ".csv"), [])
    plan = load_plan(codes or (), rules or ())
    system: System = "si" if units is Units.si else "us"
    if path.suffix.lower() in (".yaml", ".yml"):
        write_new(path, sample_tank(path.name, plan.codes, si=units is Units.si) + pack_inputs(plan, system))
        say(f"Wrote {path}, with sample figures to replace. Then: tankcheck check {path} -o report.html")
        return
    from ..sheets.blank import blank_csv, blank_workbook, has_field_workbook

    if register is None:
        register = not has_field_workbook(plan) or bool(re.search("register|fleet|farm|tanks", path.stem.lower()))
    as_text = path.suffix.lower() == ".csv"
    write_new(path, blank_csv(plan, system) if as_text else blank_workbook(plan, system, one_tank=not register))
    chosen = "".join([*(f" --code {code}" for code in codes or ()), *(f" --rules {folder}" for folder in rules or ())])
    command = f"fleet {path}{chosen} -o results.xlsx" if register or as_text else f"check {path}{chosen} -o report.pdf"
    say(f"Wrote {path}. Fill it in, then: tankcheck {command}")


def schema(
    kind: Annotated[Schema, typer.Argument(help="The kind of file.")] = Schema.tank,
    codes: Codes = None,
    rules: Rules = None,
    output_format: Annotated[Format, typer.Option("--format", hidden=True)] = Format.json,
) -> None:
    """Print the JSON Schema of a tank file, a rule file or a record."""
    from ..authoring.schemas import record_schema, rule_schema, tank_schema
    from ..language.load import load_plan

    if kind is Schema.tank:
        sys.stdout.write(tank_schema(load_plan(codes or (), rules or ()).vocabulary))
    else:
        sys.stdout.write(rule_schema() if kind is Schema.rules else record_schema())
