"""A checklist's way out to a workbook and back, with facts that no pack had to be compiled for."""

import io
from dataclasses import replace

import openpyxl
import pytest

from tankcheck.authoring.checklist import ChecklistRow
from tankcheck.authoring.checklist_book import checklist_workbook, read_checklist
from tankcheck.authoring.confirm import match_answers
from tankcheck.errors import InputError
from tankcheck.language.facts import Fact

FACT = Fact(
    kind="rule",
    owner="mine.t",
    part=0,
    name="mine.t",
    title="Thickness",
    code="mine:1",
    clause="5.1",
    basis="unconfirmed",
    reads=("If D > 50", "t = 2.6 * D"),
)
TWIN = replace(FACT, owner="mine.u", name="mine.u")
FACTS = {"mine.t": FACT, "mine.u": TWIN}
ROW = ChecklistRow((FACT, TWIN), bears_on="", symbols=("D: Diameter",))
AGREES = {"Agrees or differs": "Yes", "Who": " A.\nReader ", "When": "2026-03-04", "Against which copy": "Print"}
DIFFERS = AGREES | {"Agrees or differs": "differs"}


@pytest.fixture
def answers_to(tmp_path):
    """Makes a checklist with ROW once for each set of cells, types those in, and reads it."""

    def fill_in(*typed_rows):
        book = openpyxl.load_workbook(io.BytesIO(checklist_workbook([ROW] * len(typed_rows), ["mine:1"], "")))
        sheet = book["Checklist"]
        columns = {cell.value: cell.column for cell in sheet[1]}
        for row, typed in enumerate(typed_rows, 2):
            for heading, text in typed.items():
                sheet.cell(row, columns[heading]).value = text
        book.save(tmp_path / "list.xlsx")
        codes, answers = read_checklist(tmp_path / "list.xlsx")
        assert codes == ["mine:1"]
        return answers

    return fill_in


def test_an_answer_is_for_every_fact_of_its_row_and_a_blank_row_is_none(answers_to):
    (answer,) = answers_to({}, AGREES)
    assert (answer.agrees, answer.by, answer.date, answer.place.line) == (True, "A. Reader", "2026-03-04", 3)
    assert match_answers([answer], FACTS) == ([(FACT, answer), (TWIN, answer)], [])


@pytest.mark.parametrize("edit", [{"Clause": "5.2"}, {"As it reads here": "t = 2.7 * D"}, {"Symbols": "D: Depth"}])
def test_an_edited_row_may_differ_but_cannot_agree(answers_to, edit):
    assert [answer.agrees for answer in answers_to(DIFFERS | edit)] == [False]
    with pytest.raises(InputError, match="have been changed"):
        answers_to(AGREES | edit)


def test_other_line_breaks_are_no_edit(answers_to):
    assert len(answers_to(AGREES | {"As it reads here": "If D > 50   t = 2.6 * D"})) == 1


def test_the_faults_of_every_row_are_told_at_once(answers_to):
    with pytest.raises(InputError) as raised:
        answers_to(AGREES | {"Who": None}, AGREES | {"Agrees or differs": "maybe"}, AGREES | {"Key": None})
    faults = [(problem.line, problem.field.rpartition(", ")[2]) for problem in raised.value.problems]
    assert faults == [(2, "Who"), (3, "Agrees or differs"), (4, "Key")]


def test_a_fact_that_has_changed_since_is_left_out_with_a_warning(answers_to):
    matched, (warning,) = match_answers(answers_to(AGREES), FACTS | {"mine.u": replace(TWIN, reads=("t = D",))})
    assert [answered.fact for answered in matched] == [FACT]
    assert "mine.u has changed" in warning


def test_two_rows_cannot_contradict_each_other(answers_to):
    with pytest.raises(InputError, match="contradicts row 2"):
        match_answers(answers_to(AGREES, DIFFERS), FACTS)
