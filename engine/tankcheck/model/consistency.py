"""What cannot be true of the tank itself. Written on columns, so a tank file, a register and a scan share them.

A comparison with NaN is false, so an absent input is never in conflict.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from .batch import ABSENT, PARENT, Array, Batch, code_of

_SLACK = 1 + 1e-9
"""Two values that are equal as typed may differ by this factor once their units are converted."""
_HEIGHT_ROUNDING = 0.1524
"""In metres. Reports round their heights, so a nominal fill may stand up to 6 in above the sum of the courses."""
_AREA_ROUNDING = 1.01
_INCH = 0.0254
_FOOT = 0.3048
_LONGEST_IN_INCHES = 0.3
"""In metres."""
_HEADS = ("roof", "bottom")
_TYPES_THAT_HAVE = {
    "roof.depth": ["ellipsoidal"],
    "bottom.angle": ["cone"],
    "bottom.radius": ["dome"],
    "bottom.depth": ["ellipsoidal"],
    "bottom.knuckle_radius": ["dome", "cone"],
}


class Conflict(NamedTuple):
    """An input whose value is possible alone, but not beside the tank's other values.

    One conflict covers a whole batch. Its words are made only for the slots and tanks that are reported.
    """

    path: str
    where: Array
    """True for each slot and tank at fault."""
    cause: Callable[[int, int], str]
    """The words for a slot and a tank, to follow the value as it was typed."""


def built_in_conflicts(batch: Batch) -> list[Conflict]:
    """The conflicts that some tank of the batch has, whatever the standard. Packs declare their own as refusals."""
    conflicts: list[Conflict] = []
    for check in (_thicknesses, _strengths, _heights, _radii, _roof_and_anchors, _head_types, _repeated_names):
        conflicts += [conflict for conflict in check(batch) if conflict.where.any()]
    return conflicts


def length_text(metres: float) -> str:
    """A length in both systems of units, as "10 ft (3.048 m)"."""
    if abs(metres) < _LONGEST_IN_INCHES:
        return f"{metres / _INCH:.4g} in ({metres * 1000:.4g} mm)"
    return f"{metres / _FOOT:.5g} ft ({metres:.5g} m)"


def _conflict(path: str, where: Array, cause: str, lengths: Array = ABSENT) -> Conflict:
    """`lengths` has the figure to show in place of {} in `cause`."""

    def cause_at(slot: int, tank: int) -> str:
        slot_count, tank_count = lengths.shape
        length = lengths[min(slot, slot_count - 1), min(tank, tank_count - 1)]
        return cause.format(length_text(float(length)))

    return Conflict(path, where, cause_at)


def _above(batch: Batch, path: str, limit: Array) -> Array:
    return batch.column(path) > limit * _SLACK


def _below(batch: Batch, path: str, limit: Array) -> Array:
    return batch.column(path) * _SLACK < limit


def _corroded_away(batch: Batch, path: str, allowance: Array) -> Conflict:
    nothing_left = batch.column(path) <= allowance * _SLACK
    return _conflict(path, nothing_left, "leaves nothing after a corrosion allowance of {}.", allowance)


def _thicknesses(batch: Batch) -> Iterator[Conflict]:
    course_allowance = batch.column("shell.courses.corrosion_allowance")
    allowance = np.where(np.isnan(course_allowance), batch.column("shell.corrosion_allowance"), course_allowance)
    yield _corroded_away(batch, "shell.courses.thickness", allowance)
    for key in ("thickness", "edge_thickness", "annular_thickness"):
        for head in _HEADS:
            yield _corroded_away(batch, f"{head}.{key}", batch.column(f"{head}.corrosion_allowance"))
    for head in _HEADS:
        path = f"{head}.edge_thickness"
        plate = batch.column(f"{head}.thickness")
        cause = "is for a thickened edge, but is less than the plate's {}."
        yield _conflict(path, _below(batch, path, plate), cause, plate)


def _strengths(batch: Batch) -> Iterator[Conflict]:
    for path, yield_strength in batch.columns.items():
        if not path.endswith("material.yield_strength"):
            continue
        tensile_strength = batch.column(path.replace("yield_strength", "tensile_strength"))
        yield _conflict(path, _above(batch, path, tensile_strength), "is above the tensile strength.")
        allowable_path = path.replace("yield_strength", "allowable_stress")
        yield _conflict(allowable_path, _above(batch, allowable_path, yield_strength), "is above the yield strength.")


def _height_of_courses(batch: Batch) -> Array:
    """NaN for a tank that has no courses, or a course without its height."""
    course_count = batch.count("shell.courses")
    is_course = np.arange(batch.slots("shell.courses"))[:, None] < course_count
    total = np.where(is_course, batch.column("shell.courses.height"), 0).sum(axis=0, keepdims=True)
    return np.where(course_count > 0, total, np.nan)


def _heights(batch: Batch) -> Iterator[Conflict]:
    of_courses = _height_of_courses(batch)
    of_shell = batch.column("shell.height")
    too_short = of_shell + _HEIGHT_ROUNDING < of_courses
    yield _conflict("shell.height", too_short, "is less than its courses' {}.", of_courses)

    top = np.fmax(of_courses, of_shell)
    above_top = "is above the top of the shell, at {}."
    for path in ("contents.level", "test.level"):
        yield _conflict(path, _above(batch, path, top + _HEIGHT_ROUNDING), above_top, top)
    for path in ("shell.centroid", "wind.girders.value"):
        yield _conflict(path, _above(batch, path, top), above_top, top)

    # A centroid in the lower half of the shell was most likely measured from its top.
    in_lower_half = batch.column("roof.centroid") * 2 < top
    below_top = "is below the top of the shell, at {}. Measure it from the shell's foot."
    yield _conflict("roof.centroid", in_lower_half, below_top, top)


def _radii(batch: Batch) -> Iterator[Conflict]:
    radius = batch.column("diameter") / 2
    for path in ("roof.radius", "bottom.radius"):
        yield _conflict(path, _below(batch, path, radius), "is less than the shell's radius, {}.", radius)
    for path in ("roof.knuckle_radius", "roof.depth", "bottom.knuckle_radius", "bottom.depth", "bottom.annular_width"):
        yield _conflict(path, _above(batch, path, radius), "is more than the shell's radius, {}.", radius)


def _roof_and_anchors(batch: Batch) -> Iterator[Conflict]:
    too_heavy = _above(batch, "roof.weight_on_shell", batch.column("roof.weight"))
    yield _conflict("roof.weight_on_shell", too_heavy, "is more than the roof's whole weight.")

    bolt_area = np.pi / 4 * batch.column("anchors.diameter") ** 2
    too_large = batch.column("anchors.root_area") > bolt_area * _AREA_ROUNDING
    yield _conflict("anchors.root_area", too_large, "is more than one bolt's whole area.")

    too_high = _above(batch, "anchors.allowable_stress", batch.column("anchors.yield_strength"))
    yield _conflict("anchors.allowable_stress", too_high, "is above the yield strength.")


def _head_types(batch: Batch) -> Iterator[Conflict]:
    for path, head_types in _TYPES_THAT_HAVE.items():
        if path not in batch.columns:
            continue
        head = path.partition(".")[0]
        is_given = ~np.isnan(batch.column(path))
        has_such_type = np.isin(batch.column(f"{head}.type"), [code_of(head_type) for head_type in head_types])
        yield _conflict(path, is_given & ~has_such_type, f"belongs to a {head} of type {' or '.join(head_types)}.")


def _repeated_names(batch: Batch) -> Iterator[Conflict]:
    """In a list within a list, items of different parents may share a name."""
    for scope, names in batch.names.items():
        is_repeated = np.zeros(names.shape, bool)
        names_later_item = (names[1:] != None).any(axis=0)  # noqa: E711 (elementwise)
        for tank in np.flatnonzero(names_later_item):
            parents = np.broadcast_to(batch.column(f"{scope}.{PARENT}"), names.shape)[:, tank]
            seen: set[tuple[str | None, float]] = set()
            for slot, (name, parent) in enumerate(zip(names[:, tank], np.nan_to_num(parents), strict=True)):
                is_repeated[slot, tank] = name is not None and (name, parent) in seen
                seen.add((name, parent))
        yield _conflict(f"{scope}.name", is_repeated, "is already the name of an earlier item.")
