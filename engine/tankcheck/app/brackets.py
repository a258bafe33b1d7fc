"""Keeps the comments and the line breaks inside a `{...}` or `[...]` that runs over several lines.

ruamel writes such a statement on one line, without its comments. So its entries are put back, one by one, among the
spaces and comments that were typed:

    typed                       written by ruamel                  saved
    girders: [                  girders: [3 m, 7 m]                girders: [
      3 m,  # the old one                                            3 m,  # the old one
      6 m,  # added in 2019                                          7 m,  # added in 2019
    ]                                                              ]
"""

import itertools
import re
from typing import Any, NamedTuple

import yaml

from .yaml_nodes import matched_ranges

_OPENING = (yaml.FlowMappingStartToken, yaml.FlowSequenceStartToken)
_CLOSING = (yaml.FlowMappingEndToken, yaml.FlowSequenceEndToken)
_COMMENT = re.compile(r"#.*")
_CLOSING_SIGNS = ("]", "}")
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _Token(NamedTuple):
    """A value or a sign. `depth` counts the brackets around it, and a bracket is not inside itself."""

    gap: str
    """The spaces, line breaks and comments before it."""
    text: str
    depth: int


class _Entry(NamedTuple):
    """One item of a list, or one key with its value."""

    gap: str
    """All that stands between it and the entry or bracket before it, but for the comma."""
    tokens: list[_Token]


class _Collection(NamedTuple):
    """Tokens that end in a bracketed collection, such as `wind: {speed: 90 mph}`."""

    head: list[_Token]
    """Up to the opening bracket, which is the last."""
    entries: list[_Entry]
    closing_gap: str
    closing: str
    has_final_comma: bool


def _tokens(statement: str) -> tuple[list[_Token], str]:
    """A statement's tokens, and the rest of its last line."""
    tokens = []
    depth = 0
    position = 0
    token: Any
    for token in yaml.scan(statement.replace("\xa0", " "), _Loader):
        start = token.start_mark.index
        end = token.end_mark.index
        if start == end:
            continue
        if isinstance(token, _CLOSING):
            depth -= 1
        tokens.append(_Token(statement[position:start], statement[start:end], depth))
        if isinstance(token, _OPENING):
            depth += 1
        position = end
    return tokens, statement[position:]


def _text(tokens: list[_Token]) -> str:
    """Without the gap before the first."""
    return tokens[0].text + "".join(token.gap + token.text for token in tokens[1:])


def _comments(tokens: list[_Token]) -> list[str]:
    """Those between the first token and the last."""
    return _COMMENT.findall("\n".join(token.gap for token in tokens[1:]))


def _signature(tokens: list[_Token]) -> str:
    """The same for tokens that differ only in their layout."""
    return "\0".join(token.text for token in tokens)


def _collection(tokens: list[_Token]) -> _Collection | None:
    *body, closing = tokens
    if closing.text not in _CLOSING_SIGNS:
        return None
    opening_index = max(index for index, token in enumerate(body) if token.depth == closing.depth)
    entries: list[_Entry] = []
    gap = ""
    is_between_entries = True
    for token in body[opening_index + 1 :]:
        if token.text == "," and token.depth == closing.depth + 1:
            gap = token.gap
            is_between_entries = True
        elif is_between_entries:
            entries.append(_Entry(gap + token.gap, [token]))
            gap = ""
            is_between_entries = False
        else:
            entries[-1].tokens.append(token)
    has_final_comma = bool(entries) and is_between_entries
    return _Collection(body[: opening_index + 1], entries, gap + closing.gap, closing.text, has_final_comma)


def _entry_names(collection: _Collection) -> list[str]:
    """What tells each entry from the others: its key, or in a list all of it."""
    if collection.closing == "}":
        return [entry.tokens[0].text for entry in collection.entries]
    return [_signature(entry.tokens) for entry in collection.entries]


def _line_end(gap: str) -> str:
    """The part of a gap that ends the line before. A comment there is about the entry that it follows."""
    return gap.partition("\n")[0] if "\n" in gap else ""


def _line_start(gap: str) -> str:
    """The rest of a gap, which goes with the entry after it."""
    return gap.removeprefix(_line_end(gap))


