"""The handling of plain text that the commands' outputs share."""

_ELLIPSIS = "..."


def clipped(text: str, width: int) -> str:
    """The text if it fits the width, or else its beginning and three dots."""
    if len(text) <= width:
        return text
    return text[: width - len(_ELLIPSIS)] + _ELLIPSIS
