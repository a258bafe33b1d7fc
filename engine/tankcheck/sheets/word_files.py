"""The files beside the built-in packs that hold the words of spreadsheets."""

from typing import Any

from ..cache import cached
from ..language import built_in_folder
from ..reading import parse_document


def word_file(name: str) -> dict[str, Any]:
    """One file's data, which callers share. It is kept on disk, since parsing it would slow each start."""
    path = built_in_folder() / name
    text = path.read_text("utf-8")
    data: dict[str, Any] = cached(text, lambda: parse_document(text, str(path)).data, "reading/yaml_parser.py")
    return data
