"""Whether a grid holds thickness readings."""

from ..headings.lexicon import COURSES
from ..headings.words import Phrase, listed_phrases, word_set
from .evidence import Evidence
from .parts import of_one_course, part_in
from .reading_columns import STRICTER_IF_GREATER


def holds_readings(evidence: Evidence) -> bool:
    if any(map(of_one_course, evidence.likeliest)):
        return _has_column_for_each_course(evidence)
    if evidence.keys & {COURSES, "component"}:
        return _has_row_for_each_component(evidence)
    return _has_row_for_each_location(evidence)


def _title_says_measured(evidence: Evidence) -> bool:
    return any(title & word_set("readings", "titles") for title in evidence.titles)


def _are_several(readings: list[Phrase]) -> bool:
    """Whether the headings make a series: "tml-1", "2018", two of "Reading", or "Top" and "Bottom"."""
    is_repeated = len({phrase.words for phrase in readings}) < len(readings)
    is_numbered = any(phrase.numbers or phrase.date for phrase in readings)
    places = [phrase for phrase in readings if phrase.words & word_set("readings", "places")]
    return is_repeated or is_numbered or len(places) > 1


def _has_limit_or_rate(evidence: Evidence) -> bool:
    """A t-min or a corrosion rate stands beside readings, where the codes keep those."""
    return evidence.lexicon.readings != COURSES and any(map(evidence.has_column_for, STRICTER_IF_GREATER))


def _is_measured(evidence: Evidence) -> bool:
    """Beside Course, a bare Thickness may still be the nominal one."""
    says_more = any(phrase.words != {"thickness"} for phrase in evidence.bare_readings)
    return says_more or COURSES not in evidence.keys or not evidence.bare_readings


def _has_column_for_each_course(evidence: Evidence) -> bool:
    """The first is readings. The second has other inputs too, and so is a register of nominal plate.

    Location | Crs 1 | Crs 2          Tank | Diameter | Crs 1 | Crs 2
    North    | 0.31  | 0.24           T-1  | 52       | 0.313 | 0.25
    """
    courses = sum(map(of_one_course, evidence.likeliest))
    inputs = sum(evidence.lexicon.find(phrase) is not None for phrase in evidence.likeliest)
    if evidence.has_column_for("date"):
        inputs -= 1
    return courses >= inputs and (_title_says_measured(evidence) or evidence.has_column_for("location"))


def _has_row_for_each_location(evidence: Evidence) -> bool:
    """With no column for the course, a part or a location must say what was read.

    Nozzle | 12:00 | 3:00          Roof UT
    N1     | 0.31  | 0.30          Location | Thickness
    """
    readings = evidence.bare_readings
    part_in_title = any(map(part_in, evidence.titles))
    part_in_heading = any(part_in(phrase.words) and len(phrase.words) <= 2 for phrase in evidence.likeliest[:2])
    names_part = part_in_title or part_in_heading
    has_locations = evidence.has_column_for("location")
    if not readings or not (names_part or has_locations):
        return False
    is_of_measured_part = names_part and (has_locations or _has_limit_or_rate(evidence))
    return _are_several(readings) or _title_says_measured(evidence) or is_of_measured_part


def _has_row_for_each_component(evidence: Evidence) -> bool:
    """The first is readings. The second is the courses as they were built.

    Course | Location | Thickness          Course | Height | Thickness
    1      | North    | 0.29               1      | 8      | 0.313
    """
    readings = evidence.bare_readings
    least = (*listed_phrases("readings", "least"), *listed_phrases("readings", "least_or_limit"))
    if not readings and not any(phrase.words in least for phrase in evidence.likeliest):
        return False
    if _are_several(readings) or (_has_limit_or_rate(evidence) and _is_measured(evidence)):
        return True
    says_only_thickness = any(phrase.words == {"thickness"} for phrase in readings)
    if says_only_thickness and any(phrase.words & word_set("nominal") for phrase in evidence.likeliest):
        return True
    is_said_measured = _title_says_measured(evidence)
    if evidence.title_names(COURSES) and not is_said_measured:
        return False
    is_surely_measured = is_said_measured or evidence.has_column_for("location")
    if f"{COURSES}.height" in evidence.fields_of(COURSES):
        # A height makes a table of courses, unless that would take a measured thickness for nominal.
        return says_only_thickness and is_surely_measured
    return is_surely_measured or evidence.has_column_for("date") or not says_only_thickness
