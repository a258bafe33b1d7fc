"""A register's sheets: the one with a row for each tank, and any with a row for each course, weld or reading."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl

from ..audit.job import Job
from ..errors import InputError, Problem, quoted, suggestion
from ..language.plan import Plan
from ..model.fields import NUMERIC, Context, Spec
from ..model.load import split_setting
from ..model.vocabulary import TANK, Vocabulary
from .block import Block, Feed
from .cells import CellReader, text_cells
from .defaults import COURSES
from .headers import CODES, MOST_ITEMS, Heading, InputMatcher, Layout, Target, find_layout, split_heading, words_of
from .sheets import CHUNK_ROWS, Sheet, address, open_sheets

READING = f"{COURSES}.measured_thickness"
HELP_SHEETS = ("Read me", "Lists")
_NUMBER = Target("number", Spec("The course's number, from the bottom", "", 1, MOST_ITEMS, "integer"))
_MOST_CELLS = 2_000_000


@dataclass(frozen=True)
class _Part:
    sheet: Sheet
    layout: Layout
    reader: CellReader
    scope: str = TANK
    readings: bool = False

    def column(self, path: str) -> Heading | None:
        return next((each for each in self.layout.headings if each.target.path == path), None)

    def frames(self, size: int = CHUNK_ROWS) -> Iterator[pl.DataFrame]:
        """The rows that are not empty, each with its tank's name."""
        name = self.column("tank")
        assert name
        for frame in self.sheet.frames(self.layout.first_row, size):
            frame = frame.with_columns(tank=text_cells(frame[str(name.column)]))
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
    extra = dict.fromkeys(("course", "course number", "course no", "number"), _NUMBER) if scope == COURSES else {}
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


