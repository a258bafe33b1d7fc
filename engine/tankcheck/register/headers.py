"""Finds a sheet's header, and the input and unit that each column holds."""

import difflib
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from ..errors import InputError, Problem, quoted
from ..language.plan import Plan
from ..model.fields import NUMERIC, Spec
from ..model.vocabulary import TANK, Entry
from ..units import typed_unit
from .sheets import ABSENT_MARKS, Sheet, address

MOST_ITEMS = 200
CODES = Spec("The editions to audit against", kind="text")
# Other sections must be named: a bare "Height" or "Location" in a register is seldom the uplift's or the seismic one.
_OPTIONAL_PREFIXES = ("contents.", "project.", "shell.courses.", "shell.vertical_joint", "shell.girth_joint")
_OPTIONAL_LEAVES = (
    "seismic.zone",
    "seismic.soil",
    "seismic.importance",
    "seismic.freeboard_required",
    "pressure.vacuum",
)


@dataclass(frozen=True)
class Target:
    path: str
    spec: Spec
    scope: str = TANK
    slot: int = 0


Matcher = Callable[[str], Target | None]


@dataclass(frozen=True)
class Heading:
    column: int
    text: str
    target: Target
    unit: str


@dataclass(frozen=True)
class Layout:
    headings: list[Heading]
    first_row: int
    warnings: list[str]


def words_of(text: str) -> tuple[str, ...]:
    """A heading's words, in no order and in the singular, so that "Internal pressure" is `pressure.internal`."""
    words = re.findall(r"api\d+|l[12]\b|s1\b|[^\W\d_]+|\d+", unicodedata.normalize("NFKC", text).lower())
    return tuple(sorted(word.removesuffix("s") if len(word) > 3 else word for word in words))


def _spellings(entry: Entry, declared: bool) -> Iterable[str]:
    assert entry.spec
    path = entry.path.removesuffix(".value")
    yield from (path, *entry.spec.aliases)
    if entry.key:
        yield f"{path}.{entry.key}"
    if declared or path.startswith(_OPTIONAL_PREFIXES) or path in _OPTIONAL_LEAVES:
        yield path.partition(".")[2]
    if entry.scope == "shell.courses":
        yield path.replace(".courses", "")


class InputMatcher:
    """Matches headings to the inputs of a tank or, on a sheet of items, to those of one list."""

    def __init__(self, plan: Plan, scope: str = TANK, extra: dict[str, Target] | None = None) -> None:
        self.vocabulary, self.scope = (vocabulary := plan.vocabulary), scope
        spelt: dict[tuple[tuple[str, ...], bool], set[str]] = {}
        for entry in vocabulary.entries.values():
            if entry.spec and (scope in (TANK, entry.scope) or entry.path == "tank"):
                # A pack's input may go by its bare name only where that pack is in force.
                spellings = list(_spellings(entry, entry.path in vocabulary.declared and entry.path in plan.nodes))
                spellings += [entry.path.removeprefix(scope)] if scope == entry.scope != TANK else []
                for spelling in spellings:
                    spelt.setdefault((words_of(spelling), entry.scope not in (TANK, scope)), set()).add(entry.path)
        # An item's own key, such as a weld's "name", wins over an alias for the tank's.
        self.paths = {
            key: next(iter(own)) for key, paths in spelt.items() if len(own := paths - {"tank"} or paths) == 1
        }
        self.extra = {words_of(spelling): target for spelling, target in (extra or {}).items()}

    def __call__(self, text: str) -> Target | None:
        words = words_of(text[:200])
        if words in self.extra:
            return self.extra[words]
        exact = self.vocabulary.find(text.strip().lower()) if self.scope == TANK else None
        numbers = [word for word in words if word.isdecimal()]
        unnumbered = tuple(word for word in words if word not in numbers)
        if len(numbers) == 1 and (reading := self.extra.get(unnumbered)) and reading.scope != TANK:
            return replace(reading, slot=int(numbers[0]))  # one of several columns of readings
        path = self.paths.get((unnumbered, bool(numbers)))
        if not exact and path and len(numbers) <= 1:
            exact = self.vocabulary.entries[path], int(numbers[0]) - 1 if numbers else 0
        if exact is None or exact[0].spec is None or not 0 <= exact[1] < MOST_ITEMS:
            return None
        return Target(exact[0].path, exact[0].spec, exact[0].scope, exact[1])


def _is_unit(text: str, spec: Spec) -> bool:
    try:
        typed_unit(text, spec.own_unit)
    except ValueError:
        return False
    return True


def split_heading(text: str, match: Matcher) -> tuple[Target, str] | None:
    """A heading's input and its unit, which may be in brackets or be its last word."""
    text = " ".join(text[:200].split())
    if bracketed := re.fullmatch(r"([^[(]*)[\[(](.*)[\])]", text):
        return (target, bracketed[2].strip()) if (target := match(bracketed[1].strip())) else None
    if target := match(text):
        return target, ""
    name, _, unit = re.sub("[_,]", " ", text).rpartition(" ")
    target = match(name) if name else None
    return (target, unit) if target and target.spec.unit and _is_unit(unit, target.spec) else None


