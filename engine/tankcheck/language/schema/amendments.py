"""What an overlay says about the rules below it, without replacing them."""

from ...plan import Basis
from .parts import OneOrMore, Part, Text, about


class AmendSpec(Part):
    title: str = ""
    clause: str = ""
    basis: Basis | None = None
    subject: str = ""
    advisory: str = ""
    only_if: str = ""
    interpretations: OneOrMore[str] = about("Interpretations to add", [])
    note: str = ""
    keep: list[str] = about("Patterns of rules that this amendment leaves alone", [], alias="except")


class CheckedSpec(Part):
    by: Text
    date: Text
    against: Text = about("The licensed copy that was read", ...)

    @property
    def signature(self) -> str:
        return f"{self.by}, {self.date}, against {self.against}"


class ConfirmedSpec(CheckedSpec):
    """One fact that has been compared with a licensed copy of the standard."""

    fact: Text = about("The rule, case, table's row or default, as a checklist names it", ...)
    content: Text = about("The digest of what was compared", ...)
    agrees: bool = about("False where the book says otherwise", True)
