"""Everything that a report's template is given."""

import functools
from collections import Counter

from ...audit import DECIDED, UNSETTLED, Answer, Findings, Plot, Reading, Record, Result
from ..calculation.clauses import Clause, Clauses
from ..calculation.data_sheet import DataSheet, InputRow, data_sheet, input_row
from ..calculation.precision import display_for
from ..calculation.steps import Calculation
from ..calculation.tables import ItemTable, item_table
from ..overview import figures
from ..overview.counting import counted
from ..overview.cures import Cures, cures_of
from ..overview.groups import ResultGroup, grouped
from ..overview.places import joined
from ..overview.summary import Summary
from ..pictures.charts import Picture, picture
from ..pictures.drawing import Drawing, drawing
from .blocks import ContentBlock, ReportData
from .finding_sections import CaptionedPhotograph, captioned_photographs
from .interpretations import interpretation_lines
from .omissions import omission_lists
from .sections import SECTIONS, ReportDetail
from .stated_values import stated_note, stated_rows

_MOST_HIGHEST_CHECKS = 6
_MOST_FAILURES_IN_SUMMARY = 6
_MOST_MISSING_PATHS = 20
_PROPERTY_FIGURES = 6
_DIGEST_CHARACTERS = 16
_TITLE_BLOCK_KEYS = ("client", "site", "tank", "revision", "prepared_by", "checked_by", "date")
_STATUSES_IN_ORDER = {"fail": 0, "waived": 1, **dict.fromkeys(UNSETTLED, 2), "pass": 3}


