"""A register's rows in blocks, each with the items that the further sheets hold for its tanks."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import polars as pl

from ..audit.job import Job
from ..errors import InputError, Problem, quoted, suggestion
from ..model.load import split_setting
from .block import Block, Feed
from .cells import text_cells
from .headers import Heading, Target
from .parts import COURSE_NUMBER, READING, Part, find_parts
from .sheets import CHUNK_ROWS, address

_MOST_CELLS = 2_000_000


class Register:
    def __init__(self, path: Path, defaults: Job, settings: Sequence[str] = ()) -> None:
        parts = find_parts(path, defaults.plan)
        self.defaults, self.main, self.warnings, self.problems = defaults, parts.main, parts.warnings, parts.problems
        self.items = [(part, pl.concat(frames)) for part in parts.items if (frames := list(part.frames()))]
        self.settings = [self._setting(text) for text in settings]
        self.strays: list[tuple[str | None, str]] = []
        """The name and the fault of each further sheet's row that belongs to no tank."""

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

    def _add_items(self, block: Block, part: Part, frame: pl.DataFrame, repeated: set[str]) -> None:
        index = {name: tank for tank, name in enumerate(block.names.to_list()) if name}
        frame = frame.filter(pl.col("tank").is_in(list(index)))
        tanks, rows = np.array([index[name] for name in frame["tank"]], int), frame["row"].to_numpy()
        for tank, name in enumerate(block.names.to_list()):
            if name in repeated and name in frame["tank"]:
                block.errors[tank].append(
                    f"row {block.rows[tank]}: the name is on several rows, so sheet {part.sheet.name} is ambiguous."
                )
        slots = frame.select(pl.int_range(pl.len()).over("tank")).to_series().to_numpy()
        if number := part.column(COURSE_NUMBER.path):
            parsed = part.reader.read(frame[str(number.column)], number.target.spec, "")
            for own in np.flatnonzero(np.isnan(parsed.values)).tolist():
                cause = parsed.faults.get(own, "needs the course's number.")
                block.errors[int(tanks[own])].append(f"{address(part.sheet.name, number.column, rows[own])}: {cause}")
            slots = np.nan_to_num(parsed.values, nan=1).astype(int) - 1
            listed = block.columns.course_counts()[0, tanks]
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
        for tank in frame["tank"].is_null().arg_true().to_list():
            block.errors[tank].append(
                f"{address(main.sheet.name, main.name_column, rows[tank])}: the tank has no name."
            )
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
        # The last item first, so that each column is made at its full size once.
        for heading in sorted(headings, key=lambda each: -each.target.slot):
            block.columns.column(heading.target.path, heading.target.slot + 1)
        for heading in headings:
            block.add(Feed(heading, main.sheet.name, frame[str(heading.column)], rows, main.reader))
        for part, items in sorted(self.items, key=lambda each: each[0].readings):
            self._add_items(block, part, items, repeated)
        for heading, value in self.settings:
            block.add(Feed(heading, "", pl.repeat(value, frame.height, eager=True), rows, main.reader))
        if codes := main.column("codes"):
            block.codes = text_cells(frame[str(codes.column)])
        return block

    def _find_strays(self, part: Part, frame: pl.DataFrame, names: list[str]) -> None:
        strays = frame.filter(~pl.col("tank").is_in(names).fill_null(False))
        for row, tank in strays.select("row", "tank").iter_rows():
            cause = f"{quoted(tank)} is not a tank on sheet {self.main.sheet.name}." if tank else "needs a tank."
            self.strays.append((tank, f"{address(part.sheet.name, part.name_column, row)}: {cause} It is not used."))

    def blocks(self) -> Iterator[Block]:
        size, repeated = CHUNK_ROWS, set[str]()
        if self.items:
            names = pl.concat([pl.Series([], dtype=pl.String), *(frame["tank"] for frame in self.main.frames())])
            repeated = set(names.filter(names.is_duplicated()))
            for part, frame in self.items:
                longest = int(frame["tank"].value_counts()["count"].to_numpy().max())
                size = min(size, max(1, _MOST_CELLS // longest))
                self._find_strays(part, frame, names.to_list())
        for frame in self.main.frames(size):
            yield self._block(frame, repeated)
