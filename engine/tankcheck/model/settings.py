"""Changes to a tank file's data, at the paths that users write."""

from typing import Any

from ..errors import InputError, Problem, quoted
from ..reading.document import Document, Location
from ..reading.yaml_parser import parse_document
from .tank import Joint, Material

_NAME_KEYS = {"material": Material.key, "joint": Joint.key}


def location_of(data: Any, path: str) -> Location:
    """A user's path as keys and indices. An item may be given by its number, from 1, or by its name."""
    head, _, rest = path.partition(".")
    if head in ("interpretations", "stated", "blank_cells") and rest:
        return head, rest
    if head == "overrides" and rest.endswith((".value", ".reason")):
        return head, *rest.rsplit(".", 1)
    location: list[str | int] = []
    for part in path.split("."):
        by_name = isinstance(data, list) and not part.isdecimal()
        names = [item.get("name") if isinstance(item, dict) else None for item in data] if by_name else []
        key = int(part) - 1 if part.isdecimal() else names.index(part) if part in names else part
        location.append(key)
        if isinstance(data, list):
            data = data[key] if isinstance(key, int) and 0 <= key < len(data) else None
        else:
            data = data.get(key) if isinstance(data, dict) else None
    return tuple(location)


def name_key(key: str | int) -> str | None:
    """Where a material or a joint keeps its name, once it has properties too."""
    return _NAME_KEYS.get(str(key).rpartition("_")[2])


def put(data: Any, location: Location, value: object) -> None:
    """Sets one value, making the sections above it; None removes it."""
    for key, below in zip(location, (*location[1:], None), strict=True):
        if isinstance(data, list) != isinstance(key, int):
            raise ValueError(f"there is no item {quoted(key if isinstance(key, str) else key + 1)} there.")
        if isinstance(key, int) and not 0 <= key <= len(data):
            raise ValueError(f"the list has {len(data)} items, counted from 1.")
        if isinstance(key, int) and key == len(data):
            data.append(None)
        if below is None and value is None and (isinstance(key, int) or key in data):
            del data[key]
        elif below is None:
            data[key] = value
        else:
            held = data[key] if isinstance(key, int) else data.get(key)
            if not isinstance(held, dict | list):
                named = name_key(key)
                data[key] = [] if isinstance(below, int) else {named: held} if held and named else {}
            data = data[key]


def split_setting(setting: str) -> tuple[str, str]:
    path, equals, text = (part.strip() for part in setting.partition("="))
    if not equals or not path:
        raise InputError(Problem(f"{quoted(setting)} must be PATH=VALUE, as in 'contents.level=40 ft'.", "--set"))
    return path, text


def apply_setting(document: Document, setting: str) -> None:
    path, text = split_setting(setting)
    value = parse_document(text, "--set").data if text.startswith(("{", "[")) else text or None
    location = location_of(document.data, path)
    try:
        put(document.data, location, value)
    except ValueError as error:
        raise InputError(Problem(str(error), "--set", 0, path)) from None
    known = max(end for end in range(len(location) + 1) if end == 0 or location[:end] in document.lines)
    document.given_by[location[: known + 1]] = "--set"
