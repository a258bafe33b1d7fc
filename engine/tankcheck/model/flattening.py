"""Turns one validated tank, a tree of sections and lists, into flat values and into a batch of one."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np
from pydantic import BaseModel

from ..unit_systems import system_of
from .batch import METRIC, PARENT, Array, Batch, as_number
from .fields import Value
from .measures import Measure
from .tank import Named, Tank
from .vocabulary import NOT_INPUTS, TANK, Vocabulary

UNNAMED = "as given"
"""The name of a material or joint that is described only by its properties."""
FlatValue = tuple[str, int, Value]
"""A path without the numbers of items, a slot, and the value there. A plain tuple, as a folder makes millions."""


def _section_values(section: BaseModel, prefix: str, slot: int, counts: Counter[str]) -> Iterator[FlatValue]:
    """`counts` has the items of each list that were met so far, and so hands out the slots."""
    for key, value in vars(section).items():
        if value is None:
            continue
        path = prefix + key
        if path in NOT_INPUTS:
            continue
        if isinstance(section, Named) and key == section.key:
            continue  # the name is the value of the section itself
        if isinstance(value, list):
            yield from _item_values(value, path, slot, counts)
        elif isinstance(value, BaseModel):
            yield path, slot, _value_of_section(value)
            yield from _section_values(value, f"{path}.", slot, counts)
        else:
            yield path, slot, value


def _item_values(items: list[Any], path: str, parent_slot: int, counts: Counter[str]) -> Iterator[FlatValue]:
    is_within_list = any(path.startswith(f"{outer}.") for outer in counts)
    for item in items:
        slot = counts[path]
        counts[path] += 1
        if is_within_list:
            yield f"{path}.{PARENT}", slot, Measure(parent_slot)
        if isinstance(item, BaseModel):
            yield from _section_values(item, f"{path}.", slot, counts)
        elif item is not None:
            yield f"{path}.value", slot, item


def _value_of_section(section: BaseModel) -> Value:
    if isinstance(section, Named):
        return getattr(section, section.key) or UNNAMED
    return True


def flatten(tank: Tank) -> Iterator[FlatValue]:
    """Each value of a tank, with its path and slot. A section that is present has the value True."""
    for path, slot, value in _section_values(tank, "", 0, Counter()):
        if not path.endswith(PARENT):
            yield path, slot, value


def batch_of(tank: Tank, vocabulary: Vocabulary) -> Batch:
    """The tank's inputs alone. Its overrides, waivers and the like are added once the rules are known."""
    counts: Counter[str] = Counter()
    # The counts are complete, and so the length of each column known, only after the whole walk.
    flat_values = list(_section_values(tank, "", 0, counts))
    columns: dict[str, list[float]] = {}
    names: dict[str, Array] = {}
    for path, slot, value in flat_values:
        entry = vocabulary.entries.get(path)
        scope = entry.scope if entry else path.rpartition(".")[0]  # a PARENT column has no entry
        if entry and entry.is_descriptive and scope == TANK:
            continue
        if path not in columns:
            columns[path] = [np.nan] * (counts[scope] or 1)
        columns[path][slot] = as_number(value)
        if path == f"{scope}.name" and isinstance(value, str):
            if scope not in names:
                names[scope] = np.full((counts[scope], 1), None)
            names[scope][slot] = value
    if tank.diameter:
        columns[METRIC] = [float(system_of(tank.diameter.unit) == "si")]
    return Batch(
        size=1,
        columns={path: np.array(values)[:, None] for path, values in columns.items()},
        counts={path: np.array([[counts[path]]]) for path, entry in vocabulary.entries.items() if entry.items},
        names=names,
    )
