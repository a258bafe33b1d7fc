"""Warnings about cells that are read although the user has struck them out, or cannot see them."""

import bisect
import enum
from collections.abc import Collection, Iterable

from .cells import address

Place = tuple[int, int]
"""A cell's row and column."""


class Doubt(enum.Enum):
    """Each has its sentence for one, and then for several."""

    STRUCK = (
        "this cell is struck through, but is treated like any other. Clear it if it no longer applies.",
        "{count} cells are struck through, and this is the first. They are treated like any others. "
        "Clear those that no longer apply.",
    )
    CORRECTED = (
        "a part of this cell is struck through. That part is left out.",
        "{count} cells are partly struck through, and this is the first. The struck parts are left out.",
    )
    HIDDEN_NUMBER = (
        "this cell's format hides its number, which is treated like any other. Clear it if it does not apply.",
        "{count} cells have a format that hides their numbers, and this is the first. They are treated like any "
        "others. Clear those that do not apply.",
    )
    HIDDEN_ROW = (
        "this row is hidden or filtered out, but is treated like any other. Delete it if it does not apply.",
        "{count} rows are hidden or filtered out, and this is the first. They are treated like any others. "
        "Delete those that do not apply.",
    )
    HIDDEN_COLUMN = (
        "this column is hidden, but is treated like any other. Delete it if it does not apply.",
        "{count} columns are hidden, and this is the first. They are treated like any others. "
        "Delete those that do not apply.",
    )


def warning(file: str, sheet: str, doubt: Doubt, places: Collection[Place]) -> str:
    """One message for all the places that a doubt holds for."""
    row, column = min(places)
    for_one, for_several = doubt.value
    sentence = for_one if len(places) == 1 else for_several.format(count=f"{len(places):,}")
    return f"{file}: {address(sheet, column, row)}: {sentence}"


def among(numbers: list[int], stretches: Iterable[range]) -> set[int]:
    """Those of some sorted rows or columns that lie in any stretch. A stretch may be a million long."""
    inside: set[int] = set()
    for stretch in stretches:
        inside.update(numbers[bisect.bisect_left(numbers, stretch.start) : bisect.bisect_left(numbers, stretch.stop)])
    return inside
