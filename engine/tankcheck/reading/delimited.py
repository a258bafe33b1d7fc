"""A text file of cells between commas, semicolons, tabs or bars."""

import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
import polars as pl

from ..errors import InputError, Problem
from .cells import Sheet, check_size, without_blanks
from .text import decode, encoding_doubt

_SEPARATORS = ",;\t|"
# How much of a file is looked at to tell its separator.
_COUNTED_AT_ONCE = 100_000
_SAMPLE_BYTES = 400_000
_SAMPLE_ROWS = 60
_SAMPLE_COLUMNS = 300
_NOT_A_HEADING = re.compile(r"^\d|[;\t|]")


class _SplitFile(NamedTuple):
    cells: pl.DataFrame
    """Untrimmed, with a row for each of the file's."""
    lengths: pl.Series
    """How many cells each row has. One figure may stand for all."""


class _SeparatorScore(NamedTuple):
    """The greatest is best, so the fields are in order of weight."""

    splits_most_rows: bool = False
    known_headings: int = 0
    rows_of_equal_length: int = 0


def read_delimited(data: bytes, file: str, is_heading: Callable[[str], bool]) -> Sheet:
    """`is_heading` says whether a cell is a known heading, which helps to tell the separator."""
    warnings: list[str] = []
    if _needs_decoding(data):
        text = decode(data, file)
        warnings = encoding_doubt(data, text, file)
        data = text.encode()
    line_feeds = _count_of(b"\n", data)
    check_size(file, rows=line_feeds, columns=0)
    separator = _find_separator(data[:_SAMPLE_BYTES].decode(errors="ignore"), is_heading)
    data = _without_declaration(data)

    quickly_split = _split_with_polars(data, line_feeds, separator, file)
    split = quickly_split or _split_with_csv(data.decode(), separator, file)
    if quickly_split and _is_trimmed(data, separator):
        texts = pl.all()
    else:
        trimmed = pl.all().str.strip_chars()
        texts = pl.when(trimmed != "").then(trimmed)
    cells = split.cells.select(pl.int_range(1, pl.len() + 1).alias("row"), texts)
    return Sheet(
        file=file,
        name="",
        cells=without_blanks(cells),
        mark=None if _may_have_decimal_commas(data, separator) else "point",
        separator=separator,
        lengths=split.lengths if split.lengths.n_unique() > 1 else None,
        warnings=warnings,
    )


def _count_of(byte: bytes, data: bytes) -> int:
    """`data.count(byte)`, several times quicker. It goes in pieces that fit the processor's cache."""
    codes = np.frombuffer(data, np.uint8)
    starts = range(0, len(codes), _COUNTED_AT_ONCE)
    return sum(int(np.count_nonzero(codes[start : start + _COUNTED_AT_ONCE] == ord(byte))) for start in starts)


def _needs_decoding(data: bytes) -> bool:
    """Plain ASCII with line feeds is used as it is, which saves two copies of a large register."""
    return not data.isascii() or any(byte in data for byte in (b"\0", b"\r", b"\x1a"))


def _without_declaration(data: bytes) -> bytes:
    """Empties a first line such as `sep=;`. The line itself stays, so that the rows keep their numbers."""
    if re.match(rb'(?i)"?sep=', data):
        return re.sub(rb'(?i)"?sep=."?(?=\n)', b"", data, count=1)
    return data


def _is_trimmed(data: bytes, separator: str) -> bool:
    """Whether the bytes alone prove that no cell has space around it, which is quicker than trimming every cell."""
    if not data.isascii() or b'"' in data or data.startswith(b" ") or data.endswith(b" "):
        return False
    if separator != "\t" and b"\t" in data:
        return False
    up_to_last_space = data[: data.rfind(b" ") + 2]
    spaces_at_edges = (f" {separator}", f"{separator} ", " \n", "\n ")
    return not any(edge.encode() in up_to_last_space for edge in spaces_at_edges)


def _may_have_decimal_commas(data: bytes, separator: str) -> bool:
    if separator == ",":
        return b'"' in data  # only quotes can keep a comma within a cell
    return separator == ";" or b"," in data


def _find_separator(sample: str, is_heading: Callable[[str], bool]) -> str:
    """The one that splits most rows, and among those the one that gives most known headings."""
    if declaration := re.match(r'"?sep=(.)"?\n', sample, re.I):
        return declaration[1]
    candidates = [separator for separator in _SEPARATORS if separator in sample]
    if not candidates:
        return ","
    if len(candidates) == 1:
        return candidates[0]
    return max(candidates, key=lambda separator: _score(sample, separator, is_heading))


