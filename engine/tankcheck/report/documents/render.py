"""Fills in the Jinja templates, ours or a firm's, to give HTML, Markdown and PDF."""

import importlib.resources
import marshal
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from ...cache import cached
from ...errors import InputError, Problem, quoted
from ...reading import decode, read_bytes
from ..overview import figures
from ..overview.counting import some
from ..overview.places import brief
from ..pictures.drawing import tone
from .escaping import MarkupLanguage, finalizer
from .view import View
from .wording import read_wording

_FONT_ENDINGS = (".ttf", ".otf", ".ttc", ".otc")
_BUILT_IN_PREFIX = "built-in/"
_BEFORE_SVG_ID = re.compile(r'( id="|href="#|url\(#)')
_EXTRA_BLANK_LINES = re.compile(r"\n{3,}")

# A firm's templates may use any of these, so their names are released.
_FILTERS: dict[str, Callable[..., str]] = {
    "utilization": figures.utilization,
    "status": figures.status_word,
    "place_title": figures.place_title,
    "marks": figures.marks,
    "tone": tone,
    "some": some,
    "brief": brief,
}


class Templates:
    """The built-in templates, under a firm's own folder if there is one.

    A file in the firm's folder replaces ours of the same name. A fault in that folder or in its templates is an
    `InputError`. Whatever a template prints is escaped for its format, unless it is `Markup`.
    """

    def __init__(self, folder: Path | None = None) -> None:
        built_in = Path(str(importlib.resources.files("tankcheck_reports")))
        if folder and not folder.is_dir():
            raise InputError(Problem("is not a folder of templates.", str(folder)))
        if folder and not _has_anything_to_use(folder, built_in):
            message = "replaces no template. Start with wording.yaml or letterhead.html.j2."
            raise InputError(Problem(message, str(folder)))

        self.folder = folder
        self.folders = [folder, built_in] if folder else [built_in]
        """Where a template is looked for, in order. The last is the built-in folder."""
        self.wording = read_wording(built_in, folder)
        self.warnings: list[str] = []
        """What the user should be told about the reports made so far."""
        self._environments: dict[MarkupLanguage, jinja2.Environment] = {}

    def report(self, view: View, ending: str) -> str | bytes:
        """One tank's report, in the format of a file with this ending."""
        if ending == ".md":
            return self.markdown(view)
        if ending == ".pdf":
            return self.pdf(view)
        return self.html(view)

    def html(self, view: View) -> str:
        return self.page("report.html.j2", view=view, drawing=self._drawing_svg(view))

    def markdown(self, view: View) -> str:
        return _EXTRA_BLANK_LINES.sub("\n\n", self.render("report.md.j2", "md", view=view))

    def pdf(self, view: View) -> bytes:
        import tempfile

        with tempfile.TemporaryDirectory() as name:
            picture_folder = Path(name)
            source = self.typst_source(view, picture_folder)
            return self._compile_typst(source, picture_folder)

    def typst_source(self, view: View, picture_folder: Path) -> str:
        """The report as Typst. Its pictures are written to the folder, and it refers to them by name."""

        def store(file_name: str, content: bytes) -> str:
            (picture_folder / file_name).write_bytes(content)
            return file_name

        def image(name: str) -> str:
            return store(f"asset-{Path(name).name}", self._asset(name))

        def svg(text: str, prefix: str) -> str:
            return store(f"{prefix}.svg", text.encode())

        drawing = self._drawing_svg(view)
        return self.render("report.typ.j2", "typ", view=view, image=image, svg=svg, store=store, drawing=drawing)

    def page(self, template: str, /, **context: Any) -> str:
        """Any HTML template. Its pictures go into the page itself, so that the page is one file."""
        return self.render(template, "html", image=self._data_url, svg=_inline_svg, **context)

    def render(self, name: str, language: MarkupLanguage, /, **context: Any) -> str:
        if language not in self._environments:
            self._environments[language] = self._new_environment(language)
        try:
            return self._environments[language].get_template(name).render(context)
        except jinja2.TemplateSyntaxError as error:
            raise InputError(Problem(f"{error.message}", error.filename or name, error.lineno)) from None
        except (jinja2.TemplateError, TypeError, RecursionError) as error:
            if self.folder is None:
                raise
            raise InputError(Problem(f"a template failed: {error}.", str(self.folder))) from None

    def _new_environment(self, language: MarkupLanguage) -> jinja2.Environment:
        # Only a firm's templates need the sandbox, which is slow. Ours alone are kept compiled.
        environment_class = SandboxedEnvironment if self.folder else jinja2.Environment
        environment = environment_class(
            bytecode_cache=None if self.folder else _CompiledTemplateCache(),
            loader=jinja2.FunctionLoader(self._load),
            autoescape=True,
            finalize=finalizer(language),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        environment.filters |= _FILTERS
        environment.globals |= {
            "firms_own": bool(self.folder),
            "wording": self.wording,
            "status_words": figures.STATUS_WORDS,
        }
        return environment

    def _load(self, name: str) -> tuple[str, str, Callable[[], bool]] | None:
        """A template's text and path, and whether it is up to date, as Jinja's loader wants them.

        "built-in/NAME" skips the firm's folder, so that its templates can extend ours.
        """
        folders = self.folders[-1:] if name.startswith(_BUILT_IN_PREFIX) else self.folders
        for folder in folders:
            path = folder / Path(name).name
            if path.is_file():
                return decode(read_bytes(path), str(path)), str(path), lambda: True
        return None

    def _asset(self, name: str) -> bytes:
        """A file of the firm's folder, such as its logo."""
        if self.folder is None or Path(name).name != name:
            raise InputError(f"{quoted(name)} must be the name of a file in the template folder.")
        return read_bytes(self.folder / name)

    def _data_url(self, name: str) -> str:
        import base64
        import mimetypes

        media_type, _ = mimetypes.guess_type(name)
        return f"data:{media_type};base64,{base64.b64encode(self._asset(name)).decode()}"

    def _drawing_svg(self, view: View) -> str:
        if view.drawing is None:
            return ""
        return self.render("drawing.svg.j2", "html", drawing=view.drawing)

    def _compile_typst(self, source: str, picture_folder: Path) -> bytes:
        import typst

        from .fonts import compiler, first_without_font

        if character := first_without_font(source, self.folder):
            self.warnings.append(
                f"No font of the PDF has {character} (U+{ord(character):04X}), so it shows a box there. "
                "Put a font file for that script in a folder, and give that folder to --template."
            )
        try:
            content = compiler(source, self.folder, picture_folder).compile(format="pdf")
        except typst.TypstError as error:
            if self.folder is None:
                raise
            raise InputError(Problem(f"Typst cannot set the report: {error}", str(self.folder))) from None
        assert isinstance(content, bytes)
        return content


class _CompiledTemplateCache(jinja2.BytecodeCache):
    """Keeps compiled templates on disk, since compiling them takes longer than filling them in."""

    def get_bucket(self, environment: jinja2.Environment, name: str, filename: str | None, source: str) -> Bucket:
        def compile_template() -> bytes:
            return marshal.dumps(environment.compile(source, name, filename))

        bucket = Bucket(environment, name, "")
        key = f"template {jinja2.__version__} {filename} {name} {source}"
        bucket.code = marshal.loads(cached(key, compile_template))
        return bucket


def _has_anything_to_use(folder: Path, built_in: Path) -> bool:
    """Whether a firm's folder replaces one of our files or adds a font."""
    our_names = {path.name for path in built_in.iterdir()}
    return any(path.name in our_names or path.suffix.lower() in _FONT_ENDINGS for path in folder.iterdir())


def _inline_svg(text: str, prefix: str) -> Markup:
    """Several pictures share the page, so each gets ids of its own."""
    return Markup(_BEFORE_SVG_ID.sub(rf"\1{prefix}-", text))
