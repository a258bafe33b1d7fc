"""A tank's form: the inputs that it gives, those that the audit needs, and those that the user has asked to see."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ..errors import Problem
from ..plan import Plan
from .form_fields import FieldMaker
from .form_grids import fill_grid
from .form_keyed import keyed_sections
from .form_parts import FormField, FormSection, MenuOption, Showing
from .inputs import TOP_LEVEL, InputGroup, input_groups
from .labels import Labels

_FIRST_INPUTS = (
    "tank",
    "diameter",
    "design_temperature",
    "contents.specific_gravity",
    "contents.level",
    "shell.material",
    "roof.type",
)
"""What any tank is described by. The rest appear as the audit asks for them."""


class Form:
    """The sections to show for one draft, whether or not it can be audited.

    `problems` are the faults in `data`, and `missing` the paths that the audit needs. Making a form adds all that it
    shows to `showing`, so that the next one shows no less.
    """

    def __init__(
        self, plan: Plan, data: dict[str, Any], showing: Showing, problems: Iterable[Problem], missing: Iterable[str]
    ) -> None:
        self.plan = plan
        self.data = data
        self.showing = showing
        self.labels = Labels(plan)
        self.sections: list[FormSection] = []
        self.addable: list[MenuOption] = []
        """The sections that are not on show, and could be added."""
        self._maker = FieldMaker(plan, data, showing, problems, missing)
        self._items_on_page: dict[str, list[str]] = defaultdict(list)
        """For each list, the paths of its items that have a row in the form."""

        for group in input_groups(plan):
            for path in self._section_paths(group):
                self._add_section(group, path)
        self.sections += keyed_sections(self._maker, self.labels)
        showing.shown |= self._maker.paths_at_fault

    @property
    def errors(self) -> dict[str, str]:
        """The cause of each fault, by its path."""
        return self._maker.errors

    @property
    def missing_in_order(self) -> list[str]:
        """The missing inputs, from the top of the form down."""
        paths = []
        for section in self.sections:
            paths.append(section.path)
            paths += [field.path for field in section.all_fields]
        positions = {path: position for position, path in enumerate(paths)}
        return sorted(self._maker.missing, key=lambda path: positions.get(path, len(positions)))

    @property
    def unread_cells(self) -> list[Any]:
        """The cells of the tank's spreadsheet that nothing read."""
        cells = self.data.get("unread")
        return cells if isinstance(cells, list) else []

    @property
    def unknown_keys(self) -> dict[str, str]:
        """Faults in keys that are no input, such as a misspelt one. All that the form can do is remove them."""
        return {
            path: cause
            for path, cause in self.errors.items()
            if path not in self._maker.placed_paths and not self.plan.vocabulary.find(path)
        }

    def _section_paths(self, group: InputGroup) -> list[str]:
        """A group has one section, but a list within a list has a grid for each of the outer one's rows on the page."""
        entry = self.plan.vocabulary.entries.get(group.path)
        if not entry or not self.plan.vocabulary.lists_around(entry.scope):
            return [group.path]
        within_item = group.path.removeprefix(entry.scope)
        return [item_path + within_item for item_path in self._items_on_page[entry.scope]]

    def _add_section(self, group: InputGroup, path: str) -> None:
        """Shows the section if it has anything in it, and otherwise offers it if the codes can read it."""
        section = FormSection(
            path=path,
            title=self.labels.of(path) or "Tank",
            error="" if path == TOP_LEVEL else self._maker.place_error(path),
            is_needed=path in self._maker.missing,
            is_opened=path in self.showing.opened,
            item_name=group.items.label if group.items else "",
        )
        if not group.items:
            self._fill_fields(section, group)
        elif self._is_grid_wanted(section):
            self.showing.shown.add(path)
            fill_grid(section, group, self._maker)
            item_numbers = [number for number in section.rows if number <= section.item_count]
            self._items_on_page[group.path] += [f"{path}.{number}" for number in item_numbers]

        if section.fields or section.columns or section.error:
            self.sections.append(section)
        elif group.is_read:
            self._menu_for(path).append(MenuOption(path, section.title))

    def _is_grid_wanted(self, section: FormSection) -> bool:
        if section.is_needed or section.is_opened or section.error:
            return True
        return section.path in self.showing.shown or bool(self._maker.value_of(section.path))

    def _menu_for(self, path: str) -> list[MenuOption]:
        """A list within a list is offered under the outer one's grid, and any other section by the form itself."""
        for section in reversed(self.sections):
            if section.item_name and path.startswith(f"{section.path}."):
                return section.addable
        return self.addable

    def _fill_fields(self, section: FormSection, group: InputGroup) -> None:
        given = None if group.path == TOP_LEVEL else self._maker.value_of(group.path)
        if isinstance(given, str):
            # The file has one word in place of the section, as in `roof: cone`.
            section.fields.append(FormField(group.path, "Given in a word, as", given, error=section.error))
            section.error = ""

        type_first = sorted(group.offers, key=lambda offer: offer.path != f"{group.path}.type")
        for offer in type_first:
            is_given = self._maker.value_of(offer.path) is not None
            is_first_input = offer.is_read and offer.path in _FIRST_INPUTS
            if is_given or is_first_input or self._maker.must_show(offer):
                self.showing.shown.add(offer.path)
                section.fields.append(self._maker.field(offer, offer.path))
            elif offer.is_read:
                section.hidden_inputs.append(MenuOption(offer.path, offer.label))
                if section.is_opened:
                    section.fields.append(self._maker.field(offer, offer.path))
