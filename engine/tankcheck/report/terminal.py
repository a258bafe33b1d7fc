"""A record as a few lines of plain text: the summary of an audit, and the derivation of one result."""

import fnmatch
import textwrap
from collections.abc import Iterator

from ..audit.record import Record, Result
from ..audit.run import Audit
from ..errors import InputError, quoted, suggestion
from . import figures
from .clauses import Clauses
from .figures import Display, placed_id, utilization
from .summary import Group, Summary, counted

WIDTH = 110
_ROOM = 18
"""Lines for the lists of a summary, so that all of it fits one screen."""


def _clipped(text: str) -> str:
    return text if len(text) <= WIDTH else f"{text[: WIDTH - 3]}..."


def _check_line(group: Group, detail: str = "") -> str:
    result = group.worst
    more = f" (+{len(group.results) - 1})" if group.results[1:] else ""
    return f"  {utilization(result):>6}  {placed_id(result.id, result.at)}{more}  [{result.clause}]  {detail}"


def summary_lines(record: Record) -> list[str]:
    summary, display = Summary(record), Display(record.units)
    lines = [f"{record.tank}: {summary.headline}", f"{summary.counts} Rules: {', '.join(record.codes)}.".strip()]
    if (governing := record.governing) and not summary.failures:
        lines += ["Governing check:", _check_line(Group((governing,)), governing.title)]
    missing = textwrap.wrap(", ".join(record.missing), WIDTH - 2, break_on_hyphens=False)
    sections = {
        "Fails:": [_check_line(group, display.outcome(group.worst)) for group in summary.failures],
        "Fails, and is waived:": [
            _check_line(group, group.worst.waiver.reason) for group in summary.waived if group.worst.waiver
        ],
        "Out of range:": [_check_line(group, group.obstacle) for group in summary.out_of_range],
        "Inputs to supply:": [f"  {line}" for line in missing],
        "Advisory, not met or not made:": [_check_line(group, group.obstacle) for group in summary.advisories],
        "Designer's values that differ:": [
            f"  {each.id}: stated {display.quantity(each.stated, each.unit)}, "
            f"ours {display.quantity(each.computed, each.unit)} "
            f"({'inherited' if each.inherited else 'wrong in itself'})"
            for each in record.discrepancies
        ],
        "Note:": [f"  {line}" for line in summary.cautions],
    }
    shown = {heading: len(body) for heading, body in sections.items() if body}
    while sum(shown.values()) + len(shown) > _ROOM and max(shown.values()) > 2:
        longer = [heading for heading, count in shown.items() if count > 2]
        # Later lists give way first, so that failures keep the most room.
        shown[longer[-1] if shown[longer[0]] <= _ROOM // 2 else longer[0]] -= 1
    for heading, count in shown.items():
        body = sections[heading]
        lines += [
            heading,
            *(
                body
                if count == len(body)
                else [*body[: count - 1], f"  ... {len(body) - count + 1} more lines; see a report"]
            ),
        ]
    lines += [summary.unconfirmed] if summary.unconfirmed else []
    lines.append(
        f"{counted(len(record.assumptions), 'assumption')} made. A report (-o) lists them, and what was not checked."
    )
    return [_clipped(line.rstrip()) for line in lines]


def find_results(record: Record, name: str, at: str | None) -> list[Result]:
    """The results of a rule, worst first. The end of an id will do, if only one rule has it."""
    ids = list(dict.fromkeys(result.id for result in record.results))
    matching = [name] if name in ids else [each for each in ids if fnmatch.fnmatchcase(each, f"*.{name}")]
    if len(matching) != 1:
        hint = f" It could be {' or '.join(matching)}." if matching else suggestion(name, ids)
        raise InputError(f"{quoted(name)} is not the id of one result of this audit.{hint}")
    results = [result for result in record.results if result.id == matching[0]]
    if at is not None and all(result.at != at for result in results):
        places = "; ".join(result.at for result in results if result.at)
        raise InputError(f"--at: {matching[0]} has no result at {quoted(at)}. Its places are: {places or 'none'}.")
    results = [result for result in results if at in (None, result.at)]
    return sorted(results, key=lambda result: (result.status == "not-applicable", -result.severity))


def derivation(audit: Audit, result: Result) -> list[Result]:
    """A result and all that it used, in the record's order."""
    key = next(key for key, each in audit.results.items() if each is result)
    reached = audit.trace.reached([key])
    return [each for key, each in audit.results.items() if key in reached]


def explanation_lines(audit: Audit, target: Result) -> Iterator[str]:
    """A tree from one result down to the inputs. A value that is used twice is worked once."""
    clauses, record = Clauses(audit), audit.record
    seen: set[tuple[str, str | None]] = set()
    pending: list[tuple[int, Result | str]] = [(0, target)]
    while pending:
        depth, result = pending.pop()
        indent = "  " * depth
        if isinstance(result, str):
            yield indent + result
            continue
        rule, name = audit.job.plan.rules[result.id], placed_id(result.id, result.at)
        if (result.id, result.at) in seen:
            yield f"{indent}{name}: see above"
            continue
        seen.add((result.id, result.at))
        source = f"{result.code} {result.clause}; basis {result.basis}"
        yield f"{indent}{name}: {result.title} [{source}]{figures.marks(result)}"
        if result.case is None:
            yield f"{indent}  {figures.status_word(result)}: {clauses.display.outcome(result)}"
            continue
        work = clauses.working(rule, [result])
        lead = f"{rule.symbol} = " if rule.symbol and not rule.check else ""
        lead += f"the {rule.solve.find} value for which " if rule.solve else ""
        steps = [f"because {work.condition}"] if work.condition else []
        steps += [f"it is not so that {each}" for each in work.excluded]
        steps += [
            f"{lead}{work.formula}",
            *([f"{'' if rule.check else '= '}{work.substitution}"] if work.substitution else []),
        ]
        ratio = f", utilization {utilization(result)}" if result.utilization is not None else ""
        steps.append(
            f"= {work.value}" if result.status == "ok" else f"{figures.status_word(result)}: {work.value}{ratio}"
        )
        steps += [f"overridden: {result.override.reason}"] if result.override else []
        steps += (
            [f"interpretations: {', '.join(result.interpretations)}"]
            if result is target and result.interpretations
            else []
        )
        yield from (f"{indent}  {step}" for step in steps)
        below: list[tuple[int, Result | str]] = []
        for term in result.terms:
            value = "unknown" if term.value is None else figures.with_unit(*clauses.value(rule, term))
            computed = [
                record.result(place.id, place.at) for place in term.sources if (place.id, place.at) in clauses.keys
            ]
            inputs = ", ".join(place.id for place in term.sources if (place.id, place.at) not in clauses.keys)
            origin = (
                [f"input {inputs}"]
                if inputs
                else []
                if computed
                else [clauses.meaning(rule.symbols[term.symbol], term).lower()]
            )
            remark = ", ".join(origin + ["assumed"] * term.assumed)
            below.append((depth + 1, f"{term.symbol} = {value}{f'  ({remark})' if remark else ''}"))
            below += [(depth + 2, each) for each in computed]
        pending += reversed(below)
