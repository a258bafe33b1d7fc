"""Lints and tests whole packs: a user's folder, or all the built-in ones."""

from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from ..language.library import Library, Pack, read_library
from ..language.load import plan_of
from ..language.merged import Merged
from ..language.overlay import merge
from ..language.sources import Folders, find_packs
from ..plan import Plan
from .examples import Tested, run_examples
from .lint import Finding, lint_cases, lint_examples, lint_symbols
from .lint_subjects import lint_closure


def _targets(library: Library, folder: Path | None, others: Folders) -> list[Pack]:
    """With no folder, the targets are the packs of `others`, or if there are none the built-in ones."""
    if folder:
        root = (folder if folder.is_dir() else folder.parent).resolve()
        return [pack for pack in library.packs.values() if pack.folder.path.resolve().is_relative_to(root)]
    return [pack for pack in library.packs.values() if pack.folder.built_in != bool(others)]


def _plan(library: Library, pack: Pack) -> Plan:
    return plan_of([pack.code], [each.folder for each in library.packs.values()])


def _own_rules(merged: Merged, pack: Pack) -> list[str]:
    return [name for name, placed in merged.rules.items() if placed.pack is pack]


def _lint(library: Library, pack: Pack) -> Iterator[Finding]:
    merged = merge(library, [pack.code])
    for name in _own_rules(merged, pack):
        yield from lint_examples(name, merged)
    plan = _plan(library, pack)
    for name in _own_rules(merged, pack):
        yield from lint_cases(name, merged, plan)
        yield from lint_symbols(name, merged, plan)
    yield from (Finding("warning", doubt) for doubt in plan.doubts)
    yield from lint_closure(pack, merged, plan)


def lint_packs(folder: Path | None = None, others: Folders = ()) -> tuple[list[str], list[Finding]]:
    """The packs that were linted, and the findings."""
    # A folder that is no pack is bad usage, not a finding.
    folders = find_packs([folder, *others] if folder else others)
    findings: list[Finding] = []
    try:
        library = read_library(folders)
    except InputError as error:
        return [], [Finding("error", problem) for problem in error.problems]
    packs = _targets(library, folder, others)
    for pack in packs:
        try:
            for finding in _lint(library, pack):
                findings.append(finding)
        except InputError as error:
            findings += [Finding("error", problem) for problem in error.problems]
    ordered = sorted(dict.fromkeys(findings), key=lambda finding: (finding.problem.file, finding.problem.line))
    return [pack.code for pack in packs], ordered


def run_pack_examples(folder: Path | None = None, others: Folders = ()) -> dict[str, list[Tested]]:
    library, results = read_library(find_packs([folder, *others] if folder else others)), {}
    for pack in _targets(library, folder, others):
        merged = merge(library, [pack.code])
        plan = _plan(library, pack)
        results[pack.code] = [run_examples(name, merged, plan) for name in _own_rules(merged, pack)]
    return results
