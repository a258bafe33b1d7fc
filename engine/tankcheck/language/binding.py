"""A resolved reference to a binding: checks that a rule can read it for its own items, and in the unit that it asks."""

import datetime
from dataclasses import replace

from ..evaluation import OPERATORS
from ..model import TANK, as_number
from ..plan import Binding, Node, ValueType
from ..units import PLAIN, Unit, kind_of
from .dimensions import physical
from .references import Reference
from .resolve import Resolver


def bind(reference: Reference, scope: str, resolver: Resolver, empirical: bool = False) -> Binding:
    """What a reference stands for in a formula that is evaluated for each item of `scope`.

    Raises ValueError, with the cause, if it cannot be read there, and UpstreamError if its node has a fault.
    """
    match reference.how:
        case "constant":
            return _of_constant(reference)
        case "units":  # a tank's system of units is that in which its diameter was typed
            return Binding("units", "diameter", type="text", choices=("us", "si"))
        case "reading":
            return Binding("reading", reference.path, type="flag")
        case "number":
            if scope != reference.path or scope not in resolver.nesting.lists:
                raise ValueError("needs `for_each` with the same list of the tank file.")
            return Binding("number", reference.path)
        case "table":
            return _of_column(reference, resolver, empirical)
    binding = _of_node(reference, scope, resolver, empirical)
    if reference.how == "value":
        return binding
    if reference.how == "at":
        return replace(binding, selector=_item_number(reference.selector, scope, resolver))
    return _with_operator(binding, reference, scope, resolver)


def _level_of(unit: Unit) -> float | None:
    """1 for a unit of temperature, and 0 for a unit of their difference."""
    if unit.offset:
        return 1
    return 0 if unit.is_difference else None


def _unit_to_read_in(reference: Reference, source_unit: Unit, empirical: bool) -> Unit:
    if reference.unit is None:
        if empirical and source_unit.text:
            raise ValueError(
                f"needs its unit in brackets, such as [{source_unit.text}], because the rule is empirical."
            )
        return source_unit
    if physical(reference.unit) != physical(source_unit):
        raise ValueError(
            f"has wrong dimensions: {reference.path} is {kind_of(source_unit.dimension)}, and [{reference.unit.text}] "
            f"is {kind_of(reference.unit.dimension)}. Use a unit such as [{source_unit.text}]."
        )
    return reference.unit


def _of_constant(reference: Reference) -> Binding:
    value = reference.constant
    if isinstance(value, datetime.date):
        return Binding("constant", type="date", constant=as_number(value))
    unit = reference.unit or PLAIN
    value_type: ValueType = "flag" if isinstance(value, bool) else "number"
    return Binding("constant", unit=unit, type=value_type, constant=value, level=_level_of(unit))


def _of_column(reference: Reference, resolver: Resolver, empirical: bool) -> Binding:
    table_id, _, column = reference.path.rpartition(".")
    columns = resolver.tables[table_id].columns
    if column not in columns:
        raise ValueError(f"the table {table_id} has no column {column}. It has: {', '.join(columns)}.")
    _, column_unit = columns[column]
    unit = _unit_to_read_in(reference, column_unit, empirical)
    return Binding("table", table_id, unit=unit, type="table", constant=column)


def _of_node(reference: Reference, scope: str, resolver: Resolver, empirical: bool) -> Binding:
    how = reference.how
    nesting = resolver.nesting
    source = resolver.node(reference.path)
    items = source.id if how == "count" and source.id in nesting.names else source.scope
    if how == "value" and not nesting.can_read(scope, source):
        raise ValueError(
            f"{source.id} has a value for each item of {items}. Add `for_each: {items}`, "
            "or pick with 'total of', 'largest of', 'smallest of', 'first of'."
        )
    if how != "value" and items == TANK:
        raise ValueError(f"{source.id} is a single value, not one for each item of a list.")
    if how == "at" and not nesting.is_top_level_list(items):
        raise ValueError(f"the members of {items} have no numbers to pick by.")
    if how == "count":
        source = Node(id=source.id, title=source.title)  # a plain number, whatever is counted
    level = _level_of(source.unit) if source.level is None else source.level
    unit = _unit_to_read_in(reference, source.unit, empirical)
    return Binding(
        how=how,
        source=source.id,
        unit=unit.difference if level == 0 else unit,
        type=source.type,
        choices=source.choices,
        unit_implied=reference.unit is None and bool(source.unit.text),
        scope=items,
        level=level,
    )


def _of_name_or_digits(name: str, scope: str, resolver: Resolver) -> Binding:
    if name.isdigit():
        return Binding("constant", constant=float(name))
    return bind(resolver.resolve(Reference("value", name)), scope, resolver)


def _item_number(name: str, scope: str, resolver: Resolver) -> Binding | None:
    """The plain number that picks an item, or that counts steps from one."""
    if not name:
        return None
    binding = _of_name_or_digits(name, scope, resolver)
    if binding.type != "number" or binding.unit.text:
        raise ValueError(f"{name} is not a plain number, so it cannot pick an item.")
    return binding


def _ranking(name: str, scope: str, resolver: Resolver) -> Binding | None:
    """The number or date that items are compared by."""
    if not name:
        return None
    binding = _of_name_or_digits(name, scope, resolver)
    if binding.type not in ("number", "date"):
        raise ValueError(f"{name} is not a number, so it cannot pick an item.")
    return binding


def _with_operator(binding: Binding, reference: Reference, scope: str, resolver: Resolver) -> Binding:
    """The binding of an operator, such as `total of`, that gathers the items of `binding.scope`."""
    operator = OPERATORS[reference.how]
    items = binding.scope
    nesting = resolver.nesting
    if operator.takes and binding.type not in operator.takes:
        wanted = "condition" if operator.takes[0] == "flag" else operator.takes[0]
        raise ValueError(f"'{reference.how} of' needs a {wanted} for each item.")
    if operator.each and items != scope:
        raise ValueError(f"'{reference.how} of' needs `for_each: {items}`.")
    if reference.within:
        resolver.require_scope(reference.within)
    within = reference.within or nesting.default_within(items, scope)
    if within == items or not (nesting.lies_within(items, within) and nesting.lies_within(scope, within)):
        raise ValueError(f"cannot stay within {within}: the items of {items} and {scope} must all belong to it.")
    if reference.matching and (reference.within or operator.each or not nesting.is_top_level_list(scope)):
        raise ValueError("`matching` gathers for each item of one of the tank's own lists, and takes no `within`.")
    bind_selector = _ranking if operator.other == "rank" else _item_number
    return replace(
        binding,
        selector=bind_selector(reference.selector, items, resolver),
        within=TANK if reference.matching else within,
        matching=_item_number(reference.matching, items, resolver),
        order=_ranking(reference.order, items, resolver),
        given_only=reference.given_only,
        closed=resolver.is_ring(items),
        wording=operator.wording,
    )
