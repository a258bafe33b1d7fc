"""The command that fits a curve to test results."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .options import Codes, Format, FormatOption, Rules
from .printing import columns, say, warn

if TYPE_CHECKING:
    from ..authoring import LowerBound
    from ..fitting import Fit
    from ..model import Spec


class Curves(StrEnum):
    """The choices of --curve."""

    both = "both"
    radial = "radial"
    plain = "plain"


def fit(
    tests: Annotated[Path, typer.Argument(metavar="TESTS.csv", help="A table with the columns rotation and cycles.")],
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write a plot (.svg, .png, .pdf) or the fit (.json)."),
    ] = None,
    pack: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write a pack that replaces the built-in curves.")
    ] = None,
    name: Annotated[str, typer.Option(help="The pack's name. Default: the folder's.")] = "",
    curve: Annotated[
        Curves, typer.Option(help="Which curves the pack replaces: with radial welds, without, or both.")
    ] = Curves.both,
    codes: Codes = None,
    rules: Rules = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Fit a fatigue curve to your own tests of the shell-to-bottom joint."""
    from ..authoring import bound_of, pack_name, pack_of, write_new
    from ..fitting import fit_curve
    from ..output import check_outputs, write
    from ..report import draw, plot_of
    from ..sheets import read_table

    outputs = outputs or []
    check_outputs(outputs, (".svg", ".png", ".pdf", ".json"), [tests])
    table, warnings = read_table(tests, _test_columns())
    curves = ["plain", "radial"] if curve is Curves.both else [curve.value]
    bound = bound_of(codes or (), rules or (), curves[-1])
    warnings += [f"The pack {code} is loaded but not applied. Name it with --code." for code in bound.plan.unused_packs]
    fitted = fit_curve(table["rotation"], table["cycles"], bound, str(tests), warnings)

    lines = _fit_lines(fitted, bound)
    if pack:
        name = pack_name(pack, name)
        pack_file = pack / "pack.yaml"
        write_new(pack_file, pack_of(fitted, name, curves, tests.name, bound.plan.codes))
        lines.append(f"Wrote {pack_file}. Use it with --rules {pack}, and {name}:1 among the codes.")
    for path in outputs:
        kind = path.suffix.lower().removeprefix(".")
        write(path, fitted.to_json() if kind == "json" else draw(plot_of(fitted, bound), kind))
        lines.append(f"Wrote {path}")
    warn(fitted.warnings)
    if output_format is Format.json:
        sys.stdout.write(fitted.to_json())
    else:
        say(lines)


def _test_columns() -> "dict[str, Spec]":
    from ..model import Spec

    return {
        "rotation": Spec("Range of rotation", "rad", 0.001, 1.6, aliases=("theta", "θ", "rotation range")),
        "cycles": Spec("Cycles to failure", "", 0.25, 1e9, aliases=("n", "nf", "life", "cycles to failure")),
    }


def _fit_lines(fitted: "Fit", bound: "LowerBound") -> list[str]:
    rows = [("  rotation, rad", "tests", "mean life", "lower bound")]
    for level in fitted.levels:
        rows.append((f"  {level.rotation:.4g}", str(level.tests), f"{level.mean:.1f}", f"{level.lower_bound:.1f}"))
    return [
        f"ln N = alpha + beta ln(rotation), from {len(fitted.tests)} tests.",
        f"Maximum likelihood: alpha {fitted.alpha:.4f}, beta {fitted.beta:.4f}, scatter C {fitted.scatter:.4f}",
        f"Least squares:      alpha {fitted.least_squares.alpha:.4f}, beta {fitted.least_squares.beta:.4f}",
        f"The lower bound is by {bound}",
        *columns(rows),
    ]
