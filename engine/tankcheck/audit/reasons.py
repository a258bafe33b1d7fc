"""Why a subject stands as it does, and what would complete an audit, as typed values. `wording.py` words them."""

from enum import Enum, auto
from typing import NamedTuple

from ..evaluation import Gap


class Shortfall(NamedTuple):
    """What is lacking from the judgement of one subject of one tank. It is false if nothing is."""

    gaps: tuple[Gap, ...] = ()
    """Why its binding checks could not be made."""
    unread_inputs: tuple[str, ...] = ()
    """The inputs that are given for it and that no binding check reads."""
    silent_codes: tuple[str, ...] = ()
    """The standards that owe it a judgement, and none of whose own checks applied."""

    def __bool__(self) -> bool:
        return bool(self.gaps or self.unread_inputs or self.silent_codes)


class SubjectCause(Enum):
    """Why a subject is, or is not, judged."""

    JUDGED = auto()
    EXCLUDED = auto()
    LEFT_OUT_OF_PARTIAL_AUDIT = auto()
    NO_RULES = auto()
    RAISED_WITH_NO_RULES = auto()
    LACKS_INPUT = auto()
    FALLS_SHORT = auto()
    """It has a shortfall that no input would mend."""
    NO_CHECK_APPLIES = auto()
    DOES_NOT_ARISE = auto()
    """It was checked, but the values given do not raise it, like a pressure of 0."""
    NOT_RAISED = auto()


class SubjectReason(NamedTuple):
    """Why one subject of one tank stands as it does."""

    cause: SubjectCause
    shortfall: Shortfall = Shortfall()
    detail: str = ""
    """If it is excluded, the user's reason. If it is not raised, the pack's words for what to give."""


class GiveInputs(NamedTuple):
    paths: tuple[str, ...]


class ReadCells(NamedTuple):
    """A spreadsheet has cells that nothing read, or places that a new inspection did not measure."""


class AddCodesOrExclude(NamedTuple):
    """No binding check reads some inputs of a subject. `codes` would, if there are any."""

    subject: str
    unread_inputs: tuple[str, ...]
    codes: tuple[str, ...]


class BringInRangeOrExclude(NamedTuple):
    subject: str


class GiveForCodesOrExclude(NamedTuple):
    """None of these standards' own checks of a subject applied. `give` is the pack's words for what they need."""

    subject: str
    give: str
    codes: tuple[str, ...]


class JudgeElsewhereOrExclude(NamedTuple):
    """No chosen code judges a subject. `codes` would, if there are any."""

    subject: str
    codes: tuple[str, ...]


class BringChecksInRange(NamedTuple):
    """These checks are out of range, and have no subject that could be excluded."""

    checks: tuple[str, ...]


SubjectStep = AddCodesOrExclude | BringInRangeOrExclude | GiveForCodesOrExclude | JudgeElsewhereOrExclude
CompletionStep = GiveInputs | ReadCells | SubjectStep | BringChecksInRange


class Completion(NamedTuple):
    """What would complete one tank's audit."""

    steps: tuple[CompletionStep, ...]

    @property
    def offers_exclusion(self) -> bool:
        """Whether excluding a subject is one way to take some step."""
        return any(isinstance(step, SubjectStep) for step in self.steps)
