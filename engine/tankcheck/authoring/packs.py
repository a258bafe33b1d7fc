"""Lints and tests whole packs: a user's folder, or all the built-in ones."""

from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from ..language.compile import compile_plan
from ..language.library import Library, Pack, read_library
from ..language.merged import Merged
from ..language.overlay import merge
from ..language.sources import Folders, find_packs
from .closure import lint_closure
from .examples import Tested, run_examples
from .lint import Finding, lint_cases, lint_examples, lint_symbols


def _targets(folder: Path | None, others: Folders) -> tuple[Library, list[Pack]]:
    """With no folder, the targets are the packs of `others`, or if there are none the built-in ones."""
    library = read_library(find_packs([folder, *others] if folder else others))
    if folder:
        root = (folder if folder.is_dir() else folder.parent).resolve()
        return library, [pack for pack in library.packs.values() if pack.folder.path.resolve().is_relative_to(root)]
    return library, [pack for pack in library.packs.values() if pack.folder.built_in != bool(others)]


def _own_rules(merged: Merged, pack: Pack) -> list[str]:
    return [name for name, placed in merged.rules.items() if placed.pack is pack]


def _lint(library: Library, pack: Pack) -> Iterator[Finding]:
    merged = merge(library, [pack.code])
    for name in _own_rules(merged, pack):
        yield from lint_examples(name, merged)
    plan = compile_plan(merged)
    for name in _own_rules(merged, pack):
        yield from lint_cases(name, merged, plan)
        yield from lint_symbols(name, merged, plan)
    yield from (Finding("warning", doubt) for doubt in plan.doubts)
    yield from lint_closure(pack, merged, plan)


def lint_packs(folder: Path | None = None, others: Folders = ()) -> tuple[list[str], list[Finding]]:
    """The packs that were linted, and the findings."""
    find_packs([folder, *others] if folder else others)  # a folder that is no pack is bad usage, not a finding
    findings: list[Finding] = []
    try:
        library, packs = _targets(folder, others)
    except InputError as error:
        return [], [Finding("error", problem) for problem in error.problems]
    for pack in packs:
        try:
            for finding in _lint(library, pack):
                findings.append(finding)
        except InputError as error:
            findings += [Finding("error", problem) for problem in error.problems]
    ordered = sorted(dict.fromkeys(findings), key=lambda finding: (finding.problem.file, finding.problem.line))
    return [pack.code for pack in packs], ordered


def run_pack_examples(folder: Path | None = None, others: Folders = ()) -> dict[str, list[Tested]]:
    library, packs = _targets(folder, others)
    results = {}
    for pack in packs:
        merged = merge(library, [pack.code])
        plan = compile_plan(merged)
        results[pack.code] = [run_examples(name, merged, plan) for name in _own_rules(merged, pack)]
    return results
