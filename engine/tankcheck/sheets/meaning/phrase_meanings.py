"""What one way to read a heading means in one table: a key, a field of its items, or an input of the tank."""

from dataclasses import replace

from ...model import Entry
from ..headings.cell_kinds import CellKinds, is_reading
from ..headings.lexicon import COURSES, Match
from ..headings.words import Phrase, describes, listed_phrases, word_lists
from ..shapes.grids import GridField
from .list_fields import date_of, takes_bare_readings, turned_over, value_of
from .reading_columns import reading_column
from .tables import SheetColumn, SheetTable

_OF_ITS_ROW = "it belongs to its row, and not to the whole tank"


class PhraseMeanings:
    """For a table whose contents are decided."""

    def __init__(self, table: SheetTable, kinds: CellKinds) -> None:
        self.table = table
        self.lexicon = kinds.lexicon
        self.chain = self.lexicon.chain(table.holds)
        self.names_tanks = any(kinds.key(field.heading) == "tank" for field in table.grid.fields)

    def column(self, field: GridField, phrase: Phrase, is_mapped: bool) -> SheetColumn | None:
        """None if the phrase means nothing here. Its unit is not yet looked at."""
        if key := self._key(field, phrase):
            return key
        if not self.chain:
            return self._of_tank(field, phrase) or self._of_every_course(field, phrase)
        of_item = reading_column(field, phrase, self.lexicon) if self.table.readings else self._of_item(field, phrase)
        if of_item:
            return of_item
        of_tank = self._of_tank(field, phrase)
        if of_tank is None or is_mapped or self._is_tanks_among_items(of_tank, phrase):
            return of_tank
        if describes(phrase):
            return SheetColumn(field, "dismissed", why=_OF_ITS_ROW)
        return SheetColumn(field, "unread", why=_OF_ITS_ROW)

    def _input(self, field: GridField, match: Match) -> SheetColumn:
        entry = match.entry
        is_field = entry.scope in self.chain and not match.slots and entry.path != f"{entry.scope}.value"
        name = entry.path.removeprefix(f"{entry.scope}.") if is_field else self.lexicon.written(entry, match.slots)
        return SheetColumn(field, "input", name, entry, match.slots)

    def _field(self, name: str) -> Entry | None:
        """The field of this name in the table's list, or in one around it."""
        return next(filter(None, (self.lexicon.field(scope, name) for scope in self.chain)), None)

    def _key(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        """A column that names each record's tank, editions, component or item."""
        lexicon = self.lexicon
        key = lexicon.key_of(phrase)
        if key == "codes":
            return SheetColumn(field, "codes", key)
        if key == "tank" or (key == "vague_tank" and not self.chain):
            return SheetColumn(field, "tank", "tank")
        names_course = key in (COURSES, "component")
        if self.table.readings and names_course:
            return SheetColumn(field, "component", "course" if key == COURSES else key)
        if not self.table.readings and COURSES in self.chain and (names_course or phrase.words == {"number"}):
            return SheetColumn(field, "number", "course", lexicon.entries[COURSES])
        if key in self.chain:
            label = lexicon.lists[key].label
            if name_field := lexicon.field(key, "name"):
                return SheetColumn(field, "input", label, name_field)
            return SheetColumn(field, "number", label, lexicon.entries[key])
        # Among welds, ID is the weld's name, and Course is the course that it is in.
        name = {"vague_tank": "name", COURSES: "course"}.get(key)
        if name and (entry := self._field(name)):
            return SheetColumn(field, "input", name, entry)
        return None

    def _of_tank(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        match = self.lexicon.find(phrase)
        if match is None:
            return None
        pack = self.lexicon.foreign(match.entry)
        if pack and pack not in phrase.words:
            why = f"only {pack} reads it, and that is not among the codes"
            return SheetColumn(field, "dismissed" if describes(phrase) else "unread", why=why)
        column = self._input(field, match)
        if phrase.words in listed_phrases("second_best"):
            return replace(column, map_name=phrase.text, is_second_best=True)
        return column

    def _of_every_course(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        """One value for all of a tank's courses.

        Tank | Course height | Crs 1 | Crs 2
        T-1  | 8             | 0.313 | 0.25
        """
        for name in word_lists()["every_course"]:
            if not phrase.numbers and phrase.words in listed_phrases("every_course", name):
                entry = self.lexicon.field(COURSES, name)
                return SheetColumn(field, "input", f"course {name}", entry, is_of_every_course=True)
        return None

    def _is_tanks_among_items(self, column: SheetColumn, phrase: Phrase) -> bool:
        """A column on a list's sheet belongs to its items, unless it says otherwise or the items are the shell.

        Weld | Tank diameter          Course | Height | Diameter          Nozzle | Reading | Diameter | Age
        the tank's                    the tank's                          neither is the tank's
        """
        is_path = phrase.text == column.map_name and not phrase.text.isalpha()
        if is_path or "tank" in phrase.words or column.in_title_block:
            return True
        is_of_shell = self.table.holds == COURSES or self.table.readings
        if not is_of_shell or self.table.is_of_another_part:
            return False
        is_one_word = len(phrase.words) < 2
        if column.path in word_lists()["items_have_their_own"]:
            return self.names_tanks and not is_one_word
        return not (is_one_word and self.table.readings)

    def _of_item(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        lexicon = self.lexicon
        scope = self.table.holds
        # A bare reading is more likely the inner list's, and anything else the outer's.
        for outer in reversed(self.chain) if is_reading(phrase) else self.chain:
            if match := lexicon.find(phrase, outer):
                return replace(self._input(field, match), is_series=match.entry.path == f"{scope}.value")
        return self._numbered_or_dated(field, phrase)

    def _numbered_or_dated(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        """One of several columns for the same field.

        Thin area | Profile 1 | Profile 2          Station | Rod reading 2018 | Elevation 2023
        """
        lexicon = self.lexicon
        scope = self.table.holds
        name = f"{phrase.text} {phrase.date}".strip()
        date_field = date_of(lexicon, scope)
        # Where items have no date, the heading's only tells which column is the newest.
        dated = {date_field.path.rpartition(".")[2] if date_field else "": phrase.date}
        if entry := turned_over(lexicon, phrase, scope):
            return SheetColumn(field, "input", name, entry, item_fields=dated, upside_down=True)
        if match := lexicon.find(replace(phrase, numbers=(), date=""), scope):
            entry = match.entry
        elif is_reading(phrase):
            entry = value_of(lexicon, scope)
        if entry is None or entry.spec is None:
            return None
        if not takes_bare_readings(lexicon, scope) and entry.spec.several != "least":
            return None
        is_series = len(self.chain) > 1 or bool(phrase.date and date_field) or entry.path.endswith(".value")
        return SheetColumn(field, "input", name, entry, is_series=is_series, item_fields=dated)
