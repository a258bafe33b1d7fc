"""Finds text that no font on this computer can show. In an ordinary PDF, Typst draws a box for it and says nothing."""

import typst

from .typeset import typst_string

# Latin, Greek and Cyrillic end here, and Typst carries fonts for them.
_BUILT_IN = "\u052f"


def _can_show(characters: list[str]) -> bool:
    """An archival PDF refuses a missing glyph, so a small one serves as the probe. It must have a date."""
    source = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{typst_string(' '.join(characters))}"
    try:
        typst.compile(source.encode(), pdf_standards="a-2b")
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return True


def first_without_font(text: str) -> str | None:
    characters = sorted({character for character in text if character > _BUILT_IN})
    if not characters or _can_show(characters):
        return None
    while len(characters) > 1:
        half = len(characters) // 2
        characters = characters[half:] if _can_show(characters[:half]) else characters[:half]
    return characters[0]
