"""The commands for the authors of rules."""

import itertools
import sys
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError, Problem, quoted, suggestion
from . import confirming
from .exit_status import ExitStatus
from .options import Codes, Format, FormatOption, Rules
from .printing import columns, print_json, say

if TYPE_CHECKING:
    from ..authoring import Diff, Listing

app = typer.Typer(help="Write, find, check and compare rules.", no_args_is_help=True, rich_markup_mode=None)
PackArgument = Annotated[
    Path | None, typer.Argument(metavar="[DIR]", help="A pack's folder. Default: the built-in packs.")
]
_MOST_SHOWN = 8
_EDITS_OF_SUBSTANCE = ("changed", "added", "removed")
_EDITS_OF_DESCRIPTION = ("renumbered", "basis", "reworded")


class ListFormat(StrEnum):
    """The choices of --format for `rules list`."""

    text = "text"
    json = "json"
    markdown = "markdown"


class GraphFormat(StrEnum):
    """The choices of --format for `rules graph`."""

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
    from ..authoring import new_pack, pack_name
    from ..language import load_plan

    name = pack_name(folder, name)
    base_plan = load_plan([extends] if extends else (), rules or ())
    pack_file = new_pack(folder, name, edition, base_plan.codes[0])
    say(f"Wrote {pack_file}. Edit it, then:")
    say(f"  tankcheck rules lint {folder}")
    say(f"  tankcheck rules test {folder}")
    say(f"  tankcheck check TANK --rules {folder} --code {name}:{edition}")


def _matching_rules(query: str, codes: Codes, rules: Rules) -> "list[Listing]":
    """All of them if there is no query. Raises InputError if there are none."""
    from ..authoring import rule_listings, search

    listings = rule_listings(codes or (), rules or ())
    matches = search(listings, query) if query else listings
    if not matches:
        hint = suggestion(query, (listing.id for listing in listings))
        raise InputError(f"No rule has the id, clause or word {quoted(query)}.{hint}")
    return matches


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
    from ..authoring import coverage_table

    listings = _matching_rules(query, codes, rules)
    if output_format is ListFormat.json:
        print_json([listing.model_dump(exclude={"text"}) for listing in listings])
    elif output_format is ListFormat.markdown:
        say(coverage_table(listings).splitlines())
    else:
        say(columns(map(_list_row, listings)))


def _list_row(listing: "Listing") -> tuple[str, ...]:
    return listing.code, listing.clause, listing.id, "check" if listing.check else "", listing.basis, listing.title


