"""Lays packs over one another. A layer may change only what lies below it; any other disagreement is an error."""

import fnmatch
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..errors import InputError, Problem, suggestion
from .library import Library, Pack
from .likeness import keys_given, varied
from .merged import Merged, Placed
from .renumbering import renumbered
from .schema import AmendSpec, OmissionSpec, RuleSpec, TableSpec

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
                place = earlier.problem("")
                cause = f"is also set at {place.file}:{place.line}."
                if rival:
                    cause = (f"conflicts with {earlier.pack.code}, which also sets {name} ({place.file}:{place.line}). "
                             "Drop one, or have one pack extend the other.")  # fmt: skip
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
        def each(section: str) -> list[tuple[str, Placed[Any]]]:
            return [
                (name, Placed(spec, pack, source, (section, name)))
                for source in pack.files
                for name, spec in getattr(source.content, section).items()
            ]

        self.renumber(pack, each("renumber"))
        for name, change in each("rules"):
            self.rule(name, change)
        for section in _REPLACED_WHOLE:
            for name, change in each(section):
                if section == "sets":
                    self.is_new(change, section, name)
                held = self.merged.section(section).get(name)
                if section == "remedies" and held and held.pack is not pack and not self.below(pack, held.pack):
                    continue  # a remedy is only a hint, so the first standard's stands
                if self.claim(change, section, name):
                    self.merged.section(section)[name] = change
        for section, step in (
            ("tables", self.table),
            ("interpretations", self.interpretation),
            ("amend", self.amend),
            ("checked", self.check),
            ("withdraw", self.withdraw),
        ):
            for name, change in each(section):
                step(name, change)
        for source in pack.files:
            for index, omission in enumerate(source.content.not_covered):
                self.merged.omissions.append(Placed(omission, pack, source, ("not_covered", index)))
            if source.content.wave:
                self.merged.waves.append(Placed(source.content.wave, pack, source, ("wave",)))

    def rule(self, name: str, change: Placed[RuleSpec]) -> None:
        if not self.is_new(change, "rules", name):
            old = self.merged.rules[name].spec
            if change.spec.like == name:
                change = varied(self.merged.rules[name], change)
            elif not (change.spec.subject or change.source.content.subject):
                subject = self.merged.subject_of(self.merged.rules[name])
                change = replace(change, spec=change.spec.model_copy(update={"subject": subject} if subject else {}))
            if not (old.like or change.spec.like) and old.is_check != change.spec.is_check:
                self.problems.append(change.problem("must stay a check, or stay a value, as the rule it replaces is."))
        if self.claim(change, "rules", name):
            self.merged.rules[name] = change
            self.merged.checked.pop(name, None)

    def renumber(self, pack: Pack, changes: list[tuple[str, Placed[str]]]) -> None:
        if not changes:
            return
        numbers = {old: change.spec for old, change in changes}
        extended = self.merged.library.lineage(pack)[:-1]
        reached = [
            (section, name, placed)
            for section in ("rules", "tables", "defaults", "sets", "summaries", "charts")
            for name, placed in self.merged.section(section).items()
            if placed.pack in extended
        ]
        for old, change in changes:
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
            if "basis" in own and placed.spec.cases:
                own["cases"] = [case.model_copy(update={"basis": None}) for case in placed.spec.cases]
            self.merged.rules[name] = placed.changed(placed.spec.model_copy(update=own), change.pack)

    def check(self, pattern: str, change: Placed[Any]) -> None:
        self.amend(pattern, replace(change, spec=AmendSpec.model_validate({"basis": "text"})))
        for name in self.targets(change, pattern):
            self.merged.checked[name] = f"{change.spec.by}, {change.spec.date}, against {change.spec.against}"

    def withdraw(self, pattern: str, change: Placed[str]) -> None:
        if pattern in self.merged.withdrawn:
            return
        for name in self.targets(change, pattern):
            if self.claim(change, "rules", name):
                spec = self.merged.rules.pop(name).spec
                place = change.problem("")
                self.merged.withdrawn[name] = f"{place.file}:{place.line}"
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
