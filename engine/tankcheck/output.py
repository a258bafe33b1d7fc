"""Output is written whole or not at all, and never over an input."""

import contextlib
import os
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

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


@contextlib.contextmanager
def writing(path: Path) -> Iterator[Path]:
    """`replace_file` for a user's output, with the system's refusals put plainly."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with replace_file(path) as draft:
            yield draft
    except OSError as error:
        hint = " If it is open in another program, close it." if isinstance(error, PermissionError) else ""
        raise InputError(Problem(f"cannot be written: {error.strerror}.{hint}", str(path))) from None


def write(path: Path, content: str | bytes) -> None:
    with writing(path) as draft:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)


def check_outputs(outputs: Iterable[Path], endings: Collection[str], inputs: Iterable[Path | None]) -> None:
    """Refuses, before any work is done, an output of an unknown kind or one that is also an input."""
    sources = [source for source in inputs if source and source.exists()]
    problems = []
    for path in outputs:
        if path.exists() and any(path.samefile(source) for source in sources):
            problems.append(Problem("is an input, and is never written over. Choose another name.", str(path)))
        elif path.suffix.lower() not in endings:
            problems.append(Problem(f"must end in one of {', '.join(endings)}.", str(path)))
    if problems:
        raise InputError(problems)
