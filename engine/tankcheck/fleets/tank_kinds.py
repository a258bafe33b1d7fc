"""Finds the tanks of a batch that are alike in some respects, so that words are made once for each kind of tank."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ..model import Array

_MIXER = np.uint64(0x9E3779B97F4A7C15)
"""An odd number with no pattern in its bits. Multiplying by it spreads a small difference over all 64."""


class TankKinds(NamedTuple):
    """`examples[kind_of_tank[tank]]` is the first tank that is like this one."""

    examples: Array
    kind_of_tank: Array


def _digest(column: Array) -> Array:
    """One number for each tank, from all its slots."""
    if len(column) == 1:
        return column.ravel().astype(np.uint64)
    slot_numbers = np.arange(1, len(column) + 1, dtype=np.uint64)
    weights = (slot_numbers * _MIXER) ** np.uint64(3) >> np.uint64(7)
    digest: Array = weights @ column.astype(np.uint64)
    return digest


def tank_kinds(columns: Iterable[Any], size: int) -> TankKinds:
    """Tanks are of one kind if they agree in every column. Each has masks or whole numbers, by slot and tank.

    They are compared by a 64-bit hash, which is far quicker than sorting whole rows.
    """
    hashes = np.zeros(size, np.uint64)
    for column in map(np.atleast_2d, columns):
        if column.shape[1] > 1:
            hashes ^= hashes >> np.uint64(29)
            hashes *= _MIXER
            hashes += _digest(column)
    # There are few kinds, so this is several times quicker than asking `np.unique` for the indices.
    ordered = np.sort(hashes)
    distinct = ordered[np.append(True, ordered[1:] != ordered[:-1])]
    kind_of_tank = np.searchsorted(distinct, hashes)
    examples = np.full(len(distinct), size)
    np.minimum.at(examples, kind_of_tank, np.arange(size))
    return TankKinds(examples, kind_of_tank)
