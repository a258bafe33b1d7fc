"""Takes the rows that are not records out of a table: totals, notes, and the station that is read twice."""

import polars as pl

from ...model import TANK
from ...reading import NUMBER_START
from ..headings.cell_kinds import CellKinds, pattern_starting_with
from ..headings.maps import matches
from ..shapes.grids import Grid
from .tables import SheetTable


def _shape(cells: pl.Series) -> pl.Series:
    return cells.str.replace_all(r"\d+", "9")


def _notes(table: SheetTable, key: pl.Series, lead: pl.Series) -> pl.Series:
    """Rows of words alone that are not like the names of the records."""
    cells = table.grid.frame.drop("row")
    marked = lead.str.contains(pattern_starting_with("notes")) | lead.str.ends_with(":")
    full_columns = sum(not column.has_nulls() for column in cells.iter_columns())
    if full_columns > 1 and not table.grid.sheet.merged and not marked.any():
        return marked.fill_null(False)  # no row has a lone cell
    lone = cells.select(pl.sum_horizontal(pl.all().is_not_null()) == 1).to_series()
    if table.grid.sheet.merged:
        wide = [span.top for span in table.grid.sheet.merged if span.right > span.left]
        same = cells.select(pl.all_horizontal((pl.all() == lead).fill_null(True))).to_series()
        lone |= table.grid.frame["row"].is_in(wide) & same
    if not (lone.any() or marked.any()):
        return lone
    wordy = cells.select(~pl.any_horizontal(pl.all().str.contains(NUMBER_START).fill_null(False))).to_series()
    # What follows "Notes:" is notes, down to the next row that has a number or a name like the rest.
    usual = _shape(key.filter(~lone & ~wordy)).drop_nulls().unique()
    like = _shape(key).is_in(usual.to_list()).fill_null(False)
    under = pl.select(
        pl.when(marked).then(True).when(~(wordy | lone) | like).then(False).fill_null(strategy="forward")
    ).to_series()
    words = lead.str.count_matches(r"\S+")
    numbered = len(usual) > 0 and usual.str.contains("9").all()
    unlike = (words > 1) | (~lead.str.contains(r"\d") & numbered) if len(usual) else words > 3
    aside = key.is_null() & wordy & (words > 2)
    return (under.fill_null(False) & (wordy | lone)) | (lone & ((key.is_not_null() & ~like & unlike) | aside))


def _strays(table: SheetTable) -> pl.Series:
    """Rows apart from the rest, in which nothing is read."""
    frame = table.grid.frame
    read = [frame[each.field.key] for each in table.columns if each.is_read]
    if not read or not all(each.has_nulls() for each in read):
        return pl.repeat(False, frame.height, eager=True)
    empty = pl.select(pl.all_horizontal(each.is_null() for each in read)).to_series()
    return empty & (frame["row"].diff() > 1).fill_null(False)


def _read_again(table: SheetTable) -> pl.Series:
    """The last row of a ring, where it has the number or the angle of the first."""
    frame, again = table.grid.frame, pl.lit(False)
    for each in table.columns:
        angle = each.role == "input" and each.spec.unit in ("deg", "rad")
        if each.role == "number" or angle or each.path == f"{table.holds}.name":
            text = pl.col(each.field.key).str.replace(r"\s*\(.*\)$|\s+(?:again|repeat\w*|clos\w+|check)$", "")
            number = text.str.extract(r"(\d+(?:\.\d+)?)").cast(pl.Float64)
            same = (number - number.first()).abs() == 360
            again = again | same | (text.str.to_lowercase() == text.str.to_lowercase().first())
    last = pl.int_range(pl.len()) == pl.len() - 1
    return frame.with_columns(owner=table.owner).select((again & last & (pl.len() > 2)).over("owner")).to_series()


def _pass_over(grid: Grid, out: pl.Series, lead: pl.Series) -> pl.Series:
    """Takes some rows out of a grid, and gives the first words of the rest."""
    if not (out := out.fill_null(False)).any():
        return lead
    grid.dismissed_rows |= zip(grid.frame["row"].filter(out), lead.filter(out), strict=True)
    grid.frame = grid.frame.filter(~out)
    return lead.filter(~out)


def keep_records(table: SheetTable, kinds: CellKinds) -> None:
    grid = table.grid
    if grid.layout == "pairs" or grid.frame.is_empty():
        return
    keys = table.having("tank") or table.having("component") or table.having("number") or table.columns
    key = lead = grid.frame[keys[0].field.key]
    if key.has_nulls():
        lead = grid.frame.select(pl.coalesce(keys[0].field.key, pl.exclude("row"))).to_series().fill_null("")
    out = lead.str.contains(pattern_starting_with("totals")) | _strays(table)
    if table.holds != TANK:
        for each in (*table.having("component"), *table.having("number")):
            out |= grid.frame[each.field.key].str.contains(pattern_starting_with("totals")).fill_null(False)
    if grid.layout == "rows" and len(grid.fields) > 1:
        out |= _notes(table, key, lead)
    if kinds.map.dismiss_rows:
        out |= lead.is_in([text for text in lead.unique() if matches(kinds.map.dismiss_rows, text)])
    lead = _pass_over(grid, out, lead)
    if table.holds in kinds.lexicon.lists and kinds.lexicon.lists[table.holds].closed:
        _pass_over(grid, _read_again(table), lead)
