"""What a report says of one symbol of a rule: its value as shown, and what it stands for."""

import functools
from typing import NamedTuple

from ...audit import Lookup, Term
from ...plan import SELECTOR_WORDS, Binding, Plan, Rule
from ...units import unit
from ..overview import figures
from ..overview.figures import Display
from .formula import Formula, ShownValue

_SUBSTITUTED_FIGURES = 5
_FIXED_DESCRIPTIONS = {
    "constant": "Constant",
    "reading": "The answer taken to {}",
    "number": "Its number in {}",
    "units": "The system of units of the {}",
}
"""By `Binding.how`, for the symbols that stand for neither a rule nor an input."""


class Meaning(NamedTuple):
    """One line of the list of symbols under a formula."""

    symbol: Formula
    value: str
    text: str
    """What the symbol stands for, and where its value comes from."""
    link: str = ""
    """The anchor of that source, if the report has one."""
    has_value: bool = True
    """If not, `value` only says whether the symbol is given or applicable."""

    @property
    def stated(self) -> str:
        """What follows the symbol: " = 40 ft", or " not given"."""
        return f" = {self.value}" if self.has_value else f" {self.value}"


def has_value(term: Term | Lookup) -> bool:
    return term.value is not None and term.value != ""


class SymbolDescriber:
    """Words the symbols of a plan's rules, in the reader's units."""

    def __init__(self, plan: Plan, display: Display) -> None:
        self._plan = plan
        self._display = display
        # Most values are shown several times: in a substitution, beside their symbol, and in a table.
        self._cached_number = functools.cache(self._number)

    def _number(self, value: float, unit_text: str, keep_unit: bool) -> ShownValue:
        shown_unit = unit(unit_text)
        if not keep_unit:
            value, shown_unit = self._display.convert(value, shown_unit)
        digits = figures.number(value, _SUBSTITUTED_FIGURES + self._display.extra(value, shown_unit))
        return ShownValue(digits, shown_unit.text)

    def value(self, rule: Rule, term: Term | Lookup) -> ShownValue:
        """A symbol's value. An empirical formula keeps the units that it was written for."""
        if isinstance(term.value, float):
            return self._cached_number(term.value, term.unit, rule.empirical)
        if not has_value(term):
            return ShownValue("not applicable")
        return ShownValue(self._display.quantity(term.value, ""))

    def value_text(self, rule: Rule, term: Term | Lookup) -> str:
        value = self.value(rule, term)
        return figures.with_unit(value.text, value.unit)

    def operator_wording(self, binding: Binding) -> str:
        """How a symbol takes its value from those of a list's items. It is empty for a symbol that does not."""
        selector = self._plan.nodes.get(binding.selector.source) if binding.selector else None
        if selector is None:
            return binding.wording
        return binding.wording.replace(SELECTOR_WORDS, f"‘{selector.title}’")

    def description(self, rule: Rule, term: Term) -> str:
        """The title of what a symbol stands for, with any remarks: "Specific gravity (contents.specific_gravity)"."""
        binding = rule.symbols[term.symbol]
        if binding.how in _FIXED_DESCRIPTIONS:
            return _FIXED_DESCRIPTIONS[binding.how].format(binding.source)

        comes_from_rule = bool(term.sources) and term.sources[0].id in self._plan.rules
        title = self._plan.nodes[term.sources[0].id if comes_from_rule else binding.source].title
        remarks = []
        if wording := self.operator_wording(binding):
            remarks.append(wording)
        if source_name := self._sole_source_name(binding, term):
            remarks.append(source_name)
        if term.assumed:
            remarks.append("assumed")
        return f"{title} ({'; '.join(remarks)})" if remarks else title

    def _sole_source_name(self, binding: Binding, term: Term) -> str | None:
        """The input's path or the result's place, if a term has only one source and the reader cannot tell which."""
        if len(term.sources) != 1 or term.more_sources:
            return None
        source = term.sources[0]
        if binding.how == "value" and source.at:
            return None  # It is the place that is being worked.
        return source.at if source.id in self._plan.rules else source.id

    def lookup_meaning(self, rule: Rule, lookup: Lookup) -> Meaning:
        """A value read from a table, with its row and the tabulated values that it lies between."""
        table = lookup.table
        remarks = [table.clause]
        if lookup.row:
            remarks.append(f"row {lookup.row}")
        layer = table.layers.get(lookup.row, rule.layer)
        if layer != rule.layer:
            remarks.append(f"from {layer}")
        if lookup.between:
            remarks.append(f"between {' and '.join(_tabulated_points(lookup))}")
        return Meaning(
            symbol=Formula(lookup.call),
            value=self.value_text(rule, lookup),
            text=f"{table.title} ({'; '.join(remarks)})",
            has_value=has_value(lookup),
        )


def _tabulated_points(lookup: Lookup) -> list[str]:
    points = []
    for value, coordinates in lookup.between:
        position = ", ".join(figures.amount(size, unit_text) for size, unit_text in coordinates)
        points.append(f"{figures.amount(value, lookup.unit)} at {position}")
    return points
