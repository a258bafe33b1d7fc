"""The values of --set, which replace whatever the cells of a spreadsheet give."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from ...errors import InputError, Problem, quoted, suggestion
from ...model import Context, split_setting
from ...reading import Sheet
from ..headings.lexicon import Lexicon
from ..meaning.tables import SheetColumn, SheetTable
from ..shapes.grids import Grid, GridField
from .block import Block
from .cell_placement import CellPlacer
from .defaults import ANCHORS
from .source_cells import SourceCells
from .values import CellReader


@dataclass(frozen=True)
class Setting:
    """One --set, as a column that has the same cell for every tank."""

    column: SheetColumn
    text: str
    """Empty to remove the input."""


def setting_of(argument: str, lexicon: Lexicon) -> Setting:
    path, text = split_setting(argument)
    match = lexicon.by_path(path)
    if match is None or match.entry.spec is None:
        near = suggestion(path, lexicon.vocabulary.paths())
        raise InputError(Problem(f"{quoted(path)} is not an input to set.{near}", "--set"))
    try:
        if text:
            match.entry.spec.read(text, Context(lists=lexicon.vocabulary.lists))
    except ValueError as error:
        raise InputError(Problem(str(error), "--set", field=path)) from None
    return Setting(SheetColumn(GridField("value", "--set", 0, 0), "input", path, match.entry, match.slots), text)


def apply(setting: Setting, block: Block, sheet: Sheet, lexicon: Lexicon) -> None:
    """`sheet` is any of the spreadsheet's, since a table must lie on one."""
    column = setting.column
    tanks = np.arange(block.size)
    cells = pl.repeat(setting.text or None, block.size, dtype=pl.String, eager=True)
    grid = Grid(sheet, "rows", [column.field], pl.DataFrame({"row": tanks, column.field.key: cells}))
    block.forget(column.path, column.slots)
    if column.path == f"{ANCHORS}.count":
        block.unanchored[:] = False
    records = SourceCells(SheetTable(grid, columns=[column]), column, tanks, tanks, in_order=True)
    CellPlacer(block, lexicon).place(records, CellReader(Context(lists=lexicon.vocabulary.lists)))
