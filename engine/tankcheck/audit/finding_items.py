"""The findings that a tank lists, in the order in which a report numbers them, and their photographs."""

import re
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError, Problem, quoted
from ..model import location_of, numbered
from ..plan import FindingList
from ..reading import photograph_bytes, plain_jpeg, value_at
from .record import UNMET, UNSETTLED, Figure, Result
from .run import Audit

_BETWEEN_FILES = re.compile(r"(?i)(?:(?<=\.jpg)|(?<=\.jpeg)|(?<=\.png))\s*[,;\n]\s*")
"""One cell of a spreadsheet may name several files."""


class PhotographError(InputError):
    """Photographs that cannot be shown. They stop a report, but never a verdict."""


class FindingField(NamedTuple):
    """One value of a finding, in its input's own unit."""

    value: Figure | None
    unit: str
    is_assumed: bool


class FindingItem(NamedTuple):
    """One finding. `slot` is its place in the tank's own list."""

    slot: int
    name: str
    description: str
    fields: tuple[FindingField, ...]
    """One for each column of its list."""
    closed: str
    """The date on which it was closed, or nothing while it is open."""
    check: Result | None
    """None if this audit did not make it."""


class ListedFindings(NamedTuple):
    """One of the plan's lists of findings, filled in for one tank. It has an item, or else says who reports."""

    layout: FindingList
    items: list[FindingItem]
    reported_by: dict[str, Figure]


class Photograph(NamedTuple):
    """One picture of a finding, ready for a report."""

    number: int
    """Its finding's, counted from 1 in the report's order."""
    finding: FindingItem
    jpeg: bytes


def _text(audit: Audit, path: str, slot: int) -> str:
    return str(audit.trace.value((path, slot)) or "") if path else ""


def _field(audit: Audit, path: str, slot: int) -> FindingField:
    value = audit.trace.value((path, slot))
    given = audit.trace.column(path).given
    is_assumed = value is not None and given is not None and not given[slot]
    return FindingField(value, audit.job.plan.nodes[path].unit.text, is_assumed)


def _item(audit: Audit, layout: FindingList, slot: int) -> FindingItem:
    return FindingItem(
        slot=slot,
        name=audit.trace.label((layout.description, slot)) or "",
        description=_text(audit, layout.description, slot),
        fields=tuple(_field(audit, path, slot) for path in layout.columns.values()),
        closed=_text(audit, layout.closed, slot),
        check=audit.results.get((layout.check, slot)),
    )


def _rank(audit: Audit, layout: FindingList, item: FindingItem) -> tuple[bool, bool, bool, int]:
    """Those that fail come first, then those that could not be judged, and the closed ones last."""
    status = item.check.status if item.check else None
    choices = audit.job.plan.nodes[layout.order].choices if layout.order else ()
    choice = _text(audit, layout.order, item.slot)
    position = choices.index(choice) if choice in choices else len(choices)
    return status not in UNMET, status not in UNSETTLED, bool(item.closed), position


def _listed(audit: Audit, layout: FindingList) -> ListedFindings:
    count = int(audit.job.batch.count(layout.scope)[0, 0])
    items = [_item(audit, layout, slot) for slot in range(count)]
    items.sort(key=lambda item: _rank(audit, layout, item))
    values = {label: audit.trace.value((path, 0)) for label, path in layout.reported_by.items()}
    return ListedFindings(layout, items, {label: value for label, value in values.items() if value is not None})


def listed_findings(audit: Audit) -> list[ListedFindings]:
    """The lists that have something of this tank to show."""
    lists = [_listed(audit, layout) for layout in audit.job.plan.findings]
    return [listed for listed in lists if listed.items or listed.reported_by]


def _jpeg(folder: Path | None, name: str) -> bytes:
    if folder is None:
        raise ValueError("cannot be found, because the tank was not read from a folder.")
    return plain_jpeg(photograph_bytes(folder, name))


def photographs_of(audit: Audit, lists: list[ListedFindings], folder: Path | None) -> list[Photograph]:
    """Opens each file. Raises `PhotographError`, with the finding and the file of every one that cannot be shown."""
    document = audit.job.loaded.document
    items = [(listed.layout, item) for listed in lists for item in listed.items]
    photographs = []
    problems: list[Problem] = []
    for number, (layout, item) in enumerate(items, 1):
        if not layout.photographs:
            continue
        location = location_of(document.data, numbered(layout.photographs, layout.scope, item.slot))
        for index, typed in enumerate(value_at(document.data, location) or ()):
            for name in filter(None, _BETWEEN_FILES.split(str(typed or "").strip())):
                try:
                    photographs.append(Photograph(number, item, _jpeg(folder, name)))
                except ValueError as error:
                    cause = f"The report is not written, because the photograph '{name}' of {quoted(item.name)} {error}"
                    problems.append(document.problem((*location, index), cause))
    if problems:
        raise PhotographError(problems)
    return photographs
