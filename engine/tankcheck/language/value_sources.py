"""Where a default, an end of a range or a field of a set takes its value from."""

from ..plan import Binding, Node
from .binding import bind
from .dimensions import physical
from .references import Reference
from .resolve import Resolver

ValueSource = Reference | Binding
"""A reference, as under `where`, or a word, which is bound already."""


def source_of(text: str, target: Node, resolver: Resolver) -> ValueSource:
    """A word among the target's choices is that word. A target that may be any text takes one in quotes."""
    takes_any_text = target.type == "text" and not target.choices
    is_quoted = text.startswith('"') and text.endswith('"')
    if text in target.choices or (takes_any_text and is_quoted):
        return Binding("constant", type="text", constant=text.strip('"'))
    return resolver.reference(text)


def needs_of_source(source: ValueSource | None, resolver: Resolver) -> list[str]:
    return resolver.needs_of(source) if isinstance(source, Reference) else []


def bound_to(source: ValueSource, target: Node, resolver: Resolver) -> Binding:
    """Raises ValueError unless the source gives the target's type and dimension."""
    binding = source if isinstance(source, Binding) else bind(source, target.scope, resolver)
    if binding.type != target.type or physical(binding.unit) != physical(target.unit):
        raise ValueError(f"has wrong dimensions or is the wrong kind of value for {target.id}.")
    return binding
