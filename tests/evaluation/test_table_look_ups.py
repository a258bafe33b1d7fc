"""Reading a table by name, between its points, and by steps."""

import numpy as np
import pytest

from tankcheck.evaluation.tables import look_up, split_suffixes
from tankcheck.model.batch import code_of
from tankcheck.plan import Axis, Table
from tankcheck.units import PLAIN


def table_of(rows, **more):
    cells = {name: {} if cell is None else {"y": cell} for name, cell in rows.items()}
    return Table("t", "A table", "1", {"y": ("number", PLAIN)}, cells, {}, {}, **more)


def read(table, keys, positions=None):
    """None where the table has no entry."""
    keys = np.array([keys], float)
    values, has_entry, _ = look_up(table, "y", keys, keys if positions is None else np.array([positions], float))
    return [value if is_listed else None for value, is_listed in np.broadcast(values, has_entry)]


def test_a_name_that_has_no_row_or_no_cell_has_no_value():
    table = table_of({"A": 1.0, "B": None, "C": 3.0})
    assert read(table, [*map(code_of, "CBAX"), np.nan]) == [3, None, 1, None, None]


def test_a_curve_is_straight_between_its_points_and_ends_where_they_do():
    curve = table_of({"": (10.0, 20.0, 0.0)}, along=Axis((1.0, 2.0, 4.0), PLAIN))
    positions = [0.9, 1, 1.5, 3.5, 4 + 1e-12, 4.1]
    assert read(curve, positions) == [None, 10, 15, 5, 0, None]
    assert read(curve._replace(holds_ends=True), positions) == [10, 10, 15, 5, 0, 0]


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ("up-to", [10, 10, 10, 20, 20, None]),
        ("from", [None, 10, 10, 10, 20, 20]),
        ("below", [10, 20, 20, 20, None, None]),
    ],
)
def test_a_position_within_rounding_of_a_step_is_at_it(steps, expected):
    table = table_of({"": (10.0, 20.0)}, along=Axis((1.0, 2.0), PLAIN, steps))
    assert read(table, [0.5, 1 - 1e-12, 1 + 1e-12, 1.5, 2, 2.5]) == expected


def test_a_grid_is_read_between_rows_and_between_columns():
    axes = {"along": Axis((0.0, 1.0), PLAIN), "down": Axis((0.0, 10.0), PLAIN)}
    grid = table_of({"0": (0.0, 4.0), "10": (100.0, 200.0)}, **axes)
    assert read(grid, [5, 10, 11, 5], [0.5, 0.25, 0.5, 2]) == [76, 125, None, None]


def test_a_suffix_is_taken_off_only_the_names_that_have_one():
    table = table_of({"S355": 1.0, "A36": 2.0}, suffixed={"S355J2": ("S355", "J2"), "S355JR": ("S355", "JR")})
    rows, suffixes = split_suffixes(table, np.array([[code_of("S355JR"), code_of("A36"), np.nan]]))
    np.testing.assert_array_equal(rows, [[code_of("S355"), code_of("A36"), np.nan]])
    np.testing.assert_array_equal(suffixes, [[code_of("JR"), np.nan, np.nan]])
