"""A second process for spreadsheets. In a thread, a large one would take the interpreter from the editor."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path
from typing import ParamSpec, TypeVar

from ..audit.job import Options
from ..errors import InputError

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(frozen=True)
class Order:
    """A spreadsheet, and how to read it."""

    book: Path
    options: Options
    defaults: Path | None
    stamp: str
    """Differs once any of its files has changed."""


def _end_with_the_server() -> None:
    def wait() -> None:
        if server := multiprocessing.parent_process():
            server.join()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait, daemon=True).start()


class Worker:
    """It starts when it is first needed, and stays, so that it can keep the last fleet."""

    def __init__(self) -> None:
        self._pool: ProcessPoolExecutor | None = None
        self._changing = threading.Lock()
        self._stopped = False

    def run(self, work: Callable[P, T], *arguments: P.args, **named: P.kwargs) -> T:
        try:
            with self._changing:
                if self._stopped:
                    raise BrokenProcessPool
                if self._pool is None:
                    self._pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _end_with_the_server)
                future = self._pool.submit(work, *arguments, **named)
            return future.result()
        except BrokenProcessPool:
            self._pool = None
            raise InputError("The spreadsheet's audit was stopped, perhaps for want of memory. Try again.") from None

    def stop(self) -> None:
        """At once, even in the middle of a fleet. The server has no other child."""
        with self._changing:
            self._stopped = True
        for child in multiprocessing.active_children():
            child.terminate()
        if pool := self._pool:
            pool.shutdown()
