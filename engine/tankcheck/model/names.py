"""Matches a typed word to one of the names that a choice may take, such as a grade of steel."""

import functools
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..errors import suggestion

_WORD_OR_NUMBER = re.compile(r"[^\W\d_]+|\d+")
_EMPTY_DECIMALS = re.compile(r"(?<=\d)[.,]0+$")
_NEGATIVE_NUMBER = re.compile(r"\s*-\d")


@dataclass(frozen=True)
class Names:
    """The names that an input may take, and the spellings that are read as them.

    Case, accents, spaces and punctuation never matter. Nothing else is forgiven: a near miss earns only a hint.
    """

    names: tuple[str, ...]
    ignore: tuple[str, ...] = ()
    """Words, in lower case, that may stand around a name without changing it, such as "grade"."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Other spellings, each with the name that it is read as."""

    def key(self, text: str) -> str:
        """What is left of a spelling to compare. If "gr" is ignored, "X12 Gr. C" and "x12-c" both give "x12c"."""
        folded = unicodedata.normalize("NFKD", text.strip().casefold())
        words = _WORD_OR_NUMBER.findall(_EMPTY_DECIMALS.sub("", folded))
        # A last letter is a grade, though the same letter in front may be only a prefix.
        ends_in_grade = len(words) > 1 and len(words[-1]) == 1
        grade = words.pop() if ends_in_grade else ""
        return "".join(word for word in words if word not in self.ignore) + grade

    @functools.cached_property
    def _name_by_key(self) -> dict[str, str]:
        """Where two spellings have one key, the first has it."""
        spellings = {**self.aliases, **{name: name for name in self.names}}
        name_by_key: dict[str, str] = {}
        for spelling, name in spellings.items():
            name_by_key.setdefault(self.key(spelling), name)
        return name_by_key

    def find(self, text: str) -> str | None:
        """The name that `text` spells, if any."""
        if text in self.names:
            return text
        if _NEGATIVE_NUMBER.match(text):  # its key would drop the sign
            return None
        return self._name_by_key.get(self.key(text))

    def hint(self, text: str) -> str:
        """A sentence that offers what `text` may have meant, or nothing.

        Names with figures are grades, and the nearest is another steel. So those are only ever completed.
        """
        key = self.key(text)
        if _numbers_in(key):
            offered = self._completions(text)
        else:
            offered = [name for name in self.names if key in map(self.key, name.split("-"))]
            if not offered:
                return suggestion(text, (name for name in self.names if not _numbers_in(name)))
        return f" Did you mean {' or '.join(offered)}?" if offered else ""

    def _completions(self, text: str) -> list[str]:
        """The longer names that start with `text` and have the same first number."""
        key = self.key(text)
        if len(key) <= 2:
            return []
        longer = [name for name in self.names if self.key(name).startswith(key) and self.key(name) != key]
        return [name for name in longer if _numbers_in(name)[:1] == _numbers_in(text)[:1]]


def _numbers_in(text: str) -> list[str]:
    return re.findall(r"\d+", text)
