"""The command that fits a curve to test results."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from .options import Codes, Format, FormatOption, Rules, columns, say, warn


class Curves(StrEnum):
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
    from ..authoring.fitted import bound_of, pack_of
    from ..authoring.starters import pack_name, write_new
    from ..fitting import fit_curve
    from ..model.fields import Spec
    from ..output import check_outputs, write
    from ..report.pictures.charts import draw
    from ..report.pictures.fitted import plot_of
    from ..sheets.plain_table import read_table

    check_outputs(outputs or [], (".svg", ".png", ".pdf", ".json"), [tests])
    wanted = {
        "rotation": Spec("Range of rotation", "rad", 0.001, 1.6, aliases=("theta", "θ", "rotation range")),
        "cycles": Spec("Cycles to failure", "", 0.25, 1e9, aliases=("n", "nf", "life", "cycles to failure")),
    }
    table, warnings = read_table(tests, wanted)
    rotation, cycles = table["rotation"], table["cycles"]
    curves = ["plain", "radial"] if curve is Curves.both else [curve.value]
    bound = bound_of(codes or (), rules or (), curves[-1])
    warnings += [f"The pack {code} is loaded but not applied. Name it with --code." for code in bound.plan.unused_packs]
    found = fit_curve(rotation, cycles, bound, str(tests), warnings)
    lines = [
        f"ln N = alpha + beta ln(rotation), from {len(found.tests)} tests.",
        f"Maximum likelihood: alpha {found.alpha:.4f}, beta {found.beta:.4f}, scatter C {found.scatter:.4f}",
        f"Least squares:      alpha {found.least_squares.alpha:.4f}, beta {found.least_squares.beta:.4f}",
        f"The lower bound is by {bound}",
        *columns(
            [
                ("  rotation, rad", "tests", "mean life", "lower bound"),
                *(
                    (f"  {each.rotation:.4g}", each.tests, f"{each.mean:.1f}", f"{each.lower_bound:.1f}")
                    for each in found.levels
                ),
            ]
        ),
    ]
    if pack:
        name = pack_name(pack, name)
        write_new(pack / "pack.yaml", pack_of(found, name, curves, tests.name, bound.plan.codes))
        lines.append(f"Wrote {pack / 'pack.yaml'}. Use it with --rules {pack}, and {name}:1 among the codes.")
    for path in outputs or []:
        ending = path.suffix.lower()[1:]
        write(path, found.to_json() if ending == "json" else draw(plot_of(found, bound), ending))
        lines.append(f"Wrote {path}")
    warn(found.warnings)
    if output_format is Format.json:
        sys.stdout.write(found.to_json())
    else:
        say(lines)
