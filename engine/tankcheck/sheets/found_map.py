"""The map that lies beside a spreadsheet, which is used without being asked for and so must be seen to be."""

from collections.abc import Iterator
from pathlib import Path

from ..errors import Problem, quoted
from ..model import NUMERIC
from ..reading import address
from .headings.lexicon import Lexicon, fits, is_same_unit
from .headings.maps import ANY_SHEET, DISMISS, MAP_ENDING, Map
from .meaning.tables import SheetTable


def map_beside(path: Path) -> Path | None:
    beside = path.with_name(path.name + MAP_ENDING)
    return beside if beside.is_file() else None


def notice_of(book_file: str, map_file: Path, found: Map) -> str:
    """Names the map, and all that it dismisses."""
    dismissed = []
    for name, sheet in found.sheets.items():
        if sheet.holds == DISMISS:
            dismissed.append("every other sheet" if name == ANY_SHEET else f"the sheet {quoted(name)}")
        dismissed += [quoted(heading) for heading, column in sheet.columns.items() if column.input == DISMISS]
        dismissed += [f"the rows {quoted(pattern)}" for pattern in sheet.dismiss_rows]
    dismissed += [f"unrecognised cells under {quoted(pattern)}" for pattern in found.ignore]
    listed = ", ".join(dict.fromkeys(dismissed)) or "nothing"
    return f"{Path(book_file).name} is read by the map {map_file.name}, which lies beside it. The map ignores {listed}."


def unit_disagreements(table: SheetTable, lexicon: Lexicon, map_file: Path, found: Map) -> Iterator[Problem]:
    """The columns whose heading has another unit than the map's, as after a new issue of the spreadsheet."""
    sheet = table.grid.sheet
    sheet_map = found.sheet(sheet.name)
    for column in table.having("input"):
        field = column.field
        if not column.unit or column.spec.kind not in NUMERIC or not sheet_map.column(field.whole, field.cell):
            continue
        for unit in lexicon.phrases(field.whole)[-1].units:
            if unit != "-" and fits(unit, column.spec) and not is_same_unit(column.spec, unit, column.unit):
                cause = (
                    f"the heading says {unit}, but the map {map_file.name} says {column.unit}. Correct one of them. "
                    f"If the map is right as it is, give it by name: --map {map_file}."
                )
                place = f"{address(sheet.name, field.column, field.row)}, {quoted(field.whole)}"
                yield Problem(cause, sheet.file, 0, place)
