"""What the app calls an input, in place of the path that a file or a message has for it."""

import functools
import re
from collections import Counter

from markupsafe import Markup

from ..model.vocabulary import TANK
from ..plan import Plan

_NUMBER = re.compile(r"\.(\d+)(?=\.|$)")
_NAMED = re.compile(r"\b[a-z]\w*(?:\.\w+)+|(?:(?<=needs )|(?<=give )|(?<=[,:] ))[a-z_]+(?=[,.;]|$)")
"""A dotted path or id anywhere. A path of one word may be plain English, so only as an item of a list."""
_LINK = Markup('<a href="#{}-{}">{}</a>')
_SHORTEST_WORD = 4


def generic(path: str) -> str:
    return _NUMBER.sub("", path)


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def within_sentence(text: str) -> str:
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


def words(path: str) -> str:
    """A path as a heading. A key with figures, such as a standard's, is an abbreviation."""
    parts = [
        re.sub(r"(?<=[A-Z]{3})(?=\d)", " ", part.upper())
        if re.fullmatch(r"[a-z]+\d+", part)
        else part.replace("_", " ")
        for part in path.split(".")
    ]
    return _capital(" ".join(parts))


def _brief(description: str) -> str:
    return re.split("[,;] ", description)[0]


def column_heading(key: str, description: str) -> str:
    """A column's key, unless that holds a symbol or an abbreviation, as `km_limit` does."""
    plain = all(len(word) >= _SHORTEST_WORD for word in re.split("[._]", key))
    return words(key) if plain or not description else _brief(description)


class Labels:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.entries = plan, plan.vocabulary.entries

    def _description(self, path: str) -> str:
        entry = self.entries.get(path)
        return entry.spec.description if entry and entry.spec else ""

    @functools.cached_property
    def _uses(self) -> Counter[str]:
        return Counter(_brief(self._description(path)) for path, entry in self.entries.items() if entry.scope == TANK)

    def _item(self, list_path: str) -> str:
        entry = self.entries.get(list_path)
        return entry.items.label if entry and entry.items else words(list_path)

    def computed(self, key: str) -> str:
        """The value that an override or a designer's figure is for, with its place."""
        name, _, at = key.partition(" at ")
        title = rule.title if (rule := self.plan.rules.get(name)) else name
        return f"{title}, at {at}" if at else title

    def of(self, path: str) -> str:
        """A field or section in a few words, which say which it is without the headings around it."""
        if keyed := re.fullmatch(r"(?:overrides|stated)\.(.+?)(?:\.value|(\.reason))?", path):
            return self.computed(keyed[1]) + (", its reason" if keyed[2] else "")
        if numbers := list(_NUMBER.finditer(path)):
            items = [f"{self._item(generic(path[: each.start()]))} {each[1]}" for each in numbers]
            column = column_heading(path[numbers[-1].end() + 1 :], self._description(generic(path)))
            return _capital(" ".join([*items, within_sentence(column)]).strip())
        description = _brief(self._description(path))
        # "Nominal thickness" is the roof's and the bottom's, so there the path says more.
        return description if description and self._uses[description] == 1 else words(path)

    def link(self, path: str) -> Markup:
        return _LINK.format("input", path, self.of(path))

    def _link_for(self, name: str, first: bool) -> str:
        if name != "tank" and self.plan.vocabulary.find(name) and ("." in name or self._description(name)):
            return _LINK.format("input", name, self.of(name) if first else within_sentence(self.of(name)))
        if rule := self.plan.rules.get(name):
            return _LINK.format("override" if rule.type == "number" else "check", name, f"“{rule.title}”")
        return name

    def linked(self, text: str) -> Markup:
        """A message of the audit, in which each input and rule has its label, and leads to where it is changed."""
        pieces, end = [], 0
        for found in _NAMED.finditer(text):
            pieces += [text[end : found.start()], self._link_for(found[0], first=not found.start())]
            end = found.end()
        return Markup().join([*pieces, text[end:]])
