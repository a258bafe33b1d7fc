"""Works out every way to spell each input in a heading.

A spelling is a set of words, from the input's path or from the headings that are listed for it. Where two inputs can
be spelt alike, the spelling of lower rank wins. Where their ranks are equal too, it is neither's.
"""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from ...language import built_in_folder
from ...model import TANK, Entry, Vocabulary
from .labels import listed_label
from .words import Words, word_lists, word_set, words_of

COURSES = "shell.courses"
READING = "reading"
"""The name of an item that is one thickness reading."""
Slots = tuple[int, ...]
Spellings = dict[tuple[Words, int], tuple[str, Slots]]
"""By a heading's words and how many numbers stand among them: the input's path, and any items that the words fix."""

_RANK_OF_BOTTOM_COURSE = 0
_RANK_OF_ALIAS = 1
_RANK_PER_PART_LEFT_OUT = 2
_RANK_OF_ALIAS_WITHOUT_ITEM = 50
_RANK_OF_LISTED_LABEL = 60
_RANK_NOT_IN_FORCE = 100
"""Added for an input that the editions do not read, so that it gives way to any that they do."""


class _Spelling(NamedTuple):
    rank: int
    words: Words
    slots: Slots = ()


def _parts_of(entry: Entry) -> list[str]:
    return entry.path.removesuffix(".value").split(".")


class _Speller:
    """Spells inputs for one kind of table: that of the tanks, or that of one list's items."""

    def __init__(
        self, vocabulary: Vocabulary, scope: str, packs: Collection[str], users_packs: Collection[str]
    ) -> None:
        self.vocabulary = vocabulary
        self.scope = scope
        self.packs = packs
        self.users_packs = users_packs

    def _label(self, scope: str) -> Words:
        """What one item of a list is called, such as "course"."""
        items = self.vocabulary.entries[scope].items
        assert items
        return words_of(items.label)

    def _by_alias(self, entry: Entry, item_words: Words) -> Iterator[_Spelling]:
        """Each listed heading, alone or with the name of its section: "fill height", "contents fill height"."""
        assert entry.spec
        parts = _parts_of(entry)
        aliases = [*entry.spec.aliases, *word_lists()["inputs"].get(entry.path, ())]
        if entry.scope != TANK:
            aliases += word_lists()["fields"].get(parts[-1], ())
        outermost = words_of(parts[0])
        innermost = words_of(parts[-2]) if len(parts) > 1 else Words()
        for words in map(words_of, aliases):
            yield _Spelling(_RANK_OF_ALIAS, words | item_words)
            yield _Spelling(_RANK_OF_ALIAS, words | item_words | outermost)
            yield _Spelling(_RANK_OF_ALIAS, words | innermost)
        if item_words:
            for alias in entry.spec.aliases:
                yield _Spelling(_RANK_OF_ALIAS_WITHOUT_ITEM, words_of(alias))

    def _of_course(self, entry: Entry) -> Iterator[_Spelling]:
        """A course's field in a table of tanks: "bottom course thickness", or "shell thickness" with a number."""
        bottom_course = entry.path.replace(COURSES, f"{COURSES}.1")
        for alias in word_lists()["inputs"].get(bottom_course, ()):
            yield _Spelling(_RANK_OF_BOTTOM_COURSE, words_of(alias), (0,))
        yield _Spelling(_RANK_OF_ALIAS, words_of(entry.path.replace(".courses", "")))

    def _is_too_vague(self, entry: Entry, words: Words, item_words: Words) -> bool:
        """Whether the end of a path, such as "thickness", cannot stand alone in a table of tanks.

        The name of an input in a user's own pack is the user's choice, however plain.
        """
        if self.scope != TANK or _parts_of(entry)[0] in self.users_packs:
            return False
        return len(words | item_words) == 1 and words <= word_set("vague")

    def _by_path(self, entry: Entry, item_words: Words, whole_only: bool) -> Iterator[_Spelling]:
        """The path, and each of its ends: "contents specific gravity", then "specific gravity"."""
        parts = _parts_of(entry)
        for left_out in range(1 if whole_only else len(parts)):
            words = words_of(" ".join(parts[left_out:]))
            if left_out and self._is_too_vague(entry, words, item_words):
                continue
            rank = _RANK_PER_PART_LEFT_OUT * left_out
            if left_out and parts[0] not in self.packs:
                rank += 1  # a pack's name says less than a section's, so less is lost with it
            for spelt in {words, words | words_of(entry.key)}:
                yield _Spelling(rank, spelt | item_words)
                if self.scope != TANK:
                    yield _Spelling(rank + 1, spelt | self._label(self.scope))

    def _of_input(self, entry: Entry, in_force: bool) -> Iterator[_Spelling]:
        # In a table of tanks, a heading must also say whose field it is: "course 1 height".
        lists = self.vocabulary.lists_around(entry.scope) if self.scope == TANK else []
        labels = [self._label(scope) for scope in lists]
        if labels == [{READING}]:
            return  # "Reading 1" there does not say what was read
        item_words = Words().union(*labels)
        if self.scope == TANK and entry.scope == COURSES:
            yield from self._of_course(entry)
        whole_only = self.scope == TANK and not in_force
        spellings = [*self._by_alias(entry, item_words), *self._by_path(entry, item_words, whole_only)]
        if entry.scope == self.scope and (label := listed_label(entry)):
            spellings.append(_Spelling(_RANK_OF_LISTED_LABEL, words_of(label)))
        for spelling in spellings:
            yield spelling if in_force else spelling._replace(rank=spelling.rank + _RANK_NOT_IN_FORCE)

    def spellings(self, in_force: Collection[str]) -> Spellings:
        best: Spellings = {}
        best_ranks: dict[tuple[Words, int], int] = {}
        for entry in self.vocabulary.entries.values():
            if not entry.spec or entry.path == "tank" or self.scope not in (TANK, entry.scope):
                continue
            numbered_lists = len(self.vocabulary.lists_around(entry.scope)) if self.scope == TANK else 0
            for rank, words, slots in self._of_input(entry, entry.path in in_force):
                key = (words, numbered_lists - len(slots))
                if key not in best_ranks or rank < best_ranks[key]:
                    best_ranks[key] = rank
                    best[key] = (entry.path, slots)
                elif rank == best_ranks[key] and key in best and best[key][0] != entry.path:
                    del best[key]
        return best


def spelling_index(vocabulary: Vocabulary, in_force: Collection[str], packs: Collection[str]) -> dict[str, Spellings]:
    """The spellings for a table of tanks, under `TANK`, and for a table of each list, under its path.

    `in_force` has the paths of the inputs that the editions read, and `packs` the names of the packs that are loaded.
    The result is plain data. Beyond the arguments, it depends on headings.yaml, workbook.yaml and the built-in packs.
    """
    users_packs = {pack for pack in packs if not (built_in_folder() / pack).is_dir()}
    scopes = [TANK, *(path for path, entry in vocabulary.entries.items() if entry.items)]
    return {scope: _Speller(vocabulary, scope, packs, users_packs).spellings(in_force) for scope in scopes}
