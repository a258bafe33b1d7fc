"""What each sheet of a register is for: a row for each tank, or for each course, weld or reading."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from ..errors import InputError, Problem
from ..language.plan import Plan
from ..model.fields import NUMERIC, Context, Spec
from ..model.vocabulary import TANK, Vocabulary
from .cells import CellReader, text_cells
from .defaults import COURSES
from .headers import CODES, MOST_ITEMS, Heading, InputMatcher, Layout, Target, find_layout, split_heading, words_of
from .sheets import CHUNK_ROWS, Sheet, open_sheets

READING = f"{COURSES}.measured_thickness"
HELP_SHEETS = ("Read me", "Lists")
COURSE_NUMBER = Target("number", Spec("The course's number, from the bottom", "", 1, MOST_ITEMS, "integer"))


@dataclass(frozen=True)
class Part:
    sheet: Sheet
    layout: Layout
    reader: CellReader
    scope: str = TANK
    readings: bool = False

    def column(self, path: str) -> Heading | None:
        return next((each for each in self.layout.headings if each.target.path == path), None)

    @property
    def name_column(self) -> int:
        return next(each.column for each in self.layout.headings if each.target.path == "tank")

    def frames(self, size: int = CHUNK_ROWS) -> Iterator[pl.DataFrame]:
        """The rows that are not empty, each with its tank's name."""
        for frame in self.sheet.frames(self.layout.first_row, size):
            frame = frame.with_columns(tank=text_cells(frame[str(self.name_column)]))
            if frame["tank"].has_nulls():
                filled = [text_cells(frame[str(each.column)]).is_not_null() for each in self.layout.headings]
                frame = frame.filter(pl.any_horizontal(filled) | pl.col("extra"))
            if frame.height:
                yield frame


def _scope_of(sheet: Sheet, vocabulary: Vocabulary) -> tuple[str, bool]:
    """The list that a sheet's name says it holds, and whether its rows are thickness readings."""
    words = set(words_of(sheet.name))
    if not words.isdisjoint(("roof", "bottom", "floor")):
        return TANK, False
    if not words.isdisjoint(("reading", "measurement", "ut")) or words == set(words_of("thickness")):
        return COURSES, True
    lists = (entry.path for entry in vocabulary.entries.values() if entry.items)
    return next((path for path in lists if words >= set(words_of(path.rpartition(".")[2]))), TANK), False


def _matcher(plan: Plan, scope: str = TANK, readings: bool = False) -> InputMatcher:
    vocabulary = plan.vocabulary
    extra = dict.fromkeys(("course", "course number", "course no", "number"), COURSE_NUMBER) if scope == COURSES else {}
    if scope == TANK:
        extra = dict.fromkeys(("codes", "edition"), Target("codes", CODES))
    if readings:
        spec = vocabulary.entries[READING].spec
        assert spec
        extra |= dict.fromkeys(
            ("thickness", "reading", "thickness reading", "measured"), Target(READING, spec, COURSES)
        )
    elif scope != TANK and (name := vocabulary.entries.get(f"{scope}.name")) and name.spec:
        extra[scope] = Target(name.path, name.spec, scope)
    return InputMatcher(plan, scope, extra)


@dataclass
class Parts:
    main: Part
    items: list[Part]
    warnings: list[str]
    problems: list[Problem] = field(default_factory=list)
    """Faults that belong to no row."""


def _part(sheet: Sheet, plan: Plan, alone: bool, warnings: list[str]) -> Part | None:
    if sheet.name in HELP_SHEETS:
        return None
    if sheet.hidden and not alone:
        warnings.append(f"{sheet.file}: sheet {sheet.name} is hidden, and is ignored.")
        return None
    vocabulary = plan.vocabulary
    scope, readings = (TANK, False) if alone else _scope_of(sheet, vocabulary)
    prefix = "" if scope == TANK else f"{scope}.1."
    known = [path.removeprefix(prefix) for path in vocabulary.paths() if path.startswith(prefix)]
    layout = find_layout(sheet, _matcher(plan, scope, readings), "tank", known)
    if layout is None:
        if scope != TANK and sheet.rows:
            raise InputError(Problem(f"sheet {sheet.name} needs a column named tank.", sheet.file))
        if sheet.rows:
            warnings.append(f"{sheet.file}: sheet {sheet.name} has no column named tank, and is ignored.")
        return None
    warnings += [*sheet.warnings, *layout.warnings]
    numeric = [each.column for each in layout.headings if each.target.spec.kind in NUMERIC]
    context = Context(sheet.mark(layout.first_row, numeric), vocabulary.lists)
    part = Part(sheet, layout, CellReader(context), scope, readings)
    if readings and not (part.column(COURSE_NUMBER.path) and part.column(READING)):
        raise InputError(Problem(f"sheet {sheet.name} needs the columns tank, course and thickness.", sheet.file))
    return part


def find_parts(path: Path, plan: Plan) -> Parts:
    matcher, warnings = _matcher(plan), list[str]()
    sheets = open_sheets(path, lambda text: split_heading(text, matcher) is not None)
    found = [part for sheet in sheets if (part := _part(sheet, plan, len(sheets) == 1, warnings))]
    mains = sorted((part for part in found if part.scope == TANK), key=lambda part: -len(part.layout.headings))
    if not mains:
        cause = "has no header with a column named tank. `tankcheck init register.xlsx` writes one."
        raise InputError(Problem(cause, str(path)))
    parts = Parts(mains[0], [part for part in found if part.scope != TANK], warnings)
    for other in mains[1:]:
        if len(other.layout.headings) == 1:
            warnings.append(f"{path}: sheet {other.sheet.name} is ignored.")
        else:
            advice = f"Move its rows to sheet {parts.main.sheet.name}, or name it Courses, Welds or Readings."
            parts.problems.append(
                Problem(f"sheet {other.sheet.name} also lists tanks, but was not read. {advice}", str(path))
            )
    targets = (heading.target for part in (parts.main, *parts.items) for heading in part.layout.headings)
    inputs = (each.path for each in targets if each.spec.kind not in ("text", "date") and each != COURSE_NUMBER)
    if not parts.main.column("codes") and (unread := plan.unread(inputs)):
        warnings.append(f"{path}: given, but not read by these editions: {', '.join(unread)}.")
    return parts
