"""Searching and tabulating listings, and naming a new pack."""

from pathlib import Path

import pytest

from tankcheck.authoring.catalogue import Listing, coverage_table, search
from tankcheck.authoring.starters import pack_name
from tankcheck.errors import InputError


def listing(rule_id, clause, title="Title", **fields):
    usual = {"code": "a:1", "layer": "a:1", "basis": "text", "check": True, "advisory": ""}
    written = {"file": "a.yaml", "line": 1, "text": ""}
    return Listing(id=rule_id, clause=clause, clauses=(clause,), title=title, **(usual | written | fields))


LISTINGS = [
    listing("a.shell", "5.1.2", "Least shell thickness"),
    listing("a.shell_test", "5.10", "Shell in the test of 5.1"),
    listing("a.roof", "Table 5.1", "Least roof thickness"),
]


@pytest.mark.parametrize(
    ("query", "ids"),
    [
        (" A.Shell ", ["a.shell"]),
        ("a.shell*", ["a.shell", "a.shell_test"]),
        ("5.1", ["a.shell", "a.roof"]),
        ("thickness roof", ["a.roof"]),
        ("anchor", []),
    ],
)
def test_a_search_gives_only_its_best_kind_of_match(query, ids):
    assert [match.id for match in search(LISTINGS, query)] == ids


def test_an_overlays_table_has_what_it_rewrites_and_counts_what_it_amends():
    amended = listing("a.shell", "5.1.2", code="a:2")
    rewritten = listing("a.roof", "6", code="a:2", layer="a:2", advisory="true")
    assert coverage_table([*LISTINGS, amended, rewritten]).partition("## a:2\n\n")[2].splitlines() == [
        "Amends 1 rules of the edition below it: see `tankcheck rules list --code a:2`.",
        "",
        "| Clause | Rule | Subject | Kind | Basis |",
        "|---|---|---|---|---|",
        "| 6 | `a.roof` | Title | advisory check | text |",
    ]


def test_a_pack_takes_its_folders_name():
    assert pack_name(Path("Our Rules (2)")) == "our_rules_2"


@pytest.mark.parametrize(
    ("name", "cause"), [("shell", "is taken"), ("api650", "is taken"), ("2nd", "must be a letter")]
)
def test_a_pack_cannot_have_a_name_that_a_tank_file_could_not_tell_apart(name, cause):
    with pytest.raises(InputError, match=cause):
        pack_name(Path("any"), name)
