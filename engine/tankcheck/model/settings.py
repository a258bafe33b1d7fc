"""Changes to a tank file's data, at the paths that users write."""

import itertools
from typing import Any

from ..errors import InputError, Problem, quoted
from ..reading import Document, Location, parse_document
from .tank import Joint, Material

_OPTION = "--set"
_NAME_KEYS = {"material": Material.key, "joint": Joint.key}
_SECTIONS_WITH_DOTTED_KEYS = ("interpretations", "stated", "blank_cells")
"""Their keys are ids or paths, whose dots do not lead further down. So are those of `overrides`."""


def location_of(data: Any, path: str) -> Location:
    """A user's path as keys and indices. An item may be given by its number, from 1, or by its name.

    "shell.courses.2.height" is `("shell", "courses", 1, "height")`. The path need not exist in `data`.
    """
    section, _, rest = path.partition(".")
    if section in _SECTIONS_WITH_DOTTED_KEYS and rest:
        return section, rest
    if section == "overrides" and rest.endswith((".value", ".reason")):
        rule, _, last_key = rest.rpartition(".")
        return section, rule, last_key
    location: list[str | int] = []
    for step in path.split("."):
        key = _key_for(data, step)
        location.append(key)
        data = _child(data, key)
    return tuple(location)


def _key_for(data: Any, step: str) -> str | int:
    if step.isdecimal():
        return int(step) - 1
    if isinstance(data, list):
        for index, item in enumerate(data):
            if isinstance(item, dict) and item.get("name") == step:
                return index
    return step


def _child(data: Any, key: str | int) -> Any:
    """What a section or a list has at `key`, or None."""
    if isinstance(data, dict):
        return data.get(key)
    if isinstance(data, list) and isinstance(key, int) and 0 <= key < len(data):
        return data[key]
    return None


def name_key(key: str | int) -> str | None:
    """Where a material or a joint keeps its name, once it has properties too: "type" for "girth_joint"."""
    last_word = str(key).rpartition("_")[2]
    return _NAME_KEYS.get(last_word)


def put(data: Any, location: Location, value: object) -> None:
    """Sets one value, making the sections above it; None removes it. An index just past a list's end adds an item."""
    if not location:
        raise ValueError("there is no key to set.")
    for key, next_key in itertools.pairwise(location):
        _make_room(data, key)
        child = _child(data, key)
        if not isinstance(child, dict | list):
            data[key] = _container_in_place_of(child, key, next_key)
        data = data[key]
    key = location[-1]
    _make_room(data, key)
    if value is None and (isinstance(key, int) or key in data):
        del data[key]
    else:
        # None for a key that is not there is kept, so that validation still refuses a misspelt one.
        data[key] = value


def _make_room(data: Any, key: str | int) -> None:
    """Refuses a key that `data` cannot have, and lengthens a list by the one item that may be added."""
    if isinstance(key, str):
        if isinstance(data, list):
            raise ValueError(f"there is no item {quoted(key)} there.")
        return
    if not isinstance(data, list):
        raise ValueError(f"there is no item {quoted(key + 1)} there.")
    if not 0 <= key <= len(data):
        raise ValueError(f"the list has {len(data)} items, counted from 1.")
    if key == len(data):
        data.append(None)


def _container_in_place_of(old_value: object, key: str | int, next_key: str | int) -> list[Any] | dict[str, Any]:
    """A new list or section for `next_key` to go in. A material or a joint that was a word keeps it as its name."""
    if isinstance(next_key, int):
        return []
    key_of_name = name_key(key)
    if old_value and key_of_name:
        return {key_of_name: old_value}
    return {}


def split_setting(setting: str) -> tuple[str, str]:
    """The two sides of PATH=VALUE."""
    path, equals, text = setting.partition("=")
    if not equals or not path.strip():
        raise InputError(Problem(f"{quoted(setting)} must be PATH=VALUE, as in 'contents.level=40 ft'.", _OPTION))
    return path.strip(), text.strip()


def apply_setting(document: Document, setting: str) -> None:
    """Makes one change of --set, and notes it, so that a fault there is not blamed on a line of the file."""
    path, text = split_setting(setting)
    is_section_or_list = text.startswith(("{", "["))
    value = parse_document(text, _OPTION).data if is_section_or_list else (text or None)
    location = location_of(document.data, path)
    try:
        put(document.data, location, value)
    except ValueError as error:
        raise InputError(Problem(str(error), _OPTION, field=path)) from None
    # The setting answers for its value, and for any sections that it had to make.
    depth_in_file = len(location)
    while depth_in_file > 0 and location[:depth_in_file] not in document.lines:
        depth_in_file -= 1
    document.given_by[location[: depth_in_file + 1]] = _OPTION
