"""The commands for the authors of rules."""

import json
import sys
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError, quoted, suggestion
from . import confirming
from .options import Codes, Format, FormatOption, Rules, columns, say

if TYPE_CHECKING:
    from ..authoring.catalogue import Listing

app = typer.Typer(help="Write, find, check and compare rules.", no_args_is_help=True, rich_markup_mode=None)
Folder = Annotated[Path | None, typer.Argument(metavar="[DIR]", help="A pack's folder. Default: the built-in packs.")]
_MOST_SHOWN = 8


class ListFormat(StrEnum):
    text = "text"
    json = "json"
    markdown = "markdown"


class GraphFormat(StrEnum):
    mermaid = "mermaid"
    dot = "dot"


@app.command()
def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to start the pack in.")],
    extends: Annotated[
        str, typer.Option(metavar="PACK:EDITION", help="The edition to overlay. Default: the first default one.")
    ] = "",
    name: Annotated[str, typer.Option(help="The pack's name. Default: the folder's.")] = "",
    edition: Annotated[str, typer.Option(help="The pack's edition.")] = "1",
    rules: Rules = None,
) -> None:
    """Start an overlay that already lints and passes its tests."""
    from ..authoring.starters import new_pack, pack_name
    from ..language.load import load_plan

    name = pack_name(folder, name)
    head = new_pack(folder, name, edition, load_plan([extends] if extends else (), rules or ()).codes[0])
    say([f"Wrote {head}. Edit it, then:", f"  tankcheck rules lint {folder}", f"  tankcheck rules test {folder}"])
    say(f"  tankcheck check TANK --rules {folder} --code {name}:{edition}")


def _print_json(data: object) -> None:
    print(json.dumps(data, indent=1))


def _found(query: str, codes: Codes, rules: Rules) -> "list[Listing]":
    from ..authoring.catalogue import catalogue, search

    listings = catalogue(codes or (), rules or ())
    found = search(listings, query) if query else listings
    if not found:
        raise InputError(
            f"No rule has the id, clause or word {quoted(query)}.{suggestion(query, (each.id for each in listings))}"
        )
    return found


@app.command("list")
def list_rules(
    query: Annotated[
        str, typer.Argument(metavar="[QUERY]", help="An id or pattern, a clause's number, or words.")
    ] = "",
    codes: Codes = None,
    rules: Rules = None,
    output_format: Annotated[ListFormat, typer.Option("--format", help="What to print.")] = ListFormat.text,
) -> None:
    """List the rules of every available pack, or those that match."""
    from ..authoring.catalogue import coverage_table

    found = _found(query, codes, rules)
    if output_format is ListFormat.json:
        _print_json([each.model_dump(exclude={"text"}) for each in found])
    elif output_format is ListFormat.markdown:
        say(coverage_table(found).splitlines())
    else:
        say(
            columns(
                (each.code, each.clause, each.id, "check" if each.check else "", each.basis, each.title)
                for each in found
            )
        )


