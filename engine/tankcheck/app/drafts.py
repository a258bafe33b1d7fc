"""A tank as it is being edited: a file's text, and the edits since. The browser keeps it, and the server nothing."""

import re
from collections.abc import Collection
from typing import Any

from pydantic import BaseModel

from ..errors import InputError, Problem
from ..model import location_of, name_key, put
from ..reading import Document, Location, dotted, parse_document, value_at

EditValue = str | list[str] | None
"""Empty text clears a field, and None removes a whole item or key."""
DraftEdit = dict[str, EditValue]
"""One step to undo: a value for each path."""

_MOST_BLANK_ROWS = 1000
_PATH_IN_LIST = re.compile(r"(?P<list>.+?)\.\d+(\.|$)")


class TankDraft(BaseModel):
    """A tank file's name, its text when it was opened, and the edits to make to that, in order."""

    file: str
    text: str
    edits: list[DraftEdit] = []
    warnings: list[str] = []
    """From the making of `text`, out of a spreadsheet or a doubtful encoding."""

    def document(self) -> Document:
        """The text parsed afresh, with the edits made."""
        document = parse_document(self.text, self.file)
        if not isinstance(document.data, dict):
            raise InputError(Problem("is not a tank file.", self.file))
        document.warnings += self.warnings
        for edit in self.edits:
            for path, value in edit.items():
                try:
                    apply_edit(document.data, path, value)
                except (ValueError, TypeError) as error:
                    raise InputError(Problem(f"cannot be changed: {error}", self.file, field=path)) from None
        return document

    def conflicting_lists(self, newer_text: str) -> list[str]:
        """The paths of the lists whose rows are edited here, by number, and which a newer text has changed too."""
        before = parse_document(self.text, self.file).data
        after = parse_document(newer_text, self.file).data
        conflicting = []
        for path in self._edited_lists():
            location = location_of(before, path)
            if value_at(before, location) != value_at(after, location):
                conflicting.append(path)
        return conflicting

    def _edited_lists(self) -> list[str]:
        lists = []
        for edit in self.edits:
            for path in edit:
                match = _PATH_IN_LIST.match(path)
                if match:
                    lists.append(match["list"])
        return list(dict.fromkeys(lists))


def apply_edit(data: Any, path: str, value: EditValue) -> None:
    """Changes `data` in place. Raises ValueError if the path cannot be in it."""
    if value is None:
        _remove(data, _location_as_typed(data, path) or location_of(data, path))
        return

    location = location_of(data, path)
    key_of_name = name_key(location[-1])
    if key_of_name and isinstance(value_at(data, location), dict):
        # This material or joint has properties of its own, which a new name leaves as they are.
        location = (*location, key_of_name)
    if isinstance(value, str):
        # As in a file, a no-break space that was pasted in is an ordinary one.
        value = value.replace("\xa0", " ").strip()

    is_list_item = isinstance(location[-1], int)
    if value != "":
        _set(data, location, value)
    elif not is_list_item:
        _remove(data, location)
    elif value_at(data, location) is not None:
        # It stays, blank, so that the items after it keep their numbers.
        put(data, location, "")


def _keys_of(data: Any) -> Collection[Any]:
    if isinstance(data, dict):
        return data
    if isinstance(data, list):
        return range(len(data))
    return ()


def _location_as_typed(data: Any, path: str) -> Location | None:
    """Where a path leads among the keys as they were typed. A misspelt one may have dots or figures of its own."""
    for key in _keys_of(data):
        name = dotted([key])
        if path == name:
            return (key,)
        if path.startswith(f"{name}."):
            rest = _location_as_typed(data[key], path.removeprefix(f"{name}."))
            if rest:
                return (key, *rest)
    return None


def _remove(data: Any, location: Location) -> None:
    """A section that is left empty goes too, since an empty one would still raise its subject. An empty row stays."""
    parent_location = location[:-1]
    parent = value_at(data, parent_location)
    if location[-1] not in _keys_of(parent):
        return
    put(data, location, None)
    if not parent and parent_location and isinstance(parent_location[-1], str):
        _remove(data, parent_location)


def _set(data: Any, location: Location, value: object) -> None:
    for depth, key in enumerate(location):
        if isinstance(key, int):
            has_columns = depth < len(location) - 1
            _add_blank_rows(data, location[:depth], key, has_columns)
    put(data, location, value)


def _add_blank_rows(data: Any, list_location: Location, length: int, has_columns: bool) -> None:
    """Fills a list out to this length. A row that a paste leaves blank must stay, or the courses above would drop."""
    present = len(value_at(data, list_location) or ())
    if length - present > _MOST_BLANK_ROWS:
        return  # `put` then refuses the row, as one beyond the end of its list.
    for index in range(present, length):
        put(data, (*list_location, index), {} if has_columns else "")
