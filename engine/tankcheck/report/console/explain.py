"""One result's derivation as plain text, down to the inputs."""

import fnmatch
from collections.abc import Iterator
from typing import NamedTuple

from ...audit import Findings, Record, Result, Term
from ...errors import InputError, quoted, suggestion
from ...plan import Call, Rule
from ..calculation.workings import Working, Workings
from ..overview.figures import marks, placed_id, status_word, utilization

_INDENT = "  "


class _Branch(NamedTuple):
    """A part of the tree that is still to be printed: a result to work, or a finished line."""

    depth: int
    content: Result | str


def find_results(record: Record, name: str, at: str | None) -> list[Result]:
    """The results of a rule, worst first. The end of an id will do, if only one rule that applies has it."""
    rule_id = _rule_id(record, name)
    results = [result for result in record.results if result.id == rule_id]
    if at is not None:
        places = [result.at for result in results if result.at]
        results = [result for result in results if result.at == at]
        if not results:
            listed = "; ".join(places) or "none"
            raise InputError(f"--at: {rule_id} has no result at {quoted(at)}. Its places are: {listed}.")
    return sorted(results, key=lambda result: (result.status == "not-applicable", -result.severity))


def _rule_id(record: Record, name: str) -> str:
    rule_ids = list(dict.fromkeys(result.id for result in record.results))
    if name in rule_ids:
        return name
    matching = [rule_id for rule_id in rule_ids if fnmatch.fnmatchcase(rule_id, f"*.{name}")]
    applying = {result.id for result in record.results if result.status != "not-applicable"}
    if applying.intersection(matching):
        matching = [rule_id for rule_id in matching if rule_id in applying]
    if len(matching) == 1:
        return matching[0]
    hint = f" It could be {' or '.join(matching)}." if matching else suggestion(name, rule_ids)
    raise InputError(f"{quoted(name)} is not the id of one result of this audit.{hint}")


def explanation_lines(findings: Findings, target: Result) -> Iterator[str]:
    """A tree from one result down to the inputs. A value that is used twice is worked once."""
    workings = Workings(findings)
    worked: set[tuple[str, str | None]] = set()
    # A stack, since a value that reads its own at the previous item can lie too deep for recursion.
    pending = [_Branch(0, target)]
    while pending:
        depth, content = pending.pop()
        indent = _INDENT * depth
        if isinstance(content, str):
            yield indent + content
        elif (content.id, content.at) in worked:
            yield f"{indent}{placed_id(content.id, content.at)}: see above"
        else:
            worked.add((content.id, content.at))
            yield indent + _heading(content)
            branches = _branches(findings, workings, content, depth + 1, is_target=content is target)
            pending += reversed(branches)


def _heading(result: Result) -> str:
    citation = f"{result.code} {result.clause}; basis {result.basis}"
    return f"{placed_id(result.id, result.at)}: {result.title} [{citation}]{marks(result)}"


def _branches(findings: Findings, workings: Workings, result: Result, depth: int, *, is_target: bool) -> list[_Branch]:
    """What stands under a result's heading: its working, and then each term over the results that it comes from."""
    if result.case is None:
        return [_Branch(depth, f"{status_word(result)}: {workings.display.outcome(result)}")]

    rule = findings.plan.rules[result.id]
    branches = [_Branch(depth, line) for line in _working_lines(rule, workings.working(result))]
    if is_target and result.interpretations:
        branches.append(_Branch(depth, f"interpretations: {', '.join(result.interpretations)}"))
    for term in result.terms:
        branches.append(_Branch(depth, _term_line(findings, workings, rule, term)))
        for place in term.sources:
            if source := findings.result(place):
                branches.append(_Branch(depth + 1, source))
    return branches


def _working_lines(rule: Rule, work: Working) -> Iterator[str]:
    result = work.result
    if work.condition:
        yield f"because {work.condition}"
    for condition in work.excluded:
        yield f"not the case here: {condition}"

    formula = str(work.formula)
    if rule.solve:
        formula = f"the {rule.solve.find} value for which {formula}"
    yield f"{rule.symbol} = {formula}" if rule.symbol and not rule.check else formula
    if work.substitution:
        yield str(work.substitution) if rule.check else f"= {work.substitution}"

    if result.status == "ok":
        yield f"= {work.value}"
    elif result.utilization is None:
        yield f"{status_word(result)}: {work.value}"
    else:
        yield f"{status_word(result)}: {work.value}, utilization {utilization(result)}"

    for meaning in work.meanings:
        is_table_lookup = isinstance(meaning.symbol.tree, Call)
        if is_table_lookup:
            yield f"{meaning.symbol} = {meaning.value}, from {meaning.text}"
    if result.override:
        yield f"overridden: {result.override.reason}"


def _term_line(findings: Findings, workings: Workings, rule: Rule, term: Term) -> str:
    value = "unknown" if term.value is None else workings.symbols.value_text(rule, term)
    input_paths = [place.id for place in term.sources if findings.result(place) is None]
    remarks = []
    if input_paths:
        remarks.append(f"input {', '.join(input_paths)}")
    elif not term.sources:
        remarks.append(workings.symbols.description(rule, term).lower())
    if term.assumed:
        remarks.append("assumed")
    line = f"{term.symbol} = {value}"
    return f"{line}  ({', '.join(remarks)})" if remarks else line
