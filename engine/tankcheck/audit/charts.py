"""The points of the charts that packs declare. A curve is the rule itself, evaluated along the axis."""

import datetime
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..evaluation.arrays import spread
from ..evaluation.scopes import Scope
from ..evaluation.states import known
from ..model.batch import Array
from ..plan import Binding, Chart
from ..plan import Series as Declared
from ..unit_systems import display_unit
from ..units import PLAIN, Unit
from .evaluated import Key, shown
from .run import Audit

_SAMPLES = 200


Coordinate = float | str | datetime.date


class Series(NamedTuple):
    label: str
    kind: str
    """points, line, steps, curve or cells."""
    x: Sequence[Coordinate]
    y: Sequence[Coordinate]
    """NaN breaks a line."""
    group: str = ""
    cells: Sequence[tuple[float, float]] = ()
    """For cells, each one's value and the least that it may be."""


class Plot(NamedTuple):
    x_label: str
    y_label: str
    series: tuple[Series, ...]
    logarithmic: bool = False
    x_unit: str = ""
    y_unit: str = ""
    cell_unit: str = ""
    """A unit is given where the label does not hold it."""


def _sweep(audit: Audit, chart: Chart, low: float, high: float) -> tuple[Array, dict[str, Array]]:
    trace, plan, samples = audit.trace, audit.job.plan, np.linspace(low, high, _SAMPLES)
    between = plan.between(chart.x, chart.curves.values())
    # The samples stand where tanks would, which leaves the axis in front free for a search.
    swept, curves = trace.evaluation.unpinned().supposing(chart.x, samples[None, :], between), {}
    for label, name in chart.curves.items():
        column = swept.run([name]).columns[name]
        values = np.where(known(column.state), plan.nodes[name].unit.from_base(column.values), np.nan)
        values = np.broadcast_to(values, (swept.scope(plan.nodes[name].scope).slots, len(samples)))
        curves[label] = values[np.isfinite(values).sum(axis=1).argmax()]
    return samples, curves


def _curves(audit: Audit, chart: Chart) -> Plot | None:
    trace, unit = audit.trace, audit.job.plan.nodes[chart.x].unit
    names = list(chart.curves.values())
    slots = sorted(
        {key[1] for key, result in audit.results.items() if key[0] in names and result.status != "not-applicable"}
    )
    if not slots:
        return None
    pairs = [chart.point] if chart.point else [(chart.x, name) for name in names]

    def key_of(name: str, slot: int) -> Key:
        return name, trace.scope(chart.x).owner(trace.scope(name).name, slot) or 0

    keys = ((key_of(x, slot), key_of(y, slot)) for slot in slots for x, y in pairs)
    found = [(x, trace.value(x), trace.value(y)) for x, y in keys]
    along = [x for _, x, _ in found if isinstance(x, float)]
    points = [(key, x, y) for key, x, y in found if isinstance(x, float) and isinstance(y, float)]
    points = [point for point in points if point[2] > 0 or not chart.logarithmic]
    if not points and not (chart.point and along):
        return None
    own = [unit.to_base(x) for x in ([x for _, x, _ in points] or along)]
    low, high = chart.low if chart.point else min(chart.low, *own), max(chart.high, *own)
    samples, curves = _sweep(audit, chart, low, high)
    drawn = np.flatnonzero(np.isfinite(next(iter(curves.values()))))
    if not drawn.size and not points:
        return None
    if drawn.size and drawn[-1] < 0.8 * _SAMPLES:
        # A pack cannot know where its curve ends for a given tank, so the axis stops soon after it does.
        samples, curves = _sweep(audit, chart, low, max(samples[drawn[-1] + 1], *own))
    lines = [
        Series(label, "line", unit.from_base(samples).tolist(), values.tolist()) for label, values in curves.items()
    ]
    if points:
        places = {trace.label(key) for key, _, _ in points}
        label = f"This tank ({place})" if len(places) == 1 and (place := places.pop()) else "This tank"
        lines.append(Series(label, "points", [x for _, x, _ in points], [y for _, _, y in points]))
    else:
        heights = [y for values in curves.values() for y in values[np.isfinite(values)].tolist()] or [math.nan]
        lines.append(Series("This tank, beyond the curve", "line", [max(along)] * 2, [min(heights), max(heights)]))
    return Plot(chart.x_label, chart.y_label, tuple(lines), chart.logarithmic)


