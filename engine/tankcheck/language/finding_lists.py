"""The lists that a pack asks a report to show as findings."""

from ..errors import Problem
from ..model import TANK
from ..plan import FindingList, Rule
from .drafts import Drafting
from .merged import Merged, Placed
from .resolve import Resolver
from .schema import FindingsSpec


def _declared(merged: Merged) -> list[Placed[FindingsSpec]]:
    """Those of the packs that are judged. A later pack's entry for a list replaces an earlier one's."""
    packs = [pack for pack in merged.selection.below if pack in merged.selection.selected]
    by_list = {placed.key: placed for placed in merged.listed("findings", packs)}
    return list(by_list.values())


def _finding_list(scope: str, spec: FindingsSpec) -> FindingList:
    def path_of(field: str) -> str:
        return f"{scope}.{field}" if field else ""

    return FindingList(
        scope=scope,
        check=spec.check,
        description=path_of(spec.description),
        columns={heading: path_of(field) for heading, field in spec.columns.items()},
        order=path_of(spec.order),
        closed=path_of(spec.closed),
        photographs=path_of(f"{spec.photographs}.value") if spec.photographs else "",
        reported_by=spec.reported_by,
    )


def inputs_of_findings(merged: Merged) -> list[str]:
    """No rule need read them, so the plan must be told to hold them."""
    paths = []
    for placed in _declared(merged):
        paths += _finding_list(placed.key, placed.spec).inputs
    return paths


def _require_sound(findings: FindingList, merged: Merged, resolver: Resolver) -> None:
    entries = resolver.vocabulary.entries
    specs = {path: entry.spec for path, entry in entries.items() if entry.spec}
    for path in findings.inputs:
        if path not in specs:
            raise ValueError(f"{path.removesuffix('.value')} is not an input that a list of findings can show.")
    for path in findings.reported_by.values():
        if entries[path].scope != TANK:
            raise ValueError(f"{path} is not an input of the whole tank.")
    if findings.order and not specs[findings.order].choices:
        raise ValueError(f"{findings.order} has no choices to order the findings by.")
    if findings.photographs and not specs[findings.photographs].is_photograph:
        raise ValueError(f"{entries[findings.photographs].scope} is not of the type photograph.")
    check = resolver.nodes.get(findings.check)
    is_check_of_items = isinstance(check, Rule) and check.check and check.scope == findings.scope
    if not is_check_of_items and findings.check not in merged.withdrawn:
        raise ValueError(f"{findings.check} is not a check for each item of {findings.scope}.")


def compile_finding_lists(merged: Merged, resolver: Resolver, problems: list[Problem]) -> tuple[FindingList, ...]:
    finding_lists = []
    for placed in _declared(merged):
        with Drafting(placed, resolver, problems).at():
            findings = _finding_list(placed.key, placed.spec)
            _require_sound(findings, merged, resolver)
            finding_lists.append(findings)
    return tuple(finding_lists)
