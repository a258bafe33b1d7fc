"""Which inputs a form offers under a plan, with their ranges, units and defaults. No tank is needed."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from pydantic import BaseModel

from ..model.fields import NUMERIC, Spec
from ..model.tank import Exclusion, Items, Waiver
from ..model.vocabulary import TANK, Entry
from ..plan import Input, Plan
from ..report.overview.figures import Display, number, with_unit
from ..unit_systems import System, display_unit
from ..units import Unit, unit
from .labels import within_sentence, words

_COMMON = ("ft", "in", "m", "mm", "psi", "ksi", "kPa", "MPa", "bar", "mbar", "lbf", "kip", "kN", "deg", "rad")
_SYSTEMS: tuple[System, ...] = ("us", "si")


def typed(own: Unit) -> str:
    return own.text.replace("**", "").replace("percent", "%")


@dataclass(frozen=True)
class Offer:
    entry: Entry
    spec: Spec
    label: str
    assumed: str
    """What is taken if it is left blank."""
    read: bool
    """Whether the chosen codes can read it. Another is shown only if the file gives it."""

    @classmethod
    def of(cls, path: str, spec: Spec) -> "Offer":
        """For a key that steers the audit, which the plan has no entry for."""
        return cls(Entry(path, TANK, spec), spec, spec.description, assumed="", read=True)

    def span(self, system: System) -> str:
        spec = self.spec
        if spec.kind == "date":
            return "A year, or a date such as 2026-05-13"
        if spec.kind not in NUMERIC:
            return ""
        ends = [end for end in (spec.least, spec.most) if math.isfinite(end)]
        shown = [Display(system).convert(end, spec.own_unit, abs(ends[-1]) / 10) for end in ends]
        if not shown:
            return ""
        figures = " to ".join(number(value, 3) for value, _ in shown)
        start = "" if ends[1:] else "At least " if math.isfinite(spec.least) else "At most "
        return start + with_unit(figures, shown[0][1].text) + (", or as 1:12" if spec.kind == "slope" else "")

    def units(self, system: System) -> list[str]:
        """The likeliest first. A tenth of the upper bound stands for the size of an ordinary value."""
        own = self.spec.own_unit
        if not self.spec.unit:
            return []
        found = [typed(display_unit(own, each, self.spec.bounds[1] / 10)) for each in (system, *_SYSTEMS)]
        return list(
            dict.fromkeys([*found, *(typed(each) for each in map(unit, _COMMON) if each.dimension == own.dimension)])
        )


@dataclass(frozen=True)
class InputGroup:
    """The inputs of one section of a tank file, or with `items` the columns of one list."""

    path: str
    items: Items | None
    offers: list[Offer]


def _steering(path: str, item: str, model: type[BaseModel], **choices: list[str]) -> InputGroup:
    offers = []
    for key, info in model.model_fields.items():
        spec = info.metadata[0]
        spec = replace(spec, kind="choice", choices=tuple(choices[key])) if key in choices else spec
        offers.append(Offer.of(f"{path}.{key}", spec))
    return InputGroup(path, Items(item), offers)


def _read(plan: Plan) -> set[str]:
    """The inputs of the chosen rules, and those that only raise a subject or a warning."""

    def inputs(targets: Iterable[str]) -> set[str]:
        return {node.entry.path for name in plan.upstream(targets) if isinstance(node := plan.nodes[name], Input)}

    conditions = [duty.condition for subject in plan.subjects for duty in subject.duties]
    conditions += [caution.condition for caution in plan.cautions]
    # Another pack's input may raise a subject too, but nothing here could judge it.
    others = {name.partition(".")[0] for name in plan.elsewhere} - {each.code.partition(":")[0] for each in plan.layers}
    raising = {path for path in inputs(conditions) if path.partition(".")[0] not in others}
    return raising | inputs(rule.id for rule in plan.rules.values() if rule.selected)


def _offers(plan: Plan) -> Iterator[tuple[str, Offer]]:
    entries, read = plan.vocabulary.entries, _read(plan)
    scopes = {entry.scope for path, entry in entries.items() if path in read and entry.spec}
    read.update(*map(plan.vocabulary.lists_around, scopes))
    for path, entry in entries.items():
        if not (spec := entry.spec):
            continue
        parent, node = entries.get(path.rpartition(".")[0]), plan.nodes.get(path)
        owner = parent.spec if parent else None
        label = f"{owner.description}: {within_sentence(spec.description)}" if owner else spec.description
        assumed = node.default.says if isinstance(node, Input) and node.default else ""
        if owner or spec.inherits:
            assumed = "The table's, for the name chosen." if owner else f"As the {words(spec.inherits).lower()}."
        section = entry.scope if entry.scope != TANK else path.rsplit(".", 2 if owner else 1)[0] if parent else ""
        wanted = path in read or (entry.is_descriptive and (entry.scope == TANK or entry.scope in read))
        yield "" if section == path else section, Offer(entry, spec, label, assumed, wanted)


def groups(plan: Plan) -> list[InputGroup]:
    """In the order of a tank file, but with the title block last."""
    found: dict[str, list[Offer]] = {"": []}
    for section, offer in _offers(plan):
        found.setdefault(section, []).append(offer)
    entries = plan.vocabulary.entries
    own = [InputGroup(path, entries[path].items if path else None, offers) for path, offers in found.items()]
    return [
        *sorted(own, key=lambda group: group.path == "project"),
        _steering("excluded", "exclusion", Exclusion, subject=[subject.name for subject in plan.subjects]),
        _steering("waivers", "waiver", Waiver, rule=[rule.id for rule in plan.rules.values() if rule.may_bind]),
    ]