def _unit_row(sheet: Sheet, index: int, headings: list[Heading]) -> dict[int, str]:
    """The units in the row under the header, if that is what the row holds."""
    cells = [cell.strip().strip("[]()").strip() for cell in (sheet.top[index] if index < len(sheet.top) else [])]
    filled = [
        (each, cells[each.column])
        for each in headings
        if each.column < len(cells) and cells[each.column].lower() not in ABSENT_MARKS
    ]
    numeric = [(each, cell) for each, cell in filled if each.target.spec.kind in NUMERIC]
    if any(re.match(r"[-+.,]?\d|[¼-¾⅐-⅞]", cell) for _, cell in numeric):
        return {}
    is_units = any(each.target.spec.unit and _is_unit(cell, each.target.spec) for each, cell in numeric)
    return {each.column: cell for each, cell in numeric} if is_units else {}


def _checked_unit(heading: Heading, below: str) -> str:
    spec, units = heading.target.spec, [unit for unit in (heading.unit, below) if unit not in ("", "-")]
    if spec.kind not in NUMERIC or not units:
        return ""
    if spec.kind != "slope":
        found = {spec.unit_for(heading.text, unit).factor for unit in units}
        if len(found) > 1:
            raise ValueError(f"has the unit {heading.unit}, but the row under it says {below}.")
    return units[0]


def _nearest(text: str, known: list[str]) -> str:
    """The known input whose path, or the end of it, is most like an unknown heading."""
    name = re.split(r"[\[(]", text[:200])[0].strip().lower()
    number = re.search(r"\d+", name)
    paths = [path.replace(".1.", f".{number[0]}.") if number else path for path in known]
    paths = [path for path in paths if bool(re.search(r"\.\d", path)) == bool(number)] or paths
    spellings = {re.sub("[._]", " ", path.split(".", cut)[-1]): path for cut in (1, 0) for path in reversed(paths)}
    near = difflib.get_close_matches(re.sub("[._]", " ", name), spellings, 1, 0.3)
    return f" The nearest known name is {spellings[near[0]]}." if near else ""


def find_layout(sheet: Sheet, match: Matcher, key: str, known: Iterable[str] = ()) -> Layout | None:
    """The layout under the row that names most inputs, among those that have the column `key`."""
    rows = [
        [
            Heading(column, text.strip(), *found)
            for column, text in enumerate(row)
            if text.strip() and (found := split_heading(text, match))
        ]
        for row in sheet.top
    ]
    candidates = [index for index, row in enumerate(rows) if any(each.target.path == key for each in row)]
    if not candidates:
        return None
    index = max(candidates, key=lambda each: len({heading.target for heading in rows[each]}))
    # "Name" or "ID" stands for the tank only where no earlier or plainer column does.
    names = [each for each in rows[index] if each.target.path == "tank"]
    chosen = min(
        names, key=lambda each: (words_of(each.text) != ("tank",), "tank" not in words_of(each.text)), default=None
    )
    headings = [
        each
        for each in rows[index]
        if each not in names or each is chosen or (chosen and each.text.lower() == chosen.text.lower())
    ]
    below = index + 1
    while below < len(sheet.top) and not any(cell.strip() for cell in sheet.top[below]):
        below += 1
    units, problems, checked = _unit_row(sheet, below, headings), [], []
    repeats = Counter(each.target for each in headings)
    for heading in headings:
        try:
            if repeats[heading.target] > 1:
                raise ValueError(f"is one of {repeats[heading.target]} columns for {heading.target.path}. Keep one.")
            checked.append(replace(heading, unit=_checked_unit(heading, units.get(heading.column, ""))))
        except ValueError as error:
            place = f"{address(sheet.name, heading.column, index + 1)}, {quoted(heading.text)}"
            problems.append(Problem(str(error), sheet.file, 0, place))
    if problems:
        raise InputError(problems)
    used, known = {each.column for each in headings}, list(known)
    warnings = [
        f"{sheet.file}: {address(sheet.name, column, index + 1)}: "
        f"the column {quoted(text.strip())} is unknown and is ignored.{_nearest(text, known)}"
        for column, text in enumerate(sheet.top[index])
        if text.strip() and column not in used
    ]
    header = sheet.top[index]
    headless = {
        column
        for row in sheet.top[index + 1 :]
        for column, cell in enumerate(row[: len(header)])
        if cell.strip() and not header[column].strip()
    }
    warnings += [
        f"{sheet.file}: {address(sheet.name, column, index + 1)}: a column with no heading is ignored."
        for column in sorted(headless)
    ]
    return Layout(checked, (below if units else index) + 2, warnings)
