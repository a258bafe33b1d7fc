"""Audits every tank of a register, or every tank file in a folder."""

import copy
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from ..audit.job import Job, Options, job_of, plan_for
from ..errors import InputError, Problem
from ..evaluation.verdicts import chosen_rules
from ..language.plan import Plan, Rule
from ..model.batch import Array, Batch
from ..model.load import TankSource, apply_setting, open_tank
from ..reading.document import Document
from .block import Block
from .defaults import filled
from .results import LEADING, error_frame, result_frame, slices
from .workbook import Register

TANK_FILES = (".yaml", ".yml", ".json")
_SCHEMA = dict.fromkeys(LEADING, pl.String()) | {
    "utilization": pl.Float64(),
    "severity": pl.Float64(),
    "report": pl.String(),
}


@dataclass
class Fleet:
    """`table` has a row for each tank, in the register's order, and a column of utilizations for each of `checks`."""

    source: Path
    options: Options
    table: pl.DataFrame = field(default_factory=pl.DataFrame)
    checks: dict[str, Rule] = field(default_factory=dict)
    plans: dict[tuple[str, ...], Plan] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @property
    def codes(self) -> list[str]:
        return list(dict.fromkeys(code for codes in self.plans for code in codes))

    @property
    def tally(self) -> dict[str, int]:
        counts = dict(self.table["verdict"].value_counts().iter_rows())
        return {verdict: counts.get(verdict, 0) for verdict in ("fail", "error", "incomplete", "pass")}

    @property
    def ranked(self) -> pl.DataFrame:
        """Failures by utilization, then the tanks that are not settled, then those that pass."""
        order = pl.col("verdict").replace_strict({verdict: rank for rank, verdict in enumerate(self.tally)})
        return self.table.sort(order, "severity", descending=[False, True], nulls_last=True, maintain_order=True)


@dataclass(frozen=True)
class Hooks:
    progress: Callable[[int, int], None] = lambda done, total: None
    report: Callable[[Job], str] | None = None
    """Writes one tank's own report, and gives the link to it."""
    editions: Callable[[Plan], Options] | None = None
    """Other editions to audit against, in place of those that a tank would have."""


