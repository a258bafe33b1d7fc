"""The route that searches the rules and shows one, typeset."""

from markupsafe import Markup
from pydantic import BaseModel
from starlette.responses import Response

from ..authoring import Listing, rule_listings, search
from ..cache import cached
from ..errors import InputError, quoted
from ..language import find_packs
from ..plan import Plan, Rule, Symbol, Tree
from ..report import Display, Formula, amount, unit_sign
from ..units import Unit
from .routing import route
from .site import Site

_MOST_LISTED = 300
_CONSTANT_FIGURES = 6
_CATALOGUE_CODE = ("authoring/catalogue.py", "language/**/*.py", "plan/**/*.py")
"""The files of the engine that make a listing. One that is kept lapses when they change."""


class RulesRequest(BaseModel):
    words: str = ""
    """What to search for. With nothing, every check is listed."""
    code: str = ""
    """The edition to search, if not all."""
    id: str = ""
    """The rule to show, if not the first that is listed."""
    of: str = ""
    """The edition of the rule to show."""


def rules_page(site: Site, request: RulesRequest) -> Response:
    listings = _listings(site, request.code)
    if request.words.strip():
        checks_first = sorted(search(listings, request.words), key=lambda listing: not listing.check)
    else:
        checks_first = [listing for listing in listings if listing.check]
    if not request.id and checks_first:
        request.id = checks_first[0].id
        request.of = checks_first[0].code
    return site.page(
        "rules",
        asked=request,
        found=checks_first[:_MOST_LISTED],
        count=len(checks_first),
        editions=site.audits.editions,
        rule=Markup(_rule_html(site, request)) if request.id else "",
    )


def _listings(site: Site, code: str) -> list[Listing]:
    folders = site.audits.options.rules
    codes = [code] if code else []
    key = f"catalogue {code} {[pack.digest for pack in find_packs(folders)]}"
    return cached(key, lambda: rule_listings(codes, folders), *_CATALOGUE_CODE)


def _rule_html(site: Site, request: RulesRequest) -> str:
    code = request.code or request.of
    plan = _plan_for(site, code)
    rule = plan.rules.get(request.id)
    if rule is None:
        raise InputError(f"{quoted(request.id)} is not a rule of {code}.")
    return site.render(
        "rule",
        asked=request,
        rule=rule,
        plan=plan,
        code=code,
        readings=[plan.interpretations[name] for name in _interpretations_cited(rule)],
        users=[other for other in plan.rules.values() if rule.id in other.needs],
        formula=_typeset,
        unit_sign=unit_sign,
        shown=_constant_text,
    )


def _plan_for(site: Site, code: str) -> Plan:
    if any(edition.code == code for edition in site.audits.editions):
        return site.audits.plan_of(code)
    # The pack that lies under every audit is no edition, but its rules are in every plan.
    return site.audits.plan_of()


def _interpretations_cited(rule: Rule) -> list[str]:
    names: list[str] = []
    for case in rule.cases:
        names += case.interpretations
    names += [binding.source for binding in rule.symbols.values() if binding.how == "reading"]
    return list(dict.fromkeys(names))


def _typeset(formula_or_symbol: Tree | str) -> Formula:
    if isinstance(formula_or_symbol, str):
        return Formula(Symbol(formula_or_symbol))
    return Formula(formula_or_symbol)


def _constant_text(value: float | str | bool, declared: Unit) -> str:
    """A number is shown in the unit that the rule declares for it."""
    if isinstance(value, float):
        return amount(declared.from_base(value), declared.text, _CONSTANT_FIGURES)
    return Display("us").quantity(value, "")


ROUTES = [route("GET", "/rules", rules_page)]
