"""Everything that a report's template is given."""

import functools
from collections import Counter

from ...audit.charts import Plot
from ...audit.findings import Findings
from ...audit.record import DECIDED, UNSETTLED, Answer, Reading, Record, Result
from ..calculation.clauses import Clause, Clauses
from ..calculation.data_sheet import DataSheet, InputRow, data_sheet, input_row
from ..calculation.precision import display_for
from ..calculation.steps import Calculation
from ..calculation.tables import ItemTable, item_table
from ..overview import figures
from ..overview.cures import Cures, cures_of
from ..overview.figures import STATUS_WORDS
from ..overview.places import joined
from ..overview.summary import ResultGroup, Summary, counted, grouped
from ..pictures.charts import Picture, picture
from ..pictures.drawing import Drawing, drawing
from .blocks import ContentBlock
from .sections import SECTIONS, ReportData, ReportDetail, stated_note, stated_rows

_MOST_BARS, _SUMMARY_FAILURES, _MOST_MISSING = 6, 6, 20


def _worst_of(checks: list[Result]) -> list[ResultGroup]:
    """Each check at its worst place. One that could not be made everywhere has a further entry that says so."""
    groups = [
        group for kinds in (DECIDED, UNSETTLED) for group in grouped(each for each in checks if each.status in kinds)
    ]
    order = {"fail": 0, "waived": 1, "pass": 3}
    return sorted(groups, key=lambda group: (group.worst.advisory, order.get(group.worst.status, 2)))


