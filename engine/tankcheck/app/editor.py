"""The routes that answer about a draft: its form, its audit and its reports. None of them touches a tank file."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import PurePosixPath
from typing import Literal

from starlette.responses import Response

from ..audit import Audit, Findings, RecordDetail, Result, compare_audits
from ..errors import InputError, Problem, quoted
from ..model import TANK_FILES
from ..report import Clauses, ReportDetail, Templates, View
from .audits import quick_verdict
from .drafts import DraftEdit, TankDraft
from .form import Form
from .form_parts import Showing
from .labels import Labels, without_item_numbers
from .routing import Json, download, route
from .site import Site, address


class FormRequest(TankDraft):
    showing: Showing = Showing()


class CheckRequest(TankDraft):
    id: str
    """The rule to work through."""


class CompareRequest(TankDraft):
    id: str
    """The code of the other edition."""


class ValuesRequest(TankDraft):
    head: Literal["overrides", "stated"]
    """The section of the tank file that the chosen value will go in."""
    id: str = ""
    """The one rule to offer, if not all."""


class ReportRequest(TankDraft):
    ending: Literal[".pdf", ".html", ".md", ".json"]
    detail: ReportDetail = "standard"


def form_and_verdict(site: Site, draft: FormRequest) -> Json:
    """The first answer to each edit. A draft that cannot be audited still has a form, which shows its faults."""
    document = draft.document()
    problems: tuple[Problem, ...] = ()
    try:
        job = site.audits.job(document)
    except InputError as error:
        job = None
        problems = error.problems

    try:
        plan = job.plan if job else site.audits.plan(document)
        codes = plan.codes
    except InputError:
        # The codes themselves are at fault, so the form is that of the usual ones, with none ticked.
        plan = site.audits.plan_of()
        codes = ()

    outcome = None
    if job:
        outcome = quick_verdict(job)
        draft.showing.system = job.system
    form = Form(plan, document.data, draft.showing, problems, outcome.missing if outcome else ())
    return {
        "form": site.render("form", form=form, codes=codes, editions=site.audits.editions),
        "verdict": site.render("verdict", form=form, outcome=outcome),
        "sound": job is not None,
        "showing": draft.showing.model_dump(mode="json"),
    }


def results(site: Site, draft: TankDraft) -> Json:
    """The second answer to each edit: the drawing, the subjects and every check."""
    audit = site.audits.audit(draft.document(), RecordDetail.SCREEN)
    view = View(Findings(audit))
    labels = Labels(audit.job.plan)
    return {
        "asks": list(_inputs_that_headlines_need(audit)),
        "results": site.render("results", view=view, completion=audit.completion, drawing=view.drawing, labels=labels),
        "scope": view.summary.scope.caption,
        "fails": bool(view.summary.failures),
    }


def _inputs_that_headlines_need(audit: Audit) -> set[str]:
    """The verdict does not wait for these, but the headlines are what the user came for."""
    headline_ids = {headline.id for headline in audit.record.headlines}
    paths: set[str] = set()
    for result in audit.record.results:
        if result.id in headline_ids:
            paths.update(without_item_numbers(path) for path in result.missing)
    return paths


def cures(site: Site, draft: TankDraft) -> Json:
    """The changes that would cure each failure, each with the edit that tries it."""
    audit = site.audits.audit(draft.document(), RecordDetail.SCREEN)
    # In a file with decimal commas, 1.125 could be taken for a thousand and more.
    decimal_mark = "," if audit.job.loaded.context.mark == "comma" else "."

    def as_edit(settings: dict[str, str]) -> dict[str, str]:
        return {path: text.replace(".", decimal_mark) for path, text in settings.items()}

    view = View(Findings.with_cures(audit))
    return {"cures": site.render("cures", view=view, edit=as_edit, labels=Labels(audit.job.plan))}


def calculation(site: Site, request: CheckRequest) -> Json:
    """A rule at all its places, and then all that its worst place used, nearest first."""
    audit = site.audits.audit(request.document())
    plan = audit.job.plan
    rule_results = _applicable_by_rule(audit.record.results).get(request.id)
    if not rule_results:
        raise InputError(f"{quoted(request.id)} does not apply to this tank.")

    findings = Findings(audit)
    clauses = Clauses(findings)
    clause = clauses.clause(plan.rules[request.id], rule_results)
    used = _applicable_by_rule(findings.derivation(clause.lead))
    used.pop(request.id, None)
    steps = [clauses.clause(plan.rules[name], used[name]) for name in reversed(list(plan.nodes)) if name in used]

    cited: set[str] = set()
    for result in rule_results:
        cited.update(result.interpretations)
    html = site.render(
        "check",
        view=View(findings),
        plan=plan,
        lead=clause,
        steps=steps,
        readings=[reading for reading in audit.record.interpretations if reading.id in cited],
        waiver=_waiver_edit(audit, rule_results),
    )
    return {"html": html}


def _applicable_by_rule(results: Iterable[Result]) -> dict[str, list[Result]]:
    by_rule = defaultdict(list)
    for result in results:
        if result.status != "not-applicable":
            by_rule[result.id].append(result)
    return dict(by_rule)


def _waiver_edit(audit: Audit, results: list[Result]) -> DraftEdit:
    """The start of a waiver for one check's failures. Of a single one it names the place, so as to cover no other."""
    failures = [result for result in results if result.binding and result.status == "fail"]
    if not failures:
        return {}
    place = failures[0].at if len(failures) == 1 else None
    number = len(audit.job.loaded.tank.waivers or ()) + 1
    return {f"waivers.{number}.rule": failures[0].id, f"waivers.{number}.at": place or ""}


