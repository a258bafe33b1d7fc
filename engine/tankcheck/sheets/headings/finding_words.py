"""Whether a title, or a row of headings, is that of an inspector's findings. They are mostly words, and not numbers."""

from collections.abc import Iterable

from ...model import NUMERIC
from .cell_kinds import CellKinds, is_reading
from .lexicon import Lexicon
from .words import word_set, words_of

_FIELDS_OF_ANY_TABLE = {"name", "component", "kind"}
"""Their headings, such as Item and Type, are too common to show what a table holds."""


def says_findings(text: str) -> bool:
    """Whether it has a word such as Findings or Defects. That is enough in a sheet's name."""
    return bool(words_of(text) & word_set("findings", "titles"))


def is_findings_title(text: str) -> bool:
    """ "Summary of findings" is one, and "No defects were seen" is not."""
    words = {word for word in words_of(text) if word.isalpha()}
    return says_findings(text) and words <= word_set("findings", "titles") | word_set("findings", "qualifiers")


def _field_headed(kinds: CellKinds, heading: str) -> str:
    """The name of the field of a finding that a heading could give, if any."""
    lexicon = kinds.lexicon
    match = lexicon.find(kinds.phrases(heading)[0], lexicon.findings)
    return match.entry.path.rpartition(".")[2] if match else ""


def _heads_readings(lexicon: Lexicon, heading: str) -> bool:
    return any(phrase.units and is_reading(phrase) for phrase in lexicon.phrases(heading))


def _heads_number_of_tank(lexicon: Lexicon, heading: str) -> bool:
    matches = filter(None, map(lexicon.find, lexicon.phrases(heading)))
    return any(match.entry.spec and match.entry.spec.kind in NUMERIC for match in matches)


def heads_findings(kinds: CellKinds, headings: Iterable[str], titles: Iterable[str]) -> bool:
    """Two of a finding's fields make a header, with a title or a heading that no other table would have.

    Item | Component | Finding           findings
    Item | Description                   findings only under a title such as Defects
    Tank | Diameter | Type | Findings    a register, with a remark on each tank
    """
    if not kinds.lexicon.findings:
        return False
    headings = set(headings)
    fields = {_field_headed(kinds, heading) for heading in headings} - {""}
    if len(fields) < 2 or any(_heads_readings(kinds.lexicon, heading) for heading in headings):
        return False
    if "component" not in fields and any(_heads_number_of_tank(kinds.lexicon, heading) for heading in headings):
        return False
    if any(map(says_findings, titles)) or any(map(is_findings_title, headings)):
        return True
    return len(fields - _FIELDS_OF_ANY_TABLE) > 1 or "priority" in fields
