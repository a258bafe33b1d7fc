"""Drafts a rule that may have an SI form: once as it is written, and again as that form has it."""

from dataclasses import replace

from ..errors import Problem
from ..model import TANK
from ..plan import Rule
from ..units import PLAIN, unit
from .dimensions import physical
from .drafts import Draft
from .forms import conditions_in_other_units, in_si_form
from .formula_checks import Checker
from .merged import Merged, Placed
from .resolve import Resolver
from .rules import RuleDrafting
from .schema import RuleSpec
from .symbols import WhereEntry


class _SiFormDrafting(RuleDrafting):
    """Reads a rule a second time, with the keys, symbols and units of its SI form. Its faults are placed under `si`."""

    def take_form(self) -> None:
        first_form = self.spec
        assert first_form.si
        self.spec = in_si_form(first_form)
        self.si_units = first_form.si.units
        self.placed = replace(self.placed, location=(*self.placed.location, "si"))
        for symbol, text in first_form.si.where.items():
            self.where[symbol] = WhereEntry(text, self.placed.source, (*self.placed.location, "where", symbol))
        for key in conditions_in_other_units(first_form):
            self.fault(f"must give `{key}` again, because it reads a symbol whose unit this form changes.")
        if self.spec.is_check != first_form.is_check:
            self.fault("must be a check, or a value, as the rule itself is.")

    def checker(self, scope: str, empirical: bool = False) -> Checker:
        for symbol, unit_text in self.si_units.items():
            reference = self.references.get(symbol)
            if reference is None:
                continue
            with self.at("units", symbol):
                si_unit = unit(unit_text)
                if reference.how == "constant" and physical(reference.unit or PLAIN) != physical(si_unit):
                    raise ValueError("is not a unit of this constant.")
                self.references[symbol] = replace(reference, unit=si_unit)
        return super().checker(scope, empirical)


def _draft_both_forms(drafting: RuleDrafting, si_drafting: _SiFormDrafting, si_if: str) -> Draft:
    """One draft for both forms. Each needs what either reads, so that a plan can take either in the same order."""
    if not si_if:
        si_drafting.fault("needs `si_if` in pack.yaml, to say which tanks take this form.")
    elif si_if not in drafting.merged.rules:
        si_drafting.fault(f"is chosen by {si_if}, under `si_if`, but that is not a rule.")
    draft = drafting.draft()
    si_draft = si_drafting.draft()
    names = [*draft.needs, *si_draft.needs]
    if not si_drafting.failed:
        names.append(si_if)
    needs = tuple(dict.fromkeys(names))

    def finish() -> Rule:
        rule = drafting.finish()
        si_rule = si_drafting.finish()
        condition = drafting.resolver.node(si_if)
        if condition.type != "flag" or condition.scope != TANK:
            si_drafting.fault(f"is chosen by {si_if}, which must give one yes or no for the whole tank.")
        if si_rule.type != rule.type or physical(si_rule.unit) != physical(rule.unit):
            si_drafting.fault("must give the same kind of value as the rule itself.")
        si_drafting.stop_if_failed()
        choices = tuple(dict.fromkeys((*rule.choices, *si_rule.choices)))
        si_rule = replace(si_rule, needs=needs, choices=choices, unit=rule.unit, is_si_form=True)
        return replace(rule, needs=needs, choices=choices, si_form=si_rule, si_if=si_if)

    previous_item_needs = tuple(dict.fromkeys((*draft.previous_item_needs, *si_draft.previous_item_needs)))
    return replace(draft, needs=needs, finish=finish, previous_item_needs=previous_item_needs)


def draft_rule(
    name: str, placed: Placed[RuleSpec], merged: Merged, resolver: Resolver, problems: list[Problem]
) -> Draft:
    """The draft of any rule. One with a fault is not read again in its SI form, which would only repeat the fault."""
    drafting = RuleDrafting(name, placed, merged, resolver, problems)
    if drafting.failed or not drafting.spec.si:
        return drafting.draft()
    si_drafting = _SiFormDrafting(name, placed, merged, resolver, problems)
    return _draft_both_forms(drafting, si_drafting, merged.si_condition(placed.pack))
