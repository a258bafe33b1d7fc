"""Decides what a grid's records are: tanks, thickness readings, or the items of a list."""

from dataclasses import replace

from ...errors import InputError, Problem, quoted, suggestion
from ...model import NUMERIC, TANK, Entry
from ..headings.cell_kinds import CellKinds, course_in, is_reading
from ..headings.lexicon import COURSES, MEASURED, Lexicon
from ..headings.words import Phrase, Words, listed_phrases, with_synonyms, word_lists, word_set
from ..shapes.grids import Grid, GridField

READINGS, TANKS, ASK = "readings", "tanks", "ask"


def value_of(lexicon: Lexicon, scope: str) -> Entry | None:
    """The field that a bare reading of an item is: its first with a unit."""
    own = (each for each in lexicon.entries.values() if each.scope == scope and each.spec)
    return next((each for each in own if each.spec and each.spec.kind in NUMERIC and each.spec.unit), None)


def of_one_course(phrase: Phrase) -> bool:
    """Whether it heads the readings of a course, as "Crs 2" does on a sheet of readings."""
    words = with_synonyms(phrase.words)
    return "course" in words and len(phrase.numbers) == 1 and words - {"course"} <= word_set("readings", "words")


def part_in(words: Words) -> str:
    """The part of the tank, other than its shell, that some words name."""
    return " ".join(sorted((words | with_synonyms(words)) & word_set("parts")))


class _Evidence:
    def __init__(self, grid: Grid, kinds: CellKinds) -> None:
        self.grid, self.kinds, self.lexicon = grid, kinds, kinds.lexicon
        self.phrases = {field: self._phrases(field) for field in grid.fields if field.heading}
        self.keys = {field: self.lexicon.key_of(each[0]) for field, each in self.phrases.items()}
        self.others = [each for field, each in self.phrases.items() if not self.keys[field]]
        self.titles = [self.lexicon.phrases(title)[0].words for title in grid.titles]
        self.titled = frozenset().union(*self.titles)
        first: list[str] = grid.frame[grid.fields[0].key].drop_nulls().head(1).to_list() if grid.fields else []
        unheaded = bool(first) and not grid.fields[0].heading
        if unheaded and course_in(first[0]) and not first[0].isdecimal():
            self.keys[grid.fields[0]] = "component"

    def _phrases(self, field: GridField) -> tuple[Phrase, ...]:
        mapped = self.kinds.map.column(field.whole, field.cell)
        if mapped:
            return self.lexicon.phrases(mapped.input)
        own = self.lexicon.phrases(field.heading)
        return own if self.lexicon.key_of(own[0]) else (*self.lexicon.phrases(field.whole), *own)

    def named(self, scope: str) -> bool:
        own = (self.lexicon.name_of(scope), self.lexicon.label(scope))
        return any(words <= title and words != {"reading"} for words in own for title in self.titles)

    def fields(self, scope: str) -> set[str]:
        found = (self.lexicon.find(replace(phrase, date=""), scope) for each in self.others for phrase in each)
        return {match.entry.path for match in found if match}

    def runs(self) -> list[Phrase]:
        return [found for each in self.others if (found := next(filter(is_reading, each), None))]

    def readings(self) -> bool:
        keys, runs = set(self.keys.values()), self.runs()
        said = bool(self.titled & word_set("readings", "titles"))
        placed = any(each[0].words in (*listed_phrases("fields", "location"), {"location"}) for each in self.others)
        dated = any(each[0].words in (*listed_phrases("fields", "date"), {"date"}) for each in self.others)
        if wide := [each for each in self.others if of_one_course(each[0])]:
            alone = len(wide) >= sum(bool(self.lexicon.find(each[0])) for each in self.others) - dated
            return (said or placed) and alone
        parted = any(part_in(words) for words in self.titles) or any(
            part_in(each[0].words - {"number", "id"}) and len(each[0].words) < 3 for each in self.others[:2]
        )
        spread = len({each.words for each in runs}) < len(runs) or any(each.numbers or each.date for each in runs)
        several = spread or sum(bool(each.words & word_set("readings", "places")) for each in runs) > 1
        if not keys & {COURSES, "component"}:
            return bool(runs) and (parted or placed) and (several or said or (placed and parted))
        if not runs and not any(each[0].words in listed_phrases("readings", "least") for each in self.others):
            return False
        courses = self.fields(COURSES)
        plain = any(each.words == {"thickness"} for each in runs)
        beside_nominal = plain and any(each[0].words & {"nominal", "original", "tnom"} for each in self.others)
        # A height makes a table of courses, unless that would take a thickness that is said to be read for nominal.
        has_heights = f"{COURSES}.height" in courses and not (plain and (said or placed))
        as_built = (self.named(COURSES) and not said) or has_heights
        return several or beside_nominal or (not as_built and (said or placed or dated or not plain))

    def score(self, scope: str) -> tuple[int, bool] | None:
        """How well the headings fit a list, if they could be its at all."""
        chain, keys = self.lexicon.chain(scope), set(self.keys.values())
        keyed = bool(keys & set(chain)) or (scope == COURSES and "component" in keys)
        named = any(map(self.named, chain))
        if keys & {"tank", "vague_tank"} and not (keyed or named or COURSES in keys):
            return None
        own, value = set().union(*map(self.fields, chain)), value_of(self.lexicon, scope)
        plain = [each for each in self.runs() if not any(self.lexicon.find(each, outer) for outer in chain)]
        upside_down = any(turned_over(self.lexicon, phrase, scope) for each in self.others for phrase in each)
        if value and (upside_down or ((keyed or named) and plain and takes_runs(self.lexicon, scope))):
            own.add(value.path)
        numbered = (replace(each[0], numbers=()) for each in self.others if len(chain) > 1 and each[0].numbers)
        own |= {match.entry.path for each in numbered if (match := self.lexicon.find(each, scope))}
        if len(chain) > 1 and not any(self.lexicon.entries[path].scope == scope for path in own):
            return None
        numbers = [path for path in own if (spec := self.lexicon.entries[path].spec) and spec.kind != "text"]
        whole = sum(
            bool(self.lexicon.find(each[0])) and not any(self.lexicon.find(each[0], outer) for outer in chain)
            for each in self.others
        )
        if scope == COURSES and keyed:
            return (len(own) + 2 + 2 * named, True) if own else None
        competes = keyed or named or COURSES in keys or len(numbers) > 1
        if not numbers or not competes or len(own) + named <= whole:
            return None
        in_course = COURSES in keys and bool(self.lexicon.field(chain[0], "course"))
        return len(own) + in_course + 2 * keyed + 2 * named, self.lexicon.in_force(self.lexicon.entries[scope])


