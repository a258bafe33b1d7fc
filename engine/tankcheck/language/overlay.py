"""Lays packs over one another. A layer may change only what lies below it; any other disagreement is an error."""

import fnmatch
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..errors import InputError, Problem, suggestion
from .claims import Claims
from .library import Library, Pack
from .merged import Merged, Placed
from .renumbering import cites, renumbered
from .rule_inheritance import amended, keys_given, varied
from .schema import AmendSpec, CheckedSpec, InterpretationSpec, OmissionSpec, RuleSpec, TableSpec
from .selection import select_layers

_REPLACED_WHOLE = ("defaults", "sets", "charts", "summaries", "remedies", "subjects", "headlines")
_RENUMBERED = ("rules", "tables", "defaults", "sets", "summaries", "charts")
_KEYS_OF_SI_FORM_ALONE = {"like", "si", "examples", "basis", "clause"}


def _overlaid_table(old: TableSpec, new: TableSpec) -> TableSpec:
    # A changed row does not inherit the basis of the figures that it replaces.
    new_basis = new.basis or "unconfirmed"
    changed_rows = {key: old.rows.get(key, {}) | {"basis": new_basis} | row for key, row in new.rows.items()}
    merged_keys = {
        "rows": old.rows | changed_rows,
        "columns": old.columns | new.columns,
        "aliases": old.aliases | new.aliases,
        "suffixes": old.suffixes | new.suffixes,
        "basis": new_basis if new.points else old.basis,
    }
    return old.model_copy(update=keys_given(new) | merged_keys)


def _changes_to_interpretation(old: InterpretationSpec, new: InterpretationSpec) -> dict[str, Any]:
    """The keys that an overlay gives, and those that follow from them: another answer swaps the two readings."""
    keys = keys_given(new)
    if keys.get("answer", old.answer) != old.answer:
        keys = {"adopted": old.other, "other": old.adopted, "why": ""} | keys
    if "reply" in keys:
        keys = {"kind": "inquiry", "why": ""} | keys
    return keys


