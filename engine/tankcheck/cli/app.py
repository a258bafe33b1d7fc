"""The command that opens the editor in a browser."""

from pathlib import Path
from typing import Annotated

import typer

from ..clock import means_today
from .options import Rules, Template, options_of
from .printing import say


def app(
    folder: Annotated[
        Path, typer.Argument(metavar="[FOLDER]", help="The folder of tanks. Default: this one.")
    ] = Path(),
    port: Annotated[
        int | None, typer.Option(metavar="N", min=0, max=65535, help="The port; 0 for any. Default: the folder's own.")
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    rules: Rules = None,
    template: Template = None,
    as_of: Annotated[
        str,
        typer.Option(
            metavar="DATE", help="Show what is overdue on this day: year-month-day. Default: today.", show_default=False
        ),
    ] = "today",
) -> None:
    """Edit and audit a folder of tanks in your browser."""
    import webbrowser

    from ..app import Audits, Folder, Site, serve
    from ..language import find_packs
    from ..report import Templates

    # A fault in either folder is told here, and not on the first page.
    find_packs(rules or ())
    Templates(template)
    reserved = list(rules or ())
    if template:
        reserved.append(template)
    # The app may run for days, so it reads today's date afresh for each request.
    options = options_of(rules=rules, as_of=None if means_today(as_of) else as_of)
    site = Site(Folder(folder, reserved), Audits(options), template)

    def announce(address: str) -> None:
        print(address, flush=True)
        say(f"Serving {site.folder.root} to this computer only. Press Ctrl+C to stop.", error=True)
        if not no_browser:
            webbrowser.open(address)

    serve(site, port, announce)