class _Items:
    """A chart of the items of lists, in the reader's units."""

    def __init__(self, audit: Audit, chart: Chart) -> None:
        self.audit, self.chart, self.nodes = audit, chart, audit.job.plan.nodes
        first = chart.series[0]
        self.units = {"x": self._unit(first.x), "y": self._unit(first.y), "value": self._unit(first.value)}

    def _unit(self, name: str) -> Unit:
        return display_unit(self.nodes[name].unit, self.audit.record.units) if name else PLAIN

    def _column(self, name: str, scope: Scope, unit: Unit | None = None) -> list[Coordinate | None]:
        """A value for each item of the scope, or None where it has none."""
        if not name:
            return [None] * scope.slots
        node, trace = self.nodes[name], self.audit.trace
        with np.errstate(all="ignore"):
            column = trace.evaluation.fetch(Binding("value", name, scope=node.scope), scope)
        settled = spread(known(column.state) & known(scope.state), scope.slots)[:, 0]
        values = (
            shown(value, node.type, unit or node.unit) if has else None
            for value, has in zip(spread(column.values, scope.slots)[:, 0], settled, strict=True)
        )
        return [datetime.date.fromisoformat(str(each)) if each and node.type == "date" else each for each in values]

    def series(self, declared: Declared) -> Iterator[Series]:
        scope = self.audit.trace.evaluation.scope(declared.scope)
        x_values, y_values = (self._column(getattr(declared, axis), scope, self.units[axis]) for axis in "xy")
        values, limits = (self._column(name, scope, self.units["value"]) for name in (declared.value, declared.least))
        groups: dict[str, dict[tuple[Coordinate, Coordinate, tuple[float, float]], None]] = {}
        for x, y, value, least, by in zip(
            x_values, y_values, values, limits, self._column(declared.by, scope), strict=True
        ):
            x = "" if x is None and self.nodes[declared.x].type == "text" else x
            if x is not None and y is not None and (isinstance(value, float) or declared.kind != "cells"):
                cell = (
                    value if isinstance(value, float) else math.nan,
                    least if isinstance(least, float) else math.nan,
                )
                # A bare number means nothing in a legend.
                group = f"{declared.by.rpartition('.')[2]} {by:g}" if isinstance(by, float) else str(by or "")
                groups.setdefault(group, {})[x, y, cell] = None
        for group, items in groups.items():
            across, up, cells = zip(*items, strict=True)
            yield Series(declared.label, declared.kind, across, up, group, cells if declared.kind == "cells" else ())

    def plot(self) -> Plot | None:
        chart = self.chart
        reached = {name for name, _ in self.audit.results} | {rule.id for rule in self.audit.job.rules}
        rules = {
            name for each in chart.series for name in (each.x, each.y, each.value)
        } & self.audit.job.plan.rules.keys()
        if rules and not rules & reached:
            return None
        series = tuple(each for declared in chart.series for each in self.series(declared))
        units = (unit.text for unit in self.units.values())
        return Plot(chart.x_label, chart.y_label, series, chart.logarithmic, *units) if series else None


def plots(audit: Audit) -> dict[str, Plot]:
    """The charts that have something of this tank to show."""
    made = (
        (chart, _Items(audit, chart).plot() if chart.series else _curves(audit, chart))
        for chart in audit.job.plan.charts
    )
    return {chart.title: plot for chart, plot in made if plot}