def computed_values(site: Site, request: ValuesRequest) -> Json:
    """The computed numbers that can be overridden or stated, each with its places. With an `id`, that one alone."""
    audit = site.audits.audit(request.document())
    rules = audit.job.plan.rules
    numbers = [result for result in audit.record.results if rules[result.id].type == "number"]
    if request.id:
        numbers = [result for result in numbers if result.id == request.id]
    values = _applicable_by_rule(numbers)
    if not values:
        raise InputError(f"This audit computes no {quoted(request.id) if request.id else 'value'}.")
    return {"html": site.render("values", head=request.head, values=values, display=View(Findings(audit)).display)}


def assumptions(site: Site, draft: TankDraft) -> Json:
    audit = site.audits.audit(draft.document())
    return {"html": site.render("assumed", record=audit.record, labels=Labels(audit.job.plan))}


def comparison(site: Site, request: CompareRequest) -> Json:
    """The tank under its own codes, beside the same tank under another edition."""
    before = site.audits.audit(request.document())
    after = site.audits.against(before, request.id)
    html = site.render(
        "compare",
        views=(View(Findings(before)), View(Findings(after))),
        rules=before.job.plan.rules | after.job.plan.rules,
        difference=compare_audits(before, after),
        labels=Labels(after.job.plan),
    )
    return {"html": html}


def download_report(site: Site, request: ReportRequest) -> Response:
    audit = site.audits.audit(request.document())
    templates = Templates(site.letterhead)
    file_name = PurePosixPath(request.file).stem + request.ending
    if request.ending == ".json":
        return download(file_name, audit.record.to_json())
    folder = site.folder.path(request.file, TANK_FILES).parent
    view = View(Findings.with_cures(audit, folder), request.detail)
    response = download(file_name, templates.report(view, request.ending))
    # As a query string, because a header can hold neither a list nor every character.
    response.headers["X-Warnings"] = address("", text=templates.warnings)
    return response


ROUTES = [
    route("POST", "/tank/form", form_and_verdict),
    route("POST", "/tank/results", results),
    route("POST", "/tank/cures", cures),
    route("POST", "/tank/check", calculation),
    route("POST", "/tank/values", computed_values),
    route("POST", "/tank/assumed", assumptions),
    route("POST", "/tank/compare", comparison),
    route("POST", "/tank/report", download_report),
]