class View:
    """One audit as a template sees it, under the name `view`.

    Each part is made only if a template asks for it, and once for all the reports of an audit. A firm's own templates
    may use any public member, so none may be renamed or change its shape. A new section needs no member here: see
    `sections.py`.
    """

    def __init__(self, findings: Findings, detail: ReportDetail = "standard") -> None:
        self.detail = detail
        self.record: Record = findings.record
        self.summary = Summary(findings.record, findings.headline_needs)
        self.display = display_for(findings.record, findings.plan.rules)
        self.sections = SECTIONS
        self._findings = findings
        self._rules = findings.plan.rules
        self._data = ReportData(findings, self.summary, self.display)

    # The sections.

    @functools.cached_property
    def blocks(self) -> dict[str, list[ContentBlock]]:
        """The content of each declared section, by anchor."""
        return {section.anchor: section.build(self._data) for section in self.sections}

    @functools.cached_property
    def contents(self) -> dict[str, str]:
        """The title of each section that has any content, by anchor, whatever the level of detail."""
        return {section.anchor: section.title for section in self.sections if self.blocks[section.anchor]}

    def shows(self, anchor: str) -> bool:
        """Whether the built-in report has this section, at this level of detail."""
        is_wanted = any(section.anchor == anchor and section.is_shown_at(self.detail) for section in self.sections)
        return is_wanted and anchor in self.contents

    # The first page and the closing lines.

    @property
    def title_block(self) -> list[tuple[str, str]]:
        """Each field's label and its text, which is empty if the tank file does not give it."""
        given = {"tank": self.record.tank, **self.record.project}
        return [(key.replace("_", " ").capitalize(), given.get(key, "")) for key in _TITLE_BLOCK_KEYS]

    @property
    def governing(self) -> str:
        """What follows the governing check's title."""
        result = self.record.governing
        assert result
        citation = f"({result.code}, {result.clause})"
        if utilization := figures.utilization(result):
            return f"{citation}, with a utilization of {utilization}."
        return f"{citation}."

    @property
    def highest(self) -> list[Result]:
        """The few binding checks with the highest utilizations."""
        worst_places = [group.worst for group in self.checks]
        ranked = [result for result in worst_places if result.binding and result.utilization is not None]
        ranked.sort(key=lambda result: -result.severity)
        return ranked[:_MOST_HIGHEST_CHECKS]

    @property
    def missing(self) -> list[str]:
        """The inputs to supply. Only a long list is shortened, since a range is not a path that can be typed."""
        paths = self.record.missing
        return joined(paths) if len(paths) > _MOST_MISSING_PATHS else list(paths)

    @property
    def left_out(self) -> str:
        """What a summary says of the rest of the report."""
        assumptions = counted(len(self.record.assumptions), "assumption")
        omitted = f"the inputs, {assumptions}, the calculation and what was not checked"
        if self._findings.has_photographs:
            omitted = f"the photographs, {omitted}"
        lesser_failures = len(self.summary.failures) - _MOST_FAILURES_IN_SUMMARY
        if lesser_failures > 0:
            omitted = f"the cures of {counted(lesser_failures, 'lesser failure')}, {omitted}"
        return f"This summary leaves out {omitted}."

    @functools.cached_property
    def drawing(self) -> Drawing | None:
        outline = self._findings.outline
        return drawing(outline, self.display) if outline else None

    @property
    def provenance(self) -> list[str]:
        """Lines that name the packs, whoever has signed their rules, and the software."""
        lines = []
        for pack in self.record.packs:
            lines.append(f"{pack.code}: {pack.title}." if pack.judged else f"{pack.code}: {pack.title} (values only).")
        rules_by_signer = Counter(self._rules[rule_id].checked_by for rule_id in self._findings.applying)
        for signer, count in rules_by_signer.items():
            if signer:
                lines.append(f"Checked by {signer}: {counted(count, 'rule')}, in whole or in part.")
        digest = self.record.rules_digest[:_DIGEST_CHARACTERS]
        lines.append(f"tankcheck {self.record.version}; digest of the rules {digest}.")
        return lines

    # Cures and stated values.

    @functools.cached_property
    def cures(self) -> list[Cures]:
        is_summary = self.detail == "summary"
        failures = self.summary.failures
        if is_summary:
            failures = failures[:_MOST_FAILURES_IN_SUMMARY]
        return [cures_of(self._findings, failure, is_summary) for failure in failures]

    @property
    def stated_note(self) -> str:
        return stated_note(self._data)

    @property
    def stated(self) -> list[tuple[str, ...]]:
        return stated_rows(self._data)

    # The table of checks.

    @functools.cached_property
    def _judged_checks(self) -> list[Result]:
        return [result for result in self.record.results if result.check and result.judged]

    @functools.cached_property
    def checks(self) -> list[ResultGroup]:
        return _at_worst_places(self._judged_checks)

    @functools.cached_property
    def checks_by_subject(self) -> dict[str, list[ResultGroup]]:
        """By the subject's title. A check with no subject stands under the heading of its rule's file."""
        subject_titles = {subject.subject: subject.title for subject in self.record.subjects}
        results_by_title: dict[str, list[Result]] = {title: [] for title in subject_titles.values()}
        for result in self._judged_checks:
            title = subject_titles.get(result.subject) or self._rules[result.id].heading
            results_by_title.setdefault(title, []).append(result)
        groups_by_title = {title: _at_worst_places(results) for title, results in results_by_title.items()}
        return {title: groups for title, groups in groups_by_title.items() if groups}

    @functools.cached_property
    def main_code(self) -> str:
        """The code that most checks come from. Its name stands once, at the head of their table."""
        counts = Counter(group.worst.code for group in self.checks)
        return max(counts, key=lambda code: counts[code])

    def clause_of(self, result: Result) -> str:
        """A result's clause, after the name of its pack unless that is the main code."""
        if result.code == self.main_code:
            return result.clause
        pack_name = result.code.partition(":")[0]
        return f"{pack_name} {result.clause}"

    def step_of(self, result: Result | Answer) -> str:
        """The number of a result's step. Only the standard report has steps."""
        return self.calculation.steps_of(result.id, result.at) if self.detail == "standard" else ""

    # The inputs.

    @functools.cached_property
    def inputs(self) -> list[InputRow]:
        """Every input on a line of its own, for the full report."""
        return [input_row(self._findings, given) for given in self.record.input_values]

    @functools.cached_property
    def data_sheet(self) -> DataSheet:
        return data_sheet(self._findings, self.calculation.cited)

    @functools.cached_property
    def properties(self) -> list[InputRow]:
        """What the audit took from the packs' tables for each named material and joint, and from which layer."""
        return [
            InputRow(
                path=f"{entry.row}: {entry.name.replace('_', ' ')}",
                description=f"{entry.clause}; basis {entry.basis}; from {entry.layer}",
                value=self.display.quantity(entry.value, entry.unit, _PROPERTY_FIGURES),
            )
            for entry in self._findings.properties
        ]

    # Charts and tables.

    @functools.cached_property
    def tables(self) -> list[ItemTable]:
        return [item_table(table, self.display, in_full=self.detail == "full") for table in self._findings.tables]

    @property
    def plots(self) -> dict[str, Plot]:
        return self._findings.plots

    @functools.cached_property
    def charts(self) -> list[Picture]:
        return [picture(title, plot) for title, plot in self.plots.items()]

    @property
    def photographs(self) -> list[CaptionedPhotograph]:
        return captioned_photographs(self._findings)

    # The calculation, and what follows it.

    @functools.cached_property
    def calculation(self) -> Calculation:
        """The standard report's numbered steps."""
        return Calculation(self._findings, self.display)

    @functools.cached_property
    def subjects(self) -> dict[str, list[Clause]]:
        """The full report's clauses, by heading."""
        return Clauses(self._findings, self.display).by_subject()

    @property
    def legend(self) -> str:
        """The key of the wording that explains the bases. A report with nothing unconfirmed does not use the word."""
        for results in self._findings.applying.values():
            if any(result.basis == "unconfirmed" or result.rests_on_unconfirmed for result in results):
                return "basis"
        return "sourced"

    def reading(self, reading: Reading) -> list[tuple[str, str]]:
        return interpretation_lines(reading, self._findings.plan)

    @functools.cached_property
    def not_checked(self) -> dict[str, list[str]]:
        return omission_lists(self._findings, self.summary)


def _at_worst_places(checks: list[Result]) -> list[ResultGroup]:
    """Each check at its worst place. One that could not be made everywhere has a further entry that says so."""
    decided = grouped(result for result in checks if result.status in DECIDED)
    unsettled = grouped(result for result in checks if result.status in UNSETTLED)
    return sorted(decided + unsettled, key=lambda group: (group.worst.advisory, _STATUSES_IN_ORDER[group.worst.status]))
