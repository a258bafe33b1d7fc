"""The styles of an OpenDocument spreadsheet, as far as they strike, raise or lower text, or hide a sheet."""

from dataclasses import dataclass

from .archive import Attributes, by_local_name, local_name
from .rich_text import PLAIN_FONT, Font, Height

_LINE_THROUGH = ("text-line-through-style", "text-line-through-type")
"""LibreOffice may give either without the other."""


@dataclass
class _Style:
    """None stands for what a style leaves to its parent, or to the text around it."""

    parent: str = ""
    is_struck: bool | None = None
    height: Height | None = None


def _height(position: str) -> Height:
    """A position is "super", "sub" or a percentage above the line, and then a size: "-33% 58%"."""
    rise = position.partition(" ")[0]
    if rise == "sub" or rise.startswith("-"):
        return Height.LOWERED
    return Height.RAISED if rise.strip("0.%") else Height.ON_LINE


class OpenStyles:
    """Gathers styles from the XML of styles.xml and content.xml. Each has a family, such as "text", and a name."""

    def __init__(self) -> None:
        self.hidden_tables: set[str] = set()
        self._styles: dict[tuple[str, str], _Style] = {}
        self._name = ""
        self._style = _Style()

    def start(self, name: str, prefixed_attributes: Attributes) -> None:
        name = local_name(name)
        attributes = by_local_name(prefixed_attributes)
        if name == "style" or name.endswith("-style"):  # a number's or a list's style has text properties too
            self._name = attributes.get("name", "")
            self._style = _Style(attributes.get("parent-style-name", ""))
            self._styles[attributes.get("family", ""), self._name] = self._style
        elif name == "table-properties" and attributes.get("display") == "false":
            self.hidden_tables.add(self._name)
        elif name == "text-properties":
            if line := [attributes[key] for key in _LINE_THROUGH if key in attributes]:
                self._style.is_struck = "none" not in line
            if position := attributes.get("text-position"):
                self._style.height = _height(position)

    def font(self, family: str, name: str, around: Font = PLAIN_FONT) -> Font:
        """The font of text in a style, within text whose font is `around`."""
        lineage: dict[str, _Style] = {}
        while name not in lineage and (style := self._styles.get((family, name))):
            lineage[name] = style
            name = style.parent
        font = around
        for style in reversed(lineage.values()):
            if style.is_struck is not None:
                font = font._replace(is_struck=style.is_struck)
            if style.height is not None:
                font = font._replace(height=style.height)
        return font
