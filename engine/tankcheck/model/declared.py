"""The tank model, grown by the inputs that packs declare."""

import functools
import types
import typing
import warnings
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import create_model

from .fields import Spec
from .tank import Described, Items, Joint, Material, Section, Shorthand, Tank


@dataclass(frozen=True)
class Declared:
    """An input, or with no `spec` a section, whose keys are declared at the paths below it. `items` makes it a list."""

    spec: Spec | None = None
    items: Items | None = None
    named: bool = False
    """Whether it is a material or a joint, which may be given by its properties too."""
    words: tuple[tuple[str, tuple[tuple[str, str], ...]], ...] = ()
    """Words that may stand for the section, each with the keys that it sets."""


def inner_type(annotation: Any) -> Any:
    """An annotation without its `| None`."""
    if typing.get_origin(annotation) in (types.UnionType, typing.Union):
        return typing.get_args(annotation)[0]
    return annotation


def _shorthand(declared: Declared) -> type[Section]:
    class Worded(Shorthand):
        @classmethod
        def expand(cls, word: object) -> dict[str, object]:
            for known, keys in declared.words:
                if [*filter(str.isalnum, known.lower())] == [*filter(str.isalnum, str(word).lower())]:
                    return dict(keys)
            raise ValueError(f"must be a section of keys and values, or the word {' or '.join(dict(declared.words))}.")

    return Worded if declared.words else Section


def _grown(base: Any, path: str, declared: dict[str, Declared]) -> Any:
    prefix, fields = f"{path}." if path else "", dict[str, Any]()
    for name in dict.fromkeys(each.removeprefix(prefix).split(".")[0] for each in declared if each.startswith(prefix)):
        own, inner = declared.get(prefix + name, Declared()), None
        if info := base.model_fields.get(name):
            inner, marks = inner_type(info.annotation), info.metadata
            listed = typing.get_origin(inner) is list
            inner = _grown(typing.get_args(inner)[0] if listed else inner, prefix + name, declared)
        else:
            marks, listed = [own.items] if own.items else [], bool(own.items)
            if own.spec is None:
                inner = _grown(_shorthand(own), prefix + name, declared)
            elif own.named:
                inner, marks = Material if own.spec.listed == "material" else Joint, [Described(own.spec)]
            else:
                inner, marks = (Annotated[object, own.spec], marks) if listed else (str, [own.spec])
        whole: Any = (list[inner] if listed else inner) | None  # type: ignore[valid-type]
        fields[name] = (Annotated[whole, *marks] if marks else whole, None)
    with warnings.catch_warnings(action="ignore"):  # a key such as `copy` hides a method that nothing here calls
        return create_model(path.replace(".", "_") or "Tank", __base__=base, __doc__=base.__doc__, **fields)


@functools.lru_cache(64)
def grown_model(declared: tuple[tuple[str, Declared], ...]) -> type[Tank]:
    model: type[Tank] = _grown(Tank, "", dict(declared))
    return model
