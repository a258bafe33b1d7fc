"""The sections of a form whose keys name rules or interpretations: overrides, stated values and readings taken."""

from collections.abc import Iterator
from dataclasses import replace

from ..audit import DEFAULT_TOLERANCE
from ..model import Spec, Tank
from ..unit_systems import display_unit
from .form_fields import FieldMaker
from .form_parts import FormField, FormSection
from .inputs import OfferedInput, as_typed
from .labels import Labels

_TITLES = {"overrides": "Overrides", "stated": "The designer's values", "interpretations": "Interpretations taken"}
"""By the section's key in a tank file."""
_TOLERANCE = "stated_tolerance"
_TEXT = Spec("", kind="text")
_FLAG = Spec("", kind="flag")


def keyed_sections(maker: FieldMaker, labels: Labels) -> Iterator[FormSection]:
    """Those that have anything to show."""
    for section_key, title in _TITLES.items():
        fields: list[FormField] = []
        for key in _keys_to_show(section_key, maker):
            fields += _fields_for(section_key, key, maker, labels)
        if section_key == "stated" and (fields or _TOLERANCE in maker.data):
            fields.append(_tolerance_field(maker))
        if fields:
            yield FormSection(section_key, title, fields=fields)


def _keys_to_show(section_key: str, maker: FieldMaker) -> list[str]:
    """The keys that the tab already shows, then any others in the draft, which it shows from now on."""
    prefix = f"{section_key}."
    section = maker.data.get(section_key)
    given = [f"{prefix}{key}" for key in section] if isinstance(section, dict) else []
    maker.showing.keyed = list(dict.fromkeys([*maker.showing.keyed, *given]))
    return [path.removeprefix(prefix) for path in maker.showing.keyed if path.startswith(prefix)]


def _fields_for(section_key: str, key: str, maker: FieldMaker, labels: Labels) -> list[FormField]:
    """The field for a key's value, with the button that removes the key. An override has a second, for its reason."""
    path = f"{section_key}.{key}"
    if section_key == "interpretations":
        interpretation = maker.plan.interpretations.get(key)
        field = _required_field(path, _FLAG, interpretation.question if interpretation else key, maker)
    elif section_key == "stated":
        field = _required_field(path, _TEXT, labels.of_computed(key), maker)
    else:
        field = _required_field(f"{path}.value", _TEXT, labels.of_computed(key), maker)

    error = field.error or maker.place_error(path)
    fields = [replace(field, example=_example_unit(key, maker), error=error, removes=path)]
    if section_key == "overrides":
        reason = _required_field(f"{path}.reason", _TEXT, "Why it is overridden", maker)
        fields.append(replace(reason, is_wide=True))
    return fields


def _required_field(path: str, spec: Spec, label: str, maker: FieldMaker) -> FormField:
    field = maker.field(OfferedInput.outside_plan(path, spec), path)
    return replace(field, label=label, is_needed=not field.value)


def _example_unit(key: str, maker: FieldMaker) -> str:
    rule_id, _, _ = key.partition(" at ")
    rule = maker.plan.rules.get(rule_id)
    if rule is None:
        return ""
    return as_typed(display_unit(rule.unit, maker.showing.system, rule.unit.to_base(1)))


def _tolerance_field(maker: FieldMaker) -> FormField:
    spec = Tank.model_fields[_TOLERANCE].metadata[0]
    field = maker.field(OfferedInput.outside_plan(_TOLERANCE, spec), _TOLERANCE)
    return replace(field, assumed=f"{DEFAULT_TOLERANCE:.0%}")
