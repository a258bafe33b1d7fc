"""The nodes of the graph: rules, inputs, sets and their fields; and the tables that they read."""

import functools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..model.vocabulary import TANK, Entry
from ..units import PLAIN, Unit
from .notation import written
from .tree import PRESENCES, Call, Constant, Tree, names_in, walk

Basis = Literal["text", "secondary", "derived", "unconfirmed"]
BASES: tuple[Basis, ...] = ("text", "secondary", "derived", "unconfirmed")
"""Strongest first."""
ValueType = Literal["number", "text", "flag", "date", "section", "table"]
NOT_NODES = ("constant", "reading", "table", "number", "units")
"""The kinds of symbol that stand for no node of the graph."""
SUFFIX = "suffix"
"""Read like a column of a table of names, it gives the ending of a name such as S355J2."""


def weakest(bases: Iterable[Basis]) -> Basis:
    return max(bases, key=BASES.index)


@dataclass(frozen=True)
class Binding:
    """What a symbol stands for. `how` is "value", "at", an operator, or one of `NOT_NODES`."""

    how: str
    source: str = ""
    selector: "Binding | None" = None
    unit: Unit = PLAIN
    type: ValueType = "number"
    choices: tuple[str, ...] = ()
    constant: float | str | bool = 0.0
    """A constant's value in base units, or a table's column."""
    unit_implied: bool = field(default=False, compare=False)
    """The author gave no unit, so a bare number beside the symbol could mean anything."""
    scope: str = TANK
    """The list or set that the source has a value for each item of."""
    within: str = TANK
    """The list or group whose items an operator stays within."""
    matching: "Binding | None" = None
    order: "Binding | None" = None
    given_only: bool = False
    closed: bool = False
    level: float | None = field(default=None, compare=False)
    """1 for a temperature, 0 for a difference of two."""
    wording: str = field(default="", compare=False)
    """How a report says what an operator did."""


class Guard(NamedTuple):
    when: Tree
    reason: str
    needs: str = ""


@dataclass(frozen=True)
class Case:
    when: Tree | None
    body: Tree
    clause: str
    basis: Basis
    interpretations: tuple[str, ...] = ()
    note: str = ""
    assumption: str = ""
    borrowed: str = ""
    beyond: str = ""
    """If there is one, a miss is no failure: it is out of range, for this reason."""

    @functools.cached_property
    def text(self) -> str:
        return written(self.body)

    def __getstate__(self) -> dict[str, object]:
        """A cached plan keeps what every report would work out."""
        return vars(self) | {"text": self.text}


class Solve(NamedTuple):
    vary: str
    find: Literal["least", "greatest"]
    low: float
    high: float
    affected: tuple[str, ...]
    """The nodes between the varied value and the condition, in order."""


@dataclass(frozen=True, kw_only=True)
class Node:
    id: str
    title: str
    scope: str = TANK
    type: ValueType = "number"
    unit: Unit = PLAIN
    choices: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    level: float | None = None


@dataclass(frozen=True, kw_only=True)
class Rule(Node):
    symbol: str
    clause: str
    basis: Basis
    code: str
    """The edition that the rule is cited under."""
    layer: str
    """The pack that wrote its formula."""
    amended_by: tuple[str, ...]
    checked: str
    check: bool
    selected: bool
    """False for a rule that is present only because a selected pack draws on it."""
    empirical: bool
    formula_unit: Unit
    """The unit that an empirical formula gives. It is `unit`, except in an SI form."""
    symbols: Mapping[str, Binding]
    only_if: Binding | None
    applies: tuple[Guard, ...]
    valid: tuple[Guard, ...]
    cases: tuple[Case, ...]
    ordered: bool
    advisory: Tree | None
    ranked: bool
    ranked_when: Tree | None
    solve: Solve | None
    advice: str
    shown_at: str
    heading: str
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
    def forms(self) -> tuple["Rule", ...]:
        return (self, self.si_form) if self.si_form else (self,)

    def case_name(self, index: int) -> int | str:
        """Tells one case from all the others of both forms."""
        return f"si {index}" if self.is_si_form else index

    @property
    def may_bind(self) -> bool:
        return self.check and self.selected and self.advisory != Constant(True)

    def asking(self, *questions: str) -> set[str]:
        """The symbols that the rule asks one of these questions of."""
        trees = [tree for case in self.cases for tree in (case.when, case.body)]
        trees += [self.advisory, *(guard.when for guard in (*self.applies, *self.valid))]
        nodes = (node for tree in trees if tree for node in walk(tree))
        return {name for node in nodes if isinstance(node, Call) and node.name in questions for name in names_in(node)}

    @functools.cached_property
    def asked(self) -> tuple[str, ...]:
        return tuple(sorted(self.asking(*PRESENCES)))

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"asked": self.asked}


class Default(NamedTuple):
    binding: Binding
    says: str
    basis: Basis
    interpretations: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Input(Node):
    entry: Entry
    named_by: str = ""
    """For a property of a material or joint, the input that names its row in `table`."""
    table: str = ""
    listed_in: str = ""
    """For the name of a material or joint, the table whose rows it names."""
    only: Literal["", "typed", "listed"] = ""
    """Takes such a property only from the tank file, or only from the table."""
    inherits: str = ""
    default: Default | None = None


class Member(NamedTuple):
    name: str | None
    sources: tuple[str, ...]
    when: Tree | None


@dataclass(frozen=True, kw_only=True)
class ItemSet(Node):
    """A list that a pack makes from other lists."""

    members: tuple[Member, ...]
    symbols: Mapping[str, Binding]
    empty: str
    keys: tuple[Binding, ...] = ()
    """For a group, the values that its members differ in. Its one member names what is grouped."""
    parents: tuple[str, ...] = ()
    """The lists that each of a group's members stays within."""


@dataclass(frozen=True, kw_only=True)
class SetField(Node):
    taken: tuple[Binding | None, ...]
    """Where each member of the set takes this field from."""


Cell = float | str | bool | tuple[float, ...]


class Axis(NamedTuple):
    values: tuple[float, ...]
    unit: Unit
    steps: str = ""
    """How a position between two values picks one of them; empty to interpolate."""


class Table(NamedTuple):
    id: str
    title: str
    clause: str
    columns: Mapping[str, tuple[ValueType, Unit]]
    rows: Mapping[str, Mapping[str, Cell]]
    bases: Mapping[str, Basis]
    layers: Mapping[str, str]
    along: Axis | None = None
    down: Axis | None = None
    """The rows' own numbers, where they are not names."""
    holds_ends: bool = False
    suffixed: Mapping[str, tuple[str, str]] = {}
    """Names such as S355J2, each with the row that it stands for and its suffix."""

    @property
    def keyed(self) -> bool:
        return "" not in self.rows and not self.down
