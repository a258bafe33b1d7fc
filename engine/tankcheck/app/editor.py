"""The routes that answer about a draft: its form, its audit and its reports. None of them touches a tank file."""

from collections import defaultdict
from pathlib import PurePosixPath
from typing import Any, Literal

from starlette.responses import Response

from ..audit.compare import compare_audits
from ..audit.findings import Findings
from ..audit.record import Result
from ..audit.run import Audit, RecordDetail
from ..errors import InputError, Problem, quoted
from ..report.calculation.clauses import Clauses
from ..report.documents.render import Templates
from ..report.documents.sections import ReportDetail
from ..report.documents.view import View
from .audits import glance
from .drafts import Edit, TankDraft
from .form import Form, Showing
from .labels import Labels, generic
from .site import Site, address, download, route


class Editing(TankDraft):
    showing: Showing = Showing()


class About(TankDraft):
    id: str


class Picking(TankDraft):
    head: Literal["overrides", "stated"]
    id: str = ""


class Reporting(TankDraft):
    ending: Literal[".pdf", ".html", ".md", ".json"]
    detail: ReportDetail = "standard"


def form(site: Site, draft: Editing) -> dict[str, Any]:
    document, job, problems = draft.document(), None, tuple[Problem, ...]()
    try:
        job = site.audits.job(document)
    except InputError as error:
        problems = error.problems
    try:
        plan = job.plan if job else site.audits.plan(document)
        codes = plan.codes
    except InputError:
        plan, codes = site.audits.plan_of(), ()
    seen = glance(job) if job else None
    draft.showing.system = job.system if job else draft.showing.system
    made = Form(plan, document.data, draft.showing, problems, seen.missing if seen else ())
    return {
        "form": site.render("form", form=made, codes=codes, editions=site.audits.editions),
        "verdict": site.render("verdict", form=made, seen=seen),
        "sound": bool(job),
        "showing": draft.showing.model_dump(mode="json"),
    }


def results(site: Site, draft: TankDraft) -> dict[str, Any]:
    audit = site.audits.audit(draft.document(), RecordDetail.SCREEN)
    view = View(Findings(audit))
    labels = Labels(audit.job.plan)
    answered = {each.id for each in audit.record.headlines}
    return {
        # The verdict does not wait for these, but they are what the user came for.
        "asks": list({generic(path) for each in audit.record.results if each.id in answered for path in each.missing}),
        "results": site.render("results", view=view, completion=audit.completion, drawing=view.drawing, labels=labels),
        "scope": view.summary.scope.words.lstrip(". "),
        "fails": bool(view.summary.failures),
    }


def cures(site: Site, draft: TankDraft) -> dict[str, Any]:
    audit = site.audits.audit(draft.document(), RecordDetail.SCREEN)
    # In a file with decimal commas, 1.125 could be taken for a thousand and more.
    mark = "," if audit.job.loaded.context.mark == "comma" else "."

    def edit(settings: dict[str, str]) -> dict[str, str]:
        return {path: text.replace(".", mark) for path, text in settings.items()}

    return {
        "cures": site.render("cures", view=View(Findings.with_cures(audit)), edit=edit, labels=Labels(audit.job.plan))
    }


def _waiver(audit: Audit, results: list[Result]) -> Edit:
    """The start of a waiver for one check's failures. Of a single one it names the place, so as to cover no other."""
    failed = [each for each in results if each.binding and each.status == "fail"]
    row = f"waivers.{len(audit.job.loaded.tank.waivers or ()) + 1}"
    return {f"{row}.rule": failed[0].id, f"{row}.at": "" if failed[1:] else failed[0].at or ""} if failed else {}


def check(site: Site, asked: About) -> dict[str, Any]:
    """A rule at all its places, and then all that its worst place used, nearest first."""
    audit = site.audits.audit(asked.document())
    findings, plan = Findings(audit), audit.job.plan
    own = [each for each in audit.record.results if each.id == asked.id and each.status != "not-applicable"]
    if not own:
        raise InputError(f"{quoted(asked.id)} does not apply to this tank.")
    clauses = Clauses(findings)
    lead = clauses.clause(plan.rules[asked.id], own)
    used: dict[str, list[Result]] = defaultdict(list)
    for result in findings.derivation(lead.lead):
        if result.id != asked.id and result.status != "not-applicable":
            used[result.id].append(result)
    steps = [clauses.clause(plan.rules[name], used[name]) for name in reversed([*plan.nodes]) if name in used]
    cited = {name for each in own for name in each.interpretations}
    readings = [each for each in audit.record.interpretations if each.id in cited]
    parts = {"lead": lead, "steps": steps, "readings": readings, "waiver": _waiver(audit, own)}
    return {"html": site.render("check", view=View(findings), plan=plan, **parts)}


def values(site: Site, asked: Picking) -> dict[str, Any]:
    """The computed numbers that can be overridden or stated, each with its places. With an `id`, that one alone."""
    audit, found = site.audits.audit(asked.document()), defaultdict(list)
    for result in audit.record.results:
        wanted = asked.id in ("", result.id) and audit.job.plan.rules[result.id].type == "number"
        if wanted and result.status != "not-applicable":
            found[result.id].append(result)
    if not found:
        raise InputError(f"This audit computes no {quoted(asked.id) if asked.id else 'value'}.")
    return {"html": site.render("values", head=asked.head, values=found, display=View(Findings(audit)).display)}


def assumed(site: Site, draft: TankDraft) -> dict[str, Any]:
    audit = site.audits.audit(draft.document())
    return {"html": site.render("assumed", record=audit.record, labels=Labels(audit.job.plan))}


def compare(site: Site, asked: About) -> dict[str, Any]:
    before = site.audits.audit(asked.document())
    after = site.audits.against(before, asked.id)
    views, rules = (View(Findings(before)), View(Findings(after))), {**before.job.plan.rules, **after.job.plan.rules}
    difference, labels = compare_audits(before, after), Labels(after.job.plan)
    return {"html": site.render("compare", views=views, rules=rules, difference=difference, labels=labels)}


def report(site: Site, asked: Reporting) -> Response:
    audit, templates = site.audits.audit(asked.document()), Templates(site.letterhead)
    name = PurePosixPath(asked.file).stem + asked.ending
    if asked.ending == ".json":
        return download(name, audit.record.to_json())
    response = download(name, templates.report(View(Findings.with_cures(audit), asked.detail), asked.ending))
    response.headers["X-Warnings"] = address("", text=templates.warnings)
    return response


ROUTES = [
    route("POST", f"/tank/{each.__name__}", each)
    for each in (form, results, cures, check, values, assumed, compare, report)
]
