"""Decides what a grid's records are: tanks, thickness readings, or the items of a list."""

from dataclasses import replace

from ...errors import InputError, Problem, quoted, suggestion
from ...model import TANK
from ..headings.cell_kinds import CellKinds
from ..headings.finding_words import heads_findings
from ..headings.lexicon import COURSES
from ..headings.maps import READINGS, TANKS
from ..shapes.grids import Grid
from .evidence import Evidence
from .list_evidence import ListFit, best_list
from .reading_evidence import holds_readings

UNCLEAR_COURSES = "ask"
_CONVINCING_SCORE = 5


def contents_of(grid: Grid, kinds: CellKinds) -> str:
    """TANK, READINGS, the path of a list, or UNCLEAR_COURSES for courses whose thickness may be either."""
    if grid.layout == "pairs":
        return TANK
    if kinds.map.holds:
        return _contents_by_map(kinds)
    evidence = Evidence(grid, kinds)
    if grid.layout == "rows" and _is_of_findings(grid, evidence):
        return _list_of_findings(evidence)
    scope, fit = best_list(evidence) or (TANK, ListFit(0, is_in_force=False))
    if holds_readings(evidence) and not _outranks_readings(evidence, scope, fit):
        return READINGS
    if scope == COURSES and _has_only_bare_thickness(evidence):
        return UNCLEAR_COURSES
    return scope


def _contents_by_map(kinds: CellKinds) -> str:
    holds = kinds.map.holds
    choices = (TANKS, READINGS, *kinds.lexicon.lists)
    if holds not in choices:
        cause = f"{quoted(holds)} is not what a sheet can hold.{suggestion(holds, choices)}"
        raise InputError(Problem(f"{cause} Choose from: {', '.join(choices)}, dismiss.", "--map"))
    return TANK if holds == TANKS else holds


def _is_of_findings(grid: Grid, evidence: Evidence) -> bool:
    """Readings may have a column of remarks that is headed Findings."""
    headings = [field.heading for field in grid.fields]
    return heads_findings(evidence.kinds, headings, grid.titles) and not holds_readings(evidence)


def _list_of_findings(evidence: Evidence) -> str:
    """A table holds the innermost list that it has cells of, which is that of the photographs if it has any."""
    lexicon = evidence.lexicon
    inner_lists = [scope for scope in lexicon.lists if lexicon.entries[scope].scope == lexicon.findings]
    for scope in inner_lists:
        if any(lexicon.find(replace(phrase, numbers=()), scope) for phrase in evidence.likeliest):
            return scope
    return lexicon.findings


def _outranks_readings(evidence: Evidence, scope: str, fit: ListFit) -> bool:
    """A list that is named, or that has many of its fields, keeps a table that looks like readings.

    Thin area | Course | Reading 1 | Reading 2
    """
    if scope in (TANK, COURSES):
        return False
    outermost = evidence.lexicon.chain(scope)[0]
    return evidence.title_names(outermost) or outermost in evidence.keys or fit.score >= _CONVINCING_SCORE


def _has_only_bare_thickness(evidence: Evidence) -> bool:
    """Nothing here says whether the plate was ordered or measured at this thickness.

    Tank | Course | Thickness
    T-1  | 1      | 0.25
    """
    if evidence.title_names(COURSES) or evidence.fields_of(COURSES) != {f"{COURSES}.thickness"}:
        return False
    is_bare = any(phrase.words - {"shell"} == {"thickness"} for phrase in evidence.likeliest)
    has_design_data = any(
        evidence.lexicon.find(phrase) and not evidence.kinds.describes(phrase.text) for phrase in evidence.likeliest
    )
    return is_bare and not has_design_data
