"""What the modules for inputs, sets and gathering may ask of an evaluation, which imports them."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol

from ..model import Array, Batch
from ..plan import Binding, Plan
from .scopes import Scope
from .states import Column, Gaps, Mask


class RangeEnd(NamedTuple):
    """A value to take in place of an input's default, and the places at which to take it."""

    binding: Binding
    where: Mask


class ColumnSource(Protocol):
    """`Evaluation` is the one class of this kind, and describes each member."""

    plan: Plan
    batch: Batch
    gaps: Gaps
    traced: bool
    range_ends: Mapping[str, RangeEnd]

    def column(self, name: str) -> Column: ...
    def scope(self, name: str) -> Scope: ...
    def owner(self, inner: Scope, outer: str) -> Array: ...
    def fetch(self, binding: Binding, scope: Scope) -> Column: ...