class _CollectionWriter:
    """Writes a typed collection again, with the entries of a new one."""

    def __init__(self, typed: _Collection, margin: str) -> None:
        """`margin` is the indent for a new line, if no entry starts a line that could show it."""
        self._typed = typed
        self._gaps = [*(entry.gap for entry in typed.entries), typed.closing_gap]
        margins = [entry.gap.rpartition("\n")[2] for entry in typed.entries if "\n" in entry.gap]
        self._margin = margins[-1] if margins else margin
        self._new_entry_gap = f"\n{self._margin}" if margins else " "
        self._text = _text(typed.head)
        self._ends_in_comment = False
        self._end_line(_line_end(self._gaps[0]))

    def text_for(self, new: _Collection) -> str:
        for stretch in matched_ranges(_entry_names(self._typed), _entry_names(new)):
            for typed_index, new_index in itertools.zip_longest(stretch.old, stretch.new):
                if new_index is None:
                    self._remove(typed_index)
                    continue
                tokens = new.entries[new_index].tokens
                has_comma = self._typed.has_final_comma or new_index < len(new.entries) - 1
                comma = "," if has_comma else ""
                if typed_index is None:
                    self._add(self._new_entry_gap, _text(tokens) + comma)
                else:
                    self._replace(typed_index, tokens, comma)
        self._add(_line_start(self._typed.closing_gap), self._typed.closing)
        return self._text

    def _replace(self, index: int, tokens: list[_Token], comma: str) -> None:
        entry = self._typed.entries[index]
        text = _merged(entry.tokens, tokens, self._margin)
        if text is None:
            self._add_comment_lines(_comments(entry.tokens))
            text = _text(tokens)
        self._add(_line_start(entry.gap), text + comma)
        self._end_line(_line_end(self._gaps[index + 1]))

    def _remove(self, index: int) -> None:
        """Its comments stay, each on a line of its own."""
        entry = self._typed.entries[index]
        self._add_comment_lines(_COMMENT.findall(_line_start(entry.gap)))
        self._add_comment_lines(_comments(entry.tokens))
        self._add_comment_lines(_COMMENT.findall(_line_end(self._gaps[index + 1])))

    def _add(self, gap: str, text: str) -> None:
        if self._ends_in_comment and not gap.startswith("\n"):
            gap = f"\n{self._margin}"
        self._text += gap + text
        self._ends_in_comment = False

    def _end_line(self, line_end: str) -> None:
        self._text += line_end
        self._ends_in_comment = "#" in line_end

    def _add_comment_lines(self, comments: list[str]) -> None:
        for comment in comments:
            self._end_line(f"\n{self._margin}{comment}")


def _merged(typed: list[_Token], new: list[_Token], margin: str) -> str | None:
    """The new tokens in the layout of the typed ones. None unless both are the same collection."""
    if _signature(typed) == _signature(new):
        return _text(typed)
    typed_collection = _collection(typed)
    new_collection = _collection(new)
    if typed_collection is None or new_collection is None:
        return None
    if _signature(typed_collection.head) != _signature(new_collection.head):
        return None
    return _CollectionWriter(typed_collection, margin + "  ").text_for(new_collection)


def _has_lines_in_brackets(statement: str) -> bool:
    if "\n" not in statement:
        return False
    tokens, _ = _tokens(statement)
    return tokens[-1].text in _CLOSING_SIGNS


def on_one_line(statement: str) -> str:
    """A statement without the comments and the line breaks between its brackets."""
    if not _has_lines_in_brackets(statement):
        return statement
    tokens, rest = _tokens(statement)
    return "".join((" " if "\n" in token.gap else token.gap) + token.text for token in tokens) + rest


def comments_within(statement: str) -> list[str]:
    """The comments between a statement's brackets, as lines that can stand in its place."""
    if not _has_lines_in_brackets(statement):
        return []
    tokens, _ = _tokens(statement)
    return [tokens[0].gap + comment for comment in _comments(tokens)]


def in_typed_layout(typed: str, new: str) -> str:
    """The statement `new`, with the comments between the brackets of `typed`: in their places, or else above it."""
    if not _has_lines_in_brackets(typed):
        return new
    typed_tokens, rest = _tokens(typed)
    new_tokens, _ = _tokens(new)
    indent = typed_tokens[0].gap
    merged = _merged(typed_tokens, new_tokens, indent + "  ") if new_tokens else None
    if merged is None:
        return "\n".join([*comments_within(typed), new])
    return indent + merged + rest
