"""What a pack asks a report to show beside its clauses: headlines, charts, summary tables, remedies and waves.

An overlay that withdraws a rule silently drops the headline, chart, column or wave that shows it.
"""

from ..errors import Problem, suggestion
from ..model import NUMERIC, TANK
from ..plan import Chart, Headline, Node, Remedy, Series, SummaryLayout
from ..units import unit
from .binding import bind
from .drafts import Drafting
from .merged import Merged
from .references import Reference, constant_quantity
from .resolve import Resolver
from .schema import ChartSpec, RemedySpec, SeriesSpec, SummarySpec

_INDEX_BY_SYSTEM = {"us": 0, "si": -1}
"""A remedy lists the US value and then the SI value, or just one for both."""


def _names_in_series(series: SeriesSpec) -> list[str]:
    return [name for name in (series.x, series.y, series.by, series.value, series.least) if name]


def _names_in_chart(chart: ChartSpec) -> list[str]:
    names = [chart.x, *chart.curves.values()]
    if chart.point:
        names += chart.point
    for series in chart.series.values():
        names += _names_in_series(series)
    return [name for name in names if name]


def displayed_names(merged: Merged) -> list[str]:
    """They may include inputs that no rule reads, which the plan must then hold too."""
    names = []
    for placed in merged.section("charts").values():
        names += _names_in_chart(placed.spec)
    for placed in merged.section("summaries").values():
        names += [name for name in (*placed.spec.columns.values(), placed.spec.worst_first) if name]
    return names + [placed.spec for placed in merged.waves]


def _shown_node(name: str, resolver: Resolver) -> Node:
    reference = resolver.resolve(Reference("value", name))
    if reference.how != "value":
        raise ValueError(f"{name} cannot be shown as it is. Give it a rule of its own.")
    return resolver.node(reference.path)