def turned_over(lexicon: Lexicon, phrase: Phrase, scope: str) -> Entry | None:
    """The field that a heading gives upside down, as a rod reading gives an elevation."""
    names = (name for name in word_lists()["upside_down"] if phrase.words in listed_phrases("upside_down", name))
    return next(filter(None, (lexicon.field(scope, name) for name in names)), None)


def takes_runs(lexicon: Lexicon, scope: str) -> bool:
    """Whether columns of bare readings can belong to a list."""
    value = value_of(lexicon, scope)
    several = bool(value and value.spec and value.spec.several)
    return several or lexicon.lists[scope].closed or len(lexicon.chain(scope)) > 1 or bool(date_of(lexicon, scope))


def date_of(lexicon: Lexicon, scope: str) -> Entry | None:
    own = (each for each in lexicon.entries.values() if each.scope == scope)
    return next((each for each in own if each.spec and each.spec.kind == "date"), None)


def contents_of(grid: Grid, kinds: CellKinds) -> str:
    """TANK, READINGS, the path of a list, or ASK where thicknesses may be nominal or measured."""
    lexicon = kinds.lexicon
    if grid.layout == "pairs":
        return TANK
    if said := kinds.map.holds:
        if said not in (known := (TANKS, READINGS, *lexicon.lists)):
            cause = f"{quoted(said)} is not what a sheet can hold.{suggestion(said, known)}"
            raise InputError(Problem(f"{cause} Choose from: {', '.join(known)}, dismiss.", "--map"))
        return TANK if said == TANKS else said
    evidence = _Evidence(grid, kinds)
    kept = (scope for scope in lexicon.lists if lexicon.lists[scope].label != "reading" or len(lexicon.chain(scope)) > 1
            or not lexicon.field(scope, "course"))  # fmt: skip
    scores = {scope: score for scope in kept if (score := evidence.score(scope))}
    best = max(scores, key=lambda scope: scores[scope], default=TANK)
    if evidence.readings():
        own = best not in (TANK, COURSES) and (
            evidence.named(lexicon.chain(best)[0]) or lexicon.chain(best)[0] in evidence.keys.values()
        )
        return best if own or (best not in (TANK, COURSES) and scores[best][0] > 4) else READINGS
    if (
        best == COURSES
        and not evidence.named(COURSES)
        and evidence.fields(COURSES) - {MEASURED} == {f"{COURSES}.thickness"}
    ):
        bare = any(each[0].words - {"shell"} == {"thickness"} for each in evidence.others)
        whole = any(lexicon.find(each[0]) and not kinds.describes(each[0].text) for each in evidence.others)
        return ASK if bare and not whole and MEASURED not in evidence.fields(COURSES) else best
    return best
