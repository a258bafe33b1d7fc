"""Which inputs a form offers under a plan, with their ranges, units and defaults. No tank is needed."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from pydantic import BaseModel

from ..model import NUMERIC, TANK, Entry, Exclusion, Items, Spec, Waiver
from ..plan import Input, Plan
from ..report import Display, number, with_unit
from ..unit_systems import System, display_unit
from ..units import Unit, unit
from .labels import path_heading, within_sentence

TOP_LEVEL = ""
"""The path of the group of inputs that stand in no section."""
_COMMON_UNITS = ("ft", "in", "m", "mm", "psi", "ksi", "kPa", "MPa", "bar", "mbar", "lbf", "kip", "kN", "deg", "rad")
_SYSTEMS: tuple[System, ...] = ("us", "si")
_TYPICAL_SHARE = 10
"""An input's upper bound over this stands for the size of an ordinary value, which chooses the unit to show."""


def as_typed(shown: Unit) -> str:
    """A unit as a user would type it: `ft3`, not `ft**3`."""
    return shown.text.replace("**", "").replace("percent", "%")


@dataclass(frozen=True)
class OfferedInput:
    """An input that a form may have a field or a column for."""

    entry: Entry
    spec: Spec
    label: str
    assumed: str
    """What is taken if it is left blank, in words."""
    is_read: bool
    """Whether the chosen codes can read it. Another is shown only if the file gives it."""

    @classmethod
    def outside_plan(cls, path: str, spec: Spec) -> "OfferedInput":
        """For a key that no rule reads, such as a waiver's, which the plan has no entry for."""
        return cls(Entry(path, TANK, spec), spec, spec.description, assumed="", is_read=True)

    @property
    def path(self) -> str:
        """With no item's number in it."""
        return self.entry.path

    def range_hint(self, system: System) -> str:
        """What may be typed, such as `3 to 400 ft`; empty if there is nothing to say."""
        spec = self.spec
        if spec.kind == "date":
            return "A year, or a date such as 2026-05-13"
        bounds = [bound for bound in (spec.least, spec.most) if math.isfinite(bound)]
        if spec.kind not in NUMERIC or not bounds:
            return ""
        typical = abs(bounds[-1]) / _TYPICAL_SHARE
        converted = [Display(system).convert(bound, spec.own_unit, typical) for bound in bounds]
        _, shown_unit = converted[0]
        hint = with_unit(" to ".join(number(value, 3) for value, _ in converted), shown_unit.text)
        if not math.isfinite(spec.most):
            hint = f"At least {hint}"
        elif not math.isfinite(spec.least):
            hint = f"At most {hint}"
        return f"{hint}, or as 1:12" if spec.kind == "slope" else hint

    def units(self, system: System) -> list[str]:
        """The units to offer, the likeliest first."""
        if not self.spec.unit:
            return []
        declared = self.spec.own_unit
        _, upper_bound = self.spec.bounds
        likeliest = [display_unit(declared, chosen, upper_bound / _TYPICAL_SHARE) for chosen in (system, *_SYSTEMS)]
        common = [unit(text) for text in _COMMON_UNITS]
        convertible = [candidate for candidate in common if candidate.dimension == declared.dimension]
        return list(dict.fromkeys(as_typed(offered) for offered in likeliest + convertible))


@dataclass(frozen=True)
class InputGroup:
    """The inputs of one section of a tank file, or with `items` the columns of one list."""

    path: str
    items: Items | None
    offers: list[OfferedInput]

    @property
    def is_read(self) -> bool:
        return any(offer.is_read for offer in self.offers)