def compile_headlines(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[Headline, ...]:
    headlines = []
    for key, placed in merged.section("headlines").items():
        spec = placed.spec
        if spec.rule in merged.withdrawn or placed.pack not in merged.selection.selected:
            continue
        with Drafting(placed, resolver, problems).at():
            reference = resolver.resolve(Reference(spec.pick or "value", spec.rule))
            if spec.rule not in merged.rules:
                raise ValueError(f"{spec.rule} is not a rule.")
            headline = Headline(key, spec.title, bind(reference, TANK, resolver), spec.role, spec.otherwise)
            _check_role(headline)
            headlines.append(headline)
    return tuple(headlines)


def _check_role(headline: Headline) -> None:
    binding = headline.binding
    if headline.role == "time-to-due":
        if binding.type != "number" or binding.unit.dimension != unit("year").dimension:
            raise ValueError(f"{binding.source} is not a time, so it cannot have the role {headline.role}.")
    elif headline.role and binding.type != "date":
        raise ValueError(f"{binding.source} is not a date, so it cannot have the role {headline.role}.")


def _scope_that_reads_all(nodes: list[Node], resolver: Resolver) -> str | None:
    for candidate in nodes:
        if all(resolver.nesting.can_read(candidate.scope, node) for node in nodes):
            return candidate.scope
    return None


def _compile_series(label: str, spec: SeriesSpec, resolver: Resolver) -> Series:
    nodes = [_shown_node(name, resolver) for name in _names_in_series(spec)]
    scope = _scope_that_reads_all(nodes, resolver)
    if scope is None:
        raise ValueError(f"the values of the series {label} are not all for the items of one list or set.")
    return Series(
        label=label,
        scope=scope,
        x=resolver.value_path(spec.x),
        y=resolver.value_path(spec.y),
        kind=spec.kind,
        by=resolver.value_path(spec.by),
        value=resolver.value_path(spec.value),
        least=resolver.value_path(spec.least),
    )


def _compile_chart(spec: ChartSpec, resolver: Resolver) -> Chart:
    chart = Chart(
        title=spec.title,
        x="",
        low=0,
        high=0,
        curves={},
        point=None,
        x_label=spec.x_label,
        y_label=spec.y_label,
        logarithmic=spec.logarithmic,
        series=tuple(_compile_series(label, series, resolver) for label, series in spec.series.items()),
    )
    if chart.series:
        return chart
    x = _shown_node(spec.x, resolver)
    for name in _names_in_chart(spec):
        reference = Reference("value", _shown_node(name, resolver).id)
        if bind(reference, x.scope, resolver).type != "number":
            raise ValueError(f"{name} is not a number.")
    low, high = spec.between
    return chart._replace(
        x=x.id,
        low=x.unit.to_base(low),
        high=x.unit.to_base(high),
        curves={label: resolver.value_path(name) for label, name in spec.curves.items()},
        point=(resolver.value_path(spec.point[0]), resolver.value_path(spec.point[1])) if spec.point else None,
    )


def compile_charts(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[Chart, ...]:
    charts = []
    for placed in merged.section("charts").values():
        if any(name in merged.withdrawn for name in _names_in_chart(placed.spec)):
            continue
        with Drafting(placed, resolver, problems).at():
            charts.append(_compile_chart(placed.spec, resolver))
    return tuple(charts)


def _compile_summary(spec: SummarySpec, merged: Merged, resolver: Resolver) -> SummaryLayout:
    columns = {
        heading: resolver.value_path(name) for heading, name in spec.columns.items() if name not in merged.withdrawn
    }
    worst_first = "" if spec.worst_first in merged.withdrawn else resolver.value_path(spec.worst_first)
    for name in (*columns.values(), worst_first):
        if not name:
            continue
        node = _shown_node(name, resolver)
        resolver.require_scope(spec.for_each)
        if node.scope != spec.for_each:
            raise ValueError(f"{name} does not have a value for each item of {spec.for_each}.")
    subjects = merged.section("subjects")
    if spec.subject and spec.subject not in subjects:
        raise ValueError(f"{spec.subject} is not a subject.{suggestion(spec.subject, subjects)}")
    return SummaryLayout(
        title=spec.title,
        scope=spec.for_each,
        columns=columns,
        worst_first=worst_first,
        note=spec.note,
        subject=spec.subject,
    )


def compile_summaries(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[SummaryLayout, ...]:
    summaries = []
    for placed in merged.section("summaries").values():
        with Drafting(placed, resolver, problems).at():
            summaries.append(_compile_summary(placed.spec, merged, resolver))
    return tuple(summaries)


def _compile_remedy(path: str, spec: RemedySpec, resolver: Resolver) -> Remedy:
    entries = resolver.vocabulary.entries
    input_spec = entries[path].spec if path in entries else None
    if input_spec is None or input_spec.kind not in NUMERIC:
        raise ValueError(f"is not a numeric input.{suggestion(path, entries)}")
    quantities = [constant_quantity(text) for text in spec.step]
    dimension = input_spec.own_unit.dimension
    if not quantities or any(size <= 0 or step_unit.dimension != dimension for size, step_unit in quantities):
        raise ValueError(f"needs steps above zero, in units such as {input_spec.unit}.")
    sizes = [size for size, _ in quantities]
    steps = {}
    start = {}
    for system, index in _INDEX_BY_SYSTEM.items():
        steps[system] = sizes[index]
        start[system] = {name: texts[index] for name, texts in spec.start.items()}
    return Remedy(path=path, direction=spec.direction, steps=steps, reach=spec.reach, start=start)


def compile_remedies(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[Remedy, ...]:
    remedies = []
    for path, placed in merged.section("remedies").items():
        with Drafting(placed, resolver, problems).at():
            remedies.append(_compile_remedy(path, placed.spec, resolver))
    return tuple(remedies)


def compile_waves(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[str, ...]:
    """The ids of the waves, each of which must be one length for the whole tank."""
    waves = [placed for placed in merged.waves if placed.spec not in merged.withdrawn]
    for placed in waves:
        with Drafting(placed, resolver, problems).at():
            as_length = Reference("value", _shown_node(placed.spec, resolver).id, unit=unit("m"))
            bind(as_length, TANK, resolver)
    return tuple(placed.spec for placed in waves)