class Register:
    def __init__(self, path: Path, defaults: Job, settings: Sequence[str] = ()) -> None:
        self.path, self.defaults = path, defaults
        self.warnings: list[str] = []
        self.problems: list[Problem] = []
        """Faults that belong to no row."""
        self.strays: list[tuple[str | None, str]] = []
        """The name and the fault of each further sheet's row that belongs to no tank."""
        matcher = _matcher(defaults.plan)
        sheets = open_sheets(path, lambda text: split_heading(text, matcher) is not None)
        parts = [part for sheet in sheets if (part := self._part(sheet, len(sheets) == 1))]
        mains = [part for part in parts if part.scope == TANK]
        if not mains:
            raise InputError(
                Problem("has no header with a column named tank. `tankcheck init register.xlsx` writes one.", str(path))
            )
        self.main = max(mains, key=lambda part: len(part.layout.headings))
        others = [part for part in mains if part is not self.main]
        self.warnings += [
            f"{path}: sheet {part.sheet.name} is ignored." for part in others if len(part.layout.headings) == 1
        ]
        given = [
            each.target.path
            for part in parts
            if part not in others
            for each in part.layout.headings
            if each.target.spec.kind not in ("text", "date")
        ]
        if not self.main.column("codes") and (
            unread := defaults.plan.unread(path for path in given if path != _NUMBER.path)
        ):
            self.warnings.append(f"{path}: given, but not read by these editions: {', '.join(unread)}.")
        self.problems += [
            Problem(f"sheet {part.sheet.name} also has a tank column, but was not read. Move its rows to sheet "
                    f"{self.main.sheet.name}, or name it Courses, Welds or Readings.", str(path))
            for part in others if len(part.layout.headings) > 1
        ]  # fmt: skip
        self.items = [
            (part, pl.concat(frames)) for part in parts if part.scope != TANK and (frames := list(part.frames()))
        ]
        self.settings = [self._setting(text) for text in settings]

    def _part(self, sheet: Sheet, alone: bool) -> _Part | None:
        vocabulary = self.defaults.plan.vocabulary
        if sheet.hidden and not alone:
            self.warnings += (
                [] if sheet.name in HELP_SHEETS else [f"{sheet.file}: sheet {sheet.name} is hidden, and is ignored."]
            )
            return None
        scope, readings = (TANK, False) if alone else _scope_of(sheet, vocabulary)
        known = [path for path in vocabulary.paths() if scope == TANK or path.startswith(scope)]
        known = [path if scope == TANK else path.removeprefix(f"{scope}.1.") for path in known]
        layout = (
            None
            if sheet.name in HELP_SHEETS
            else find_layout(sheet, _matcher(self.defaults.plan, scope, readings), "tank", known)
        )
        if layout is None:
            if scope != TANK and sheet.rows:
                raise InputError(Problem(f"sheet {sheet.name} needs a column named tank.", sheet.file))
            if sheet.rows and sheet.name not in HELP_SHEETS:
                self.warnings.append(f"{sheet.file}: sheet {sheet.name} has no column named tank, and is ignored.")
            return None
        self.warnings += [*sheet.warnings, *layout.warnings]
        numeric = [each.column for each in layout.headings if each.target.spec.kind in NUMERIC]
        part = _Part(
            sheet, layout, CellReader(Context(sheet.mark(layout.first_row, numeric), vocabulary.lists)), scope, readings
        )
        if readings and not (part.column("number") and part.column(READING)):
            raise InputError(Problem(f"sheet {sheet.name} needs the columns tank, course and thickness.", sheet.file))
        return part

    def _setting(self, text: str) -> tuple[Heading, str]:
        path, value = split_setting(text)
        vocabulary = self.defaults.plan.vocabulary
        found = vocabulary.find(path)
        if found is None or found[0].spec is None or path == "tank":
            raise InputError(
                Problem(f"{quoted(path)} is not an input to set.{suggestion(path, vocabulary.paths())}", "--set")
            )
        target = Target(found[0].path, found[0].spec, found[0].scope, found[1])
        try:
            if value:
                target.spec.read(value, self.main.reader.context)
        except ValueError as error:
            raise InputError(Problem(str(error), "--set", 0, path)) from None
        return Heading(-1, path, target, ""), value

    def _add_items(self, block: Block, part: _Part, frame: pl.DataFrame, repeated: set[str]) -> None:
        index = {name: tank for tank, name in enumerate(block.names.to_list()) if name}
        frame = frame.filter(pl.col("tank").is_in(list(index)))
        tanks, rows = np.array([index[name] for name in frame["tank"]], int), frame["row"].to_numpy()
        for tank, name in enumerate(block.names.to_list()):
            if name in repeated and name in frame["tank"]:
                block.errors[tank].append(
                    f"row {block.rows[tank]}: the name is on several rows, so sheet {part.sheet.name} is ambiguous."
                )
        slots = frame.select(pl.int_range(pl.len()).over("tank")).to_series().to_numpy()
        if number := part.column("number"):
            parsed = part.reader.read(frame[str(number.column)], number.target.spec, "")
            for own in np.flatnonzero(np.isnan(parsed.values)).tolist():
                cause = parsed.faults.get(own, "needs the course's number.")
                block.errors[int(tanks[own])].append(f"{address(part.sheet.name, number.column, rows[own])}: {cause}")
            slots = np.nan_to_num(parsed.values, nan=1).astype(int) - 1
            listed = block.course_counts()[0, tanks]
            for own in np.flatnonzero((slots >= listed) & part.readings).tolist():
                cause = f"the tank has no course {slots[own] + 1}."
                block.errors[int(tanks[own])].append(f"{address(part.sheet.name, number.column, rows[own])}: {cause}")
        for heading in part.layout.headings:
            if heading.target.scope == part.scope:
                least = heading.target.path == READING
                block.add(
                    Feed(heading, part.sheet.name, frame[str(heading.column)], rows, part.reader, tanks, slots, least)
                )

    def _block(self, frame: pl.DataFrame, repeated: set[str]) -> Block:
        main, rows = self.main, frame["row"].to_numpy()
        block = Block(frame["tank"], rows, self.defaults)
        name = main.column("tank")
        assert name
        for tank in frame["tank"].is_null().arg_true().to_list():
            block.errors[tank].append(f"{address(main.sheet.name, name.column, rows[tank])}: the tank has no name.")
        for tank in frame["extra"].arg_true().to_list():
            block.errors[tank].append(
                f"row {rows[tank]}: has more cells than the header. Put a number that has a comma in quotes."
            )
        replaced = {heading.target for heading, _ in self.settings}
        headings = [
            each
            for each in main.layout.headings
            if each.target.path not in ("tank", "codes") and each.target not in replaced
        ]
        block.reserve(headings)
        for heading in headings:
            block.add(Feed(heading, main.sheet.name, frame[str(heading.column)], rows, main.reader))
        for part, items in sorted(self.items, key=lambda each: each[0].readings):
            self._add_items(block, part, items, repeated)
        for heading, value in self.settings:
            block.add(Feed(heading, "", pl.repeat(value, frame.height, eager=True), rows, main.reader))
        if codes := main.column("codes"):
            block.codes = text_cells(frame[str(codes.column)])
        return block

    def blocks(self) -> Iterator[Block]:
        size, repeated = CHUNK_ROWS, set[str]()
        if self.items:
            names = pl.concat([pl.Series([], dtype=pl.String), *(frame["tank"] for frame in self.main.frames())])
            repeated = set(names.filter(names.is_duplicated()))
            for part, frame in self.items:
                name = part.column("tank")
                assert name
                size = min(size, max(1, _MOST_CELLS // int(frame["tank"].value_counts()["count"].to_numpy().max())))
                for row, tank in (
                    frame.filter(~pl.col("tank").is_in(names.to_list()).fill_null(False))
                    .select("row", "tank")
                    .iter_rows()
                ):
                    cause = (
                        f"{quoted(tank)} is not a tank on sheet {self.main.sheet.name}."
                        if tank
                        else "needs the tank's name."
                    )
                    self.strays.append(
                        (tank, f"{address(part.sheet.name, name.column, row)}: {cause} The row is not used.")
                    )
        for frame in self.main.frames(size):
            yield self._block(frame, repeated)
