"""The nodes of the graph: rules, inputs, sets and their fields."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..model import TANK, Entry
from ..units import PLAIN, Unit
from .bases import Basis
from .bindings import Binding, ValueType
from .content import (
    AdvisoryCondition,
    Alternatives,
    Case,
    ForEach,
    FormulaUnit,
    Guard,
    GuardCondition,
    OnlyIf,
    Provision,
    Solve,
    SymbolBindings,
    formulas_in,
    substance_of,
)
from .tree import PRESENCES, Call, Constant, Tree, names_in, walk


@dataclass(frozen=True, kw_only=True)
class Node:
    """Anything that has a value for a tank: a `Rule`, an `Input`, an `ItemSet` or a `SetField`.

    It has one value for each item of its scope, which is the tank itself, a list of the tank file, or a set.
    Values are computed in base units. Every id in `needs` is a node of the same plan.
    """

    id: str
    title: str
    scope: str = TANK
    type: ValueType = "number"
    unit: Unit = PLAIN
    """The unit that it is declared in."""
    choices: tuple[str, ...] = ()
    """The words that a text may be; empty if it may be any."""
    needs: tuple[str, ...] = ()
    """The ids of the nodes that it reads."""
    level: float | None = None
    """1 for a temperature and 0 for a difference of two, where its formula tells."""


class Signature(NamedTuple):
    """Who compared a rule with a licensed copy, when, and against which copy."""

    text: str
    cases: tuple[int, ...] = ()
    """The numbers, from 1, of the cases that were compared. Empty if they all were."""

    def __str__(self) -> str:
        if not self.cases:
            return self.text
        return f"{self.text} (case {', '.join(map(str, self.cases))})"


@dataclass(frozen=True, kw_only=True)
class Rule(Node):
    """One clause's formula or requirement, with all overlays applied and all its symbols bound.

    A rule gives a value, or with `check` a pass or a failure. Where `only_if` or a guard under `applies` does not hold,
    it is not applicable, and where a guard under `valid` does not, it is out of range. Elsewhere one case gives its
    result. It has at least one case, all its cases give one type, and `symbols` binds every name in its formulas.

    A new field that can change the result belongs in `content` too.
    """

    symbol: str
    clause: str
    basis: Basis
    """The weakest basis among its cases."""
    code: str
    """The edition that the rule is cited under."""
    layer: str
    """The pack that wrote its formula."""
    amended_by: tuple[str, ...]
    """The packs that changed something other than its formula."""
    signatures: tuple[Signature, ...]
    """Who compared it with a licensed copy of the standard, if anyone did."""
    check: bool
    selected: bool
    """False for a rule that is present only because a selected pack draws on it."""
    empirical: bool
    """Its formula holds only in the units declared."""
    formula_unit: Unit
    """The unit that an empirical formula gives. It is `unit`, except in an SI form."""
    symbols: Mapping[str, Binding]
    only_if: Binding | None
    applies: tuple[Guard, ...]
    valid: tuple[Guard, ...]
    cases: tuple[Case, ...]
    ordered: bool
    """The first case that holds is taken, so cases may overlap."""
    advisory: Tree | None
    """The condition under which a check does not bind."""
    ranked: bool
    """False for a check that has a utilization only if it fails. The same goes where `ranked_when` does not hold."""
    ranked_when: Tree | None
    solve: Solve | None
    advice: str
    """What else an engineer may do about a failure."""
    shown_at: str
    """The course that the drawing colours for this check."""
    heading: str
    """The title of its file, which heads its section of a report."""
    subjects: tuple[str, ...]
    """What a check judges. Where there may be several, `subject_by` names the one at each place."""
    subject_by: Binding | None
    formerly: Mapping[str, str]
    """The present name of each symbol that has been renamed."""
    si_form: "Rule | None" = None
    """The same rule by the standard's SI equation, which a tank takes where the rule `si_if` holds."""
    si_if: str = ""
    is_si_form: bool = False

    @property
    def content(self) -> list[Provision]:
        """All that decides the result of this form of the rule, in the order in which it is read out."""
        content: list[Provision] = [ForEach(self.scope)]
        if self.only_if:
            content.append(OnlyIf(self.only_if))
        content += [GuardCondition("applies", guard.when) for guard in self.applies]
        content += [GuardCondition("valid", guard.when) for guard in self.valid]
        content.append(Alternatives(self.cases, self.ordered))
        if self.advisory:
            content.append(AdvisoryCondition(self.advisory))
        if self.solve:
            content.append(self.solve)
        content.append(FormulaUnit(self.formula_unit, self.empirical))
        content.append(SymbolBindings(self.symbols))
        return content

    @property
    def substance(self) -> list[object]:
        """Equal for two rules that differ only in their wording or their clause numbers."""
        return [substance_of(provision) for provision in self.content]

    @property
    def forms(self) -> tuple["Rule", ...]:
        """The rule itself, and its SI form if it has one."""
        return (self, self.si_form) if self.si_form else (self,)

    @property
    def guards(self) -> tuple[Guard, ...]:
        """`applies` and then `valid`, which is the order in which they are tested."""
        return self.applies + self.valid

    @property
    def checked(self) -> str:
        """Its signatures, each with the cases that it covers."""
        return "; ".join(map(str, self.signatures))

    @property
    def checked_by(self) -> str:
        """Its signatures, whatever they cover."""
        return "; ".join(signature.text for signature in self.signatures)

    def case_name(self, index: int) -> int | str:
        """Tells one case from all the others of both forms."""
        return f"si {index}" if self.is_si_form else index

    @property
    def may_bind(self) -> bool:
        """Whether it is a check that can decide the verdict of some tank."""
        return self.check and self.selected and self.advisory != Constant(True)

    def asking(self, *questions: str) -> set[str]:
        """The symbols that the rule asks one of these questions of: `asking("given")` finds the W of `given(W)`."""
        symbols: set[str] = set()
        for formula in formulas_in(self.content):
            for subtree in walk(formula):
                if isinstance(subtree, Call) and subtree.name in questions:
                    symbols.update(names_in(subtree))
        return symbols

    @functools.cached_property
    def asked(self) -> tuple[str, ...]:
        """The symbols of which the rule asks whether they are given, or whether they apply."""
        return tuple(sorted(self.asking(*PRESENCES)))

    def __getstate__(self) -> dict[str, object]:
        """A cached plan keeps what every audit would work out."""
        return vars(self) | {"asked": self.asked}


