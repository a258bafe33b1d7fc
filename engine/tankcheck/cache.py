"""Results kept on disk by content digest. A missing, stale, corrupt or read-only cache costs only time."""

import contextlib
import functools
import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar, cast

from .output import replace_file
from .version import VERSION

T = TypeVar("T")
_KEPT_FILES = 200
_KEPT_IN_MEMORY = 16
_SEAL_BYTES = 32
_in_memory: dict[Path, object] = {}
"""The most recently used is last."""


def cached(key: str, make: Callable[[], T], *sources: str) -> T:
    """What `make` returns, as it was kept if this version and these files of the engine have made it for `key`.

    `sources` are globs within the package, such as "plan/*.py". They must cover the code that the result depends on,
    or an edit to that code is not noticed until the version changes. Callers share the result, so none may change it.
    """
    digest = hashlib.sha256(_engine_digest(sources) + key.encode()).digest()
    path = _folder() / f"{digest.hex()[:40]}.plan"
    result = _in_memory.pop(path, None)
    if result is None:
        result = _read(path, digest)
    if result is None:
        result = make()
        _write(path, digest, result)
    _in_memory[path] = result
    for old_path in list(_in_memory)[:-_KEPT_IN_MEMORY]:
        _in_memory.pop(old_path, None)
    return cast(T, result)


def _folder() -> Path:
    if chosen := os.environ.get("TANKCHECK_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("tankcheck", appauthor=False)


@functools.cache
def _engine_digest(sources: tuple[str, ...]) -> bytes:
    digest = hashlib.sha256(f"{sys.version} {VERSION}".encode())
    for pattern in sources:
        for path in sorted(Path(__file__).parent.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.digest()


def _seal(digest: bytes, body: bytes) -> bytes:
    """The checksum that starts a file. It covers the key too, so a whole file under the wrong name is also refused."""
    return hashlib.sha256(digest + body).digest()


def _read(path: Path, digest: bytes) -> object | None:
    with contextlib.suppress(Exception):  # unpickling can raise anything
        stored = path.read_bytes()
        body = stored[_SEAL_BYTES:]
        if stored[:_SEAL_BYTES] == _seal(digest, body):
            _mark_as_used(path)
            return cast(object, pickle.loads(body))
    return None


def _mark_as_used(path: Path) -> None:
    """Otherwise the plans of a pack that is being edited would push out those in daily use."""
    with contextlib.suppress(OSError):
        os.utime(path)


def _write(path: Path, digest: bytes, result: object) -> None:
    """Also deletes the files that have gone longest unused, beyond the number that are kept."""
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        body = pickle.dumps(result)
        with replace_file(path) as draft:
            draft.write_bytes(_seal(digest, body) + body)
        oldest_first = sorted(path.parent.glob("*.plan"), key=os.path.getmtime)
        for old_path in oldest_first[:-_KEPT_FILES]:
            old_path.unlink()