class _Run:
    def __init__(self, source: Path, options: Options, defaults: TankSource | None, hooks: Hooks) -> None:
        self.fleet, self.hooks = Fleet(source, options), hooks
        self.options = replace(options, settings=())
        self.defaults = open_tank({} if defaults is None else defaults)
        self.defaults.data["tank"] = "defaults"
        self._plans: dict[str, Plan] = {}

    def plan(self, document: Document) -> Plan:
        key = repr(document.data.get("codes"))
        if key not in self._plans:
            plan = plan_for(document, self.options)
            self._plans[key] = plan_for(document, self.hooks.editions(plan)) if self.hooks.editions else plan
        return self._plans[key]

    def judged(self, plan: Plan, batch: Batch) -> pl.DataFrame:
        rules = chosen_rules(plan, self.options.only)
        self.fleet.plans[plan.codes] = plan
        self.fleet.checks |= {rule.id: rule for rule in rules if rule.check}
        return pl.concat(
            result_frame(plan, part, rules, bool(self.options.only)) for part in slices(plan, batch, rules)
        )

    def _groups(self, block: Block, base: Job) -> Iterator[tuple[Plan, Array]]:
        """The sound rows, by the editions that they name."""
        sound = np.ones(block.size, bool)
        sound[list(block.errors)] = False
        if block.codes is None or self.options.codes:
            yield base.plan, np.flatnonzero(sound)
            return
        for text in block.codes.unique(maintain_order=True):
            tanks = np.flatnonzero(sound & block.codes.eq_missing(text).to_numpy())
            try:
                plan = self.plan(Document({"codes": text})) if text else base.plan
                chosen_rules(plan, self.options.only)
            except InputError as error:
                for tank in tanks.tolist():
                    block.errors[tank].append(f"row {block.rows[tank]}, {error}")
            else:
                yield plan, tanks

    def _reported(self, block: Block, plan: Plan, tanks: Array, advance: Callable[[int], None]) -> list[str | None]:
        assert self.hooks.report
        links: list[str | None] = []
        for tank in tanks.tolist():
            data = {"tank": block.names[tank], **block.columns.tank_data(tank), "codes": list(plan.codes)}
            document = Document(data, f"row {block.rows[tank]}", warnings=self.fleet.warnings)
            try:
                links.append(self.hooks.report(job_of(document, plan, self.options)))
            except InputError as error:
                self.fleet.problems += error.problems
                links.append(None)
            advance(1)
        return links

    def _block(self, block: Block, base: Job, advance: Callable[[int], None]) -> pl.DataFrame:
        batch, frames, order = block.finish(), [], []
        for plan, tanks in self._groups(block, base):
            if tanks.size:
                frames.append(self.judged(plan, batch if tanks.size == block.size else batch.take(tanks)))
                order.append(tanks)
                if self.hooks.report:
                    links = self._reported(block, plan, tanks, advance)
                    frames[-1] = frames[-1].with_columns(report=pl.Series(links, dtype=pl.String))
                else:
                    advance(tanks.size)
        if block.errors:
            frames.append(error_frame([" ".join(causes) for causes in block.errors.values()]))
            order.append(np.array(list(block.errors)))
            advance(len(block.errors))
        frame = (
            frames[0]
            if len(frames) == 1 and not block.errors
            else pl.concat(frames, how="diagonal")[np.argsort(np.concatenate(order))]
        )
        return frame.with_columns(tank=block.names)

    def register(self) -> Iterator[pl.DataFrame]:
        base = job_of(self.defaults, self.plan(self.defaults), self.options, partial=True)
        register, done = Register(self.fleet.source, base, self.fleet.options.settings), 0
        self.fleet.warnings += [*register.warnings, *base.warnings]
        self.fleet.warnings += [f"Every tank has {each.rule.id} overridden by the defaults." for each in base.overrides]

        def advance(count: int) -> None:
            nonlocal done
            done += count
            self.hooks.progress(done, max(done, register.main.sheet.rows - register.main.layout.first_row + 1))

        for block in register.blocks():
            yield self._block(block, base, advance)
        if register.strays:
            names, messages = zip(*register.strays, strict=True)
            yield error_frame(list(messages)).with_columns(tank=pl.Series(names, dtype=pl.String))
        self.fleet.problems += register.problems

    def _file(self, path: Path) -> pl.DataFrame:
        name = path.stem
        try:
            document = open_tank(path)
            name = str(document.data.get("tank") or name)
            defaults: dict[str, Any] = {
                key: part for key, part in copy.deepcopy(self.defaults.data).items() if key != "tank"
            }
            document.data = filled(document.data, defaults, self.plan(self.defaults).vocabulary)
            for setting in self.fleet.options.settings:
                apply_setting(document, setting)
            job = job_of(document, self.plan(document), self.options)
            frame = self.judged(job.plan, job.batch)
        except InputError as error:
            return error_frame([" ".join(map(str, error.problems))]).with_columns(tank=pl.lit(name))
        self.fleet.warnings += [f"{path}: {line}" for line in job.warnings]
        if job.overrides:
            note = f"Overridden: {', '.join(each.rule.id for each in job.overrides)}."
            frame = frame.with_columns(message=pl.concat_str("message", pl.lit(note), separator=" ", ignore_nulls=True))
        link = self.hooks.report(job) if self.hooks.report else None
        return frame.with_columns(tank=pl.lit(name), report=pl.lit(link, pl.String))

    def folder(self) -> Iterator[pl.DataFrame]:
        job_of(self.defaults, self.plan(self.defaults), replace(self.options, only=()), partial=True)
        own = Path(self.defaults.name).resolve()
        listed = sorted(self.fleet.source.iterdir(), key=lambda path: path.name.casefold())
        paths = [path for path in listed if path.suffix.lower() in TANK_FILES and path.resolve() != own]
        passed_over = (
            path
            for path in listed
            if not path.name.startswith(".") and (path.is_dir() or path.suffix.lower() == ".txt")
        )
        self.fleet.warnings += [
            f"{path} is not read: only files that end in {', '.join(TANK_FILES)} are." for path in passed_over
        ]
        for done, path in enumerate(paths, 1):
            yield self._file(path)
            self.hooks.progress(done, len(paths))


def audit_fleet(
    source: Path, options: Options, defaults: TankSource | None = None, hooks: Hooks | None = None
) -> Fleet:
    if source.suffix.lower() in TANK_FILES and not source.is_dir():
        raise InputError(
            Problem("is one tank file, not a register or a folder. Audit it with `tankcheck check`.", str(source))
        )
    run = _Run(source, options, defaults, hooks or Hooks())
    frames = list(run.folder() if source.is_dir() else run.register())
    if not frames:
        raise InputError(Problem("holds no tanks.", str(source)))
    table = pl.concat([pl.DataFrame(schema=_SCHEMA), *frames], how="diagonal")
    run.fleet.table = table.select(*_SCHEMA, *run.fleet.checks)
    names = table.filter(pl.col("verdict") != "error")["tank"] if (table["verdict"] == "error").any() else table["tank"]
    if names.n_unique() < len(names):
        repeated = names.filter(names.is_duplicated()).unique(maintain_order=True)
        run.fleet.warnings.append(f"{source}: more than one tank is named {', '.join(repeated.head(10))}.")
    return run.fleet
