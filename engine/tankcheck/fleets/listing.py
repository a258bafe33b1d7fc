"""Which files of a folder may be tanks."""

import re
from pathlib import Path

from ..model import TANK_FILES, WORKBOOKS
from ..sheets import MAP_ENDING
from .run import Run

_START_OF_COMPARISON = re.compile(rb'\{\s*"codes": \[[^]]*\],\s*"against": \[[^]]*\],\s*"audited": \d')
_ENOUGH_BYTES = 10_000


def is_saved_comparison(path: Path) -> bool:
    """Whether a file starts as the JSON of a `FleetDifference` does. It may be far too long to read as a tank."""
    try:
        with path.open("rb") as file:
            return bool(_START_OF_COMPARISON.match(file.read(_ENOUGH_BYTES)))
    except OSError:
        return False


def _why_not_read(path: Path) -> str:
    """Empty for a file that is to be opened."""
    ending = path.suffix.lower()
    if ending not in (*TANK_FILES, *WORKBOOKS) or path.is_dir():
        return f"only tank files ({', '.join(TANK_FILES)}) and workbooks are"
    if path.name.lower().endswith(MAP_ENDING):
        return f"it is named as the map of {path.name[: -len(MAP_ENDING)]}, which is not in the folder"
    if ending == ".json" and is_saved_comparison(path):
        return "it holds the results of a comparison"
    return ""


def paths_to_read(run: Run) -> list[Path]:
    """The folder's tank files and workbooks, by name.

    The fleet is warned of anything else, unless it is hidden, given as an option, or the map of a file beside it.
    """
    option_files = {Path(name).resolve() for name in (run.defaults.name, run.options.map) if name}
    listed = sorted(run.fleet.source.iterdir(), key=lambda path: path.name.casefold())
    map_names = {path.name.casefold() + MAP_ENDING for path in listed}
    paths = []
    for path in listed:
        # Excel keeps a file that starts with ~$ beside each workbook that is open.
        if path.name.startswith((".", "~$")) or path.name.casefold() in map_names:
            continue
        if option_files and path.resolve() in option_files:
            continue
        if cause := _why_not_read(path):
            run.fleet.warnings.append(f"{path} is not read: {cause}.")
        else:
            paths.append(path)
    return paths
