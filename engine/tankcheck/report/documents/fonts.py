"""Finds text that the PDF's fonts cannot show. In an ordinary PDF, Typst draws a box for it and says nothing."""

from pathlib import Path

import typst

from ..calculation.notations import typst_string

# Latin, Greek and Cyrillic end here, and Typst carries fonts for them.
_BUILT_IN = "\u052f"


def compiler(source: str, fonts: Path | None, root: Path | None = None) -> typst.Compiler:
    """The computer's fonts are left out, so that the bytes of a PDF do not depend on them."""
    carried = typst.Fonts(include_system_fonts=False, font_paths=[fonts] if fonts else [])
    return typst.Compiler(source.encode(), root=root, font_paths=carried, ignore_system_fonts=True)


def _can_show(characters: list[str], fonts: Path | None) -> bool:
    """An archival PDF refuses a missing glyph, so a small one serves as the probe. It must have a date."""
    source = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{typst_string(' '.join(characters))}"
    try:
        compiler(source, fonts).compile(pdf_standards="a-2b")
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return True


def first_without_font(text: str, fonts: Path | None) -> str | None:
    characters = sorted({character for character in text if character > _BUILT_IN})
    if not characters or _can_show(characters, fonts):
        return None
    while len(characters) > 1:
        half = len(characters) // 2
        characters = characters[half:] if _can_show(characters[:half], fonts) else characters[:half]
    return characters[0]
