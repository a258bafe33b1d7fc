"""The charts that packs declare. Each curve is the rule itself, evaluated along the axis."""

import io
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..audit.run import Audit
from ..evaluation.states import known
from ..language.plan import Chart
from ..model.batch import Array

_SAMPLES = 200
_LINES = (("#1f4e79", "-"), ("#7a4b00", "--"), ("#3d6b35", "-."), ("#6a3d9a", ":"))
_STYLE = {
    "svg.hashsalt": "tankcheck",
    "svg.fonttype": "none",
    "font.family": ["DejaVu Sans", "sans-serif"],
    "font.size": 9,
    "text.parse_math": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
}


@dataclass(frozen=True)
class Picture:
    title: str
    svg: str


@dataclass(frozen=True)
class Plot:
    x_label: str
    y_label: str
    curves: dict[str, tuple[Array, Array]]
    points: list[tuple[float, float]]
    point_label: str
    logarithmic: bool = False


def draw(plot: Plot, kind: str = "svg") -> bytes:
    """The same plot always gives the same bytes."""
    import matplotlib.style
    from matplotlib.figure import Figure
    from matplotlib.ticker import FuncFormatter, NullFormatter

    with matplotlib.style.context(["default", _STYLE]):
        figure = Figure(figsize=(4.2, 3))
        axes = figure.add_axes((0.15, 0.16, 0.82, 0.81))
        for index, (label, (x, y)) in enumerate(plot.curves.items()):
            colour, dashes = _LINES[index % len(_LINES)]
            axes.plot(x, y, color=colour, linestyle=dashes, linewidth=1.4, label=label)
        axes.plot(
            *zip(*plot.points, strict=True), "D", color="black", markersize=5, label=plot.point_label, clip_on=False
        )
        if plot.logarithmic:
            axes.set_yscale("log")
            axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,g}"))
            axes.yaxis.set_minor_formatter(NullFormatter())
        axes.set(xlabel=plot.x_label, ylabel=plot.y_label)
        axes.grid(color="#dddddd", linewidth=0.5)
        axes.legend(fontsize=8, edgecolor="#999999", framealpha=1)
        buffer = io.BytesIO()
        undated: dict[str, Any] = {"svg": {"Date": None, "Creator": None}, "pdf": {"CreationDate": None}}
        figure.savefig(buffer, format=kind, dpi=200, metadata=undated.get(kind))
    return buffer.getvalue()


def _plot(audit: Audit, chart: Chart) -> Plot | None:
    trace, plan = audit.trace, audit.job.plan
    names = list(chart.curves.values())
    slots = sorted({slot for name, slot in audit.results if name in names})
    if not slots:
        return None
    trace.evaluation.run([chart.x, *names, *(chart.point or ())])
    pairs = [chart.point] if chart.point else [(chart.x, name) for name in names]
    found = ((trace.value((x, slot)), trace.value((y, slot))) for slot in slots for x, y in pairs)
    points = [
        (x, y) for x, y in found if isinstance(x, float) and isinstance(y, float) and (y > 0 or not chart.logarithmic)
    ]
    if not points:
        return None
    unit = plan.nodes[chart.x].unit
    along = [unit.to_base(x) for x, _ in points]
    samples = np.linspace(min(chart.low, *along), max(chart.high, *along), _SAMPLES)
    samples = samples[samples >= chart.low] if chart.point else samples
    swept = trace.evaluation.unpinned().supposing(chart.x, samples[:, None, None], plan.between(chart.x, names))
    curves = {}
    for label, name in chart.curves.items():
        column = swept.run([name]).columns[name]
        values = np.where(known(column.state), plan.nodes[name].unit.from_base(column.values), np.nan)
        values = np.broadcast_to(values, (len(samples), trace.scope(name).slots, 1))[:, :, 0]
        curves[label] = unit.from_base(samples), values[:, np.isfinite(values).sum(axis=0).argmax()]
    return Plot(chart.x_label, chart.y_label, curves, points, "This tank", chart.logarithmic)


def plots(audit: Audit) -> dict[str, Plot]:
    """The charts that this tank has a point on."""
    return {chart.title: plot for chart in audit.job.plan.charts if (plot := _plot(audit, chart))}


def picture(title: str, plot: Plot) -> Picture:
    svg = draw(plot).decode()
    return Picture(title, svg[svg.index("<svg") :])
