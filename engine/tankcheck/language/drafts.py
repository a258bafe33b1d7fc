"""Nodes that are parsed but not yet typed. A draft knows what it needs, so the graph can order the rest of the work."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ..errors import Problem, suggestion
from ..model.fields import Context
from ..model.measures import Measure
from ..plan import Binding, Default, Input, Node
from ..plan.tree import FUNCTIONS, Call, Tree, names_in, walk
from ..reading.document import Location
from .codegen import compile_tree
from .dimensions import Checker, physical
from .library import PackFile
from .merged import Placed
from .parse import parse_formula
from .references import Reference
from .resolve import Resolver, UpstreamError
from .schema import DefaultSpec
from .symbols import where_of


@dataclass(frozen=True)
class Draft:
    needs: tuple[str, ...]
    finish: Callable[[], Node]
    placed: Placed[Any] | None
    earlier: tuple[str, ...] = ()
    """The needs that it reads only at the previous item."""
    outline: Node | None = None
    """A rule as far as its own keys tell."""
    doubts: tuple[Problem, ...] = ()


@dataclass(slots=True)
class _Blame:
    """A class rather than a `contextmanager`, which costs a twentieth of the time that a plan takes to compile."""

    drafting: "Drafting"
    source: PackFile
    location: Location

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> bool:
        if isinstance(error, ValueError):
            self.drafting.problems.append(self.source.document.problem(self.location, str(error)))
            self.drafting.failed = True
        return isinstance(error, ValueError)


class Drafting:
    """Reads one part of a pack, and collects its faults."""

    def __init__(self, placed: Placed[Any], resolver: Resolver, problems: list[Problem]) -> None:
        self.placed, self.resolver, self.problems = placed, resolver, problems
        self.where = where_of(placed)
        self.references: dict[str, Reference] = {}
        self.failed = False

    def at(self, *inside: str | int) -> _Blame:
        """A block whose ValueError is a fault of the part, at these keys."""
        return _Blame(self, self.placed.source, self.placed.location + inside)

    def fault(self, cause: str, *inside: str | int) -> None:
        self.problems.append(self.placed.problem(cause, *inside))
        self.failed = True

    def stop_if_failed(self) -> None:
        if self.failed:
            raise UpstreamError

    def use(self, symbol: str, tree: Tree | None = None) -> None:
        """`tree` is the formula that has the symbol."""
        if symbol not in self.where:
            called = tree and any(isinstance(node, Call) and node.name == symbol for node in walk(tree))
            what, known = ("function or table", [*FUNCTIONS, *self.where]) if called else ("symbol", [*self.where])
            raise ValueError(f"{symbol} is an unknown {what}. Declare it under `where`.{suggestion(symbol, known)}")
        entry = self.where[symbol]
        if not entry.text:
            raise ValueError(f"{symbol} is the symbol of more than one rule here. Say which under `where`.")
        with _Blame(self, entry.source, entry.location):
            self.references[symbol] = self.resolver.reference(entry.text)

    def formula(self, text: str, *inside: str | int) -> Tree | None:
        if not text:
            return None
        with self.at(*inside):
            tree = parse_formula(text)
            for symbol in names_in(tree):
                if symbol not in self.references:
                    with self.at(*inside):
                        self.use(symbol, tree)
            return tree
        return None

    def cite(self, names: list[str], *inside: str | int) -> tuple[str, ...]:
        for name in names:
            with self.at(*inside, "interpretations"):
                self.resolver.normal(Reference("reading", name))
        return tuple(names)

    def needs(self, *scopes: str) -> tuple[str, ...]:
        names = (name for reference in self.references.values() for name in self.resolver.names(reference))
        return tuple(dict.fromkeys([*(scope for scope in scopes if scope in self.resolver.nesting.sets), *names]))

    def checker(self, scope: str, empirical: bool = False) -> Checker:
        self.stop_if_failed()
        symbols = {}
        for symbol, reference in self.references.items():
            entry = self.where[symbol]
            with _Blame(self, entry.source, entry.location):
                symbols[symbol] = self.resolver.bind(reference, scope, empirical)
        self.stop_if_failed()
        return Checker(symbols, self.resolver.tables, empirical)

    def condition(self, checker: Checker, tree: Tree | None, *inside: str | int) -> Tree | None:
        with self.at(*inside):
            return tree and compile_tree(checker.expect(tree, "flag").tree)
        return None


def source_of(text: str, target: Node, resolver: Resolver) -> Reference | Binding:
    """Where a field or a default comes from. A word among the target's choices is that word."""
    if text in target.choices or (target.type == "text" and not target.choices and text[:1] == text[-1:] == '"'):
        return Binding("constant", type="text", constant=text.strip('"'))
    return resolver.reference(text)


def bound_to(taken: Reference | Binding, target: Node, resolver: Resolver) -> Binding:
    binding = taken if isinstance(taken, Binding) else resolver.bind(taken, target.scope)
    if binding.type != target.type or physical(binding.unit) != physical(target.unit):
        raise ValueError(f"has wrong dimensions or is the wrong kind of value for {target.id}.")
    return binding


def needs_of(taken: Reference | Binding | None, resolver: Resolver) -> list[str]:
    return resolver.names(taken) if isinstance(taken, Reference) else []


def draft_input(node: Input, placed: Placed[DefaultSpec] | None, resolver: Resolver, problems: list[Problem]) -> Draft:
    needs = tuple(name for name in (node.named_by, node.inherits) if name)
    if placed is None:
        return Draft(needs, lambda: replace(node, needs=needs), None)
    drafting, spec, taken = Drafting(placed, resolver, problems), placed.spec, None
    with drafting.at("use"):
        taken = source_of(spec.use, node, resolver)
        if isinstance(taken, Reference) and taken.how == "constant" and node.entry.spec and node.type != "date":
            read = node.entry.spec.read(spec.use, Context("point"))
            taken = replace(taken, constant=read.value, unit=read.unit) if isinstance(read, Measure) else taken
    cited = drafting.cite(spec.interpretations)
    needs += tuple(needs_of(taken, resolver))

    def finish() -> Node:
        drafting.stop_if_failed()
        assert taken
        with drafting.at("use"):
            return replace(
                node, needs=needs, default=Default(bound_to(taken, node, resolver), spec.says, spec.basis, cited)
            )
        raise UpstreamError

    return Draft(needs, finish, placed)
