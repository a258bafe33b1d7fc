"""Extends the pydantic model of a tank with the inputs that packs declare."""

import functools
import types
import typing
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import create_model
from pydantic.fields import FieldInfo

from .fields import Spec
from .tank import Described, Items, Joint, Material, Section, Shorthand, Tank


@dataclass(frozen=True)
class Declared:
    """What a pack declares at one path of the tank file.

    With a `spec` it is an input. Without one it is a section, whose keys are declared at the paths below it. `items`
    makes either a list. It is hashable, so that packs that declare the same share one model.
    """

    spec: Spec | None = None
    items: Items | None = None
    named: bool = False
    """Whether it is a material or a joint, which may be given by its properties too."""
    words: tuple[tuple[str, tuple[tuple[str, str], ...]], ...] = ()
    """Words that may stand for the section, each with the keys that it sets."""


@functools.lru_cache(64)
def grown_model(declared: tuple[tuple[str, Declared], ...]) -> type[Tank]:
    """A subclass of `Tank` that also has these paths. Every added key is optional."""
    model: type[Tank] = _grown_section(Tank, "", dict(declared))
    return model


def inner_type(annotation: Any) -> Any:
    """An annotation without its `| None`."""
    if typing.get_origin(annotation) in (types.UnionType, typing.Union):
        return typing.get_args(annotation)[0]
    return annotation


def _grown_section(base: Any, path: str, declarations: Mapping[str, Declared]) -> Any:
    """A subclass of `base`, the section at `path`, with a field for each key that has a declaration at or below it."""
    prefix = f"{path}." if path else ""
    paths_below = [declared.removeprefix(prefix) for declared in declarations if declared.startswith(prefix)]
    fields: dict[str, Any] = {}
    for key in dict.fromkeys(below.partition(".")[0] for below in paths_below):
        if key in base.model_fields:
            annotation = _extended_field(base.model_fields[key], prefix + key, declarations)
        else:
            annotation = _new_field(prefix + key, declarations)
        fields[key] = (annotation, None)
    with warnings.catch_warnings(action="ignore"):  # a key such as `copy` hides a method that nothing here calls
        return create_model(path.replace(".", "_") or "Tank", __base__=base, __doc__=base.__doc__, **fields)


def _extended_field(info: FieldInfo, path: str, declarations: Mapping[str, Declared]) -> Any:
    """The annotation of one of the tank's sections, or lists of sections, to which a pack adds keys."""
    field_type = inner_type(info.annotation)
    if typing.get_origin(field_type) is list:
        item_type = _grown_section(typing.get_args(field_type)[0], path, declarations)
        return _optional(_list_of(item_type), *info.metadata)
    return _optional(_grown_section(field_type, path, declarations), *info.metadata)


def _new_field(path: str, declarations: Mapping[str, Declared]) -> Any:
    """The annotation of a key that the tank lacks. A path with declarations only below it is a plain section."""
    declared = declarations.get(path, Declared())
    if declared.spec is None:
        section = _grown_section(_base_of_section(declared), path, declarations)
        if declared.items:
            return _optional(_list_of(section), declared.items)
        return _optional(section)
    if declared.named:
        named = Material if declared.spec.listed == "material" else Joint
        return _optional(_list_of(named) if declared.items else named, Described(declared.spec))
    # A spec replaces the validation of the type that it annotates, so `object` and `str` only stand in.
    if declared.items:
        return _optional(_list_of(Annotated[object, declared.spec]), declared.items)
    return _optional(str, declared.spec)


def _list_of(item_type: Any) -> Any:
    return list[item_type]


def _optional(field_type: Any, *markers: object) -> Any:
    if markers:
        return Annotated[field_type | None, *markers]
    return field_type | None


def _base_of_section(declared: Declared) -> type[Section]:
    if not declared.words:
        return Section

    class Worded(Shorthand):
        @classmethod
        def expand(cls, word: object) -> dict[str, object]:
            for known_word, keys in declared.words:
                if _letters_and_digits(known_word) == _letters_and_digits(str(word)):
                    return dict(keys)
            known_words = " or ".join(dict(declared.words))
            raise ValueError(f"must be a section of keys and values, or the word {known_words}.")

    return Worded


def _letters_and_digits(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))
