"""Makes and changes ruamel's nodes, which keep the quotes, layout and end-of-line comments of their text."""

import copy
import difflib
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.scalarstring import DoubleQuotedScalarString, SingleQuotedScalarString

NEEDS_ESCAPE = re.compile("[\x00-\x1f\x7f-\xa0\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
"""The characters that a file's reader would refuse, or take for a space or the end of a line, if they stood bare."""
_SAFE_WITHOUT_QUOTES = re.compile(r"(?!null$)-?\w[^?]*", re.I)
_LONGEST_INLINE_ITEM = 30


class MatchedRanges(NamedTuple):
    """Indices in an old list, and the indices in a new one that take their place. Either may be the longer."""

    old: range
    new: range


def matched_ranges(old: Sequence[str], new: Sequence[str]) -> Iterator[MatchedRanges]:
    """Cuts two lists into stretches that correspond, in order.

    Courses are often alike, so where none was added or removed they go by position and not by likeness.
    """
    start = _common_prefix_length(old, new)
    common_end = _common_prefix_length(old[start:][::-1], new[start:][::-1])
    old_end = len(old) - common_end
    new_end = len(new) - common_end

    yield MatchedRanges(range(start), range(start))
    if old_end == new_end:
        yield MatchedRanges(range(start, old_end), range(start, new_end))
    else:
        matcher = difflib.SequenceMatcher(None, old[start:old_end], new[start:new_end])
        for _, old_from, old_to, new_from, new_to in matcher.get_opcodes():
            yield MatchedRanges(range(start + old_from, start + old_to), range(start + new_from, start + new_to))
    yield MatchedRanges(range(old_end, len(old)), range(new_end, len(new)))


def _common_prefix_length(first: Sequence[str], second: Sequence[str]) -> int:
    shortest = min(len(first), len(second))
    for index in range(shortest):
        if first[index] != second[index]:
            return index
    return shortest


def new_node(data: Any, is_list_item: bool = False) -> Any:
    """A node for plain data. A list's item takes one line, like a row of a grid, and so does a list of short values."""
    if data is None:
        return None
    if isinstance(data, dict):
        mapping = CommentedMap((_key_node(key), new_node(value)) for key, value in data.items())
        if is_list_item:
            mapping.fa.set_flow_style()
        return mapping
    if isinstance(data, list):
        sequence = CommentedSeq(new_node(item, is_list_item=True) for item in data)
        if all(_is_short_value(item) for item in data):
            sequence.fa.set_flow_style()
        return sequence
    text = str(data).lower() if isinstance(data, bool) else str(data)
    if NEEDS_ESCAPE.search(text):
        return DoubleQuotedScalarString(text)
    # ruamel leaves bare some text that only YAML 1.2 reads as such.
    return text if _SAFE_WITHOUT_QUOTES.fullmatch(text) else SingleQuotedScalarString(text)


def _key_node(key: str) -> str:
    return DoubleQuotedScalarString(key) if NEEDS_ESCAPE.search(key) else key


def _is_short_value(item: Any) -> bool:
    return not isinstance(item, dict) and len(str(item)) <= _LONGEST_INLINE_ITEM


def updated_node(node: Any, before: Any, after: Any, is_list_item: bool = False) -> Any:
    """The node that tankcheck read as `before`, made to say `after`. It is changed in place where it can be."""
    # ruamel cuts {thickness: 12,5 mm} at the comma, so a node may differ though nothing was changed.
    if before == after and _plain_data(node) == after:
        return node
    is_same_kind_of_collection = isinstance(after, dict | list) and type(before) is type(after)
    has_merge_key = bool(getattr(node, "merge", None))
    if not is_same_kind_of_collection or has_merge_key:
        return new_node(after, is_list_item)

    if node.anchor.value:
        # Its aliases must keep the old value.
        node = copy.deepcopy(node)
        node.yaml_set_anchor(None)
    if isinstance(after, dict):
        _update_mapping(node, before, after)
    elif len(node) == len(before):
        _update_sequence(node, before, after)
    else:
        return new_node(after, is_list_item)
    return node


def _update_mapping(node: Any, before: dict[str, Any], after: dict[str, Any]) -> None:
    for key in list(node):
        if key not in after:
            del node[key]
    for key, value in after.items():
        if key in node:
            node[key] = updated_node(node[key], before.get(key), value)
        else:
            node[_key_node(key)] = new_node(value)


def _update_sequence(node: Any, before: list[Any], after: list[Any]) -> None:
    stretches = list(matched_ranges([repr(item) for item in before], [repr(item) for item in after]))
    # From the end, so that the indices still to be used stay true.
    for old, new in reversed(stretches):
        removed = old[len(new) :]
        added = new[len(old) :]
        for old_index in reversed(removed):
            del node[old_index]
        for position, new_index in enumerate(added, old.stop):
            node.insert(position, new_node(after[new_index], is_list_item=True))
        for old_index, new_index in zip(old, new, strict=False):
            node[old_index] = updated_node(node[old_index], before[old_index], after[new_index], is_list_item=True)


def _plain_data(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _plain_data(value) for key, value in node.items()}
    if isinstance(node, list):
        return [_plain_data(item) for item in node]
    return node