def _score(sample: str, separator: str, is_heading: Callable[[str], bool]) -> _SeparatorScore:
    try:
        rows = [row for row in itertools.islice(_csv_rows(sample, separator, ""), _SAMPLE_ROWS) if row]
    except InputError:
        return _SeparatorScore()
    split_rows = [row for row in rows if len(row) > 1]
    known_headings = 0
    for row in split_rows:
        distinct_cells = set(row[:_SAMPLE_COLUMNS])
        known_headings += sum(is_heading(cell) for cell in distinct_cells if not _NOT_A_HEADING.search(cell))
    rows_by_length = Counter(len(row) for row in split_rows)
    return _SeparatorScore(
        splits_most_rows=2 * len(split_rows) > len(rows),
        known_headings=known_headings,
        rows_of_equal_length=max(rows_by_length.values(), default=0),
    )


def _split_with_polars(data: bytes, line_feeds: int, separator: str, file: str) -> _SplitFile | None:
    """The quick way. None unless each line is one row and quotes stand only around whole cells."""
    separator_bytes = separator.encode()
    unquoted = _without_quoted_cells(data, separator_bytes)
    if b'"' in unquoted or len(separator_bytes) > 1:
        return None
    line_count = line_feeds if data.endswith(b"\n") else line_feeds + 1

    def read(width: int) -> pl.DataFrame | None:
        """None if a line has more cells than `width`."""
        check_size(file, line_count, width)
        header = separator.join(map(str, range(width))).encode()
        try:
            cells = pl.read_csv(header + b"\n" + data, separator=separator, infer_schema=False)
        except pl.exceptions.PolarsError:
            return None
        return cells if cells.height == line_count else None

    # If no line has more cells than the mean, then none has fewer.
    mean_separators, remainder = divmod(_count_of(separator_bytes, unquoted), line_count)
    if not remainder and (cells := read(mean_separators + 1)) is not None:
        return _SplitFile(cells, pl.Series([mean_separators + 1]))

    lines = pl.Series([unquoted.removesuffix(b"\n")]).cast(pl.String).str.split("\n")[0]
    lengths = lines.str.count_matches(separator, literal=True) + 1
    cells = read(int(lengths.to_numpy().max()))
    return None if cells is None else _SplitFile(cells, lengths)


def _without_quoted_cells(data: bytes, separator: bytes) -> bytes:
    """Empties each cell that is wholly in quotes and on one line, so that every separator left parts two cells."""
    if b'"' not in data:
        return data
    not_an_edge = rb"[^\n%s]" % re.escape(separator)
    return re.sub(rb'"(?<!%s")(?:[^"\n]|"")*+"(?!%s)' % (not_an_edge, not_an_edge), b"", data)


def _split_with_csv(text: str, separator: str, file: str) -> _SplitFile:
    """The slow way, which also takes cells of several lines, and inch marks within a cell."""
    rows = list(_csv_rows(text, separator, file))
    width = max(map(len, rows), default=0)
    check_size(file, len(rows), width)
    for cell in itertools.chain.from_iterable(rows):
        # A quote that is never closed would swallow the rows below it, and their tanks would vanish.
        if "\n" in cell and _has_swallowed_row(cell, separator, width):
            raise InputError(Problem(f"has a quote that is never closed, at {cell[:30]!r}.", file))
    columns = [pl.Series(str(index), cells, pl.String) for index, cells in enumerate(itertools.zip_longest(*rows))]
    return _SplitFile(pl.DataFrame(columns), pl.Series([len(row) for row in rows], dtype=pl.Int64))


def _has_swallowed_row(cell: str, separator: str, width: int) -> bool:
    """Whether a later line of a cell has nearly as many separators as a row of `width` cells."""
    least_separators = max(width - 2, 2) if width > 2 else 1
    return any(line.count(separator) >= least_separators for line in cell.split("\n")[1:])


def _csv_rows(text: str, separator: str, file: str) -> Iterator[list[str]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        yield from reader
    except csv.Error as error:
        cause = f"cannot be read: {error}. Look for an unclosed quote."
        raise InputError(Problem(cause, file, reader.line_num)) from None
