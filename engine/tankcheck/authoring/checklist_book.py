"""A checklist as a workbook, and the answers in one that has been filled in.

Each row has a hidden key, `NAME #DIGEST | NAME #DIGEST @SEAL`. The names and digests are those of the row's facts.
The seal is a hash of them and of the cells that an answer vouches for, so an edit to those cells shows.
"""

import hashlib
import io
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError, Problem, quoted
from ..output import new_workbook
from ..reading import ABSENT_MARKS, Sheet, address, date_order, open_sheets, read_date
from .checklist import ChecklistRow

_CLAUSE = "Clause"
_READS = "As it reads here"
_SYMBOLS = "Symbols"
_ANSWER = "Agrees or differs"
_WHO = "Who"
_WHEN = "When"
_COPY = "Against which copy"
_REMARK = "Remark"
_KEY = "Key"
_CODES = "Codes"

_FACT_WIDTHS = {"Code": 12, _CLAUSE: 12, "Title": 28, _READS: 58, _SYMBOLS: 48, "Basis": 12, "Bears on": 26}
_ANSWER_WIDTHS = {_ANSWER: 11, _WHO: 14, _WHEN: 11, _COPY: 22, _REMARK: 28}
_WIDTHS = _FACT_WIDTHS | _ANSWER_WIDTHS | {_KEY: 30}
_HEADINGS = list(_WIDTHS)
_SEALED_HEADINGS = (_CLAUSE, _READS, _SYMBOLS)
"""What an answer vouches for. A constant is as likely to stand among the symbols as in the formula."""
_NEEDED_HEADINGS = (*_SEALED_HEADINGS, _ANSWER, _WHO, _WHEN, _COPY, _KEY)
_ROWS_SEARCHED_FOR_HEADINGS = 20

_CELL_STYLE = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#bbbbbb"}
_HEADING_STYLE = _CELL_STYLE | {"bold": True, "bg_color": "#dde5ee"}
_ANSWER_STYLE = _CELL_STYLE | {"bg_color": "#fff8dc"}
_DATE_STYLE = _ANSWER_STYLE | {"num_format": "yyyy-mm-dd"}

_AGREEING_WORDS = ("agrees", "agree", "yes", "ok")
_DIFFERING_WORDS = ("differs", "differ", "no")
_SAVED_CARRIAGE_RETURN = "_x000D_"
_EDITED = (
    "this row's clause, formula or symbols have been changed, or sorted apart from its hidden key. Undo that; "
    "if the book differs, answer differs."
)
_INSTRUCTIONS = (
    "Compare each row of the sheet Checklist with your licensed copy, and choose agrees or differs.",
    "Give who, when (year-month-day) and against which copy in each row that you answer. Fill them down.",
    "The rows marked unconfirmed come first. They are the ones that a report warns of; the others can wait.",
    "Leave a row blank if you have not checked it. If the book differs, put what it says under Remark.",
    "You may sort and filter the rows, but leave the white cells as they are. In a formula, ** is a power.",
    "Then run: tankcheck rules confirm THIS-FILE.xlsx FOLDER",
)


@dataclass(frozen=True)
class ChecklistAnswer:
    """One answered row of a checklist. It always says who compared it, when, and against which copy."""

    agrees: bool
    digests: dict[str, str]
    """By name, the digest that each of the row's facts had when the checklist was made."""
    by: str
    date: str
    against: str
    remark: str
    place: Problem
    """The row's place in the workbook, with no cause."""
    unsealed_text: str | None = None
    """What the row reads, in a checklist of version 0.2, whose keys have no seal to vouch for that."""


@dataclass(frozen=True)
class _RowKey:
    """A row's hidden cell, split at its seal. The seal is empty in a checklist of version 0.2."""

    facts: str
    seal: str

    @classmethod
    def parse(cls, text: str) -> "_RowKey":
        facts, separator, seal = text.rpartition(" @")
        return cls(facts, seal) if separator else cls(text, "")

    @property
    def digests(self) -> dict[str, str]:
        """By the fact's name. An entry that is not `NAME #DIGEST` has the empty name."""
        digests = {}
        for entry in self.facts.split(" | "):
            name, _, digest = entry.rpartition(" #")
            digests[name] = digest
        return digests


def _seal(fact_keys: str, shown: Iterable[str]) -> str:
    """Ties a row's keys to what it shows, however a spreadsheet program has saved its line breaks."""
    text = " ".join((fact_keys, *shown)).replace(_SAVED_CARRIAGE_RETURN, "")
    return hashlib.sha256("".join(text.split()).encode()).hexdigest()[:8]


def checklist_workbook(rows: Sequence[ChecklistRow], codes: Sequence[str], tank: str) -> bytes:
    """`tank` is the name of the tank that the rows were chosen for, or empty."""
    buffer = io.BytesIO()
    book = new_workbook(buffer)
    _add_checklist_sheet(book, rows)
    about = book.add_worksheet("About")
    about.set_column(0, 0, 10)
    about.write_row(0, 0, [_CODES, " ".join(codes)])
    about.write_row(1, 0, ["Tank", tank or "None: these are all the facts of those codes."])
    about.write_column(3, 0, _INSTRUCTIONS)
    book.close()
    return buffer.getvalue()


