"""Gives each column of a grid its meaning: an input, a key, or the reason why it is dismissed or unread."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ...errors import Problem, quoted, suggestion
from ...model import NUMERIC, TANK, Entry
from ...reading import address, read_date
from ..headings.cell_kinds import CellKinds, is_reading
from ..headings.lexicon import COURSES, Match, fits
from ..headings.maps import DISMISS, UNREAD
from ..headings.words import Phrase, describes, listed_phrases, unit_in, with_synonyms, word_set, words_of
from ..shapes.grids import Grid, GridField
from .contents import ASK, READINGS, contents_of, date_of, of_one_course, part_in, takes_runs, turned_over, value_of
from .tables import NOTHING, KnownTable, SheetColumn, SheetTable

_BY_MAP = "the map dismisses it"
_NAMES = ("tank", "vague_tank")


class _Reader:
    def __init__(self, table: SheetTable, kinds: CellKinds) -> None:
        self.table, self.kinds, self.lexicon = table, kinds, kinds.lexicon
        self.chain = self.lexicon.chain(table.holds)
        self.section = next(filter(None, map(kinds.section_in, table.grid.titles)), "")

    def _input(self, field: GridField, match: Match) -> SheetColumn:
        entry, scope = match.entry, match.entry.scope
        own = scope in self.chain and not match.slots and entry.path != f"{scope}.value"
        said = entry.path.removeprefix(f"{scope}.") if own else self.lexicon.written(entry, match.slots)
        return SheetColumn(field, "input", said, entry, match.slots)

    def _of_tank(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        if not (match := self.lexicon.find(phrase)):
            return None
        pack = self.lexicon.foreign(match.entry)
        if pack and pack not in phrase.words:
            why = f"only {pack} reads it, and that is not among the codes"
            return SheetColumn(field, "dismissed" if describes(phrase) else "unread", why=why)
        return self._input(field, match)

    def _field(self, name: str) -> Entry | None:
        """The field of this name in the table's list, or in one around it."""
        return next(filter(None, (self.lexicon.field(scope, name) for scope in self.chain)), None)

    def _key(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        key, lexicon = self.lexicon.key_of(phrase), self.lexicon
        if key == "codes":
            return SheetColumn(field, "codes", key)
        if key == "tank" or (key == "vague_tank" and not self.chain):
            return SheetColumn(field, "tank", "tank")
        if key in (COURSES, "component") and self.table.readings:
            return SheetColumn(field, "component", "course" if key == COURSES else key)
        counted = COURSES in self.chain and (key in (COURSES, "component") or phrase.words == {"number"})
        if counted and not self.table.readings:
            return SheetColumn(field, "number", "course", lexicon.entries[COURSES])
        if key in self.chain:
            said, own = lexicon.lists[key].label, lexicon.field(key, "name")
            return (
                SheetColumn(field, "input", said, own)
                if own
                else SheetColumn(field, "number", said, lexicon.entries[key])
            )
        name = {"vague_tank": "name", COURSES: "course"}.get(key)
        return SheetColumn(field, "input", name, own) if name and (own := self._field(name)) else None

    def _reading(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        lexicon, scope, value = self.lexicon, self.table.holds, self.lexicon.thickness_read
        own = None if scope == COURSES else lexicon.find(phrase, scope)
        if phrase.words in listed_phrases("readings", "least") and phrase.date:
            return SheetColumn(
                field, "input", f"least reading {phrase.date}", value, run=True, also={"date": phrase.date}
            )
        if phrase.words in listed_phrases("readings", "least"):
            return SheetColumn(field, "input", "least reading", value, run=True, repeats_least=True)
        if own and own.entry is not value and not (phrase.units and is_reading(phrase)):
            return self._input(field, own)
        beside = phrase.words in listed_phrases("readings", "beside") or phrase.words in listed_phrases(
            "fields", "location"
        )
        if beside and not (is_reading(phrase) and (phrase.units or phrase.numbers or phrase.date)):
            return SheetColumn(field, "dismissed", why="it locates a reading, or is worked out from it")
        if of_one_course(phrase):
            also = {"course": str(phrase.numbers[0]), "date": phrase.date}
            return SheetColumn(
                field, "input", f"course {also['course']} {phrase.date}".strip(), value, run=True, also=also
            )
        if is_reading(phrase) or own:
            place = re.sub(r"(?i)\b(?:readings?|thickness|thk)\b\.?", "", phrase.text).strip(" ,-")
            placed = bool(phrase.words & word_set("readings", "places")) or bool(re.search("[°:]", place))
            also = {"date": phrase.date, "point": place if placed or phrase.numbers else "", "location": place * placed}
            said = " ".join(filter(None, ("reading", also["point"], phrase.date)))
            return SheetColumn(field, "input", said, value, run=True, also=also)
        if part_in(phrase.words) and len(phrase.words - {"number", "id", "name", "mark", "tag"}) == 1:
            return SheetColumn(field, "component", part_in(phrase.words), also={"component": part_in(phrase.words)})
        course = lexicon.find(phrase, COURSES) if phrase.words - word_set("vague") else None
        said = phrase.text if "course" in phrase.words else f"course {phrase.text}"
        return SheetColumn(field, "input", said, course.entry) if course else None

    def _of_item(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        lexicon, scope = self.lexicon, self.table.holds
        for outer in self.chain if not is_reading(phrase) or len(self.chain) == 1 else self.chain[::-1]:
            if match := lexicon.find(phrase, outer):
                return replace(self._input(field, match), run=match.entry.path == f"{scope}.value")
        dated = {own.path.rpartition(".")[2]: phrase.date} if (own := date_of(lexicon, scope)) else {"": phrase.date}
        if entry := turned_over(lexicon, phrase, scope):
            return SheetColumn(
                field, "input", f"{phrase.text} {phrase.date}".strip(), entry, also=dated, upside_down=True
            )
        match = lexicon.find(replace(phrase, numbers=(), date=""), scope)
        entry = match.entry if match else value_of(lexicon, scope) if is_reading(phrase) else None
        if entry and entry.spec and (takes_runs(lexicon, scope) or entry.spec.several == "least"):
            run = len(self.chain) > 1 or bool(phrase.date and own) or entry.path.endswith(".value")
            return SheetColumn(field, "input", f"{phrase.text} {phrase.date}".strip(), entry, run=run, also=dated)
        return None

    def _of_phrase(self, field: GridField, phrase: Phrase) -> SheetColumn | None:
        if found := self._key(field, phrase):
            return found
        if self.chain:
            found = self._reading(field, phrase) if self.table.readings else self._of_item(field, phrase)
            # Beside a weld or a reading, a bare Diameter or Temperature is not the tank's.
            if found or (len(phrase.words) < 2 and (self.table.readings or self.table.holds != COURSES)):
                return found
        return self._of_tank(field, phrase)

    def _of_text(self, field: GridField, text: str) -> SheetColumn | None:
        for index, phrase in enumerate(self.lexicon.phrases(text)):
            found = self._of_phrase(field, phrase)
            if found and (not index or (found.role == "input" and fits(phrase.units[0], found.spec))):
                return self._with_unit(found, phrase.units) if found.role == "input" else found
        return None

    def _with_unit(self, column: SheetColumn, units: tuple[str, ...]) -> SheetColumn:
        spec = column.spec
        # A plain number of years may be headed (years).
        own = [
            unit for unit in units if unit != "-" and (spec.unit or not words_of(unit) <= words_of(spec.description))
        ]
        if spec.kind not in NUMERIC:
            return column
        if not own and spec.unit and self.chain:
            own = [unit for unit in map(unit_in, self.table.grid.titles) if unit and fits(unit, spec)][:1]
        try:
            if len({spec.unit_for(column.field.whole, unit).factor for unit in own}) > 1:
                raise ValueError(f"has the unit {own[0]}, but also says {own[1]}.")
        except ValueError as error:
            return replace(column, role="unread", why=str(error))
        return replace(column, unit=own[0] if own else "")

    def _stands_alone(self, nearby: str, column: SheetColumn) -> bool:
        """Whether a heading keeps its own meaning near another, as Material does not under Heating coil."""
        words = self.lexicon.phrases(nearby)[0].words - word_set("general")
        shared = column.path.startswith("shell.") or column.path in ("diameter", "design_temperature")
        named = self.lexicon.phrases(column.field.heading)[0].words & {"shell", "course", "tank", "design"}
        harmless = with_synonyms(words) <= (self.lexicon.sections | {"course"}) - word_set("parts")
        return not shared or bool(named) or harmless

    def _unmapped(self, field: GridField) -> SheetColumn:
        nearby = field.context or (self.section if not self.chain and not field.above else "")
        own, alone = self._of_text(field, field.heading), self.lexicon.phrases(field.heading)[0]
        if own and own.role == "tank" and not self.kinds.section_in(field.above):
            return own
        if (field.above or nearby) and (found := self._of_text(field, f"{field.above or nearby} {field.heading}")):
            return found
        above = self.lexicon.phrases(field.above)[0]
        adds_nothing = above.words <= word_set("general") and not above.numbers and not above.date
        if own and adds_nothing and self._stands_alone(nearby, own):
            with_unit = above.units and not own.unit and self._of_text(field, f"{field.heading} [{above.units[0]}]")
            return with_unit or own
        if any(describes(self.lexicon.phrases(text)[-1]) for text in (field.whole, field.heading)):
            return SheetColumn(field, "dismissed", why="it describes the tank")
        hints = (self.lexicon.hint(phrase, scope) for scope in (*self.chain, TANK)
                 for phrase in self.lexicon.phrases(field.whole) if alone.words)  # fmt: skip
        hint = next(filter(None, hints), "")
        return SheetColumn(field, "unread", why=f"it may be meant for {hint}" if hint else "")

    def column(self, field: GridField) -> SheetColumn:
        mapped = self.kinds.map.column(field.whole, field.cell)
        if mapped is None or mapped.input == UNREAD:
            return SheetColumn(field, "unread") if mapped else self._unmapped(field)
        if mapped.input == DISMISS:
            return SheetColumn(field, "dismissed", why=_BY_MAP)
        text = mapped.input + (f" [{mapped.unit}]" if mapped.unit else "")
        found = self._of_text(field, text)
        if found and found.role == "input" and not found.unit:
            found = self._with_unit(found, self.lexicon.phrases(field.whole)[-1].units)
        if found is None or (found.role == "unread" and found.entry):
            paths = [
                path.rpartition(".")[2] for path in self.lexicon.entries if path.startswith(f"{self.table.holds}.")
            ]
            near = suggestion(mapped.input.partition(" [")[0], [*self.lexicon.vocabulary.paths(), *paths], 0.7)
            cause = found.why if found else f"{quoted(mapped.input)} is not an input that this table can hold.{near}"
            self.table.problems.append(Problem(cause, "--map", 0, field.whole or field.cell))
        return replace(found or SheetColumn(field, "unread"), words=mapped.words)


def _best_name(columns: list[SheetColumn], kinds: CellKinds) -> Iterator[SheetColumn]:
    """A tag or an asset number names the tank only where no plainer column does."""
    order = [*listed_phrases("tank"), *listed_phrases("vague_tank")]

    def rank(column: SheetColumn) -> int:
        words = kinds.lexicon.phrases(column.field.heading)[0].words
        return order.index(words) if words in order else -1

    best = min((each for each in columns if each.role == "tank"), key=rank, default=None)
    for each in columns:
        yield each.dismissed("it is another name for the tank") if each.role == "tank" and each is not best else each


def _continued(columns: list[SheetColumn]) -> Iterator[SheetColumn]:
    """Saved as text, a heading merged over several readings stands over the first alone."""
    last: SheetColumn | None = None
    for each in columns:
        adjoins = last and last.field.column + 1 == each.field.column and last.run and not last.repeats_least
        last = replace(last, field=each.field) if last and adjoins and not each.field.whole else each
        yield last


def _latest(table: SheetTable) -> Iterator[SheetColumn]:
    """Of several columns for a field that has no date, the newest is read; and an elevation, before its rod reading."""

    def date(column: SheetColumn) -> str:
        try:
            return str(read_date(column.also.get("", "")))
        except ValueError:
            return ""

    for each in table.columns:
        rivals = [other for other in table.columns if other.role == "input" and other.entry is each.entry]
        if each.role != "input" or each.run:
            yield each
        elif date(each) and date(each) < max(map(date, rivals)):
            yield each.dismissed("a later column supersedes it")
        elif each.upside_down and any(not other.upside_down and date(other) == date(each) for other in rivals):
            yield each.dismissed("another column gives the same the right way up")
        else:
            yield each


def _faults(table: SheetTable) -> Iterator[Problem]:
    """Headings that leave no safe reading of the table."""
    named = [each for each in table.columns if each.entry]
    if all(each.role != "unread" for each in named) and len({(each.path, each.slots) for each in named}) == len(named):
        return  # with no look at the cells, which is slow in a large register
    filled = [each for each in named if table.cells(each).count()]
    single = [each for each in filled if each.role == "input" and not (each.run or each.spec.several)]
    repeats = Counter((each.path, each.slots) for each in single if table.grid.layout != "pairs")
    for each in filled:
        count = repeats[each.path, each.slots] if each in single and not each.in_title_block else 0
        if each.role == "unread" or count > 1:
            cause = each.why or f"is one of {count} columns for {each.path}. Keep one, or dismiss the rest in a map."
            place = address(table.grid.sheet.name, each.field.column, each.field.row)
            yield Problem(cause, table.grid.sheet.file, 0, f"{place}, {quoted(each.field.whole)}")


def _none_read(table: SheetTable, why: str) -> SheetTable:
    columns = [
        each if each.role in ("dismissed", "tank") else SheetColumn(each.field, "unread", why=why)
        for each in table.columns
    ]
    return SheetTable(table.grid, NOTHING, columns=columns)


def _with_keys(table: SheetTable, columns: list[SheetColumn], kinds: CellKinds) -> list[SheetColumn]:
    """Where no heading says so, an unheaded first column names what was read, and a vague name the tank."""
    if table.readings and columns and not columns[0].field.whole and columns[0].role == "unread":
        columns = [SheetColumn(columns[0].field, "component", "component"), *columns[1:]]
    if table.holds == TANK or any(each.role == "tank" for each in columns):
        return columns
    vague = next((each for each in columns if each.role == "unread" and kinds.key(each.field.heading) in _NAMES), None)
    return [SheetColumn(each.field, "tank", "tank") if each is vague else each for each in columns]


def table_of(grid: Grid, kinds: CellKinds, known: KnownTable | None = None) -> SheetTable:
    if kinds.map.holds == DISMISS:
        return SheetTable(grid, NOTHING, columns=[SheetColumn(each, "dismissed", why=_BY_MAP) for each in grid.fields])
    if known:
        table = SheetTable(grid, known.holds, known.readings, known=known)
        reader = _Reader(table, kinds)
        table.columns = [known.columns.get(field.key) or reader.column(field) for field in grid.fields]
        table.problems += _faults(table)
        return table
    holds = contents_of(grid, kinds) if grid.headed else TANK
    table = SheetTable(grid, {READINGS: kinds.lexicon.readings, ASK: COURSES}.get(holds, holds), holds == READINGS)
    reader = _Reader(table, kinds)
    if table.readings:
        named = (part_in(kinds.lexicon.phrases(title)[0].words) for title in grid.titles)
        table.component = reader.section if reader.section.startswith("course") else next(filter(None, named), "")
    columns = _with_keys(table, [reader.column(field) for field in grid.fields], kinds)
    table.columns = list(_continued(list(_best_name(columns, kinds))))
    table.columns = list(_latest(table))
    if holds == ASK:
        table.columns = [
            each.dismissed("it numbers the rows") if each.role == "number" else each for each in table.columns
        ]
        return _none_read(table, "it may be nominal or measured. Head it Nominal thickness or Measured thickness")
    if not grid.headed:
        return _none_read(table, "no heading on this sheet is known")
    if grid.sheet.hidden and not kinds.map.holds:
        return _none_read(table, "the sheet is hidden")
    table.problems += _faults(table)
    return table
