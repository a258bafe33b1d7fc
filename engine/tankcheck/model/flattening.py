"""One validated tank as a batch of one."""

from collections import Counter
from collections.abc import Iterator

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


def _values(section: BaseModel, prefix: str, slot: int, counts: Counter[str]) -> Iterator[tuple[str, int, Value]]:
    for name, value in vars(section).items():
        if (
            value is None
            or (path := prefix + name) in NOT_INPUTS
            or (isinstance(section, Named) and name == section.key)
        ):
            continue
        if isinstance(value, list):
            for item in value:
                own, counts[path] = counts[path], counts[path] + 1
                if any(path.startswith(f"{outer}.") for outer in counts):
                    yield f"{path}.{PARENT}", own, Measure(slot)
                if isinstance(item, BaseModel):
                    yield from _values(item, f"{path}.", own, counts)
                elif item is not None:
                    yield f"{path}.value", own, item
        elif isinstance(value, BaseModel):
            yield path, slot, (getattr(value, value.key) or UNNAMED) if isinstance(value, Named) else True
            yield from _values(value, f"{path}.", slot, counts)
        else:
            yield path, slot, value


def flatten(tank: Tank) -> Iterator[tuple[str, int, Value]]:
    """Each value of a tank, with its path and slot. A section that is present has the value True."""
    return (found for found in _values(tank, "", 0, Counter()) if not found[0].endswith(PARENT))


def batch_of(tank: Tank, vocabulary: Vocabulary) -> Batch:
    counts, columns, names = Counter[str](), dict[str, list[float]](), dict[str, Array]()
    for path, slot, value in list(_values(tank, "", 0, counts)):
        entry = vocabulary.entries.get(path)
        scope = entry.scope if entry else path.rpartition(".")[0]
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
    lengths = {path: np.array([[counts[path]]]) for path, entry in vocabulary.entries.items() if entry.items}
    return Batch(1, {path: np.array(values)[:, None] for path, values in columns.items()}, lengths, names)
