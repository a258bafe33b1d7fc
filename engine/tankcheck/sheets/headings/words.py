"""A heading taken apart: its words in no order, its numbers, its units and its date. No part is thrown away."""

import functools
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from ...reading import without_footnotes
from ...units import PLAIN, typed_unit
from ..word_files import word_file

Words = frozenset[str]
"""Words in no order, each in lower case, in the singular and spelt out."""

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DATE_FORMS = (
    r"\d{4}-\d\d-\d\d",  # 2026-05-13
    r"\d\d?[/.-]\d\d?[/.-]\d{4}",  # 13.5.2026
    r"\d\d?/\d\d?/\d\d",  # 5/13/26
    rf"(?:\d\d?[ -])?{_MONTH}[ -](?:\d\d?, )?(?:\d{{4}}|\d\d)",  # 13 May 2026; May 13, 2026; May-26
    r"(?:19|20)\d\d",  # 2026
)
DATE = rf"(?i)\b(?:{'|'.join(_DATE_FORMS)})\b"
"""A pattern for a date or a year."""

_CAMEL_CASE_JOIN = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])")
_INITIALS = re.compile(r"\b(?:[a-z]\. ?)+[a-z]\b")  # C.A.
_API_AND_GAP = re.compile(r"\bapi[ -](?=\d)")
_ORDINAL_ENDING = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b")
_RUN = re.compile(r"[^\W_]+|[#№]")
_DIGITS_OR_NOT = re.compile(r"\D+|\d+")
_WORD_WITH_DIGITS = re.compile(r"[a-z]+\d\w*?(?![^\W_])")
_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([ga]\))*)[)\]}]")
_BEFORE_LAST_WORDS = re.compile(r"[ _,]+(?:in )?|(?=[%°]$)")
_UNIT_ENDING_TITLE = re.compile(r"(?i)\b(?:in|units?:)\s+([a-z]+)\W*$")
_LONGEST_HEADING = 200
_MOST_WORDS_OF_UNIT = 3
_SHORTEST_PLURAL = 4
_MOST_KEPT = 10_000


@functools.cache
def word_lists() -> dict[str, Any]:
    """The word lists, as rules/headings.yaml has them."""
    return word_file("headings.yaml")


def _singular(word: str) -> str:
    is_plural = len(word) >= _SHORTEST_PLURAL and word.endswith("s") and not word.endswith(("ss", "us"))
    return word[:-1] if is_plural else word


@functools.cache
def _spelt_out() -> dict[str, list[str]]:
    """The words that each short form stands for. A word that says nothing stands for none."""
    full = {short: phrase.split() for phrase, shorts in word_lists()["short"].items() for short in shorts}
    return full | {word: [] for word in word_lists()["empty"]}


@functools.lru_cache(_MOST_KEPT)
def _full_words(word: str) -> list[str]:
    """A word in the singular, or what it is short for."""
    if word in _spelt_out():
        return _spelt_out()[word]
    singular = _singular(word)
    return _spelt_out().get(singular, [singular])


def tokens(text: str, whole: Collection[str] = ()) -> list[str]:
    """Words and numbers in order. Those in `whole`, such as s1, are not cut where their digits start."""
    text = _CAMEL_CASE_JOIN.sub(" ", text).lower()
    text = _INITIALS.sub(lambda match: re.sub("[. ]", "", match[0]), text)
    text = _API_AND_GAP.sub("api", text)
    text = _ORDINAL_ENDING.sub("", text)
    found: list[str] = []
    for run in _RUN.findall(text):
        pieces = [run] if run.isalpha() or run in whole else _DIGITS_OR_NOT.findall(run)
        for word in pieces:
            found += _full_words(word)
    return found


@functools.lru_cache(_MOST_KEPT)
def words_of(text: str) -> Words:
    """The words of a path or of a phrase from a pack, whose digits are part of them."""
    return frozenset(tokens(text, _WORD_WITH_DIGITS.findall(text.lower())))


@functools.cache
def listed_phrases(*keys: str) -> tuple[Words, ...]:
    """The phrases of one of the word lists, found by its key and any keys within that."""
    listed: Any = word_lists()
    for key in keys:
        listed = listed[key]
    return tuple(map(words_of, listed))


