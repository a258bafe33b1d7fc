"""A rule file, as its author writes it: one frozen pydantic model for each kind of part.

`tankcheck schema rules` prints these classes' names, docstrings and descriptions, so write them for a rule's author.
A part checks only that its own keys agree. The names and formulas in it are checked when it is compiled.
"""

from .amendments import AmendSpec, CheckedSpec, ConfirmedSpec
from .displays import ChartSpec, FindingsSpec, HeadlineSpec, RemedySpec, SeriesSpec, SummarySpec
from .inputs import DefaultSpec, InputSpec, RefusalSpec
from .parts import Part
from .provisos import InterpretationSpec, OmissionSpec, SubjectSpec, WarningSpec
from .rule_file import RuleFile
from .rules import CaseSpec, FormSpec, GuardSpec, JumpSpec, RuleSpec, SolveSpec
from .sets import MemberSpec, SetSpec
from .tables import TableSpec

__all__ = [
    "AmendSpec",
    "CaseSpec",
    "ChartSpec",
    "CheckedSpec",
    "ConfirmedSpec",
    "DefaultSpec",
    "FindingsSpec",
    "FormSpec",
    "GuardSpec",
    "HeadlineSpec",
    "InputSpec",
    "InterpretationSpec",
    "JumpSpec",
    "MemberSpec",
    "OmissionSpec",
    "Part",
    "RefusalSpec",
    "RemedySpec",
    "RuleFile",
    "RuleSpec",
    "SeriesSpec",
    "SetSpec",
    "SolveSpec",
    "SubjectSpec",
    "SummarySpec",
    "TableSpec",
    "WarningSpec",
]
