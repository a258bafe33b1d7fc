"""Finds the input that a heading names, for the editions in force."""

import difflib
import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...cache import cached
from ...model import NUMERIC, TANK, Entry, Spec, Tank
from ...plan import Plan
from .labels import workbook_words
from .spellings import COURSES as COURSES
from .spellings import READING as READING
from .spellings import Slots as Slots
from .spellings import Spellings, spelling_index
from .words import Phrase, Words, listed_phrases, phrases_of, with_synonyms, word_lists, word_set, words_of

MEASURED = f"{COURSES}.measured_thickness"
MOST_ITEMS = 200
"""The highest number that a heading may give an item."""

_SPELLING_FILES = ("sheets/headings/*.py", "model/*.py")
"""The engine's files whose change makes the spellings that are kept on disk stale."""
_ITEM_NUMBER = re.compile(r"\.(\d{1,4})(?=\.|$)")
FINDING = "finding"
"""The name of an item that is one thing that an inspector saw."""
_LISTED_KEYS = ("tank", "vague_tank", "codes", "component")
_WORDS_FOR_NAME = frozenset({"number", "id", "name"})
_LIKENESS_OF_SLIP = 0.8
_MOST_PHRASES_KEPT = 10_000


@dataclass(frozen=True)
class Match:
    """The input that a heading names. "Crs 2 thk" is `shell.courses.thickness`, with the slots (1,)."""

    entry: Entry
    slots: Slots = ()
    """The item that the heading numbers in each list that the input lies in, outermost first."""


def fits(unit: str, spec: Spec) -> bool:
    """Whether an input is a number that can be given in a unit."""
    try:
        spec.unit_for("", unit)
    except ValueError:
        return False
    return spec.kind in NUMERIC


def is_same_unit(spec: Spec, one: str, other: str) -> bool:
    """Whether a number means the same under two spellings. A unit that the input cannot have is like no other."""
    try:
        first = spec.unit_for("", one)
        second = spec.unit_for("", other)
    except ValueError:
        return False
    return first.has_scale_of(second)


def _first_part(path: str) -> str:
    """The pack or the section that a rule or an input belongs to."""
    return path.partition(".")[0]


def _loaded_packs(plan: Plan) -> set[str]:
    """The chosen packs, and those that they only draw on or warn of."""
    return {_first_part(name) for name in (*plan.elsewhere, *plan.rules)} - {TANK}


def _chosen_packs(plan: Plan) -> set[str]:
    """With any pack that has checks adopted from it, since its inputs can then decide a verdict."""
    binding_packs = {rule.code.partition(":")[0] for rule in plan.rules.values() if rule.may_bind}
    return binding_packs.union(plan.judged_packs)


def read_by(plan: Plan) -> list[str]:
    """What the results and findings depend on, but for the inputs of packs that are only drawn on or warned of."""
    other_packs = _loaded_packs(plan) - _chosen_packs(plan)
    read = plan.upstream([*(rule.id for rule in plan.rules.values() if rule.selected), *plan.inputs_of_findings])
    return [name for name in read if _first_part(name) not in other_packs]


