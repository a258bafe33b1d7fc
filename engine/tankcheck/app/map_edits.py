"""Records a user's choice about a spreadsheet in the data of its map."""

import copy
from typing import Any, Literal

from pydantic import BaseModel

from ..sheets import ANY_SHEET, folded

MapSection = dict[str, Any]


class MapEdit(BaseModel):
    """One choice on the page. With no `column` it is of the whole sheet. An empty `value` withdraws it."""

    sheet: str
    column: str = ""
    key: Literal["input", "unit", "words", "holds", "header"]
    value: str
    input: str = ""
    """What the column is read as now, which a map must state beside a unit or a word."""
    word: str = ""
    """For `words`, the cells' word that `value` is the meaning of."""


def apply_map_edit(map_data: MapSection, edit: MapEdit) -> None:
    """Changes the map in place. A sheet, column or word that it already has keeps its spelling."""
    sheet = _sheet_section(_written_out(map_data, "sheets"), edit.sheet)
    if not edit.column:
        _set_or_withdraw(sheet, edit.key, edit.value)
        return

    columns = _written_out(sheet, "columns")
    if edit.key == "input":
        # A unit or a word that was given for the old input goes with it.
        _set_or_withdraw(columns, _key_for(columns, edit.column), edit.value)
        return

    column = _written_out(columns, edit.column, shorthand_for="input")
    if edit.key == "unit" or "input" not in column:
        column["input"] = edit.input
    if edit.key == "words":
        words = _written_out(column, "words")
        _set_or_withdraw(words, _key_for(words, edit.word), edit.value)
    else:
        _set_or_withdraw(column, edit.key, edit.value)


def _sheet_section(sheets: MapSection, name: str) -> MapSection:
    """As in reading: a text file takes the map of a single sheet, and any sheet without its own takes that of all."""
    if _key_for(sheets, name) not in sheets:
        if name == ANY_SHEET and len(sheets) == 1:
            name = next(iter(sheets))
        else:
            sheets[name] = copy.deepcopy(sheets.get(ANY_SHEET))
    return _written_out(sheets, name, shorthand_for="holds")


def _key_for(section: MapSection, name: str) -> str:
    """The key that a section has for this name, however it is spelt there; or else the name."""
    for key in section:
        if folded(key) == folded(name):
            return key
    return name


def _written_out(parent: MapSection, name: str, shorthand_for: str = "") -> MapSection:
    """The section of this name, made if there is none. The shorthand `Dia: diameter` becomes `{input: diameter}`."""
    key = _key_for(parent, name)
    given = parent.get(key)
    section: MapSection = {shorthand_for: given} if isinstance(given, str) else given or {}
    parent[key] = section
    return section


def _set_or_withdraw(section: MapSection, key: str, value: str) -> None:
    if value:
        section[key] = value
    else:
        section.pop(key, None)
