"""The graph of a pack, or of one rule's ancestors, as Mermaid or DOT."""

from collections.abc import Iterator

from ..plan import Node, Plan, Rule

_MERMAID_BRACKETS = {"hexagon": ("{{", "}}"), "box": ("[", "]"), "ellipse": ("([", "])")}
"""By DOT's name for each shape."""


def draw_graph(plan: Plan, rule_ids: list[str], language: str) -> str:
    """These rules and all that they need. Checks are hexagons, values are boxes, and inputs and sets are rounded."""
    nodes = [plan.nodes[name] for name in plan.upstream(rule_ids)]
    lines = _dot_lines(nodes) if language == "dot" else _mermaid_lines(nodes)
    return "\n".join(lines)


def _dot_lines(nodes: list[Node]) -> Iterator[str]:
    yield "digraph rules {"
    yield "  rankdir=LR;"
    for node in nodes:
        yield f'  "{node.id}" [label="{_label(node)}", shape={_shape(node)}];'
    for source, reader in _edges(nodes):
        yield f'  "{source}" -> "{reader}";'
    yield "}"


def _mermaid_lines(nodes: list[Node]) -> Iterator[str]:
    short_ids = {node.id: f"n{index}" for index, node in enumerate(nodes)}
    yield "flowchart LR"
    for node in nodes:
        opening, closing = _MERMAID_BRACKETS[_shape(node)]
        yield f'  {short_ids[node.id]}{opening}"{_label(node)}"{closing}'
    for source, reader in _edges(nodes):
        yield f"  {short_ids[source]} --> {short_ids[reader]}"


def _edges(nodes: list[Node]) -> Iterator[tuple[str, str]]:
    for node in nodes:
        for source in dict.fromkeys(node.needs):
            yield source, node.id


def _shape(node: Node) -> str:
    if not isinstance(node, Rule):
        return "ellipse"
    return "hexagon" if node.check else "box"


def _label(node: Node) -> str:
    """Safe to put between double quotes in either language."""
    label = f"{node.id} ({node.clause})" if isinstance(node, Rule) else node.id
    return label.replace("\\", "/").replace('"', "'")
