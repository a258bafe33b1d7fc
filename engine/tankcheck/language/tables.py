"""A pack's tables, from their written form."""

import itertools
from typing import Any

from ..errors import Problem, quoted, suggestion
from ..model.names import Names
from ..plan import BASES, Axis, Cell, Table, ValueType
from ..units import PLAIN, Unit, unit
from .merged import Merged, Placed
from .references import constant_quantity
from .schema import TableSpec

_TYPES: dict[str, ValueType] = {"text": "text", "flag": "flag", "number": "number"}


def _cell(raw: Any, kind: ValueType, own: Unit, length: int) -> Cell:
    if length:
        if not isinstance(raw, list) or len(raw) != length or kind != "number":
            raise ValueError(f"must be a list of {length} numbers, one for each value of `along`.")
        return tuple(float(_cell(each, kind, own, 0)) for each in raw)  # type: ignore[arg-type]
    if not isinstance(raw, str | float):
        raise ValueError("must be a single value.")
    if kind == "text":
        return raw
    if kind == "flag":
        if raw not in ("true", "false"):
            raise ValueError(f"{quoted(raw)} must be true or false.")
        return raw == "true"
    value, typed = constant_quantity(str(raw))
    if typed.text and typed.dimension != own.dimension:
        raise ValueError(f"{quoted(raw)} cannot be expressed in the column's unit, {own.text or 'a pure number'}.")
    return value if typed.text else own.to_base(value)


def compile_table(name: str, placed: Placed[TableSpec], merged: Merged, problems: list[Problem]) -> Table | None:
    spec = placed.spec
    faults = [f"has no {key}." for key in ("title", "clause", "basis", "columns") if not getattr(spec, key)]
    along, written = spec.along, spec.rows
    if spec.points:
        along, written = (
            [x for x, _ in spec.points],
            {"": {column: [y for _, y in spec.points] for column in spec.columns}},
        )
    if bool(spec.rows) == bool(spec.points) or (spec.points and len(spec.columns) != 1):
        faults.append("needs either rows, or points with one column.")
    if len(along) == 1 or any(low >= high for low, high in itertools.pairwise(along)):
        faults.append("must have two or more rising values to interpolate between.")
    try:
        along_unit, down = unit(spec.along_unit), None
        if spec.down:
            down_unit = unit(spec.down.removeprefix("number"))
            numbers = {key: float(_cell(key, "number", down_unit, 0)) for key in written}  # type: ignore[arg-type]
            written = dict(sorted(written.items(), key=lambda row: numbers[row[0]]))
            down = Axis(tuple(sorted(numbers.values())), down_unit, spec.down_steps)
            if len(set(down.values)) < max(len(numbers), 2) or not {"text", "flag"}.isdisjoint(spec.columns.values()):
                raise ValueError("must have two or more different numbers down its side, and numbers in its cells.")
        columns = {
            column: (_TYPES[text], PLAIN) if text in _TYPES else (_TYPES["number"], unit(text))
            for column, text in spec.columns.items()
        }
    except ValueError as error:
        faults.append(str(error))
    if faults:
        problems += map(placed.problem, faults)
        return None
    rows: dict[str, dict[str, Cell]] = {key: {} for key in written}
    for key, row in written.items():
        for column, raw in row.items():
            try:
                if column == "basis" and raw not in BASES:
                    raise ValueError(f"must be one of {', '.join(BASES)}.")
                if column in columns:
                    rows[key][column] = _cell(raw, *columns[column], len(along))
                elif column not in ("basis", "note"):
                    raise ValueError(f"is not a column of the table.{suggestion(column, columns)}")
            except ValueError as error:
                problems.append(placed.problem(str(error), "rows", key, column))
    names = Names(tuple(rows), tuple(spec.ignore))
    spellings: dict[str, str] = {}
    for key in rows if spec.lists else ():
        if (first := spellings.setdefault(names.key(key), key)) != key:
            problems.append(placed.problem(f"is another spelling of the row {first}. Use that one.", "rows", key))
    for key in spec.suffixes.keys() - rows.keys():
        problems.append(placed.problem(f"is not a row of the table.{suggestion(key, rows)}", "suffixes", key))
    return Table(
        name,
        spec.title,
        spec.clause,
        columns,
        rows,
        {key: row.get("basis") or spec.basis or "unconfirmed" for key, row in written.items()},
        {key: merged.row_layers[name, key] for key in rows},
        Axis(tuple(map(along_unit.to_base, along)), along_unit, spec.along_steps) if along else None,
        down,
        spec.ends == "hold",
        spec.suffixed,
    )
