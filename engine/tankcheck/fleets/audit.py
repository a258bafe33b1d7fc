"""Audits every tank of a register, or every tank in a folder."""

from pathlib import Path

import polars as pl

from ..audit import Options
from ..errors import InputError, Problem
from ..model import TANK_FILES, TankSource
from .deadlines import fleet_as_of
from .fleet import ERROR, SCHEMA, Fleet
from .folder import audit_folder
from .register import audit_register, open_register
from .run import Hooks, Run

_MOST_REPEATED_NAMES = 10
_PARTIAL_AUDIT = "Partial audit."


def _with_partial_note(frame: pl.DataFrame) -> pl.DataFrame:
    """Ends the message of each tank that was judged with the note. Tanks go on sharing each message's text."""
    messages = frame["message"]
    texts = messages.drop_nulls().unique()
    text_of_tank = messages.cast(pl.Enum(texts)).to_physical()
    noted = (texts + f" {_PARTIAL_AUDIT}").gather(text_of_tank).fill_null(_PARTIAL_AUDIT)
    is_error = frame["verdict"] == ERROR
    if is_error.any():
        noted = messages.zip_with(is_error, noted)
    return frame.with_columns(message=noted)


def repeated_names(names: pl.Series) -> list[str]:
    """Each spelling of the names that more than one tank has, whatever their letter case and spaces."""
    folded = names.str.to_lowercase().str.replace_all(" ", "", literal=True)
    if folded.n_unique() == len(folded):
        return []
    return names.filter(folded.is_duplicated()).unique(maintain_order=True).to_list()


def audit_fleet(
    source: Path, options: Options, defaults: TankSource | None = None, hooks: Hooks | None = None
) -> Fleet:
    """A tank that cannot be read becomes a row in error. Only a fault in the whole source raises `InputError`."""
    if source.suffix.lower() in TANK_FILES and not source.is_dir():
        cause = "is one tank file, not a register or a folder. Audit it with `tankcheck check`."
        raise InputError(Problem(cause, str(source)))
    run = Run(source, options, defaults, hooks or Hooks())
    fleet = run.fleet
    frames = audit_folder(run) if source.is_dir() else audit_register(run, open_register(run))
    if options.only:
        frames = map(_with_partial_note, frames)
    # Each goes into one piece, since Polars copies a table whose pieces are uneven.
    pieces = [frame.rechunk() for frame in frames]
    table = pl.concat([pl.DataFrame(schema=SCHEMA), *pieces], how="diagonal")
    if table.is_empty():
        raise InputError(Problem(" ".join(["holds no tanks.", *fleet.warnings[:3]]), str(source)))
    fleet.table = table
    repeated = repeated_names(table["tank"].filter(table["verdict"] != ERROR))
    if repeated:
        fleet.warnings.append(f"{source}: more than one tank is named {', '.join(repeated[:_MOST_REPEATED_NAMES])}.")
    return fleet_as_of(fleet, options.as_of)
