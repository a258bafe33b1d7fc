"""Finds the keys that a place in the manual documents."""

import contextlib
import re
from typing import NamedTuple

import yaml

from tankcheck.reading import parse_document

SAMPLE = re.compile(r"^```(\w*)[^\n]*\n(.*?)^```", re.M | re.S)
HEADING = re.compile(r"^#{2,} (.*)\n", re.M)
CODE_FONT = re.compile(r"`([^`]+)`")


class Place(NamedTuple):
    """What stands under one heading of a page, down to the next. With `row`, only the table rows for that key."""

    page: str
    heading: str
    row: str = ""


def documented_keys(folder, place):
    _, *pieces = HEADING.split((folder / place.page).read_text("utf-8"))
    text = dict(zip(pieces[::2], pieces[1::2], strict=True))[place.heading]
    if place.row:
        text = "\n".join(line for line in text.splitlines() if place.row in _keys_heading_row(line))
    return _keys_in_markdown(text)


def _keys_heading_row(line):
    """The keys in the first cell that has any, if the line is a table's row."""
    if line.startswith("|"):
        for cell in line.split("|"):
            if keys := _keys_in_markdown(cell):
                return keys
    return set()


def _keys_in_markdown(text):
    """The keys of its YAML samples, and those in code font, as `a`, `a: 1` or `{a, b}`."""
    keys = set()
    for language, sample in SAMPLE.findall(text):
        if language == "yaml":
            keys |= _keys_in_data(parse_document(sample, "sample").data)
    for code in CODE_FONT.findall(SAMPLE.sub("", text)):
        # Code font also holds formulas and commands, which need not be YAML.
        with contextlib.suppress(yaml.YAMLError):
            data = yaml.load(code, yaml.BaseLoader)
            keys |= {data} if isinstance(data, str) else _keys_in_data(data)
    return keys


def _keys_in_data(data):
    if isinstance(data, dict):
        return set(data) | _keys_in_data(list(data.values()))
    if isinstance(data, list):
        return set().union(*map(_keys_in_data, data))
    return set()
