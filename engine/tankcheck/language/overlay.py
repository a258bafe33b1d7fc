"""Lays packs over one another. A layer may change only what lies below it; any other disagreement is an error."""

import fnmatch
import functools
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ..errors import InputError, Problem, suggestion
from .library import Library, Pack
from .merged import Merged, Placed
from .renumbering import renumbered
from .rule_inheritance import amended, keys_given, varied
from .schema import AmendSpec, CheckedSpec, OmissionSpec, RuleSpec, TableSpec

_REPLACED_WHOLE = ("defaults", "sets", "charts", "summaries", "remedies", "subjects", "headlines")


class _Layering:
    def __init__(self, merged: Merged) -> None:
        self.merged = merged
        self.problems: list[Problem] = []
        self.claims: dict[tuple[str, str], dict[str, Placed[Any]]] = {}

    def below(self, pack: Pack, other: Pack) -> bool:
        return other in self.merged.selection.below[pack]

    def claim(self, change: Placed[Any], section: str, name: str, aspect: str = "") -> bool:
        """Records that a layer sets something, or with `aspect` one key of it."""
        claims = self.claims.setdefault((section, name), {})
        for held, earlier in claims.items():
            overlaps = held == aspect or not held or not aspect
            twice = earlier.pack is change.pack and held == aspect == ""
            rival = earlier.pack is not change.pack and not self.below(change.pack, earlier.pack)
            if twice or (overlaps and rival and (held != aspect or earlier.spec != change.spec)):
                cause = f"is also set at {earlier.place}."
                if rival:
                    cause = f"conflicts with {earlier.pack.code}, which also sets {name} ({earlier.place})."
                    cause += " Drop one, or have one pack extend the other."
                self.problems.append(change.problem(cause))
                return False
        claims[aspect] = change
        return True

    def is_new(self, change: Placed[Any], section: str, name: str) -> bool:
        """A new id must be under its pack's name, so that a misspelt replacement cannot become an extra rule."""
        known = self.merged.section(section)
        if name not in known and not re.fullmatch(rf"{change.pack.name}(\.[A-Za-z0-9_-]+)+", name):
            cause = f"replaces nothing, and a new id must start with '{change.pack.name}.' and have no spaces."
            if name not in self.merged.withdrawn:
                self.problems.append(change.problem(cause + suggestion(name, known, 0.8)))
        return name not in known

    def targets(self, change: Placed[Any], pattern: str) -> list[str]:
        rules = self.merged.rules
        found = [name for name in rules if fnmatch.fnmatchcase(name, pattern)]
        if not found:
            self.problems.append(change.problem(f"names no rule.{suggestion(pattern, rules)}"))
        reachable = (change.pack, *self.merged.selection.below[change.pack])
        return [name for name in found if name == pattern or rules[name].pack in reachable]

    def add(self, pack: Pack) -> None:
        merged = self.merged
        self.renumber(pack, merged.listed("renumber", [pack]))
        steps: dict[str, Callable[[str, Placed[Any]], None]] = {
            "rules": self.rule,
            **{section: functools.partial(self.replace_whole, section) for section in _REPLACED_WHOLE},
            "tables": self.table,
            "interpretations": self.interpretation,
            "amend": self.amend,
            "checked": self.check,
            "withdraw": self.withdraw,
        }
        for section, step in steps.items():
            for change in merged.listed(section, [pack]):
                step(change.key, change)
        merged.omissions += merged.listed("not_covered", [pack])
        merged.waves += [Placed(file.content.wave, pack, file, ("wave",)) for file in pack.files if file.content.wave]

    def replace_whole(self, section: str, name: str, change: Placed[Any]) -> None:
        if section == "sets":
            self.is_new(change, section, name)
        held = self.merged.section(section).get(name)
        if section == "remedies" and held and held.pack is not change.pack and not self.below(change.pack, held.pack):
            return  # a remedy is only a hint, so the first standard's stands
        if self.claim(change, section, name):
            self.merged.section(section)[name] = change

    def rule(self, name: str, change: Placed[RuleSpec]) -> None:
        if not self.is_new(change, "rules", name):
            old = self.merged.rules[name].spec
            if change.spec.like == name:
                if change.spec.si and change.spec.model_fields_set <= {"like", "si", "examples", "basis", "clause"}:
                    cause = "changes the SI form alone. Give the other form's constants under `where` too."
                    self.problems.append(change.problem(cause, "si"))
                change = varied(self.merged.rules[name], change)
            elif not (change.spec.subject or change.source.content.subject):
                subject = self.merged.subject_of(self.merged.rules[name])
                change = replace(change, spec=change.spec.model_copy(update={"subject": subject} if subject else {}))
            if not (old.like or change.spec.like) and old.is_check != change.spec.is_check:
                self.problems.append(change.problem("must stay a check, or stay a value, as the rule it replaces is."))
        if self.claim(change, "rules", name):
            self.merged.rules[name] = change
            for other in list(self.merged.checked):
                if name in (other, self.merged.rules[other].spec.like):
                    del self.merged.checked[other]

    def renumber(self, pack: Pack, changes: list[Placed[str]]) -> None:
        if not changes:
            return
        numbers = {change.key: change.spec for change in changes}
        extended = self.merged.library.lineage(pack)[:-1]
        reached = [
            (section, name, placed)
            for section in ("rules", "tables", "defaults", "sets", "summaries", "charts")
            for name, placed in self.merged.section(section).items()
            if placed.pack in extended
        ]
        for change in changes:
            old = change.key
            repeated = ("renumber", old) in self.claims
            if (
                self.claim(change, "renumber", old, "to")
                and not repeated
                and all(renumbered(placed.spec, {old: "?"}) == placed.spec for _, _, placed in reached)
            ):
                self.problems.append(change.problem("is not a clause of a pack that this one extends."))
        for section, name, placed in reached:
            spec = renumbered(placed.spec, numbers)
            self.merged.section(section)[name] = placed.changed(spec, pack)
        self.merged.omissions = [
            placed.changed(renumbered(placed.spec, numbers), pack) if placed.pack in extended else placed
            for placed in self.merged.omissions
        ]

    def table(self, name: str, change: Placed[TableSpec]) -> None:
        tables, spec = self.merged.section("tables"), change.spec
        self.merged.row_layers |= {(name, key): change.pack.code for key in spec.rows or ([""] if spec.points else [])}
        if self.is_new(change, "tables", name):
            self.claim(change, "tables", name)
            tables[name] = change
            return
        old: TableSpec = tables[name].spec
        for key, row in spec.rows.items():
            for column, cell in row.items():
                self.claim(replace(change, spec=cell), "tables", name, f"{key}.{column}")
        update = keys_given(spec)
        for key in update.keys() - {"rows"}:
            self.claim(replace(change, spec=update[key]), "tables", name, key)
        # A changed row does not borrow the standing of the figures that it replaces.
        basis = {"basis": spec.basis or "unconfirmed"}
        rows = {key: old.rows.get(key, {}) | basis | row for key, row in spec.rows.items()}
        update |= {
            "rows": old.rows | rows,
            "columns": old.columns | spec.columns,
            "aliases": old.aliases | spec.aliases,
            "suffixes": old.suffixes | spec.suffixes,
        }
        update["basis"] = basis["basis"] if spec.points else old.basis
        # Faults in the merged table are the overlay's, since the table below it was sound.
        tables[name] = replace(change, spec=old.model_copy(update=update))

    def interpretation(self, name: str, change: Placed[Any]) -> None:
        known, update = self.merged.section("interpretations"), keys_given(change.spec)
        if name not in known:
            self.claim(change, "interpretations", name)
            known[name] = change
            return
        if "reply" in update and "answer" not in update and known[name].spec.other:
            self.problems.append(change.problem("needs `answer: true` or `answer: false`, for the rules to follow."))
        old = known[name].spec
        if update.get("answer", old.answer) != old.answer:
            update = {"adopted": old.other, "other": old.adopted, "why": ""} | update
        if "reply" in update:
            update = {"kind": "inquiry", "why": ""} | update
        if all(self.claim(replace(change, spec=value), "interpretations", name, key) for key, value in update.items()):
            known[name] = replace(change, spec=old.model_copy(update=update))

    def amend(self, pattern: str, change: Placed[AmendSpec]) -> None:
        update = keys_given(change.spec)
        update.pop("keep", None)
        for name in self.targets(change, pattern):
            if any(fnmatch.fnmatchcase(name, kept) for kept in change.spec.keep):
                continue
            placed, own = self.merged.rules[name], dict(update)
            if name == pattern:
                for key, value in update.items():
                    self.claim(replace(change, spec=value), "rules", name, key)
            if "interpretations" in own:
                own["interpretations"] = [*placed.spec.interpretations, *own["interpretations"]]
            if own.get("basis", "text") != "text":
                self.merged.checked.pop(name, None)
            self.merged.rules[name] = placed.changed(amended(placed.spec, own), change.pack)

    def check(self, pattern: str, change: Placed[CheckedSpec]) -> None:
        for name in self.targets(change, pattern):
            if name == pattern:
                self.claim(Placed("text", change.pack, change.source, change.location), "rules", name, "basis")
            self.merged.rules[name] = self.merged.rules[name].amended(change.pack)
            self.merged.checked[name] = change.spec.signature

    def withdraw(self, pattern: str, change: Placed[str]) -> None:
        if pattern in self.merged.withdrawn:
            return
        for name in self.targets(change, pattern):
            if self.claim(change, "rules", name):
                spec = self.merged.rules.pop(name).spec
                self.merged.withdrawn[name] = change.place
                self.merged.checked.pop(name, None)
                text = f"{spec.title} ({name}) is withdrawn by {change.pack.code}: {change.spec}"
                omission = OmissionSpec(text=text, clause=spec.clause)
                self.merged.omissions.append(Placed(omission, change.pack, change.source, change.location))


def merge(library: Library, codes: Sequence[str]) -> Merged:
    layering = _Layering(Merged(library, library.select(codes)))
    for pack in layering.merged.selection.below:
        layering.add(pack)
    if layering.problems:
        raise InputError(layering.problems)
    return layering.merged
