"""A tank's data as the text of its file, changed only where the data has changed.

A statement here is one line of YAML, or all the lines of a value that runs over several.
"""

import io
import itertools
import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml as pyyaml
from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from ..errors import InputError, Problem
from ..reading import parse_document
from .brackets import comments_within, in_typed_layout, on_one_line
from .yaml_nodes import NEEDS_ESCAPE, matched_ranges, new_node, updated_node

_COMMENT_OR_BLANK = re.compile(r"\s*(#.*)?$|---\s*$")
_NESTED_KEY = re.compile(r"^\w+:.*\n(?P<indent> +)\w", re.M)
_FIRST_LIST_ITEM = re.compile(r"^( *)\w+:.*\n\1(?P<indent> *)- ", re.M)
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")
_JSON_STRING = re.compile(r'"(?:[^"\\]|\\.)*"')
_USUAL_INDENT = 2
_NEVER_WRAP = 100_000
_NO_BREAK_SPACE = "\xa0"


def new_text(data: Any) -> str:
    """YAML for data that has no file yet."""
    return _dump(_yaml_indented_like(""), new_node(data))


def text_with(text: str, file_name: str, data: Any) -> str:
    """`text`, made to say `data`. It is read back first, so that what is saved is what was audited."""
    before = parse_document(text, file_name).data
    if before == data:
        return text
    if _LONE_SURROGATE.search(json.dumps(data, ensure_ascii=False)):
        raise InputError(Problem("cannot hold half of a character. Retype the text that was pasted.", file_name))
    if file_name.lower().endswith(".json") and not _has_comments(text):
        return _json_text(data)

    cause = "is laid out in a way that cannot be kept. Save a copy, which is laid out afresh."
    try:
        rewritten = "\n".join(_rewritten_statements(text, before, data)) + "\n"
        read_back = parse_document(rewritten, file_name).data
    except (YAMLError, pyyaml.YAMLError, InputError):
        raise InputError(Problem(cause, file_name)) from None
    if read_back != data:
        raise InputError(Problem(cause, file_name))
    return rewritten


def _has_comments(json_text: str) -> bool:
    """JSON has none, but tankcheck reads a .json file as YAML, which does."""
    return "#" in _JSON_STRING.sub("", json_text)


def _json_text(data: Any) -> str:
    def escaped(character: re.Match[str]) -> str:
        return f"\\u{ord(character[0]):04x}"

    lines = json.dumps(data, indent=2, ensure_ascii=False).split("\n")
    return "".join(NEEDS_ESCAPE.sub(escaped, line) + "\n" for line in lines)


class _SplitText(NamedTuple):
    statements: list[str]
    comments_above: list[list[str]]
    """For each statement, the comments and blank lines just above it."""
    comments_at_end: list[str]


def _rewritten_statements(text: str, before: Any, after: Any) -> Iterator[str]:
    """ruamel writes the statements that change. The others, and the comments between them, stay as they were typed.

    ruamel writes the file once as it was and once as it is to be. A statement that it writes alike has not changed.
    """
    # ruamel ties a line of comment to the value above it, and would drop it with that value. So it never sees them.
    typed = _split_off_comments(text)
    uncommented = "\n".join(map(on_one_line, typed.statements)).replace(_NO_BREAK_SPACE, " ") + "\n"
    yaml = _yaml_indented_like(uncommented)
    # This changes only the nodes that ruamel reads otherwise than tankcheck does.
    tree = updated_node(yaml.load(uncommented), before, before)
    old = _statements(_dump(yaml, tree))
    if len(old) != len(typed.statements):
        old = typed.statements
    new = _statements(_dump(yaml, updated_node(tree, before, after)))

    for stretch in matched_ranges(old, new):
        for old_index, new_index in itertools.zip_longest(stretch.old, stretch.new):
            if old_index is None:
                yield new[new_index]
                continue
            yield from typed.comments_above[old_index]
            statement = typed.statements[old_index]
            if new_index is None:
                yield from comments_within(statement)
            elif old[old_index] == new[new_index]:
                yield statement
            else:
                yield in_typed_layout(statement, new[new_index])
    yield from typed.comments_at_end


def _split_off_comments(text: str) -> _SplitText:
    statements = []
    comments_above = []
    comments: list[str] = []
    for statement in _statements(text):
        if _COMMENT_OR_BLANK.match(statement):
            comments.append(statement)
        else:
            statements.append(statement)
            comments_above.append(comments)
            comments = []
    return _SplitText(statements, comments_above, comments_at_end=comments)


def _statements(text: str) -> list[str]:
    lines = text.removesuffix("\n").split("\n")
    continued = _continuation_lines(text)
    starts = [number for number in range(len(lines)) if number not in continued]
    return ["\n".join(lines[start:end]) for start, end in itertools.pairwise([*starts, len(lines)])]


def _continuation_lines(text: str) -> set[int]:
    """The numbers, from 0, of the lines that carry on a scalar or a bracketed collection from the line above."""
    continued: set[int] = set()
    open_collections: list[Any] = []
    loader = getattr(pyyaml, "CSafeLoader", pyyaml.SafeLoader)
    event: Any
    for event in pyyaml.parse(text.replace(_NO_BREAK_SPACE, " "), loader):
        if isinstance(event, pyyaml.CollectionStartEvent):
            open_collections.append(event)
        elif isinstance(event, pyyaml.ScalarEvent):
            continued.update(_lines_after_first(event, event))
        elif isinstance(event, pyyaml.CollectionEndEvent):
            opening = open_collections.pop()
            if opening.flow_style:
                continued.update(_lines_after_first(opening, event))
    return continued


def _lines_after_first(first_event: Any, last_event: Any) -> range:
    end = last_event.end_mark
    # A block of text ends at the very start of a line that is no longer its own.
    last_line = end.line if end.column else end.line - 1
    return range(first_event.start_mark.line + 1, last_line + 1)


class _TextResolver(VersionedResolver):
    """As in tankcheck's own reader, 010 and 5.10 stay the text that was typed."""

    def add_version_implicit_resolver(self, version: Any, tag: Any, regexp: Any, first: Any) -> None:
        if tag.endswith((":null", ":merge")):
            super().add_version_implicit_resolver(version, tag, regexp, first)


def _yaml_indented_like(text: str) -> YAML:
    """A reader and writer with the indents of this text."""
    yaml = YAML()
    yaml.Resolver = _TextResolver
    yaml.preserve_quotes = True
    yaml.width = _NEVER_WRAP
    dash_indent = _indent_of(_FIRST_LIST_ITEM, text)
    yaml.indent(mapping=_indent_of(_NESTED_KEY, text), sequence=dash_indent + len("- "), offset=dash_indent)
    yaml.brace_single_entry_mapping_in_flow_sequence = True
    return yaml


def _indent_of(pattern: re.Pattern[str], text: str) -> int:
    match = pattern.search(text)
    return len(match["indent"]) if match else _USUAL_INDENT


def _dump(yaml: YAML, tree: Any) -> str:
    stream = io.StringIO()
    yaml.dump(tree, stream)
    # ruamel leaves this one bare even between double quotes, which is the only place that it is given one.
    return stream.getvalue().replace(_NO_BREAK_SPACE, r"\xA0")
