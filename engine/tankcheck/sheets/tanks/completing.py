"""What can be placed only when all of a block's tables have been: cells that fill gaps, and checks between tables."""

from collections.abc import Collection

import numpy as np

from ...errors import quoted
from ...model import Array, Batch, code_of, word_of
from ..headings.lexicon import COURSES
from .cell_placement import CellPlacer
from .defaults import course_counts
from .source_cells import SourceCells
from .values import CellReader


def confirm_courses_read(placer: CellPlacer, listed: Array) -> None:
    """A reading's course must be among the `listed` of its tank. A tank that lists none has those that were read."""
    for read in placer.courses_read:
        source = read.source
        count = listed[source.tanks]
        naming = source.of(next(iter(source.table.having("component")), source.column))
        for index in np.flatnonzero((read.slots >= count) & (count > 0)).tolist():
            placer.block.fault(naming, index, f": the tank has no course {read.slots[index] + 1}.")
        placer.block.reach(COURSES, source.tanks, read.slots)


def fill_gaps(placer: CellPlacer, base: Batch, reader: CellReader) -> None:
    """Places the cells that give way to any other cell for the same input. `base` is the defaults."""
    for source, values in placer.second_best:
        is_placed = _write_where_empty(placer, source.column.path, source, 0, values)
        placer.excuses.dismiss(source, ~is_placed, "another cell gives this more plainly")
    for source, values in placer.of_every_course:
        _give_to_every_course(placer, source, values, base)
    for word in placer.cells.trade_words:
        for path, text in word.meaning.implies.items():
            if (entry := placer.block.entries.get(path)) and entry.spec:
                value, _, unit = reader.one(entry.spec, text, "")
                _write_where_empty(placer, path, word.source, 0, np.full(len(word.source.tanks), value))
                if unit:
                    placer.block.units.setdefault(path, unit)


def _write_where_empty(placer: CellPlacer, path: str, source: SourceCells, slot: int, values: Array) -> Array:
    """Gives the cells that found their place empty."""
    block = placer.block
    is_empty: Array = np.isnan(block.column(path, slot + 1)[slot, source.tanks])
    block.write(block.entries[path], source, slot, np.where(is_empty, values, np.nan))
    return is_empty


def _give_to_every_course(placer: CellPlacer, source: SourceCells, values: Array, base: Batch) -> None:
    """The courses are those that the tank's other cells, or else the defaults, show it to have."""
    block = placer.block
    from_cells = Batch(block.size, block.columns, block.counts)
    counts = np.broadcast_to(course_counts(from_cells, base)[0], block.size)[source.tanks]
    for slot in range(counts.max(initial=0)):
        _write_where_empty(placer, source.column.path, source.only(slot < counts), slot, values[slot < counts])
    placer.excuses.leave_unread(source, counts == 0, "nothing says how many courses the tank has")
    placer.excuses.dismiss(source, counts > 0, "each course has its own")


def check_open_choices(placer: CellPlacer, base: Batch, set_paths: Collection[str]) -> None:
    """A word such as Fixed/Cone leaves a few choices open. Neither another cell nor a default may give any other."""
    block = placer.block
    for word in placer.cells.trade_words:
        for path, choices in word.meaning.narrows.items():
            if path in set_paths:
                continue
            from_cells = block.column(path, 1)[0, word.source.tanks]
            chosen = np.where(np.isnan(from_cells), base.column(path)[0, 0], from_cells)
            is_other = ~np.isnan(chosen) & ~np.isin(chosen, [code_of(choice) for choice in choices])
            for index in np.flatnonzero(is_other).tolist():
                giver = "the defaults give" if np.isnan(from_cells[index]) else "another cell gives"
                means = f"{quoted(word.source.text(index))} means {' or '.join(choices)}"
                block.fault(word.source, index, f", {path}: {means}, but {giver} {word_of(chosen[index])}. Say which.")
