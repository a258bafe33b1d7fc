"""What a heading means in a table of thickness readings."""

import re

from ..headings.cell_kinds import is_reading
from ..headings.lexicon import COURSES, Lexicon
from ..headings.words import Phrase, listed_phrases, word_set
from ..shapes.grids import GridField
from .list_fields import date_of
from .parts import of_one_course, part_in
from .tables import SheetColumn

_WORDS_FOR_READING = re.compile(r"(?i)\b(?:readings?|thickness|thk)\b\.?")
_WORDS_FOR_NAME = frozenset({"number", "id", "name", "mark", "tag"})
LIMIT = "minimum_thickness"
"""The field of a reading that is its location's own limit."""
STRICTER_IF_GREATER = (LIMIT, "corrosion_rate")
"""The fields of a reading that it is judged by."""


def reading_column(field: GridField, phrase: Phrase, lexicon: Lexicon) -> SheetColumn | None:
    """The first meaning that fits, in this order."""
    for meaning in (_least, _previous, _field_of_reading, _beside, _series, _named_part, _field_of_course):
        if column := meaning(field, phrase, lexicon):
            return column
    return None


def _one_of_series(field: GridField, lexicon: Lexicon, name: list[str], **item_fields: str) -> SheetColumn:
    return SheetColumn(
        field, "input", " ".join(filter(None, name)), lexicon.thickness_read, is_series=True, item_fields=item_fields
    )


def _least(field: GridField, phrase: Phrase, lexicon: Lexicon) -> SheetColumn | None:
    """The least of its row, or of one year. Only its cells can tell whether `Minimum` is a limit instead.

    tml-1 | tml-2 | tact          Location | 2018 Min | 2023 Min
    0.242 | 0.235 | 0.235         North    | 0.25     | 0.24
    """
    may_be_limit = phrase.words in listed_phrases("readings", "least_or_limit") and phrase.text != LIMIT
    if not may_be_limit and phrase.words not in listed_phrases("readings", "least"):
        return None
    if phrase.date:
        return _one_of_series(field, lexicon, ["least reading", phrase.date], date=phrase.date)
    value = lexicon.thickness_read
    return SheetColumn(
        field, "input", "least reading", value, is_series=True, repeats_least=True, may_be_limit=may_be_limit
    )


def _previous(field: GridField, phrase: Phrase, lexicon: Lexicon) -> SheetColumn | None:
    """An earlier reading at the row's location, or its date.

    Previous thickness | Previous date | Current thickness
    0.25               | 2020-06-01    | 0.21
    """
    if not phrase.words & word_set("readings", "previous"):
        return None
    other_words = phrase.words - word_set("readings", "previous")
    is_date = other_words in listed_phrases("readings", "previous_date")
    if not is_date and not other_words <= word_set("readings", "words") | {"minimum"}:
        return None
    date_field = None if lexicon.readings == COURSES else date_of(lexicon, lexicon.readings)
    if date_field is None:
        return SheetColumn(field, "dismissed", why="these codes use only the latest thickness")
    if is_date:
        return SheetColumn(field, "input", "previous date", date_field, is_previous=True)
    if phrase.date:
        return _one_of_series(field, lexicon, ["reading", phrase.date], date=phrase.date)
    return SheetColumn(field, "input", "previous reading", lexicon.thickness_read, is_series=True, is_previous=True)


def _field_of_reading(field: GridField, phrase: Phrase, lexicon: Lexicon) -> SheetColumn | None:
    """Its date, location, nominal thickness and the like. "Point (mm)" has a unit, and so is a thickness."""
    match = None if lexicon.readings == COURSES else lexicon.find(phrase, lexicon.readings)
    if match is None or match.entry is lexicon.thickness_read or (phrase.units and is_reading(phrase)):
        return None
    return SheetColumn(field, "input", match.entry.path.removeprefix(f"{lexicon.readings}."), match.entry)


def _beside(field: GridField, phrase: Phrase, lexicon: Lexicon) -> SheetColumn | None:
    """What stands beside the readings, and is no input under these codes."""
    if any(phrase.words in listed_phrases("fields", name) for name in STRICTER_IF_GREATER):
        return SheetColumn(field, "unread", why="no rule of these codes uses it")
    results = (
        words for kind in ("beside", "averages", "losses", "lives") for words in listed_phrases("readings", kind)
    )
    if phrase.words not in (*results, *listed_phrases("fields", "location")):
        return None
    if is_reading(phrase) and (phrase.units or phrase.numbers or phrase.date):
        return None  # "CML 3"
    return SheetColumn(field, "dismissed", why="it locates a reading, or is worked out from it")


def _series(field: GridField, phrase: Phrase, lexicon: Lexicon) -> SheetColumn | None:
    """A column in which each cell is one reading. Its heading may give their course, point, location or date.

    Crs 1 | Crs 2          tml-1 | tml-2          Top | Bottom          45° | 90°          2018 | 2023
    """
    if of_one_course(phrase):
        course = str(phrase.numbers[0])
        return _one_of_series(field, lexicon, ["course", course, phrase.date], course=course, date=phrase.date)
    names_thickness = lexicon.readings != COURSES and lexicon.find(phrase, lexicon.readings)
    if not is_reading(phrase) and not names_thickness:
        return None
    place = _WORDS_FOR_READING.sub("", phrase.text).strip(" ,-")
    is_location = bool(phrase.words & word_set("readings", "places") or re.search("[°:]", place))
    point = place if is_location or phrase.numbers else ""
    location = place if is_location else ""
    name = ["reading", point, phrase.date]
    return _one_of_series(field, lexicon, name, date=phrase.date, point=point, location=location)


def _named_part(field: GridField, phrase: Phrase, lexicon: Lexicon) -> SheetColumn | None:
    """A column such as "Nozzle ID", each of whose cells names one of that part."""
    part = part_in(phrase.words)
    if part and len(phrase.words - _WORDS_FOR_NAME) == 1:
        return SheetColumn(field, "component", part, item_fields={"component": part})
    return None


def _field_of_course(field: GridField, phrase: Phrase, lexicon: Lexicon) -> SheetColumn | None:
    """An input of the row's course, such as "Course height". A bare "Height" may be the reading's."""
    match = lexicon.find(phrase, COURSES) if phrase.words - word_set("vague") else None
    if match is None:
        return None
    name = phrase.text if "course" in phrase.words else f"course {phrase.text}"
    return SheetColumn(field, "input", name, match.entry)
