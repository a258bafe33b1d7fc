"""Makes a form's fields, each with the tank's value and the audit's complaint about it."""

from collections.abc import Iterable
from typing import Any

from ..errors import Problem
from ..model import Context, Spec, location_of
from ..plan import Plan
from ..reading import value_at
from .form_parts import FormField, MenuOption, Showing
from .inputs import OfferedInput
from .labels import without_item_numbers

_YES_OR_NO = (MenuOption("true", "yes"), MenuOption("false", "no"))
_MOST_EXAMPLE_UNITS = 2


class FieldMaker:
    """Makes the fields of one draft, and notes which of its errors have found a place in the form."""

    def __init__(
        self, plan: Plan, data: dict[str, Any], showing: Showing, problems: Iterable[Problem], missing: Iterable[str]
    ) -> None:
        self.plan = plan
        self.data = data
        self.showing = showing
        self.context = Context(lists=plan.vocabulary.lists)
        self.missing = list(missing)
        self.errors: dict[str, str] = {}
        """By path, the causes of all its problems as one text."""
        for problem in problems:
            earlier = self.errors.get(problem.field, "")
            self.errors[problem.field] = f"{earlier} {problem.cause}".strip()
        # The template itself shows an error in the codes.
        self.placed_paths = {"codes"}
        self.paths_at_fault = {without_item_numbers(path) for path in (*self.missing, *self.errors)}
        """The inputs that are missing or wrong, at any item."""

    def value_of(self, path: str) -> Any:
        """What the draft has at a path, as it was typed; None if nothing."""
        return value_at(self.data, location_of(self.data, path))

    def place_error(self, *paths: str) -> str:
        """The error at the first of these paths that has one, which the caller undertakes to show."""
        self.placed_paths.update(paths)
        for path in paths:
            if path in self.errors:
                return self.errors[path]
        return ""

    def must_show(self, offer: OfferedInput) -> bool:
        """Whether an input has been seen, or is missing or wrong."""
        if offer.path in self.showing.shown:
            return True
        return offer.path in self.paths_at_fault or f"{offer.path}.{offer.entry.key}" in self.paths_at_fault

    def field(self, offer: OfferedInput, path: str) -> FormField:
        """`path` is the offer's, with the item's number if it stands in a list."""
        # A material or joint that has properties of its own keeps its name under a key.
        name_path = f"{path}.{offer.entry.key}"
        typed = self.value_of(path)
        if offer.entry.key and isinstance(typed, dict):
            typed = typed.get(offer.entry.key)
        # A field of one line would drop a line break, and run two words together.
        value = "" if typed is None else str(typed).replace("\n", " ")
        choices = None
        if offer.spec.kind in ("flag", "choice"):
            value, choices = self._drop_down(offer.spec, value)

        system = self.showing.system
        return FormField(
            path=path,
            label=offer.label,
            value=value,
            choices=choices,
            example=" or ".join(offer.units(system)[:_MOST_EXAMPLE_UNITS]),
            range_hint=offer.range_hint(system),
            assumed=offer.assumed,
            error=self.place_error(path, name_path),
            is_needed=path in self.missing or name_path in self.missing,
            is_unread=not offer.is_read,
        )

    def _drop_down(self, spec: Spec, typed: str) -> tuple[str, list[MenuOption]]:
        """The value to select, and the choices. A value that is none of them is added, so that it is never hidden."""
        if spec.kind == "flag":
            choices = list(_YES_OR_NO)
        else:
            names = [*spec.names(self.context).names, *dict(spec.spellings)]
            choices = [MenuOption(name, self._choice_text(name)) for name in names]
        values = {choice.value for choice in choices}
        if not typed or typed in values:
            return typed, choices
        selected = self._usual_spelling(spec, typed)
        if selected not in values:
            choices.append(MenuOption(selected, selected))
        return selected, choices

    def _choice_text(self, name: str) -> str:
        rule = self.plan.rules.get(name)
        return f"{rule.title} ({name})" if rule else name

    def _usual_spelling(self, spec: Spec, typed: str) -> str:
        """`ASTM A 516 Gr. 70` gives `A516-70`, and `yes` gives `true`. What cannot be read stays as it is."""
        try:
            value = spec.read(typed, self.context)
        except ValueError:
            return typed
        return str(value).lower() if isinstance(value, bool) else str(value)
