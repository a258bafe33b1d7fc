"""Turns a checklist's answers into an overlay: confirmations, and whatever differs written out to be corrected."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from ..errors import InputError, Problem
from ..language.facts import Fact, facts_of
from ..language.library import Library, Pack, read_library
from ..language.load import load_plan, plan_of
from ..language.merged import Merged
from ..language.overlay import merge
from ..language.rule_inheritance import written_out
from ..language.schema import ConfirmedSpec
from ..language.sources import Folders, UnknownCodeError, find_packs, pack_folder, rule_files
from ..output import write
from ..plan import Plan
from .checklist_book import ChecklistAnswer
from .starters import pack_name

_LONGEST_LINE = 110
_LEDGER = "confirmed.yaml"
_LEDGER_HEAD = """\
# Kept by `tankcheck rules confirm`. An entry lapses, with a warning, once its fact no longer reads as `content` says.
"""
_CORRECTION_HEAD = """\
# The book differs from what is written here. UNTIL YOU CORRECT IT, AUDITS GO ON USING IT AS IT STANDS, unconfirmed.
# Correct it and its examples, run `tankcheck rules test` on this folder, then confirm it from a new checklist.
"""
Answered = list[tuple[Fact, ChecklistAnswer]]


@dataclass(frozen=True)
class Confirmed:
    code: str
    agreed: int
    corrections: list[Path]
    warnings: list[str]


def facts_under(codes: Sequence[str], folders: Folders) -> tuple[Plan, Merged, dict[str, Fact]]:
    plan = load_plan(codes, folders)
    merged = merge(read_library(find_packs(folders)), plan.codes)
    return plan, merged, facts_of(plan, merged)


class _AsAuthorsWrite(yaml.SafeDumper):
    """A rule file's values are all read as text, so a number needs no quotes. Only short mappings share a line."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]
        return tag if tag.endswith((":null", ":map", ":seq")) else "tag:yaml.org,2002:str"

    def represent_data(self, data: Any) -> Any:
        node = super().represent_data(str(data).lower() if isinstance(data, bool | int | float) else data)
        if isinstance(data, dict) and len(str(data)) > _LONGEST_LINE:
            node.flow_style = False  # type: ignore[attr-defined]
        return node


def _dumped(data: Any) -> str:
    return yaml.dump(
        data, Dumper=_AsAuthorsWrite, sort_keys=False, allow_unicode=True, width=120, default_flow_style=None
    )


def _matched(answers: Sequence[ChecklistAnswer], facts: Mapping[str, Fact], warnings: list[str]) -> Answered:
    """Each answer with its facts, but for those that no longer read as the checklist showed them."""
    found: dict[str, tuple[Fact, ChecklistAnswer]] = {}
    problems = []
    for answer in answers:
        for position, (name, digest) in enumerate(answer.digests.items()):
            if name not in facts or facts[name].digest != digest:
                cause = f"{name} has changed since this checklist was made, so the answer is not taken."
                warnings.append(str(replace(answer.place, cause=cause)))
                continue
            shown = answer.unsealed if answer.agrees and not position else None
            if shown is not None and shown.split() != " ".join(facts[name].reads).split():
                cause = f"is not how {name} reads. Undo the change; if the book differs, answer differs."
                problems.append(replace(answer.place, cause=cause))
            if name in found and found[name][1].agrees != answer.agrees:
                problems.append(replace(answer.place, cause=f"contradicts row {found[name][1].place.line}."))
            found[name] = facts[name], answer
    if problems:
        raise InputError(problems)
    return list(found.values())


def _rule_to_correct(name: str, cases: set[int | str], plan: Plan, merged: Merged) -> dict[str, Any]:
    spec, where = written_out(merged.rules[name], merged)
    rule = spec.model_dump(mode="json", by_alias=True, exclude_defaults=True, exclude={"like", "where", "examples"})
    for form in plan.rules[name].forms:
        written = rule["si"] if form.is_si_form and "cases" in rule["si"] else rule
        for index in range(len(form.cases)):
            if form.case_name(index) in cases:
                has_cases = index < len(written.get("cases", ()))
                (written["cases"][index] if has_cases else rule)["basis"] = "unconfirmed"
    # The rules that are like this one take their symbols from it too.
    users = [name, *(other for other, placed in merged.rules.items() if placed.spec.like == name)]
    symbols = (symbol for user in users for form in plan.rules[user].forms for symbol in form.symbols)
    rule["where"] = {symbol: where[symbol].text for symbol in symbols if symbol in where}
    if renamed := {old: new for old, new in rule.pop("formerly", {}).items() if new in rule["where"]}:
        rule["formerly"] = renamed
    return {"title": plan.rules[name].heading, "rules": {name: rule | {"examples": spec.examples}}}


def _to_correct(facts: Sequence[Fact], plan: Plan, merged: Merged) -> dict[str, Any]:
    kind, owner, parts = facts[0].kind, facts[0].owner, {fact.part for fact in facts}
    if kind == "rule":
        return _rule_to_correct(owner, parts, plan, merged)
    spec, doubted = merged.section(f"{kind}s")[owner].spec, {"basis": "unconfirmed"}
    if kind == "default":
        return {"defaults": {owner: spec.model_dump(exclude_defaults=True) | doubted}}
    if spec.points:
        return {"tables": {owner: doubted | {"points": [list(point) for point in spec.points]}}}
    return {"tables": {owner: {"rows": {key: row | doubted for key, row in spec.rows.items() if key in parts}}}}


