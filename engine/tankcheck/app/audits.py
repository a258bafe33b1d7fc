"""The command line's audit, with its plans and its latest results kept in memory."""

import functools
import json
import threading
from dataclasses import dataclass, replace
from typing import Any

from .. import clock
from ..audit import (
    Audit,
    Job,
    Options,
    RecordDetail,
    against_options,
    flags_of_outcome,
    job_of,
    plan_for,
    record_for_today,
    run_audit,
    standing_word,
)
from ..cache import cached
from ..evaluation import judge
from ..language import find_packs
from ..plan import Plan
from ..reading import Document
from ..report import flag_labels

_PLANS_KEPT = 16
_AUDITS_KEPT = 4

PackStamp = tuple[str, ...]
"""The digests of the user's own packs."""


@dataclass(frozen=True)
class Edition:
    """An edition that a tank can be audited against. Its code is PACK:EDITION."""

    code: str
    title: str

    @property
    def pack(self) -> str:
        return self.code.partition(":")[0]


@dataclass(frozen=True)
class QuickVerdict:
    """What the evaluator alone can say. It is ready long before the record, which traces every result."""

    standing: str
    """The word of its `Standing`, or "overdue"."""
    missing: tuple[str, ...]
    """The paths of the inputs that the verdict waits for."""
    labels: list[str]
    """What to say beside the verdict about the tank's dates."""


def quick_verdict(job: Job) -> QuickVerdict:
    outcome = judge(job.plan, job.batch, job.rules)
    raised = flags_of_outcome(outcome, job.options.as_of or clock.today())
    return QuickVerdict(standing_word(outcome.standing(), raised), tuple(outcome.missing(0)), flag_labels(raised))


def _for_today(audit: Audit) -> Audit:
    record = record_for_today(audit.record, clock.today())
    return audit if record is audit.record else replace(audit, record=record)


class Audits:
    """Audits drafts under the app's options, from any thread.

    One edit brings several requests about the same draft, so the latest audits are kept, by the draft's content.
    Whatever is kept has the packs' stamp in its key, so nothing is judged by rules that have since been edited.
    Today's date is applied afterwards, so nothing that is kept goes stale overnight.
    """

    def __init__(self, options: Options) -> None:
        self.options = options
        self._compile_lock = threading.Lock()
        self._kept_plan = functools.lru_cache(_PLANS_KEPT)(self._make_plan)
        self._kept_audit = functools.lru_cache(_AUDITS_KEPT)(self._make_audit)
        self._kept_editions = functools.lru_cache(1)(self._list_editions)

    def stamp(self) -> PackStamp:
        """Changes when the user's own packs do."""
        if not self.options.rules:
            return ()
        return tuple(pack.digest for pack in find_packs(self.options.rules))

    @property
    def editions(self) -> list[Edition]:
        return self._kept_editions(self.stamp())

    def plan(self, document: Document) -> Plan:
        """The plan for a document's codes. Like `plan_for`, it makes a list of codes that were written as one text."""
        with self._compile_lock:
            plan, listed_codes = self._kept_plan(json.dumps(document.data.get("codes")), self.stamp())
        if listed_codes:
            document.data["codes"] = listed_codes
        return plan

    def plan_of(self, *codes: str) -> Plan:
        """With no codes, the plan of a tank that names none."""
        return self.plan(Document({"codes": list(codes) if codes else None}))

    def job(self, document: Document) -> Job:
        return job_of(document, self.plan(document), self.options)

    def audit(self, document: Document, detail: RecordDetail = RecordDetail.FULL) -> Audit:
        document_json = json.dumps([document.data, document.name, document.warnings])
        return _for_today(self._kept_audit(document_json, detail, self.stamp()))

    def against(self, before: Audit, code: str) -> Audit:
        """The same tank under another edition."""
        options = against_options(before.job.plan, self.options, [code], self.plan_of(code))
        job = job_of(before.job.loaded.document, self.plan_of(*options.codes), options)
        return _for_today(run_audit(job))

    # The arguments of the methods below are the keys of what is kept. They come as JSON so that they can be hashed.

    def _make_plan(self, codes_json: str, _stamp: PackStamp) -> tuple[Plan, Any]:
        document = Document({"codes": json.loads(codes_json)})
        plan = plan_for(document, self.options)
        return plan, document.data["codes"]

    def _make_audit(self, document_json: str, detail: RecordDetail, _stamp: PackStamp) -> Audit:
        data, name, warnings = json.loads(document_json)
        return run_audit(self.job(Document(data, name, warnings=warnings)), detail)

    def _list_editions(self, _stamp: PackStamp) -> list[Edition]:
        packs = find_packs(self.options.rules)

        def read_titles() -> list[tuple[str, str]]:
            # Imported here, so that an app whose cache is warm never loads the compiler.
            from ..language import read_library

            library = read_library(packs)
            return [(code, pack.head.content.title) for code, pack in library.packs.items() if code != library.base]

        titles = cached(f"editions {[pack.digest for pack in packs]}", read_titles, "language/**/*.py")
        return [Edition(code, title) for code, title in titles]
