"""Puts drafts in an order in which each follows all that it needs, and finishes them in that order."""

import contextlib
from collections.abc import Mapping
from typing import NamedTuple

import networkx as nx

from ..errors import Problem
from ..plan import Node
from .drafts import Draft
from .merged import Merged
from .resolve import Resolver, UpstreamError


class Order(NamedTuple):
    """The order of evaluation. Drafts keep the order in which they were made, as far as their needs allow."""

    names: list[str]
    """It leaves out the drafts of any cycle that is a fault."""
    loops: list[set[str]]
    """The cycles that are sound, because they go through the previous item of a list."""

    def loop_of_each_node(self) -> dict[str, tuple[str, ...]]:
        """For each node in a loop, all the nodes of that loop in order."""
        loops: dict[str, tuple[str, ...]] = {}
        for loop in self.loops:
            in_order = tuple(name for name in self.names if name in loop)
            loops |= dict.fromkeys(in_order, in_order)
        return loops


def _open_loops(graph: nx.DiGraph, drafts: Mapping[str, Draft], merged: Merged) -> list[set[str]]:
    """Removes the edges by which a cycle reads a rule at the previous item, and gives those cycles."""
    loops = []
    for cycle in list(nx.strongly_connected_components(graph)):
        if not cycle.isdisjoint(merged.section("sets")):
            continue  # a set's items must all be known before any of them has a previous one
        back_edges = []
        for name in cycle:
            needs = drafts[name].previous_item_needs
            back_edges += [(need, name) for need in needs if need in cycle and need in merged.rules]
        if back_edges:
            graph.remove_edges_from(back_edges)
            loops.append(cycle)
    return loops


def _remove_cycles(graph: nx.DiGraph, drafts: Mapping[str, Draft], merged: Merged, problems: list[Problem]) -> None:
    """Each is blamed on its part in the highest layer, since the layers below were sound without that."""
    layers = list(merged.selection.below)
    while not nx.is_directed_acyclic_graph(graph):
        names = [need for need, _ in nx.find_cycle(graph)]
        parts = [drafts[name].placed for name in names]
        blamed = max(filter(None, parts), key=lambda placed: layers.index(placed.pack))
        chain = " -> ".join([*names, names[0]])
        problems.append(blamed.problem(f"is in a cycle, each needed by the next: {chain}."))
        graph.remove_nodes_from(names)


def order_drafts(drafts: Mapping[str, Draft], merged: Merged, problems: list[Problem]) -> Order:
    graph = nx.DiGraph()
    graph.add_nodes_from(drafts)
    for name, draft in drafts.items():
        graph.add_edges_from((need, name) for need in draft.needs)
    loops = _open_loops(graph, drafts, merged)
    _remove_cycles(graph, drafts, merged, problems)
    positions = {name: position for position, name in enumerate(drafts)}
    return Order(list(nx.lexicographical_topological_sort(graph, key=positions.__getitem__)), loops)


def _read_before_typed(drafts: Mapping[str, Draft], loops: list[set[str]]) -> set[str]:
    """The nodes that their own loop reads at the previous item."""
    names: set[str] = set()
    for loop in loops:
        for name in loop:
            names |= loop.intersection(drafts[name].previous_item_needs)
    return names


def finish_drafts(drafts: Mapping[str, Draft], order: Order, resolver: Resolver, problems: list[Problem]) -> None:
    """Leaves in `resolver.nodes`, in order, each node that has no fault and needs none that has."""
    read_early = _read_before_typed(drafts, order.loops)
    # A rule that is read before it is typed is assumed to be a number, in the unit that it declares.
    for name in read_early:
        outline = drafts[name].outline
        if outline:
            resolver.nodes[name] = outline
    finished: dict[str, Node] = {}
    for name in order.names:
        with contextlib.suppress(UpstreamError):
            finished[name] = drafts[name].finish()
            resolver.nodes[name] = finished[name]
    for name, node in finished.items():
        placed = drafts[name].placed
        if name in read_early and placed and (node.type != "number" or resolver.is_ring(node.scope)):
            cause = "can depend on its previous value only as a number, in a list with a start."
            problems.append(placed.problem(cause))
    resolver.nodes = finished