def _packs_in(folder: Path, library: Library) -> list[Pack]:
    return [pack for pack in library.packs.values() if pack.folder.path.resolve() == folder.resolve()]


def _corrections(differing: Answered, folder: Path, plan: Plan, merged: Merged, warnings: list[str]) -> dict[str, str]:
    """A file for each rule, table or default. What the overlay already has is its owner's, and is never rewritten."""
    by_owner: dict[str, Answered] = defaultdict(list)
    for fact, answer in differing:
        by_owner[fact.owner].append((fact, answer))
    own, files = _packs_in(folder, merged.library), {}
    for owner, answered in by_owner.items():
        kind = answered[0][0].kind
        if kind == "rule" and merged.rules[owner].spec.like in by_owner:
            continue  # it follows the rule that it is like
        fresh = []
        for fact, answer in answered:
            written = (each for each in merged.listed(f"{kind}s", own) if each.key == owner)
            if held := next((e for e in written if kind != "table" or e.spec.points or fact.part in e.spec.rows), None):
                warnings.append(str(held.problem(f"is said to differ from the book. Correct {fact.name} here.")))
            else:
                fresh.append((fact, answer))
        if fresh:
            stem = re.sub(r"[^a-z0-9]+", "-", f"correct {owner} {fresh[0][0].part if kind == 'table' else ''}".lower())
            file = f"{stem.strip('-')}.yaml"
            while file in files or (folder / file).exists():
                file = file.replace(".yaml", "-more.yaml")
            said = (f"# {f.name}: {a.by}, {a.date}, against {a.against}. {a.remark}".rstrip() for f, a in fresh)
            body = _dumped(_to_correct([fact for fact, _ in fresh], plan, merged))
            files[file] = "\n".join((_CORRECTION_HEAD.rstrip(), *said, body))
    return files


def _ledger(answered: Answered, own: Sequence[Pack]) -> str:
    entries: dict[tuple[str, str], ConfirmedSpec] = {}
    for source in (each for pack in own for each in pack.files if Path(each.document.name).name == _LEDGER):
        if source.content.model_fields_set - {"confirmed"}:
            cause = "holds more than confirmations, which would be lost. Move the rest to another file."
            raise InputError(Problem(cause, source.document.name))
        entries = {(each.fact, each.content): each for each in source.content.confirmed}
    for fact, said in answered:
        entries[fact.name, fact.digest] = ConfirmedSpec(
            fact=fact.name, content=fact.digest, agrees=said.agrees, by=said.by, date=said.date, against=said.against
        )
    written = [{"fact": each.fact} | each.model_dump(exclude_defaults=True) for each in entries.values()]
    return _LEDGER_HEAD + _dumped({"confirmed": written})


def _try_out(files: Mapping[str, str], folder: Path, codes: Sequence[str], folders: Folders) -> None:
    """Compiles the overlay as it will stand, so that a fault leaves the folder as it was."""
    others = [pack for pack in find_packs(folders) if pack.path.resolve() != folder.resolve()]
    contents = rule_files(folder) if folder.is_dir() else {}
    contents |= {folder / name: text.encode() for name, text in files.items()}
    try:
        plan_of(codes, [*others, pack_folder(folder, contents)])
    except InputError as error:
        refusal = Problem("Nothing is written, because the overlay would not load:")
        raise InputError([refusal, *error.problems]) from None


def confirm(
    answers: Sequence[ChecklistAnswer], codes: Sequence[str], folder: Path, folders: Folders, name: str
) -> Confirmed:
    """Adds to the overlay in `folder`, or starts one that extends `codes`."""
    folders = [*folders, folder] if any(folder.glob("pack.y*ml")) else folders
    library = read_library(find_packs(folders))
    own = _packs_in(folder, library)
    try:
        plan, merged, facts = facts_under([*codes, *(pack.code for pack in own)], folders)
    except UnknownCodeError as error:
        raise InputError(f"The checklist was made for {', '.join(codes)}. {error}") from None
    warnings: list[str] = []
    if not (answered := _matched(answers, facts, warnings)):
        raise InputError(f"Nothing is written: every row that is answered is out of date. {warnings[0]}")
    files = {_LEDGER: _ledger(answered, own)}
    if own:
        code, extended = own[0].code, {each.code for each in library.lineage(own[0])}
        if beside := [each for each in plan.codes if each not in extended]:
            warnings.append(f"{code} does not extend {', '.join(beside)}, so name both among a tank's codes.")
    else:
        name = pack_name(folder, name)
        head = {"pack": name, "edition": "1", "title": "Comparisons with a licensed copy", "extends": [*plan.codes]}
        code, files["pack.yaml"] = f"{name}:1", _dumped(head)
    corrections = _corrections([each for each in answered if not each[1].agrees], folder, plan, merged, warnings)
    _try_out(files | corrections, folder, [*plan.codes, code], folders)
    for file, content in (files | corrections).items():
        write(folder / file, content)
    agreed = len({answer.place for _, answer in answered if answer.agrees})
    return Confirmed(code, agreed, [folder / file for file in corrections], warnings)