class View:
    """Each part is made only if a template asks for it, and once for all the reports of an audit."""

    def __init__(self, findings: Findings, detail: ReportDetail = "standard") -> None:
        self.detail = detail
        self._findings = findings
        self._plan = findings.plan
        self.record: Record = findings.record
        self.summary = Summary(findings.record, findings.headline_needs)
        self.display = display_for(findings.record, self._plan.rules)
        self.sections = SECTIONS
        self._data = ReportData(self._findings, self.summary, self.display)

    @functools.cached_property
    def subjects(self) -> dict[str, list[Clause]]:
        return Clauses(self._findings, self.display).by_subject()

    @functools.cached_property
    def calculation(self) -> Calculation:
        return Calculation(self._findings, self.display)

    @functools.cached_property
    def checks(self) -> list[ResultGroup]:
        return _worst_of([result for result in self.record.results if result.check and result.judged])

    @functools.cached_property
    def checks_by_subject(self) -> dict[str, list[ResultGroup]]:
        titles = {subject.subject: subject.title for subject in self.record.subjects}
        found: dict[str, list[Result]] = {title: [] for title in titles.values()}
        for result in self.record.results:
            if result.check and result.judged:
                found.setdefault(titles.get(result.subject) or self._plan.rules[result.id].heading, []).append(result)
        return {title: groups for title, results in found.items() if (groups := _worst_of(results))}

    @functools.cached_property
    def main_code(self) -> str:
        """The code that most checks come from. Its name stands once, at the head of their table."""
        return Counter(each.worst.code for each in self.checks).most_common(1)[0][0]

    def clause_of(self, result: Result) -> str:
        return result.clause if result.code == self.main_code else f"{result.code.partition(':')[0]} {result.clause}"

    def step_of(self, result: Result | Answer) -> str:
        return self.calculation.steps_of(result.id, result.at) if self.detail == "standard" else ""

    @property
    def missing(self) -> list[str]:
        """The inputs to supply. Only a long list is shortened, since a range is not a path that can be typed."""
        missing = self.record.missing
        return joined(missing) if len(missing) > _MOST_MISSING else list(missing)

    @property
    def legend(self) -> str:
        """The key of the wording that explains the bases. A report with nothing unconfirmed does not use the word."""
        applied = (result for results in self._findings.applying.values() for result in results)
        return (
            "basis" if any(each.basis == "unconfirmed" or each.rests_on_unconfirmed for each in applied) else "sourced"
        )

    @property
    def left_out(self) -> str:
        """What a summary says of the rest."""
        assumed = counted(len(self.record.assumptions), "assumption")
        more = len(self.summary.failures[_SUMMARY_FAILURES:])
        cures = f"the cures of {counted(more, 'lesser failure')}, " if more else ""
        return f"This summary leaves out {cures}the inputs, {assumed}, the calculation and what was not checked."

    def shows(self, anchor: str) -> bool:
        """Whether the built-in report has this section, at this level of detail."""
        is_wanted = any(section.anchor == anchor and section.is_shown_at(self.detail) for section in self.sections)
        return is_wanted and anchor in self.contents

    @property
    def highest(self) -> list[Result]:
        ranked = (group.worst for group in self.checks if group.worst.binding and group.worst.utilization is not None)
        return sorted(ranked, key=lambda result: -result.severity)[:_MOST_BARS]

    @property
    def governing(self) -> str:
        """What follows the governing check's title."""
        result = self.record.governing
        assert result
        shown = figures.utilization(result)
        return f"({result.code}, {result.clause}){f', with a utilization of {shown}' if shown else ''}."

    @property
    def title_block(self) -> list[tuple[str, str]]:
        given = {"tank": self.record.tank, **self.record.project}
        keys = ("client", "site", "tank", "revision", "prepared_by", "checked_by", "date")
        return [(key.replace("_", " ").capitalize(), given.get(key, "")) for key in keys]

    @functools.cached_property
    def blocks(self) -> dict[str, list[ContentBlock]]:
        """The content of each declared section, by anchor."""
        return {section.anchor: section.build(self._data) for section in self.sections}

    @functools.cached_property
    def contents(self) -> dict[str, str]:
        """The title of each section that has any content, by anchor, whatever the level of detail."""
        return {section.anchor: section.title for section in self.sections if self.blocks[section.anchor]}

    @functools.cached_property
    def not_checked(self) -> dict[str, list[str]]:
        checks = [result for result in self.record.results if result.check]
        idle: dict[str, dict[str, None]] = {}
        for result in checks:
            if result.id not in self._findings.applying and result.judged:
                idle.setdefault(result.reason, {})[f"{result.title} ({result.clause})"] = None
        omissions = sorted(self.record.not_checked, key=lambda each: not each.particular)
        unjudged: dict[str, list[str]] = {}
        for each in self.summary.scope.standings:
            if each.reason:
                unjudged.setdefault("Excluded. " * (each.subject.state == "excluded") + each.reason, []).append(
                    each.subject.title
                )
        lists = {
            "Subjects not judged in full": [f"{'; '.join(titles)}. {reason}" for reason, titles in unjudged.items()],
            "Checks that could not be made": [
                f"{figures.place_title(group.worst)}{group.elsewhere} ({group.worst.clause}). {group.obstacle}"
                for group in grouped(result for result in checks if result.status in UNSETTLED)
            ],
            "Outside these rules": [f"{each.text} ({f'{each.code} {each.clause}'.strip()})" for each in omissions],
            "Checks that do not apply": [f"{'; '.join(titles)}. {reason}" for reason, titles in idle.items()],
        }
        return {heading: lines for heading, lines in lists.items() if lines}

    @property
    def provenance(self) -> list[str]:
        packs = [f"{pack.code}: {pack.title}{'' if pack.judged else ' (values only)'}." for pack in self.record.packs]
        signed = (self._plan.rules[name].checked_by for name in self._findings.applying)
        checked = Counter(filter(None, signed)).items()
        packs += [f"Checked by {who}: {counted(count, 'rule')}, in whole or in part." for who, count in checked]
        return [*packs, f"tankcheck {self.record.version}; digest of the rules {self.record.rules_digest[:16]}."]

    @functools.cached_property
    def tables(self) -> list[ItemTable]:
        return [item_table(table, self.display, in_full=self.detail == "full") for table in self._findings.tables]

    @functools.cached_property
    def plots(self) -> dict[str, Plot]:
        return self._findings.plots

    @functools.cached_property
    def charts(self) -> list[Picture]:
        return [picture(title, plot) for title, plot in self.plots.items()]

    @functools.cached_property
    def drawing(self) -> Drawing | None:
        return drawing(outline, self.display) if (outline := self._findings.outline) else None

    @functools.cached_property
    def inputs(self) -> list[InputRow]:
        return [input_row(self._findings, each) for each in self.record.input_values]

    @functools.cached_property
    def data_sheet(self) -> DataSheet:
        return data_sheet(self._findings, self.calculation.cited)

    @functools.cached_property
    def properties(self) -> list[InputRow]:
        """What the audit took from the packs' tables for each named material and joint, and from which layer."""
        return [
            InputRow(
                f"{each.row}: {each.name.replace('_', ' ')}",
                f"{each.clause}; basis {each.basis}; from {each.layer}",
                self.display.quantity(each.value, each.unit, 6),
                "",
            )
            for each in self._findings.properties
        ]

    @functools.cached_property
    def cures(self) -> list[Cures]:
        short = self.detail == "summary"
        failures = self.summary.failures[: _SUMMARY_FAILURES if short else None]
        return [cures_of(self._findings, failure, short) for failure in failures]

    @property
    def stated_note(self) -> str:
        return stated_note(self._data)

    @property
    def stated(self) -> list[tuple[str, ...]]:
        return stated_rows(self._data)

    def reading(self, reading: Reading) -> list[tuple[str, str]]:
        """The labelled lines of one entry in the register of interpretations."""
        changes = [
            f"{figures.placed_id(self._plan.rules[flip.id].title, flip.at)}: {STATUS_WORDS[flip.status].lower()}"
            for flip in reading.flips
        ]
        switch = reading.id in self._plan.switches
        lines = {
            "Question": reading.question,
            "Reply": reading.reply or ("None on record." if reading.status == "open" else ""),
            "Taken here"
            if reading.status == "answered"
            else "Taken here, as a reading": f"{reading.taken} {reading.why}",
            "Other reading": reading.other if switch else "",
            "Verdicts under it": ("; ".join(changes) or "None changes") + "." if switch else "",
            "Recorded in": reading.layer,
        }
        return [(label, text.strip()) for label, text in lines.items() if text]
