"""Times two pieces of work side by side, and prints a row of a table. Needs Linux or macOS.

A piece of work is a function with no arguments.
"""

import os
import resource
import statistics
import subprocess
import sys
import time
from typing import NamedTuple

_VERDICT_STATUSES = (0, 1, 3)
"""The exit statuses of an audit that finished: pass, fail and incomplete."""


class Timing(NamedTuple):
    """One run of a piece of work, in seconds, and what the work returned."""

    wall: float
    processor: float
    result: object


def process(*arguments, environment=None):
    """Work that runs this interpreter as a whole process, and returns its peak memory in bytes."""

    def work():
        child = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, env=environment)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        assert child.returncode in _VERDICT_STATUSES, arguments
        return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)

    return work


def tankcheck(*arguments):
    return process("-m", "tankcheck", *arguments)


def _processor_seconds():
    """In this process, and in those that it has run."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def _timed(work):
    wall_start = time.perf_counter()
    processor_start = _processor_seconds()
    result = work()
    return Timing(time.perf_counter() - wall_start, _processor_seconds() - processor_start, result)


def start_table():
    # An installed package has its bytecode, as the yardsticks' libraries do.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print("| Work | tankcheck | Yardstick | Ratio | Ratio of processor time | Peak memory |")
    print("|---|---|---|---|---|---|")


def print_row(*cells):
    print(f"| {' | '.join(cells)} |", flush=True)


def side_by_side(label, work, yardstick, runs, show_memory=False):
    """Alternates the two after a warm-up. The ratio is the median over the pairs, since a machine's speed drifts."""
    work()
    yardstick()
    pairs = [(_timed(work), _timed(yardstick)) for _ in range(runs)]
    our_time = statistics.median(ours.wall for ours, _ in pairs)
    their_time = statistics.median(theirs.wall for _, theirs in pairs)
    wall_ratio = statistics.median(ours.wall / theirs.wall for ours, theirs in pairs)
    processor_ratio = statistics.median(ours.processor / theirs.processor for ours, theirs in pairs)
    memory = f"{max(ours.result for ours, _ in pairs) / 1e9:.2f} GB" if show_memory else ""
    print_row(label, f"{our_time:.3g} s", f"{their_time:.3g} s", f"{wall_ratio:.2f}", f"{processor_ratio:.2f}", memory)
