"""Every way to spell each input in a heading, for the editions in force."""

import difflib
import functools
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...language import built_in_folder
from ...model import NUMERIC, TANK, Entry, Spec, Tank
from ...plan import Plan
from .labels import listed_label
from .words import Phrase, Words, listed_phrases, phrases_of, with_synonyms, word_lists, word_set, words_of

COURSES = "shell.courses"
MEASURED = f"{COURSES}.measured_thickness"
READING = "reading"
"""The name of an item that is one thickness reading."""
MOST_ITEMS = 200
"""The highest number that a heading may give an item."""
Slots = tuple[int, ...]


@dataclass(frozen=True)
class Match:
    entry: Entry
    slots: Slots = ()
    """The item that the heading numbers in each list that the input lies in, outermost first."""


def fits(unit: str, spec: Spec) -> bool:
    try:
        spec.unit_for("", unit)
    except ValueError:
        return False
    return spec.kind in NUMERIC


def read_by(plan: Plan) -> list[str]:
    """What the results depend on, but for the inputs of packs that are only drawn on or warned of."""
    others = {name.partition(".")[0] for name in (*plan.elsewhere, *plan.rules)} - {TANK}
    others -= {layer.code.partition(":")[0] for layer in plan.layers if layer.selected}
    read = plan.upstream(rule.id for rule in plan.rules.values() if rule.selected)
    return [name for name in read if name.partition(".")[0] not in others]