@app.command()
def show(
    query: Annotated[str, typer.Argument(help="An id, a clause's number, or words.")],
    codes: Codes = None,
    rules: Rules = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Print a rule or a table as it is written, ready to copy into an overlay."""
    from ..authoring import tables_named

    try:
        listings = _matching_rules(query, codes, rules)
    except InputError:
        # Where no rule matches, the query may name a table, which has no form in JSON.
        tables = tables_named(query, rules or ()) if output_format is Format.text else []
        if not tables:
            raise
        say("\n\n".join(tables).split("\n"))
        return
    if output_format is Format.json:
        print_json([listing.model_dump() for listing in listings])
    else:
        _print_sources(listings)


def _print_sources(listings: "list[Listing]") -> None:
    """A rule that several editions share is printed once, under a line for each of them."""
    by_place: dict[tuple[str, int], list[Listing]] = {}
    for listing in listings:
        by_place.setdefault((listing.file, listing.line), []).append(listing)
    for (file, line), editions in list(by_place.items())[:_MOST_SHOWN]:
        say(f"# {listing.code}, clause {listing.clause}, basis {listing.basis}" for listing in editions)
        say(f"# {file}:{line}")
        say(editions[0].text.split("\n"))
        say("")
    if len(by_place) > _MOST_SHOWN:
        say(f"# ... and {len(by_place) - _MOST_SHOWN} more. `rules list` names them all.")


@app.command()
def lint(folder: PackArgument = None, rules: Rules = None, output_format: FormatOption = Format.text) -> None:
    """Find mistakes in a pack. Exits 1 if there is an error."""
    from ..authoring import lint_packs

    packs, findings = lint_packs(folder, rules or ())
    errors = sum(finding.level == "error" for finding in findings)
    if output_format is Format.json:
        listed = [{"level": finding.level, **asdict(finding.problem)} for finding in findings]
        print_json({"packs": packs, "findings": listed})
    else:
        say(f"{finding.problem} [{finding.level}]" for finding in findings)
        say(f"{', '.join(packs) or folder}: {errors} errors, {len(findings) - errors} other findings.")
    raise typer.Exit(ExitStatus.FAIL if errors else ExitStatus.PASS)


@app.command()
def test(folder: PackArgument = None, rules: Rules = None, output_format: FormatOption = Format.text) -> None:
    """Run the examples beside each rule. Exits 1 if one fails."""
    from ..authoring import run_pack_examples

    results_by_pack = run_pack_examples(folder, rules or ())
    examples = 0
    failures: list[Problem] = []
    unreached: list[Problem] = []
    for result in itertools.chain.from_iterable(results_by_pack.values()):
        examples += result.examples
        failures += result.failures
        unreached += result.unreached
    if output_format is Format.json:
        print_json({"examples": examples, "failures": [*map(asdict, failures)], "unreached": [*map(asdict, unreached)]})
    else:
        say(f"{problem} [failed]" for problem in failures)
        say(f"{problem} [untested]" for problem in unreached)
        packs = ", ".join(results_by_pack)
        say(f"{packs}: {examples - len(failures)} of {examples} examples hold; {len(unreached)} cases have no example.")
    raise typer.Exit(ExitStatus.FAIL if failures else ExitStatus.PASS)


@app.command()
def diff(
    before: Annotated[str, typer.Argument(metavar="A", help="PACK:EDITION")],
    after: Annotated[str, typer.Argument(metavar="B", help="PACK:EDITION")],
    rules: Rules = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Show what changed from edition A to edition B, and what lies downstream of it."""
    from ..authoring import diff_plans
    from ..language import load_plan

    difference = diff_plans(load_plan([before], rules or ()), load_plan([after], rules or ()))
    if output_format is Format.json:
        sys.stdout.write(difference.to_json())
    else:
        _print_edits(difference)


def _print_edits(difference: "Diff") -> None:
    """Each edit that can change a result in full, and then a table for each lesser kind."""
    if not difference.edits:
        say("Nothing differs.")
    for edit in difference.edits:
        if edit.kind in _EDITS_OF_SUBSTANCE:
            say(f"{edit.kind}: {edit.id}")
            say(f"  - {line}" for line in edit.before)
            say(f"  + {line}" for line in edit.after)
            if edit.downstream:
                say(f"  downstream: {', '.join(edit.downstream)}")
    for kind in _EDITS_OF_DESCRIPTION:
        if edits := [edit for edit in difference.edits if edit.kind == kind]:
            say(f"{kind}:")
            say(columns((f"  {edit.id}", f"{edit.before[0]} -> {edit.after[0]}") for edit in edits))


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
    from ..authoring import draw_graph
    from ..language import load_plan

    if subject and ":" not in subject:  # a rule's id
        codes = codes or [_matching_rules(subject, None, rules)[0].code]
        plan = load_plan(codes, rules or ())
        if subject not in plan.rules:
            raise InputError(f"{quoted(subject)} is not a rule's id.{suggestion(subject, plan.rules)}")
        rule_ids = [subject]
    else:
        codes = [subject] if subject else codes
        plan = load_plan(codes or (), rules or ())
        rule_ids = [rule.id for rule in plan.rules.values() if rule.selected]
    say(draw_graph(plan, rule_ids, output_format.value).split("\n"))


app.command()(confirming.checklist)
app.command()(confirming.confirm)
