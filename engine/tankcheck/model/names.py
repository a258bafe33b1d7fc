"""The names that a choice may take."""

import functools
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..errors import suggestion


@dataclass(frozen=True)
class Names:
    """The names that a field may take, with the words that may stand around one without changing it."""

    names: tuple[str, ...]
    ignore: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)

    def key(self, text: str) -> str:
        plain = unicodedata.normalize("NFKD", text.strip().casefold())
        words = re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=\d)[.,]0+$", "", plain))
        # A last letter is a grade, though the same letter in front may be only a prefix.
        grade = [words.pop()] if words[1:] and len(words[-1]) == 1 else []
        return "".join([*(word for word in words if word not in self.ignore), *grade])

    @functools.cached_property
    def _by_key(self) -> dict[str, str]:
        spellings = {**self.aliases, **{name: name for name in self.names}}
        return {self.key(spelling): name for spelling, name in reversed(spellings.items())}

    def find(self, text: str) -> str | None:
        if text in self.names:
            return text
        return None if re.match(r"\s*-\d", text) else self._by_key.get(self.key(text))

    def hint(self, text: str) -> str:
        """Names with figures are grades, and the nearest is another steel. So those are only ever completed."""
        wanted = self.key(text)
        if re.search(r"\d", wanted):
            near = [name for name in self.names if len(wanted) > 2 and re.match(rf"{wanted}.", self.key(name))]
            near = [name for name in near if re.findall(r"\d+", name)[:1] == re.findall(r"\d+", text)[:1]]
        elif not (near := [name for name in self.names if wanted in map(self.key, name.split("-"))]):
            return suggestion(text, (name for name in self.names if not re.search(r"\d", name)))
        return f" Did you mean {' or '.join(near)}?" if near else ""
