"""A rule's SI form, and what an amendment of the rule does to it.

A standard may print an equation once for each system of units. Both are written in one rule, so that they cannot
drift apart: an amendment that reaches only the first form takes the second one's place too.
"""

import contextlib
import re
from collections.abc import Iterable, Mapping
from typing import Any

from ..plan import names_in
from .parse import parse_formula
from .schema import CaseSpec, FormSpec, RuleSpec

SymbolChanges = Mapping[str, tuple[str, str]]
"""The symbols that an amendment sets, each with its `where` entry before and after."""

_BODIES = ("formula", "require", "cases")
_CONDITIONS = ("applies", "valid", "advisory", "ranked")
_AMENDED_FORM_ALONE = FormSpec.model_validate(
    {"note": "This rule is amended in one form only, which therefore serves in both systems of units."}
)


def _keys_of(form: FormSpec) -> dict[str, Any]:
    """The keys that a form gives. One kind of body clears the other two."""
    keys = {key: getattr(form, key) for key in form.model_fields_set}
    if keys.keys().isdisjoint(_BODIES):
        return keys
    return {"formula": "", "require": "", "cases": []} | keys


def in_si_form(spec: RuleSpec) -> RuleSpec:
    """The rule as its SI form reads, apart from the symbols that the form changes."""
    form = spec.si
    assert form
    keys = {key: value for key, value in _keys_of(form).items() if key not in ("units", "where")}
    return spec.model_copy(update=keys | {"si": None})


def has_lost_si_form(spec: RuleSpec) -> bool:
    """Whether an amendment has put the rule's first form in the place of its SI form."""
    return spec.si == _AMENDED_FORM_ALONE


def _symbols_in(formulas: Iterable[str]) -> set[str]:
    symbols: set[str] = set()
    for formula in filter(None, formulas):
        with contextlib.suppress(ValueError):  # a formula's faults are reported when it is compiled
            symbols.update(names_in(parse_formula(formula)))
    return symbols


def _condition_symbols(spec: RuleSpec, key: str) -> set[str]:
    """The symbols under one of `_CONDITIONS`, which may hold a list of guards, a formula or a plain yes or no."""
    condition = getattr(spec, key)
    if isinstance(condition, list):
        return _symbols_in(guard.when for guard in condition)
    return _symbols_in([condition]) if isinstance(condition, str) else set()


def _symbols_read(spec: RuleSpec) -> set[str]:
    formulas = [spec.formula, spec.require]
    for case in spec.cases:
        formulas += [case.when, case.formula, case.require]
    symbols = _symbols_in(formulas)
    for key in _CONDITIONS:
        symbols |= _condition_symbols(spec, key)
    return symbols


def conditions_in_other_units(spec: RuleSpec) -> list[str]:
    """The conditions that the SI form inherits, though it reads their symbols in other units.

    In `D <= 200` the number takes the unit of D, so 200 ft would silently become 200 m.
    """
    form = spec.si
    if form is None:
        return []
    inherited = (key for key in _CONDITIONS if key not in form.model_fields_set)
    return [key for key in inherited if not _condition_symbols(spec, key).isdisjoint(form.units)]


def _unit_in(entry: str) -> str:
    """The unit of `diameter [ft]` or of `130 mph`, as it is written."""
    match = re.fullmatch(r".*\[(?P<in_brackets>.*)\]|[-+.\d]\S*\s+(?P<after_number>.*)", entry.strip())
    if match is None:
        return ""
    return match["in_brackets"] or match["after_number"] or ""


def _reaches_both_forms(old: RuleSpec, new: RuleSpec, changed_symbols: SymbolChanges) -> bool:
    """Whether an amendment that does not mention the SI form changes it just as it changes the first form."""
    form = old.si
    assert form
    if (old.unit, old.empirical) != (new.unit, new.empirical) or conditions_in_other_units(new):
        return False
    overridden_conditions = form.model_fields_set.intersection(_CONDITIONS)
    if any(getattr(old, key) != getattr(new, key) for key in overridden_conditions):
        return False
    for symbol, (before, after) in changed_symbols.items():
        if symbol in form.units and _unit_in(before) != _unit_in(after):
            return False  # the new entry makes sense in the first form's units alone
    first_form_alone = (_symbols_read(new) - _symbols_read(in_si_form(new))) | form.where.keys()
    return first_form_alone.isdisjoint(changed_symbols)


def _form_over(form: FormSpec | None, given: FormSpec, is_empirical: bool) -> FormSpec:
    """An SI form that gives only what differs from the one below it."""
    keys = _keys_of(given)
    if form is None or _AMENDED_FORM_ALONE in (form, given):
        # Other units must never meet an empirical formula that was not written for them.
        lacks_formula = is_empirical and bool(given.unit or given.units) and "formula" not in keys
        return _AMENDED_FORM_ALONE if lacks_formula else given
    return form.model_copy(update=keys | {"units": form.units | given.units, "where": form.where | given.where})


def without_own_bases(cases: list[CaseSpec]) -> list[CaseSpec]:
    """The cases, each taking its basis from the rule."""
    return [case.model_copy(update={"basis": None}) for case in cases]


def amended_form(old: RuleSpec, keys: dict[str, Any], changed_symbols: SymbolChanges) -> FormSpec | None:
    """The SI form that a rule has once these keys and symbols are changed."""
    form = old.si
    given = keys.get("si")
    if given:
        return _form_over(form, given, old.empirical)
    if form is None:
        return None
    if not _reaches_both_forms(old, old.model_copy(update=keys), changed_symbols):
        return _AMENDED_FORM_ALONE
    if "basis" in keys and form.cases:
        return form.model_copy(update={"cases": without_own_bases(form.cases)})
    return form
