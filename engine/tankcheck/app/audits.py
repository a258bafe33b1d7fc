"""The command line's audit, with its plans and its latest results kept in memory."""

import functools
import json
import threading
from dataclasses import dataclass
from typing import Any

from ..audit.compare import against_options
from ..audit.job import Job, Options, job_of, plan_for
from ..audit.run import Audit, RecordDetail, run_audit
from ..cache import cached
from ..evaluation.verdicts import judge
from ..language.sources import find_packs
from ..plan import Plan
from ..reading.document import Document


@dataclass(frozen=True)
class Edition:
    code: str
    title: str

    @property
    def pack(self) -> str:
        return self.code.partition(":")[0]


@dataclass(frozen=True)
class Glance:
    """What the evaluator alone can say. It is ready long before the record, which traces every result."""

    standing: str
    """The word of its `Standing`."""
    missing: tuple[str, ...]


def glance(job: Job) -> Glance:
    outcome = judge(job.plan, job.batch, job.rules)
    return Glance(outcome.standing().word, tuple(outcome.missing(0)))


class Audits:
    def __init__(self, options: Options) -> None:
        self.options = options
        self._compiling = threading.Lock()
        self._plans = functools.lru_cache(16)(self._plan)
        self._audits = functools.lru_cache(4)(self._audit)
        self._editions = functools.lru_cache(1)(self._read_editions)

    def stamp(self) -> tuple[str, ...]:
        """Changes when the user's own packs do, so that nothing is judged by rules that have since been edited."""
        return tuple(pack.digest for pack in find_packs(self.options.rules)) if self.options.rules else ()

    def _plan(self, codes: str, _stamp: object) -> tuple[Plan, Any]:
        document = Document({"codes": json.loads(codes)})
        return plan_for(document, self.options), document.data["codes"]

    def plan(self, document: Document) -> Plan:
        """As `plan_for`, which also makes a list of codes that were written as one text."""
        with self._compiling:
            plan, codes = self._plans(json.dumps(document.data.get("codes")), self.stamp())
        if codes:
            document.data["codes"] = codes
        return plan

    def plan_of(self, *codes: str) -> Plan:
        return self.plan(Document({"codes": list(codes) or None}))

    def job(self, document: Document) -> Job:
        return job_of(document, self.plan(document), self.options)

    def _audit(self, content: str, detail: RecordDetail, _stamp: object) -> Audit:
        data, name, warnings = json.loads(content)
        return run_audit(self.job(Document(data, name, warnings=warnings)), detail)

    def audit(self, document: Document, detail: RecordDetail = RecordDetail.FULL) -> Audit:
        return self._audits(json.dumps([document.data, document.name, document.warnings]), detail, self.stamp())

    def against(self, before: Audit, code: str) -> Audit:
        """The same tank under another edition."""
        options = against_options(before.job.plan, self.options, [code], self.plan_of(code))
        return run_audit(job_of(before.job.loaded.document, self.plan_of(*options.codes), options))

    def _read_editions(self, _stamp: object) -> list[Edition]:
        packs = find_packs(self.options.rules)

        def read() -> list[tuple[str, str]]:
            from ..language.library import read_library

            library = read_library(packs)
            return [(code, pack.head.content.title) for code, pack in library.packs.items() if code != library.base]

        return [Edition(*each) for each in cached(f"editions {[pack.digest for pack in packs]}", read)]

    @property
    def editions(self) -> list[Edition]:
        return self._editions(self.stamp())
