"""The command that opens the editor in a browser."""

from pathlib import Path
from typing import Annotated

import typer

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
    site = Site(Folder(folder, reserved), Audits(options_of(rules=rules)), template)

    def announce(address: str) -> None:
        print(address, flush=True)
        say(f"Serving {site.folder.root} to this computer only. Press Ctrl+C to stop.", error=True)
        if not no_browser:
            webbrowser.open(address)

    serve(site, port, announce)