@app.command()
def show(
    query: Annotated[str, typer.Argument(help="An id, a clause's number, or words.")],
    codes: Codes = None,
    rules: Rules = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Print a rule or a table as it is written, ready to copy into an overlay."""
    from ..authoring.catalogue import tables_named

    try:
        found = _found(query, codes, rules)
    except InputError:
        if output_format is Format.json or not (tables := tables_named(query, rules or ())):
            raise
        say("\n\n".join(tables).split("\n"))
        return
    if output_format is Format.json:
        _print_json([each.model_dump() for each in found])
        return
    written: dict[tuple[str, int], list[Listing]] = {}
    for each in found:
        written.setdefault((each.file, each.line), []).append(each)
    for (file, line), editions in list(written.items())[:_MOST_SHOWN]:
        say([f"# {each.code}, clause {each.clause}, basis {each.basis}" for each in editions])
        say([f"# {file}:{line}", *editions[0].text.split("\n"), ""])
    if len(written) > _MOST_SHOWN:
        say(f"# ... and {len(written) - _MOST_SHOWN} more. `rules list` names them all.")


@app.command()
def lint(folder: Folder = None, rules: Rules = None, output_format: FormatOption = Format.text) -> None:
    """Find mistakes in a pack. Exits 1 if there is an error."""
    from ..authoring.packs import lint_packs

    packs, findings = lint_packs(folder, rules or ())
    errors = sum(finding.level == "error" for finding in findings)
    if output_format is Format.json:
        _print_json({"packs": packs, "findings": [{"level": each.level, **asdict(each.problem)} for each in findings]})
    else:
        say(f"{finding.problem} [{finding.level}]" for finding in findings)
        say(f"{', '.join(packs) or folder}: {errors} errors, {len(findings) - errors} other findings.")
    raise typer.Exit(1 if errors else 0)


@app.command()
def test(folder: Folder = None, rules: Rules = None, output_format: FormatOption = Format.text) -> None:
    """Run the examples beside each rule. Exits 1 if one fails."""
    from ..authoring.packs import run_pack_examples

    results = run_pack_examples(folder, rules or ())
    tested = [each for pack in results.values() for each in pack]
    failures = [problem for each in tested for problem in each.failures]
    unreached = [problem for each in tested for problem in each.unreached]
    count = sum(each.examples for each in tested)
    if output_format is Format.json:
        _print_json({"examples": count, "failures": [*map(asdict, failures)], "unreached": [*map(asdict, unreached)]})
    else:
        say([*(f"{problem} [failed]" for problem in failures), *(f"{problem} [untested]" for problem in unreached)])
        say(
            f"{', '.join(results)}: {count - len(failures)} of {count} examples hold; "
            f"{len(unreached)} cases have no example."
        )
    raise typer.Exit(1 if failures else 0)


@app.command()
def diff(
    before: Annotated[str, typer.Argument(metavar="A", help="PACK:EDITION")],
    after: Annotated[str, typer.Argument(metavar="B", help="PACK:EDITION")],
    rules: Rules = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Show what changed from edition A to edition B, and what lies downstream of it."""
    from ..authoring.diff import diff_plans
    from ..language.load import load_plan

    found = diff_plans(load_plan([before], rules or ()), load_plan([after], rules or ()))
    if output_format is Format.json:
        sys.stdout.write(found.to_json())
        return
    for edit in (edit for edit in found.edits if edit.kind in ("changed", "added", "removed")):
        say(f"{edit.kind}: {edit.id}")
        say(f"  - {line}" for line in edit.before)
        say(f"  + {line}" for line in edit.after)
        if edit.downstream:
            say(f"  downstream: {', '.join(edit.downstream)}")
    for kind in ("renumbered", "basis", "reworded"):
        rows = [(f"  {edit.id}", f"{edit.before[0]} -> {edit.after[0]}") for edit in found.edits if edit.kind == kind]
        if rows:
            say([f"{kind}:", *columns(rows)])
    if not found.edits:
        say("Nothing differs.")


@app.command()
def graph(
    subject: Annotated[
        str, typer.Argument(metavar="[PACK:EDITION or ID]", help="Default: all the rules of the codes.")
    ] = "",
    codes: Codes = None,
    rules: Rules = None,
    output_format: Annotated[
        GraphFormat, typer.Option("--format", help="The language to print.")
    ] = GraphFormat.mermaid,
) -> None:
    """Draw a pack, or one rule's ancestors."""
    from ..authoring.graph import draw_graph
    from ..language.load import load_plan

    is_rule = bool(subject) and ":" not in subject
    if is_rule and not codes:
        found = _found(subject, None, rules)
        codes = [found[0].code]
    plan = load_plan([subject] if subject and not is_rule else codes or (), rules or ())
    if is_rule and subject not in plan.rules:
        raise InputError(f"{quoted(subject)} is not a rule's id.{suggestion(subject, plan.rules)}")
    names = [subject] if is_rule else [rule.id for rule in plan.rules.values() if rule.selected]
    say(draw_graph(plan, names, output_format.value).split("\n"))


app.command()(confirming.checklist)
app.command()(confirming.confirm)
