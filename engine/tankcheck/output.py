"""Output is written whole or not at all, and never over an input."""

import contextlib
import datetime
import io
import os
import re
import time
from collections.abc import Callable, Collection, Iterable, Iterator
from pathlib import Path
from typing import Any

from .errors import InputError, Problem

_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)
"""In seconds, between the attempts on a file that is locked."""


def despite_brief_lock(action: Callable[[], object]) -> None:
    """On Windows, a virus scanner or an indexer locks a new file for a moment. A lock that lasts is still raised."""
    for pause in _PAUSES:
        try:
            action()
        except PermissionError:
            time.sleep(pause)
        else:
            return
    action()


@contextlib.contextmanager
def replace_file(path: Path, last_check: Callable[[], None] = lambda: None) -> Iterator[Path]:
    """A draft beside `path` that takes its place only if the block ends well.

    `last_check` may raise to keep the old file. It runs before each attempt, as a lock's holder may have written.
    """
    draft = path.with_name(f".{path.name[:80]}.{os.urandom(4).hex()}.part")

    def take_place() -> None:
        last_check()
        os.replace(draft, path)

    try:
        yield draft
        despite_brief_lock(take_place)
    finally:
        with contextlib.suppress(OSError):
            despite_brief_lock(draft.unlink)


def _nearest_folder(path: Path) -> Path:
    """The first that exists on the way up from a file. On Windows there may be none."""
    absolute = path.absolute()
    for folder in absolute.parents:
        if folder.exists():
            return folder
    drive = absolute.drive or absolute.anchor
    cause = f"cannot be written: the drive {drive} is not there. Connect it, or choose another folder."
    raise InputError(Problem(cause, str(path)))


def _refusal(path: Path, error: OSError) -> Problem:
    hint = " If it is open in another program, close it." if isinstance(error, PermissionError) else ""
    return Problem(f"cannot be written: {error.strerror}.{hint}", str(path))


@contextlib.contextmanager
def writing(path: Path, last_check: Callable[[], None] = lambda: None) -> Iterator[Path]:
    """`replace_file` for a user's output, with the system's refusals put plainly."""
    try:
        if _nearest_folder(path) != path.absolute().parent:
            path.parent.mkdir(parents=True, exist_ok=True)
        with replace_file(path, last_check) as draft:
            yield draft
    except OSError as error:
        raise InputError(_refusal(path, error)) from None


def write(path: Path, content: str | bytes) -> None:
    with writing(path) as draft:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)


def _try_new_file(folder: Path) -> None:
    trial = folder / f".{os.urandom(4).hex()}.part"
    trial.touch()
    despite_brief_lock(trial.unlink)


def _try_writing(path: Path) -> None:
    """Raises what writing would, and changes nothing. Windows refuses this for a file that Excel has open."""
    if path.is_file() or path.is_dir():
        despite_brief_lock(lambda: path.open("r+b").close())
    _try_new_file(_nearest_folder(path))


def is_same_file(one: Path, other: Path) -> bool:
    """Whether two names lead to one file that exists, through any link, and in any letter case that the disk allows."""
    try:
        # `new/../T-1.xlsx` leads nowhere yet, but would once the folder `new` had been made for it.
        return os.path.samefile(os.path.realpath(one), os.path.realpath(other))
    except OSError:
        return False


def check_outputs(outputs: Iterable[Path], endings: Collection[str], inputs: Iterable[Path | None]) -> None:
    """Refuses, before any work is done, an output of an unknown kind, that is an input, or that is locked."""
    sources = [source for source in inputs if source]
    problems = []
    for path in outputs:
        if any(is_same_file(path, source) for source in sources):
            problems.append(Problem("is an input, and is never written over. Choose another name.", str(path)))
        elif path.suffix.lower() not in endings:
            problems.append(Problem(f"must end in one of {', '.join(endings)}.", str(path)))
        else:
            try:
                _try_writing(path)
            except OSError as error:
                problems.append(_refusal(path, error))
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(problems)


def check_output_folder(folder: Path) -> None:
    """Refuses, before any work is done, a folder in which no file could be made. It need not exist yet."""
    try:
        _try_new_file(folder if folder.exists() else _nearest_folder(folder))
    except OSError as error:
        raise InputError(_refusal(folder, error)) from None


def file_stems(names: Iterable[str | None], taken: Iterable[str] = ()) -> Iterator[str]:
    """For each name, one that is safe on Windows and that no other file has."""
    used, copies = {each.casefold() for each in taken}, dict[str, int]()
    for own in names:
        stem = re.sub(r"[^\w-]+", "_", own or "").strip("_")[:60] or "tank"
        name = stem = stem + "_" * bool(re.fullmatch(r"con|prn|aux|nul|com\d|lpt\d", stem, re.I))
        while name.casefold() in used:
            copies[stem] = copies.get(stem, 1) + 1
            name = f"{stem}-{copies[stem]}"
        used.add(name.casefold())
        yield name


def new_workbook(buffer: io.BytesIO) -> Any:
    """One in which a user's text is never taken for a formula."""
    import xlsxwriter

    def as_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> Any:
        return sheet.write_string(row, column, text, *style) if text else None

    class Workbook(xlsxwriter.Workbook):  # type: ignore[misc]
        def add_worksheet(self, name: str) -> Any:
            # In xlsxwriter 3.2, the option against formulas lets "{=1+1}" through.
            sheet = super().add_worksheet(name)
            sheet.add_write_handler(str, as_text)
            return sheet

    workbook = Workbook(buffer, {"in_memory": True})
    # A fixed date keeps the bytes the same from run to run.
    workbook.set_properties({"created": datetime.datetime(2000, 1, 1)})
    return workbook
