"""A column of cells to the values of one input."""

import polars as pl
import pytest

from tankcheck.model import Context, Spec, as_number
from tankcheck.sheets.tanks.values import CellReader, as_cell_text

TEXT = Spec("Location", kind="text")


def read(cell, spec, unit="", mark="point"):
    return CellReader(Context(mark)).read(pl.Series([cell]), spec, unit)


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("n/a", '"n/a"'),
        ("NA", '"NA"'),
        ("-", '"-"'),
        ("#REF!", '"#REF!"'),
        ('"n/a"', '""n/a""'),
        ("North", "North"),
        ('"North"', '"North"'),
        ('"n/a', '"n/a'),
        ('""', '""'),
        ('"', '"'),
    ],
)
def test_quotes_keep_a_text_from_being_absent_or_an_error(text, cell):
    assert as_cell_text(text) == cell
    assert read(cell, TEXT).values[0] == as_number(text)


def test_quotes_do_nothing_for_a_number():
    assert "is not a number" in read('"n/a"', Spec("Diameter", "ft"), "ft").faults[0]
