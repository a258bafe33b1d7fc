"""A rule's `solve` to a compiled search."""

from ..plan import Binding, Solve
from ..units import Unit
from .dimensions import physical
from .drafts import Drafting
from .formula_checks import Checker
from .references import Reference
from .schema import SolveSpec
from .value_sources import bound_to


class SearchDrafting:
    """The search of the rule that `drafting` reads. Making the object looks up its names; `finish` types them."""

    def __init__(self, spec: SolveSpec, drafting: Drafting) -> None:
        self._spec = spec
        self._drafting = drafting
        self._taken: dict[str, Reference] = {}
        self.needs: list[str] = []
        """The nodes that `taking` names, on either side."""

        resolver = drafting.resolver
        for symbol in spec.symbols:
            with drafting.at("solve", "vary" if symbol == spec.vary else "between"):
                drafting.use(symbol)
        for name, text in spec.taking.items():
            with drafting.at("solve", "taking", name):
                target = resolver.resolve(Reference("value", name))
                self._taken[target.path] = resolver.reference(text)
                self.needs += [target.path, *resolver.needs_of(self._taken[target.path])]

    def finish(self, checker: Checker, rule_unit: Unit) -> Solve:
        """What the search affects is known only once the whole plan is."""
        spec = self._spec
        for symbol in spec.symbols:
            binding = checker.symbols[symbol]
            is_like_the_rule = binding.type == "number" and physical(binding.unit) == physical(rule_unit)
            if not is_like_the_rule or (symbol == spec.vary and binding.how != "value"):
                self._drafting.fault(f"{symbol} must be a number, of the same kind as the rule's unit.", "solve")
        if fault := self._fault_of_range():
            self._drafting.fault(fault, "solve")

        low, high = (end if isinstance(end, str) else rule_unit.to_base(end) for end in spec.between)
        return Solve(
            vary=checker.symbols[spec.vary].source,
            find=spec.find,
            low=low,
            high=high,
            affected=(),
            step=None if spec.step is None else rule_unit.difference.to_base(spec.step),
            taking=tuple(self._bind_taken().items()),
        )

    def _fault_of_range(self) -> str:
        low, high = self._spec.between
        step = self._spec.step
        has_symbol = isinstance(low, str) or isinstance(high, str)
        if step is None:
            if has_symbol or not 0 < float(low) < float(high):
                return "`between` must be two rising numbers above zero, unless the search has a `step`."
        elif step <= 0:
            return "`step` must be above zero."
        elif not has_symbol and float(low) >= float(high):
            return "`between` must have its lower end first."
        return ""

    def _bind_taken(self) -> dict[str, Binding]:
        resolver = self._drafting.resolver
        bindings = {}
        for name, reference in self._taken.items():
            with self._drafting.at("solve", "taking"):
                bindings[name] = bound_to(reference, resolver.node(name), resolver)
        return bindings
