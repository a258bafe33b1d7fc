"""YAML and JSON, read strictly."""

import json
import re
from typing import Any

import yaml

from ..errors import InputError, Problem, quoted
from .document import MOST_DEPTH, Document, Location, dotted
from .text import MOST_FILE_BYTES

_NULLS = ("", "~", "null", "Null", "NULL")
_TIGHT = re.compile(r"\s*\w+:[^\s:][^:]*$")
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _Builder:
    """Builds plain data from the parser's events, so that limits apply before anything large exists."""

    def __init__(self, text: str, name: str) -> None:
        self.parser: Any = _Loader(text)
        self.document = Document(None, name)
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0
        self.lines = text.split("\n")

    def refuse(self, event: Any, cause: str) -> InputError:
        return InputError(Problem(cause, self.document.name, event.start_mark.line + 1))

    def after(self, event: Any) -> str:
        """What follows an event on its line."""
        line, column = event.end_mark.line, event.end_mark.column
        return self.lines[line][column : column + 200] if line < len(self.lines) else ""

    def build(self) -> Document:
        self.parser.get_event()
        if self.parser.check_event(yaml.DocumentStartEvent):
            self.parser.get_event()
            self.document.data = self.node((), 1)
            self.parser.get_event()
        while self.parser.check_event(yaml.DocumentStartEvent):
            start = self.parser.get_event()
            if self.node((), 1) is not None:
                raise self.refuse(start, "holds a second document. Keep one to a file.")
            self.parser.get_event()
        if self.problems:
            raise InputError(self.problems)
        return self.document

    def node(self, location: Location, depth: int) -> Any:
        event = self.parser.get_event()
        self.document.lines.setdefault(location, event.start_mark.line + 1)
        if depth > MOST_DEPTH:
            raise self.refuse(event, f"is nested more than {MOST_DEPTH} deep.")
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag and not re.fullmatch(r"!|tag:yaml.org,2002:(str|int|float|bool|map|seq)", event.tag):
            raise self.refuse(event, f"the tag {quoted(event.tag)} is not allowed. Put the value in quotes.")
        before = self.size
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            self.size += len(event.value)
            value = None if not event.style and event.value in _NULLS else event.value
            if not event.style and (lost := re.match(r" +#\d\S*", self.after(event))):
                cause = f"{quoted(lost[0].strip())} is taken as a comment. If it is part of the value, use quotes."
                self.document.warnings.append(f"Line {self.document.line(location)}: {cause}")
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not self.parser.check_event(yaml.SequenceEndEvent):
                value.append(self.node((*location, len(value)), depth + 1))
            self.parser.get_event()
        else:
            value = self.mapping(location, depth, bool(event.flow_style))
        self.size += 1
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - before
        return value

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"the alias *{event.anchor} names no earlier anchor.")
        value, size = self.anchors[event.anchor]
        # Each expanded node costs far more than its text, so an alias is charged ten times over.
        self.size += 10 * size
        if self.size > MOST_FILE_BYTES:
            raise self.refuse(event, f"aliases expand past the limit of {MOST_FILE_BYTES / 1e6:.0f} MB.")
        return self.copy(event, value, depth)

    def copy(self, event: Any, value: Any, depth: int) -> Any:
        if depth > MOST_DEPTH:
            raise self.refuse(event, f"is nested more than {MOST_DEPTH} deep.")
        if isinstance(value, dict):
            return {key: self.copy(event, part, depth + 1) for key, part in value.items()}
        return [self.copy(event, part, depth + 1) for part in value] if isinstance(value, list) else value

    def mapping(self, location: Location, depth: int, flow: bool) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last_key, last_end = "", -2
        while not self.parser.check_event(yaml.MappingEndEvent):
            event = self.parser.get_event()
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(event, "a key must be plain text.")
            start: Any = event.start_mark
            key = event.value
            self.size += len(key)
            first_line = self.document.lines.get((*location, key))
            self.document.lines[(*location, key)] = start.line + 1
            coming = self.parser.peek_event()
            value = self.node((*location, key), depth + 1)
            earlier = own.get(last_key)
            split = flow and value is None and start.index == last_end + 1 and key[:1].isdigit()
            if split and isinstance(earlier, str) and earlier[-1:].isdigit():
                # Between braces YAML cuts "12,5 mm" at its comma.
                own[last_key] = f"{earlier},{key}"
                last_end = start.index + len(key)
                continue
            last_key, last_end = key, coming.end_mark.index
            if flow and value is None and not self.after(event).lstrip().startswith(":"):
                # YAML takes this for a key with no value, and a measurement or half a sentence would be lost.
                cause = (
                    f"{quoted(key)} has no value. Put a space after each colon, and quotes around text with a comma."
                )
                self.problems.append(Problem(cause, self.document.name, start.line + 1, dotted(location)))
            elif key == "<<":
                for part in value if isinstance(value, list) else [value]:
                    if not isinstance(part, dict):
                        raise self.refuse(event, "<< merges mappings only.")
                    merged = part | merged
            elif key in own:
                cause = f"is given twice; the first is on line {first_line}."
                self.problems.append(self.document.problem((*location, key), cause))
            else:
                own[key] = value
        self.parser.get_event()
        return merged | own


def _without_json_escapes(text: str) -> str:
    """JSON writes rare characters as surrogate pairs, which YAML does not have."""
    pair = r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}"
    return re.sub(pair, lambda match: json.loads(f'"{match[0]}"'), text, flags=re.I)


def parse_document(text: str, name: str) -> Document:
    if text.lstrip().startswith("{"):
        text = _without_json_escapes(text).replace("\t", " ")
    # Text pasted from a web page or a word processor brings no-break spaces, which YAML takes for letters.
    text = text.replace("\xa0", " ")
    try:
        return _Builder(text, name).build()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line if error.problem_mark else 0
        shown = "".join(text.split("\n")[line : line + 1])
        hint = "Indent with spaces, not tabs" if "\t" in shown else "Check the indents, and quote text that has ': '"
        if "nesting" in str(error.problem):
            raise InputError(Problem(f"is nested more than {MOST_DEPTH} deep.", name, line + 1)) from None
        if typed := next((each for each in text.split("\n")[max(line - 1, 0) : line + 1] if _TIGHT.match(each)), ""):
            cause = f"{quoted(typed.strip())} needs a space after its colon."
            raise InputError(Problem(cause, name, text.split("\n").index(typed) + 1)) from None
        cause = f"is not valid YAML: {error.problem}, at {quoted(shown.strip())}. {hint}."
        raise InputError(Problem(cause, name, line + 1)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise InputError(Problem("holds a control character. Retype the line.", name, line)) from None
