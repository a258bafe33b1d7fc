"""The trade's words for an input's values, such as ATM, Fixed/Cone and M30, as rules/headings.yaml lists them."""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...reading import tidy
from ..headings.words import word_lists

SpellingKey = tuple[frozenset[str], tuple[str, ...]]
_SILENT_WORDS = frozenset({"roof", "in", "inch"})


@dataclass(frozen=True)
class WordMeaning:
    """What a word in the cell of one input says, of that input and of others."""

    value: str | None = None
    """The text that the cell is read as. None if the word leaves the input unstated."""
    implies: Mapping[str, str] = field(default_factory=dict)
    """Values of other inputs, by path, for a tank that does not give them."""
    narrows: Mapping[str, list[str]] = field(default_factory=dict)
    """The choices that it leaves open for an input, by path."""


def spelling_key(text: str) -> SpellingKey:
    """Its words in any order, and its numbers in theirs: "Fixed/Cone" and "Cone roof, fixed" are the same."""
    plain = tidy(text).lower()
    return frozenset(re.findall(r"[^\W\d_]+", plain)) - _SILENT_WORDS, tuple(re.findall(r"\d+", plain))


def _meaning(path: str, listed: Any) -> WordMeaning:
    by_path = listed if isinstance(listed, dict) else {path: listed}
    narrows = {other: choices for other, choices in by_path.items() if isinstance(choices, list)}
    values = {other: value for other, value in by_path.items() if other not in narrows}
    value = values.pop(path, None)
    return WordMeaning(value or None, implies=values, narrows=narrows)


@functools.cache
def word_meanings(path: str) -> dict[SpellingKey, WordMeaning]:
    """Those of one input."""
    words = word_lists()["values"].get(path, {})
    return {spelling_key(word): _meaning(path, listed) for word, listed in words.items()}
