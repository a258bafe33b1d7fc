"""YAML and JSON, read strictly: every scalar stays the text that was typed, and remembers its line."""

import json
import re
from typing import Any

import yaml

from ..errors import InputError, Problem, quoted
from .document import MOST_DEPTH, Document, Location, dotted
from .text import MOST_FILE_BYTES

_NULLS = ("", "~", "null", "Null", "NULL")
_MERGE_KEY = "<<"
_ALLOWED_TAG = re.compile(r"!|tag:yaml.org,2002:(str|int|float|bool|map|seq)")
_NUMBERED_COMMENT = re.compile(r" +#\d\S*")
"""As in `tank: Tank #4`, where the user did not mean a comment."""
_NO_SPACE_AFTER_COLON = re.compile(r"\s*\w+:[^\s:][^:]*$")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.I)
_TOO_DEEP = f"is nested more than {MOST_DEPTH} deep."
_ALIAS_COST = 10
"""Each expanded node costs far more than its text, so an alias is charged this many times over."""
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def parse_yaml(text: str, name: str) -> Document:
    """Raises InputError for bad YAML, and for valid YAML that would lose something that was typed."""
    if text.lstrip().startswith("{"):
        text = _json_as_yaml(text)
    # Text pasted from a web page or a word processor brings no-break spaces, which YAML takes for letters.
    text = text.replace("\xa0", " ")
    try:
        return _Builder(text, name).build()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text.split("\n"), name)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise InputError(Problem("holds a control character. Retype the line.", name, line)) from None


def _json_as_yaml(text: str) -> str:
    """JSON may indent with tabs, and writes rare characters as surrogate pairs. YAML has neither."""
    text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
    return text.replace("\t", " ")


def _syntax_problem(error: yaml.MarkedYAMLError, lines: list[str], name: str) -> Problem:
    index = error.problem_mark.line if error.problem_mark else 0
    if "nesting" in str(error.problem):
        return Problem(_TOO_DEEP, name, index + 1)
    # The parser may notice a missing space only on the next line.
    for line in lines[max(index - 1, 0) : index + 1]:
        if _NO_SPACE_AFTER_COLON.match(line):
            return Problem(f"{quoted(line.strip())} needs a space after its colon.", name, lines.index(line) + 1)
    line = lines[index] if index < len(lines) else ""
    hint = "Indent with spaces, not tabs" if "\t" in line else "Check the indents, and quote text that has ': '"
    return Problem(f"is not valid YAML: {error.problem}, at {quoted(line.strip())}. {hint}.", name, index + 1)


