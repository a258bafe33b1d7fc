"""What every route shares: the folder, the audits, the templates and the worker."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from starlette.responses import HTMLResponse, Response

from ..report import Templates
from ..version import VERSION
from .audits import Audits
from .folder import Folder
from .labels import path_heading
from .worker import Worker


def address(path: str, /, **query: object) -> str:
    """A link within the app. Any empty value is left out, even 0, so pass a number that matters as text."""
    given = {key: value for key, value in query.items() if value}
    return f"{path}?{urlencode(given, doseq=True)}"


def _app_templates() -> Templates:
    """The app's own, before the reports', whose pieces they use."""
    templates = Templates()
    templates.folders.insert(0, Path(__file__).parent / "templates")
    return templates


@dataclass(frozen=True)
class Site:
    """One running app. Every route is given it, from any thread.

    It holds nothing about a browser or a tank being edited: the browser sends its draft with each request.
    """

    folder: Folder
    audits: Audits
    letterhead: Path | None = None
    """The user's folder of report templates. It is for downloaded reports only, never for the app's pages."""
    templates: Templates = field(default_factory=_app_templates)
    worker: Worker = field(default_factory=Worker)

    def render(self, name: str, /, **context: Any) -> str:
        """The HTML of templates/NAME.html.j2."""
        shared = {"folder": self.folder, "version": VERSION, "path_heading": path_heading, "address": address}
        return self.templates.page(f"{name}.html.j2", **shared, **context)

    def page(self, name: str, /, **context: Any) -> Response:
        return HTMLResponse(self.render(name, **context))
