"""Dates, numbers and encodings, before any input gives them a meaning."""

import datetime

import pytest

from tankcheck.errors import InputError
from tankcheck.reading.dates import date_order, read_date
from tankcheck.reading.quantities import decimal_mark, split_quantity
from tankcheck.reading.text import decode, encoding_doubt, read_bytes


@pytest.mark.parametrize(
    ("text", "order", "expected"),
    [
        ("2026-03-04T10:00", "unknown", "2026-03-04"),
        ("20260304", "unknown", "2026-03-04"),
        ("2026.0", "unknown", "2026-01-01"),
        ("Sept 2026", "unknown", "2026-09-01"),
        ("4th March 2026", "unknown", "2026-03-04"),
        ("March 4, 2026", "unknown", "2026-03-04"),
        ("3/4/2026", "day-first", "2026-04-03"),
        ("3/4/2026", "month-first", "2026-03-04"),
        ("13.4.2026", "month-first", "2026-04-13"),
        ("4/4/2026", "unknown", "2026-04-04"),
    ],
)
def test_dates(text, order, expected):
    assert read_date(text, order) == datetime.date.fromisoformat(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("3/4/2026", "ambiguous"), ("2026-02-30", "not a date"), ("1700", "not a date"), ("1 May 2 2026", "not a date")],
)
def test_a_date_is_never_guessed(text, cause):
    with pytest.raises(ValueError, match=cause):
        read_date(text)


def test_dates_that_disagree_settle_nothing():
    assert date_order(["13/1/2026", "2/1/2026", 5]) == "day-first"
    assert date_order(["1/13/2026"]) == "month-first"
    assert date_order(["13/1/2026", "1/13/2026"]) == "unknown"


@pytest.mark.parametrize(
    ("text", "numbers", "unit_text"),
    [
        ("1,250 lb", [(1250, "point"), (1.25, "comma")], "lb"),
        ("1.250", [(1.25, "point"), (1250, "comma")], ""),
        ("0,250", [(0.25, "unknown")], ""),
        ("1 250,5 kN", [(1250.5, "unknown")], "kN"),
        ("−5½ in", [(-5.5, "unknown")], "in"),
        ("10'-6\"", [(10.5, "unknown")], "ft"),
    ],
)
def test_every_meaning_of_a_number_is_given(text, numbers, unit_text):
    assert split_quantity(text) == (numbers, unit_text)


@pytest.mark.parametrize(
    ("values", "mark"),
    [
        (["1.250", "1,250", "rev 1.5", 1.5], "unknown"),
        (["12.5 mm"], "point"),
        (["1,250,000"], "point"),
        (["0,125"], "comma"),
        (["12.5", "12,5"], "mixed"),
    ],
)
def test_only_an_unambiguous_number_shows_the_decimal_mark(values, mark):
    assert decimal_mark(values) == mark


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_decoding(encoding):
    assert decode("a: 20 °C\r\nb\r".encode(encoding), "f") == "a: 20 °C\nb\n"


@pytest.mark.parametrize(("encoding", "warnings"), [("cp1251", 1), ("utf-8", 0)])
def test_another_code_page_is_doubted(encoding, warnings):
    data = "tank: резервуар".encode(encoding)
    assert len(encoding_doubt(data, decode(data, "f"), "f")) == warnings


def test_a_file_may_reach_its_limit_but_not_pass_it(tmp_path):
    path = tmp_path / "f"
    path.write_bytes(b"12345")
    assert read_bytes(path, most=5) == b"12345"
    with pytest.raises(InputError, match="is larger than the limit"):
        read_bytes(path, most=4)
