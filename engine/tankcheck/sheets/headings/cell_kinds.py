"""What a single cell looks like, for telling headers, labels, titles and data apart."""

import functools
import re

from ...model import TANK
from ...reading import ABSENT_MARKS, NUMBER_START
from .lexicon import COURSES, Lexicon
from .maps import DISMISS, UNREAD, SheetMap
from .words import DATE, Phrase, describes, is_unit, listed_phrases, tokens, with_synonyms, word_lists, word_set

TANK_KEYS = ("tank", "vague_tank")
"""The keys of the headings that name a tank: surely, as Tag No. does, or only in a table of tanks, as Name does."""

_NUMBER_AND_WORD = re.compile(rf"(?:{NUMBER_START})[\d\W¼-¾⅐-⅞]*(?:[eE][-+]?\d+)?(?P<word>[^\W\d]*)")
_DIGIT = re.compile(r"\d")
_LONGEST_SHORT_WORD = 2
_SHORT_WORDS_OF_HEADINGS = ("st", "nd", "rd", "th", "o")
"""As in "2nd course" and "3 o'clock"."""
_TAG_IN_CAPITALS = re.compile(r"[A-Z]+-\d+")
_LETTER_AND_NUMBER = re.compile(r"[A-Za-z][ -]?\d+")
_WORDS_OF_COURSE = frozenset({"shell", "course", "c", "number", "#"})
_WORDS_FOR_NAME = frozenset({"number", "id", "name", "mark"})


def has_digit(text: str) -> bool:
    return bool(_DIGIT.search(text))


def is_number(text: str) -> bool:
    """A number, a quantity or a date, but not a heading such as "2nd course" or "2018 throughput"."""
    match = _NUMBER_AND_WORD.match(text)
    if match is None:
        return False
    word = match["word"].lower()
    if word == "min":  # "2021 Min" heads that year's least readings, and no input is in minutes
        return False
    if len(word) <= _LONGEST_SHORT_WORD and word not in _SHORT_WORDS_OF_HEADINGS:
        return True
    # A reader writes "formatted" after a number whose format shows a unit.
    return word == "formatted" or is_unit(word) or bool(re.fullmatch(DATE, text))


def unit_of(text: str) -> str:
    """The unit that a cell holds and nothing else, if it does. A dash is the unit of a plain number."""
    if _TAG_IN_CAPITALS.fullmatch(text):
        return ""  # T-1 is a tank, and not "per tonne"
    bare = text.strip("[]()").strip() if text.startswith(("[", "(")) else text
    if bare.lower() in ABSENT_MARKS:
        return "-"
    return bare if is_unit(bare) else ""


def pattern_starting_with(key: str) -> str:
    """A pattern for text that starts with one of a list's words: "Note 1:" or "Total 2024", but not "Sum-1"."""
    words = "|".join(map(re.escape, word_lists()[key]))
    words_or_end = r"\D|$"
    number_or_year = r"\d+[\s).:]|\d{4}"
    return rf"(?i)^\W*(?:{words})(?:$|[\s:.(,]+(?:{words_or_end}|{number_or_year}))"


def is_note(text: str) -> bool:
    return bool(re.match(pattern_starting_with("notes"), text))


def course_in(text: str) -> int | None:
    """The number in "Shell Crs 2", "Ring 2", "C2", "2" or "2.0"."""
    if text.startswith(("-", ".", ",")):
        return None
    words = tokens(re.sub(r"[.,]0+$", "", text))
    numbers = [word for word in words if word.isdecimal()]
    others = with_synonyms(frozenset(words).difference(numbers))
    return int(numbers[0]) if len(numbers) == 1 and others <= _WORDS_OF_COURSE else None


def is_reading(phrase: Phrase) -> bool:
    """Whether a heading is one of a run of readings: "tml-3", "Top", "45°", or a date."""
    is_empty = not (phrase.words or phrase.numbers or phrase.date)
    if is_empty or phrase.words == {"shell"}:
        return False
    return phrase.words <= word_set("readings", "words") | word_set("readings", "places")


class CellKinds:
    """Judges one sheet's cells by their text alone, as its map translates them.

    A text may be of several kinds. "Diameter (ft)" names an input, is known and is a label. "Course" is a key and is
    known. "Owner" only describes.
    """

    def __init__(self, lexicon: Lexicon, own_map: SheetMap) -> None:
        self.lexicon = lexicon
        self.map = own_map
        self.key = functools.cache(self._key)
        self.names_input = functools.cache(self._names_input)
        self.is_known = functools.cache(self._is_known)

    def _is_mapped(self, text: str) -> bool:
        return bool(self.map.columns) and self.map.column(text) is not None

    def phrases(self, text: str) -> tuple[Phrase, ...]:
        """The ways to take a heading apart, or the heading that the map gives in its place. The plainest is first."""
        mapped = self.map.column(text) if self.map.columns else None
        if mapped and mapped.input not in (DISMISS, UNREAD):
            return self.lexicon.phrases(mapped.input)
        return self.lexicon.phrases(text)

    def _key(self, text: str) -> str:
        """What it would tell records apart by: one of `TANK_KEYS`, "component", the path of a list, or nothing."""
        phrase = self.phrases(text)[0]
        if not phrase.numbers and phrase.words - _WORDS_FOR_NAME in listed_phrases("named_parts"):
            return "component"
        key = self.lexicon.key_of(phrase)
        return "" if key == "codes" else key

    def _names_input(self, text: str) -> bool:
        """Whether it names an input of the whole tank."""
        phrases = self.phrases(text)
        return self.lexicon.key_of(phrases[0]) == "codes" or any(self.lexicon.find(phrase, TANK) for phrase in phrases)

    def _heads_column_of_list(self, phrase: Phrase) -> bool:
        is_bare_unit = bool(phrase.units) and not phrase.words
        if is_bare_unit:
            return False
        return is_reading(phrase) or any(self.lexicon.find(phrase, scope) for scope in self.lexicon.lists)

    def _is_known(self, text: str) -> bool:
        """Whether it could head a column of any table that is read."""
        if is_number(text) or _LETTER_AND_NUMBER.fullmatch(text):  # T-1 is a tank before it is a reading
            return False
        if self.key(text) or self.names_input(text) or self._is_mapped(text):
            return True
        return len(text) > 1 and any(map(self._heads_column_of_list, self.phrases(text)))

    def is_label(self, text: str) -> bool:
        """Whether it could stand before a value."""
        if is_number(text):
            return False
        return text.endswith(":") or self.key(text) in TANK_KEYS or self.names_input(text) or self._is_mapped(text)

    def describes(self, text: str) -> bool:
        """Whether it is about a tank but could be no input to its audit, as "Owner" is."""
        return not is_number(text) and describes(self.phrases(text)[0])

    def is_corner(self, text: str) -> bool:
        """Whether it only names a column of labels, units or values, as "Parameter" does."""
        return self.phrases(text)[0].words in listed_phrases("corner")

    def section_in(self, text: str) -> str:
        """The part of the tank that a title such as "Roof data" is about, if it says no more than that."""
        words = self.lexicon.phrases(text)[0].words - word_set("general")
        if with_synonyms(words) >= self.lexicon.label(COURSES) and (course := course_in(text)):
            return f"course {course}"
        if len(words) == 1 and with_synonyms(words) <= self.lexicon.sections:
            return " ".join(words)
        return ""
