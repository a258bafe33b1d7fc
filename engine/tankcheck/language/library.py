"""Every available pack, parsed and validated, and the layers that a choice of editions calls for."""

import functools
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pydantic import ValidationError

from ..errors import InputError, Problem, quoted, suggestion
from ..model.validation import explain_errors
from ..reading.document import Document
from ..reading.text import decode
from ..reading.yaml_parser import parse_document
from .schema import RuleFile
from .sources import PackFolder, UnknownCodeError, default_packs


@dataclass(frozen=True, eq=False)
class PackFile:
    """One file of a pack."""

    content: RuleFile
    document: Document


@dataclass(frozen=True, eq=False)
class Pack:
    folder: PackFolder
    head: PackFile
    files: tuple[PackFile, ...]

    @property
    def name(self) -> str:
        return self.head.content.pack

    @property
    def code(self) -> str:
        return f"{self.name}:{self.head.content.edition}"

    def symbols_from(self, other: str) -> list[str]:
        """The symbols that this pack's files bind to another pack's rules."""
        bound = (each for source in self.files for each in source.content.where.items())
        return [symbol for symbol, text in bound if str(text).startswith(f"{other}.")]


@functools.lru_cache(maxsize=1000)
def _read_file(name: str, content: bytes) -> PackFile:
    document = parse_document(decode(content, name), name)
    try:
        return PackFile(RuleFile.model_validate(document.data or {}), document)
    except ValidationError as error:
        raise InputError(explain_errors(error, RuleFile, document).values()) from None


def _read_pack(folder: PackFolder, problems: list[Problem]) -> Pack | None:
    sources: dict[str, PackFile] = {}
    for path, content in folder.files:
        if path.stem in sources:
            cause = f"differs from {sources[path.stem].document.name} only in its ending. Rename or remove one."
            problems.append(Problem(cause, str(path)))
        try:
            sources[path.stem] = _read_file(str(path), content)
        except InputError as error:
            problems += error.problems
    if "pack" not in sources:
        return None
    head = sources["pack"]
    for key in ("pack", "edition", "title"):
        if not getattr(head.content, key):
            problems.append(head.document.problem((key,), "is required in pack.yaml."))
    for source in sources.values():
        for key in ("pack", "edition", "extends", "uses", "formerly_used", "formerly_together", "files"):
            if source is not head and getattr(source.content, key):
                problems.append(source.document.problem((key,), "belongs in pack.yaml."))
    stems = [path.stem for path, _ in folder.files]
    for index, stem in enumerate(head.content.files):
        if stem not in stems:
            problems.append(head.document.problem(("files", index), f"there is no {stem}.yaml in the pack."))
    order = dict.fromkeys(["pack", *head.content.files, *sources])
    return Pack(folder, head, tuple(sources[stem] for stem in order if stem in sources))


@dataclass(frozen=True)
class Library:
    packs: dict[str, Pack]
    base: str
    default_codes: tuple[str, ...]

    def find(self, code: str) -> Pack:
        wanted = code.strip().lower().replace(" ", "")
        for known, pack in self.packs.items():
            if known.lower() == wanted:
                return pack
        known_codes = ", ".join(known for known in self.packs if known != self.base)
        editions = [known for known, pack in self.packs.items() if pack.name == wanted.partition(":")[0]]
        hint = f" Did you mean {' or '.join(editions)}?" if editions else suggestion(wanted, self.packs, 0.8)
        raise UnknownCodeError(
            f"{quoted(code)} is not a known PACK:EDITION.{hint} Available: {known_codes}. Load your own with --rules."
        )

    def linked(self, pack: Pack, key: str) -> list[Pack]:
        try:
            return [self.find(code) for code in getattr(pack.head.content, key)]
        except UnknownCodeError as error:
            raise InputError(pack.head.document.problem((key,), str(error))) from None

    def lineage(self, pack: Pack, below: tuple[Pack, ...] = ()) -> list[Pack]:
        """A pack, after all that it extends."""
        if pack in below:
            raise InputError(pack.head.document.problem(("extends",), "leads back to this pack."))
        parents = self.linked(pack, "extends")
        return [*dict.fromkeys(each for parent in parents for each in self.lineage(parent, (*below, pack))), pack]

    def still_named(self, pack: Pack) -> list[Pack]:
        """What a pack reads only because one below it once used that."""
        lower = [pack]
        for each in lower:
            lower += [own for key in ("extends", "uses") for own in self.linked(each, key) if own not in lower]
        words = {word.decode() for _, content in pack.folder.files for word in re.findall(rb"\w+", content)}
        return [
            old
            for each in (() if pack.folder.built_in else lower[1:])
            for old in self.linked(each, "formerly_used")
            if not words.isdisjoint([old.name, *each.symbols_from(old.name)])
        ]

    def select(self, codes: Sequence[str]) -> "Selection":
        chosen = list(dict.fromkeys(self.find(code) for code in codes or self.default_codes))
        for pack in chosen:
            if rival := next((other for other in chosen if other.name == pack.name and other is not pack), None):
                raise UnknownCodeError(f"{pack.code} and {rival.code} are editions of one pack. Choose one.")
        selected = [each for pack in chosen for each in self.lineage(pack)]
        below: dict[Pack, set[Pack]] = {}

        def place(pack: Pack, above: tuple[Pack, ...]) -> None:
            if pack in above:
                raise InputError(pack.head.document.problem(("uses",), "leads back to this pack."))
            if pack in below:
                return
            parents = self.linked(pack, "extends") + ([] if pack.code == self.base else [self.find(self.base)])
            for used in (*self.linked(pack, "uses"), *self.still_named(pack)):
                parents += [other for other in selected if other.name == used.name] or [used]
            for parent in parents:
                place(parent, (*above, pack))
            below[pack] = {*parents, *(deeper for parent in parents for deeper in below[parent])}

        for pack in chosen:
            place(pack, ())
        return Selection(tuple(chosen), frozenset(selected), below)


@dataclass(frozen=True)
class Selection:
    chosen: tuple[Pack, ...]
    selected: frozenset[Pack]
    """The packs whose checks are judged. The other layers only supply values."""
    below: dict[Pack, set[Pack]]
    """Every layer, lowest first, with the layers that it may change."""


def read_library(folders: Iterable[PackFolder]) -> Library:
    problems: list[Problem] = []
    packs: dict[str, Pack] = {}
    for folder in folders:
        pack = _read_pack(folder, problems)
        if pack and packs.setdefault(pack.code, pack) is not pack:
            cause = f"{pack.code} is already the pack in {packs[pack.code].folder.path}. Give this one its own name."
            problems.append(pack.head.document.problem(("pack",), cause))
    if problems:
        raise InputError(problems)
    return Library(packs, *default_packs())