def input_groups(plan: Plan) -> list[InputGroup]:
    """In the order of a tank file, but with the title block last; then the exclusions and the waivers."""
    entries = plan.vocabulary.entries
    read_paths = _paths_read(plan)
    offers_by_group: dict[str, list[OfferedInput]] = {TOP_LEVEL: []}
    for entry in entries.values():
        if entry.spec:
            offer = _offer(entry, entry.spec, plan, read_paths)
            offers_by_group.setdefault(_group_path(entry, plan), []).append(offer)

    groups = []
    for path, offers in offers_by_group.items():
        items = None if path == TOP_LEVEL else entries[path].items
        groups.append(InputGroup(path, items, offers))
    groups.sort(key=lambda group: group.path == "project")

    subjects = [subject.name for subject in plan.subjects]
    binding_checks = [rule.id for rule in plan.rules.values() if rule.may_bind]
    groups.append(_list_outside_plan("excluded", "exclusion", Exclusion, {"subject": subjects}))
    groups.append(_list_outside_plan("waivers", "waiver", Waiver, {"rule": binding_checks}))
    return groups


def _list_outside_plan(path: str, item_name: str, model: type[BaseModel], choices: dict[str, list[str]]) -> InputGroup:
    """A list whose columns are the fields of `model`. Those in `choices` become drop-downs."""
    offers = []
    for key, field in model.model_fields.items():
        spec = field.metadata[0]
        if key in choices:
            spec = replace(spec, kind="choice", choices=tuple(choices[key]))
        offers.append(OfferedInput.outside_plan(f"{path}.{key}", spec))
    return InputGroup(path, Items(item_name), offers)


def _paths_read(plan: Plan) -> set[str]:
    """The inputs of the chosen rules, those that only raise a subject or a warning, and the lists that hold them."""
    conditions = [caution.condition for caution in plan.cautions]
    for subject in plan.subjects:
        conditions += [duty.condition for duty in subject.duties]
    # Another pack's input may raise a subject too, but nothing here could judge it.
    packs_in_plan = {layer.code.partition(":")[0] for layer in plan.layers}
    other_packs = {name.partition(".")[0] for name in plan.elsewhere} - packs_in_plan
    paths = {path for path in _inputs_behind(plan, conditions) if path.partition(".")[0] not in other_packs}
    paths |= _inputs_behind(plan, [rule.id for rule in plan.rules.values() if rule.selected])
    paths |= plan.inputs_of_findings

    scopes = {entry.scope for path, entry in plan.vocabulary.entries.items() if path in paths and entry.spec}
    for scope in scopes:
        paths.update(plan.vocabulary.lists_around(scope))
    return paths


def _inputs_behind(plan: Plan, node_ids: Iterable[str]) -> set[str]:
    nodes = [plan.nodes[name] for name in plan.upstream(node_ids)]
    return {node.entry.path for node in nodes if isinstance(node, Input)}


def _parent_of(entry: Entry, plan: Plan) -> Entry | None:
    """A parent that has a spec is a material or a joint, and the entry is one of its properties."""
    return plan.vocabulary.entries.get(entry.path.rpartition(".")[0])


def _group_path(entry: Entry, plan: Plan) -> str:
    """The list or section that shows an input. A material's properties stand beside the material."""
    if entry.scope != TANK:
        return entry.scope
    parent = _parent_of(entry, plan)
    if parent is None:
        return TOP_LEVEL
    if parent.spec:
        return parent.path.rsplit(".", 1)[0]
    return parent.path


def _offer(entry: Entry, spec: Spec, plan: Plan, read_paths: set[str]) -> OfferedInput:
    parent = _parent_of(entry, plan)
    node = plan.nodes.get(entry.path)
    label = spec.description
    assumed = ""
    if parent and parent.spec:
        label = f"{parent.spec.description}: {within_sentence(spec.description)}"
        assumed = "The table's, for the name chosen."
    elif spec.inherits:
        assumed = f"As the {path_heading(spec.inherits).lower()}."
    elif isinstance(node, Input) and node.default:
        assumed = node.default.says
    # No rule reads a name or the title block, but a report shows them.
    is_shown_in_report = entry.is_descriptive and (entry.scope == TANK or entry.scope in read_paths)
    return OfferedInput(entry, spec, label, assumed, is_read=entry.path in read_paths or is_shown_in_report)
