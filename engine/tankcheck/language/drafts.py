"""Nodes that are parsed but not yet typed. A draft knows what it needs, so the graph can order the rest of the work."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..errors import Problem, suggestion
from ..plan import FUNCTIONS, Call, Node, Tree, names_in, walk
from ..reading import Location
from .binding import bind
from .codegen import compile_tree
from .formula_checks import Checker
from .library import PackFile
from .merged import Placed
from .parse import parse_formula
from .references import Reference
from .resolve import Resolver, UpstreamError
from .symbols import where_of


@dataclass(frozen=True)
class Draft:
    """A node that cannot be typed until the nodes that it needs have been.

    `finish` then makes it. If the node has a fault, or one that it needs has, `finish` raises UpstreamError instead.
    """

    needs: tuple[str, ...]
    finish: Callable[[], Node]
    placed: Placed[Any] | None
    """The part to blame for a cycle. An input with no default has none."""
    previous_item_needs: tuple[str, ...] = ()
    """The needs that it reads only at the previous item."""
    outline: Node | None = None
    """A rule as far as its own keys tell."""
    doubts: tuple[Problem, ...] = ()


@dataclass(slots=True)
class _FaultsAt:
    """A block whose ValueError is recorded as a fault at one place, and goes no further.

    A class rather than a `contextmanager`, which costs a twentieth of the time that a plan takes to compile.
    """

    drafting: "Drafting"
    source: PackFile
    location: Location

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> bool:
        if not isinstance(error, ValueError):
            return False
        self.drafting.problems.append(self.source.document.problem(self.location, str(error)))
        self.drafting.failed = True
        return True


class Drafting:
    """Reads one part of a pack, and collects its faults.

    First `formula` parses each of its formulas, which gathers the symbols that they use and so gives `needs`.
    Once those nodes are finished, `checker` binds the symbols. Throughout, `inside` is the keys within the part
    at which a fault is reported.
    """

    def __init__(self, placed: Placed[Any], resolver: Resolver, problems: list[Problem]) -> None:
        self.placed = placed
        self.resolver = resolver
        self.problems = problems
        self.where = where_of(placed)
        """Every symbol that the part may use."""
        self.references: dict[str, Reference] = {}
        """The symbols that it does use."""
        self.failed = False

    def at(self, *inside: str | int) -> _FaultsAt:
        """A block whose ValueError is a fault of the part. The code after the block runs either way."""
        return _FaultsAt(self, self.placed.source, self.placed.location + inside)

    def _at_entry_of(self, symbol: str) -> _FaultsAt:
        entry = self.where[symbol]
        return _FaultsAt(self, entry.source, entry.location)

    def fault(self, cause: str, *inside: str | int) -> None:
        self.problems.append(self.placed.problem(cause, *inside))
        self.failed = True

    def stop_if_failed(self) -> None:
        if self.failed:
            raise UpstreamError

    def use(self, symbol: str, formula: Tree | None = None) -> None:
        """Looks up what a symbol stands for. `formula` is the one that has the symbol, for the wording of a fault."""
        if symbol not in self.where:
            raise ValueError(self._unknown(symbol, formula))
        text = self.where[symbol].text
        if not text:
            raise ValueError(f"{symbol} is the symbol of more than one rule here. Say which under `where`.")
        with self._at_entry_of(symbol):
            self.references[symbol] = self.resolver.reference(text)

    def _unknown(self, symbol: str, formula: Tree | None) -> str:
        is_called = formula and any(isinstance(tree, Call) and tree.name == symbol for tree in walk(formula))
        noun = "function or table" if is_called else "symbol"
        known = [*FUNCTIONS, *self.where] if is_called else list(self.where)
        return f"{symbol} is an unknown {noun}. Declare it under `where`.{suggestion(symbol, known)}"

    def formula(self, text: str, *inside: str | int) -> Tree | None:
        """Parses a formula and looks up its symbols. None if there is no text, or if it is not a formula."""
        if not text:
            return None
        with self.at(*inside):
            tree = parse_formula(text)
            for symbol in names_in(tree):
                if symbol not in self.references:
                    with self.at(*inside):  # each unknown symbol is a fault of its own
                        self.use(symbol, tree)
            return tree
        return None

    def check_interpretations(self, names: list[str], *inside: str | int) -> None:
        for name in names:
            with self.at(*inside, "interpretations"):
                self.resolver.resolve(Reference("reading", name))

    def needs(self, *scopes: str) -> tuple[str, ...]:
        """The nodes that its symbols read, after the sets among `scopes`. A list of the tank file needs no node."""
        names = [scope for scope in scopes if scope in self.resolver.nesting.sets]
        for reference in self.references.values():
            names += self.resolver.needs_of(reference)
        return tuple(dict.fromkeys(names))

    def checker(self, scope: str, empirical: bool = False) -> Checker:
        """Binds the symbols for the items of `scope`. Raises UpstreamError if the part has any fault so far."""
        self.stop_if_failed()
        bindings = {}
        for symbol, reference in self.references.items():
            with self._at_entry_of(symbol):
                bindings[symbol] = bind(reference, scope, self.resolver, empirical)
        self.stop_if_failed()
        return Checker(bindings, self.resolver.tables, empirical)

    def condition(self, checker: Checker, tree: Tree | None, *inside: str | int) -> Tree | None:
        """A condition, checked and compiled. None if there is none, or if it has a fault."""
        if tree:
            with self.at(*inside):
                return compile_tree(checker.expect(tree, "flag").tree)
        return None
