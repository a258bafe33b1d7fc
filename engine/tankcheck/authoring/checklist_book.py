"""A checklist as a workbook, and the answers in one that has been filled in."""

import hashlib
import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError, Problem, quoted
from ..output import new_workbook
from ..reading.books import open_sheets
from ..reading.cells import ABSENT_MARKS, Sheet, address
from ..reading.dates import date_order, read_date
from .checklist import Item

_READS, _ANSWER, _WHO, _WHEN, _COPY = "As it reads here", "Agrees or differs", "Who", "When", "Against which copy"
_REMARK, _KEY, _CODES = "Remark", "Key", "Codes"
_FIXED = {"Code": 12, "Clause": 12, "Title": 28, _READS: 58, "Symbols": 48, "Basis": 12, "Bears on": 26}
_COMPARED = ("Clause", _READS, "Symbols")
"""What an answer vouches for. A constant is as likely to stand among the symbols as in the formula."""
_FILLED = {_ANSWER: 11, _WHO: 14, _WHEN: 11, _COPY: 22, _REMARK: 28}
_ANSWERS = dict.fromkeys(("agrees", "agree", "yes", "ok"), True) | dict.fromkeys(("differs", "differ", "no"), False)
_EDITED = (
    "this row's clause, formula or symbols have been changed, or sorted apart from its hidden key. Undo that; "
    "if the book differs, answer differs."
)
_ABOUT = (
    "Compare each row of the sheet Checklist with your licensed copy, and choose agrees or differs.",
    "Give who, when (year-month-day) and against which copy in each row that you answer. Fill them down.",
    "The rows marked unconfirmed come first. They are the ones that a report warns of; the others can wait.",
    "Leave a row blank if you have not checked it. If the book differs, put what it says under Remark.",
    "You may sort and filter the rows, but leave the white cells as they are. In a formula, ** is a power.",
    "Then run: tankcheck rules confirm THIS-FILE.xlsx FOLDER",
)


@dataclass(frozen=True)
class ChecklistAnswer:
    agrees: bool
    digests: dict[str, str]
    """What each of the row's facts read when the checklist was made."""
    by: str
    date: str
    against: str
    remark: str
    place: Problem
    unsealed: str | None = None
    """What the row reads, in a checklist of version 0.2, whose keys have no seal to vouch for that."""


def _seal(keys: str, shown: Iterable[str]) -> str:
    """Ties a row's keys to what it shows, however a spreadsheet program has saved its line breaks."""
    text = " ".join((keys, *shown)).replace("_x000D_", "")
    return hashlib.sha256("".join(text.split()).encode()).hexdigest()[:8]


def checklist_workbook(items: Sequence[Item], codes: Sequence[str], tank: str) -> bytes:
    buffer, widths = io.BytesIO(), _FIXED | _FILLED | {_KEY: 30}
    book = new_workbook(buffer)
    plain = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#bbbbbb"}
    fixed, filled = book.add_format(plain), book.add_format(plain | {"bg_color": "#fff8dc"})
    dated = book.add_format(plain | {"bg_color": "#fff8dc", "num_format": "yyyy-mm-dd"})
    sheet, key, answer = book.add_worksheet("Checklist"), len(widths) - 1, list(widths).index(_ANSWER)
    for column, width in enumerate(widths.values()):
        sheet.set_column(column, column, width, None, {"hidden": column == key})
    sheet.write_row(0, 0, list(widths), book.add_format(plain | {"bold": True, "bg_color": "#dde5ee"}))
    for row, item in enumerate(items, 1):
        fact = item.facts[0]
        reads, symbols = "\n".join(fact.reads), "\n".join(item.symbols)
        cells = fact.code, fact.clause, fact.title, reads, symbols, fact.basis, item.bears_on
        sheet.write_row(row, 0, cells, fixed)
        for column, heading in enumerate(_FILLED, len(_FIXED)):
            sheet.write_blank(row, column, None, dated if heading == _WHEN else filled)
        keys = " | ".join(f"{each.name} #{each.digest}" for each in item.facts)
        sheet.write_string(row, key, f"{keys} @{_seal(keys, (fact.clause, reads, symbols))}")
    sheet.data_validation(1, answer, max(len(items), 1), answer, {"validate": "list", "source": ["agrees", "differs"]})
    sheet.autofilter(0, 0, len(items), key)
    sheet.freeze_panes(1, 3)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    about = book.add_worksheet("About")
    about.set_column(0, 0, 10)
    about.write_row(0, 0, [_CODES, " ".join(codes)])
    about.write_row(1, 0, ["Tank", tank or "None: these are all the facts of those codes."])
    about.write_column(3, 0, _ABOUT)
    book.close()
    return buffer.getvalue()


