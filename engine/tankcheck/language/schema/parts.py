"""What all the parts of a rule file share."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

T = TypeVar("T")


def _as_list(raw: Any) -> Any:
    return raw if isinstance(raw, list) else [raw]


def _as_mapping(raw: Any) -> Any:
    return dict.fromkeys(map(str, raw)) if isinstance(raw, list) else raw


OneOrMore = Annotated[list[T], BeforeValidator(_as_list), Field(json_schema_extra={"x-one-or-more": True})]
"""A list, for which a single item may be written alone."""
Keyed = Annotated[dict[str, str | None], BeforeValidator(_as_mapping), Field(json_schema_extra={"x-or-keys": True})]
"""A mapping, for which a list of its keys may be written."""
Text = Annotated[str, Field(min_length=1)]
Steps = Literal["", "up-to", "below", "from"]
Finite = Annotated[float, Field(allow_inf_nan=False)]


def about(description: str, default: Any = "", **more: Any) -> Any:
    """A key with its description for editors. A default of `...` makes it required."""
    return Field(default, description=description, **more)


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)