def _add_checklist_sheet(book: Any, rows: Sequence[ChecklistRow]) -> None:
    fact_format = book.add_format(_CELL_STYLE)
    answer_format = book.add_format(_ANSWER_STYLE)
    date_format = book.add_format(_DATE_STYLE)
    key_column = _HEADINGS.index(_KEY)
    answer_column = _HEADINGS.index(_ANSWER)

    sheet = book.add_worksheet("Checklist")
    for column, width in enumerate(_WIDTHS.values()):
        sheet.set_column(column, column, width, None, {"hidden": column == key_column})
    sheet.write_row(0, 0, _HEADINGS, book.add_format(_HEADING_STYLE))

    for number, row in enumerate(rows, 1):
        fact = row.facts[0]
        reads = "\n".join(fact.reads)
        symbols = "\n".join(row.symbols)
        cells = (fact.code, fact.clause, fact.title, reads, symbols, fact.basis, row.bears_on)
        sheet.write_row(number, 0, cells, fact_format)
        for heading in _ANSWER_WIDTHS:
            cell_format = date_format if heading == _WHEN else answer_format
            sheet.write_blank(number, _HEADINGS.index(heading), None, cell_format)
        fact_keys = " | ".join(f"{member.name} #{member.digest}" for member in row.facts)
        seal = _seal(fact_keys, (fact.clause, reads, symbols))
        sheet.write_string(number, key_column, f"{fact_keys} @{seal}")

    drop_down = {"validate": "list", "source": ["agrees", "differs"]}
    sheet.data_validation(1, answer_column, max(len(rows), 1), answer_column, drop_down)
    sheet.autofilter(0, 0, len(rows), key_column)
    sheet.freeze_panes(1, _HEADINGS.index(_READS))
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)


def read_checklist(path: Path) -> tuple[list[str], list[ChecklistAnswer]]:
    """The codes that it was made for, if it still says so, and the rows that are answered."""
    codes: list[str] = []
    answers: list[ChecklistAnswer] = []
    is_checklist = False
    for sheet in open_sheets(path):
        for row, line in sheet.lines(sheet.cells.head(_ROWS_SEARCHED_FOR_HEADINGS)):
            columns = {text: column for column, text in line.items()}
            if line.get(0) == _CODES:
                codes = line.get(1, "").split()
            elif all(heading in columns for heading in _NEEDED_HEADINGS):
                is_checklist = True
                answers += _read_answers(sheet, row, columns)
    if not is_checklist:
        needed = ", ".join(_NEEDED_HEADINGS)
        cause = f"is not a checklist: no sheet has the columns {needed}. `rules checklist` makes one."
        raise InputError(Problem(cause, str(path)))
    return codes, answers


def _read_answers(sheet: Sheet, header_row: int, columns: Mapping[str, int]) -> list[ChecklistAnswer]:
    """Raises InputError with the faults of all the rows at once."""
    cells_by_row = {}
    for row, line in sheet.lines(sheet.cells):
        if row > header_row:
            cells_by_row[row] = {heading: line.get(column, "") for heading, column in columns.items()}
    order = date_order(cells[_WHEN] for cells in cells_by_row.values())

    answers = []
    problems = []
    for row, cells in cells_by_row.items():
        if _is_blank(cells[_ANSWER]):
            continue
        faults = _faults(cells)
        try:
            date = read_date(cells[_WHEN], order).isoformat()
        except ValueError as error:
            faults.setdefault(_WHEN, str(error))
        for heading, cause in faults.items():
            cell = address(sheet.name, columns[heading], row)
            problems.append(Problem(cause, sheet.file, row, f"{cell}, {heading}"))
        if not faults:
            place = Problem("", sheet.file, row, address(sheet.name, columns[_READS], row))
            answers.append(_answer(cells, date, place))
    if problems:
        raise InputError(problems)
    return answers


def _faults(cells: Mapping[str, str]) -> dict[str, str]:
    """What is wrong with an answered row, by the heading of the cell at fault."""
    faults = {}
    for heading in (_WHO, _WHEN, _COPY):
        if _is_blank(cells[heading]):
            faults[heading] = "is empty. Each row that is answered needs it: fill it down."
    word = cells[_ANSWER].lower()
    if word not in _AGREEING_WORDS + _DIFFERING_WORDS:
        faults[_ANSWER] = f"{quoted(cells[_ANSWER])} must be agrees or differs, or left empty."
    key = _RowKey.parse(cells[_KEY])
    if "" in key.digests:
        faults[_KEY] = "has lost its key, so the row stands for no rule. Make the checklist again."
    elif word in _AGREEING_WORDS and key.seal:
        shown = [cells[heading] for heading in _SEALED_HEADINGS]
        if key.seal != _seal(key.facts, shown):
            faults[_READS] = _EDITED
    return faults


def _answer(cells: Mapping[str, str], date: str, place: Problem) -> ChecklistAnswer:
    key = _RowKey.parse(cells[_KEY])
    return ChecklistAnswer(
        agrees=cells[_ANSWER].lower() in _AGREEING_WORDS,
        digests=key.digests,
        by=_on_one_line(cells[_WHO]),
        date=date,
        against=_on_one_line(cells[_COPY]),
        remark=_on_one_line(cells.get(_REMARK, "")),
        place=place,
        unsealed_text=None if key.seal else cells[_READS].replace(_SAVED_CARRIAGE_RETURN, ""),
    )


def _is_blank(text: str) -> bool:
    return text.lower() in ABSENT_MARKS


def _on_one_line(text: str) -> str:
    return " ".join(text.split())