def _answers(sheet: Sheet, header: int, columns: dict[str, int]) -> list[ChecklistAnswer]:
    answers, problems = [], []
    rows = [
        (row, {heading: line.get(column, "") for heading, column in columns.items()})
        for row, line in sheet.lines(sheet.cells)
        if row > header
    ]
    order = date_order(cells[_WHEN] for _, cells in rows)
    for row, cells in rows:
        if cells[_ANSWER].lower() in ABSENT_MARKS:
            continue
        faults = {
            heading: "is empty. Each row that is answered needs it: fill it down."
            for heading in (_WHO, _WHEN, _COPY)
            if cells[heading].lower() in ABSENT_MARKS
        }
        if (agrees := _ANSWERS.get(cells[_ANSWER].lower())) is None:
            faults[_ANSWER] = f"{quoted(cells[_ANSWER])} must be agrees or differs, or left empty."
        keys, seal = cells[_KEY].rsplit(" @", 1) if " @" in cells[_KEY] else (cells[_KEY], "")
        digests = dict(each.rpartition(" #")[::2] for each in keys.split(" | "))
        if "" in digests:
            faults[_KEY] = "has lost its key, so the row stands for no rule. Make the checklist again."
        elif agrees and seal and seal != _seal(keys, (cells[heading] for heading in _COMPARED)):
            faults[_READS] = _EDITED
        try:
            date = read_date(cells[_WHEN], order).isoformat()
        except ValueError as error:
            faults.setdefault(_WHEN, str(error))
        for heading, cause in faults.items():
            problems.append(Problem(cause, sheet.file, row, f"{address(sheet.name, columns[heading], row)}, {heading}"))
        if not faults:
            place = Problem("", sheet.file, row, address(sheet.name, columns[_READS], row))
            by, against, remark = (" ".join(cells.get(heading, "").split()) for heading in (_WHO, _COPY, _REMARK))
            unsealed = None if seal else cells[_READS].replace("_x000D_", "")
            answers.append(ChecklistAnswer(bool(agrees), digests, by, date, against, remark, place, unsealed))
    if problems:
        raise InputError(problems)
    return answers


def read_checklist(path: Path) -> tuple[list[str], list[ChecklistAnswer]]:
    """The codes that it was made for, if it still says so, and the rows that are answered."""
    codes: list[str] = []
    found: list[list[ChecklistAnswer]] = []
    needed = (*_COMPARED, _ANSWER, _WHO, _WHEN, _COPY, _KEY)
    for sheet in open_sheets(path):
        for row, line in sheet.lines(sheet.cells.head(20)):
            columns = {text: column for column, text in line.items()}
            if line.get(0) == _CODES:
                codes = line.get(1, "").split()
            elif columns.keys() >= set(needed):
                found.append(_answers(sheet, row, columns))
    if not found:
        cause = f"is not a checklist: no sheet has the columns {', '.join(needed)}. `rules checklist` makes one."
        raise InputError(Problem(cause, str(path)))
    return codes, [answer for answers in found for answer in answers]
