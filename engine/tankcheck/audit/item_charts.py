"""Charts of the items of lists, such as thickness readings or settlements, in the reader's units."""

import datetime
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..evaluation import Scope, known, spread
from ..plan import Binding, Chart, Series
from ..unit_systems import display_unit
from ..units import PLAIN, Unit
from .evaluated import shown
from .plots import Coordinate, Plot, PlotSeries
from .run import Audit


class _PlottedItem(NamedTuple):
    x: Coordinate
    y: Coordinate
    cell: tuple[float, float]
    """Its value and the least that it may be. Each is NaN if it has none."""


def _number_or_nan(value: Coordinate | None) -> float:
    return value if isinstance(value, float) else math.nan


def _group_name(declared: Series, value: Coordinate | None) -> str:
    if isinstance(value, float):  # a bare number means nothing in a legend
        return f"{declared.by.rpartition('.')[2]} {value:g}"
    return str(value or "")


class _ItemChart:
    """The first series sets the units of them all."""

    def __init__(self, audit: Audit, chart: Chart) -> None:
        self._audit = audit
        self._nodes = audit.job.plan.nodes
        first = chart.series[0]
        self.x_unit = self._display_unit(first.x)
        self.y_unit = self._display_unit(first.y)
        self.cell_unit = self._display_unit(first.value)

    def _display_unit(self, name: str) -> Unit:
        return display_unit(self._nodes[name].unit, self._audit.record.units) if name else PLAIN

    def _column(self, name: str, scope: Scope, unit: Unit | None = None) -> list[Coordinate | None]:
        """A value for each item of the scope, or None where it has none."""
        if not name:
            return [None] * scope.slots
        node = self._nodes[name]
        with np.errstate(all="ignore"):
            column = self._audit.trace.evaluation.fetch(Binding("value", name, scope=node.scope), scope)
        values = spread(column.values, scope.slots)[:, 0]
        are_known = spread(known(column.state) & known(scope.state), scope.slots)[:, 0]
        coordinates: list[Coordinate | None] = []
        for value, is_known in zip(values, are_known, strict=True):
            figure = shown(value, node.type, unit or node.unit) if is_known else None
            is_date = figure is not None and node.type == "date"
            coordinates.append(datetime.date.fromisoformat(str(figure)) if is_date else figure)
        return coordinates

    def _items_by_group(self, declared: Series) -> dict[str, list[_PlottedItem]]:
        scope = self._audit.trace.evaluation.scope(declared.scope)
        rows = zip(
            self._column(declared.x, scope, self.x_unit),
            self._column(declared.y, scope, self.y_unit),
            self._column(declared.value, scope, self.cell_unit),
            self._column(declared.least, scope, self.cell_unit),
            self._column(declared.by, scope),
            strict=True,
        )
        groups: dict[str, list[_PlottedItem]] = {}
        for x, y, value, least, by in rows:
            if x is None and self._nodes[declared.x].type == "text":
                x = ""
            if x is None or y is None:
                continue
            if declared.kind == "cells" and not isinstance(value, float):
                continue
            item = _PlottedItem(x, y, (_number_or_nan(value), _number_or_nan(least)))
            groups.setdefault(_group_name(declared, by), []).append(item)
        return groups

    def series(self, declared: Series) -> Iterator[PlotSeries]:
        for group, items in self._items_by_group(declared).items():
            x_values, y_values, cells = zip(*dict.fromkeys(items), strict=True)
            yield PlotSeries(
                label=declared.label,
                kind=declared.kind,
                x=x_values,
                y=y_values,
                group=group,
                cells=cells if declared.kind == "cells" else (),
            )


def _is_wanted(audit: Audit, chart: Chart) -> bool:
    """Whether a chart shows only inputs, or else some rule that this audit reports or came to."""
    names: set[str] = set()
    for declared in chart.series:
        names.update((declared.x, declared.y, declared.value))
    rules = names & audit.job.plan.rules.keys()
    reached = {name for name, _ in audit.results} | {rule.id for rule in audit.job.rules}
    return not rules or not rules.isdisjoint(reached)


def item_plot(audit: Audit, chart: Chart) -> Plot | None:
    """None if no item has what the chart needs."""
    if not _is_wanted(audit, chart):
        return None
    items = _ItemChart(audit, chart)
    series: list[PlotSeries] = []
    for declared in chart.series:
        series += items.series(declared)
    if not series:
        return None
    return Plot(
        x_label=chart.x_label,
        y_label=chart.y_label,
        series=tuple(series),
        logarithmic=chart.logarithmic,
        x_unit=items.x_unit.text,
        y_unit=items.y_unit.text,
        cell_unit=items.cell_unit.text,
    )
