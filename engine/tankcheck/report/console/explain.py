"""One result's derivation as plain text, down to the inputs."""

import fnmatch
from collections.abc import Iterator

from ...audit.findings import Findings
from ...audit.record import Record, Result
from ...errors import InputError, quoted, suggestion
from ...plan.tree import Call
from ..calculation.workings import Workings
from ..overview import figures
from ..overview.figures import placed_id, utilization


def find_results(record: Record, name: str, at: str | None) -> list[Result]:
    """The results of a rule, worst first. The end of an id will do, if only one rule that applies has it."""
    ids = list(dict.fromkeys(result.id for result in record.results))
    matching = [name] if name in ids else [each for each in ids if fnmatch.fnmatchcase(each, f"*.{name}")]
    applying = {result.id for result in record.results if result.status != "not-applicable"}
    matching = [each for each in matching if each in applying] or matching
    if len(matching) != 1:
        hint = f" It could be {' or '.join(matching)}." if matching else suggestion(name, ids)
        raise InputError(f"{quoted(name)} is not the id of one result of this audit.{hint}")
    results = [result for result in record.results if result.id == matching[0]]
    if at is not None and all(result.at != at for result in results):
        places = "; ".join(result.at for result in results if result.at)
        raise InputError(f"--at: {matching[0]} has no result at {quoted(at)}. Its places are: {places or 'none'}.")
    results = [result for result in results if at in (None, result.at)]
    return sorted(results, key=lambda result: (result.status == "not-applicable", -result.severity))


def explanation_lines(findings: Findings, target: Result) -> Iterator[str]:
    """A tree from one result down to the inputs. A value that is used twice is worked once."""
    workings = Workings(findings)
    seen: set[tuple[str, str | None]] = set()
    pending: list[tuple[int, Result | str]] = [(0, target)]
    while pending:
        depth, result = pending.pop()
        indent = "  " * depth
        if isinstance(result, str):
            yield indent + result
            continue
        rule, name = findings.plan.rules[result.id], placed_id(result.id, result.at)
        if (result.id, result.at) in seen:
            yield f"{indent}{name}: see above"
            continue
        seen.add((result.id, result.at))
        source = f"{result.code} {result.clause}; basis {result.basis}"
        yield f"{indent}{name}: {result.title} [{source}]{figures.marks(result)}"
        if result.case is None:
            yield f"{indent}  {figures.status_word(result)}: {workings.display.outcome(result)}"
            continue
        work = workings.working(result)
        lead = f"{rule.symbol} = " if rule.symbol and not rule.check else ""
        lead += f"the {rule.solve.find} value for which " if rule.solve else ""
        steps = [f"because {work.condition}"] if work.condition else []
        steps += [f"not the case here: {each}" for each in work.excluded]
        steps += [
            f"{lead}{work.formula}",
            *([f"{'' if rule.check else '= '}{work.substitution}"] if work.substitution else []),
        ]
        ratio = f", utilization {utilization(result)}" if result.utilization is not None else ""
        steps.append(
            f"= {work.value}" if result.status == "ok" else f"{figures.status_word(result)}: {work.value}{ratio}"
        )
        tables = (each for each in work.meanings if isinstance(each.symbol.tree, Call))
        steps += [f"{each.symbol} = {each.value}, from {each.text}" for each in tables]
        steps += [f"overridden: {result.override.reason}"] if result.override else []
        steps += (
            [f"interpretations: {', '.join(result.interpretations)}"]
            if result is target and result.interpretations
            else []
        )
        yield from (f"{indent}  {step}" for step in steps)
        below: list[tuple[int, Result | str]] = []
        for term in result.terms:
            value = "unknown" if term.value is None else workings.symbols.value_text(rule, term)
            computed = [each for place in term.sources if (each := findings.result(place))]
            inputs = ", ".join(place.id for place in term.sources if not findings.result(place))
            origin = (
                [f"input {inputs}"]
                if inputs
                else []
                if computed
                else [workings.symbols.description(rule, term).lower()]
            )
            remark = ", ".join(origin + ["assumed"] * term.assumed)
            below.append((depth + 1, f"{term.symbol} = {value}{f'  ({remark})' if remark else ''}"))
            below += [(depth + 2, each) for each in computed]
        pending += reversed(below)
