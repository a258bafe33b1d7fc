"""pydantic's errors in a user's words, with file and line. Serves tank files and rule files."""

import typing
from typing import Annotated, Any

from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from ..errors import Problem, quoted, suggestion
from ..reading import Document, Location
from .declared import inner_type

_CAUSE_BY_ERROR_TYPE = {
    "missing": "is required.",
    "model_type": "must be a section of keys and values.",
    "dict_type": "must be a section of keys and values.",
    "list_type": "must be a list.",
    "tuple_type": "must be a list.",
    "string_type": "must be a single value. If it is text with a colon, comma or bracket, put it in quotes.",
}


def explain_errors(error: ValidationError, model: type[BaseModel], document: Document) -> dict[Location, Problem]:
    """One problem for each place in `document` that `model` refused."""
    problems = {}
    for detail in error.errors(include_url=False):
        location = _as_typed(document.data, detail["loc"])
        problems[location] = document.problem(location, _cause(detail, location, model))
    return problems


def _cause(detail: ErrorDetails, location: Location, model: type[BaseModel]) -> str:
    error_type = detail["type"]
    if error_type == "extra_forbidden":
        keys = _keys_at(model, detail["loc"][:-1])
        hint = suggestion(str(location[-1]), keys) or f" Known here: {', '.join(keys)}."
        return f"is not a known key.{hint}"
    if error_type == "value_error":
        return str(detail["ctx"]["error"])
    if error_type == "missing" and location != detail["loc"]:
        return f"must be a section with the key {detail['loc'][-1]}."
    if error_type in _CAUSE_BY_ERROR_TYPE:
        return _CAUSE_BY_ERROR_TYPE[error_type]
    return f"{quoted(detail['input'])} {detail['msg'].removeprefix('Input ')}."


def _as_typed(data: Any, location: Location) -> Location:
    """A location cut short where the file has a single word for a section."""
    for depth, key in enumerate(location):
        if isinstance(data, dict):
            data = data.get(key)
        elif isinstance(data, list):
            data = data[key] if isinstance(key, int) else None
        else:
            return location[:depth]
    return location


def _keys_at(model: type[BaseModel], location: Location) -> list[str]:
    """The keys that the section at `location` may have."""
    annotation: Any = model
    for key in location:
        annotation = _type_within(annotation, key)
        if typing.get_origin(annotation) is Annotated:
            annotation = inner_type(typing.get_args(annotation)[0])
    return list(_fields_by_key(annotation))


def _type_within(annotation: Any, key: str | int) -> Any:
    """The type of a model's field, of a mapping's values or of a list's items."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        info = _fields_by_key(annotation).get(str(key))
        return inner_type(info.annotation) if info else None
    arguments = typing.get_args(annotation)
    if not arguments:
        return annotation
    is_mapping = typing.get_origin(annotation) is dict
    return inner_type(arguments[1] if is_mapping else arguments[0])


def _fields_by_key(annotation: Any) -> dict[str, FieldInfo]:
    """Empty for a type that is not a model."""
    fields: dict[str, FieldInfo] = getattr(annotation, "model_fields", {})
    return {info.alias or name: info for name, info in fields.items()}
