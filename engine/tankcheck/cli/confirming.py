"""The commands with which the holder of a licensed standard confirms the rules."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError, Problem
from .options import Codes, Rules, options_of
from .printing import say, warn

if TYPE_CHECKING:
    from ..authoring import ChecklistRow


def checklist(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.xlsx", help="The workbook to write.")],
    tank: Annotated[
        Path | None, typer.Argument(metavar="[TANK]", help="List what this tank uses. Default: the whole of the codes.")
    ] = None,
    codes: Codes = None,
    rules: Rules = None,
) -> None:
    """List the facts to compare with your licensed copy."""
    from ..audit import prepare, run_audit
    from ..authoring import checklist_rows, checklist_workbook, facts_under, parts_of_audit, parts_of_plan
    from ..output import check_outputs, write

    check_outputs([output], (".xlsx",), [tank])
    audit = run_audit(prepare(tank, options_of(codes=codes, rules=rules))) if tank else None
    listed_codes = audit.job.plan.codes if audit else (codes or ())
    plan, _, facts = facts_under(listed_codes, rules or ())
    parts = parts_of_audit(audit) if audit else parts_of_plan(plan, facts.values())
    items = checklist_rows(plan, facts.values(), parts)
    if output.exists() and _holds_work(output, items):
        raise InputError(Problem("holds work that would be lost. Choose another name.", str(output)))
    write(output, checklist_workbook(items, plan.codes, audit.record.tank if audit else ""))
    warn(map(str, plan.doubts))
    warn(f"The pack {code} is loaded but not applied." for code in plan.unused_packs)
    unconfirmed = sum(item.facts[0].basis == "unconfirmed" for item in items)
    say(f"Wrote {output}. Rows to compare: {len(items)}. Unconfirmed, and listed first: {unconfirmed}.")
    if items:
        say(f"Fill it in, then: tankcheck rules confirm {output} FOLDER")


def _holds_work(path: Path, items: "list[ChecklistRow]") -> bool:
    """Whether a file is not a checklist, or has an answer on a fact that is still to be confirmed."""
    from ..authoring import read_checklist

    try:
        _, answers = read_checklist(path)
    except InputError:
        return True
    open_facts = set()
    for item in items:
        open_facts |= {(fact.name, fact.digest) for fact in item.facts}
    return any(open_facts & answer.digests.items() for answer in answers)


def confirm(
    book: Annotated[Path, typer.Argument(metavar="FILE.xlsx", help="A checklist that has been filled in.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The overlay to start, or to add to.")],
    name: Annotated[str, typer.Option(help="A new overlay's name. Default: the folder's.")] = "",
    codes: Codes = None,
    rules: Rules = None,
) -> None:
    """Turn a filled checklist into an overlay."""
    from ..authoring import read_checklist, write_overlay

    codes_in_book, answers = read_checklist(book)
    if not answers:
        raise InputError(Problem("has no row that is marked agrees or differs.", str(book)))
    if not (codes or codes_in_book):
        raise InputError(Problem("has lost the sheet that names its codes. Give them with --code.", str(book)))
    outcome = write_overlay(answers, codes or codes_in_book, folder, rules or (), name)
    warn(outcome.warnings)
    say(f"Rows confirmed: {outcome.agreed}. Audit with --rules {folder}, and {outcome.code} among the codes.")
    if outcome.corrections:
        say("These differ from the book, and are used as they stand until you correct them:")
        say(f"  {path}" for path in outcome.corrections)
