"""Output is written whole or not at all, and never over an input."""

import contextlib
import datetime
import io
import os
import re
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import Any

from .errors import InputError, Problem


@contextlib.contextmanager
def replace_file(path: Path) -> Iterator[Path]:
    """A draft beside `path` that takes its place only if the block ends well."""
    draft = path.with_name(f".{path.name[:80]}.{os.urandom(4).hex()}.part")
    try:
        yield draft
        os.replace(draft, path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _refusal(path: Path, error: OSError) -> Problem:
    hint = " If it is open in another program, close it." if isinstance(error, PermissionError) else ""
    return Problem(f"cannot be written: {error.strerror}.{hint}", str(path))


@contextlib.contextmanager
def writing(path: Path) -> Iterator[Path]:
    """`replace_file` for a user's output, with the system's refusals put plainly."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with replace_file(path) as draft:
            yield draft
    except OSError as error:
        raise InputError(_refusal(path, error)) from None


def write(path: Path, content: str | bytes) -> None:
    with writing(path) as draft:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)


def _try_writing(path: Path) -> None:
    """Raises what writing would, and changes nothing. Windows refuses this for a file that Excel has open."""
    if path.is_file() or path.is_dir():
        path.open("r+b").close()
    folder = next(each for each in path.absolute().parents if each.exists())
    trial = folder / f".{os.urandom(4).hex()}.part"
    trial.touch()
    trial.unlink()


def check_outputs(outputs: Iterable[Path], endings: Collection[str], inputs: Iterable[Path | None]) -> None:
    """Refuses, before any work is done, an output of an unknown kind, that is an input, or that is locked."""
    sources = [source for source in inputs if source and source.exists()]
    problems = []
    for path in outputs:
        if path.exists() and any(path.samefile(source) for source in sources):
            problems.append(Problem("is an input, and is never written over. Choose another name.", str(path)))
        elif path.suffix.lower() not in endings:
            problems.append(Problem(f"must end in one of {', '.join(endings)}.", str(path)))
        else:
            try:
                _try_writing(path)
            except OSError as error:
                problems.append(_refusal(path, error))
    if problems:
        raise InputError(problems)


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
