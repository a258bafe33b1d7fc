"""What a pack asks a report to show beside its clauses: headlines, charts, summary tables, remedies and waves."""

from ..errors import Problem, suggestion
from ..model.fields import NUMERIC
from ..model.vocabulary import TANK
from ..plan import Chart, Headline, Node, Remedy, Series, SummaryLayout
from ..units import unit
from .drafts import Drafting
from .merged import Merged
from .references import Reference, constant_quantity
from .resolve import Resolver
from .schema import ChartSpec, SeriesSpec


def _names(chart: ChartSpec) -> list[str]:
    plotted = (name for each in chart.series.values() for name in (each.x, each.y, each.by, each.value, each.least))
    return list(filter(None, (chart.x, *chart.curves.values(), *(chart.point or ()), *plotted)))


def _node(name: str, resolver: Resolver) -> Node:
    reference = resolver.normal(Reference("value", name))
    if reference.how != "value":
        raise ValueError(f"{name} cannot be shown as it is. Give it a rule of its own.")
    return resolver.node(reference.path)


def _series(label: str, spec: SeriesSpec, resolver: Resolver) -> Series:
    nodes = {name: _node(name, resolver) for name in (spec.x, spec.y, spec.by, spec.value, spec.least) if name}
    scopes = (own.scope for own in nodes.values() if all(resolver.nesting.reads(own.scope, n) for n in nodes.values()))
    if not (scope := next(scopes, "")):
        raise ValueError(f"the values of the series {label} are not all for the items of one list or set.")
    x, y, by, value, least = map(resolver.value_path, (spec.x, spec.y, spec.by, spec.value, spec.least))
    return Series(label, scope, x, y, spec.kind, by, value, least)


def displayed_names(merged: Merged) -> list[str]:
    """They may include inputs that no rule reads, which the plan must then hold too."""
    names = [name for placed in merged.section("charts").values() for name in _names(placed.spec)]
    for placed in merged.section("summaries").values():
        names += filter(None, (*placed.spec.columns.values(), placed.spec.worst_first))
    return names + [placed.spec for placed in merged.waves]


def compile_headlines(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[Headline, ...]:
    headlines = []
    for key, placed in merged.section("headlines").items():
        spec = placed.spec
        if spec.rule not in merged.withdrawn and placed.pack in merged.selection.selected:
            with Drafting(placed, resolver, problems).at():
                reference = resolver.normal(Reference(spec.pick or "value", spec.rule))
                if spec.rule not in merged.rules:
                    raise ValueError(f"{spec.rule} is not a rule.")
                headlines.append(Headline(key, spec.title, resolver.bind(reference, TANK)))
    return tuple(headlines)


def compile_charts(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[Chart, ...]:
    charts = []
    for placed in merged.section("charts").values():
        spec = placed.spec
        names = _names(spec)
        if not merged.withdrawn.keys().isdisjoint(names):
            continue
        with Drafting(placed, resolver, problems).at():
            if series := tuple(_series(label, each, resolver) for label, each in spec.series.items()):
                charts.append(
                    Chart(spec.title, "", 0, 0, {}, None, spec.x_label, spec.y_label, spec.logarithmic, series)
                )
                continue
            x = _node(spec.x, resolver)
            for name in names:
                if resolver.bind(Reference("value", _node(name, resolver).id), x.scope).type != "number":
                    raise ValueError(f"{name} is not a number.")
            low, high = map(x.unit.to_base, spec.between)
            curves = {label: resolver.value_path(name) for label, name in spec.curves.items()}
            point = spec.point and (resolver.value_path(spec.point[0]), resolver.value_path(spec.point[1]))
            charts.append(
                Chart(spec.title, x.id, low, high, curves, point, spec.x_label, spec.y_label, spec.logarithmic)
            )
    return tuple(charts)


def compile_summaries(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[SummaryLayout, ...]:
    summaries = []
    for placed in merged.section("summaries").values():
        spec = placed.spec
        shown = {heading: name for heading, name in spec.columns.items() if name not in merged.withdrawn}
        columns = {heading: resolver.value_path(name) for heading, name in shown.items()}
        worst_first = "" if spec.worst_first in merged.withdrawn else resolver.value_path(spec.worst_first)
        with Drafting(placed, resolver, problems).at():
            for name in filter(None, (*columns.values(), worst_first)):
                if _node(name, resolver).scope != resolver.scope(spec.for_each):
                    raise ValueError(f"{name} does not have a value for each item of {spec.for_each}.")
            if spec.subject and spec.subject not in (subjects := merged.section("subjects")):
                raise ValueError(f"{spec.subject} is not a subject.{suggestion(spec.subject, subjects)}")
            summaries.append(SummaryLayout(spec.title, spec.for_each, columns, worst_first, spec.note, spec.subject))
    return tuple(summaries)


def compile_remedies(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[Remedy, ...]:
    remedies, entries = [], resolver.vocabulary.entries
    for path, placed in merged.section("remedies").items():
        with Drafting(placed, resolver, problems).at():
            spec = entries[path].spec if path in entries else None
            if spec is None or spec.kind not in NUMERIC:
                raise ValueError(f"is not a numeric input.{suggestion(path, entries)}")
            steps = [constant_quantity(text) for text in placed.spec.step]
            if not steps or any(value <= 0 or own.dimension != spec.own_unit.dimension for value, own in steps):
                raise ValueError(f"needs steps above zero, in units such as {spec.unit}.")
            sizes = {"us": steps[0][0], "si": steps[-1][0]}
            ends = {"us": 0, "si": -1}
            start = {key: {name: texts[end] for name, texts in placed.spec.start.items()} for key, end in ends.items()}
            remedies.append(Remedy(path, placed.spec.direction, sizes, placed.spec.reach, start))
    return tuple(remedies)


def compile_waves(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[str, ...]:
    waves = [placed for placed in merged.waves if placed.spec not in merged.withdrawn]
    for placed in waves:
        with Drafting(placed, resolver, problems).at():
            resolver.bind(Reference("value", _node(placed.spec, resolver).id, unit=unit("m")), TANK)
    return tuple(placed.spec for placed in waves)