class Lexicon:
    def __init__(self, plans: Sequence[Plan]) -> None:
        self.vocabulary = plans[0].vocabulary
        self.entries, self.chain = self.vocabulary.entries, self.vocabulary.lists_around
        self.lists = {path: entry.items for path, entry in self.entries.items() if entry.items}
        each = [{path for name in read_by(plan) for path in self._holders(name)} for plan in plans]
        self._in_force, self._in_all = set.union(*each), set.intersection(*each)
        self._packs = {name.partition(".")[0] for plan in plans for name in (*plan.elsewhere, *plan.rules)} - {TANK}
        layers = (layer for plan in plans for layer in plan.layers if layer.selected)
        self._chosen = {*Tank.model_fields, *(layer.code.partition(":")[0] for layer in layers)}
        self.whole = frozenset(word for path in self.entries for word in words_of(path))
        """Words of paths, some of which have digits that number no item."""
        self.phrases = functools.lru_cache(10_000)(lambda text: tuple(phrases_of(text, self.whole)))
        self.index = functools.cache(self._spellings)

    def _holders(self, name: str) -> Iterator[str]:
        while name in self.entries or "." in name:
            yield name
            name = name.rpartition(".")[0]

    def in_force(self, entry: Entry) -> bool:
        """Whether the editions read an input, or others of its list; the tank's own always count."""
        return (
            entry.path.partition(".")[0] in self._chosen
            or entry.path in self._in_force
            or entry.scope in self._in_force - {TANK}
        )

    def foreign(self, entry: Entry) -> str:
        """The pack that an input belongs to, if that is not among the editions."""
        pack = entry.path.partition(".")[0]
        return pack if pack in self._packs - self._chosen else ""

    def label(self, scope: str) -> Words:
        return words_of(self.lists[scope].label)

    def field(self, scope: str, name: str) -> Entry | None:
        entry = self.entries.get(f"{scope}.{name}")
        return entry if entry and entry.spec else None

    @functools.cached_property
    def readings(self) -> str:
        """Where thickness readings go: a list of them that every edition reads, or else the courses themselves."""
        kept = (path for path, items in self.lists.items() if items.label == READING and path in self._in_all)
        return next((path for path in kept if self.field(path, "course") and self.field(path, "thickness")), COURSES)

    @property
    def thickness_read(self) -> Entry:
        """The input that one thickness reading is."""
        return self.entries[MEASURED if self.readings == COURSES else f"{self.readings}.thickness"]

    def written(self, entry: Entry, slots: Slots) -> str:
        """An input's path as a user writes it, with the numbers of its items."""
        path = entry.path.removesuffix(".value")
        for scope, slot in reversed(list(zip(self.chain(entry.scope), slots, strict=False))):
            path = f"{scope}.{slot + 1}{path[len(scope) :]}"
        return path

    def _own_spellings(self, entry: Entry, scope: str) -> Iterator[tuple[int, Words, Slots]]:
        """Each with its rank, the lowest winning, and any items that the spelling itself fixes."""
        assert entry.spec
        parts = entry.path.removesuffix(".value").split(".")
        if scope == TANK and entry.scope != TANK and [*map(self.label, self.chain(entry.scope))] == [{READING}]:
            return  # "Reading 1" in a table of tanks does not say what was read
        labels = frozenset().union(*map(self.label, self.chain(entry.scope))) if scope == TANK else frozenset()
        aliases = [*entry.spec.aliases, *word_lists()["inputs"].get(entry.path, ())]
        aliases += word_lists()["fields"].get(parts[-1], ()) if entry.scope != TANK else ()
        late = 0 if self.in_force(entry) else 100
        for words in map(words_of, aliases):
            for extra in (labels, words_of(parts[0]) | labels, words_of(" ".join(parts[-2:-1]))):
                yield late + 1, words | extra, ()
            if labels and entry.spec.aliases and words in map(words_of, entry.spec.aliases):
                yield late + 50, words, ()
        if entry.scope == scope and (label := listed_label(entry)):
            yield late + 60, words_of(label), ()
        if entry.scope == COURSES and scope == TANK:
            for alias in word_lists()["inputs"].get(entry.path.replace(COURSES, f"{COURSES}.1"), ()):
                yield 0, words_of(alias), (0,)
            yield 1, words_of(entry.path.replace(".courses", "")), ()
        # The name of an input in a user's own pack is the user's choice, however plain.
        chosen = parts[0] in self._packs and not (built_in_folder() / parts[0]).is_dir()
        for start in range(1 if late and scope == TANK else len(parts)):
            words = words_of(" ".join(parts[start:]))
            if scope == TANK and start and len(words | labels) == 1 and words <= word_set("vague") and not chosen:
                continue
            rank = late + 2 * start + (start > 0 and parts[0] not in self._packs)
            for spelt in (words, words | words_of(entry.key)):
                yield rank, spelt | labels, ()
                yield rank + 1, spelt | (self.label(scope) if scope != TANK else labels), ()

    def _spellings(self, scope: str) -> dict[tuple[Words, int], Match]:
        """By words and by how many numbers stand among them. A spelling that two inputs share is neither's."""
        ranked: dict[tuple[Words, int], dict[int, dict[str, Slots]]] = defaultdict(lambda: defaultdict(dict))
        for entry in self.entries.values():
            if entry.spec and entry.path != "tank" and scope in (TANK, entry.scope):
                lists_around = len(self.chain(entry.scope))
                for rank, words, slots in self._own_spellings(entry, scope):
                    numbers = lists_around - len(slots) if scope == TANK else 0
                    ranked[words, numbers][rank][entry.path] = slots
        best = {key: list(ranks[min(ranks)].items()) for key, ranks in ranked.items()}
        unshared = {key: found[0] for key, found in best.items() if len(found) == 1}
        return {key: Match(self.entries[path], slots) for key, (path, slots) in unshared.items()}

    def by_path(self, text: str, numbered: bool = True) -> Match | None:
        numbers = tuple(int(number) - 1 for number in re.findall(r"\.(\d{1,4})(?=\.|$)", text))
        path = re.sub(r"\.\d{1,4}(?=\.|$)", "", text.lower())
        entry = self.entries.get(f"{path}.value") or self.entries.get(path)
        if entry is None and (section := self.entries.get(path.rpartition(".")[0])):
            entry = section if section.key == path.rpartition(".")[2] else None
        if entry is None or entry.spec is None or path == "tank" or not all(0 <= each < MOST_ITEMS for each in numbers):
            return None
        return Match(entry, numbers) if len(numbers) == len(self.chain(entry.scope)) * numbered else None

    def find(self, phrase: Phrase, scope: str = TANK) -> Match | None:
        """The input of a tank that a heading names, or the field of an item of one list."""
        if phrase.date or not all(0 < number <= MOST_ITEMS for number in phrase.numbers):
            return None
        if (exact := self.by_path(phrase.text, scope == TANK)) and scope in (TANK, exact.entry.scope):
            return exact
        index, slots = self.index(scope), tuple(number - 1 for number in phrase.numbers)
        tries = (words for own in (phrase.words, with_synonyms(phrase.words)) for words in (own, own - {"tank"}))
        found = [each for words in tries if (each := index.get((words, len(slots))))]
        if not found and scope != TANK:  # the digit in t1 numbers nothing
            return index.get((words_of(phrase.text), 0))
        best = min(found, key=lambda each: bool(self.foreign(each.entry)), default=None)
        return Match(best.entry, best.slots + slots) if best else None

    def key_of(self, phrase: Phrase) -> str:
        """What a heading tells rows apart by: "tank", "vague_tank", "codes", "component", or the path of a list."""
        if phrase.numbers or phrase.date or any(unit != "-" for unit in phrase.units):
            return ""
        for key in ("tank", "vague_tank", "codes", "component"):
            if phrase.words in listed_phrases(key):
                return key
        if phrase.text.lower().endswith("s") and phrase.last != "radius":
            return ""  # "Courses" counts them
        if phrase.words in listed_phrases("course"):
            return COURSES
        words = phrase.words - {"number", "id", "name"}
        named = [path for path in self.lists if words in (self.label(path), self.name_of(path)) and words != {READING}]
        return min(named, key=lambda path: not self.in_force(self.entries[path]), default="")

    def name_of(self, scope: str) -> Words:
        return words_of(scope.rpartition(".")[2])

    @functools.cached_property
    def sections(self) -> Words:
        """The words that name a part of the tank."""
        holders = (path for path, entry in self.entries.items() if not entry.spec and not entry.items)
        return frozenset(word for path in holders for word in self.name_of(path)) | word_set("parts")

    def hint(self, phrase: Phrase, scope: str = TANK) -> str:
        """An input whose spelling differs only by slips of the keyboard, and whose kind fits the unit."""
        index = self.index(scope)
        known = sorted({word for words, _ in index for word in words})
        mended = [next(iter(difflib.get_close_matches(word, known, 1, 0.8)), word) for word in phrase.words]
        found = self.find(Phrase(frozenset(mended), phrase.numbers), scope)
        if found is None or found.entry.spec is None or not all(fits(unit, found.entry.spec) for unit in phrase.units):
            return ""
        return self.written(found.entry, found.slots)


_KEPT: dict[tuple[int, ...], tuple[Sequence[Plan], Lexicon]] = {}


def lexicon_of(plans: Sequence[Plan]) -> Lexicon:
    """The last one is kept, since a folder's workbooks share it. Its plans are kept too, so that their ids stay."""
    key = tuple(map(id, plans))
    if (kept := _KEPT.get(key)) is None:
        _KEPT.clear()
        kept = _KEPT[key] = plans, Lexicon(plans)
    return kept[1]
