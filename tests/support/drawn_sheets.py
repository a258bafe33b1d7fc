"""Sheets drawn as text, for the tests of their shapes."""

import functools

import polars as pl

from tankcheck.language import load_plan
from tankcheck.reading import CellRange, Sheet
from tankcheck.sheets.headings.cell_kinds import CellKinds
from tankcheck.sheets.headings.lexicon import Lexicon
from tankcheck.sheets.headings.maps import SheetMap
from tankcheck.sheets.shapes.layout import grids_of


@functools.cache
def lexicon(code="api653:2014"):
    return Lexicon([load_plan([code])])


def kinds(**mapped):
    return CellKinds(lexicon(), SheetMap(**mapped))


def sheet_of(picture):
    """Rows are lines, or are parted by " / ", and "|" parts cells. "<" merges a cell leftward, and "^" upward."""
    rows = picture.strip("\n").replace(" / ", "\n").split("\n")
    texts = {}
    spans = {}
    starts = {}
    for row, line in enumerate(rows, 1):
        for column, text in enumerate(cell.strip() for cell in line.split("|")):
            start = {"<": starts.get((row, column - 1)), "^": starts.get((row - 1, column))}.get(text, (row, column))
            starts[row, column] = start
            if start != (row, column):
                spans[start] = CellRange(*start, row, column)
                texts[row, column] = texts[start]
            elif text:
                texts[row, column] = text
    used_rows = sorted({row for row, _ in texts})
    cells = {"row": used_rows}
    for column in sorted({column for _, column in texts}):
        cells[str(column)] = [texts.get((row, column)) for row in used_rows]
    return Sheet("a.xlsx", "Sheet1", pl.DataFrame(cells), "point", list(spans.values()))


def grids(picture, **mapped):
    return grids_of(sheet_of(picture), kinds(**mapped))


def headers(picture):
    """The rows of each header."""
    return [grid.header for grid in grids(picture) if grid.layout == "rows" and grid.headed]


def pairs(picture):
    """Each label with its value, of a sheet that is one tank's. Hints are left out."""
    (grid,) = grids(picture)
    assert grid.layout == "pairs"
    return [(field.whole, grid.frame[field.key][0]) for field in grid.fields if not field.is_hint]
