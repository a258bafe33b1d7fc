"""A second process for spreadsheets. In a thread, a large one would take the interpreter from the editor."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import ParamSpec, TypeVar

from ..errors import InputError

P = ParamSpec("P")
T = TypeVar("T")


class Worker:
    """Runs functions in one other process, one at a time. Their arguments and results must pickle.

    The process starts when it is first needed, and stays, so that it can keep the last fleet. If it dies, the next
    call starts another.
    """

    def __init__(self) -> None:
        self._pool: ProcessPoolExecutor | None = None
        self._lock = threading.Lock()
        self._is_stopped = False

    def run(self, function: Callable[P, T], *arguments: P.args, **keywords: P.kwargs) -> T:
        """Waits for the function's result, and raises whatever it raises."""
        try:
            with self._lock:
                future = self._running_pool().submit(function, *arguments, **keywords)
            return future.result()
        except BrokenProcessPool:
            self._pool = None
            raise InputError("The spreadsheet's audit was stopped, perhaps for want of memory. Try again.") from None

    def _running_pool(self) -> ProcessPoolExecutor:
        if self._is_stopped:
            raise BrokenProcessPool
        if self._pool is None:
            self._pool = ProcessPoolExecutor(
                max_workers=1, mp_context=multiprocessing.get_context("spawn"), initializer=_exit_with_the_server
            )
        return self._pool

    def stop(self) -> None:
        """At once and for good, even in the middle of a fleet."""
        with self._lock:
            self._is_stopped = True
        # The server has no other child.
        for child in multiprocessing.active_children():
            child.terminate()
        pool = self._pool
        if pool:
            pool.shutdown()


def _exit_with_the_server() -> None:
    """Runs in the new process. It leaves Ctrl+C to the server, and ends when the server does, however that ends."""

    def wait_and_exit() -> None:
        server = multiprocessing.parent_process()
        if server:
            server.join()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait_and_exit, daemon=True).start()
