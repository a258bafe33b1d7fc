"""Checks what a rule's formula or requirement gives against the unit that the rule declares."""

from dataclasses import dataclass

from ..plan import Constant, Infix, Symbol, Tree, bare, sides
from ..units import Unit, kind_of
from .dimensions import DIFFERENCES, Typed, physical, with_unit
from .formula_checks import Checker
from .schema import RuleSpec

_VALUE_TYPES = ("number", "text", "flag", "date")


def temperature_level(formulas: list[Tree], checker: Checker) -> float | None:
    """1 if a rule's formulas are of temperatures, 0 if they are of differences, and None if they do not tell."""
    for formula in formulas:
        for side in sides(formula) or [formula]:
            try:
                level = checker.check(side).level
            except ValueError:
                continue  # reported when the formula is checked as a whole
            if level is not None:
                return level
    return None


@dataclass
class ResultChecker:
    """Checks the cases of one rule in turn. Raises ValueError, with the cause, at any fault."""

    checker: Checker
    spec: RuleSpec
    unit: Unit
    """The rule's unit. A check that declares none takes that of a symbol that stands alone on one side."""

    def value(self, formula: Tree) -> Typed:
        if not self.spec.empirical:
            formula = with_unit(formula, self.unit) or formula
        typed = self.checker.check(formula)
        if typed.type not in _VALUE_TYPES:
            raise ValueError(f"is a {typed.type}, not a value.")
        if typed.type == "date" and self.spec.unit:
            raise ValueError("gives a date, which has no `unit`.")
        if typed.level not in (None, 0, 1) and not self.spec.empirical:
            raise ValueError(f"is neither a temperature nor a difference of two. {DIFFERENCES}")
        if typed.type == "number":
            self._check_dimension(typed)
        return typed

    def requirement(self, formula: Tree) -> Typed:
        demand_and_capacity = sides(formula)
        if demand_and_capacity is None:
            return self.checker.expect(formula, "flag")
        if not self.spec.empirical:
            formula = self._with_units(formula, demand_and_capacity)
        typed = self.checker.expect(formula, "flag")
        demand, _ = demand_and_capacity
        if self.checker.check(demand).type == "date":
            # Two dates have no ratio, so the check is only a yes or a no.
            return Typed(Infix("and", typed.tree, Constant(True)), "flag")
        self._check_dimension(typed)
        return typed

    def _with_units(self, formula: Tree, demand_and_capacity: tuple[Tree, Tree]) -> Infix:
        """An inequality whose bare number, if it has one, is in the rule's unit."""
        inequality = bare(formula)
        assert isinstance(inequality, Infix)
        symbols = [side for side in demand_and_capacity if isinstance(side, Symbol)]
        symbol_unit = self.checker.symbols[symbols[0].name].unit if symbols else self.unit
        if not self.spec.unit:
            self.unit = symbol_unit
        left_number = with_unit(inequality.left, self.unit)
        right_number = with_unit(inequality.right, self.unit)
        has_two_units = symbol_unit != self.unit and symbol_unit.dimension == self.unit.dimension
        if has_two_units and (left_number or right_number):
            raise ValueError(
                f"its number could be in {symbol_unit.text} or in {self.unit.text}. Use one unit for both."
            )
        return Infix(inequality.operator, left_number or inequality.left, right_number or inequality.right)

    def _check_dimension(self, typed: Typed) -> None:
        declared = physical(self.unit)
        if typed.dimension is None or typed.dimension == declared:
            return
        contrast = f"its unit, {self.unit.text}, is {kind_of(declared)}" if self.unit.text else "it has no `unit`"
        raise ValueError(f"has wrong dimensions: it gives {kind_of(typed.dimension)}, but {contrast}.")
