"""The charts that the packs declare, filled in for one tank."""

from .curve_charts import curve_plot
from .item_charts import item_plot
from .plots import Plot
from .run import Audit


def plots(audit: Audit) -> dict[str, Plot]:
    """By title, the charts that have something of this tank to show."""
    plots_by_title = {}
    for chart in audit.job.plan.charts:
        plot = item_plot(audit, chart) if chart.series else curve_plot(audit, chart)
        if plot is not None:
            plots_by_title[chart.title] = plot
    return plots_by_title
