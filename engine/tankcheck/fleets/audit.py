"""Audits every tank of a register, or every tank in a folder."""

from pathlib import Path

import polars as pl

from ..audit.job import Options
from ..errors import InputError, Problem
from ..model.load import TankSource
from .files import TANK_FILES
from .fleet import SCHEMA, Fleet
from .folder import audit_folder
from .register import audit_register, open_register
from .run import Hooks, Run


def _finished(frame: pl.DataFrame, partial: bool) -> pl.DataFrame:
    """Small and in one piece: tanks share each message's text, and Polars copies a table whose pieces are uneven."""
    messages = frame["message"]
    if partial:
        noted = pl.concat_str("message", pl.lit("Partial audit."), separator=" ", ignore_nulls=True)
        messages = frame.select(pl.when(pl.col("verdict") == "error").then("message").otherwise(noted)).to_series()
    texts = messages.drop_nulls().unique().to_list()
    kinds = messages.cast(pl.Enum(texts)).to_physical()
    return frame.with_columns(message=pl.Series(texts, dtype=pl.String).gather(kinds)).rechunk()


def audit_fleet(
    source: Path, options: Options, defaults: TankSource | None = None, hooks: Hooks | None = None
) -> Fleet:
    if source.suffix.lower() in TANK_FILES and not source.is_dir():
        cause = "is one tank file, not a register or a folder. Audit it with `tankcheck check`."
        raise InputError(Problem(cause, str(source)))
    run = Run(source, options, defaults, hooks or Hooks())
    frames = audit_folder(run) if source.is_dir() else audit_register(run, open_register(run))
    finished = [_finished(frame, bool(options.only)) for frame in frames]
    table = pl.concat([pl.DataFrame(schema=SCHEMA), *finished], how="diagonal")
    if table.is_empty():
        raise InputError(Problem(" ".join(["holds no tanks.", *run.fleet.warnings[:3]]), str(source)))
    run.fleet.table = table
    names = table["tank"].filter(table["verdict"] != "error")
    plain = names.str.to_lowercase().str.replace_all(" ", "", literal=True)
    if plain.n_unique() < len(plain):
        repeated = names.filter(plain.is_duplicated()).unique(maintain_order=True)
        run.fleet.warnings.append(f"{source}: more than one tank is named {', '.join(repeated.head(10))}.")
    return run.fleet
