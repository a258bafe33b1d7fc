"""The subjects that are owed a judgement under any codes, even if no chosen standard deals with them."""

from dataclasses import replace

from ..plan import Duty, Plan, Subject
from .merged import Merged


def _codes_dealing_with(subject: str, merged: Merged) -> list[str]:
    """The latest edition of each available pack that deals with a subject."""
    library = merged.library
    code_by_name = {}
    for pack in sorted(library.packs.values(), key=lambda pack: pack.code):
        if any(placed.key == subject for placed in merged.listed("deals_with", library.lineage(pack))):
            code_by_name[pack.name] = pack.code
    return list(code_by_name.values())


def _with_duty(subject: Subject, merged: Merged) -> Subject:
    if subject.duties or not merged.section("subjects")[subject.name].spec.always:
        return subject
    duties = tuple(Duty(merged.library.base, condition) for condition in subject.conditions)
    codes = _codes_dealing_with(subject.name, merged)
    return subject._replace(duties=duties, elsewhere=dict.fromkeys(codes, ()), is_foreign=True)


def with_standing_duties(plan: Plan, merged: Merged) -> Plan:
    """The base pack takes on the duty to each subject that is `always` owed one, and that has no other."""
    return replace(plan, subjects=tuple(_with_duty(subject, merged) for subject in plan.subjects))
