"""How well a rule, a table's row or a default is known to match the standard."""

from collections.abc import Iterable
from typing import Literal

Basis = Literal["text", "secondary", "derived", "unconfirmed"]
BASES: tuple[Basis, ...] = ("text", "secondary", "derived", "unconfirmed")
"""Strongest first."""


def weakest(bases: Iterable[Basis]) -> Basis:
    return max(bases, key=BASES.index)