@functools.cache
def word_set(*keys: str) -> Words:
    """Every word of the phrases of one of the word lists."""
    return frozenset().union(*listed_phrases(*keys))


def with_synonyms(words: Words) -> Words:
    """The words, with the usual one in place of each synonym: "bottom" for "floor"."""
    synonyms = word_lists()["synonyms"]
    return frozenset(_singular(synonyms.get(word, word)) for word in words)


@functools.lru_cache(_MOST_KEPT)
def is_unit(text: str) -> bool:
    """Whether this is a unit of any kind, or one that is refused for being ambiguous."""
    if text.lower() in ("-", "g", "cycles"):
        return True
    if not text or text[0].isdecimal():
        return False
    try:
        typed_unit(text, PLAIN)
    except ValueError as error:
        return "is not a known unit" not in str(error)
    return True


@dataclass(frozen=True)
class Phrase:
    """One way to take a heading apart.

    "Crs 2 thk, May 2018 (mm)" has the words course and thickness, the number 2, the unit mm, and the date May 2018.
    """

    words: Words
    numbers: tuple[int, ...] = ()
    units: tuple[str, ...] = ()
    date: str = ""
    text: str = ""
    """The heading without its units and its date."""
    last: str = ""
    """Its last word."""

    def plus(self, words: Iterable[str]) -> "Phrase":
        return replace(self, words=self.words.union(words))


def _single_spaced(text: str) -> str:
    return " ".join(text.split())


def _phrase(text: str, units: tuple[str, ...], whole: Collection[str]) -> Phrase:
    date = ""
    if match := re.search(DATE, text):
        date = match[0]
        text = text.replace(date, " ", 1)
    text = _single_spaced(text)
    found = tokens(text, whole)
    words = [word for word in found if not word.isdecimal()]
    numbers = tuple(int(word) for word in found if word.isdecimal())
    return Phrase(frozenset(words), numbers, units, date, text, last=words[-1] if words else "")


def _without_brackets(heading: str) -> tuple[str, tuple[str, ...]]:
    """A heading's text, and the units that it has in brackets.

    Other words in brackets stay in the text, as in "Material (roof)", unless they only say how to type: "(Y/N)".
    """
    units: list[str] = []

    def replacement(brackets: re.Match[str]) -> str:
        inside = brackets[1].strip()
        if words_of(inside) in listed_phrases("how_typed"):
            return " "
        if is_unit(inside):
            units.append(inside)
            return " "
        return f" {inside} "

    text = _BRACKETS.sub(replacement, heading)
    return text.strip(" :*"), tuple(units)


def phrases_of(heading: str, whole: Collection[str] = ()) -> Iterator[Phrase]:
    """The heading with the units that it has in brackets; then with its last words taken for a unit, if they are.

    "diameter_ft" gives the words diameter and ft, and then diameter with the unit ft.
    """
    heading = without_footnotes(heading[:_LONGEST_HEADING], is_unit)
    plain = _single_spaced(unicodedata.normalize("NFKC", heading))
    text, units = _without_brackets(plain)
    yield _phrase(text, units, whole)
    if units:
        return
    for cut in list(_BEFORE_LAST_WORDS.finditer(text))[-_MOST_WORDS_OF_UNIT:]:
        unit = text[cut.end() :].replace("_", " ")
        if cut.start() > 0 and is_unit(unit):
            yield _phrase(text[: cut.start()], (unit,), whole)


def describes(phrase: Phrase) -> bool:
    """Whether a heading is about a tank but could be no input to its audit."""
    if phrase.words in listed_phrases("descriptive_phrases") or phrase.last in word_set("descriptive_ends"):
        return True
    describing = phrase.words & word_set("descriptive")
    return bool(describing) and phrase.words - describing <= word_set("qualifiers")


def unit_in(title: str) -> str:
    """The unit that a title gives for the table under it, as in "Readings (mm)" or "All readings in inches"."""
    if in_brackets := next(phrases_of(title)).units:
        return in_brackets[0]
    stated = _UNIT_ENDING_TITLE.search(title)
    return stated[1] if stated and is_unit(stated[1]) else ""