class Lexicon:
    """The inputs that some plans know, and the headings that name them.

    A register's tanks may each name their own editions, so there may be several plans. They share one vocabulary.
    A `scope` is the kind of table that a heading is in: `TANK`, or the path of the list whose items are its records.
    """

    def __init__(self, plans: Sequence[Plan]) -> None:
        self.vocabulary = plans[0].vocabulary
        self.entries = self.vocabulary.entries
        self.chain = self.vocabulary.lists_around
        self.lists = {path: entry.items for path, entry in self.entries.items() if entry.items}
        self.whole = frozenset(word for path in self.entries for word in words_of(path))
        """Words of paths, some of which have digits that number no item."""
        self.phrases = functools.lru_cache(_MOST_PHRASES_KEPT)(self._phrases)

        read_by_each = [{path for name in read_by(plan) for path in self._with_holders(name)} for plan in plans]
        self._read_by_any = set.union(*read_by_each)
        self._read_by_all = set.intersection(*read_by_each)
        self._packs = set.union(*map(_loaded_packs, plans))
        self._chosen = set(Tank.model_fields).union(*map(_chosen_packs, plans))
        """The first parts of the paths that always count: the tank's own keys, and the chosen packs."""

    def _phrases(self, text: str) -> tuple[Phrase, ...]:
        return tuple(phrases_of(text, self.whole))

    def _with_holders(self, path: str) -> Iterator[str]:
        """A path, and those of the sections and lists that it lies in."""
        while path in self.entries or "." in path:
            yield path
            path = path.rpartition(".")[0]

    @functools.cached_property
    def _spellings(self) -> dict[str, Spellings]:
        in_force = {path for path, entry in self.entries.items() if self.in_force(entry)}
        key = repr((self.vocabulary.declared, sorted(in_force), sorted(self._packs), word_lists(), workbook_words()))
        return cached(key, lambda: spelling_index(self.vocabulary, in_force, self._packs), *_SPELLING_FILES)

    def index(self, scope: str) -> Spellings:
        """The spellings for one kind of table. Those of every kind are worked out at the first call."""
        return self._spellings[scope]

    def in_force(self, entry: Entry) -> bool:
        """Whether the editions read an input, or others of its list; the tank's own always count."""
        if _first_part(entry.path) in self._chosen or entry.path in self._read_by_any:
            return True
        return entry.scope != TANK and entry.scope in self._read_by_any

    def foreign(self, entry: Entry) -> str:
        """The pack that an input belongs to, if that is not among the editions."""
        pack = _first_part(entry.path)
        return pack if pack in self._packs and pack not in self._chosen else ""

    def label(self, scope: str) -> Words:
        """What one item of a list is called."""
        return words_of(self.lists[scope].label)

    def name_of(self, scope: str) -> Words:
        """What a list or a section is called: the last part of its path."""
        return words_of(scope.rpartition(".")[2])

    def field(self, scope: str, name: str) -> Entry | None:
        """The input of this name that a list's items have."""
        entry = self.entries.get(f"{scope}.{name}")
        return entry if entry and entry.spec else None

    @functools.cached_property
    def readings(self) -> str:
        """Where thickness readings go: a list of them that every edition reads, or else the courses themselves."""
        for path, items in self.lists.items():
            is_read = items.label == READING and path in self._read_by_all
            if is_read and self.field(path, "course") and self.field(path, "thickness"):
                return path
        return COURSES

    @functools.cached_property
    def findings(self) -> str:
        """The list of an inspector's findings, if any pack has one. One that is in force comes first."""
        return self._list_named(frozenset({FINDING}))

    def holds_findings(self, scope: str) -> bool:
        """Whether a table is of findings, with or without their photographs."""
        return scope in self.lists and self.chain(scope)[0] == self.findings

    @property
    def thickness_read(self) -> Entry:
        """The input that one thickness reading is."""
        return self.entries[MEASURED if self.readings == COURSES else f"{self.readings}.thickness"]

    @functools.cached_property
    def sections(self) -> Words:
        """The words that name a part of the tank."""
        paths = (path for path, entry in self.entries.items() if not entry.spec and not entry.items)
        return frozenset(word for path in paths for word in self.name_of(path)) | word_set("parts")

    def written(self, entry: Entry, slots: Slots) -> str:
        """An input's path as a user writes it, with the numbers of its items."""
        path = entry.path.removesuffix(".value")
        numbered_lists = list(zip(self.chain(entry.scope), slots, strict=False))
        for scope, slot in reversed(numbered_lists):
            path = f"{scope}.{slot + 1}{path[len(scope) :]}"
        return path

    def _input_at(self, path: str) -> Entry | None:
        """The input at a path with no numbers. A named section is also at its key: `shell.material.name`."""
        entry = self.entries.get(f"{path}.value") or self.entries.get(path)
        if entry is None:
            section_path, _, key = path.rpartition(".")
            section = self.entries.get(section_path)
            entry = section if section and section.key == key else None
        return entry if entry and entry.spec and path != "tank" else None

    def by_path(self, text: str, numbered: bool = True) -> Match | None:
        """The input that a heading gives by its path. If `numbered`, that has a number for each list; else for none."""
        entry = self._input_at(_ITEM_NUMBER.sub("", text.lower()))
        if entry is None:
            return None
        slots = tuple(int(number) - 1 for number in _ITEM_NUMBER.findall(text))
        wanted = len(self.chain(entry.scope)) if numbered else 0
        if len(slots) != wanted or not all(0 <= slot < MOST_ITEMS for slot in slots):
            return None
        return Match(entry, slots)

    def _spelt(self, words: Words, slots: Slots, scope: str) -> Match | None:
        """The input that has exactly these words, and a number for each of these slots."""
        found = self.index(scope).get((words, len(slots)))
        if found is None:
            return None
        path, fixed_slots = found
        return Match(self.entries[path], fixed_slots + slots)

    def find(self, phrase: Phrase, scope: str = TANK) -> Match | None:
        """The input of a tank that a heading names, or the field of an item of one list."""
        if phrase.date or not all(0 < number <= MOST_ITEMS for number in phrase.numbers):
            return None
        exact = self.by_path(phrase.text, numbered=scope == TANK)
        if exact and scope in (TANK, exact.entry.scope):
            return exact

        slots = tuple(number - 1 for number in phrase.numbers)
        synonyms = with_synonyms(phrase.words)
        attempts = (phrase.words, phrase.words - {"tank"}, synonyms, synonyms - {"tank"})
        matches = [match for words in attempts if (match := self._spelt(words, slots, scope))]
        if matches:
            return next((match for match in matches if not self.foreign(match.entry)), matches[0])
        if scope == TANK:
            return None
        return self._spelt(words_of(phrase.text), (), scope)  # the digit in t1 numbers nothing

    def _is_of_photographs(self, scope: str) -> bool:
        """A column headed Photo holds them, and does not number the rows."""
        value = self.field(scope, "value")
        return bool(value and value.spec and value.spec.is_photograph)

    def _list_named(self, words: Words) -> str:
        """The list that some words name, or name one item of. One that is in force comes first."""
        if words == {READING}:
            return ""
        paths = [path for path in self.lists if words in (self.label(path), self.name_of(path))]
        paths = [path for path in paths if not self._is_of_photographs(path)]
        in_force = [path for path in paths if self.in_force(self.entries[path])]
        return next(iter(in_force or paths), "")

    def key_of(self, phrase: Phrase) -> str:
        """What a heading tells rows apart by: "tank", "vague_tank", "codes", "component", or the path of a list."""
        if phrase.numbers or phrase.date or any(unit != "-" for unit in phrase.units):
            return ""
        for key in _LISTED_KEYS:
            if phrase.words in listed_phrases(key):
                return key
        if phrase.text.lower().endswith("s") and phrase.last != "radius":
            return ""  # "Courses" counts them
        if phrase.words in listed_phrases("course"):
            return COURSES
        return self._list_named(phrase.words - _WORDS_FOR_NAME)

    def hint(self, phrase: Phrase, scope: str = TANK) -> str:
        """An input whose spelling differs only by slips of the keyboard, and whose kind fits the unit."""
        known = sorted({word for words, _ in self.index(scope) for word in words})
        mended = set()
        for word in phrase.words:
            nearest = difflib.get_close_matches(word, known, n=1, cutoff=_LIKENESS_OF_SLIP)
            mended.add(nearest[0] if nearest else word)
        match = self.find(Phrase(frozenset(mended), phrase.numbers), scope)
        if match is None or match.entry.spec is None:
            return ""
        if not all(fits(unit, match.entry.spec) for unit in phrase.units):
            return ""
        return self.written(match.entry, match.slots)


_KEPT: dict[tuple[int, ...], tuple[Sequence[Plan], Lexicon]] = {}


def lexicon_of(plans: Sequence[Plan]) -> Lexicon:
    """The last one is kept, since a folder's workbooks share it. Its plans are kept too, so that their ids stay."""
    key = tuple(map(id, plans))
    kept = _KEPT.get(key)
    if kept is None:
        kept = (plans, Lexicon(plans))
        _KEPT.clear()
        _KEPT[key] = kept
    return kept[1]