def _line_of(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _is_cut_number(value_before: object, key: str) -> bool:
    return isinstance(value_before, str) and value_before[-1:].isdigit() and key[:1].isdigit()


class _Builder:
    """Builds plain data from the parser's events, so that limits apply before anything large exists."""

    def __init__(self, text: str, name: str) -> None:
        self.parser: Any = _Loader(text)
        self.text_lines = text.split("\n")
        self.document = Document(None, name)
        self.problems: list[Problem] = []
        """Faults after which the rest can still be read."""
        self.size = 0
        """About how many characters the data so far would take with its aliases written out."""
        self.anchors: dict[str, tuple[Any, int]] = {}
        """The value and the size of each."""

    def build(self) -> Document:
        self.parser.get_event()  # the stream's start
        if self.parser.check_event(yaml.DocumentStartEvent):
            self.parser.get_event()
            self.document.data = self._node((), depth=1)
            self.parser.get_event()  # the document's end
        while self.parser.check_event(yaml.DocumentStartEvent):
            start = self.parser.get_event()
            if self._node((), depth=1) is not None:
                raise self._refusal(start, "holds a second document. Keep one to a file.")
            self.parser.get_event()  # the document's end
        if self.problems:
            raise InputError(self.problems)
        return self.document

    def _refusal(self, event: Any, cause: str) -> InputError:
        return InputError(Problem(cause, self.document.name, _line_of(event)))

    def _text_after(self, event: Any) -> str:
        """The start of what follows an event on its line."""
        end = event.end_mark
        if end.line >= len(self.text_lines):
            return ""
        line: str = self.text_lines[end.line]
        return line[end.column : end.column + 200]

    def _node(self, location: Location, depth: int) -> Any:
        event = self.parser.get_event()
        self.document.lines.setdefault(location, _line_of(event))
        if depth > MOST_DEPTH:
            raise self._refusal(event, _TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag and not _ALLOWED_TAG.fullmatch(event.tag):
            raise self._refusal(event, f"the tag {quoted(event.tag)} is not allowed. Put the value in quotes.")
        size_before = self.size
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event, location)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(location, depth)
        else:
            value = self._mapping(location, depth, in_braces=bool(event.flow_style))
        self.size += 1
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - size_before)
        return value

    def _scalar(self, event: Any, location: Location) -> str | None:
        text: str = event.value
        self.size += len(text)
        if event.style:  # in quotes, or a block
            return text
        if comment := _NUMBERED_COMMENT.match(self._text_after(event)):
            cause = f"{quoted(comment[0].strip())} is taken as a comment. If it is part of the value, use quotes."
            self.document.warnings.append(f"Line {self.document.line(location)}: {cause}")
        return None if text in _NULLS else text

    def _sequence(self, location: Location, depth: int) -> list[Any]:
        items: list[Any] = []
        while not self.parser.check_event(yaml.SequenceEndEvent):
            items.append(self._node((*location, len(items)), depth + 1))
        self.parser.get_event()
        return items

    def _mapping(self, location: Location, depth: int, in_braces: bool) -> dict[str, Any]:
        written: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        previous_key = ""
        after_comma = None  # where a key would start if only a comma parted it from the previous value
        while not self.parser.check_event(yaml.MappingEndEvent):
            key_event = self._key_event()
            key = key_event.value
            key_location = (*location, key)
            earlier_line = self.document.lines.get(key_location)
            self.document.lines[key_location] = _line_of(key_event)
            value_event = self.parser.peek_event()
            value = self._node(key_location, depth + 1)

            is_bare_key = in_braces and value is None
            key_start = key_event.start_mark.index
            if is_bare_key and key_start == after_comma and _is_cut_number(written.get(previous_key), key):
                # Between braces YAML cuts "12,5 mm" at its comma, and takes "5 mm" for a key.
                written[previous_key] += f",{key}"
                after_comma = key_start + len(key) + 1
                continue
            previous_key = key
            after_comma = value_event.end_mark.index + 1

            if is_bare_key and not self._text_after(key_event).lstrip().startswith(":"):
                self._note_key_without_value(key_event, location)
            elif key == _MERGE_KEY:
                merged = self._merged(key_event, value, merged)
            elif key in written:
                cause = f"is given twice; the first is on line {earlier_line}."
                self.problems.append(self.document.problem(key_location, cause))
            else:
                written[key] = value
        self.parser.get_event()
        return merged | written

    def _key_event(self) -> Any:
        event = self.parser.get_event()
        if not isinstance(event, yaml.ScalarEvent):
            raise self._refusal(event, "a key must be plain text.")
        self.size += len(event.value)
        return event

    def _note_key_without_value(self, event: Any, location: Location) -> None:
        """YAML allows such a key between braces, but a measurement or half a sentence would be lost in it."""
        advice = "Put a space after each colon, and quotes around text with a comma."
        cause = f"{quoted(event.value)} has no value. {advice}"
        self.problems.append(Problem(cause, self.document.name, _line_of(event), dotted(location)))

    def _merged(self, key_event: Any, value: Any, merged: dict[str, Any]) -> dict[str, Any]:
        """`merged` with the mapping, or list of mappings, of one `<<`. The first to give a key wins."""
        sources = value if isinstance(value, list) else [value]
        for source in sources:
            if not isinstance(source, dict):
                raise self._refusal(key_event, "<< merges mappings only.")
            merged = source | merged
        return merged

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self._refusal(event, f"the alias *{event.anchor} names no earlier anchor.")
        value, size = self.anchors[event.anchor]
        self.size += _ALIAS_COST * size
        if self.size > MOST_FILE_BYTES:
            raise self._refusal(event, f"aliases expand past the limit of {MOST_FILE_BYTES / 1e6:.0f} MB.")
        return self._copy(event, value, depth)

    def _copy(self, event: Any, value: Any, depth: int) -> Any:
        """An alias is a copy, so that changing one course does not change those that were written like it."""
        if depth > MOST_DEPTH:
            raise self._refusal(event, _TOO_DEEP)
        if isinstance(value, dict):
            return {key: self._copy(event, child, depth + 1) for key, child in value.items()}
        if isinstance(value, list):
            return [self._copy(event, item, depth + 1) for item in value]
        return value
