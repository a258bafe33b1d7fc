"""What the blank workbooks look like, and what their labels mean once the carried map is gone."""

import functools
import io
import re

import openpyxl
import pytest

from books import save
from tankcheck.language import load_plan
from tankcheck.sheets import blank_workbook, open_book
from tankcheck.sheets.headings.labels import listed_label, workbook_words
from tankcheck.sheets.writing.fields import SheetFieldMaker
from tankcheck.sheets.writing.forms import is_usual, list_form, lists_with_sheets, readings_form, tank_fields

EVERY_CODE = ("api620:2002", "api650:2013", "api653:2014", "ec8:2006", "fitnet:2006", "uplift:2014")
plan_of = functools.cache(lambda *codes: load_plan(codes, ()))


def blank(plan, system="us", one_tank=True):
    return openpyxl.load_workbook(io.BytesIO(blank_workbook(plan, system, one_tank)))


@pytest.mark.parametrize(("system", "length", "temperature"), [("us", "ft", "°F"), ("si", "m", "°C")])
def test_an_inspector_starts_with_instructions_and_one_page_of_plain_words(system, length, temperature):
    book = blank(plan_of("api653:2014"), system)
    assert book.sheetnames[:5] == ["Instructions", "Tank", "More inputs", "Courses", "Readings"]
    labels = [cell.value for cell in book["Tank"]["A"]]
    assert len(labels) < 46
    assert {"Shell", f"Diameter [{length}]", f"Maximum design temperature [{temperature}]"} <= set(labels)
    headings = [*labels, *(cell.value for sheet in book.worksheets[2:-1] for cell in sheet[1])]
    assert [text for text in headings if re.search(r"_|deg[CF]|\*", text)] == []


def test_a_drop_down_list_offers_the_choices_of_its_input():
    book = blank(plan_of("api653:2014"))
    (source,) = [each.formula1 for each in book["Readings"].data_validations.dataValidation if "A2" in each.sqref]
    sheet, cells = source.split("!")
    offered = [cell.value for (cell,) in book[sheet.strip("'")][cells.replace("$", "")]]
    assert offered == ["shell", "roof", "floor", "annular", "nozzle"]


def test_sheets_have_names_that_excel_takes(pack):
    long_name = "measurements_of_the_wall_thickness"
    fields = "{description: D, item: %s, fields: {depth: {description: Depth, unit: mm, least: 0, most: 9}}}"
    names = ["history", "courses", f"{long_name}_north", f"{long_name}_south"]
    inputs = "".join(f"  {name}: {fields % f'item{at}'}\n" for at, name in enumerate(names))
    rule = (
        "  mine.r%d: {title: T, clause: '1', basis: derived, for_each: mine.%s, require: d < e, unit: mm, where: %s}\n"
    )
    rules = "".join(rule % (at, name, f"{{d: 'mine.{name}.depth [mm]', e: 5 mm}}") for at, name in enumerate(names))
    sheets = blank(load_plan(["mine:1"], [pack(f"inputs:\n{inputs}rules:\n{rules}")]), one_tank=False).sheetnames
    assert sheets[-5:-1] == [
        "History 2",
        "Courses 2",
        "Measurements of the wall thickn",
        "Measurements of the wall th 2",
    ]


def test_the_file_of_labels_names_only_inputs_that_there_are():
    entries = plan_of("api653:2014").vocabulary.entries
    words = workbook_words()
    paths = [path for group in words["groups"] for key in ("usual", "seldom") for path in group.get(key, ())]
    paths += [f"{scope}.{name}" for scope, sheet in words["lists"].items() for name in sheet["fields"]]
    assert [path for path in [*paths, *words["hints"]] if path not in entries] == []
    assert len(set(paths)) == len(paths)


def sample(field):
    return field.choices[0] if field.choices else "2025-06-01" if "2026-05-13" in field.hint else 2


def misreadings(tmp_path, plan, sheet_name, rows, fields):
    """The labels that are dismissed, or read as another input; and those that are not read."""
    book = open_book(save(tmp_path / "alone.xlsx", {sheet_name: rows}), lambda codes: plan)
    columns = {column.field.heading: column for table in book.tables for column in table.columns}
    wrong, unread = {}, []
    for heading in (field.heading for field in fields):
        column = columns[heading.text]
        path = book.lexicon.written(column.entry, column.slots) if column.slots else column.path
        is_key = column.role == heading.role == "tank" or (
            column.role == "component" and heading.path.endswith(column.map_name)
        )
        if column.role == "unread":
            unread.append(heading.path)
        elif not is_key and (not column.is_read or path != heading.path):
            wrong[heading.text] = (column.role, path)
    return wrong, unread


@pytest.mark.parametrize("layout", ["pairs", "register"])
def test_without_the_map_a_label_of_the_tank_is_its_own_input_or_unread(tmp_path, layout):
    plan = plan_of(*EVERY_CODE)
    maker = SheetFieldMaker(plan, "us")
    fields = tank_fields(maker, lambda entry: True)
    titles = [field.group * (at == 0 or fields[at - 1].group != field.group) or None for at, field in enumerate(fields)]
    if layout == "pairs":
        rows = [["Input", "Value"]]
        for title, field in zip(titles, fields, strict=True):
            rows += [[title]] if title else []
            rows.append([field.heading.text, sample(field)])
    else:
        rows = [titles, [field.heading.text for field in fields], list(map(sample, fields))]
    wrong, unread = misreadings(tmp_path, plan, "Tank", rows, fields)
    assert wrong == {}
    entries = maker.lexicon.entries
    assert [
        path for path in unread if path in entries and is_usual(maker, entries[path]) and listed_label(entries[path])
    ] == []


@pytest.mark.parametrize("codes", [EVERY_CODE, ("api620:2002",)])
def test_without_the_map_a_heading_of_a_list_is_its_own_input_or_unread(tmp_path, codes):
    plan = plan_of(*codes)
    maker = SheetFieldMaker(plan, "si")
    lexicon = maker.lexicon
    scopes = [scope for scope in lists_with_sheets(lexicon) if any(map(maker.is_wanted, maker.inputs_of(scope)))]
    for form in [readings_form(maker), *(list_form(maker, scope, lambda entry: True) for scope in scopes)]:
        rows = [[field.heading.text for field in form.fields], list(map(sample, form.fields))]
        wrong, unread = misreadings(tmp_path, plan, form.name, rows, form.fields)
        assert (form.name, wrong) == (form.name, {})
        if form.name in ("Courses", "Readings", "Settlement survey", "Thin areas", "Pits"):
            assert unread == []
