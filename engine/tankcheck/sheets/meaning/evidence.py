"""What a grid's headings and titles say of its records, before any column is given a meaning."""

from dataclasses import replace

from ..headings.cell_kinds import CellKinds, course_in, is_reading
from ..headings.words import Phrase, listed_phrases
from ..shapes.grids import Grid, GridField


class Evidence:
    """The headings of one grid, taken apart.

    A key is a column that tells the records apart, such as Tank, Course or Station. Each other heading is kept as its
    phrases, which are the ways to read it, the likeliest first.
    """

    def __init__(self, grid: Grid, kinds: CellKinds) -> None:
        self.kinds = kinds
        self.lexicon = kinds.lexicon
        self.keys: set[str] = set()
        self.headings: list[tuple[Phrase, ...]] = []
        for field in grid.fields:
            if field.heading:
                self._add(self._phrases_of(field))
        if _has_unheaded_courses(grid):
            self.keys.add("component")
        self.titles = [self.lexicon.phrases(title)[0].words for title in grid.titles]

    def _add(self, phrases: tuple[Phrase, ...]) -> None:
        if key := self.lexicon.key_of(phrases[0]):
            self.keys.add(key)
        else:
            self.headings.append(phrases)

    def _phrases_of(self, field: GridField) -> tuple[Phrase, ...]:
        if mapped := self.kinds.map.column(field.whole, field.cell):
            return self.lexicon.phrases(mapped.input)
        alone = self.lexicon.phrases(field.heading)
        if self.lexicon.key_of(alone[0]):
            return alone
        return (*self.lexicon.phrases(field.whole), *alone)

    @property
    def likeliest(self) -> list[Phrase]:
        """One phrase for each heading that is not a key."""
        return [phrases[0] for phrases in self.headings]

    @property
    def all_phrases(self) -> list[Phrase]:
        return [phrase for phrases in self.headings for phrase in phrases]

    @property
    def bare_readings(self) -> list[Phrase]:
        """The headings such as "tml-1", "Top" and "2018"."""
        first_readings = (next(filter(is_reading, phrases), None) for phrases in self.headings)
        return [phrase for phrase in first_readings if phrase]

    def has_column_for(self, name: str) -> bool:
        """Whether a heading is one for a field of any item, such as its `date`."""
        spellings = (*listed_phrases("fields", name), {name})
        return any(phrase.words in spellings for phrase in self.likeliest)

    def title_names(self, scope: str) -> bool:
        """Whether a title or the sheet's name is that of a list, as "Thin areas" is."""
        for words in (self.lexicon.name_of(scope), self.lexicon.label(scope)):
            if words != {"reading"} and any(words <= title for title in self.titles):
                return True
        return False

    def fields_of(self, scope: str) -> set[str]:
        """The paths of the fields of a list that the headings name."""
        matches = (self.lexicon.find(replace(phrase, date=""), scope) for phrase in self.all_phrases)
        return {match.entry.path for match in matches if match}


def _has_unheaded_courses(grid: Grid) -> bool:
    """Whether the first column names courses, under no heading.

    .           | North | South
    Shell Crs 1 | 0.31  | 0.30
    """
    if not grid.fields or grid.fields[0].heading:
        return False
    first_cells = grid.frame[grid.fields[0].key].drop_nulls().head(1)
    return any(course_in(text) and not text.isdecimal() for text in first_cells)
