"""Jinja templates to HTML, Markdown and PDF. In each, a user's text stays text unless the engine marks it safe."""

import functools
import importlib.resources
import marshal
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup, escape

from ...cache import cached
from ...errors import InputError, Problem, quoted, suggestion
from ...plan.tree import Symbol
from ...reading.text import decode, printable, read_bytes
from ...reading.yaml_parser import parse_document
from ..calculation.formula import Formula
from ..calculation.notations import MATHML, TYPST, Notation, typst_string
from ..calculation.typeset import Typesetter
from ..overview import figures
from ..overview.places import brief
from ..overview.summary import some
from ..pictures.drawing import tone
from .view import View

_FONTS = (".ttf", ".otf", ".ttc", ".otc")


def _markdown(text: object) -> str:
    plain = re.sub(r"([\\`*\[\]|#~$!]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.)", r"\\\1", printable(text))
    return plain.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _typeset(notation: Notation, formula: Formula) -> str:
    return Typesetter(notation, formula.values, formula.links).set(formula.tree)


_WRITERS: dict[str, tuple[Callable[[object], str], Callable[[Formula], str]]] = {
    "html": (lambda text: escape(printable(text)), functools.partial(_typeset, MATHML)),
    "md": (_markdown, lambda formula: f"`{printable(formula).replace('`', '')}`".replace("|", "\\|")),
    "typ": (typst_string, lambda formula: f"[{_typeset(TYPST, formula)}]"),
}


class _Compiled(jinja2.BytecodeCache):
    """Compiling the templates takes longer than filling them in."""

    def get_bucket(self, environment: jinja2.Environment, name: str, filename: str | None, source: str) -> Bucket:
        bucket = Bucket(environment, name, "")
        key = f"template {jinja2.__version__} {filename} {name} {source}"
        bucket.code = marshal.loads(cached(key, lambda: marshal.dumps(environment.compile(source, name, filename))))
        return bucket


