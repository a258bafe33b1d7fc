"""The routes that search the rules and show one, typeset."""

from markupsafe import Markup
from pydantic import BaseModel
from starlette.responses import Response

from ..authoring.catalogue import Listing, catalogue, search
from ..cache import cached
from ..errors import InputError, quoted
from ..language.sources import find_packs
from ..plan.tree import Symbol, Tree
from ..report.calculation.formula import Formula
from ..report.overview.figures import Display, amount, unit_sign
from .site import Site, route

_MOST_LISTED = 300


class Query(BaseModel):
    words: str = ""
    code: str = ""
    id: str = ""
    of: str = ""
    """The edition of the rule to show."""


def _listings(site: Site, code: str) -> list[Listing]:
    folders, codes = site.audits.options.rules, [code] if code else []
    key = f"catalogue {code} {[pack.digest for pack in find_packs(folders)]}"
    return cached(key, lambda: catalogue(codes, folders), "authoring/catalogue.py", "language/*.py", "plan/*.py")


def _rule(site: Site, asked: Query) -> str:
    name, code = asked.id, asked.code or asked.of
    editions = [each.code for each in site.audits.editions]
    # A rule of the pack that lies under every audit is in every plan.
    plan = site.audits.plan_of(code) if code in editions else site.audits.plan_of()
    if not (rule := plan.rules.get(name)):
        raise InputError(f"{quoted(name)} is not a rule of {code}.")
    cited = [key for case in rule.cases for key in case.interpretations]
    cited += [binding.source for binding in rule.symbols.values() if binding.how == "reading"]

    def formula(tree: Tree | str) -> Formula:
        return Formula(Symbol(tree) if isinstance(tree, str) else tree)

    return site.render(
        "rule",
        asked=asked,
        rule=rule,
        plan=plan,
        code=code,
        readings=[plan.interpretations[key] for key in dict.fromkeys(cited)],
        users=[each for each in plan.rules.values() if name in each.needs],
        formula=formula,
        unit_sign=unit_sign,
        shown=lambda value, own: (
            amount(own.from_base(value), own.text, 6) if isinstance(value, float) else Display("us").quantity(value, "")
        ),
    )


def page(site: Site, asked: Query) -> Response:
    listings = _listings(site, asked.code)
    found = search(listings, asked.words) if asked.words.strip() else [each for each in listings if each.check]
    found.sort(key=lambda each: not each.check)
    if not asked.id and found:
        asked.id, asked.of = found[0].id, found[0].code
    return site.page(
        "rules",
        asked=asked,
        found=found[:_MOST_LISTED],
        count=len(found),
        editions=site.audits.editions,
        rule=Markup(_rule(site, asked)) if asked.id else "",
    )


ROUTES = [route("GET", "/rules", page)]
