"""Knows the row that names a tank or an item in each column, and tells it from pairs side by side."""

from collections.abc import Sequence

from ..headings.cell_kinds import CellKinds, has_digit, is_number, unit_of
from .hints import is_hint_heading, opens_like_hint
from .lines import Line, first_text

_MOST_WORDS_OF_NAME = 2


def _label_column(kinds: CellKinds, cells: Line, left_edge: int) -> int:
    """The column of a row's key, such as Tank, if it is among the labels. Otherwise the row's first."""
    keys = (column for column, text in cells.items() if column <= left_edge + 1 and kinds.key(text))
    return next(keys, min(cells))


def _could_be_name(kinds: CellKinds, text: str) -> bool:
    """Not "Unit", "Remarks" or "ft". A name in capitals, such as A, may look like a unit."""
    is_unit = text == "-" or (text != text.upper() and bool(unit_of(text)))
    return not (is_unit or kinds.is_corner(text) or kinds.describes(text))


def _name_columns(kinds: CellKinds, cells: Line, after: int) -> list[int]:
    """The columns that could name a record. Hints may follow the first.

    | Tank | Unit | T-1 | T-2 | Hint |  <- those of T-1 and T-2
    """
    columns: list[int] = []
    for column, text in cells.items():
        is_hint = bool(columns) and (is_hint_heading(kinds, text) or opens_like_hint(text))
        if column > after and _could_be_name(kinds, text) and not is_hint:
            columns.append(column)
    return columns


def _texts_in(column: int, lines: Sequence[Line]) -> list[str]:
    return [cells[column] for cells in lines if column in cells]


def _has_numbers(column: int, lines: Sequence[Line]) -> bool:
    return any(map(is_number, _texts_in(column, lines)))


def _has_labels_among_names(kinds: CellKinds, cells: Line, names: Sequence[int], below: Sequence[Line]) -> bool:
    """Whether a later name is a label, or a column among the names has more labels under it than numbers.

    | Tank          | T-1 | QX   | 3   |
    | Diameter (ft) | 52  | S.G. | 0.9 |
    """
    if any(kinds.is_label(cells[column]) for column in names[1:]):
        return True
    for column in range(names[0], max(names[-1], names[1] + 1)):
        texts = _texts_in(column, below)
        labels = [text for text in texts if kinds.is_label(text)]
        numbers = [text for text in texts if is_number(text)]
        if len(labels) > len(numbers):
            return True
    return False


def _second_name_has_label(cells: Line, names: Sequence[int]) -> bool:
    """Whether a word that describes stands before it. A column of remarks beside each tank would come again.

    | Tank | T-1 | Year built | 1994 |
    """
    texts = list(cells.values())
    between = [text for column, text in cells.items() if names[0] < column < names[1]]
    return any(texts.count(text) == 1 and not unit_of(text) for text in between)


def _second_is_like_first(cells: Line, names: Sequence[int], below: Sequence[Line]) -> bool:
    """A second record has numbers if the first has. With nothing under it, its name or a third record must tell.

    | Tank          | T-1 | T-2 |  <- like          | Tank          | T-1 | QX | a |  <- unlike
    | Diameter (ft) | 52  |     |                   | Diameter (ft) | 52  | QY | 3 |
    """
    first, second, *others = names
    if _texts_in(second, below):
        return _has_numbers(second, below) or not _has_numbers(first, below)
    is_like_name = has_digit(cells[second]) and len(cells[second].split()) <= _MOST_WORDS_OF_NAME
    return is_like_name or any(_has_numbers(column, below) for column in others)


def _has_labels_before(kinds: CellKinds, first_record: int, below: Sequence[Line]) -> bool:
    return any(kinds.is_known(text) for cells in below for column, text in cells.items() if column < first_record)


def first_record_column(kinds: CellKinds, cells: Line, below: Sequence[Line]) -> int | None:
    """The column at which tanks or items start, if this row names one in each column.

    The row starts with a key, with a word such as Parameter, or with an empty corner.

    | Tank     | Unit | T-1 | T-2 |  <- column 2
    | Diameter | ft   | 52  | 60  |
    """
    left_edge = min((min(line) for line in below), default=min(cells))
    label = _label_column(kinds, cells, left_edge)
    has_key = bool(kinds.key(cells[label])) or kinds.is_corner(first_text(cells))
    names = _name_columns(kinds, cells, after=label if has_key else -1)
    if kinds.map.layout == "columns":
        return names[0] if names and has_key else None

    has_empty_corner = label > left_edge
    if len(names) < 2 or not (has_key or has_empty_corner):
        return None
    if _has_labels_among_names(kinds, cells, names, below) or _second_name_has_label(cells, names):
        return None
    if _second_is_like_first(cells, names, below) and _has_labels_before(kinds, names[0], below):
        return names[0]
    return None
