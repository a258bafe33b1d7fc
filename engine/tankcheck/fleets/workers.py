"""Work that Python's lock would hold to one core, spread over processes."""

import contextlib
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import Any

_MOST_PROCESSES = 32


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextlib.contextmanager
def processes(worth: int, uses_polars: bool = False) -> Iterator[Callable[..., Iterator[Any]]]:
    """A `map` over as many processes as the work is `worth` and there are cores for; the plain one if that is one."""
    if (count := min(cores(), worth, _MOST_PROCESSES)) < 2:
        yield map
        return
    # A forked worker starts with everything imported, but Polars' threads do not follow it.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" and not uses_polars else "spawn")
    # Ctrl-C reaches the workers too, and must end them: otherwise each would go on to its next piece of work.
    with ProcessPoolExecutor(count, context, signal.signal, (signal.SIGINT, signal.SIG_DFL)) as pool:
        yield pool.map
