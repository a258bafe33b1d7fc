"""What cannot be true of the tank itself. Written on columns, so a tank file, a register and a scan share them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from .batch import ABSENT, PARENT, Array, Batch, code_of

_SLACK = 1 + 1e-9
_ROUNDING = 0.1524
"""In metres. Reports round their heights, so a nominal fill may stand up to 6 in above the sum of the courses."""


class Conflict(NamedTuple):
    path: str
    where: Array
    """True for each slot and tank at fault."""
    cause: Callable[[int, int], str]
    """For a slot and a tank."""


def length_text(metres: float) -> str:
    small = f"{metres / 0.0254:.4g} in ({metres * 1000:.4g} mm)"
    return small if abs(metres) < 0.3 else f"{metres / 0.3048:.5g} ft ({metres:.5g} m)"


def _conflict(path: str, where: Array, cause: str, lengths: Array = ABSENT) -> Conflict:
    """`lengths` has the figure to show in place of {} in `cause`."""

    def says(slot: int, tank: int) -> str:
        slots, tanks = lengths.shape
        return cause.format(length_text(float(lengths[min(slot, slots - 1), min(tank, tanks - 1)])))

    return Conflict(path, where, says)


def _given(column: Array) -> Array:
    present: Array = ~np.isnan(column)
    return present


def _plates(batch: Batch) -> Iterator[Conflict]:
    get = batch.column
    eats = "leaves nothing after a corrosion allowance of {}."
    own = get("shell.courses.corrosion_allowance")
    allowance = np.where(_given(own), own, get("shell.corrosion_allowance"))
    yield _conflict("shell.courses.thickness", get("shell.courses.thickness") <= allowance * _SLACK, eats, allowance)
    for path in ("thickness", "edge_thickness", "annular_thickness"):
        for head in ("roof", "bottom"):
            allowance = get(f"{head}.corrosion_allowance")
            yield _conflict(f"{head}.{path}", get(f"{head}.{path}") <= allowance * _SLACK, eats, allowance)
    for head in ("roof", "bottom"):
        thinner = get(f"{head}.edge_thickness") * _SLACK < get(f"{head}.thickness")
        yield _conflict(
            f"{head}.edge_thickness",
            thinner,
            "is for a thickened edge, but is less than the plate's {}.",
            get(f"{head}.thickness"),
        )
    for path in batch.columns:
        if path.endswith("material.yield_strength"):
            tensile = get(path.replace("yield_strength", "tensile_strength"))
            yield _conflict(path, get(path) > tensile * _SLACK, "is above the tensile strength.")
            allowable = path.replace("yield_strength", "allowable_stress")
            yield _conflict(allowable, get(allowable) > get(path) * _SLACK, "is above the yield strength.")


def _geometry(batch: Batch) -> Iterator[Conflict]:
    get = batch.column
    courses = batch.count("shell.courses")
    real = np.arange(batch.slots("shell.courses"))[:, None] < courses
    height = np.where(real, get("shell.courses.height"), 0).sum(axis=0, keepdims=True)
    height = np.where(courses > 0, height, np.nan)
    yield _conflict("shell.height", get("shell.height") + _ROUNDING < height, "is less than its courses' {}.", height)
    height = np.fmax(height, get("shell.height"))
    for path in ("contents.level", "test.level", "shell.centroid", "wind.girders.value"):
        top = (height + _ROUNDING * path.endswith("level")) * _SLACK
        yield _conflict(path, get(path) > top, "is above the top of the shell, at {}.", height)
    below = "is below the top of the shell, at {}. Measure it from the shell's foot."
    yield _conflict("roof.centroid", get("roof.centroid") * 2 < height, below, height)
    radius = get("diameter") / 2
    for path in ("roof.radius", "bottom.radius"):
        yield _conflict(path, get(path) * _SLACK < radius, "is less than the shell's radius, {}.", radius)
    for path in ("roof.knuckle_radius", "roof.depth", "bottom.knuckle_radius", "bottom.depth", "bottom.annular_width"):
        yield _conflict(path, get(path) > radius * _SLACK, "is more than the shell's radius, {}.", radius)
    heavier = get("roof.weight_on_shell") > get("roof.weight") * _SLACK
    yield _conflict("roof.weight_on_shell", heavier, "is more than the roof's whole weight.")
    gross = np.pi / 4 * get("anchors.diameter") ** 2
    yield _conflict("anchors.root_area", get("anchors.root_area") > gross * 1.01, "is more than one bolt's whole area.")
    weak = get("anchors.allowable_stress") > get("anchors.yield_strength") * _SLACK
    yield _conflict("anchors.allowable_stress", weak, "is above the yield strength.")
    for path, shapes in (
        ("roof.depth", ["ellipsoidal"]),
        ("bottom.angle", ["cone"]),
        ("bottom.radius", ["dome"]),
        ("bottom.depth", ["ellipsoidal"]),
        ("bottom.knuckle_radius", ["dome", "cone"]),
    ):
        if path in batch.columns:
            head = path.partition(".")[0]
            other = ~np.isin(get(f"{head}.type"), [code_of(shape) for shape in shapes])
            yield _conflict(path, _given(get(path)) & other, f"belongs to a {head} of type {' or '.join(shapes)}.")


def _names(batch: Batch) -> Iterator[Conflict]:
    for scope, names in batch.names.items():
        repeated = np.zeros(names.shape, bool)
        for tank in np.flatnonzero((names[1:] != None).any(axis=0)):  # noqa: E711 (elementwise)
            seen, parents = set[object](), np.broadcast_to(batch.column(f"{scope}.{PARENT}"), names.shape)
            for slot, key in enumerate(zip(names[:, tank], np.nan_to_num(parents[:, tank]), strict=True)):
                repeated[slot, tank] = key[0] is not None and key in seen
                seen.add(key)
        yield _conflict(f"{scope}.name", repeated, "is already the name of an earlier item.")


def built_in_conflicts(batch: Batch) -> list[Conflict]:
    groups = (_plates(batch), _geometry(batch), _names(batch))
    return [conflict for group in groups for conflict in group if conflict.where.any()]
