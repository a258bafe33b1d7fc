"""A heading taken apart: its words in no order, its numbers, its units and its date. No part is thrown away."""

import functools
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from ...language import built_in_folder
from ...reading import parse_document, without_footnotes
from ...units import PLAIN, typed_unit

Words = frozenset[str]
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
DATE = (
    rf"(?i)\b(?:\d{{4}}-\d\d-\d\d|\d\d?[/.-]\d\d?[/.-]\d{{4}}|\d\d?/\d\d?/\d\d|(?:\d\d?[ -])?{_MONTH}[ -](?:\d\d?, )?"
    r"(?:\d{4}|\d\d)|(?:19|20)\d\d)\b"
)
_CAMEL_CASE_JOIN = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])")
_INITIALS = re.compile(r"\b(?:[a-z]\. ?)+[a-z]\b")  # C.A.
_API_AND_GAP = re.compile(r"\bapi[ -](?=\d)")
_ORDINAL_ENDING = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b")
_RUN = re.compile(r"[^\W_]+|[#№]")
_DIGITS_OR_NOT = re.compile(r"\D+|\d+")
_WORD_WITH_DIGITS = re.compile(r"[a-z]+\d\w*?(?![^\W_])")
_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([ga]\))*)[)\]}]")


@functools.cache
def word_lists() -> dict[str, Any]:
    """The word lists, as rules/headings.yaml has them."""
    path = built_in_folder() / "headings.yaml"
    data: dict[str, Any] = parse_document(path.read_text("utf-8"), str(path)).data
    return data


def _singular(word: str) -> str:
    return word[:-1] if len(word) > 3 and word.endswith("s") and not word.endswith(("ss", "us")) else word


@functools.cache
def _spelt_out() -> dict[str, list[str]]:
    full = {short: phrase.split() for phrase, shorts in word_lists()["short"].items() for short in shorts}
    return full | {word: [] for word in word_lists()["empty"]}


@functools.lru_cache(maxsize=10_000)
def _full_words(word: str) -> list[str]:
    """A word in the singular, or what it is short for."""
    singular = _singular(word)
    return _spelt_out().get(word, _spelt_out().get(singular, [singular]))


def tokens(text: str, whole: Collection[str] = ()) -> list[str]:
    """Words and numbers in order. Those in `whole`, such as s1, are not cut where their digits start."""
    text = _CAMEL_CASE_JOIN.sub(" ", text).lower()
    text = _INITIALS.sub(lambda match: re.sub("[. ]", "", match[0]), text)
    text = _ORDINAL_ENDING.sub("", _API_AND_GAP.sub("api", text))
    found: list[str] = []
    for run in _RUN.findall(text):
        for word in [run] if run.isalpha() or run in whole else _DIGITS_OR_NOT.findall(run):
            found += _full_words(word)
    return found


@functools.lru_cache(maxsize=10_000)
def words_of(text: str) -> Words:
    """The words of a path or of a phrase from a pack, whose digits are part of them."""
    return frozenset(tokens(text, _WORD_WITH_DIGITS.findall(text.lower())))


@functools.cache
def listed_phrases(*keys: str) -> tuple[Words, ...]:
    return tuple(map(words_of, functools.reduce(lambda data, key: data[key], keys, word_lists())))


@functools.cache
def word_set(*keys: str) -> Words:
    return frozenset().union(*listed_phrases(*keys))


def with_synonyms(words: Words) -> Words:
    synonyms = word_lists()["synonyms"]
    return frozenset(_singular(synonyms.get(word, word)) for word in words)


@functools.lru_cache(maxsize=10_000)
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
    words: Words
    numbers: tuple[int, ...] = ()
    units: tuple[str, ...] = ()
    date: str = ""
    text: str = ""
    """The heading without its units and its date."""
    last: str = ""

    def plus(self, words: Iterable[str]) -> "Phrase":
        return replace(self, words=self.words.union(words))


def _phrase(text: str, units: tuple[str, ...], whole: Collection[str]) -> Phrase:
    date = re.search(DATE, text)
    text = " ".join((text.replace(date[0], " ", 1) if date else text).split())
    found = tokens(text, whole)
    words = [word for word in found if not word.isdecimal()]
    numbers = tuple(int(word) for word in found if word.isdecimal())
    return Phrase(frozenset(words), numbers, units, date[0] if date else "", text, words[-1] if words else "")


def phrases_of(heading: str, whole: Collection[str] = ()) -> Iterator[Phrase]:
    """The heading with the units that it has in brackets; then with its last words taken for a unit, if they are."""
    units: list[str] = []

    def take(match: re.Match[str]) -> str:
        inside = match[1].strip()
        if is_unit(inside) and words_of(inside) not in listed_phrases("how_typed"):
            units.append(inside)
        return " " if inside in units or words_of(inside) in listed_phrases("how_typed") else f" {inside} "

    heading = without_footnotes(heading[:200], is_unit)
    text = _BRACKETS.sub(take, " ".join(unicodedata.normalize("NFKC", heading).split())).strip(" :*")
    yield _phrase(text, tuple(units), whole)
    for cut in [] if units else list(re.finditer(r"[ _,]+(?:in )?|(?=[%°]$)", text))[-3:]:
        if cut.start() and is_unit(unit := text[cut.end() :].replace("_", " ")):
            yield _phrase(text[: cut.start()], (unit,), whole)


def describes(phrase: Phrase) -> bool:
    """Whether a heading is about a tank but could be no input to its audit."""
    words, describing = phrase.words, word_set("descriptive")
    if words in listed_phrases("descriptive_phrases") or phrase.last in word_set("descriptive_ends"):
        return True
    return bool(words & describing) and words <= describing | word_set("qualifiers")


def unit_in(title: str) -> str:
    """The unit that a title gives for the table under it, as in "Readings (mm)" or "All readings in inches"."""
    stated = re.search(r"(?i)\b(?:in|units?:)\s+([a-z]+)\W*$", title)
    units = [*next(phrases_of(title)).units, *(stated.groups() if stated else ())]
    return next(filter(is_unit, units), "")
