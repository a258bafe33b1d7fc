"""Tells the results that `fleet` or `compare` wrote from a user's own file, by what the file holds."""

import re
from pathlib import Path

from ...errors import InputError
from ...fleets import LEADING, is_saved_comparison
from ...reading import open_sheets, read_bytes

FLEET_PAGE_MARK = "<!-- tankcheck results of a fleet -->\n"
"""Ends the page, whichever template made it."""
_MOST_PAGE_BYTES = 200_000_000
_SHEET_NAMES = {"Results", "Plan", "About", "Cells"}
_FIRST_HEADINGS = re.compile(r"tank,verdict,governing,utilization,message|tank,verdict_before,verdict_after")


def is_fleet_result(path: Path) -> bool:
    """False for a file that cannot be read, and for a workbook to which the user has added a sheet."""
    ending = path.suffix.lower()
    try:
        if ending == ".json":
            return is_saved_comparison(path)
        if ending == ".html":
            return read_bytes(path, _MOST_PAGE_BYTES).endswith(FLEET_PAGE_MARK.encode())
        return ending in (".csv", ".xlsx") and _has_only_results(path)
    except InputError:
        return False


def _has_only_results(path: Path) -> bool:
    sheets = open_sheets(path, lambda text: text in LEADING)
    if not sheets or any(sheet.name and sheet.name not in _SHEET_NAMES for sheet in sheets):
        return False
    headings = ",".join(sheets[0].line(1).values())
    return bool(_FIRST_HEADINGS.match(headings))
