"""Labels with their values, down a sheet or side by side, as one record."""

from collections.abc import Iterator, Sequence

import polars as pl

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds, is_note
from .grids import Grid, GridField
from .hints import hints_in_prose, hints_under_headings, is_caption
from .lines import Line, NumberedLine, first_text, without
from .pair_rows import Pair, numbers_out_of_line, pair_columns, pairs_in_row
from .series import is_figure

_Record = dict[GridField, str | None]
"""One tank's labels, each with its value."""


def _own_cells(sheet: Sheet, kinds: CellKinds, row: int, cells: Line) -> Line:
    """A row's cells, with a merged one only where it starts. But a value merged down serves each label beside it.

    | Shell CA (mm) | 3 |
    | Roof CA (mm)  |   |  <- merged with the 3
    """
    own: Line = {}
    for column, text in cells.items():
        span = sheet.span(row, column)
        if span.left != column:
            continue
        if span.top == row or (own and kinds.names_input(own[max(own)]) and not kinds.is_label(text)):
            own[column] = text
    return own


def _is_note_or_caption(kinds: CellKinds, cells: Line) -> bool:
    """Whether a row is a note, or only names the columns of the pairs. Neither has a figure or a label.

    | Note:     | See the drawing |      |      |
    | Parameter | Value           | Unit | Hint |
    """
    texts = list(cells.values())
    if any(map(is_figure, texts)) or any(map(kinds.names_input, texts[1:])):
        return False
    if is_note(texts[0]):
        return True
    return all(is_caption(kinds, text) for text in texts)


def _names_tank(kinds: CellKinds, field: GridField) -> bool:
    return kinds.key(field.heading) == "tank"


def _labels_of(kinds: CellKinds, record: _Record) -> set[object]:
    """The inputs that a record's labels name, and the labels of its names."""
    inputs = (kinds.lexicon.find(kinds.phrases(field.whole)[0]) for field in record)
    names = (field.heading for field in record if _names_tank(kinds, field))
    return {*filter(None, inputs), *names}


def _distinct_tanks(kinds: CellKinds, records: list[_Record]) -> list[_Record]:
    """A second name is only another for the same tank, unless a label comes again with it.

    | Tank     | T-1  |
    | Asset ID | 4471 |  <- the same tank
    | Tank     | T-2  |  <- another
    """
    tanks = records[:1]
    for record in records[1:]:
        if _labels_of(kinds, record) & _labels_of(kinds, tanks[-1]):
            tanks.append(record)
        else:
            tanks[-1] |= record
    return tanks


class _PairReader:
    """Gathers pairs row by row, and starts a new record at each further name of a tank."""

    def __init__(self, sheet: Sheet, kinds: CellKinds, lines: Sequence[NumberedLine]) -> None:
        self.sheet = sheet
        self.kinds = kinds
        self.headed_hints = hints_under_headings(kinds, lines)
        self.out_of_line = numbers_out_of_line(sheet, kinds, without(lines, self.headed_hints))
        self.columns = pair_columns(sheet, kinds, without(lines, self.headed_hints | self.out_of_line))
        self.records: list[_Record] = [{}]
        self.dismissed_rows: dict[int, str] = {}
        self.sections: dict[int, str] = {}
        """The part of the tank, such as "roof", that a title gives to the labels under it. By their column."""
        self.last_row = 0
        self.last_was_title = False

    def read(self, row: int, cells: Line) -> None:
        """A row is either dismissed whole, or has every cell in some field."""
        # A blank row ends a section, unless the section has had no pair yet.
        if row > self.last_row + 1 and not self.last_was_title:
            self.sections.clear()
        self.last_row = row
        self.last_was_title = False
        if not cells:
            return
        if _is_note_or_caption(self.kinds, cells):
            self._dismiss(row, cells)
            return

        hints = {column for column in cells if (row, column) in self.headed_hints}
        hints |= hints_in_prose(self.sheet, self.kinds, row, cells, self.columns.values)
        strays = [column for column in cells if (row, column) in self.out_of_line and column not in hints]
        others = {column: text for column, text in cells.items() if column not in hints and column not in strays}
        pairs = pairs_in_row(self.kinds, others, self.columns)
        pairs += [Pair(column, "", column, cells[column]) for column in strays]
        titles = [pair for pair in pairs if pair.value is None and not self.kinds.is_label(pair.label)]
        for title in titles:
            self._follow_title(title, is_alone=len(others) == 1)
        if len(titles) == len(cells):
            self._dismiss(row, cells)
            return

        for pair in pairs:
            self._add(row, pair, "" if pair in titles else self.sections.get(pair.label_column, ""))
        for column in sorted(hints):
            self.records[-1][GridField(f"{row}:{column}", "", row, column, is_hint=True)] = cells[column]

    def _dismiss(self, row: int, cells: Line) -> None:
        self.dismissed_rows[row] = first_text(cells)
        self.last_was_title = True

    def _follow_title(self, title: Pair, is_alone: bool) -> None:
        """A title that names a part starts its section. Any other, alone in its row, ends the section.

        | Roof data    |     |
        | Material     | A36 |  <- the roof's
        | Heating coil |     |
        """
        self.last_was_title = True
        if section := self.kinds.section_in(title.label):
            self.sections[title.label_column] = section
        elif is_alone:
            self.sections.pop(title.label_column, None)

    def _add(self, row: int, pair: Pair, section: str) -> None:
        column = pair.value_column
        if pair.value is None:
            column = max(column, self.sheet.span(row, pair.label_column).right + 1)
        field = GridField(f"{row}:{pair.label_column}", pair.label, row, column, context=section)
        is_name = bool(pair.value) and _names_tank(self.kinds, field)
        if is_name and any(_names_tank(self.kinds, earlier) for earlier in self.records[-1]):
            self.records.append({})
        self.records[-1][field] = pair.value


def pairs_in(sheet: Sheet, kinds: CellKinds, lines: Sequence[NumberedLine]) -> Iterator[Grid]:
    """A grid of one record for each tank that some rows describe. The first has the rows that are dismissed.

    | Tank          | T-1 |  | S.G.     | 0.9 |
    | Diameter (ft) | 52  |  | Material | A36 |
    """
    reader = _PairReader(sheet, kinds, lines)
    for row, cells in lines:
        reader.read(row, _own_cells(sheet, kinds, row, cells))

    dismissed_rows = reader.dismissed_rows
    for record in _distinct_tanks(kinds, reader.records):
        values = [pl.Series(field.key, [value], pl.String) for field, value in record.items()]
        frame = pl.DataFrame([pl.Series("row", [0]), *values])
        yield Grid(sheet, "pairs", list(record), frame, titles=[sheet.name], dismissed_rows=dismissed_rows)
        dismissed_rows = {}
