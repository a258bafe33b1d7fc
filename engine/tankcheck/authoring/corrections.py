"""Writes out each rule, table or default that is said to differ from the book, for its owner to correct."""

import re
from collections import defaultdict
from collections.abc import Container, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..language import Fact, Merged, Pack, Placed, written_out
from ..plan import Plan, Rule
from .checklist_book import ChecklistAnswer
from .overlay_yaml import rule_file_text

_PREAMBLE = """\
# The book differs from what is written here. UNTIL YOU CORRECT IT, AUDITS GO ON USING IT AS IT STANDS, unconfirmed.
# Correct it and its examples, run `tankcheck rules test` on this folder, then confirm it from a new checklist."""
_UNCONFIRMED = {"basis": "unconfirmed"}


class AnsweredFact(NamedTuple):
    fact: Fact
    answer: ChecklistAnswer


class Corrections(NamedTuple):
    files: dict[str, str]
    """The text of each new file, by its name in the overlay's folder."""
    warnings: list[str]


def corrections_for(
    differing: Sequence[AnsweredFact], folder: Path, overlay: Sequence[Pack], plan: Plan, merged: Merged
) -> Corrections:
    """A file for each rule, table or default. `overlay` holds the pack that is already in `folder`, if there is one.

    What the overlay already has is its owner's, and is never rewritten: it gets a warning instead.
    """
    by_owner: dict[str, list[AnsweredFact]] = defaultdict(list)
    for answered in differing:
        by_owner[answered.fact.owner].append(answered)

    files: dict[str, str] = {}
    warnings: list[str] = []
    for owner, group in by_owner.items():
        if group[0].fact.kind == "rule" and merged.rules[owner].spec.like in by_owner:
            continue  # It follows the rule that it is like.
        to_write = []
        for answered in group:
            existing = _entry_in_overlay(answered.fact, overlay, merged)
            if existing:
                cause = f"is said to differ from the book. Correct {answered.fact.name} here."
                warnings.append(str(existing.problem(cause)))
            else:
                to_write.append(answered)
        if to_write:
            name = _free_file_name(to_write[0].fact, folder, files)
            files[name] = _correction_text(to_write, plan, merged)
    return Corrections(files, warnings)


def _entry_in_overlay(fact: Fact, overlay: Sequence[Pack], merged: Merged) -> Placed[Any] | None:
    for placed in merged.listed(f"{fact.kind}s", overlay):
        if placed.key != fact.owner:
            continue
        # An overlay may hold only some of a table's rows.
        if fact.kind != "table" or placed.spec.points or fact.part in placed.spec.rows:
            return placed
    return None


def _free_file_name(fact: Fact, folder: Path, taken: Container[str]) -> str:
    """Such as `correct-api650-materials-a36.yaml`."""
    title = f"correct {fact.owner}"
    if fact.kind == "table":
        title += f" {fact.part}"
    stem = re.sub(r"[^a-z0-9]+", "-", title.lower()).strip("-")
    while f"{stem}.yaml" in taken or (folder / f"{stem}.yaml").exists():
        stem += "-more"
    return f"{stem}.yaml"


def _correction_text(group: Sequence[AnsweredFact], plan: Plan, merged: Merged) -> str:
    lines = [_PREAMBLE]
    for fact, answer in group:
        lines.append(f"# {fact.name}: {answer.by}, {answer.date}, against {answer.against}. {answer.remark}".rstrip())
    content = _content_to_correct([answered.fact for answered in group], plan, merged)
    return "\n".join([*lines, rule_file_text(content)])


def _content_to_correct(facts: Sequence[Fact], plan: Plan, merged: Merged) -> dict[str, Any]:
    """A rule file that restates the owner of these facts as it stands, but with them unconfirmed."""
    kind = facts[0].kind
    owner = facts[0].owner
    doubted = {fact.part for fact in facts}
    if kind == "rule":
        rule = plan.rules[owner]
        return {"title": rule.heading, "rules": {owner: _restated_rule(rule, doubted, plan, merged)}}

    spec = merged.section(f"{kind}s")[owner].spec
    if kind == "default":
        return {"defaults": {owner: spec.model_dump(exclude_defaults=True) | _UNCONFIRMED}}
    if spec.points:
        return {"tables": {owner: _UNCONFIRMED | {"points": [list(point) for point in spec.points]}}}
    rows = {name: row | _UNCONFIRMED for name, row in spec.rows.items() if name in doubted}
    return {"tables": {owner: {"rows": rows}}}


def _restated_rule(rule: Rule, doubted_cases: set[int | str], plan: Plan, merged: Merged) -> dict[str, Any]:
    """The rule written out in full, so that it needs neither its file's symbols nor a rule that it is like."""
    spec, where = written_out(merged.rules[rule.id], merged)
    data = spec.model_dump(mode="json", by_alias=True, exclude_defaults=True, exclude={"like", "where", "examples"})
    for form in rule.forms:
        _mark_unconfirmed(data, form, doubted_cases)

    symbols = _symbols_to_keep(rule.id, plan, merged)
    data["where"] = {symbol: where[symbol].text for symbol in symbols if symbol in where}
    renamed = {former: present for former, present in data.pop("formerly", {}).items() if present in data["where"]}
    if renamed:
        data["formerly"] = renamed
    data["examples"] = spec.examples
    return data


def _mark_unconfirmed(rule_data: dict[str, Any], form: Rule, doubted_cases: set[int | str]) -> None:
    """Marks each doubted case of one form, or the whole rule if it is not written as cases."""
    if form.is_si_form and "cases" in rule_data["si"]:
        written_cases = rule_data["si"]["cases"]
    else:
        written_cases = rule_data.get("cases", ())
    for index in range(len(form.cases)):
        if form.case_name(index) in doubted_cases:
            target = written_cases[index] if index < len(written_cases) else rule_data
            target.update(_UNCONFIRMED)


def _symbols_to_keep(rule_id: str, plan: Plan, merged: Merged) -> list[str]:
    """The rule's own symbols, and those of the rules that are like it, which take their symbols from it too."""
    followers = [other_id for other_id, placed in merged.rules.items() if placed.spec.like == rule_id]
    symbols: list[str] = []
    for user_id in (rule_id, *followers):
        for form in plan.rules[user_id].forms:
            symbols += form.symbols
    return symbols
