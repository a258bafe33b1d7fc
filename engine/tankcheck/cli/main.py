"""The `tankcheck` command. Each command imports what it needs when it runs, so that the others start quickly."""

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
from .options import EXIT, say

_MOST_PROBLEMS = 200
_COMMANDS = {
    "check": ("tanks", "check"),
    "explain": ("tanks", "explain"),
    "limit": ("tanks", "limit"),
    "compare": ("fleet", "compare"),
    "fleet": ("fleet", "fleet"),
    "verify": ("tanks", "verify"),
    "fit": ("fit", "fit"),
    "init": ("files", "init"),
    "schema": ("files", "schema"),
    "import": ("importing", "import_book"),
    "app": ("app", "app"),
    "rules": ("rules", "app"),
}
"""Each command's module, and its function or its group of commands there."""


def _version(wanted: bool) -> None:
    if wanted:
        say(f"tankcheck {VERSION}")
        raise typer.Exit


def _common(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def _parser(first: str) -> typer.Typer:
    """Knows only the command that is named, or for help and for a slip all of them."""
    parser = typer.Typer(
        callback=_common,
        help="Audits welded storage tanks, clause by clause. Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    for name in [first] if first in _COMMANDS else _COMMANDS:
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
        more = len(error.problems) - _MOST_PROBLEMS
        say(
            [*map(str, error.problems[:_MOST_PROBLEMS]), *([f"... and {more:,} more."] if more > 0 else [])], error=True
        )
        return EXIT["error"]
    except SystemExit as done:
        return int(done.code or 0)
    return 0


class _Pipe(io.FileIO):
    """A reader that leaves early, as `head` does, must not turn a pass into a failure's exit status."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
                raise
            return len(data)


def _settled(stream: TextIO) -> TextIO:
    """Redirected output is UTF-8, whatever the computer's code page."""
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="backslashreplace")
    with contextlib.suppress(OSError):
        if not stream.isatty():
            pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
            return io.TextIOWrapper(pipe, "utf-8", "backslashreplace", line_buffering=True)
    return stream


def main() -> None:
    sys.stdout, sys.stderr = _settled(sys.stdout), _settled(sys.stderr)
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
        status = EXIT["error"]
    gc.freeze()
    sys.exit(status)
