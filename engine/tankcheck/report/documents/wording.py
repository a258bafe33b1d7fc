"""Reads `wording.yaml`, which holds the words of a report that a firm may replace."""

from pathlib import Path

from ...errors import InputError, suggestion
from ...reading import Document, decode, parse_document, read_bytes

_FILE_NAME = "wording.yaml"
_PAPER_SIZES = ("a4", "us-letter")


def read_wording(built_in_folder: Path, firm_folder: Path | None) -> dict[str, str]:
    """The built-in wording, with the keys that the firm's file gives replaced. An empty value is an empty string."""
    wording: dict[str, str] = _read(built_in_folder / _FILE_NAME).data
    if firm_folder and (firm_folder / _FILE_NAME).exists():
        wording |= _replacements(_read(firm_folder / _FILE_NAME), wording)
    return {key: text or "" for key, text in wording.items()}


def _read(path: Path) -> Document:
    return parse_document(decode(read_bytes(path), str(path)), str(path))


def _replacements(document: Document, built_in: dict[str, str]) -> dict[str, str]:
    replacements = document.data or {}
    if not isinstance(replacements, dict):
        raise InputError(document.problem((), "must be a section of keys and values."))
    for key in replacements:
        if key not in built_in:
            raise InputError(document.problem((key,), f"is not a known key.{suggestion(key, built_in)}"))
    if replacements.get("paper") not in (None, "", *_PAPER_SIZES):
        raise InputError(document.problem(("paper",), "must be a4 or us-letter."))
    return replacements
