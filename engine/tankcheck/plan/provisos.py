"""What the packs say about an audit besides its rules: readings, omissions, subjects, warnings and refusals."""

from collections.abc import Mapping
from typing import Literal, NamedTuple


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


class Subject(NamedTuple):
    name: str
    title: str
    give: str
    conditions: tuple[str, ...]
    """The nodes that say whether a tank raises it. Any one will do."""
    duties: tuple[Duty, ...]
    elsewhere: tuple[str, ...]
    """Other codes that have checks for it."""
    declared_by: Mapping[str, str]
    """For a section of the tank file that one of those codes declares, that code."""


class Caution(NamedTuple):
    text: str
    condition: str


class Refusal(NamedTuple):
    path: str
    condition: str
    says: str
