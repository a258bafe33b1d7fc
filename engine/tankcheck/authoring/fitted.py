"""A fitted curve among the rules: the lower bound that they give it, and a pack that puts it in their table."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..audit.job import Options, job_of
from ..errors import InputError, Problem
from ..evaluation.evaluator import Evaluation
from ..evaluation.states import Kind
from ..fitting import Fit, Scattered
from ..language.load import load_plan
from ..language.sources import Folders, UnknownCodeError
from ..model.batch import Array
from ..model.load import open_tank
from ..plan import Plan, Rule
from ..plan.notation import written
from ..reading.yaml_parser import parse_document
from .starters import starter


@dataclass(frozen=True)
class Bound:
    """The rule that gives a curve's lower bound, for one kind of joint."""

    plan: Plan
    rule: Rule
    rotation: str
    table: str
    joint: dict[str, Any]

    def __str__(self) -> str:
        formulas = " or ".join(dict.fromkeys(written(case.body) for case in self.rule.cases))
        return f"{self.rule.id} of {self.rule.layer}: {formulas}"

    def __call__(self, curve: Scattered, rotation: Array) -> Array:
        table, cells = self.plan.tables[self.table], curve.model_dump(include=set(Scattered.model_fields))
        table = table._replace(rows={name: {**row, **cells} for name, row in table.rows.items()})
        plan = replace(self.plan, tables={**self.plan.tables, self.table: table})
        job = job_of(open_tank({"tank": "test", **self.joint}), plan, Options())
        swept = Evaluation(plan, job.batch).supposing(self.rotation, rotation[:, None, None], ())
        column = swept.run([self.rule.id]).columns[self.rule.id]
        shape = len(rotation), swept.scope(self.rule.scope).slots, 1
        values, states = (np.broadcast_to(each, shape)[:, 0, 0] for each in (column.values, column.state))
        for gap in (swept.gaps[int(state)] for state in np.unique(states)):
            if gap.missing or gap.kind == Kind.NOT_APPLICABLE:
                why = f"It needs {', '.join(gap.missing)}." if gap.missing else gap.reason
                raise InputError(f"{self.rule.id} of {self.rule.layer} gives no lower bound from tests alone. {why}")
        return np.where(states == 0, values, np.nan)


def bound_of(codes: Sequence[str], folders: Folders, curve: str) -> Bound:
    names = parse_document(starter("fitting.yaml"), "fitting.yaml").data
    try:
        plan = load_plan(codes or [names["code"]], folders)
    except UnknownCodeError as error:
        raise InputError(Problem(str(error), "--code")) from None
    if not {names["lower_bound"], names["rotation"]} <= plan.rules.keys():
        cause = f"these editions have no {names['lower_bound']}. Name {names['code']}, or a pack that extends it."
        raise InputError(Problem(cause, "--code"))
    return Bound(plan, plan.rules[names["lower_bound"]], names["rotation"], names["table"], names["joints"][curve])


def pack_of(fit: Fit, name: str, curves: list[str], source: str, extends: Sequence[str]) -> str:
    if fit.beta >= 0:
        raise InputError("No pack is written: on this curve more rotation would lengthen life.")
    if all(level.lower_bound > 0.999 * level.mean for level in fit.levels):
        raise InputError("No pack is written: these tests show no scatter, so the lower bound would have no margin.")
    cells = {"alpha": fit.alpha, "beta": fit.beta, "scatter": fit.scatter}
    cells |= {"least_rotation": fit.levels[0].rotation, "greatest_rotation": fit.levels[-1].rotation}
    row = ", ".join(f"{key}: {value:.8g}" for key, value in cells.items())
    adopted = f"For the {' and '.join(curves)} curve, those fitted to the {len(fit.tests)} tests in {source}."
    return starter(
        "fitted-curves.yaml",
        pack=name,
        extends=", ".join(extends),
        title=json.dumps(f"Fatigue curves fitted to {source}"),
        clause=json.dumps(f"fitted to {source}"),
        adopted=json.dumps(adopted),
        rows="\n".join(f"      {curve}: {{{row}}}" for curve in curves),
    )
