"""What the audit of a register and that of a folder share: the defaults, the plans and the growing results."""

import copy
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from ..audit.job import Job, Options, job_of, plan_for
from ..evaluation.forms import plans_by_form
from ..evaluation.selection import chosen_rules
from ..model.batch import Array, Batch
from ..model.flattening import flatten
from ..model.load import TankSource, open_tank
from ..model.measures import Measure
from ..model.vocabulary import NOT_INPUTS
from ..plan import Plan
from ..reading.document import Document
from ..units import Unit
from .fleet import Fleet
from .results import error_frame, result_frame


@dataclass(frozen=True)
class Hooks:
    progress: Callable[[int, int], None] = lambda done, total: None
    documents: bool = False
    """Whether to keep what each tank's own report or tank file is made from."""
    editions: Callable[[Plan], Options] | None = None
    """Other editions to audit against, in place of those that a tank would have."""
    processes: bool = False
    """Whether other processes may read a folder. On Windows they would run a caller's unguarded script again."""


def units_of(job: Job) -> dict[str, Unit]:
    return {path: value.unit for path, _, value in flatten(job.loaded.tank) if isinstance(value, Measure)}


class Run:
    def __init__(self, source: Path, options: Options, defaults: TankSource | None, hooks: Hooks) -> None:
        self.fleet, self.hooks, self.options = Fleet(source, options), hooks, replace(options, settings=())
        self.given_defaults = defaults
        self.defaults = open_tank({} if defaults is None else defaults)
        self.has_defaults = bool(self.defaults.data.keys() - {"tank", "format"})
        self.defaults.data["tank"] = "defaults"
        self.done = self.total = 0
        self._plans: dict[str, Plan] = {}
        self.base = job_of(self.defaults, self.plan(None), replace(self.options, only=()), partial=True)
        self.base = replace(self.base, batch=replace(self.base.batch, partial=bool(options.only)))

    def plan(self, codes: Any, document: Document | None = None) -> Plan:
        """The plan for the editions that a tank names, or that the defaults do."""
        if codes is None:
            codes, document = self.defaults.data.get("codes"), self.defaults
        if (key := repr(codes)) not in self._plans:
            document = document or Document({"codes": codes})
            plan = plan_for(document, self.options)
            self._plans[key] = plan_for(document, self.hooks.editions(plan)) if self.hooks.editions else plan
        return self._plans[key]

    def with_steering(self, data: dict[str, Any]) -> dict[str, Any]:
        """A tank's data, with the waivers, exclusions, title block and the like that only the defaults have."""
        for key in (*NOT_INPUTS, "project"):
            own, default = data.get(key), copy.deepcopy(self.defaults.data.get(key))
            if isinstance(own, dict) and isinstance(default, dict):
                data[key] = default | own
            elif isinstance(own, list) and isinstance(default, list) and key in ("waivers", "excluded"):
                subjects = [each.get("subject") for each in own if isinstance(each, dict) and key == "excluded"]
                data[key] = own + [each for each in default if each.get("subject", "") not in subjects]
            elif own is None and default is not None:
                data[key] = default
        return data

    def advance(self, count: int) -> None:
        self.done += count
        self.hooks.progress(self.done, max(self.done, self.total))

    def keep(self, documents: Mapping[int, Callable[[], Document]], count: int) -> None:
        """For the next `count` rows, the way to the tank file of each that has one."""
        if self.hooks.documents:
            self.fleet.documents += [documents.get(row) for row in range(count)]

    def judged(self, plan: Plan, batch: Batch) -> pl.DataFrame:
        rules = chosen_rules(plan, self.options.only)
        self.fleet.plans[plan.codes] = plan
        self.fleet.checks |= {rule.id: rule for rule in rules if rule.check}
        parts = []
        for chosen, tanks in plans_by_form(plan, batch):
            part = batch if len(tanks) == batch.size else batch.take(tanks)
            parts.append((tanks, result_frame(chosen, part, chosen_rules(chosen, self.options.only), self.advance)))
        return parts[0][1] if len(parts) == 1 else self.in_order(parts, {})

    def in_order(self, parts: Sequence[tuple[Array, pl.DataFrame]], errors: dict[int, str]) -> pl.DataFrame:
        """One frame from those of several groups of tanks, and the messages of the rest."""
        if len(parts) == 1 and not errors and (np.diff(parts[0][0]) > 0).all():
            return parts[0][1]
        self.advance(len(errors))
        parts = [*parts, (np.array(list(errors), int), error_frame(list(errors.values())))]
        whole = pl.concat([frame for _, frame in parts], how="diagonal")
        return whole[np.argsort(np.concatenate([tanks for tanks, _ in parts]))]
