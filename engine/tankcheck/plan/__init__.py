"""Compiled rules: plain frozen data that evaluates without sympy, networkx or pint."""

from .bases import BASES, Basis, weakest
from .bindings import NOT_NODES, SELECTOR_WORDS, Binding, ValueType
from .content import Case, Guard, Solve
from .displays import Chart, Headline, Remedy, Series, SummaryLayout
from .nodes import Default, Input, ItemSet, Member, Node, Rule, SetField
from .provisos import Caution, Duty, Interpretation, Omission, Range, Refusal, Subject
from .tables import SUFFIX, Axis, Cell, Table
from .whole import Layer, Plan
