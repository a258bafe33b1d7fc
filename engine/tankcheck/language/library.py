"""Every available pack, parsed and validated."""

import functools
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from pydantic import ValidationError

from ..errors import InputError, Problem, quoted, suggestion
from ..model import explain_errors
from ..reading import Document, decode, parse_document
from .schema import RuleFile
from .sources import PackFolder, UnknownCodeError, default_packs

Link = Literal["extends", "uses", "formerly_used"]
"""The keys of pack.yaml that name other packs."""
_REQUIRED_IN_HEAD = ("pack", "edition", "title")
_ONLY_IN_HEAD = ("pack", "edition", "extends", "uses", "formerly_used", "formerly_together", "files")


@dataclass(frozen=True, eq=False)
class PackFile:
    """One file of a pack: what it says, and the document that knows the line of each key."""

    content: RuleFile
    document: Document


@dataclass(frozen=True, eq=False)
class Pack:
    """One edition of a standard, or one overlay, as it is written. Packs compare by identity.

    `head` is its pack.yaml. `files` starts with that, and has the others in the order in which a report reads them.
    """

    folder: PackFolder
    head: PackFile
    files: tuple[PackFile, ...]

    @property
    def name(self) -> str:
        """What all its editions share, and what its ids start with."""
        return self.head.content.pack

    @property
    def code(self) -> str:
        """PACK:EDITION."""
        return f"{self.name}:{self.head.content.edition}"

    def symbols_from(self, other_pack: str) -> list[str]:
        """The symbols that this pack's files bind to the rules of the pack with that name."""
        symbols = []
        for source in self.files:
            symbols += [symbol for symbol, text in source.content.where.items() if text.startswith(f"{other_pack}.")]
        return symbols


@dataclass(frozen=True)
class Library:
    """The built-in packs and the user's own, whether or not an audit chooses them.

    Each file is sound on its own, but nothing is yet known of how the packs fit together.
    """

    packs: dict[str, Pack]
    """By code."""
    base: str
    """The code of the pack that lies under every audit."""
    default_codes: tuple[str, ...]

    def find(self, code: str) -> Pack:
        """The pack for a code as a user types it, in any letter case and with any spaces."""
        wanted = code.strip().lower().replace(" ", "")
        for pack in self.packs.values():
            if pack.code.lower() == wanted:
                return pack
        wanted_name = wanted.partition(":")[0]
        editions = [pack.code for pack in self.packs.values() if pack.name == wanted_name]
        hint = f" Did you mean {' or '.join(editions)}?" if editions else suggestion(wanted, self.packs, 0.8)
        available = ", ".join(known for known in self.packs if known != self.base)
        raise UnknownCodeError(
            f"{quoted(code)} is not a known PACK:EDITION.{hint} Available: {available}. Load your own with --rules."
        )

    def linked(self, pack: Pack, key: Link) -> list[Pack]:
        """The packs that a pack names under one key of its pack.yaml."""
        try:
            return [self.find(code) for code in getattr(pack.head.content, key)]
        except UnknownCodeError as error:
            raise InputError(pack.head.document.problem((key,), str(error))) from None

    def lineage(self, pack: Pack, extended_by: tuple[Pack, ...] = ()) -> list[Pack]:
        """All that a pack extends, directly or not, lowest first; and last the pack itself."""
        if pack in extended_by:
            raise InputError(pack.head.document.problem(("extends",), "leads back to this pack."))
        ancestors: list[Pack] = []
        for parent in self.linked(pack, "extends"):
            ancestors += self.lineage(parent, (*extended_by, pack))
        return [*dict.fromkeys(ancestors), pack]


@functools.lru_cache(maxsize=1000)
def _read_file(name: str, content: bytes) -> PackFile:
    document = parse_document(decode(content, name), name)
    try:
        return PackFile(RuleFile.model_validate(document.data or {}), document)
    except ValidationError as error:
        raise InputError(explain_errors(error, RuleFile, document).values()) from None


def _read_files(folder: PackFolder, problems: list[Problem]) -> dict[str, PackFile]:
    """The sound files of a pack, by their names without the ending."""
    files: dict[str, PackFile] = {}
    for path, content in folder.files:
        if path.stem in files:
            cause = f"differs from {files[path.stem].document.name} only in its ending. Rename or remove one."
            problems.append(Problem(cause, str(path)))
        try:
            files[path.stem] = _read_file(str(path), content)
        except InputError as error:
            problems += error.problems
    return files


def _check_head(head: PackFile, folder: PackFolder, problems: list[Problem]) -> None:
    for key in _REQUIRED_IN_HEAD:
        if not getattr(head.content, key):
            problems.append(head.document.problem((key,), "is required in pack.yaml."))
    stems = [path.stem for path, _ in folder.files]
    for index, stem in enumerate(head.content.files):
        if stem not in stems:
            problems.append(head.document.problem(("files", index), f"there is no {stem}.yaml in the pack."))


def _read_pack(folder: PackFolder, problems: list[Problem]) -> Pack | None:
    files = _read_files(folder, problems)
    head = files.get("pack")
    if head is None:
        return None
    _check_head(head, folder, problems)
    for file in files.values():
        for key in _ONLY_IN_HEAD:
            if file is not head and getattr(file.content, key):
                problems.append(file.document.problem((key,), "belongs in pack.yaml."))
    reading_order = dict.fromkeys(["pack", *head.content.files, *files])
    return Pack(folder, head, tuple(files[stem] for stem in reading_order if stem in files))


def read_library(folders: Iterable[PackFolder]) -> Library:
    """Raises InputError with the faults of every file, whether or not an audit would choose its pack."""
    problems: list[Problem] = []
    packs: dict[str, Pack] = {}
    for folder in folders:
        pack = _read_pack(folder, problems)
        if pack is None:
            continue
        if pack.code in packs:
            cause = f"{pack.code} is already the pack in {packs[pack.code].folder.path}. Give this one its own name."
            problems.append(pack.head.document.problem(("pack",), cause))
        else:
            packs[pack.code] = pack
    if problems:
        raise InputError(problems)
    base, default_codes = default_packs()
    return Library(packs, base, default_codes)
