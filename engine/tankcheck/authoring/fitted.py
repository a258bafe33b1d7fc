"""A fitted fatigue curve among the rules: the lower bound that they give it, and a pack that puts it in their table."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..audit import Options, job_of, needs_text, reason_text
from ..errors import InputError, Problem
from ..evaluation import Evaluation, Kind
from ..fitting import Fit, Scattered
from ..language import Folders, UnknownCodeError, load_plan
from ..model import Array, open_tank
from ..plan import Plan, Rule, written
from ..reading import parse_document
from .starters import starter

_NO_MARGIN = 0.999
"""A lower bound above this share of the mean is no lower than the mean, but for rounding."""


@dataclass(frozen=True)
class LowerBound:
    """The rule that gives a fatigue curve's lower bound, for one kind of joint.

    Call it with a curve and an array of rotations to get the bound at each, which is NaN where the rule is out of
    range. As text, it is the rule's id and formula.
    """

    plan: Plan
    rule: Rule
    rotation_id: str
    """The rule that gives the joint's rotation."""
    table_id: str
    """The table of the curves' constants."""
    tank_data: dict[str, Any]
    """The keys of a tank file that describe this kind of joint."""

    def __str__(self) -> str:
        formulas = " or ".join(dict.fromkeys(written(case.body) for case in self.rule.cases))
        return f"{self.rule.id} of {self.rule.layer}: {formulas}"

    def __call__(self, curve: Scattered, rotation: Array) -> Array:
        plan = self._plan_with(curve)
        job = job_of(open_tank({"tank": "test", **self.tank_data}), plan, Options())
        # The rotations run along an axis of their own, before those of slots and tanks.
        evaluation = Evaluation(plan, job.batch).supposing(self.rotation_id, rotation[:, None, None], ())
        column = evaluation.run([self.rule.id]).columns[self.rule.id]
        shape = (len(rotation), evaluation.scope(self.rule.scope).slots, 1)
        values = np.broadcast_to(column.values, shape)[:, 0, 0]
        states = np.broadcast_to(column.state, shape)[:, 0, 0]
        for state in np.unique(states):
            gap = evaluation.gaps[int(state)]
            if gap.missing or gap.kind == Kind.NOT_APPLICABLE:
                why = needs_text(gap.missing) if gap.missing else reason_text(gap.reason)
                raise InputError(f"{self.rule.id} of {self.rule.layer} gives no lower bound from tests alone. {why}")
        return np.where(states == 0, values, np.nan)

    def _plan_with(self, curve: Scattered) -> Plan:
        """The plan with this curve's constants in every row of the table, whichever the joint reads."""
        constants = curve.model_dump(include=set(Scattered.model_fields))
        table = self.plan.tables[self.table_id]
        rows = {name: {**row, **constants} for name, row in table.rows.items()}
        return replace(self.plan, tables={**self.plan.tables, self.table_id: table._replace(rows=rows)})


def bound_of(codes: Sequence[str], folders: Folders, curve: str) -> LowerBound:
    """The lower bound for the curve of this name. rules/starters/fitting.yaml says which rules and table to use."""
    settings = parse_document(starter("fitting.yaml"), "fitting.yaml").data
    usual_code = settings["code"]
    bound_id = settings["lower_bound"]
    try:
        plan = load_plan(codes or [usual_code], folders)
    except UnknownCodeError as error:
        raise InputError(Problem(str(error), "--code")) from None
    if bound_id not in plan.rules or settings["rotation"] not in plan.rules:
        cause = f"these editions have no {bound_id}. Name {usual_code}, or a pack that extends it."
        raise InputError(Problem(cause, "--code"))
    return LowerBound(
        plan=plan,
        rule=plan.rules[bound_id],
        rotation_id=settings["rotation"],
        table_id=settings["table"],
        tank_data=settings["joints"][curve],
    )


def pack_of(fit: Fit, name: str, curves: list[str], source: str, extends: Sequence[str]) -> str:
    """The text of an overlay that gives each of `curves` the fitted constants. `source` names the file of tests."""
    if fit.beta >= 0:
        raise InputError("No pack is written: on this curve more rotation would lengthen life.")
    if all(level.lower_bound > _NO_MARGIN * level.mean for level in fit.levels):
        raise InputError("No pack is written: these tests show no scatter, so the lower bound would have no margin.")
    constants = {
        "alpha": fit.alpha,
        "beta": fit.beta,
        "scatter": fit.scatter,
        "least_rotation": fit.levels[0].rotation,
        "greatest_rotation": fit.levels[-1].rotation,
    }
    row = ", ".join(f"{column}: {value:.8g}" for column, value in constants.items())
    adopted = f"For the {' and '.join(curves)} curve, those fitted to the {len(fit.tests)} tests in {source}."
    # A JSON string is a YAML string too, whatever the file's name holds.
    return starter(
        "fitted-curves.yaml",
        pack=name,
        extends=", ".join(extends),
        title=json.dumps(f"Fatigue curves fitted to {source}"),
        clause=json.dumps(f"fitted to {source}"),
        adopted=json.dumps(adopted),
        rows="\n".join(f"      {curve}: {{{row}}}" for curve in curves),
    )
