"""A unit that only a cell's format shows must be its heading's: the user sees both, and means one."""

import re

from ...errors import quoted
from ...model import NUMERIC, Spec
from ...reading import FORMATTED, THOUSANDS
from ..headings.lexicon import fits
from ..headings.words import is_unit

_UNIT_FIRST = re.compile(r"[(\[]?(?P<unit>[^\W\d][^()\[\]:=]*?)[)\] :=]+(?P<number>-?\d[\d.]*)")
"""A format that has words only before its number gives them as they are shown, as in "m 80" or "(m) 80"."""
_METRIC_BOLT = "M"
"""M 30 is a bolt, and not 30 m."""
_WORD = re.compile(r"""['"′″’”]+|[^\s()\[\],;:=…Øø⌀'"′″’”]+""")
_MOST_WORDS_IN_UNIT = 4
"""As in "lb per sq ft"."""


def as_typed(text: str, spec: Spec, heading_unit: str) -> str:
    """A cell as it would be typed: "80 (formatted as m dia)" gives "80 m". Raises ValueError, with the cause."""
    if formatted := FORMATTED.fullmatch(text):
        number, words = formatted.groups()
        if spec.kind not in NUMERIC:
            return f"{number} {words}"
        if words == THOUSANDS:
            raise ValueError(f"holds {number}, but is formatted to show thousands. Clear its format.")
        return _with_unit(number, words, f"{number} {words}", spec, heading_unit)
    unit_first = _UNIT_FIRST.fullmatch(text) if spec.kind in NUMERIC else None
    if unit_first and unit_first["unit"] != _METRIC_BOLT and fits(unit_first["unit"], spec):
        return _with_unit(unit_first["number"], unit_first["unit"], text, spec, heading_unit)
    return text


def _with_unit(number: str, words: str, shown: str, spec: Spec, heading_unit: str) -> str:
    """The number with the unit that is among `words`, if one is."""
    spellings = _units_among(words, spec)
    if not spellings:
        return number
    units = [spec.unit_for(shown, spelling) for spelling in spellings]
    if not all(unit.has_scale_of(units[0]) for unit in units):
        raise ValueError(f"is formatted to show {quoted(shown)}, which has more than one unit. Clear its format.")
    if heading_unit and not units[0].has_scale_of(spec.unit_for(shown, heading_unit)):
        raise ValueError(f"shows {quoted(shown)}, but its heading says {heading_unit}. Correct one of them.")
    return f"{number} {spellings[0]}"


def _units_among(words: str, spec: Spec) -> list[str]:
    """The units of the input's kind, or failing those, the others. The min of "mm min" is not taken for minutes."""
    if fits(words, spec):
        return [words]
    remaining = _WORD.findall(words)
    fitting = []
    others = []
    while remaining:
        longest_first = (" ".join(remaining[:count]) for count in range(_MOST_WORDS_IN_UNIT, 0, -1))
        if spelling := next((phrase for phrase in longest_first if fits(phrase, spec)), ""):
            fitting.append(spelling)
            del remaining[: len(spelling.split())]
        elif is_unit(word := remaining.pop(0)) and word != "-":
            others.append(word)
    return fitting or others
