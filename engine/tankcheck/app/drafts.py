"""A tank as it is being edited: a file's text, and the edits since. The browser keeps it, and the server nothing."""

import re
from collections.abc import Collection
from typing import Any

from pydantic import BaseModel

from ..errors import InputError, Problem
from ..model.settings import location_of, name_key, put
from ..reading.document import Document, Location, dotted
from ..reading.yaml_parser import parse_document

Edit = dict[str, str | list[str] | None]
"""One step to undo: a value for each path. Empty text clears a field, and None removes a whole item or key."""
_MOST_BLANK_ROWS = 1000


def _keys(data: Any) -> Collection[Any]:
    return data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()


def held(data: Any, location: Location) -> Any:
    for key in location:
        data = data[key] if key in _keys(data) else None
    return data


def _remove(data: Any, location: Location) -> None:
    """A section that is left empty goes too, since an empty one would still raise its subject."""
    parent, key = held(data, location[:-1]), location[-1]
    if key in _keys(parent):
        put(data, location, None)
        if not parent and location[:-1] and isinstance(location[-2], str):
            _remove(data, location[:-1])


def _set(data: Any, location: Location, value: object) -> None:
    for depth, key in enumerate(location):
        # A paste may leave a row blank. It must stay, or the courses above would move down.
        while isinstance(key, int) and 0 < key - len(held(data, location[:depth]) or ()) <= _MOST_BLANK_ROWS:
            put(data, (*location[:depth], len(held(data, location[:depth]) or ())), {} if location[depth + 1 :] else "")
    put(data, location, value)


def _existing(data: Any, path: str) -> Location | None:
    """Where a path leads among the keys as they were typed. A misspelt one may have dots or figures of its own."""
    for key in _keys(data):
        name = dotted([key])
        if path == name:
            return (key,)
        if path.startswith(f"{name}.") and (rest := _existing(data[key], path[len(name) + 1 :])):
            return key, *rest
    return None


def apply(data: Any, path: str, value: str | list[str] | None) -> None:
    location = (value is None and _existing(data, path)) or location_of(data, path)
    if value is not None and isinstance(held(data, location), dict) and (key := name_key(location[-1])):
        location = (*location, key)
    value = value.strip() if isinstance(value, str) else value
    if value == "" and isinstance(location[-1], int):
        if held(data, location) is not None:
            put(data, location, "")
    elif value in ("", None):
        _remove(data, location)
    else:
        _set(data, location, value)


class TankDraft(BaseModel):
    file: str
    text: str
    edits: list[Edit] = []
    warnings: list[str] = []
    """From the making of `text`, out of a spreadsheet or a doubtful encoding."""

    def document(self) -> Document:
        document = parse_document(self.text, self.file)
        if not isinstance(document.data, dict):
            raise InputError(Problem("is not a tank file.", self.file))
        document.warnings += self.warnings
        for path, value in (pair for edit in self.edits for pair in edit.items()):
            try:
                apply(document.data, path, value)
            except (ValueError, TypeError) as error:
                raise InputError(Problem(f"cannot be changed: {error}", self.file, 0, path)) from None
        return document

    def moved_lists(self, newer: str) -> list[str]:
        """The lists whose rows are edited here, by number, and which a newer text has changed too."""
        before, after = (parse_document(text, self.file).data for text in (self.text, newer))
        rows = (re.match(r"(.+?)\.\d+(\.|$)", path) for edit in self.edits for path in edit)
        lists = {row[1]: location_of(before, row[1]) for row in rows if row}
        return [path for path, location in lists.items() if held(before, location) != held(after, location)]
