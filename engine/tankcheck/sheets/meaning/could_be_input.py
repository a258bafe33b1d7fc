"""Whether a cell that nothing read could be an input, and so must hold back a pass."""

import functools
import re

import polars as pl

from ...model import Context
from ...reading import ERROR_VALUE, FORMATTED, is_marked_number, split_quantity
from ..headings.lexicon import Lexicon
from ..headings.maps import matches
from ..headings.words import DATE, is_unit, word_lists, word_set, words_of
from .cell_words import WordMeaning, spelling_key, word_meanings

_WHOLE_DATE = rf"^(?:{DATE})(?:[ T][\d:.]+)?$"
_RATIO_OR_EDITION = re.compile(r"[\d.]+ ?: ?[\d.]+|\w+:\d+")
_SIGNS_BEFORE_NUMBER = "<>≤≥~=±Øø "
_LONGEST_INPUT = 39
_LONGEST_SUFFIX = 2
"""So few letters after a number, as in 2A, may be a grade or a unit that is not known."""


class InputTest:
    """A number, an error value, or a name that the packs list could be an input. Other words could not."""

    def __init__(self, lexicon: Lexicon) -> None:
        in_force = [entry for entry in lexicon.entries.values() if entry.spec and lexicon.in_force(entry)]
        context = Context(lists=lexicon.vocabulary.lists)
        lists = [entry.spec.names(context) for entry in in_force if entry.spec and entry.spec.kind == "choice"]
        self._keys_by_list = []
        for names in {repr(names): names for names in lists}.values():
            # A single letter is too common to be taken for a class of soil.
            keys = {key for key in map(names.key, (*names.names, *names.aliases)) if len(key) > 1}
            self._keys_by_list.append((names, keys))
        # ATM and AMB say that there is nothing to allow for.
        paths = [path for path in word_lists()["values"] if not matches(word_lists()["true_zero"], path)]
        self._trade_words = {
            key for path in paths for key, word in word_meanings(path).items() if word != WordMeaning()
        }
        dates = [entry for entry in in_force if entry.spec and entry.spec.kind == "date"]
        self._reads_dates = any(not entry.is_descriptive for entry in dates)
        self.could_be = functools.cache(self._could_be)

    def is_known_name(self, text: str) -> bool:
        """Whether it is a plate, a joint, a kind of roof or the like."""
        if any(names.key(text) in keys for names, keys in self._keys_by_list):
            return True
        return spelling_key(text) in self._trade_words or bool(words_of(text) & word_set("telling"))

    def _could_be(self, text: str) -> bool:
        if re.match(ERROR_VALUE, text) or FORMATTED.fullmatch(text) or _RATIO_OR_EDITION.fullmatch(text):
            return True
        if is_marked_number(text):
            return True
        try:
            _, rest = split_quantity(text.lstrip(_SIGNS_BEFORE_NUMBER))
        except ValueError:
            return self.is_known_name(text)
        if len(rest) <= _LONGEST_SUFFIX or rest.startswith("("):
            return True
        return is_unit(rest) or is_unit(rest.split()[0]) or self.is_known_name(text)

    def among(self, cells: pl.Series, has_unit: bool) -> pl.Series:
        """Which cells of a column could be. Years and dates alone need a unit, or a code that reads dates."""
        could = cells.cast(pl.Float64, strict=False).is_not_null()
        is_date = cells.str.contains(_WHOLE_DATE).fill_null(False)
        texts = cells.filter(~could & ~is_date & (cells.str.len_chars() <= _LONGEST_INPUT)).unique()
        could |= cells.is_in([text for text in texts if self.could_be(text)]).fill_null(False)
        if self._reads_dates:
            return could | is_date
        if has_unit or (could & ~is_date).any():
            return could
        return pl.repeat(False, len(cells), eager=True)
