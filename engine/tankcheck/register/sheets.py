"""A CSV file or a workbook as sheets of text cells, read in chunks.

Each chunk is a frame with a column for each of the sheet's, named by its index, then `row`, the row's number as a
spreadsheet shows it, and `extra`, true where a row has cells beyond the sheet's width.
"""

import csv
import datetime
import html
import io
import itertools
import re
import zipfile
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import polars as pl

from ..errors import InputError, Problem
from ..model.load import WORKBOOKS
from ..reading.quantities import SURE_COMMA, SURE_POINT, Mark, decimal_mark, mark_of
from ..reading.text import decode, encoding_doubt, read_bytes

MOST_ROWS = 2_000_000
MOST_BYTES = 1_000_000_000
MOST_COLUMNS = 16_384
TOP_ROWS = 60
"""How far down a sheet its header may be."""
CHUNK_ROWS = 110_000
ABSENT_MARKS = ("", "-", "--", "–", "—", "n/a", "na", "n.a.")
Span = tuple[tuple[int, int], tuple[int, int]]
_BROKEN_CELL = re.compile(
    rb'<c r="([A-Z]+)(\d+)"(?:[^>]* t="e"[^>]*>.*?<v>([^<]*)</v>'
    rb'|(?![^>]*t="str")[^>/]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>)'
)


