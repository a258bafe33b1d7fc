"""Finds every file that an audit reads, so that none of its outputs lands on one."""

from collections.abc import Collection, Iterator
from pathlib import Path

from ..audit import Options
from ..language import find_packs
from ..model import SPREADSHEETS, TANK_FILES
from ..output import check_outputs, is_same_file


def check_audit_outputs(
    outputs: list[Path],
    endings: Collection[str],
    source: Path,
    options: Options,
    *,
    defaults: Path | None = None,
    template: Path | None = None,
) -> None:
    """`check_outputs`, against the files that the command names and those that it will find for itself.

    In a folder of tanks or of templates, only the results of an earlier run may be written over.
    """
    if not outputs:
        return
    inputs = [source, defaults, options.map, *_files_found(source, options)]
    for path in _files_in_folders(source, template):
        if any(is_same_file(path, output) for output in outputs) and not _is_earlier_result(path):
            inputs.append(path)
    check_outputs(outputs, endings, inputs)


def _files_found(source: Path, options: Options) -> Iterator[Path]:
    """The map beside a spreadsheet, and the files of the user's own rules."""
    if source.is_file() and source.suffix.lower() not in TANK_FILES:
        from ..sheets import map_beside

        if map_file := map_beside(source):
            yield map_file
    if options.rules:
        for pack in find_packs(options.rules):
            yield from (path for path, _ in pack.files)


def _files_in_folders(source: Path, template: Path | None) -> Iterator[Path]:
    if source.is_dir():
        yield from (path for path in source.iterdir() if path.suffix.lower() in (*TANK_FILES, *SPREADSHEETS))
    if template:
        yield from template.glob("*")


def _is_earlier_result(path: Path) -> bool:
    from ..report import is_fleet_result

    return is_fleet_result(path)
