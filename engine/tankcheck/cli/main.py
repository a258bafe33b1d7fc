"""The `tankcheck` command. Each command imports what it needs when it runs, so that the others start quickly."""

import atexit
import contextlib
import errno
import gc
import importlib
import io
import os
import sys
from typing import Annotated, Any, TextIO

import typer

from ..errors import InputError
from ..version import VERSION
from .exit_status import ExitStatus
from .printing import say

_MOST_PROBLEMS = 200
_COMMANDS = {
    "check": ("tanks", "check"),
    "explain": ("tanks", "explain"),
    "limit": ("tanks", "limit"),
    "compare": ("compare", "compare"),
    "fleet": ("fleet", "fleet"),
    "verify": ("tanks", "verify"),
    "fit": ("fit", "fit"),
    "init": ("files", "init"),
    "schema": ("files", "schema"),
    "import": ("importing", "import_book"),
    "export": ("exporting", "export"),
    "app": ("app", "app"),
    "rules": ("rules", "app"),
}
"""Each command's module, and its function or its group of commands there."""


def _print_version(is_asked: bool) -> None:
    if is_asked:
        say(f"tankcheck {VERSION}")
        raise typer.Exit


def _global_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Declares what may come before a command. The options' callbacks do the work."""


def _parser(first_argument: str) -> typer.Typer:
    """Knows only the command that is named, or for help and for a slip all of them."""
    parser = typer.Typer(
        callback=_global_options,
        help="Audits welded storage tanks, clause by clause. Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    names = [first_argument] if first_argument in _COMMANDS else list(_COMMANDS)
    for name in names:
        module, member = _COMMANDS[name]
        command = getattr(importlib.import_module(f".{module}", __package__), member)
        if isinstance(command, typer.Typer):
            parser.add_typer(command, name=name)
        else:
            parser.command(name)(command)
    return parser


def run(arguments: list[str]) -> int:
    """Runs one command, and gives its exit status."""
    try:
        # Explicit arguments stop the parser, on Windows, from expanding the pattern of --only as file names.
        _parser(arguments[0] if arguments else "")(arguments, prog_name="tankcheck")
    except InputError as error:
        say(map(str, error.problems[:_MOST_PROBLEMS]), error=True)
        if len(error.problems) > _MOST_PROBLEMS:
            say(f"... and {len(error.problems) - _MOST_PROBLEMS:,} more.", error=True)
        return ExitStatus.ERROR.value
    except SystemExit as exit_request:
        return int(exit_request.code or 0)
    return ExitStatus.PASS.value


class _Pipe(io.FileIO):
    """A reader that leaves early, as `head` does, must not turn a pass into a failure's exit status."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
                raise
            return len(data)


def _output_stream(stream: TextIO) -> TextIO:
    """Redirected output is UTF-8, whatever the computer's code page."""
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="backslashreplace")
    with contextlib.suppress(OSError):
        if not stream.isatty():
            pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
            return io.TextIOWrapper(pipe, "utf-8", "backslashreplace", line_buffering=True)
    return stream


def _leave_at_once(statuses: list[int]) -> None:
    """Ends a process whose command has finished, without taking apart its modules and arrays one by one.

    As the first exit handler to be registered it is the last to run, after every thread has ended.
    """
    if statuses:
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(statuses[0])


def main() -> None:
    """Sets up the process for a short run, runs the command line, and exits."""
    statuses: list[int] = []
    atexit.register(_leave_at_once, statuses)
    sys.stdout = _output_stream(sys.stdout)
    sys.stderr = _output_stream(sys.stderr)
    # No formula multiplies matrices, and starting the threads for that would cost more than a tank's audit.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nor does any model want a plugin, and looking for one reads every installed package's metadata.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # The imports make many objects and no garbage, so collecting seldom saves a tenth of a short run.
    gc.set_threshold(200_000)
    try:
        status = run(sys.argv[1:])
    except Exception as error:
        if os.environ.get("TANKCHECK_DEBUG"):
            raise
        # Python's own status for a crash is 1, which a script would take for a tank that fails.
        say(f"tankcheck could not finish: {error!r}. Set TANKCHECK_DEBUG=1 for details to report.", error=True)
        status = ExitStatus.ERROR.value
    statuses.append(status)
    sys.exit(status)
