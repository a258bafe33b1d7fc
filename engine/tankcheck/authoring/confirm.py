"""Turns a checklist's answers into an overlay: confirmations, and whatever differs written out to be corrected."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import InputError, Problem
from ..language import (
    ConfirmedSpec,
    Fact,
    Folders,
    Library,
    Merged,
    Pack,
    UnknownCodeError,
    facts_of,
    find_packs,
    load_plan,
    merge,
    pack_folder,
    plan_of,
    read_library,
    rule_files,
)
from ..output import write
from ..plan import Plan
from .checklist_book import ChecklistAnswer
from .corrections import AnsweredFact, corrections_for
from .overlay_yaml import rule_file_text
from .starters import pack_name

_CONFIRMATIONS_FILE = "confirmed.yaml"
_CONFIRMATIONS_PREAMBLE = """\
# Kept by `tankcheck rules confirm`. An entry lapses, with a warning, once its fact no longer reads as `content` says.
"""


@dataclass(frozen=True)
class WrittenOverlay:
    """What `write_overlay` has written. The overlay compiled before any of it was."""

    code: str
    """The code to audit under, such as `ours:1`."""
    agreed: int
    """How many of the checklist's rows were confirmed."""
    corrections: list[Path]
    """The new files that hold what differs from the book."""
    warnings: list[str]


def facts_under(codes: Sequence[str], folders: Folders) -> tuple[Plan, Merged, dict[str, Fact]]:
    """The rules of these editions: compiled, as written, and as facts by name."""
    plan = load_plan(codes, folders)
    merged = merge(read_library(find_packs(folders)), plan.codes)
    return plan, merged, facts_of(plan, merged)


def write_overlay(
    answers: Sequence[ChecklistAnswer], codes: Sequence[str], folder: Path, folders: Folders, name: str
) -> WrittenOverlay:
    """Adds to the overlay in `folder`, or starts one called `name` that extends `codes`.

    `folders` hold any other packs that the codes need. If anything is at fault, nothing is written.
    """
    if any(folder.glob("pack.y*ml")):
        folders = [*folders, folder]
    library = read_library(find_packs(folders))
    existing = _packs_in(folder, library)
    try:
        plan, merged, facts = facts_under([*codes, *(pack.code for pack in existing)], folders)
    except UnknownCodeError as error:
        raise InputError(f"The checklist was made for {', '.join(codes)}. {error}") from None

    answered_facts, warnings = match_answers(answers, facts)
    if not answered_facts:
        raise InputError(f"Nothing is written: every row that is answered is out of date. {warnings[0]}")
    files = {_CONFIRMATIONS_FILE: _confirmations_text(answered_facts, existing)}

    if existing:
        code = existing[0].code
        extended = {pack.code for pack in library.lineage(existing[0])}
        not_extended = [other for other in plan.codes if other not in extended]
        if not_extended:
            warnings.append(f"{code} does not extend {', '.join(not_extended)}, so name both among a tank's codes.")
    else:
        name = pack_name(folder, name)
        code = f"{name}:1"
        head = {"pack": name, "edition": "1", "title": "Comparisons with a licensed copy", "extends": [*plan.codes]}
        files["pack.yaml"] = rule_file_text(head)

    differing = [answered for answered in answered_facts if not answered.answer.agrees]
    corrections = corrections_for(differing, folder, _packs_in(folder, merged.library), plan, merged)
    files |= corrections.files
    _check_compiles(files, folder, [*plan.codes, code], folders)
    for file_name, text in files.items():
        write(folder / file_name, text)

    agreeing_rows = {answer.place for _, answer in answered_facts if answer.agrees}
    return WrittenOverlay(
        code=code,
        agreed=len(agreeing_rows),
        corrections=[folder / file_name for file_name in corrections.files],
        warnings=warnings + corrections.warnings,
    )


def match_answers(
    answers: Sequence[ChecklistAnswer], facts: Mapping[str, Fact]
) -> tuple[list[AnsweredFact], list[str]]:
    """Each answered fact with its answer, and a warning for each that no longer reads as the checklist showed it."""
    matched: dict[str, AnsweredFact] = {}
    warnings = []
    problems = []
    for answer in answers:
        for position, (name, digest) in enumerate(answer.digests.items()):
            fact = facts.get(name)
            if fact is None or fact.digest != digest:
                cause = f"{name} has changed since this checklist was made, so the answer is not taken."
                warnings.append(str(replace(answer.place, cause=cause)))
                continue
            # A row shows the text of its first fact only.
            if position == 0 and _agrees_with_edited_text(answer, fact):
                cause = f"is not how {name} reads. Undo the change; if the book differs, answer differs."
                problems.append(replace(answer.place, cause=cause))
            earlier = matched.get(name)
            if earlier and earlier.answer.agrees != answer.agrees:
                problems.append(replace(answer.place, cause=f"contradicts row {earlier.answer.place.line}."))
            matched[name] = AnsweredFact(fact, answer)
    if problems:
        raise InputError(problems)
    return list(matched.values()), warnings


def _agrees_with_edited_text(answer: ChecklistAnswer, fact: Fact) -> bool:
    """For a row with no seal. One with a seal was held against it when the checklist was read."""
    if not answer.agrees or answer.unsealed_text is None:
        return False
    return answer.unsealed_text.split() != " ".join(fact.reads).split()


def _packs_in(folder: Path, library: Library) -> list[Pack]:
    return [pack for pack in library.packs.values() if pack.folder.path.resolve() == folder.resolve()]


def _confirmations_text(answered_facts: Sequence[AnsweredFact], existing: Sequence[Pack]) -> str:
    """The overlay's confirmations with the new answers. An answer replaces one about the same text of the same fact."""
    entries = {(entry.fact, entry.content): entry for entry in _earlier_confirmations(existing)}
    for fact, answer in answered_facts:
        entries[fact.name, fact.digest] = ConfirmedSpec(
            fact=fact.name,
            content=fact.digest,
            agrees=answer.agrees,
            by=answer.by,
            date=answer.date,
            against=answer.against,
        )
    # The fact's name leads each entry, for whoever reads the file.
    written = [{"fact": entry.fact} | entry.model_dump(exclude_defaults=True) for entry in entries.values()]
    return _CONFIRMATIONS_PREAMBLE + rule_file_text({"confirmed": written})


def _earlier_confirmations(existing: Sequence[Pack]) -> Sequence[ConfirmedSpec]:
    confirmations: Sequence[ConfirmedSpec] = ()
    for pack in existing:
        for source in pack.files:
            if Path(source.document.name).name != _CONFIRMATIONS_FILE:
                continue
            if source.content.model_fields_set - {"confirmed"}:
                cause = "holds more than confirmations, which would be lost. Move the rest to another file."
                raise InputError(Problem(cause, source.document.name))
            confirmations = source.content.confirmed
    return confirmations


def _check_compiles(files: Mapping[str, str], folder: Path, codes: Sequence[str], folders: Folders) -> None:
    """Compiles the overlay as it will stand, so that a fault leaves the folder as it was."""
    other_packs = [pack for pack in find_packs(folders) if pack.path.resolve() != folder.resolve()]
    contents = rule_files(folder) if folder.is_dir() else {}
    contents |= {folder / name: text.encode() for name, text in files.items()}
    try:
        plan_of(codes, [*other_packs, pack_folder(folder, contents)])
    except InputError as error:
        refusal = Problem("Nothing is written, because the overlay would not load:")
        raise InputError([refusal, *error.problems]) from None
