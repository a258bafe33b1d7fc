"""The texts and the fonts of an .xlsx workbook. A text is spelt the same among the shared strings as within a cell."""

import re

from .archive import Archive, Attributes, local_name, stream
from .rich_text import PLAIN_FONT, Font, Height, RichText, TextRun

YES = ("1", "true")
NO = ("0", "false")
_HEIGHTS = {"superscript": Height.RAISED, "subscript": Height.LOWERED}


def unescaped(text: str) -> str:
    """Excel writes a control character as its code: _x000D_."""
    return re.sub("_x(00[0-9A-F]{2})_", lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def amended_font(font: Font, tag: str, attributes: Attributes) -> Font:
    """A font with one more of its properties, such as <strike/>."""
    if tag == "strike":
        return font._replace(is_struck=attributes.get("val") not in NO)
    if tag == "vertAlign":
        return font._replace(height=_HEIGHTS.get(attributes.get("val", ""), Height.ON_LINE))
    return font


class StringGatherer:
    """Gathers one text after another from their XML: a <t>, or several runs like <r><rPr>font</rPr><t>text</t></r>."""

    def __init__(self) -> None:
        self.characters = ""
        self.in_text = False
        self.in_pronunciation = False
        self.font: Font | None = None
        self.runs: list[TextRun] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "t":
            self.in_text = not self.in_pronunciation
        elif tag == "r":
            self._end_run()
        elif tag == "rPr":
            self.font = PLAIN_FONT
        elif tag == "rPh":
            self.in_pronunciation = True
        elif self.font is not None:
            self.font = amended_font(self.font, tag, attributes)

    def text(self, data: str) -> None:
        if self.in_text:
            self.characters += data

    def end(self, tag: str) -> None:
        self.in_text = False
        if tag == "rPh":
            self.in_pronunciation = False

    def take(self) -> str | RichText:
        """The text that has been gathered. What follows is another."""
        if not self.runs and self.font is None:
            plain = unescaped(self.characters)
            self.characters = ""
            return plain
        self._end_run()
        runs = tuple(self.runs)
        self.runs = []
        return runs

    def _end_run(self) -> None:
        if self.characters:
            self.runs.append(TextRun(unescaped(self.characters), self.font))
        self.characters = ""
        self.font = None


def shared_strings(archive: Archive, path: str) -> list[str | RichText]:
    strings: list[str | RichText] = []
    gatherer = StringGatherer()

    def start(name: str, attributes: Attributes) -> None:
        gatherer.start(local_name(name), attributes)

    def end(name: str) -> None:
        tag = local_name(name)
        if tag == "si":
            strings.append(gatherer.take())
        else:
            gatherer.end(tag)

    stream(archive, path, start, end, gatherer.text)
    return strings
