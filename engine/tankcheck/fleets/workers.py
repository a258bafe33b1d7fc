"""Work that Python's lock would hold to one core, spread over processes."""

import contextlib
import os
import signal
import sys
from collections.abc import Callable, Iterator
from typing import Any

_MOST_PROCESSES = 32


def cores() -> int:
    """How many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextlib.contextmanager
def processes(worth: int, uses_polars: bool = False) -> Iterator[Callable[..., Iterator[Any]]]:
    """A `map` over as many processes as the work is `worth` and there are cores for; the plain one if that is one."""
    count = min(cores(), worth, _MOST_PROCESSES)
    if count < 2:
        yield map
        return
    # These are slow to import, and the audit of a register starts no process.
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # A forked worker starts with everything imported, but Polars' threads do not follow it.
    can_fork = sys.platform == "linux" and not uses_polars
    context = multiprocessing.get_context("fork" if can_fork else "spawn")
    # Ctrl-C reaches the workers too, and must end them: otherwise each would go on to its next piece of work.
    on_interrupt = (signal.SIGINT, signal.SIG_DFL)
    with ProcessPoolExecutor(count, context, initializer=signal.signal, initargs=on_interrupt) as pool:
        yield pool.map
