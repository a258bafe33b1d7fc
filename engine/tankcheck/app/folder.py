"""The one folder that the app reads and writes. Every name that a browser sends passes through here."""

import hashlib
import os
import re
import shutil
import threading
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from ..errors import InputError, Problem, quoted
from ..model import TANK_FILES, WORKBOOKS
from ..output import writing
from ..reading import read_bytes
from ..sheets import MAP_ENDING

BOOKS = (*WORKBOOKS, ".csv", ".tsv")
MOST_UPLOAD_BYTES = 200_000_000
NEW_FILE = ""
"""The version of a file that does not exist."""

_MOST_FOLDER_LEVELS = 3
_MOST_STEM_CHARACTERS = 80
_MOST_SEGMENT_BYTES = 249
_FORBIDDEN_CHARACTER = re.compile(r'[\x00-\x1f\\:*?"<>|]')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.I)
_EXCEL_LOCK_MARK = "~$"
"""In the name of the file that Excel keeps beside a workbook that is open."""


class OutsideError(InputError):
    """A name that leads out of the folder, or to a file that is not the app's to touch."""


class ChangedError(InputError):
    """The file is no longer the one that was opened."""


def version_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def safe_stem(name: str) -> str:
    """A tank's name as a file's, on any system: `T/101` gives `T-101`."""
    stem = _FORBIDDEN_CHARACTER.sub("-", name).replace("/", "-")
    stem = stem[:_MOST_STEM_CHARACTERS].strip(" .")
    if not stem:
        return "tank"
    if _WINDOWS_DEVICE.match(stem):
        return f"tank {stem}"
    return stem


class Folder:
    """The user's folder of tanks. A file in it goes by its name from the root, with `/` between folders.

    No name leads outside it, even through a link, nor to a hidden file, a pack or a template. A file's version is the
    hash of its content, and a save replaces only the version that was opened.
    """

    def __init__(self, root: Path, reserved: Iterable[Path] = ()) -> None:
        """`reserved` are the folders of packs and templates, which stay out of reach even if they lie within."""
        if not root.is_dir():
            raise InputError(Problem("is not a folder.", str(root)))
        self.root = root.resolve()
        self.id = version_of(os.fsencode(self.root))[:16]
        """The same from run to run, and different for each folder."""
        # One that holds the root itself would put every file out of reach.
        self._reserved = [path.resolve() for path in reserved if not self.root.is_relative_to(path.resolve())]
        self._save_lock = threading.Lock()

    def path(self, name: str, endings: Collection[str]) -> Path:
        """The real path for a name, whether or not the file exists. Raises OutsideError if the app may not touch it."""
        outside = OutsideError(f"{quoted(name)} is not a file inside the app's folder.")
        # The name is judged before the system sees it, since on Windows merely resolving one can reach the network.
        if not _is_plain_name(name):
            raise outside
        path = Path(os.path.realpath(self.root / name))
        if not path.is_relative_to(self.root):
            raise outside
        if self._is_of_pack_or_template(path):
            raise OutsideError(f"{quoted(name)} belongs to a pack or a template, which the app leaves alone.")
        if path.suffix.lower() not in endings:
            raise OutsideError(f"{quoted(name)} must end in one of {', '.join(endings)}.")
        if os.path.lexists(path) and not path.is_file():
            raise OutsideError(f"{quoted(name)} is not an ordinary file.")
        return path

    def _is_of_pack_or_template(self, path: Path) -> bool:
        if path.stem == "pack" or any(path.is_relative_to(folder) for folder in self._reserved):
            return True
        if path.parent == self.root:
            return False
        return any(os.path.exists(path.parent / head) for head in ("pack.yaml", "pack.yml"))

    def with_short_paths(self, message: str) -> str:
        """A message with its files named from the folder."""
        return message.replace(f"{self.root}{os.sep}", "")

    def read(self, name: str) -> bytes:
        """The content of a tank file or a map."""
        return read_bytes(self.path(name, TANK_FILES))

    def version(self, name: str) -> str:
        if not self.path(name, TANK_FILES).exists():
            return NEW_FILE
        return version_of(self.read(name))

    def save(self, name: str, content: bytes, version: str) -> str:
        """Replaces the file only if it is still at `version`, and gives the new version."""
        path = self.path(name, TANK_FILES)
        if path.exists() and not os.access(path, os.W_OK):
            raise InputError(Problem("is read-only.", name))
        # The check comes last, so as to leave another program the least time to change the file unnoticed.
        with self._save_lock, writing(path, last_check=lambda: self.check_unchanged(name, version)) as temporary:
            temporary.write_bytes(content)
            if path.exists():
                shutil.copymode(path, temporary)
        return version_of(content)

    def check_unchanged(self, name: str, version: str) -> None:
        if self.version(name) != version:
            raise ChangedError(Problem("has changed on disk since it was opened.", name))

    def free_name(self, stem: str, ending: str) -> str:
        """The first of `T-1.yaml`, `T-1 (2).yaml` and so on that nothing has, not even a dangling link."""
        name = f"{stem}{ending}"
        count = 1
        while os.path.lexists(self.root / name):
            count += 1
            name = f"{stem} ({count}){ending}"
        return name

    def free_name_beside(self, neighbour: str, stem: str, ending: str) -> str:
        """One in the same folder as another file, so that the paths of a tank's photographs still hold."""
        folder = self.path(neighbour, (*TANK_FILES, *BOOKS)).parent.relative_to(self.root)
        return self.free_name((folder / stem).as_posix(), ending)

    def files(self, endings: Collection[str]) -> list[str]:
        """The names of the files with these endings that the app may open, maps aside. T-2 comes before T-10."""
        names = [name for name in self._all_names() if self._is_listed(name, endings)]
        return sorted(names, key=_natural_order)

    def _all_names(self) -> Iterator[str]:
        for parent, subfolders, file_names in os.walk(self.root):
            relative = Path(parent).relative_to(self.root)
            # The walk goes on only into the folders that are left in its list.
            if len(relative.parts) < _MOST_FOLDER_LEVELS:
                subfolders[:] = [name for name in subfolders if not name.startswith(".")]
            else:
                subfolders.clear()
            for name in file_names:
                yield (relative / name).as_posix()

    def _is_listed(self, name: str, endings: Collection[str]) -> bool:
        if not name.lower().endswith(tuple(endings)) or name.lower().endswith(MAP_ENDING) or _EXCEL_LOCK_MARK in name:
            return False
        try:
            self.path(name, endings)
        except OutsideError:
            return False
        return True


def _is_plain_name(name: str) -> bool:
    """Whether a name is relative, never steps up, is not hidden, and means the same on every system."""
    if _FORBIDDEN_CHARACTER.search(name):
        return False
    for segment in name.split("/"):
        if not segment or segment.startswith(".") or _WINDOWS_DEVICE.match(segment):
            return False
        if len(segment.encode(errors="replace")) > _MOST_SEGMENT_BYTES:
            return False
    return True


def _natural_order(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), name.casefold())
