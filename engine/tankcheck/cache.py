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

T = TypeVar("T")
_KEPT_FILES = 200
_SEAL_BYTES = 32


def _folder() -> Path:
    if chosen := os.environ.get("TANKCHECK_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("tankcheck", appauthor=False)


@functools.cache
def _engine_digest() -> bytes:
    digest = hashlib.sha256(sys.version.encode())
    for source in sorted(Path(__file__).parent.rglob("*.py")):
        digest.update(source.read_bytes())
    return digest.digest()


def cached(key: str, make: Callable[[], T]) -> T:
    """What `make` returns, from disk if this engine has already made it for `key`."""
    name = hashlib.sha256(_engine_digest() + key.encode()).digest()
    path = _folder() / f"{name.hex()[:40]}.plan"
    with contextlib.suppress(Exception):
        stored = path.read_bytes()
        # The seal covers the name too, so a whole file under the wrong name is also refused.
        if hashlib.sha256(name + stored[_SEAL_BYTES:]).digest() == stored[:_SEAL_BYTES]:
            return cast(T, pickle.loads(stored[_SEAL_BYTES:]))
    made = make()
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        body = pickle.dumps(made)
        with replace_file(path) as draft:
            draft.write_bytes(hashlib.sha256(name + body).digest() + body)
        for old in sorted(path.parent.glob("*.plan"), key=os.path.getmtime)[:-_KEPT_FILES]:
            old.unlink()
    return made
