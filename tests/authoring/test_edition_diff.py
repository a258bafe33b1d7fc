"""The differences between two small editions, and the graph of one."""

import pytest

from tankcheck.authoring.diff import diff_plans
from tankcheck.authoring.graph import draw_graph
from tankcheck.language.load import load_plan

FIRST = """\
pack: mine
edition: 1
title: A test
where: {D: "diameter [ft]", L: mine.limit}
rules:
  mine.limit: {title: Limit, clause: 1, basis: text, unit: ft, formula: c, where: {c: 50 ft}}
  mine.small: {title: It is small, clause: 2, basis: text, unit: ft, require: D <= L}
  mine.half: {title: Half, clause: 3, basis: text, unit: ft, formula: D / 2}
"""
SECOND = FIRST.replace("edition: 1", "edition: 2").replace("50 ft", "60 ft").replace("clause: 2", "clause: 2a")
SECOND = SECOND.replace("mine.half", "mine.radius")


@pytest.fixture(scope="module")
def plans(tmp_path_factory):
    compiled = []
    for edition, text in enumerate((FIRST, SECOND), 1):
        folder = tmp_path_factory.mktemp("mine")
        (folder / "pack.yaml").write_text(text, encoding="utf-8")
        compiled.append(load_plan([f"mine:{edition}"], [folder]))
    return compiled


def test_each_difference_has_its_kind_and_only_the_lines_that_differ(plans):
    edits = diff_plans(*plans).edits
    assert [(edit.kind, edit.id) for edit in edits] == [
        ("changed", "mine.limit"),
        ("renumbered", "mine.small"),
        ("removed", "mine.half"),
        ("added", "mine.radius"),
    ]
    assert (edits[0].before, edits[0].after, edits[0].downstream) == (("c is 50 ft",), ("c is 60 ft",), ("mine.small",))
    assert (edits[1].before, edits[1].after, edits[1].downstream) == (("2",), ("2a",), ())


def test_a_graph_has_a_shape_for_each_kind_of_node_and_an_edge_for_each_need(plans):
    assert set(draw_graph(plans[0], ["mine.small"], "dot").splitlines()[2:-1]) == {
        '  "diameter" [label="diameter", shape=ellipse];',
        '  "mine.limit" [label="mine.limit (1)", shape=box];',
        '  "mine.small" [label="mine.small (2)", shape=hexagon];',
        '  "diameter" -> "mine.small";',
        '  "mine.limit" -> "mine.small";',
    }
