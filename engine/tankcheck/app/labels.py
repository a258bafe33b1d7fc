"""What the app calls an input, in place of the path that a file or a message has for it."""

import functools
import re
from collections import Counter

from markupsafe import Markup

from ..model import TANK
from ..plan import Plan

_ITEM_NUMBER = re.compile(r"\.(\d+)(?=\.|$)")
_KEYED_PATH = re.compile(r"(?:overrides|stated)\.(?P<key>.+?)(?:\.value|(?P<reason>\.reason))?")
_DOTTED_NAME = r"\b[a-z]\w*(?:\.\w+)+"
_LISTED_WORD = r"\b[a-z_]+(?=[,.;]|$)"
_NAME_IN_MESSAGE = re.compile(f"{_DOTTED_NAME}|{_LISTED_WORD}")
"""A dotted path or id anywhere. A path of one word may be plain English, so only where it could end a list item."""
_LINK = Markup('<a href="#{action}-{name}">{text}</a>')
"""editor.js follows these: `input` goes to a field, `check` opens a calculation, and `override` offers one."""
_SHORTEST_PLAIN_WORD = 4


def without_item_numbers(path: str) -> str:
    """`shell.courses.2.height` gives `shell.courses.height`."""
    return _ITEM_NUMBER.sub("", path)


def within_sentence(text: str) -> str:
    """The text with a small first letter, unless it starts with an abbreviation."""
    if text[1:2].isupper():
        return text
    return text[:1].lower() + text[1:]


def path_heading(path: str) -> str:
    """`shell.corrosion_allowance` gives `Shell corrosion allowance`."""
    return _capitalized(" ".join(_key_in_words(key) for key in path.split(".")))


def column_heading(key: str, description: str) -> str:
    """A column's key, unless that holds a symbol or an abbreviation, as `km_limit` does."""
    is_plain = all(len(word) >= _SHORTEST_PLAIN_WORD for word in re.split("[._]", key))
    if is_plain or not description:
        return path_heading(key)
    return _first_phrase(description)


def _key_in_words(key: str) -> str:
    """A key that ends in figures, such as a standard's, is an abbreviation: `api650` is API 650, and `ec8` is EC8."""
    if re.fullmatch(r"[a-z]+\d+", key):
        return re.sub(r"(?<=[A-Z]{3})(?=\d)", " ", key.upper())
    return key.replace("_", " ")


def _capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def _first_phrase(description: str) -> str:
    return re.split("[,;] ", description)[0]


class Labels:
    """The labels of one plan's inputs and rules, and links to them."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.entries = plan.vocabulary.entries

    def of(self, path: str) -> str:
        """A field or section in a few words, which say which it is without the headings around it."""
        keyed = _KEYED_PATH.fullmatch(path)
        if keyed:
            label = self.of_computed(keyed["key"])
            return f"{label}, its reason" if keyed["reason"] else label
        if _ITEM_NUMBER.search(path):
            return self._of_cell(path)
        phrase = _first_phrase(self._description(path))
        # "Nominal thickness" is the roof's and the bottom's, so there the path says more.
        if phrase and self._phrase_counts[phrase] == 1:
            return phrase
        return path_heading(path)

    def of_computed(self, key: str) -> str:
        """The value that an override or a designer's figure is for. The key is `RULE` or `RULE at PLACE`."""
        rule_id, _, place = key.partition(" at ")
        rule = self.plan.rules.get(rule_id)
        title = rule.title if rule else rule_id
        return f"{title}, at {place}" if place else title

    def link(self, path: str) -> Markup:
        return _LINK.format(action="input", name=path, text=self.of(path))

    def linked(self, message: str) -> Markup:
        """A message of the audit, in which each input and rule has its label, and leads to where it is changed."""
        pieces = []
        end = 0
        for name in _NAME_IN_MESSAGE.finditer(message):
            pieces.append(message[end : name.start()])
            pieces.append(self._link_or_name(name[0], starts_sentence=name.start() == 0))
            end = name.end()
        pieces.append(message[end:])
        return Markup().join(pieces)

    def _link_or_name(self, name: str, starts_sentence: bool) -> str:
        if self._is_input(name):
            if name.isalpha():  # It may be plain English, so the sentence keeps its word.
                return _LINK.format(action="input", name=name, text=name)
            label = self.of(name) if starts_sentence else within_sentence(self.of(name))
            return _LINK.format(action="input", name=name, text=label)
        rule = self.plan.rules.get(name)
        if rule:
            action = "override" if rule.type == "number" else "check"
            return _LINK.format(action=action, name=name, text=f"“{rule.title}”")
        return name

    def _is_input(self, name: str) -> bool:
        """In a message, `tank` and the bare name of a section, such as `roof`, are taken for plain English."""
        if name == "tank" or not self.plan.vocabulary.find(name):
            return False
        return "." in name or bool(self._description(name))

    def _of_cell(self, path: str) -> str:
        """`shell.courses.2.height` gives `Course 2 height`."""
        numbers = list(_ITEM_NUMBER.finditer(path))
        items = []
        for number in numbers:
            list_path = without_item_numbers(path[: number.start()])
            items.append(f"{self._item_name(list_path)} {number[1]}")
        key = path[numbers[-1].end() + 1 :]
        column = column_heading(key, self._description(without_item_numbers(path)))
        return _capitalized(" ".join([*items, within_sentence(column)]).strip())

    def _item_name(self, list_path: str) -> str:
        entry = self.entries.get(list_path)
        return entry.items.label if entry and entry.items else path_heading(list_path)

    def _description(self, path: str) -> str:
        entry = self.entries.get(path)
        return entry.spec.description if entry and entry.spec else ""

    @functools.cached_property
    def _phrase_counts(self) -> Counter[str]:
        """How many inputs outside the lists have a description that starts with each phrase."""
        paths = [path for path, entry in self.entries.items() if entry.scope == TANK]
        return Counter(_first_phrase(self._description(path)) for path in paths)
