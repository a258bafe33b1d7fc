"""The plan for a choice of editions, from the cache if the rule files are unchanged."""

from collections.abc import Sequence
from dataclasses import replace

from ..cache import cached
from ..plan import Plan
from .sources import Folders, PackFolder, default_packs, find_packs

_COMPILER_FOLDERS = ("reading", "model", "plan", "evaluation", "language")
_COMPILER_FILES = ("unit*.py", "errors.py", *(f"{folder}/**/*.py" for folder in _COMPILER_FOLDERS))
"""The engine's files whose change makes a cached plan stale."""


def load_plan(codes: Sequence[str] = (), folders: Folders = ()) -> Plan:
    """The plan for `codes`, or for the default editions if there are none."""
    return plan_of(codes, find_packs(folders))


def plan_of(codes: Sequence[str], packs: Sequence[PackFolder]) -> Plan:
    """The plan for `codes` among these packs, whose files need not be on disk."""
    paths: list[str] = []
    for pack in packs:
        paths += [str(path) for path, _ in pack.files]

    def compile_now() -> tuple[Plan, list[str]]:
        # Imported here, so that a cached plan needs neither sympy nor networkx.
        from .compile import compile_plan
        from .library import read_library
        from .overlay import merge

        return compile_plan(merge(read_library(packs), codes)), paths

    base, default_codes = default_packs()
    key = repr((list(codes or default_codes), base, [pack.digest for pack in packs]))
    plan, paths_when_compiled = cached(key, compile_now, *_COMPILER_FILES)
    if not plan.doubts or paths_when_compiled == paths:
        return plan
    # The same files may since have been moved, and a warning must name them where they are.
    present_path = dict(zip(paths_when_compiled, paths, strict=True))
    return replace(plan, doubts=tuple(replace(doubt, file=present_path[doubt.file]) for doubt in plan.doubts))
