"""Compiled rules: plain frozen data that evaluates without sympy, networkx or pint."""

from .displays import Chart, Headline, Remedy, Series, SummaryLayout
from .nodes import (
    BASES,
    NOT_NODES,
    SUFFIX,
    Axis,
    Basis,
    Binding,
    Case,
    Cell,
    Default,
    Guard,
    Input,
    ItemSet,
    Member,
    Node,
    Rule,
    SetField,
    Solve,
    Table,
    ValueType,
    weakest,
)
from .provisos import Caution, Duty, Interpretation, Omission, Range, Refusal, Subject
from .whole import Layer, Plan
