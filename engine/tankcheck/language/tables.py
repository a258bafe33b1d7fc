"""A pack's tables, from their written form."""

import itertools
from collections.abc import Iterator, Mapping
from typing import Any

from ..errors import Problem, quoted, suggestion
from ..model import Names
from ..plan import BASES, Axis, Cell, Table, ValueType
from ..units import PLAIN, Unit, unit
from .merged import Merged, Placed
from .references import constant_quantity
from .schema import TableSpec

_Columns = Mapping[str, tuple[ValueType, Unit]]
_WrittenRows = dict[str, dict[str, Any]]
_TYPES: dict[str, ValueType] = {"text": "text", "flag": "flag", "number": "number"}
_REQUIRED_KEYS = ("title", "clause", "basis", "columns")


def _single(raw: Any) -> str | float:
    if not isinstance(raw, str | float):
        raise ValueError("must be a single value.")
    return raw


def _number(raw: Any, column_unit: Unit) -> float:
    """A number in base units. It is in its column's unit, unless it gives another."""
    value, written_unit = constant_quantity(str(_single(raw)))
    if not written_unit.text:
        return column_unit.to_base(value)
    if written_unit.dimension != column_unit.dimension:
        expected = column_unit.text or "a pure number"
        raise ValueError(f"{quoted(raw)} cannot be expressed in the column's unit, {expected}.")
    return value


def _cell(raw: Any, column_type: ValueType, column_unit: Unit, along: Axis | None) -> Cell:
    if along:
        length = len(along.values)
        if not isinstance(raw, list) or len(raw) != length or column_type != "number":
            raise ValueError(f"must be a list of {length} numbers, one for each value of `along`.")
        return tuple(float(_number(item, column_unit)) for item in raw)
    if column_type == "text":
        return _single(raw)
    if column_type == "flag":
        if _single(raw) not in ("true", "false"):
            raise ValueError(f"{quoted(raw)} must be true or false.")
        return bool(raw == "true")
    return _number(raw, column_unit)


def _along_values(spec: TableSpec) -> list[float]:
    return [x for x, _ in spec.points] if spec.points else spec.along


def _written_rows(spec: TableSpec) -> _WrittenRows:
    """A single curve is one row with no name."""
    if not spec.points:
        return spec.rows
    values = [y for _, y in spec.points]
    return {"": dict.fromkeys(spec.columns, values)}


def _faults_of_shape(spec: TableSpec) -> list[str]:
    faults = [f"has no {key}." for key in _REQUIRED_KEYS if not getattr(spec, key)]
    if bool(spec.rows) == bool(spec.points) or (spec.points and len(spec.columns) != 1):
        faults.append("needs either rows, or points with one column.")
    along = _along_values(spec)
    if len(along) == 1 or any(low >= high for low, high in itertools.pairwise(along)):
        faults.append("must have two or more rising values to interpolate between.")
    return faults


def _along_axis(spec: TableSpec) -> Axis | None:
    along_unit = unit(spec.along_unit)
    values = tuple(along_unit.to_base(value) for value in _along_values(spec))
    return Axis(values, along_unit, spec.along_steps) if values else None


def _sorted_down(spec: TableSpec, rows: _WrittenRows) -> tuple[Axis, _WrittenRows]:
    """For rows whose names are numbers, the axis of those numbers, and the rows in its order."""
    down_unit = unit(spec.down.removeprefix("number"))
    numbers = {name: float(_number(name, down_unit)) for name in rows}
    has_repeats = len(set(numbers.values())) < len(numbers)
    has_only_numbers = {"text", "flag"}.isdisjoint(spec.columns.values())
    if len(numbers) < 2 or has_repeats or not has_only_numbers:
        raise ValueError("must have two or more different numbers down its side, and numbers in its cells.")
    names = sorted(rows, key=numbers.__getitem__)
    axis = Axis(tuple(numbers[name] for name in names), down_unit, spec.down_steps)
    return axis, {name: rows[name] for name in names}


def _column(text: str) -> tuple[ValueType, Unit]:
    """A column is declared by its type, or by the unit of its numbers."""
    if text in _TYPES:
        return _TYPES[text], PLAIN
    return "number", unit(text)


def _compile_rows(
    rows: _WrittenRows, columns: _Columns, along: Axis | None, placed: Placed[TableSpec], problems: list[Problem]
) -> dict[str, dict[str, Cell]]:
    compiled: dict[str, dict[str, Cell]] = {}
    for name, row in rows.items():
        compiled[name] = {}
        for column, raw in row.items():
            try:
                if column == "basis" and raw not in BASES:
                    raise ValueError(f"must be one of {', '.join(BASES)}.")
                if column in columns:
                    compiled[name][column] = _cell(raw, *columns[column], along)
                elif column not in ("basis", "note"):
                    raise ValueError(f"is not a column of the table.{suggestion(column, columns)}")
            except ValueError as error:
                problems.append(placed.problem(str(error), "rows", name, column))
    return compiled


def _faults_of_names(row_names: tuple[str, ...], placed: Placed[TableSpec]) -> Iterator[Problem]:
    spec = placed.spec
    if spec.lists:
        names = Names(row_names, tuple(spec.ignore))
        first_spellings: dict[str, str] = {}
        for name in row_names:
            first = first_spellings.setdefault(names.key(name), name)
            if first != name:
                yield placed.problem(f"is another spelling of the row {first}. Use that one.", "rows", name)
    for name in spec.suffixes:
        if name not in row_names:
            yield placed.problem(f"is not a row of the table.{suggestion(name, row_names)}", "suffixes", name)


def compile_table(placed: Placed[TableSpec], merged: Merged, problems: list[Problem]) -> Table | None:
    """None if the table's shape has a fault. A faulty cell is only left out, so that the rules can still be checked."""
    spec = placed.spec
    faults = _faults_of_shape(spec)
    written_rows = _written_rows(spec)
    down = None
    try:
        along = _along_axis(spec)
        if spec.down:
            down, written_rows = _sorted_down(spec, written_rows)
        columns = {column: _column(text) for column, text in spec.columns.items()}
    except ValueError as error:
        faults.append(str(error))
    if faults:
        problems += [placed.problem(fault) for fault in faults]
        return None
    rows = _compile_rows(written_rows, columns, along, placed, problems)
    problems += _faults_of_names(tuple(rows), placed)
    return Table(
        id=placed.key,
        title=spec.title,
        clause=spec.clause,
        columns=columns,
        rows=rows,
        bases={name: row.get("basis") or spec.basis or "unconfirmed" for name, row in written_rows.items()},
        layers={name: merged.row_layers[placed.key, name] for name in rows},
        along=along,
        down=down,
        holds_ends=spec.ends == "hold",
        suffixed=spec.suffixed,
    )