def address(sheet: str, column: int, row: int) -> str:
    letters, column = "", column + 1
    while column:
        column, remainder = divmod(column - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return f"{f'sheet {sheet}, ' if sheet else ''}row {row}, column {letters} ({letters}{row})"


class Sheet(ABC):
    name = ""
    hidden = False
    file: str
    rows: int
    width: int
    top: list[list[str]]
    warnings: Sequence[str] = ()

    @abstractmethod
    def frames(self, first_row: int, size: int = CHUNK_ROWS) -> Iterator[pl.DataFrame]:
        """The rows from `first_row`, counted from 1."""

    @abstractmethod
    def mark(self, first_row: int, columns: list[int]) -> Mark:
        """The decimal mark that the text in these columns uses."""

    def _frames_of(self, rows: Iterable[list[str]], first_row: int, size: int) -> Iterator[pl.DataFrame]:
        numbered = enumerate(rows, first_row)
        while chunk := list(itertools.islice(numbered, size)):
            padded = (cells[: self.width] + [""] * (self.width - len(cells)) for _, cells in chunk)
            columns = [pl.Series(str(index), cells, pl.String) for index, cells in enumerate(zip(*padded, strict=True))]
            extra = [any(cell.strip() for cell in cells[self.width :]) for _, cells in chunk]
            yield pl.DataFrame(columns).with_columns(row=pl.Series([row for row, _ in chunk]), extra=pl.Series(extra))


class _Text(Sheet):
    def __init__(self, path: Path, is_heading: Callable[[str], bool]) -> None:
        self.file = str(path)
        data = read_bytes(path, MOST_BYTES)
        text = decode(data, self.file)
        self.warnings = encoding_doubt(data, text, self.file)
        del data
        self.rows = text.count("\n") + (not text.endswith("\n"))
        _check_size(self.file, self.rows, 0)
        declared = re.match(r'"?sep=(.)"?\n', text, re.I)
        start = text[:400_000]
        tops = {each: self._top(start, each) for each in ([declared[1]] if declared else ",;\t|")}
        scores = {each: [sum(map(is_heading, row)) for row in top] for each, top in tops.items()}
        self.separator = max(tops, key=lambda each: max(scores[each], default=0))
        self.top, best = tops[self.separator], scores[self.separator]
        self.width = len(self.top[best.index(max(best))]) if best else 0
        _check_size(self.file, self.rows, self.width)
        self.data = text.encode()

    def _reader(self, text: str, separator: str) -> Iterator[list[str]]:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            yield from reader
        except csv.Error as error:
            raise InputError(
                Problem(f"cannot be read: {error}. Look for an unclosed quote.", self.file, reader.line_num)
            ) from None

    def _top(self, start: str, separator: str) -> list[list[str]]:
        try:
            return list(itertools.islice(self._reader(start, separator), TOP_ROWS))
        except InputError:
            return []

    def _is_regular(self) -> bool:
        """Whether each line is one row, with quotes only around whole cells, so that Polars can read it."""
        if b'"' not in self.data:
            return True
        separator = re.escape(self.separator.encode())
        return b'"' not in re.sub(
            rb'"(?<![^\n%s]")(?:[^"\n]|"")*+"(?![^\n%s])' % (separator, separator), b"", self.data
        )

    def frames(self, first_row: int, size: int = CHUNK_ROWS) -> Iterator[pl.DataFrame]:
        if not self._is_regular():
            rows = itertools.islice(self._reader(self.data.decode(), self.separator), first_row - 1, None)
            yield from self._frames_of(map(self._closed, rows), first_row, size)
            return
        start, row = 0, first_row
        for _ in range(first_row - 1):
            start = self.data.find(b"\n", start) + 1 or len(self.data)
        length = size * (len(self.data) // max(self.rows, 1) + 1)
        while start < len(self.data):
            end = self.data.find(b"\n", start + length) + 1 or len(self.data)
            frame = self._chunk(self.data[start:end], row)
            yield frame
            start, row = end, row + frame.height

    def _closed(self, cells: list[str]) -> list[str]:
        """A quote that is never closed would swallow the rows below it, and their tanks would vanish."""
        for cell in cells:
            if "\n" in cell and any(
                line.count(self.separator) >= max(self.width - 2, 2) for line in cell.split("\n")[1:]
            ):
                raise InputError(Problem(f"has a quote that is never closed, at {cell[:30]!r}.", self.file))
        return cells

    def _chunk(self, data: bytes, first_row: int) -> pl.DataFrame:
        lines = data.count(b"\n") + (not data.endswith(b"\n"))
        header = self.separator.join(map(str, range(self.width))).encode()
        try:
            frame = pl.read_csv(header + b"\n" + data, separator=self.separator, infer_schema=False)
            if frame.height == lines:
                return frame.with_columns(row=pl.int_range(first_row, first_row + lines), extra=False)
        except pl.exceptions.PolarsError:
            pass  # some row is wider than the header, and the slower reader can say which
        return next(self._frames_of(self._reader(data.decode(), self.separator), first_row, lines))

    def mark(self, first_row: int, columns: list[int]) -> Mark:
        if not columns or (b'"' if self.separator == "," else b",") not in self.data:
            return "point"
        point = comma = False
        for frame in self.frames(first_row):
            cells = pl.concat([frame[str(column)].unique() for column in columns])
            point, comma = point or cells.str.contains(SURE_POINT).any(), comma or cells.str.contains(SURE_COMMA).any()
        return mark_of(point, comma)


class _Worksheet(Sheet):
    def __init__(self, file: str, name: str, cells: list[list[object]], merged: list[Span], hidden: bool) -> None:
        self.file, self.name, self.cells, self.merged, self.hidden = file, name, cells, merged, hidden
        self.rows, self.width = len(cells), max(map(len, cells), default=0)
        self._mark: Mark = "unknown"
        self.top = [list(map(self._text, row)) for row in cells[:TOP_ROWS]]

    def _text(self, cell: object) -> str:
        if isinstance(cell, float):
            text = f"{cell:.15g}"
            # A real number must not be taken for thousands because text cells elsewhere use a decimal comma.
            return text + "0" if self._mark in ("comma", "mixed") and text[-4:-3] == "." else text
        if isinstance(cell, datetime.time):
            return f"{cell.hour}:{cell.minute}"  # a slope of 1:12, which Excel takes for a time of day
        return str(cell)

    def frames(self, first_row: int, size: int = CHUNK_ROWS) -> Iterator[pl.DataFrame]:
        # Under the header, a merged cell's value is meant for every tank or course that it spans.
        for (top, left), (bottom, right) in self.merged:
            for row in self.cells[top : bottom + 1] if first_row <= top + 1 and left < self.width else ():
                row[left : right + 1] = [self.cells[top][left]] * len(row[left : right + 1])
        return self._frames_of((list(map(self._text, row)) for row in self.cells[first_row - 1 :]), first_row, size)

    def mark(self, first_row: int, columns: list[int]) -> Mark:
        self._mark = decimal_mark(row[column] for row in self.cells[first_row - 1 :] for column in columns)
        return self._mark


def _check_size(file: str, rows: int, columns: int) -> None:
    if rows > MOST_ROWS + 1:
        raise InputError(Problem(f"has more than the limit of {MOST_ROWS:,} rows. Split it.", file))
    if columns > MOST_COLUMNS:
        raise InputError(Problem(f"has more than the limit of {MOST_COLUMNS:,} columns.", file))


def _broken_cells(data: bytes) -> Iterator[tuple[str, int, int, str]]:
    """Cells that hold an error or an uncalculated formula. calamine gives them as empty, which would mean absent."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(info.file_size for info in archive.infolist()) > 4 * MOST_BYTES:
            raise ValueError("it unpacks to more than 4 GB")
        if "xl/workbook.xml" not in archive.namelist():
            return

        def tags(part: str, tag: str) -> list[dict[str, str]]:
            found = re.findall(rf"<(?:\w+:)?{tag} [^>]*>", archive.read(part).decode())
            return [dict(re.findall(r'(\w+)="([^"]*)"', each)) for each in found]

        targets = {each["Id"]: each["Target"] for each in tags("xl/_rels/workbook.xml.rels", "Relationship")}
        for sheet in tags("xl/workbook.xml", "sheet"):
            target = targets[sheet["id"]]
            content = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
            for letters, row, error in _BROKEN_CELL.findall(content) if b't="e"' in content or b"<f" in content else ():
                column = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1
                yield (
                    html.unescape(sheet["name"]),
                    int(row) - 1,
                    column,
                    error.decode() or "a formula with no saved value",
                )


def _open_workbook(path: Path) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    data = read_bytes(path, MOST_BYTES)
    try:
        broken = list(_broken_cells(data))
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        read = {name: workbook.get_sheet_by_name(name) for name in workbook.sheet_names}
        grids: dict[str, list[list[object]]] = {
            name: [list(row) for row in sheet.to_python(skip_empty_area=False)] for name, sheet in read.items()
        }
    except (CalamineError, zipfile.BadZipFile, KeyError, ValueError) as error:
        raise InputError(Problem(f"is not a workbook that can be read: {error}.", str(path))) from None
    for name, row, column, text in broken:
        grid = grids[name]
        grid += [[] for _ in range(row + 1 - len(grid))]
        grid[row] += [""] * (column + 1 - len(grid[row]))
        grid[row][column] = text
    for grid in grids.values():
        width = max(map(len, grid), default=0)
        for cells in grid:
            cells += [""] * (width - len(cells))
    hidden = {each.name for each in workbook.sheets_metadata if each.visible != SheetVisibleEnum.Visible}
    return [
        _Worksheet(str(path), name, grid, read[name].merged_cell_ranges or [], name in hidden)
        for name, grid in grids.items()
    ]


def open_sheets(path: Path, is_heading: Callable[[str], bool]) -> list[Sheet]:
    """`is_heading` lets a text file's separator be told by which one gives a header."""
    return _open_workbook(path) if path.suffix.lower() in WORKBOOKS else [_Text(path, is_heading)]
