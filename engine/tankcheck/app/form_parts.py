"""The parts that a form is made of, as form.html.j2 reads them, and what a browser's tab has on show."""

from dataclasses import dataclass, field
from typing import NamedTuple

from pydantic import BaseModel

from ..unit_systems import System


class Showing(BaseModel):
    """What one tab has on show. The browser sends it with each draft, and keeps it as the form has updated it."""

    shown: set[str] = set()
    """Inputs and sections that have been seen stay, so that the form never shrinks under the user's hands."""
    opened: set[str] = set()
    """Sections that show every input."""
    keyed: list[str] = []
    """Overrides and the like, which need their fields before anything is typed in them."""
    rows: dict[str, int] = {}
    """For a long list, a row that must be on the page."""
    units: dict[str, str] = {}
    """For a column, the unit of its bare numbers."""
    focus: str = ""
    """The field that is being typed in, which must stay on the page."""
    system: System = "us"
    """That of the last sound draft."""


class MenuOption(NamedTuple):
    """One entry of a drop-down or a menu: a value or a path, and the words that stand for it."""

    value: str
    text: str


@dataclass(frozen=True)
class FormField:
    """One box or drop-down, on a line of its own or in a grid."""

    path: str
    label: str
    value: str
    choices: list[MenuOption] | None = None
    """None for a box that is typed in."""
    example: str = ""
    """The units to suggest while it is empty."""
    range_hint: str = ""
    assumed: str = ""
    error: str = ""
    is_needed: bool = False
    is_unread: bool = False
    """Whether the chosen codes cannot read it."""
    removes: str = ""
    """The path that the button beside it removes, if it has one."""
    is_wide: bool = False


@dataclass(frozen=True)
class FormColumn:
    """The head of one column of a grid."""

    path: str
    label: str
    help: str
    units: list[str]
    unit: str
    """The one of `units` that a bare number takes."""


@dataclass
class FormSection:
    """A section of the tank file as `fields`, or a list as a grid of `columns` and `rows`."""

    path: str
    title: str
    error: str = ""
    is_needed: bool = False
    is_opened: bool = False
    fields: list[FormField] = field(default_factory=list)
    hidden_inputs: list[MenuOption] = field(default_factory=list)
    """The inputs that the codes can read, but that are shown only on request."""
    item_name: str = ""
    """What a row is called. Only a grid has one."""
    columns: list[FormColumn] = field(default_factory=list)
    rows: dict[int, list[FormField]] = field(default_factory=dict)
    """The rows on the page, by their numbers from 1. The one after the list's last item is blank."""
    item_count: int = 0
    most_upload_bytes: int = 0
    """Only a list of photographs takes uploads."""
    addable: list[MenuOption] = field(default_factory=list)
    """The lists that could be added within its rows."""

    @property
    def all_fields(self) -> list[FormField]:
        """Its fields, then its cells row by row."""
        fields = list(self.fields)
        for cells in self.rows.values():
            fields += cells
        return fields
