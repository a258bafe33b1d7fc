"""Finds the rule files, and reads their bytes."""

import functools
import hashlib
import importlib.resources
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError, Problem
from ..reading.text import read_bytes
from ..reading.yaml_parser import parse_document

Folders = Sequence[str | os.PathLike[str]]
_ENDINGS = (".yaml", ".yml")


class UnknownCodeError(InputError):
    """A fault in the choice of editions, which the caller can place in a tank file or on a command line."""


@dataclass(frozen=True)
class PackFolder:
    path: Path
    files: tuple[tuple[Path, bytes], ...]
    built_in: bool

    @functools.cached_property
    def digest(self) -> str:
        digest = hashlib.sha256()
        for path, content in self.files:
            digest.update(b"%s\0%s\0" % (path.name.encode(), content.replace(b"\r\n", b"\n")))
        return digest.hexdigest()


@functools.cache
def default_packs() -> tuple[str, tuple[str, ...]]:
    """The pack that lies under every audit, and the editions for a tank that names none."""
    written = parse_document((built_in_folder() / "defaults.yaml").read_text("utf-8"), "defaults.yaml").data
    return written["base"], tuple(written["codes"])


def pack_folder(path: Path, files: Mapping[Path, bytes], built_in: bool = False) -> PackFolder:
    """`pack.yaml` comes first, and the others by name."""
    ordered = sorted(files.items(), key=lambda file: (file[0].stem != "pack", file[0].name))
    return PackFolder(path, tuple(ordered), built_in)


def built_in_folder() -> Path:
    return Path(str(importlib.resources.files("tankcheck_rules")))


def rule_files(folder: Path) -> dict[Path, bytes]:
    paths = (path for path in folder.iterdir() if path.suffix.lower() in _ENDINGS)
    return {path: read_bytes(path) for path in paths if not path.name.startswith(".")}


def _packs_under(root: Path, built_in: bool) -> list[PackFolder]:
    root = root.parent if root.stem == "pack" and root.is_file() else root
    heads = [path for depth in range(3) for path in sorted(root.glob("*/" * depth + "pack.y*ml"))]
    if not heads:
        cause = "holds no pack.yaml." if root.is_dir() else "is not a folder."
        raise InputError(Problem(f"{cause} `tankcheck rules new` starts a pack.", str(root)))
    return [pack_folder(head.parent, rule_files(head.parent), built_in) for head in heads]


@functools.cache
def _built_in() -> dict[Path, PackFolder]:
    """Read once, as the engine's own code is."""
    return {pack.path.resolve(): pack for pack in _packs_under(built_in_folder(), True)}


def find_packs(folders: Folders = ()) -> list[PackFolder]:
    unique = dict(_built_in())
    for pack in (pack for root in folders for pack in _packs_under(Path(root), False)):
        unique.setdefault(pack.path.resolve(), pack)
    return list(unique.values())
