"""The plan for a choice of editions, from the cache if the rule files are unchanged."""

from collections.abc import Sequence
from dataclasses import replace

from ..cache import cached
from ..plan import Plan
from .sources import Folders, PackFolder, default_packs, find_packs

_COMPILER = (
    "unit*.py",
    "errors.py",
    *(f"{room}/*.py" for room in ("reading", "model", "plan", "evaluation", "language")),
)


def load_plan(codes: Sequence[str] = (), folders: Folders = ()) -> Plan:
    """The plan for `codes`, or for the default editions if there are none."""
    return plan_of(codes, find_packs(folders))


def plan_of(codes: Sequence[str], packs: Sequence[PackFolder]) -> Plan:
    files = [str(path) for pack in packs for path, _ in pack.files]

    def compile_now() -> tuple[Plan, list[str]]:
        from .compile import compile_plan
        from .library import read_library
        from .overlay import merge

        return compile_plan(merge(read_library(packs), codes)), files

    base, defaults = default_packs()
    key = repr((list(codes or defaults), base, [pack.digest for pack in packs]))
    plan, compiled_from = cached(key, compile_now, *_COMPILER)
    if not plan.doubts or compiled_from == files:
        return plan
    # The same files may since have been moved, and a warning must name them where they are.
    moved = dict(zip(compiled_from, files, strict=True))
    return replace(plan, doubts=tuple(replace(doubt, file=moved[doubt.file]) for doubt in plan.doubts))
