"""Joins the sheets that were filled in at a new inspection to the tank that the rest of a field sheet holds."""

from ...errors import InputError, Problem, quoted
from ...model import Vocabulary
from ...reading import Document, Location, scalars
from ..visits.history import History, value_at_path
from ..visits.inputs import VisitInputs, visit_inputs
from ..visits.merging import VisitDateError, with_visit
from ..workbooks.carried_map import MAP_SHEET, CarriedMap


def _inputs_of(document: Document, carried: CarriedMap) -> VisitInputs:
    if carried.visit_pack not in visit_inputs():
        raise InputError(Problem(f"has a damaged sheet {quoted(MAP_SHEET)}. Export the tank again.", document.name))
    return visit_inputs()[carried.visit_pack]


def _date_problem(document: Document, path: str, cause: str) -> Problem:
    """At the date's cell, whether that is filled or is still waiting."""
    if cell := document.data.get("blank_cells", {}).get(path):
        return Problem(cause, f"{document.name}: {cell}", field=path)
    return document.problem(path.split("."), cause)


def refuse_retyped_date(document: Document, carried: CarriedMap, vocabulary: Vocabulary) -> None:
    """A later date over the inspection's or the floor's would make old figures that have no date look new."""
    inputs = _inputs_of(document, carried)
    history = History(document.data, inputs, vocabulary)
    for path in (inputs.date, inputs.floor.date):
        date = history.value(path)
        if carried.last_visit and date and date.isoformat() > carried.last_visit:
            cause = (
                f"{date} would date the figures of {carried.last_visit} anew. Put back what the cell had, and type "
                "the new date on the sheet New inspection. If the old date was wrong, correct it with "
                f'--set "{path}={date}".'
            )
            raise InputError(_date_problem(document, path, cause))


def _after_move(location: Location, moved: dict[Location, Location]) -> Location:
    for length in range(len(location), 0, -1):
        if location[:length] in moved:
            return (*moved[location[:length]], *location[length:])
    return location


def add_visit(document: Document, visit: Document, carried: CarriedMap, vocabulary: Vocabulary) -> None:
    """Changes `document`, the earlier tank's, if any cell of `visit` is filled."""
    inputs = _inputs_of(document, carried)
    document.warnings += visit.warnings
    found = {key: value for key, value in visit.data.items() if key not in ("tank", "blank_cells", "unread")}
    if unread := visit.data.get("unread"):
        document.data["unread"] = [*document.data.get("unread", ()), *unread]
    if all(value is None for value in scalars(found)):
        return
    try:
        visited = with_visit(document.data, found, inputs, vocabulary)
    except VisitDateError as error:
        raise InputError(_date_problem(document if error.is_of_earlier else visit, inputs.date, str(error))) from None
    document.data = visited.data
    document.warnings += visited.warnings
    document.given_by |= {_after_move(location, visited.moved): place for location, place in visit.given_by.items()}
    waiting = document.data.get("blank_cells", {}) | visit.data.get("blank_cells", {})
    document.data["blank_cells"] = {
        path: cell for path, cell in waiting.items() if value_at_path(visited.data, path) is None
    }
