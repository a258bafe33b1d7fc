"""Recognises a hidden sheet that only feeds the drop-down lists of other sheets."""

import polars as pl

from ...reading import Sheet
from ..headings.cell_kinds import TANK_KEYS, CellKinds, is_number
from .could_be_input import InputTest

_LONGEST_LIST = 500
_SHORTEST_SCALE = 3


def feeds_drop_downs(sheet: Sheet, kinds: CellKinds) -> bool:
    """Each column is a list of choices, with no repeats, and nothing ties a row to a tank or a label to a value.

    Plates  | Seams       | Efficiency
    A36     | Butt Welded | 0.7
    A283-C  | Lap Welded  | 0.85
    A516-70 |             | 1

    Numbers must be in order, and beside a list of names that the packs know. Otherwise they may be measurements.
    """
    if not sheet.hidden or sheet.cells.height > _LONGEST_LIST:
        return False
    columns = [sheet.cells[str(column)].drop_nulls().to_list() for column in sheet.columns]
    if not all(_is_list_of_choices(cells, kinds) for cells in columns):
        return False
    scales = [numbers for cells in columns if (numbers := list(filter(is_number, cells)))]
    if not scales:
        return True
    if any(kinds.key(heading) for heading, *_ in columns):
        return False  # a column such as Course makes records of the rows
    is_known_name = InputTest(kinds.lexicon).is_known_name
    has_known_list = any(sum(map(is_known_name, cells)) > 1 for cells in columns)
    return has_known_list and all(map(_is_scale, scales))


def _is_list_of_choices(cells: list[str], kinds: CellKinds) -> bool:
    heading, *rest = cells
    if not rest or len(set(cells)) < len(cells):
        return False
    names_rows = kinds.key(heading) in TANK_KEYS
    has_labels = any(kinds.names_input(text) and len(text.split()) > 1 for text in rest) or kinds.is_label(rest[0])
    return not names_rows and not has_labels


def _is_scale(numbers: list[str]) -> bool:
    values = pl.Series(numbers).cast(pl.Float64, strict=False)
    if len(values) < _SHORTEST_SCALE:
        return False
    return values.has_nulls() or values.is_sorted() or values.is_sorted(descending=True)
