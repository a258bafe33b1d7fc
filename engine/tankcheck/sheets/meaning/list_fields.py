"""What the fields of a list let its table have: bare readings, dated columns, or readings that are upside down."""

from collections.abc import Iterator

from ...model import NUMERIC, Entry
from ..headings.lexicon import Lexicon
from ..headings.words import Phrase, listed_phrases, word_lists


def _fields_of(lexicon: Lexicon, scope: str) -> Iterator[Entry]:
    return (entry for entry in lexicon.entries.values() if entry.scope == scope)


def value_of(lexicon: Lexicon, scope: str) -> Entry | None:
    """The field that a bare reading of an item is: its first with a unit, such as a station's elevation."""
    for entry in _fields_of(lexicon, scope):
        if entry.spec and entry.spec.kind in NUMERIC and entry.spec.unit:
            return entry
    return None


def date_of(lexicon: Lexicon, scope: str) -> Entry | None:
    """The field that dates an item, if the list has one."""
    for entry in _fields_of(lexicon, scope):
        if entry.spec and entry.spec.kind == "date":
            return entry
    return None


def takes_bare_readings(lexicon: Lexicon, scope: str) -> bool:
    """Whether columns such as "Reading 1" or "2018" can belong to a list."""
    value = value_of(lexicon, scope)
    if value and value.spec and value.spec.several:
        return True
    is_ring = lexicon.lists[scope].closed
    is_within_list = len(lexicon.chain(scope)) > 1
    return is_ring or is_within_list or date_of(lexicon, scope) is not None


def turned_over(lexicon: Lexicon, phrase: Phrase, scope: str) -> Entry | None:
    """The field that a heading gives upside down, as a rod reading gives an elevation."""
    for name in word_lists()["upside_down"]:
        if phrase.words in listed_phrases("upside_down", name) and (entry := lexicon.field(scope, name)):
            return entry
    return None
