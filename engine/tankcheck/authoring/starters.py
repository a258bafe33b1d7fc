"""Files for a user to start from."""

import re
import string
from pathlib import Path

from ..errors import InputError, Problem, quoted
from ..language.sources import built_in_folder
from ..model.tank import Tank
from ..model.vocabulary import Entry, Vocabulary
from ..output import write
from ..plan import Plan
from ..unit_systems import System, display_unit
from .schemas import rule_schema


def starter(name: str, /, **values: object) -> str:
    return string.Template((built_in_folder() / "starters" / name).read_text("utf-8")).safe_substitute(values)


def sample_tank(file: str, codes: tuple[str, ...], si: bool) -> str:
    """The starter gives each sample quantity as <US|SI>."""
    return re.sub(
        r"<([^<>|]+)\|([^<>|]+)>", r"\2" if si else r"\1", starter("tank.yaml", file=file, codes=", ".join(codes))
    )


def _commented(entry: Entry, vocabulary: Vocabulary, system: System) -> list[str]:
    """One of a pack's inputs as lines of a tank file, with no values."""
    entries, key = vocabulary.entries, entry.path.rpartition(".")[2]
    if spec := entry.spec or getattr(entries.get(f"{entry.path}.value"), "spec", None):
        form = ", ".join(spec.choices) or display_unit(spec.own_unit, system).text.replace("**", "")
        form = form or {"flag": "true or false", "date": "year-month-day"}.get(spec.kind, "")
        return [f"{key}:{' []' * bool(entry.items)}   # {spec.description}{f' ({form})' * bool(form)}"]
    inside = (each for path, each in entries.items() if path.rpartition(".")[0] == entry.path)
    lines = [line for each in inside for line in _commented(each, vocabulary, system)]
    first, rest = ("  - ", "    ") if entry.items else ("  ", "  ")
    return [f"{key}:", *((rest if index else first) + line for index, line in enumerate(lines))]


def pack_inputs(plan: Plan, system: System) -> str:
    """The sections that the chosen packs add under their own names, commented out, for the end of a sample tank."""
    names = dict.fromkeys(layer.code.partition(":")[0] for layer in plan.layers if layer.selected)
    entries = (plan.vocabulary.entries[name] for name in names if name in plan.vocabulary.entries)
    blocks = (_commented(entry, plan.vocabulary, system) for entry in entries)
    return "".join("\n" + "".join(f"# {line}\n" for line in block) for block in blocks)


def write_new(path: Path, content: str | bytes) -> None:
    if path.exists():
        raise InputError(Problem("already exists, and is left as it is. Choose another name.", str(path)))
    write(path, content)


def pack_name(folder: Path, name: str = "") -> str:
    name = name or re.sub(r"[^a-z0-9_]+", "_", folder.resolve().name.lower()).strip("_")
    taken = {*Tank.model_fields, *(path.name for path in built_in_folder().iterdir())}
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or name in taken or hasattr(Tank, name):
        why = (
            "is taken"
            if name in taken or hasattr(Tank, name)
            else "must be a letter, then letters or digits, in lower case"
        )
        raise InputError(f"The pack's name, {quoted(name)}, {why}. Give another with --name.")
    return name


def new_pack(folder: Path, name: str, edition: str, extends: str) -> Path:
    if not re.fullmatch(r"[\w.-]+", edition):
        raise InputError(f"--edition: {quoted(edition)} must be letters, digits, dots or dashes.")
    head = folder / "pack.yaml"
    write_new(head, starter("overlay.yaml", pack=name, edition=edition, extends=extends))
    write(folder / "rules.schema.json", rule_schema())
    return head
