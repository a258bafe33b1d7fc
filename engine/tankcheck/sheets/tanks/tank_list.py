"""The tanks of a spreadsheet by name, and the tank that each record of each table belongs to."""

import difflib
import functools
import re
import unicodedata
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from ...model import Array
from ...reading import RAISED_DIGITS
from ..meaning.tables import SheetTable

NOBODY = -1
MOST_COMPARED = 2000
_LONGEST_NAME_IN_WORDS = 3


def key_of(names: pl.Series) -> pl.Series:
    """Letter case, kinds of space and kinds of dash do not make another tank."""
    names = names.str.replace_all(f"[{RAISED_DIGITS}⁽⁾]", "")  # a footnote's mark, which must not make T-11 of T-1¹
    plain = names.str.normalize("NFKC").str.to_lowercase().str.replace_all("[‐-―−]", "-")
    return plain.str.replace_all(r"[\s\u{200b}\u{feff}]+", " ").str.replace_all(" ?- ?", "-").str.strip_chars()


def _figures(name: str) -> str:
    """What is left of a name after the slips that people make in it: T-1, TK 01 and T-l are alike."""
    text = unicodedata.normalize("NFKC", name).lower()
    text = re.sub(r"(?<=[\d-])[oli]|[oli](?=\d)", lambda letter: "0" if letter[0] == "o" else "1", text)
    return "".join(digits.lstrip("0") for digits in re.findall(r"\d+", text)) or re.sub(r"\W", "", text)


@dataclass
class Owners:
    """A tank is known by its position in `names`. A table is either in `of`, or in `concerned`."""

    names: pl.Series
    """In the spreadsheet's order. Null for a row that has none."""
    of: dict[SheetTable, Array] = field(default_factory=dict)
    """The tank of each record, or NOBODY."""
    origins: dict[SheetTable, Array] = field(default_factory=dict)
    """For a table that lists tanks, the records that each start one."""
    concerned: dict[SheetTable, Array] = field(default_factory=dict)
    """For a table that belongs to no tank, those that it could be about."""
    faults: list[tuple[int, str]] = field(default_factory=list)
    """Tanks that are in error, each with a message."""
    doubts: list[tuple[Array, str]] = field(default_factory=list)
    """Tanks that a row with an unknown name could belong to, with the sentence that holds them back."""
    strays: list[tuple[str | None, str]] = field(default_factory=list)
    """The name and the fault of each row that belongs to no tank."""

    @functools.cached_property
    def keys(self) -> pl.Series:
        return key_of(self.names)

    @property
    def everyone(self) -> Array:
        return np.arange(len(self.names))

    def find(self, names: pl.Series) -> Array:
        """The first tank of each name, or NOBODY."""
        is_first = self.keys.is_first_distinct() & self.keys.is_not_null()
        keys = self.keys.filter(is_first)
        tanks = key_of(names).replace_strict(keys, is_first.arg_true(), default=None, return_dtype=pl.Int64)
        return np.array(tanks.fill_null(NOBODY))

    def mentioned(self, titles: list[str]) -> Array:
        """The tanks whose names stand among the words of some titles."""
        phrases = []
        for words in map(str.split, titles):
            for size in range(1, _LONGEST_NAME_IN_WORDS + 1):
                phrases += [" ".join(words[start : start + size]) for start in range(len(words))]
        in_lower_case = {phrase.lower() for phrase in phrases}
        # A bare number is a tank's only if the title says so: "Course 1" is not about tank 1.
        names = [
            phrase.strip(":,()")
            for phrase in phrases
            if not phrase.isdecimal() or phrase in titles or f"tank {phrase}" in in_lower_case
        ]
        return distinct_tanks(self.find(pl.Series(names, dtype=pl.String)))

    @functools.cached_property
    def _by_figures(self) -> dict[str, list[int]]:
        tanks: dict[str, list[int]] = {}
        for tank, name in enumerate(self.names.fill_null("")):
            tanks.setdefault(_figures(name), []).append(tank)
        return tanks

    def alike(self, name: str) -> list[int]:
        """The tanks that a name which is not in the list could be a slip for."""
        if tanks := self._by_figures.get(_figures(name)):
            return tanks
        keys = self.keys.fill_null("").head(MOST_COMPARED).to_list()
        return [keys.index(key) for key in difflib.get_close_matches(name.lower(), keys, n=5, cutoff=0.8)]


def distinct_tanks(*tanks: Array) -> Array:
    """In order, and without NOBODY."""
    joined = np.concatenate(tanks).astype(int)
    return np.flatnonzero(np.bincount(joined[joined != NOBODY]))
