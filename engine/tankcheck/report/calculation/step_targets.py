"""The results that the standard report's calculation sets out to reach, by subject."""

from collections.abc import Iterator

from ...audit import Findings, Place, Result
from .folding import Folding, has_figures
from .shown_formulas import ShownFormulas


def governing_checks(findings: Findings) -> list[Result]:
    """Each check that applies, at the place where it is worked."""

    def rank(result: Result) -> tuple[bool, bool, bool, tuple[float, float]]:
        return has_figures(result), result.status == "fail", not result.advisory, result.closeness

    return [max(results, key=rank) for results in findings.applying.values() if results[0].check]


def targets_by_subject(findings: Findings, folding: Folding, checks: list[Result]) -> dict[str, list[Result]]:
    """These checks, then the exemptions, then the final values, each under the title of its subject."""
    subject_titles = {subject.subject: subject.title for subject in findings.record.subjects}
    targets: dict[str, list[Result]] = {title: [] for title in subject_titles.values()}
    title_of_file: dict[tuple[str, str], str] = {}
    for result in (*checks, *_exemptions(findings, folding), *_final_values(findings, folding)):
        rule = findings.plan.rules[result.id]
        rule_file = (rule.code, rule.heading)
        # A value has no subject, so it goes with the checks of its own file.
        title = subject_titles.get(result.subject) or title_of_file.get(rule_file, rule.heading)
        title_of_file.setdefault(rule_file, title)
        targets.setdefault(title, []).append(result)
    return targets


def _exemptions(findings: Findings, folding: Folding) -> Iterator[Result]:
    """The checks of a demand that apply nowhere because of a computed figure, at one place for each reason."""
    inapplicable: dict[tuple[str, str], Result] = {}
    for result in findings.record.results:
        if result.check and result.judged and result.id not in findings.applying:
            inapplicable.setdefault((result.id, result.reason), result)

    for result in inapplicable.values():
        condition = findings.exemption(result)
        if condition is None:
            continue
        with_terms = findings.with_terms(result)
        # A figure that only renames an input has no step to show.
        if any(not value.text for value in folding.needed_values(with_terms, ShownFormulas(condition))):
            yield with_terms


def _final_values(findings: Findings, folding: Folding) -> Iterator[Result]:
    """Values that are results in their own right: headlines, overrides, tables' columns, and what no rule reads."""
    record = findings.record
    for headline in record.headlines:
        result = findings.result(Place(id=headline.id, at=headline.at))
        if result and not result.check and headline.status != "not-applicable":
            yield result
    yield from (result for result in record.results if result.override)

    tabulated: set[str] = set()
    for table in findings.tables:
        tabulated.update(table.columns)
    read = _read_by_rules_or_charts(findings)
    severities = _worst_severity_by_place(findings)
    for rule_id, results in findings.applying.items():
        rule = findings.plan.rules[rule_id]
        if rule.check or rule.type in ("flag", "text"):
            continue
        if rule_id in tabulated or (rule.selected and rule_id not in read):
            # It is worked where the tank's checks are worst.
            governing = max(results, key=lambda result: (has_figures(result), severities.get(result.at, -1.0)))
            yield from folding.origin((Place(id=rule_id, at=governing.at),)).results


def _read_by_rules_or_charts(findings: Findings) -> set[str]:
    read: set[str] = set()
    for node in findings.plan.nodes.values():
        read.update(node.needs)
    for chart in findings.plan.charts:
        for series in chart.series:
            read.update((series.x, series.y, series.least))
    return read


def _worst_severity_by_place(findings: Findings) -> dict[str | None, float]:
    checks = [result for result in findings.record.results if result.check]
    worst_last = sorted(checks, key=lambda check: check.severity)
    return {check.at: check.severity for check in worst_last}
