"""As much of a cell's style as bears on what the cell means."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from .number_formats import Formatter, format_code, shown_by, shows_nothing
from .rich_text import PLAIN_FONT, Font


class CellStyle(NamedTuple):
    formatter: Formatter | None = None
    font: Font = PLAIN_FONT
    hides_numbers: bool = False


class StyleRecord(NamedTuple):
    """A cell style as an Excel workbook stores it."""

    format_id: int
    font_index: int


PLAIN_STYLE = CellStyle()


def excel_styles(
    records: Iterable[StyleRecord], codes: Mapping[int, str], fonts: Sequence[Font], from_1904: bool
) -> dict[int, CellStyle]:
    """The styles of a workbook that are not plain, by their indices. `codes` are its own number formats, by id."""
    styles = {}
    for index, record in enumerate(records):
        code = format_code(record.format_id, codes)
        font = fonts[record.font_index] if record.font_index < len(fonts) else PLAIN_FONT
        style = CellStyle(shown_by(code, from_1904), font, shows_nothing(code))
        if style != PLAIN_STYLE:
            styles[index] = style
    return styles
