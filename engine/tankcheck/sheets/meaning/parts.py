"""The parts of a tank that a heading, a title or a cell speaks of."""

import re
from typing import NamedTuple

import polars as pl

from ..headings.cell_kinds import course_in
from ..headings.words import Phrase, Words, listed_phrases, tokens, with_synonyms, word_set, words_of

SHELL = "shell"
_WORDS_OF_SHELL = frozenset({SHELL, "course"})
_JOINS_TWO_PARTS = re.compile(r"(?i)[&+/,]|\band\b")


class NamedPart(NamedTuple):
    """What one cell or title says that some readings are of."""

    course: int | None = None
    component: str | None = None
    place: str | None = None
    """What it says beyond its component, as in "Nozzle N1"."""
    is_unknown: bool = False


def of_one_course(phrase: Phrase) -> bool:
    """Whether it heads the readings of one course.

    Location | Crs 1 | Crs 2
    North    | 0.31  | 0.24
    """
    words = with_synonyms(phrase.words)
    return "course" in words and len(phrase.numbers) == 1 and words - {"course"} <= word_set("readings", "words")


def part_in(words: Words) -> str:
    """The part of the tank, other than its shell, that some words name: "roof" for "Roof UT"."""
    return " ".join(sorted((words | with_synonyms(words)) & word_set("parts")))


def has_many(part: str) -> bool:
    """Whether a tank has many of a part, each with its own name, as it has nozzles."""
    return words_of(part) in listed_phrases("named_parts")


def where_has_many(components: pl.Series) -> pl.Series:
    """`has_many` for each record's component, and false for a record that names none."""
    many = list(filter(has_many, components.drop_nulls().unique()))
    return components.is_in(many).fill_null(False)


def part_named(text: str, choices: tuple[str, ...]) -> NamedPart:
    """For a cell under Component or Course. `choices` are the components that the codes read."""
    if (course := course_in(text)) is not None:
        return NamedPart(course, SHELL)
    words = with_synonyms(words_of(text))
    if words <= _WORDS_OF_SHELL:
        return NamedPart(component=SHELL)
    named = [choice for choice in choices if choice != SHELL and with_synonyms(words_of(choice)) <= words]
    if not named or "course" in words:
        return NamedPart(is_unknown=True)
    component = named[-1]  # a later choice is the narrower, so that a roof's nozzle is a nozzle
    says_no_more = words - word_set("general") == with_synonyms(words_of(component))
    return NamedPart(component=component, place=None if says_no_more else text)


def is_plain_title(title: str) -> bool:
    """Whether it names parts and their readings and no more, as "Roof UT 2024" does and "2 in above floor" does not."""
    words = frozenset(word for word in tokens(title) if not word.isdecimal())
    of_readings = word_set("readings", "titles") | word_set("readings", "words") | word_set("readings", "surveys")
    return with_synonyms(words) <= word_set("parts") | _WORDS_OF_SHELL | word_set("general") | of_readings


def part_in_title(title: str, has_courses: bool) -> str:
    """What a title says that the readings under it are of: "course 2", a part such as "roof", SHELL, or nothing.

    Roof UT                            roof
    Course 1 (bottom)                  course 1
    Shell nozzles                      nozzle
    Shell & roof                       the shell, unless a row says otherwise
    Floating roof tank T-1             nothing
    Scan, 2 in above floor             nothing, if the table `has_courses`
    """
    words = with_synonyms(frozenset(tokens(title)))
    part = part_in(words)
    if words & _WORDS_OF_SHELL:
        numbers = [word for word in tokens(title) if word.isdecimal()]
        if "course" in words and len(numbers) == 1 and len(numbers[0]) <= 2:
            is_of_one = is_plain_title(" ".join(words - word_set("readings", "places")))
            return f"course {numbers[0]}" if is_of_one and part in ("", "bottom") else SHELL
        return part if has_many(part) and is_plain_title(title) and not _JOINS_TWO_PARTS.search(title) else SHELL
    describes_tank = "tank" in words and bool(words & word_set("readings", "kinds_of_tank"))
    if describes_tank or (has_courses and not has_many(part) and not is_plain_title(title)):
        return ""
    return part
