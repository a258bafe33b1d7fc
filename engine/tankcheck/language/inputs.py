"""The inputs that packs declare, from their written form."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..errors import Problem, suggestion
from ..model.declared import Declared
from ..model.fields import Spec
from ..model.names import Names
from ..model.tank import Items
from ..model.vocabulary import NOT_INPUTS, TANK, Vocabulary
from ..units import unit
from .merged import Merged, Placed
from .schema import InputSpec

_NAMED = ("material", "joint")


def input_spec(written: InputSpec) -> Spec:
    listed = written.type if written.type in _NAMED else written.lists
    kind: Any = "choice" if written.choices or listed else written.type
    least, most = written.least, written.most
    if kind not in ("number", "integer") and written.unit:
        raise ValueError("has a unit, which only a number can have.")
    if not set(written.spellings.values()) <= set(written.choices):
        raise ValueError("has a spelling for a word that is not among its choices.")
    return Spec(
        written.description,
        unit(written.unit).text,
        -math.inf if least is None else least,
        math.inf if most is None else most,
        kind,
        tuple(written.choices),
        listed,
        written.inherits,
        tuple(written.headings),
        tuple(written.spellings.items()),
        written.several,
    )


def _with_fields(path: str, placed: Placed[InputSpec]) -> Iterator[tuple[str, Placed[InputSpec]]]:
    yield path, placed
    for key, spec in placed.spec.fields.items():
        yield from _with_fields(f"{path}.{key}", replace(placed, spec=spec, location=(*placed.location, "fields", key)))


def _declared(path: str, written: InputSpec, declared: dict[str, Declared], own: Vocabulary) -> Declared:
    keys = path.split(".")
    if not all(key.replace("-", "_").isidentifier() and not key.startswith(("_", "model_")) for key in keys):
        raise ValueError("must be a plain name of letters, digits and underscores.")
    if path in own.entries or keys[0] in NOT_INPUTS:
        raise ValueError("is already a key of the tank file. Choose another name.")
    for above in (".".join(keys[:end]) for end in range(1, len(keys))):
        if getattr(own.entries.get(above) or declared.get(above), "spec", None) or f"{above}.value" in own.entries:
            raise ValueError(f"cannot go under '{above}', which is already a value. Choose another name.")
    if written.item and written.type in _NAMED:
        raise ValueError(
            f"cannot be a list of {written.type}s. Give the list `fields`, with one for the {written.type}."
        )
    if written.item and "value" in written.fields:
        raise ValueError("cannot have a field named value, which stands for the item in a list of plain values.")
    return Declared(
        None if written.fields else input_spec(written),
        Items(written.item, written.needed, written.closed) if written.item else None,
        written.type in _NAMED,
        tuple((word, tuple(sets.items())) for word, sets in written.words.items()),
    )


def compile_vocabulary(merged: Merged, problems: list[Problem]) -> Vocabulary:
    """The inputs of every available pack, so that a tank file stays valid whichever editions audit it."""
    active, own, declared = merged.selection.below, Vocabulary(), dict[str, Declared]()
    idle = [pack for pack in merged.library.packs.values() if pack not in active]
    packs, places = [*idle, *active], dict[str, Placed[InputSpec]]()
    written = [(each.key, each) for each in merged.listed("tank_inputs", packs)]
    written += [(f"{each.pack.name}.{each.key}", each) for each in merged.listed("inputs", packs)]
    written.sort(key=lambda each: packs.index(each[1].pack))
    for path, placed in (found for top, each in written for found in _with_fields(top, each)):
        try:
            declared[path], places[path] = _declared(path, placed.spec, declared, own), placed
        except ValueError as error:
            problems.append(placed.problem(str(error)))
    tables = [each.spec for each in (*merged.listed("tables", idle), *merged.section("tables").values())]
    lists = {
        table.lists: Names((*table.rows, *table.suffixed), tuple(table.ignore), table.aliases)
        for table in tables
        if table.lists
    }
    groups = merged.listed("alternatives", packs)
    vocabulary = Vocabulary(declared, lists, tuple(tuple(each.spec) for each in groups))
    entries = vocabulary.entries
    for path, placed in places.items():
        spec = placed.spec
        if spec.inherits and (spec.inherits not in entries or entries[spec.inherits].scope != TANK):
            problems.append(placed.problem(f"is not an input of the whole tank, for {path} to take.", "inherits"))
        if spec.lists and spec.lists not in lists:
            problems.append(placed.problem(f"is not what any table lists.{suggestion(spec.lists, lists)}", "lists"))
    for group in groups:
        problems += [group.problem(f"{path} is not a known input.") for path in group.spec if path not in entries]
    return vocabulary
