"""The graph of a pack, or of one rule's ancestors, as Mermaid or DOT."""

from ..plan import Node, Plan, Rule

_MERMAID_SHAPES = {"hexagon": '{{{{"{}"}}}}', "box": '["{}"]', "ellipse": '(["{}"])'}


def _shape(node: Node) -> str:
    return ("hexagon" if node.check else "box") if isinstance(node, Rule) else "ellipse"


def _label(node: Node) -> str:
    label = f"{node.id} ({node.clause})" if isinstance(node, Rule) else node.id
    return label.replace("\\", "/").replace('"', "'")


def draw_graph(plan: Plan, names: list[str], language: str) -> str:
    """Checks are hexagons, computed values are boxes, and inputs and sets are rounded."""
    nodes = {name: plan.nodes[name] for name in plan.upstream(names)}
    edges = [(need, name) for name, node in nodes.items() for need in dict.fromkeys(node.needs)]
    if language == "dot":
        lines = [f'  "{name}" [label="{_label(node)}", shape={_shape(node)}];' for name, node in nodes.items()]
        lines += [f'  "{need}" -> "{name}";' for need, name in edges]
        return "\n".join(["digraph rules {", "  rankdir=LR;", *lines, "}"])
    short = {name: f"n{index}" for index, name in enumerate(nodes)}
    lines = [f"  {short[name]}{_MERMAID_SHAPES[_shape(node)].format(_label(node))}" for name, node in nodes.items()]
    return "\n".join(["flowchart LR", *lines, *(f"  {short[need]} --> {short[name]}" for need, name in edges)])
