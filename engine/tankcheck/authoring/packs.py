"""Lints and tests whole packs: a user's folder, or all the built-in ones."""

from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from ..language import Folders, Library, Merged, Pack, find_packs, merge, plan_of, read_library
from ..plan import Plan
from .examples import ExampleResults, run_examples
from .lint import LintFinding, lint_examples, lint_symbols
from .lint_cases import lint_cases
from .lint_subjects import lint_subjects


def lint_packs(folder: Path | None = None, others: Folders = ()) -> tuple[list[str], list[LintFinding]]:
    """The codes of the packs that were linted, and the findings in the order of their files and lines.

    `folder` holds the packs to lint, and `others` any that they extend. With no folder, the packs of `others` are
    linted, or if there are none the built-in ones.
    """
    # This stays outside the `try`: a folder that is no pack is bad usage, not a finding.
    pack_folders = find_packs([folder, *others] if folder else others)
    try:
        library = read_library(pack_folders)
    except InputError as error:
        return [], _as_findings(error)

    packs = _chosen_packs(library, folder, others)
    findings: list[LintFinding] = []
    for pack in packs:
        findings += _lint_pack(library, pack)
    ordered = sorted(dict.fromkeys(findings), key=lambda finding: (finding.problem.file, finding.problem.line))
    return [pack.code for pack in packs], ordered


def run_pack_examples(folder: Path | None = None, others: Folders = ()) -> dict[str, list[ExampleResults]]:
    """For each pack's code, the results for each of its rules. The packs are chosen as in `lint_packs`."""
    library = read_library(find_packs([folder, *others] if folder else others))
    results = {}
    for pack in _chosen_packs(library, folder, others):
        merged = merge(library, [pack.code])
        plan = _compile(library, pack)
        results[pack.code] = [run_examples(rule_id, merged, plan) for rule_id in _rules_written_by(pack, merged)]
    return results


def _chosen_packs(library: Library, folder: Path | None, others: Folders) -> list[Pack]:
    packs = library.packs.values()
    if folder:
        root = folder if folder.is_dir() else folder.parent
        return [pack for pack in packs if pack.folder.path.resolve().is_relative_to(root.resolve())]
    if others:
        return [pack for pack in packs if not pack.folder.built_in]
    return [pack for pack in packs if pack.folder.built_in]


def _compile(library: Library, pack: Pack) -> Plan:
    return plan_of([pack.code], [available.folder for available in library.packs.values()])


def _rules_written_by(pack: Pack, merged: Merged) -> list[str]:
    return [rule_id for rule_id, placed in merged.rules.items() if placed.pack is pack]


def _lint_pack(library: Library, pack: Pack) -> Iterator[LintFinding]:
    """If the pack does not compile, its faults follow whatever could be found without compiling it."""
    try:
        merged = merge(library, [pack.code])
        rule_ids = _rules_written_by(pack, merged)
        for rule_id in rule_ids:
            yield from lint_examples(rule_id, merged)
        plan = _compile(library, pack)
        for rule_id in rule_ids:
            yield from lint_cases(rule_id, merged, plan)
            yield from lint_symbols(rule_id, merged, plan)
        for doubt in plan.doubts:
            yield LintFinding("warning", doubt)
        yield from lint_subjects(pack, merged, plan)
    except InputError as error:
        yield from _as_findings(error)


def _as_findings(error: InputError) -> list[LintFinding]:
    return [LintFinding("error", problem) for problem in error.problems]
