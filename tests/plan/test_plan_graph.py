"""The questions that a plan answers about its graph."""

import pickle

import pytest

from small_packs import TITLED, plan_of

PACK = f"""
si_if: a.metric
where: {{D: "diameter [m]", h: "total of shell.courses.height [m]"}}
interpretations:
  a.open: {{kind: inquiry, question: Q, adopted: A}}
  a.settled: {{kind: inquiry, question: Q, adopted: A, reply: R}}
  a.unused: {{question: Q, adopted: A}}
rules:
  a.volume: {{{TITLED}, unit: m3, formula: A * h}}
  a.area: {{{TITLED}, symbol: A, unit: m2, formula: D * D, si: {{formula: D**2}}}}
  a.metric: {{{TITLED}, formula: p and q, where: {{p: reading a.open, q: reading a.settled}}}}
"""


@pytest.fixture(scope="module")
def plan():
    return plan_of(a=PACK)


def test_rules_keep_their_written_order_but_nodes_follow_their_needs(plan):
    assert list(plan.rules) == ["a.volume", "a.area", "a.metric"]
    assert list(plan.nodes)[-1] == "a.volume"


def test_upstream_and_downstream(plan):
    assert plan.upstream(["a.area", "nothing"]) == ["a.metric", "diameter", "a.area"]
    assert plan.downstream(["shell.courses.height"]) == {"shell.courses.height", "a.volume"}
    assert plan.between(["diameter"], ["a.volume"]) == ["a.area", "a.volume"]


def test_an_unread_section_stands_for_its_inputs(plan):
    paths = ["diameter", "shell.courses.thickness", "bottom.thickness", "bottom.material"]
    assert plan.unread(paths) == ["shell.courses.thickness", "bottom"]


def test_only_an_unsettled_reading_that_a_rule_branches_on_is_a_switch(plan):
    assert plan.switches == ("a.open",)


@pytest.mark.parametrize(("holding", "formula"), [((), "D * D"), (("a.metric",), "D**2")])
def test_a_tank_gets_one_form_of_each_rule(plan, holding, formula):
    rule = plan.with_forms(frozenset(holding)).rules["a.area"]
    assert [form.cases[0].text for form in rule.forms] == [formula]


def test_rules_survive_the_cache(plan):
    assert pickle.loads(pickle.dumps(plan.rules)) == plan.rules
