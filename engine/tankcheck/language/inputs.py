"""The inputs that packs declare, from their written form."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..errors import Problem, suggestion
from ..model import NOT_INPUTS, TANK, Declared, Items, Names, Spec, Vocabulary
from ..units import unit
from .library import Pack
from .merged import Merged, Placed
from .schema import InputSpec

_NAMED_TYPES = ("material", "joint")
"""A tank file gives these by a name that a table lists, or by their properties."""


def input_spec(written: InputSpec) -> Spec:
    """The spec of an input that is a single value. Raises ValueError if its keys disagree."""
    listed = written.type if written.type in _NAMED_TYPES else written.lists
    is_photograph = written.type == "photograph"
    kind: Any = "text" if is_photograph else written.type
    if written.choices or listed:
        kind = "choice"
    if kind not in ("number", "integer") and written.unit:
        raise ValueError("has a unit, which only a number can have.")
    if not set(written.spellings.values()) <= set(written.choices):
        raise ValueError("has a spelling for a word that is not among its choices.")
    return Spec(
        description=written.description,
        unit=unit(written.unit).text,
        least=-math.inf if written.least is None else written.least,
        most=math.inf if written.most is None else written.most,
        kind=kind,
        choices=tuple(written.choices),
        listed=listed,
        inherits=written.inherits,
        aliases=tuple(written.headings),
        spellings=tuple(written.spellings.items()),
        several=written.several,
        is_photograph=is_photograph,
    )


def _with_fields(path: str, placed: Placed[InputSpec]) -> Iterator[tuple[str, Placed[InputSpec]]]:
    yield path, placed
    for key, spec in placed.spec.fields.items():
        field = replace(placed, spec=spec, location=(*placed.location, "fields", key))
        yield from _with_fields(f"{path}.{key}", field)


def _written_inputs(packs: list[Pack], merged: Merged) -> Iterator[tuple[str, Placed[InputSpec]]]:
    """Every input of these packs after its path, each section before its keys."""
    for pack in packs:
        for placed in merged.listed("tank_inputs", [pack]):
            yield from _with_fields(placed.key, placed)
        for placed in merged.listed("inputs", [pack]):
            yield from _with_fields(f"{pack.name}.{placed.key}", placed)


def _is_plain_name(key: str) -> bool:
    """pydantic keeps names that start with _ or model_ for itself."""
    return key.replace("-", "_").isidentifier() and not key.startswith(("_", "model_"))


def _holds_value(path: str, declared: dict[str, Declared], core: Vocabulary) -> bool:
    if f"{path}.value" in core.entries:
        return True
    known = core.entries.get(path) or declared.get(path)
    return known is not None and known.spec is not None


def _check_path(path: str, declared: dict[str, Declared], core: Vocabulary) -> None:
    """`core` has the keys that a tank file has without any pack."""
    keys = path.split(".")
    if not all(_is_plain_name(key) for key in keys):
        raise ValueError("must be a plain name of letters, digits and underscores.")
    if path in core.entries or keys[0] in NOT_INPUTS:
        raise ValueError("is already a key of the tank file. Choose another name.")
    for depth in range(1, len(keys)):
        above = ".".join(keys[:depth])
        if _holds_value(above, declared, core):
            raise ValueError(f"cannot go under '{above}', which is already a value. Choose another name.")


def _declaration(written: InputSpec) -> Declared:
    is_named = written.type in _NAMED_TYPES
    if written.item and is_named:
        raise ValueError(
            f"cannot be a list of {written.type}s. Give the list `fields`, with one for the {written.type}."
        )
    if written.item and "value" in written.fields:
        raise ValueError("cannot have a field named value, which stands for the item in a list of plain values.")
    return Declared(
        spec=None if written.fields else input_spec(written),
        items=Items(written.item, written.needed, written.closed) if written.item else None,
        named=is_named,
        words=tuple((word, tuple(keys.items())) for word, keys in written.words.items()),
    )


def _listed_names(outside_packs: list[Pack], merged: Merged) -> dict[str, Names]:
    """The names of each kind, such as materials. A table of the audit overrides one of a pack outside it."""
    names = {}
    for placed in (*merged.listed("tables", outside_packs), *merged.section("tables").values()):
        table = placed.spec
        if table.lists:
            names[table.lists] = Names((*table.rows, *table.suffixed), tuple(table.ignore), table.aliases)
    return names


def _unknown_names(path: str, placed: Placed[InputSpec], vocabulary: Vocabulary) -> Iterator[Problem]:
    spec = placed.spec
    inherited = vocabulary.entries.get(spec.inherits)
    if spec.inherits and (inherited is None or inherited.scope != TANK):
        yield placed.problem(f"is not an input of the whole tank, for {path} to take.", "inherits")
    if spec.lists and spec.lists not in vocabulary.lists:
        yield placed.problem(f"is not what any table lists.{suggestion(spec.lists, vocabulary.lists)}", "lists")


def compile_vocabulary(merged: Merged, problems: list[Problem]) -> Vocabulary:
    """The inputs of every available pack, so that a tank file stays valid whichever editions audit it."""
    layers = merged.selection.below
    outside_packs = [pack for pack in merged.library.packs.values() if pack not in layers]
    packs = [*outside_packs, *layers]  # of two declarations at one path, the later stands
    core = Vocabulary()
    declared: dict[str, Declared] = {}
    declared_at: dict[str, Placed[InputSpec]] = {}
    for path, placed in _written_inputs(packs, merged):
        try:
            _check_path(path, declared, core)
            declared[path] = _declaration(placed.spec)
            declared_at[path] = placed
        except ValueError as error:
            problems.append(placed.problem(str(error)))

    groups = merged.listed("alternatives", packs)
    alternatives = tuple(tuple(group.spec) for group in groups)
    vocabulary = Vocabulary(declared, _listed_names(outside_packs, merged), alternatives)
    for path, placed in declared_at.items():
        problems += _unknown_names(path, placed, vocabulary)
    for group in groups:
        unknown = [path for path in group.spec if path not in vocabulary.entries]
        problems += [group.problem(f"{path} is not a known input.") for path in unknown]
    return vocabulary
