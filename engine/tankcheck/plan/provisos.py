"""What the packs say about an audit besides its rules: readings, omissions, subjects, warnings and refusals."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from .bindings import Binding


class Interpretation(NamedTuple):
    """A point that a standard leaves unclear, with the reading that the rules take.

    A rule may cite it, or branch on `answer` through a symbol that stands for `reading ID`.
    """

    id: str
    status: Literal["answered", "open", "proposed", "reading"]
    """An inquiry is answered or open, and a reading is the pack's own."""
    question: str
    reply: str
    """The standard body's reply. Only an answered inquiry has one."""
    adopted: str
    why: str
    answer: bool
    """The adopted answer, for rules that branch on it."""
    other: str
    """The reading that is not adopted."""
    layer: str
    """The pack that last changed it."""


class Omission(NamedTuple):
    """Something in the edition `code` that the rules do not cover, or a rule that an overlay has withdrawn."""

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
    """Something that an audit may judge, such as the shell or an earthquake.

    A tank raises it by what its file gives. Each chosen standard that deals with it then has a duty to judge it.
    """

    name: str
    title: str
    give: str
    """What to give in order to have it judged."""
    conditions: tuple[str, ...]
    """The nodes that say whether a tank raises it. Any one will do."""
    duties: tuple[Duty, ...]
    elsewhere: Mapping[str, tuple[str, ...]]
    """Other codes that have checks for it, each with its `suggested_with` inputs."""
    declared_by: Mapping[str, str]
    """For a section of the tank file that one of those codes declares, that code."""
    is_foreign: bool = False
    """Whether its duty is only the base pack's. An audit then names it only for a tank that raises it."""


class Caution(NamedTuple):
    """A warning that an audit gives wherever the yes-or-no node `condition` holds."""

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
    """Inputs that cannot be true together. Where the node `condition` holds, the input at `path` is an error."""

    path: str
    condition: str
    says: str
    """The cause, in which {SYMBOL} stands for the value of a symbol of the condition."""
