"""The fonts of a PDF, and the text that they cannot show. Typst draws a box for such text and says nothing."""

from pathlib import Path

import typst

from ..calculation.notations import typst_string

_LAST_BUILT_IN_CHARACTER = "\u052f"
"""Latin, Greek and Cyrillic end here, and Typst carries fonts for them."""


def compiler(source: str, font_folder: Path | None, root: Path | None = None) -> typst.Compiler:
    """A compiler with Typst's own fonts and the folder's, so that a PDF's bytes do not depend on the computer's."""
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[font_folder] if font_folder else [])
    return typst.Compiler(source.encode(), root=root, font_paths=fonts, ignore_system_fonts=True)


def first_without_font(text: str, font_folder: Path | None) -> str | None:
    """The lowest character of the text that no font has, if there is one. It is found by bisection."""
    suspects = sorted({character for character in text if character > _LAST_BUILT_IN_CHARACTER})
    if not suspects or _can_show(suspects, font_folder):
        return None
    while len(suspects) > 1:
        middle = len(suspects) // 2
        suspects = suspects[middle:] if _can_show(suspects[:middle], font_folder) else suspects[:middle]
    return suspects[0]


def _can_show(characters: list[str], font_folder: Path | None) -> bool:
    """An archival PDF refuses a missing glyph, so a small one serves as the probe. It must have a date."""
    source = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{typst_string(' '.join(characters))}"
    try:
        compiler(source, font_folder).compile(pdf_standards="a-2b")
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return True