class Templates:
    """The built-in templates, under a firm's own folder if there is one."""

    def __init__(self, folder: Path | None = None) -> None:
        built_in = Path(str(importlib.resources.files("tankcheck_reports")))
        if folder and not folder.is_dir():
            raise InputError(Problem("is not a folder of templates.", str(folder)))
        self.folder, self.folders = folder, [folder, built_in] if folder else [built_in]
        self.wording = self._wording()
        self.warnings: list[str] = []
        self._environments: dict[str, jinja2.Environment] = {}
        ours = {path.name for path in built_in.iterdir()}
        if folder and not any(path.name in ours or path.suffix.lower() in _FONTS for path in folder.iterdir()):
            raise InputError(
                Problem("replaces no template. Start with wording.yaml or letterhead.html.j2.", str(folder))
            )

    def _wording(self) -> dict[str, str]:
        wording: dict[str, str] = {}
        for path in (folder / "wording.yaml" for folder in reversed(self.folders)):
            if path.exists():
                document = parse_document(decode(read_bytes(path), str(path)), str(path))
                if not isinstance(document.data or {}, dict):
                    raise InputError(document.problem((), "must be a section of keys and values."))
                for key in document.data or ():
                    if wording and key not in wording:
                        raise InputError(document.problem((key,), f"is not a known key.{suggestion(key, wording)}"))
                if (document.data or {}).get("paper") not in (None, "", "a4", "us-letter"):
                    raise InputError(document.problem(("paper",), "must be a4 or us-letter."))
                wording |= {key: text or "" for key, text in (document.data or {}).items()}
        return wording

    def _asset(self, name: str) -> bytes:
        if self.folder is None or Path(name).name != name:
            raise InputError(f"{quoted(name)} must be the name of a file in the template folder.")
        return read_bytes(self.folder / name)

    def _source(self, name: str) -> tuple[str, str, Callable[[], bool]] | None:
        """A template by name. "built-in/NAME" skips the firm's folder, so that its templates can extend ours."""
        folders = self.folders[-1:] if name.startswith("built-in/") else self.folders
        paths = (folder / Path(name).name for folder in folders)
        path = next((path for path in paths if path.is_file()), None)
        return (decode(read_bytes(path), str(path)), str(path), lambda: True) if path else None

    def _environment(self, kind: str) -> jinja2.Environment:
        text, formula = _WRITERS[kind]

        @functools.lru_cache(maxsize=4096)
        def quoted_text(words: str) -> Markup:
            return Markup(text(words))

        @functools.lru_cache(maxsize=4096)
        def symbol(name: str) -> Markup:
            return Markup(formula(Formula(Symbol(name))))

        # A template's own text must not pass through `finalize`, which Jinja guarantees only for a contextual one.
        @jinja2.pass_context
        def finalize(_: object, value: object) -> object:
            if isinstance(value, Markup):
                return value
            if isinstance(value, Formula):
                if isinstance(value.tree, Symbol) and not (value.links or value.values):
                    return symbol(value.tree.name)  # most formulas are this, in the lists of meanings
                return Markup(formula(value))
            return quoted_text("" if value is None else str(value))

        # Only a firm's templates need the sandbox, which is slow. Ours alone are kept compiled.
        environment = (SandboxedEnvironment if self.folder else jinja2.Environment)(
            bytecode_cache=None if self.folder else _Compiled(),
            loader=jinja2.FunctionLoader(self._source),
            autoescape=True,
            finalize=finalize,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        environment.filters |= {
            "utilization": figures.utilization,
            "status": figures.status_word,
            "place_title": figures.place_title,
            "marks": figures.marks,
            "tone": tone,
            "some": some,
            "brief": brief,
        }
        environment.globals |= {
            "firms_own": bool(self.folder),
            "wording": self.wording,
            "status_words": figures.STATUS_WORDS,
        }
        return environment

    def render(self, name: str, kind: str, /, **context: Any) -> str:
        if kind not in self._environments:
            self._environments[kind] = self._environment(kind)
        try:
            return self._environments[kind].get_template(name).render(context)
        except jinja2.TemplateSyntaxError as error:
            raise InputError(Problem(f"{error.message}", error.filename or name, error.lineno)) from None
        except (jinja2.TemplateError, TypeError, RecursionError) as error:
            if self.folder is None:
                raise
            raise InputError(Problem(f"a template failed: {error}.", str(self.folder))) from None

    def _drawing(self, view: View) -> str:
        return self.render("drawing.svg.j2", "html", drawing=view.drawing) if view.drawing else ""

    def page(self, template: str, /, **context: Any) -> str:
        def image(name: str) -> str:
            import base64
            import mimetypes

            return f"data:{mimetypes.guess_type(name)[0]};base64,{base64.b64encode(self._asset(name)).decode()}"

        def svg(text: str, prefix: str) -> Markup:
            """Several pictures share the page, so each gets ids of its own."""
            return Markup(re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}-", text))

        return self.render(template, "html", image=image, svg=svg, **context)

    def html(self, view: View) -> str:
        return self.page("report.html.j2", view=view, drawing=self._drawing(view))

    def pdf(self, view: View) -> bytes:
        import tempfile

        import typst

        from .fonts import compiler, first_without_font

        with tempfile.TemporaryDirectory() as folder:

            def store(name: str, content: bytes) -> str:
                Path(folder, name).write_bytes(content)
                return name

            source = self.render(
                "report.typ.j2",
                "typ",
                view=view,
                image=lambda name: store(f"asset-{Path(name).name}", self._asset(name)),
                svg=lambda text, prefix: store(f"{prefix}.svg", text.encode()),
                drawing=self._drawing(view),
            )
            if lost := first_without_font(source, self.folder):
                self.warnings.append(
                    f"No font of the PDF has {lost} (U+{ord(lost):04X}), so it shows a box there. "
                    "Put a font file for that script in a folder, and give that folder to --template."
                )
            try:
                made = compiler(source, self.folder, Path(folder)).compile(format="pdf")
            except typst.TypstError as error:
                if self.folder is None:
                    raise
                raise InputError(Problem(f"Typst cannot set the report: {error}", str(self.folder))) from None
        assert isinstance(made, bytes)
        return made

    def report(self, view: View, ending: str) -> str | bytes:
        if ending == ".md":
            return re.sub(r"\n{3,}", "\n\n", self.render("report.md.j2", "md", view=view))
        return self.pdf(view) if ending == ".pdf" else self.html(view)