class Default(NamedTuple):
    """What is assumed for an input that a tank leaves out. `says` is the assumption, as a report words it."""

    binding: Binding
    says: str
    basis: Basis
    interpretations: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Input(Node):
    """A key of the tank file, or a property of the material or joint that a key names. Its id is its path.

    Where a tank leaves it out, its value may still come from `table`, from `inherits` or from `default`.
    A plan holds only the inputs that something reads, shows or gives a default for.
    """

    entry: Entry
    named_by: str = ""
    """For a property of a material or joint, the input that names its row in `table`."""
    table: str = ""
    listed_in: str = ""
    """For the name of a material or joint, the table whose rows it names."""
    only: Literal["", "typed", "listed"] = ""
    """Takes such a property only from the tank file, or only from the table."""
    inherits: str = ""
    """The input of the whole tank to take where an item has none of its own."""
    default: Default | None = None


class Member(NamedTuple):
    """One entry under a set's `members`. It gives an item for each combination of its sources' items that meets `when`.

    With no sources it gives a single item. Each {} in `name` stands for the name of an item that it comes from.
    """

    name: str | None
    sources: tuple[str, ...]
    when: Tree | None


@dataclass(frozen=True, kw_only=True)
class ItemSet(Node):
    """A list that a pack makes from other lists, such as all the welds of a tank. It is its own scope.

    An ordinary set has the items that its members give. A group has `keys`, and one item for each distinct
    combination of their values.
    """

    members: tuple[Member, ...]
    symbols: Mapping[str, Binding]
    """The symbols of the members' conditions."""
    empty: str
    """The reason to show where a tank has no item."""
    keys: tuple[Binding, ...] = ()
    """For a group, the values that its members differ in. Its one member names what is grouped."""
    parents: tuple[str, ...] = ()
    """The lists that each of a group's members stays within."""


@dataclass(frozen=True, kw_only=True)
class SetField(Node):
    """A value that each item of a set has. Its id is SET.FIELD, and its scope is the set."""

    taken: tuple[Binding | None, ...]
    """Where each member of the set takes this field from, in order. None for one that has no such value."""
