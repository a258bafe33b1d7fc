"""What the audit of a register and that of a folder share: the defaults, the plans and the growing results."""

import copy
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from ..audit import Job, Options, job_of, plan_for
from ..evaluation import chosen_rules, groups_to_judge
from ..model import NOT_INPUTS, Array, Batch, Measure, TankSource, flatten, open_tank
from ..plan import Plan
from ..reading import Document, ReadAhead
from ..units import Unit
from .fleet import Fleet
from .results import error_frame, result_frame

DocumentMaker = Callable[[], Document]
"""Makes one tank's whole tank file, with what the defaults add to it."""


@dataclass(frozen=True)
class Hooks:
    """What a caller wants of a fleet's audit besides its results."""

    progress: Callable[[int, int], None] = lambda done, total: None
    documents: bool = False
    """Whether to keep what each tank's own report or tank file is made from."""
    editions: Callable[[Plan], Options] | None = None
    """Other editions to audit against, in place of those that a tank would have."""
    processes: bool = False
    """Whether other processes may read a folder. On Windows they would run a caller's unguarded script again."""
    read_ahead: ReadAhead | None = None
    """The register, if the caller has begun to open it."""


class PartResults(NamedTuple):
    """The results of some of a run of tanks: `frame` has a row for each of `positions` in that run."""

    positions: Array
    frame: pl.DataFrame


def units_of(job: Job) -> dict[str, Unit]:
    """The unit that each of a job's inputs was typed in."""
    return {path: value.unit for path, _, value in flatten(job.loaded.tank) if isinstance(value, Measure)}


def in_order(parts: Sequence[PartResults]) -> pl.DataFrame:
    """One frame from those of several groups of tanks, with its rows in the order of their positions."""
    if len(parts) == 1 and (np.diff(parts[0].positions) > 0).all():
        return parts[0].frame
    # The frame of no errors gives the columns that every result has their place and their type.
    frames = [*(part.frame for part in parts), error_frame([])]
    positions = np.concatenate([part.positions for part in parts] or [np.zeros(0, int)])
    return pl.concat(frames, how="diagonal")[np.argsort(positions)]


def with_default_entries(key: str, tank_entry: Any, default_entry: Any) -> Any:
    """One section of a tank that holds no inputs, with what the same section of the defaults adds. The tank wins."""
    if tank_entry is None:
        return default_entry
    if isinstance(tank_entry, dict) and isinstance(default_entry, dict):
        return default_entry | tank_entry
    if isinstance(tank_entry, list) and isinstance(default_entry, list):
        if key == "waivers":
            return tank_entry + default_entry
        if key == "excluded":
            subjects = [exclusion.get("subject") for exclusion in tank_entry if isinstance(exclusion, dict)]
            added = [exclusion for exclusion in default_entry if exclusion.get("subject", "") not in subjects]
            return tank_entry + added
    return tank_entry


class Run:
    """One audit of a fleet while it is under way.

    `fleet` gathers the results. `defaults` is the file of values that the tanks have in common, or an empty one, and
    `base` is that file as a job, whose batch fills in what a tank leaves out. `options` has no `--set`, since each
    reader applies those to its tanks; `fleet.options` keeps them.
    """

    def __init__(self, source: Path, options: Options, defaults: TankSource | None, hooks: Hooks) -> None:
        self.fleet = Fleet(source, options)
        self.hooks = hooks
        self.options = replace(options, settings=())
        self.given_defaults = defaults
        self.defaults = open_tank({} if defaults is None else defaults)
        self.has_defaults = bool(self.defaults.data.keys() - {"tank", "format"})
        self.defaults.data["tank"] = "defaults"
        self.steps_done = 0
        self.steps_in_all = 0
        self._plans: dict[str, Plan] = {}
        # `--only` may match no rule of the defaults' editions, and still match those that the tanks name.
        base = job_of(self.defaults, self.plan(None), replace(self.options, only=()), partial=True)
        self.base = replace(base, batch=replace(base.batch, partial=bool(options.only)))

    def plan(self, codes: Any, document: Document | None = None) -> Plan:
        """The plan for the editions that a tank names, or with None for those that the defaults do.

        `codes` is as it was typed, and `document` is the file to blame if it is at fault.
        """
        if codes is None:
            codes = self.defaults.data.get("codes")
            document = self.defaults
        key = repr(codes)
        if key not in self._plans:
            document = document or Document({"codes": codes})
            plan = plan_for(document, self.options)
            if self.hooks.editions:
                plan = plan_for(document, self.hooks.editions(plan))
            self._plans[key] = plan
        return self._plans[key]

    def add_default_sections(self, data: dict[str, Any]) -> None:
        """Adds to a tank's data the waivers, exclusions, title block and the like that only the defaults have."""
        for key in (*NOT_INPUTS, "project"):
            default_entry = self.defaults.data.get(key)
            if default_entry is not None:
                data[key] = with_default_entries(key, data.get(key), copy.deepcopy(default_entry))

    def advance(self, steps: int) -> None:
        self.steps_done += steps
        self.hooks.progress(self.steps_done, max(self.steps_done, self.steps_in_all))

    def keep_documents(self, makers: Mapping[int, DocumentMaker], row_count: int) -> None:
        """For the next rows of the results, the way to the tank file of each that has one."""
        if self.hooks.documents:
            self.fleet.documents += [makers.get(row) for row in range(row_count)]

    def judge_batch(self, plan: Plan, batch: Batch) -> pl.DataFrame:
        """A row of results for each tank. The fleet notes the plan and its checks."""
        self.fleet.plans[plan.codes] = plan
        self.fleet.checks |= {rule.id: rule for rule in chosen_rules(plan, self.options.only) if rule.check}
        parts = []
        for form_plan, tanks in groups_to_judge(plan, batch):
            form_batch = batch if len(tanks) == batch.size else batch.take(tanks)
            rules = chosen_rules(form_plan, self.options.only)
            parts.append(PartResults(tanks, result_frame(form_plan, form_batch, rules, self.advance)))
        return in_order(parts)

    def with_errors(self, parts: Sequence[PartResults], errors: Mapping[int, str]) -> pl.DataFrame:
        """One frame from those of the tanks that were judged, and from the messages of the rest, by position."""
        if not errors:
            return in_order(parts)
        self.advance(len(errors))
        rejected = PartResults(np.array(list(errors), int), error_frame(list(errors.values())))
        return in_order([*parts, rejected])
