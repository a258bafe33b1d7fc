"""Files for a user to start from: a sample tank, and a new pack."""

import re
import string
from pathlib import Path

from ..errors import InputError, Problem, quoted
from ..language import built_in_folder
from ..model import Entry, Spec, Tank, Vocabulary
from ..output import write
from ..plan import Plan
from ..unit_systems import System, display_unit
from .schemas import rule_schema

_BOTH_SYSTEMS = re.compile(r"<(?P<us>[^<>|]+)\|(?P<si>[^<>|]+)>")
"""The sample tank gives each quantity as <US|SI>."""
_KIND_HINTS = {"flag": "true or false", "date": "year-month-day"}


def starter(file_name: str, /, **values: object) -> str:
    """A file of rules/starters, with these values for its $placeholders."""
    text = (built_in_folder() / "starters" / file_name).read_text("utf-8")
    return string.Template(text).safe_substitute(values)


def sample_tank(file: str, codes: tuple[str, ...], si: bool) -> str:
    text = starter("tank.yaml", file=file, codes=", ".join(codes))
    return _BOTH_SYSTEMS.sub(r"\g<si>" if si else r"\g<us>", text)


def pack_inputs(plan: Plan, system: System) -> str:
    """The sections that the chosen packs add under their own names, commented out, for the end of a sample tank."""
    entries = plan.vocabulary.entries
    text = ""
    for name in plan.judged_packs:
        if name in entries:
            lines = _blank_lines(entries[name], plan.vocabulary, system)
            text += "\n" + "".join(f"# {line}\n" for line in lines)
    return text


def _blank_lines(entry: Entry, vocabulary: Vocabulary, system: System) -> list[str]:
    """An input, section or list as lines of a tank file, with no values."""
    key = entry.path.rpartition(".")[2]
    # A list of plain values keeps their spec one level down.
    value_entry = entry if entry.spec else vocabulary.entries.get(f"{entry.path}.value")
    if value_entry and value_entry.spec:
        blank = f"{key}: []" if entry.items else f"{key}:"
        return [f"{blank}   # {_described(value_entry.spec, system)}"]

    inner_lines = []
    for path, inner in vocabulary.entries.items():
        if path.rpartition(".")[0] == entry.path:
            inner_lines += _blank_lines(inner, vocabulary, system)
    if entry.items and inner_lines:
        first, *rest = inner_lines
        inner_lines = [f"- {first}", *(f"  {line}" for line in rest)]
    return [f"{key}:", *(f"  {line}" for line in inner_lines)]


def _described(spec: Spec, system: System) -> str:
    """An input's description, with its choices, its unit or the form of its value."""
    unit_text = display_unit(spec.own_unit, system).text.replace("**", "")
    hint = ", ".join(spec.choices) or unit_text or _KIND_HINTS.get(spec.kind)
    return f"{spec.description} ({hint})" if hint else spec.description


def write_new(path: Path, content: str | bytes) -> None:
    """Writes a file, but never over one that exists."""
    if path.exists():
        raise InputError(Problem("already exists, and is left as it is. Choose another name.", str(path)))
    write(path, content)


def pack_name(folder: Path, name: str = "") -> str:
    """The name for a new pack: `name`, or else one made from its folder's.

    A pack's inputs stand under its name in a tank file, so the name cannot be one that the tank model has.
    """
    if not name:
        name = re.sub(r"[^a-z0-9_]+", "_", folder.resolve().name.lower()).strip("_")
    built_in_names = {path.name for path in built_in_folder().iterdir()}
    if name in built_in_names or name in Tank.model_fields or hasattr(Tank, name):
        fault = "is taken"
    elif not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        fault = "must be a letter, then letters or digits, in lower case"
    else:
        return name
    raise InputError(f"The pack's name, {quoted(name)}, {fault}. Give another with --name.")


def new_pack(folder: Path, name: str, edition: str, extends: str) -> Path:
    """Starts an overlay in `folder`, with a schema for editors beside it, and gives the path of its pack.yaml."""
    if not re.fullmatch(r"[\w.-]+", edition):
        raise InputError(f"--edition: {quoted(edition)} must be letters, digits, dots or dashes.")
    pack_file = folder / "pack.yaml"
    write_new(pack_file, starter("overlay.yaml", pack=name, edition=edition, extends=extends))
    write(folder / "rules.schema.json", rule_schema())
    return pack_file