class _Layering:
    """Fills a `Merged`, one pack at a time from the lowest up. A `change` is one entry of the pack being added."""

    def __init__(self, merged: Merged) -> None:
        self.merged = merged
        self.problems: list[Problem] = []
        self.claims = Claims(merged.selection, self.problems)

    def add(self, pack: Pack) -> None:
        """The order matters: a pack renumbers only what it inherits, but may amend or withdraw its own rules."""
        merged = self.merged
        self.check_rival_packs(pack)
        self.renumber(pack)
        for change in merged.listed("rules", [pack]):
            self.set_rule(change)
        for section in _REPLACED_WHOLE:
            for change in merged.listed(section, [pack]):
                self.set_whole(section, change)
        for change in merged.listed("tables", [pack]):
            self.set_table(change)
        for change in merged.listed("interpretations", [pack]):
            self.set_interpretation(change)
        for change in merged.listed("amend", [pack]):
            self.amend(change)
        for change in merged.listed("checked", [pack]):
            self.mark_checked(change)
        for change in merged.listed("withdraw", [pack]):
            self.withdraw(change)
        if pack in merged.selection.selected:
            for change in merged.listed("adopts", [pack]):
                self.adopt(change)
        merged.omissions += merged.listed("not_covered", [pack])
        merged.waves += [Placed(file.content.wave, pack, file, ("wave",)) for file in pack.files if file.content.wave]

    def check_rival_packs(self, pack: Pack) -> None:
        names = {available.name for available in self.merged.library.packs.values()}
        for rival in self.merged.listed("unless_judged", [pack]):
            if rival.spec not in names:
                self.problems.append(rival.problem(f"is not the name of a pack.{suggestion(rival.spec, names)}"))

    def check_new_id(self, section: str, change: Placed[Any]) -> None:
        """A new id must be under its pack's name, so that a misspelt replacement cannot become an extra rule."""
        name = change.key
        if name in self.merged.withdrawn or re.fullmatch(rf"{change.pack.name}(\.[A-Za-z0-9_-]+)+", name):
            return
        cause = f"replaces nothing, and a new id must start with '{change.pack.name}.' and have no spaces."
        self.problems.append(change.problem(cause + suggestion(name, self.merged.section(section), 0.8)))

    def rules_named_by(self, change: Placed[Any], pattern: str = "") -> list[str]:
        """The rules that `pattern` or else an entry's key names, but for those of packs that it may not change."""
        pattern = pattern or change.key
        rules = self.merged.rules
        names = [name for name in rules if fnmatch.fnmatchcase(name, pattern)]
        if not names:
            self.problems.append(change.problem(f"names no rule.{suggestion(pattern, rules)}"))
        selection = self.merged.selection
        return [name for name in names if name == pattern or selection.may_change(change.pack, rules[name].pack)]

    def set_whole(self, section: str, change: Placed[Any]) -> None:
        parts = self.merged.section(section)
        old = parts.get(change.key)
        if section == "sets" and old is None:
            self.check_new_id(section, change)
        if section == "remedies" and old and not self.merged.selection.may_change(change.pack, old.pack):
            return  # a remedy is only a hint, so the first standard's stands
        if self.claims.claim(change, section, change.key):
            parts[change.key] = change

    def set_rule(self, change: Placed[RuleSpec]) -> None:
        name = change.key
        rules = self.merged.rules
        if name in rules:
            change = self.replacement(rules[name], change)
        else:
            self.check_new_id("rules", change)
        if not self.claims.claim(change, "rules", name):
            return
        rules[name] = change
        # Whoever compared the old rule with the book, or a rule that is like it, has not seen this one.
        for checked_name in list(self.merged.checked):
            if name in (checked_name, rules[checked_name].spec.like):
                del self.merged.checked[checked_name]

    def replacement(self, old: Placed[RuleSpec], change: Placed[RuleSpec]) -> Placed[RuleSpec]:
        """A rule that takes an existing id, with what it keeps of the old one."""
        if change.spec.like == change.key:
            if change.spec.si and change.spec.model_fields_set <= _KEYS_OF_SI_FORM_ALONE:
                cause = "changes the SI form alone. Give the other form's constants under `where` too."
                self.problems.append(change.problem(cause, "si"))
            change = varied(old, change)
        elif not (change.spec.subject or change.source.content.subject):
            subject = self.merged.subject_of(old)
            if subject:
                change = replace(change, spec=change.spec.model_copy(update={"subject": subject}))
        are_written_in_full = not (old.spec.like or change.spec.like)
        if are_written_in_full and old.spec.is_check != change.spec.is_check:
            self.problems.append(change.problem("must stay a check, or stay a value, as the rule it replaces is."))
        return change

    def renumber(self, pack: Pack) -> None:
        merged = self.merged
        changes = merged.listed("renumber", [pack])
        if not changes:
            return
        extended = merged.library.lineage(pack)[:-1]
        sections = [merged.section(section) for section in _RENUMBERED]
        inherited = []
        for parts in sections:
            inherited += [placed.spec for placed in parts.values() if placed.pack in extended]
        for change in changes:
            was_renumbered_before = self.claims.is_claimed("renumber", change.key)
            if not self.claims.claim(change, "renumber", change.key, "to") or was_renumbered_before:
                continue
            if not any(cites(spec, change.key) for spec in inherited):
                self.problems.append(change.problem("is not a clause of a pack that this one extends."))

        new_numbers = {change.key: change.spec for change in changes}

        def with_new_numbers(placed: Placed[Any]) -> Placed[Any]:
            if placed.pack not in extended:
                return placed
            return placed.changed(renumbered(placed.spec, new_numbers), pack)

        for parts in sections:
            parts.update({name: with_new_numbers(placed) for name, placed in parts.items()})
        merged.omissions = [with_new_numbers(placed) for placed in merged.omissions]

    def set_table(self, change: Placed[TableSpec]) -> None:
        name = change.key
        spec = change.spec
        tables = self.merged.section("tables")
        for row_name in spec.rows:
            self.merged.row_layers[name, row_name] = change.pack.code
        if spec.points and not spec.rows:
            self.merged.row_layers[name, ""] = change.pack.code
        if name not in tables:
            self.check_new_id("tables", change)
            self.claims.claim(change, "tables", name)
            tables[name] = change
            return
        for row_name, row in spec.rows.items():
            for column, cell in row.items():
                self.claim_key(change, "tables", f"{row_name}.{column}", cell)
        for key, value in keys_given(spec).items():
            if key != "rows":
                self.claim_key(change, "tables", key, value)
        # Faults in the merged table are the overlay's, since the table below it was sound.
        tables[name] = replace(change, spec=_overlaid_table(tables[name].spec, spec))

    def set_interpretation(self, change: Placed[InterpretationSpec]) -> None:
        name = change.key
        interpretations = self.merged.section("interpretations")
        if name not in interpretations:
            self.claims.claim(change, "interpretations", name)
            interpretations[name] = change
            return
        old = interpretations[name].spec
        given = change.spec.model_fields_set
        if "reply" in given and "answer" not in given and old.other:
            self.problems.append(change.problem("needs `answer: true` or `answer: false`, for the rules to follow."))
        keys = _changes_to_interpretation(old, change.spec)
        for key, value in keys.items():
            if not self.claim_key(change, "interpretations", key, value):
                return
        interpretations[name] = replace(change, spec=old.model_copy(update=keys))

    def claim_key(self, change: Placed[Any], section: str, key: str, value: object) -> bool:
        """Claims one key of the part that an entry names."""
        return self.claims.claim(replace(change, spec=value), section, change.key, key)

    def amend(self, change: Placed[AmendSpec]) -> None:
        given = keys_given(change.spec)
        given.pop("keep", None)
        for name in self.rules_named_by(change):
            if any(fnmatch.fnmatchcase(name, pattern) for pattern in change.spec.keep):
                continue
            if name == change.key:
                for key, value in given.items():
                    self.claim_key(change, "rules", key, value)
            rule = self.merged.rules[name]
            keys = dict(given)
            if "interpretations" in keys:
                keys["interpretations"] = [*rule.spec.interpretations, *keys["interpretations"]]
            if keys.get("basis", "text") != "text":
                self.merged.checked.pop(name, None)
            self.merged.rules[name] = rule.changed(amended(rule.spec, keys), change.pack)

    def mark_checked(self, change: Placed[CheckedSpec]) -> None:
        for name in self.rules_named_by(change):
            if name == change.key:
                self.claim_key(change, "rules", "basis", "text")
            self.merged.rules[name] = self.merged.rules[name].amended(change.pack)
            self.merged.checked[name] = change.spec.signature

    def adopt(self, change: Placed[str]) -> None:
        rules = self.merged.rules
        for name in self.rules_named_by(change, change.spec):
            written_in_full = rules.get(rules[name].spec.like, rules[name])
            if written_in_full.spec.is_check:
                self.merged.adopted.add(name)

    def withdraw(self, change: Placed[str]) -> None:
        if change.key in self.merged.withdrawn:
            return
        for name in self.rules_named_by(change):
            if not self.claims.claim(change, "rules", name):
                continue
            rule = self.merged.rules.pop(name).spec
            self.merged.withdrawn[name] = change.place
            self.merged.adopted.discard(name)
            self.merged.checked.pop(name, None)
            text = f"{rule.title} ({name}) is withdrawn by {change.pack.code}: {change.spec}"
            omission = OmissionSpec(text=text, clause=rule.clause)
            self.merged.omissions.append(Placed(omission, change.pack, change.source, change.location))


def merge(library: Library, codes: Sequence[str]) -> Merged:
    """The packs for `codes`, laid over one another. Raises InputError with every conflict among them."""
    merged = Merged(library, select_layers(library, codes))
    layering = _Layering(merged)
    for pack in merged.selection.below:
        layering.add(pack)
    if layering.problems:
        raise InputError(layering.problems)
    return merged
