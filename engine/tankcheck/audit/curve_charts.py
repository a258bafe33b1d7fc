"""Charts of a rule's curve with the tank marked on it. A curve is the rule itself, evaluated along the axis."""

import math
from typing import NamedTuple

import numpy as np

from ..evaluation import known
from ..model import Array
from ..plan import Chart
from .evaluated import Key
from .plots import Plot, PlotSeries
from .run import Audit
from .trace import Trace

_SAMPLES = 200
_LEAST_FILLED = 0.8
"""If a curve ends before this fraction of its axis, the axis is cut short."""


class _Sweep(NamedTuple):
    samples: Array
    """Along the axis, in base units."""
    curves: dict[str, Array]
    """By label, in each rule's own unit. NaN where the rule has no value."""

    @property
    def drawn(self) -> Array:
        """The indices at which the first curve has a value."""
        first_curve = next(iter(self.curves.values()))
        return np.flatnonzero(np.isfinite(first_curve))


class _TankPoint(NamedTuple):
    """Where the tank is on a chart, in the rules' own units. `y` is NaN if the tank is beyond the curve."""

    place: str | None
    x: float
    y: float


def _sweep(trace: Trace, chart: Chart, low: float, high: float) -> _Sweep:
    samples = np.linspace(low, high, _SAMPLES)
    affected = trace.plan.between([chart.x], chart.curves.values())
    # The samples stand where tanks would, which leaves the axis in front free for a search.
    swept = trace.evaluation.unpinned().supposing(chart.x, samples[None, :], affected)
    curves = {}
    for label, name in chart.curves.items():
        node = trace.plan.nodes[name]
        column = swept.run([name]).columns[name]
        values = np.where(known(column.state), node.unit.from_base(column.values), np.nan)
        by_slot = np.broadcast_to(values, (swept.scope(node.scope).slots, _SAMPLES))
        fullest_slot = np.isfinite(by_slot).sum(axis=1).argmax()
        curves[label] = by_slot[fullest_slot]
    return _Sweep(samples, curves)


def _tank_points(audit: Audit, chart: Chart) -> list[_TankPoint]:
    """A point for each place at which a curve applies and the value along the axis is known."""
    trace = audit.trace
    names = list(chart.curves.values())
    slots = set()
    for (name, slot), result in audit.results.items():
        if name in names and result.status != "not-applicable":
            slots.add(slot)

    def key_at(name: str, slot: int) -> Key:
        owner = trace.scope(chart.x).owner(trace.scope(name).name, slot)
        return name, owner or 0

    axes = [chart.point] if chart.point else [(chart.x, name) for name in names]
    points = []
    for slot in sorted(slots):
        for x_name, y_name in axes:
            x_key = key_at(x_name, slot)
            x = trace.value(x_key)
            y = trace.value(key_at(y_name, slot))
            if isinstance(x, float):
                points.append(_TankPoint(trace.label(x_key), x, y if isinstance(y, float) else math.nan))
    return points


def _can_be_drawn(point: _TankPoint, chart: Chart) -> bool:
    return point.y > 0 if chart.logarithmic else not math.isnan(point.y)


def _marks(points: list[_TankPoint]) -> PlotSeries:
    place = points[0].place
    is_at_one_place = place and all(point.place == place for point in points)
    label = f"This tank ({place})" if is_at_one_place else "This tank"
    return PlotSeries(label, "points", [point.x for point in points], [point.y for point in points])


def _upright_line(x: float, sweep: _Sweep) -> PlotSeries:
    """Stands for a tank that has no height on the chart."""
    heights: list[float] = []
    for values in sweep.curves.values():
        heights += values[np.isfinite(values)].tolist()
    ends = [min(heights, default=math.nan), max(heights, default=math.nan)]
    return PlotSeries("This tank, beyond the curve", "line", [x, x], ends)


def curve_plot(audit: Audit, chart: Chart) -> Plot | None:
    """None if the tank has no place on the chart."""
    all_points = _tank_points(audit, chart)
    drawn_points = [point for point in all_points if _can_be_drawn(point, chart)]
    if not drawn_points and not (chart.point and all_points):
        return None
    unit = audit.job.plan.nodes[chart.x].unit
    positions = [unit.to_base(point.x) for point in drawn_points or all_points]
    low = chart.low if chart.point else min(chart.low, *positions)
    sweep = _sweep(audit.trace, chart, low, max(chart.high, *positions))
    drawn = sweep.drawn
    if not drawn.size and not drawn_points:
        return None
    if drawn.size and drawn[-1] < _LEAST_FILLED * _SAMPLES:
        # A pack cannot know where its curve ends for a given tank, so the axis stops soon after it does.
        sweep = _sweep(audit.trace, chart, low, max(sweep.samples[drawn[-1] + 1], *positions))
    x_values = unit.from_base(sweep.samples).tolist()
    series = [PlotSeries(label, "line", x_values, values.tolist()) for label, values in sweep.curves.items()]
    if drawn_points:
        series.append(_marks(drawn_points))
    else:
        series.append(_upright_line(max(point.x for point in all_points), sweep))
    return Plot(chart.x_label, chart.y_label, tuple(series), chart.logarithmic)
