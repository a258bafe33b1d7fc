"""Finds the rule files, and reads their bytes."""

import functools
import hashlib
import importlib.resources
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..cache import cached
from ..errors import InputError, Problem
from ..reading import parse_document, read_bytes

Folders = Sequence[str | os.PathLike[str]]
"""Folders of the user's own packs, as `--rules` gives them."""
_ENDINGS = (".yaml", ".yml")
_HEAD_PATTERNS = ("pack.y*ml", "*/pack.y*ml", "*/*/pack.y*ml")
"""A folder may be a pack, hold packs, or hold a folder of editions for each pack."""


class UnknownCodeError(InputError):
    """A fault in the choice of editions, which the caller can place in a tank file or on a command line."""


@dataclass(frozen=True)
class PackFolder:
    """The files of one pack, read but not parsed. That is enough to look for a cached plan.

    `files` has each path with its bytes, `pack.yaml` first.
    """

    path: Path
    files: tuple[tuple[Path, bytes], ...]
    built_in: bool

    @functools.cached_property
    def digest(self) -> str:
        """The same wherever the folder lies, and whichever line endings its files have."""
        digest = hashlib.sha256()
        for path, content in self.files:
            digest.update(b"%s\0%s\0" % (path.name.encode(), content.replace(b"\r\n", b"\n")))
        return digest.hexdigest()


@functools.cache
def default_packs() -> tuple[str, tuple[str, ...]]:
    """The pack that lies under every audit, and the editions for a tank that names none."""
    text = (built_in_folder() / "defaults.yaml").read_text("utf-8")
    defaults = cached(text, lambda: parse_document(text, "defaults.yaml").data, "reading/yaml_parser.py")
    return defaults["base"], tuple(defaults["codes"])


def pack_folder(path: Path, files: Mapping[Path, bytes], built_in: bool = False) -> PackFolder:
    """A pack of these files. `pack.yaml` comes first, and the others by name."""
    ordered = sorted(files, key=lambda file: (file.stem != "pack", file.name))
    return PackFolder(path, tuple((file, files[file]) for file in ordered), built_in)


@functools.cache
def built_in_folder() -> Path:
    return Path(str(importlib.resources.files("tankcheck_rules")))


def rule_files(folder: Path) -> dict[Path, bytes]:
    """The YAML files directly in a folder, but for hidden ones."""
    paths = [path for path in folder.iterdir() if path.suffix.lower() in _ENDINGS and not path.name.startswith(".")]
    return {path: read_bytes(path) for path in paths}


def _packs_under(root: Path, built_in: bool) -> list[PackFolder]:
    if root.stem == "pack" and root.is_file():
        root = root.parent
    heads: list[Path] = []
    for pattern in _HEAD_PATTERNS:
        heads += sorted(root.glob(pattern))
    if not heads:
        cause = "holds no pack.yaml." if root.is_dir() else "is not a folder."
        raise InputError(Problem(f"{cause} `tankcheck rules new` starts a pack.", str(root)))
    return [pack_folder(head.parent, rule_files(head.parent), built_in) for head in heads]


@functools.cache
def _built_in_packs() -> dict[Path, PackFolder]:
    """Read once, as the engine's own code is."""
    return {pack.path.resolve(): pack for pack in _packs_under(built_in_folder(), built_in=True)}


def find_packs(folders: Folders = ()) -> list[PackFolder]:
    """The built-in packs and then those under `folders`, each once however often it is named."""
    packs = dict(_built_in_packs())
    for root in folders:
        for pack in _packs_under(Path(root), built_in=False):
            packs.setdefault(pack.path.resolve(), pack)
    return list(packs.values())
