"""A map: the user's word on how a spreadsheet is to be read. It is plain data, and says only what it changes."""

import fnmatch
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PositiveInt, ValidationError, model_validator

from ...errors import InputError
from ...model import Tank, explain_errors
from ...reading import decode, parse_document, read_bytes

DISMISS, UNREAD, ANY_SHEET = "dismiss", "unread", "*"
READINGS = "readings"
TANKS = "tanks"
"""What a map calls a table that holds TANK."""
MAP_ENDING = ".map.yaml"
"""The map that lies beside `tanks.csv` is `tanks.csv.map.yaml`."""
Layout = Literal["rows", "columns", "pairs"]


def folded(text: str) -> str:
    return " ".join(text.casefold().split())


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class ColumnMap(_Part):
    input: str
    """A heading that tankcheck knows, with its unit in brackets; or `dismiss`, or `unread`."""
    unit: str = ""
    words: dict[str, str | None] = Field(default_factory=dict)
    """What each cell that has this text stands for. Nothing means absent."""

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, raw: Any) -> Any:
        return {"input": raw} if isinstance(raw, str) else raw


class SheetMap(_Part):
    """What a user's map says about one sheet. Whatever it leaves out is worked out from the cells."""

    holds: str = ""
    """`tanks`, `readings`, the path of a list, or `dismiss`."""
    layout: Layout | None = None
    header: list[PositiveInt] = Field(default_factory=list)
    """The rows of the first header."""
    columns: dict[str, ColumnMap] = Field(default_factory=dict)
    """By heading, or as `cell C4` by the cell of the heading."""
    dismiss_rows: list[str] = Field(default_factory=list)
    """Patterns for the cell that names a row."""

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, raw: Any) -> Any:
        if isinstance(raw, dict) and isinstance(raw.get("header"), str):
            return raw | {"header": [raw["header"]]}
        return {"holds": raw} if isinstance(raw, str) else {} if raw is None else raw

    def column(self, heading: str, cell: str = "") -> ColumnMap | None:
        keys = {folded(key): each for key, each in self.columns.items()}
        return keys.get(f"cell {cell.lower()}") or keys.get(folded(heading))


class Map(_Part):
    sheets: dict[str, SheetMap] = Field(default_factory=dict)
    ignore: list[str] = Field(default_factory=list)
    """Patterns for the headings and sheets whose unread cells are dismissed."""

    def sheet(self, name: str) -> SheetMap:
        """A text file has no name for its one sheet, so the map of any single sheet serves it."""
        by_name = {folded(key): each for key, each in self.sheets.items()}
        only = next(iter(by_name.values())) if len(by_name) == 1 and not name else SheetMap()
        return by_name.get(folded(name)) or by_name.get(ANY_SHEET) or only

    def ignores(self, *names: str) -> bool:
        return matches(self.ignore, *names)


def is_map(data: dict[str, Any]) -> bool:
    """Whether a file's data is a map's. With any key of a tank file it is a tank, so that none is passed over."""
    return not data.keys().isdisjoint(Map.model_fields) and data.keys().isdisjoint(Tank.model_fields)


def matches(patterns: Sequence[str], *names: str) -> bool:
    """Square brackets hold units here, so they stand for themselves."""
    return any(
        fnmatch.fnmatchcase(folded(name), folded(pattern).replace("[", "[[]")) for pattern in patterns for name in names
    )


def load_map(path: Path | None) -> Map:
    if path is None:
        return Map()
    document = parse_document(decode(read_bytes(path), str(path)), str(path))
    if not isinstance(document.data, dict):
        raise InputError(document.problem((), "is not a map. `tankcheck import` writes one to start from."))
    try:
        return Map.model_validate(document.data)
    except ValidationError as error:
        raise InputError(explain_errors(error, Map, document).values()) from None


_HELP = """\
# How tankcheck reads this spreadsheet. Correct it, then give it to --map,
# or save it beside BOOK.xlsx as BOOK.xlsx.map.yaml.
# A column is an input with its unit, such as "shell.corrosion_allowance [mm]", or dismiss.
# One that stays unread holds back a pass. Its own words go like this:
#   Joint: {input: shell.vertical_joint, words: {Butt-weld: butt-spot}}
"""


def map_text(found: Map) -> str:
    data = found.model_dump(exclude_defaults=True)
    for sheet in data.get("sheets", {}).values():
        for heading, column in sheet.get("columns", {}).items():
            if "words" not in column:
                sheet["columns"][heading] = column["input"] + (f" [{column['unit']}]" if "unit" in column else "")
    import yaml

    return _HELP + yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=1000)
