"""The way in to the YAML parser. A register's audit reads no YAML, so PyYAML is imported only when some is read."""

from .document import Document


def parse_document(text: str, name: str) -> Document:
    """The document that some YAML or JSON holds. `name` is its file, for messages."""
    from .yaml_parser import parse_yaml

    return parse_yaml(text, name)
