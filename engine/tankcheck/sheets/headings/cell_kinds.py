"""What a single cell looks like, for telling headers, labels, titles and data apart."""

import functools
import re

from ...model import TANK
from ...reading import ABSENT_MARKS, NUMBER_START
from .lexicon import COURSES, Lexicon
from .maps import DISMISS, UNREAD, SheetMap
from .words import DATE, Phrase, describes, is_unit, listed_phrases, tokens, with_synonyms, word_lists, word_set

_NUMBER = re.compile(rf"(?:{NUMBER_START})[\d\W¼-¾⅐-⅞]*(?:[eE][-+]?\d+)?([^\W\d]*)")


def is_number(text: str) -> bool:
    """A number, a quantity or a date, but not a heading such as "2nd course" or "2018 throughput"."""
    if not (match := _NUMBER.match(text)):
        return False
    word = match[1].lower()
    if word == "min":  # "2021 Min" heads that year's least readings, and no input is in minutes
        return False
    short = len(word) < 3 and word not in ("st", "nd", "rd", "th", "o")
    return short or word == "formatted" or is_unit(word) or bool(re.fullmatch(DATE, text))


def unit_of(text: str) -> str:
    """The unit that a cell holds and nothing else, if it does. A dash is the unit of a plain number."""
    if re.fullmatch(r"[A-Z]+-\d+", text):
        return ""  # T-1 is a tank, and not "per tonne"
    bare = text.strip("[]()").strip() if text[:1] in "[(" else text
    return "-" if bare.lower() in ABSENT_MARKS else bare if is_unit(bare) else ""


def pattern_starting_with(key: str) -> str:
    """A pattern for text that starts with one of a list's words."""
    return rf"(?i)^\W*(?:{'|'.join(map(re.escape, word_lists()[key]))})(?:$|[\s:.(,]+(?:\D|$|\d+[\s).:]|\d{{4}}))"


def course_in(text: str) -> int | None:
    """The number in "Shell Crs 2", "Ring 2", "C2" or "2"."""
    found = tokens(re.sub(r"[.,]0+$", "", text))
    numbers = [word for word in found if word.isdecimal()]
    words = with_synonyms(frozenset(found).difference(numbers))
    plain = words <= {"shell", "course", "c", "number", "#"} and not re.match(r"[-.,]", text)
    return int(numbers[0]) if len(numbers) == 1 and plain else None


def is_reading(phrase: Phrase) -> bool:
    """Whether a heading is one of a run of readings: "tml-3", "Top", "45°", or a date."""
    own = word_set("readings", "words") | word_set("readings", "places")
    return bool(phrase.words or phrase.numbers or phrase.date) and phrase.words <= own and phrase.words != {"shell"}


class CellKinds:
    """Judges one sheet's cells, as its map translates them."""

    def __init__(self, lexicon: Lexicon, own_map: SheetMap) -> None:
        self.lexicon, self.map = lexicon, own_map
        self.key = functools.cache(self._key)
        self.names_input = functools.cache(self._names_input)
        self.is_known = functools.cache(self._is_known)

    def phrases(self, text: str) -> tuple[Phrase, ...]:
        mapped = self.map.column(text) if self.map.columns else None
        return self.lexicon.phrases(mapped.input if mapped and mapped.input not in (DISMISS, UNREAD) else text)

    def _key(self, text: str) -> str:
        phrase = self.phrases(text)[0]
        if not phrase.numbers and phrase.words - {"number", "id", "name", "mark"} in listed_phrases("named_parts"):
            return "component"
        key = self.lexicon.key_of(phrase)
        return "" if key == "codes" else key

    def _names_input(self, text: str) -> bool:
        """Whether it names an input of the whole tank."""
        own = self.phrases(text)
        return self.lexicon.key_of(own[0]) == "codes" or any(self.lexicon.find(each, TANK) for each in own)

    def _is_known(self, text: str) -> bool:
        """Whether it could head a column of any table that is read."""
        if is_number(text) or re.fullmatch(r"[A-Za-z][ -]?\d+", text):  # T-1 is a tank before it is a reading
            return False
        if self.key(text) or self.names_input(text) or (self.map.columns and self.map.column(text)):
            return True
        return any(
            is_reading(each) or any(self.lexicon.find(each, scope) for scope in self.lexicon.lists)
            for each in self.phrases(text)
            if len(text) > 1 and (each.words or not each.units)
        )

    def is_label(self, text: str) -> bool:
        """Whether it could stand before a value."""
        if is_number(text):
            return False
        named = self.key(text) in ("tank", "vague_tank") or self.names_input(text) or text.endswith(":")
        return bool(named or (self.map.columns and self.map.column(text)))

    def describes(self, text: str) -> bool:
        return not is_number(text) and describes(self.phrases(text)[0])

    def is_corner(self, text: str) -> bool:
        return self.phrases(text)[0].words in listed_phrases("corner")

    def section_in(self, text: str) -> str:
        """The part of the tank that a title such as "Roof data" is about, if it says no more than that."""
        phrase = self.lexicon.phrases(text)[0]
        words = phrase.words - word_set("general")
        course = course_in(text) if with_synonyms(words) >= self.lexicon.label(COURSES) else None
        if course:
            return f"course {course}"
        return " ".join(words) if len(words) == 1 and with_synonyms(words) <= self.lexicon.sections else ""
