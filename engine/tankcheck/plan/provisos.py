"""What the packs say about an audit besides its rules: readings, omissions, subjects, warnings and refusals."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from .bindings import Binding


class Interpretation(NamedTuple):
    id: str
    status: Literal["answered", "open", "proposed", "reading"]
    question: str
    reply: str
    adopted: str
    why: str
    answer: bool
    other: str
    layer: str


class Omission(NamedTuple):
    text: str
    clause: str
    code: str
    condition: str
    """The id of the node that says whether it bears on a tank; empty if it always does."""


class Duty(NamedTuple):
    """What one chosen standard owes a subject."""

    code: str
    condition: str
    """The id of the node that says whether a tank raises the subject; empty if none does."""
    unread: tuple[str, ...] = ()
    """The subject's inputs that no binding check can read, and that the standard does not call harmless."""
    checks: frozenset[str] = frozenset()
    """If the standard has checks of its own for the subject, those and the base pack's. No other can answer for it."""


class Subject(NamedTuple):
    name: str
    title: str
    give: str
    conditions: tuple[str, ...]
    """The nodes that say whether a tank raises it. Any one will do."""
    duties: tuple[Duty, ...]
    elsewhere: Mapping[str, tuple[str, ...]]
    """Other codes that have checks for it, each with its `suggested_with` inputs."""
    declared_by: Mapping[str, str]
    """For a section of the tank file that one of those codes declares, that code."""


class Caution(NamedTuple):
    text: str
    condition: str
    default_of: str = ""
    """If it is an assumption to show beside the verdict, and not a warning, the input that is then left out."""
    detail: str = ""
    """Words for beside each place, in which {SYMBOL} stands for the value of a symbol of the condition."""


class Range(NamedTuple):
    """The values that an input may have where a tank leaves it out."""

    input: str
    condition: str
    """The id of the node that says where the range holds; empty if it always does."""
    ends: tuple[Binding, ...]
    checks: frozenset[str]
    """The checks that are tried at its ends."""


class Refusal(NamedTuple):
    path: str
    condition: str
    says: str
