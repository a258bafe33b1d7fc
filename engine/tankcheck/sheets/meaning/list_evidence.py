"""Which list a grid's records are the items of, if any: courses, welds, stations and so on."""

from dataclasses import replace
from typing import NamedTuple

from ..headings.cell_kinds import TANK_KEYS
from ..headings.lexicon import COURSES, READING, Lexicon
from .evidence import Evidence
from .list_fields import takes_bare_readings, turned_over, value_of

_WEIGHT_OF_KEY = 2
_WEIGHT_OF_TITLE = 2


class ListFit(NamedTuple):
    """How well some headings fit a list. The greatest is best."""

    score: int
    """One for each field that a heading names, and more for the list's key and its name in a title."""
    is_in_force: bool


def best_list(evidence: Evidence) -> tuple[str, ListFit] | None:
    """The path of the list that fits best, with its fit."""
    fits = []
    for scope in evidence.lexicon.lists:
        has_own_signs = _is_thickness_readings(evidence.lexicon, scope) or evidence.lexicon.holds_findings(scope)
        if not has_own_signs and (fit := _fit(evidence, scope)):
            fits.append((scope, fit))
    return max(fits, key=lambda pair: pair[1], default=None)


def _is_thickness_readings(lexicon: Lexicon, scope: str) -> bool:
    """These are recognised by other signs than their fields."""
    is_outermost = len(lexicon.chain(scope)) == 1
    return lexicon.lists[scope].label == READING and is_outermost and lexicon.field(scope, "course") is not None


def _fit(evidence: Evidence, scope: str) -> ListFit | None:
    """None if the headings could not be the list's at all.

    Tank | Weld | Offset          The key Weld makes these welds.
    Tank | Offset | Peak          With no key, title or Course, a table that names tanks is of tanks.
    Offset | Peak                 Two of their numbers make these welds.
    """
    lexicon = evidence.lexicon
    chain = lexicon.chain(scope)
    has_key = bool(evidence.keys.intersection(chain)) or (scope == COURSES and "component" in evidence.keys)
    has_title = any(map(evidence.title_names, chain))
    has_course = COURSES in evidence.keys
    is_announced = has_key or has_title or has_course
    if evidence.keys.intersection(TANK_KEYS) and not is_announced:
        return None
    fields = _fields_named(evidence, scope, is_keyed_or_titled=has_key or has_title)
    if len(chain) > 1 and not any(lexicon.entries[path].scope == scope for path in fields):
        return None  # only the outer list's
    score = len(fields) + (_WEIGHT_OF_KEY if has_key else 0) + (_WEIGHT_OF_TITLE if has_title else 0)
    if scope == COURSES and has_key:
        return ListFit(score, is_in_force=True) if fields else None
    values = [path for path in fields if (spec := lexicon.entries[path].spec) and spec.kind != "text"]
    if len(values) < (1 if is_announced else 2):
        return None
    if len(fields) + (1 if has_title else 0) <= _inputs_of_tank_alone(evidence, chain):
        return None
    if has_course and lexicon.field(chain[0], "course"):
        score += 1
    return ListFit(score, lexicon.in_force(lexicon.entries[scope]))


def _fields_named(evidence: Evidence, scope: str, is_keyed_or_titled: bool) -> set[str]:
    """The fields of a list, and of those around it, that the headings give in any way."""
    lexicon = evidence.lexicon
    chain = lexicon.chain(scope)
    fields = {path for outer in chain for path in evidence.fields_of(outer)}
    if value := value_of(lexicon, scope):
        is_upside_down = any(turned_over(lexicon, phrase, scope) for phrase in evidence.all_phrases)
        is_bare = is_keyed_or_titled and _has_bare_readings(evidence, chain) and takes_bare_readings(lexicon, scope)
        if is_upside_down or is_bare:
            fields.add(value.path)
    if len(chain) > 1:
        for phrase in evidence.likeliest:
            # "Profile 3" is a field of the inner list, with the number of its item.
            if phrase.numbers and (match := lexicon.find(replace(phrase, numbers=()), scope)):
                fields.add(match.entry.path)
    return fields


def _has_bare_readings(evidence: Evidence, chain: list[str]) -> bool:
    """Whether a heading such as "Reading 1" is none of the lists' own fields."""
    return any(not any(evidence.lexicon.find(phrase, outer) for outer in chain) for phrase in evidence.bare_readings)


def _inputs_of_tank_alone(evidence: Evidence, chain: list[str]) -> int:
    """How many headings name an input of the tank, and no field of these lists."""
    lexicon = evidence.lexicon
    of_tank = [phrase for phrase in evidence.likeliest if lexicon.find(phrase)]
    return sum(not any(lexicon.find(phrase, outer) for outer in chain) for phrase in of_tank)
