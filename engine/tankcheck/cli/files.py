"""The commands that make a file rather than audit a tank."""

import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .options import Codes, Format, Rules, Units, UnitsOption
from .printing import say

if TYPE_CHECKING:
    from ..plan import Plan
    from ..unit_systems import System

_TANK_FILE_ENDINGS = (".yaml", ".yml")
_NAMED_AS_REGISTER = re.compile("register|fleet|farm|tanks")


class Schema(StrEnum):
    """The kinds of file that have a JSON Schema."""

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
    from ..language import load_plan
    from ..output import check_outputs

    check_outputs([path], (*_TANK_FILE_ENDINGS, ".xlsx", ".csv"), [])
    plan = load_plan(codes or (), rules or ())
    system: System = "si" if units is Units.si else "us"
    if path.suffix.lower() in _TANK_FILE_ENDINGS:
        _write_tank_file(path, plan, system)
        say(f"Wrote {path}, with sample figures to replace. Then: tankcheck check {path} -o report.html")
        return
    if register is None:
        register = _is_register_by_default(path, plan)
    _write_spreadsheet(path, plan, system, register)
    arguments = [str(path)]
    arguments += [f"--code {code}" for code in codes or ()]
    arguments += [f"--rules {folder}" for folder in rules or ()]
    if register or path.suffix.lower() == ".csv":
        next_command = f"fleet {' '.join(arguments)} -o results.xlsx"
    else:
        next_command = f"check {' '.join(arguments)} -o report.pdf"
    say(f"Wrote {path}. Fill it in, then: tankcheck {next_command}")


def _write_tank_file(path: Path, plan: "Plan", system: "System") -> None:
    from ..authoring import pack_inputs, sample_tank, write_new

    write_new(path, sample_tank(path.name, plan.codes, si=system == "si") + pack_inputs(plan, system))


def _is_register_by_default(path: Path, plan: "Plan") -> bool:
    from ..sheets import has_field_workbook

    return not has_field_workbook(plan) or bool(_NAMED_AS_REGISTER.search(path.stem.lower()))


def _write_spreadsheet(path: Path, plan: "Plan", system: "System", is_register: bool) -> None:
    from ..authoring import write_new
    from ..sheets import blank_csv, blank_workbook

    if path.suffix.lower() == ".csv":
        write_new(path, blank_csv(plan, system))
    else:
        write_new(path, blank_workbook(plan, system, one_tank=not is_register))


def schema(
    kind: Annotated[Schema, typer.Argument(help="The kind of file.")] = Schema.tank,
    codes: Codes = None,
    rules: Rules = None,
    output_format: Annotated[Format, typer.Option("--format", hidden=True)] = Format.json,
) -> None:
    """Print the JSON Schema of a tank file, a rule file or a record."""
    from ..authoring import record_schema, rule_schema, tank_schema
    from ..language import load_plan

    if kind is Schema.tank:
        sys.stdout.write(tank_schema(load_plan(codes or (), rules or ()).vocabulary))
    elif kind is Schema.rules:
        sys.stdout.write(rule_schema())
    else:
        sys.stdout.write(record_schema())
