"""A tank's data as the text of its file, changed only where the data has changed."""

import copy
import difflib
import io
import itertools
import json
import re
from collections.abc import Iterator
from typing import Any

import yaml as pyyaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import SingleQuotedScalarString

from ..errors import InputError, Problem
from ..reading.yaml_parser import parse_document

_BARE = re.compile(r"(?!null$)-?\w[^?]*", re.I)
_REMARK = re.compile(r"\s*(#.*)?$|---\s*$")


class _AsTyped(VersionedResolver):
    """As in tankcheck's own reader, 010 and 5.10 stay the text that was typed."""

    def add_version_implicit_resolver(self, version: Any, tag: Any, regexp: Any, first: Any) -> None:
        if tag.endswith((":null", ":merge")):
            super().add_version_implicit_resolver(version, tag, regexp, first)


def _yaml(like: str = "") -> YAML:
    """A reader and writer with the indents of the text `like`."""
    yaml = YAML()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _AsTyped, True, 100_000
    keys = re.search(r"^\w+:.*\n( +)\w", like, re.M)
    items = re.search(r"^( *)\w+:.*\n\1( *)- ", like, re.M)
    offset = len(items[2]) if items else 2
    yaml.indent(mapping=len(keys[1]) if keys else 2, sequence=offset + 2, offset=offset)
    return yaml


def _dump(yaml: YAML, tree: Any) -> str:
    out = io.StringIO()
    yaml.dump(tree, out)
    return out.getvalue()


def _fresh(data: Any, item: bool = False) -> Any:
    """An item of a list takes one line, as a row of a grid does."""
    if isinstance(data, dict):
        section = CommentedMap((key, _fresh(part)) for key, part in data.items())
        if item:
            section.fa.set_flow_style()
        return section
    if isinstance(data, list):
        items = CommentedSeq(_fresh(part, item=True) for part in data)
        if not any(isinstance(part, dict) or len(str(part)) > 30 for part in data):
            items.fa.set_flow_style()
        return items
    if data is None:
        return None
    text = str(data).lower() if isinstance(data, bool) else str(data)
    # ruamel leaves bare some text that only YAML 1.2 reads as such.
    return text if _BARE.fullmatch(text) else SingleQuotedScalarString(text)


def _common_ends(old: list[Any], new: list[Any]) -> tuple[int, int]:
    """How many items two lists share at their start, and then at their end."""

    def shared(one: list[Any], other: list[Any]) -> int:
        return sum(1 for _ in itertools.takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False)))

    start = shared(old, new)
    return start, shared(old[start:][::-1], new[start:][::-1])


def _stretches(old: list[Any], new: list[Any]) -> Iterator[tuple[range, range]]:
    """Stretches of two lists that correspond. Courses are often alike, so where none was added they go by position."""
    start, end = _common_ends(old, new)
    old_end, new_end = len(old) - end, len(new) - end
    yield range(start), range(start)
    if old_end == new_end:
        yield range(start, old_end), range(start, new_end)
    else:
        for _, i, j, k, m in difflib.SequenceMatcher(None, old[start:old_end], new[start:new_end]).get_opcodes():
            yield range(start + i, start + j), range(start + k, start + m)
    yield range(old_end, len(old)), range(new_end, len(new))


def _synced(node: Any, before: Any, after: Any, item: bool = False) -> Any:
    """The node that was read as `before`, made to say `after`."""
    # ruamel cuts {thickness: 12,5 mm} at the comma, so a node may differ though nothing was changed.
    if before == after and _plain(node) == after:
        return node
    if not isinstance(after, dict | list) or type(before) is not type(after) or getattr(node, "merge", None):
        return _fresh(after, item)
    if node.anchor.value:
        # Its aliases must keep the old value.
        node = copy.deepcopy(node)
        node.yaml_set_anchor(None)
    if isinstance(after, dict):
        for key in [key for key in node if key not in after]:
            del node[key]
        for key, part in after.items():
            node[key] = _synced(node[key], dict(before).get(key), part) if key in node else _fresh(part)
        return node
    if len(node) != len(before):
        return _fresh(after, item)
    for old, new in reversed([*_stretches([*map(repr, before)], [*map(repr, after)])]):
        for index in reversed(old[len(new) :]):
            del node[index]
        for count, index in enumerate(new[len(old) :]):
            node.insert(old.stop + count, _fresh(after[index], item=True))
        for index, other in zip(old, new, strict=False):
            node[index] = _synced(node[index], before[index], after[other], item=True)
    return node


def _plain(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _plain(part) for key, part in node.items()}
    return [_plain(part) for part in node] if isinstance(node, list) else node


def _statements(text: str) -> list[str]:
    """The lines of a text, with a value that runs over several taken as one."""
    continued, opened = set[int](), list[Any]()
    event: Any
    for event in pyyaml.parse(text, getattr(pyyaml, "CSafeLoader", pyyaml.SafeLoader)):
        if isinstance(event, pyyaml.CollectionStartEvent):
            opened.append(event)
            continue
        first = opened.pop() if isinstance(event, pyyaml.CollectionEndEvent) else event
        if isinstance(event, pyyaml.ScalarEvent) or getattr(first, "flow_style", False):
            continued.update(range(first.start_mark.line + 1, event.end_mark.line + bool(event.end_mark.column)))
    lines = text.removesuffix("\n").split("\n")
    starts = [number for number in range(len(lines)) if number not in continued]
    return ["\n".join(lines[start:end]) for start, end in itertools.pairwise([*starts, len(lines)])]


def _rewritten(text: str, before: Any, after: Any) -> Iterator[str]:
    """ruamel writes the statements that change. The others, and the comments between them, stay as they were typed."""
    # ruamel ties a line of comment to the value above it, and would drop it with that value. So it never sees them.
    own, remarks = list[str](), [list[str]()]
    for line in _statements(text.replace("\xa0", " ")):
        if _REMARK.match(line):
            remarks[-1].append(line)
        else:
            own.append(line)
            remarks.append([])
    yaml = _yaml(bare := "\n".join(own) + "\n")
    tree = _synced(yaml.load(bare), before, before)
    old = _statements(_dump(yaml, tree))
    old, new = old if len(old) == len(own) else own, _statements(_dump(yaml, _synced(tree, before, after)))
    for was, now in _stretches(old, new):
        for index, other in itertools.zip_longest(was, now):
            yield from remarks[index] if index is not None else ()
            if other is not None:
                yield own[index] if index is not None and old[index] == new[other] else new[other]
    yield from remarks[-1]


def new_text(data: Any) -> str:
    return _dump(_yaml(), _fresh(data))


def text_with(text: str, name: str, data: Any) -> str:
    """`text`, made to say `data`. It is read back first, so that what is saved is what was audited."""
    before = parse_document(text, name).data
    if before == data:
        return text
    if name.lower().endswith(".json"):
        return json.dumps(data, indent=2, ensure_ascii=False) + "\n"
    try:
        if parse_document(changed := "\n".join(_rewritten(text, before, data)) + "\n", name).data == data:
            return changed
    except (YAMLError, pyyaml.YAMLError, InputError):
        pass
    raise InputError(Problem("is laid out in a way that cannot be kept. Save a copy, which is laid out afresh.", name))
