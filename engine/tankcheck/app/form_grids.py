"""Lays out one of a tank's lists as a grid: which columns it has, and which page of its rows."""

import re
from typing import Any

from ..model import Measure
from ..reading import MOST_PHOTOGRAPH_BYTES, value_at
from .form_fields import FieldMaker
from .form_parts import FormColumn, FormSection, MenuOption, Showing
from .inputs import InputGroup, OfferedInput, as_typed
from .labels import column_heading, path_heading

PAGE_ROWS = 50
_FIRST_COLUMNS = 6
"""How many columns a grid starts with, of those that have no default."""


def fill_grid(section: FormSection, group: InputGroup, maker: FieldMaker) -> None:
    """Gives a list's section its columns, and the rows that are on the page."""
    items = maker.value_of(section.path)
    if not isinstance(items, list):
        items = []
    # The item's name comes first, and the columns that have a default last.
    offers = sorted(group.offers, key=lambda offer: (not offer.entry.is_descriptive, bool(offer.assumed)))
    starting_offers = [offer for offer in offers if offer.is_read and not offer.assumed][:_FIRST_COLUMNS]
    if any(findings.scope == group.path for findings in maker.plan.findings):
        # A finding's kind and priority have defaults, but are what it is judged by.
        offers = starting_offers = group.offers
    if offers[0].path == f"{group.path}.value" and offers[0].spec.is_photograph:
        section.most_upload_bytes = MOST_PHOTOGRAPH_BYTES

    shown_offers = []
    for offer in offers:
        keys = _keys_within_item(offer, group)
        cells = [value_at(item, keys) for item in items]
        filled_cells = [cell for cell in cells if cell is not None]
        if filled_cells or offer in starting_offers or maker.must_show(offer):
            maker.showing.shown.add(offer.path)
            shown_offers.append((offer, keys))
            label = column_heading(".".join(keys), offer.spec.description) if keys else path_heading(section.item_name)
            section.columns.append(_column(offer, label, filled_cells, maker))
        elif offer.is_read:
            section.hidden_inputs.append(MenuOption(offer.path, offer.label))

    section.item_count = len(items)
    for number in _page_to_show(section.path, len(items), maker.showing):
        row_path = f"{section.path}.{number}"
        section.rows[number] = [maker.field(offer, ".".join((row_path, *keys))) for offer, keys in shown_offers]


def _keys_within_item(offer: OfferedInput, group: InputGroup) -> tuple[str, ...]:
    """Such as `("material", "yield_strength")`. A list of plain values has none: its item is the cell."""
    keys = tuple(offer.path.removeprefix(f"{group.path}.").split("."))
    is_plain_value = keys == ("value",) and len(group.offers) == 1
    return () if is_plain_value else keys


def _column(offer: OfferedInput, label: str, filled_cells: list[Any], maker: FieldMaker) -> FormColumn:
    units = offer.units(maker.showing.system)
    if units and filled_cells:
        unit_in_use = _unit_of_cell(filled_cells[0], offer, maker)
        if unit_in_use is not None:
            units = list(dict.fromkeys([unit_in_use, *units]))
    likeliest_unit = units[0] if units else ""

    help_text = f"{offer.label}."
    range_hint = offer.range_hint(maker.showing.system)
    if range_hint:
        help_text += f" {range_hint}."
    if offer.assumed:
        help_text += f" If blank: {offer.assumed}"
    return FormColumn(
        path=offer.path,
        label=label,
        help=help_text,
        units=units,
        unit=maker.showing.units.get(offer.path, likeliest_unit),
    )


def _unit_of_cell(cell: Any, offer: OfferedInput, maker: FieldMaker) -> str | None:
    try:
        value = offer.spec.read(cell, maker.context)
    except ValueError:
        return None
    return as_typed(value.unit) if isinstance(value, Measure) else None


def _page_to_show(list_path: str, item_count: int, showing: Showing) -> range:
    """The page that the tab is on. It turns if the field that is being typed in is on another."""
    page = page_holding(showing.rows.get(list_path, 1), item_count)
    focus = re.match(rf"{re.escape(list_path)}\.(\d{{1,6}})", showing.focus)
    if not focus or int(focus[1]) in page:
        return page
    showing.rows[list_path] = int(focus[1])
    return page_holding(showing.rows[list_path], item_count)


def page_holding(row: int, item_count: int) -> range:
    """The numbers, from 1, of the rows on the page that has this one.

    A page that less than a full one would follow runs on to the end of the list, and a blank row ends it.
    """
    index = max(min(row - 1, item_count), 0)
    rows_before = index // PAGE_ROWS * PAGE_ROWS
    runs_to_end = item_count < rows_before + 2 * PAGE_ROWS
    last = item_count + 1 if runs_to_end else rows_before + PAGE_ROWS
    return range(rows_before + 1, last + 1)
