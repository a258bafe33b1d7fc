"""The parts of a tank that a heading or a title speaks of."""

from ..headings.words import Phrase, Words, with_synonyms, word_set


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
