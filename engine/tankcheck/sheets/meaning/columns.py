"""Gives one column its meaning, from the user's map or from its heading and the headings around it."""

from dataclasses import replace

from ...errors import Problem, quoted, suggestion
from ...model import NUMERIC, TANK
from ..headings.cell_kinds import CellKinds
from ..headings.lexicon import fits
from ..headings.maps import DISMISS, UNREAD, ColumnMap
from ..headings.words import describes, listed_phrases, unit_in, with_synonyms, word_set, words_of
from ..shapes.grids import GridField
from .parts import part_in
from .phrase_meanings import PhraseMeanings
from .tables import SheetColumn, SheetTable

BY_MAP = "the map dismisses it"
NOMINAL_OR_MEASURED = "it may be nominal or measured. Head it Nominal thickness or Measured thickness"
_WORDS_FOR_WHOLE_TANK = frozenset({"shell", "course", "tank", "design"})


class ColumnReader:
    """For a table whose contents are decided. A fault in the map goes into the table's `problems`."""

    def __init__(self, table: SheetTable, kinds: CellKinds) -> None:
        self.table = table
        self.kinds = kinds
        self.lexicon = kinds.lexicon
        self.meanings = PhraseMeanings(table, kinds)
        self.is_of_items = table.holds != TANK

    def column(self, field: GridField) -> SheetColumn:
        mapped = self.kinds.map.column(field.whole, field.cell)
        if mapped is None:
            return self._by_heading(field)
        if mapped.input == UNREAD:
            return SheetColumn(field, "unread", is_guessed=False)
        if mapped.input == DISMISS:
            return SheetColumn(field, "dismissed", why=BY_MAP, is_guessed=False)
        return replace(self._by_map(field, mapped), is_guessed=False)

    def _by_map(self, field: GridField, mapped: ColumnMap) -> SheetColumn:
        text = f"{mapped.input} [{mapped.unit}]" if mapped.unit else mapped.input
        column = self._of_text(field, text, is_mapped=True)
        if column and column.role == "input" and not column.unit:
            column = self._with_unit(column, self.lexicon.phrases(field.whole)[-1].units)
        if column is None:
            self._refuse_map(field, self._not_an_input(mapped.input))
            column = SheetColumn(field, "unread")
        elif column.role == "unread" and column.entry:
            self._refuse_map(field, column.why)
        return replace(column, words=mapped.words)

    def _refuse_map(self, field: GridField, cause: str) -> None:
        self.table.problems.append(Problem(cause, "--map", field=field.whole or field.cell))

    def _not_an_input(self, name: str) -> str:
        fields = [path.rpartition(".")[2] for path in self.lexicon.entries if path.startswith(f"{self.table.holds}.")]
        near = suggestion(name.partition(" [")[0], [*self.lexicon.vocabulary.paths(), *fields], cutoff=0.7)
        return f"{quoted(name)} is not an input that this table can hold.{near}"

    def _by_heading(self, field: GridField) -> SheetColumn:
        if field.is_hint or self.lexicon.phrases(field.heading)[0].words in listed_phrases("hints"):
            return SheetColumn(field, "dismissed", why="it is a hint for whoever fills in the sheet")
        if column := self._among_neighbours(field):
            return SheetColumn(field, "unread", why=NOMINAL_OR_MEASURED) if self._may_be_measured(column) else column
        if any(describes(self.lexicon.phrases(text)[-1]) for text in (field.whole, field.heading)):
            return SheetColumn(field, "dismissed", why="it only describes")
        near_miss = self._near_miss(field)
        return SheetColumn(field, "unread", why=f"it may be meant for {near_miss}" if near_miss else "")

    def _among_neighbours(self, field: GridField) -> SheetColumn | None:
        """A heading is first tried with the one above it, and alone only if that one adds nothing.

        Bottom plate             Design data              Heating coil
        Material                 Material                 Material
        the bottom's             the shell's              not known
        """
        nearby = field.context
        if not nearby and not field.above and not self.is_of_items:
            nearby = next(filter(None, map(self.kinds.section_in, self.table.grid.titles)), "")
        alone = self._of_text(field, field.heading)
        if alone and alone.role == "tank" and not self.kinds.section_in(field.above):
            return alone
        group = field.above or nearby
        if group and (together := self._of_text(field, f"{group} {field.heading}")):
            return together
        above = self.lexicon.phrases(field.above)[0]
        adds_nothing = above.words <= word_set("general") and not above.numbers and not above.date
        if alone is None or not adds_nothing or not self._stands_alone(alone, nearby):
            return None
        if above.units and not alone.unit:
            return self._of_text(field, f"{field.heading} [{above.units[0]}]") or alone
        return alone

    def _may_be_measured(self, column: SheetColumn) -> bool:
        """Whether a plate's thickness, which would be nominal, stands under a title of that plate's readings.

        Roof UT
        Roof thickness | 0.06
        """
        if self.is_of_items or column.scope != TANK or not column.path.endswith("thickness"):
            return False
        says_nominal = self.lexicon.phrases(column.field.whole)[0].words & word_set("nominal")
        if says_nominal or column.path.partition(".")[0] not in word_set("parts"):
            return False
        titles = (self.lexicon.phrases(title)[0].words for title in self.table.grid.titles)
        return any(words & word_set("readings", "titles") and part_in(words) for words in titles)

    def _stands_alone(self, column: SheetColumn, nearby: str) -> bool:
        """Whether a heading keeps its own meaning near another, as Material does not near Heating coil."""
        other_parts_have_it = column.path.startswith("shell.") or column.path in ("diameter", "design_temperature")
        if not other_parts_have_it or self.lexicon.phrases(column.field.heading)[0].words & _WORDS_FOR_WHOLE_TANK:
            return True
        nearby_words = with_synonyms(self.lexicon.phrases(nearby)[0].words - word_set("general"))
        return nearby_words <= (self.lexicon.sections | {"course"}) - word_set("parts")

    def _near_miss(self, field: GridField) -> str:
        if not self.lexicon.phrases(field.heading)[0].words:
            return ""
        for scope in (*self.meanings.chain, TANK):
            for phrase in self.lexicon.phrases(field.whole):
                if path := self.lexicon.hint(phrase, scope):
                    return path
        return ""

    def _of_text(self, field: GridField, text: str, is_mapped: bool = False) -> SheetColumn | None:
        """Its last words are taken for a unit, as in "diameter_ft", only if that unit fits the input."""
        whole, *with_last_words_as_unit = self.lexicon.phrases(text)
        if column := self.meanings.column(field, whole, is_mapped):
            return self._with_unit(column, whole.units) if column.role == "input" else column
        for phrase in with_last_words_as_unit:
            column = self.meanings.column(field, phrase, is_mapped)
            if column and column.role == "input" and fits(phrase.units[0], column.spec):
                return self._with_unit(column, phrase.units)
        return None

    def _with_unit(self, column: SheetColumn, heading_units: tuple[str, ...]) -> SheetColumn:
        """The column with its heading's unit, or its title's. It is unread, but keeps its entry, if that is wrong."""
        spec = column.spec
        if spec.kind not in NUMERIC:
            return column
        units = [unit for unit in heading_units if unit != "-"]
        if not spec.unit:
            # A plain number of years may be headed (years).
            units = [unit for unit in units if not words_of(unit) <= words_of(spec.description)]
        elif not units and self.is_of_items:
            units = [unit for unit in map(unit_in, self.table.grid.titles) if unit and fits(unit, spec)][:1]
        try:
            factors = {spec.unit_for(column.field.whole, unit).factor for unit in units}
        except ValueError as error:
            # A compass point is only a letter, which with another kind of unit is some symbol, as in "S (psi)".
            is_symbol = column.is_series and len(self.lexicon.phrases(column.field.whole)[0].text) == 1
            return SheetColumn(column.field, "unread") if is_symbol else replace(column, role="unread", why=str(error))
        if len(factors) > 1:
            return replace(column, role="unread", why=f"has the unit {units[0]}, but also says {units[1]}.")
        return replace(column, unit=units[0] if units else "")
