"""Why a value is not known, as typed values. `audit/wording.py` alone turns them into English."""

from dataclasses import dataclass
from enum import Enum, auto


@dataclass(frozen=True, slots=True)
class MissingInputs:
    """The tank does not give these inputs. Each path is numbered as in a tank file: `shell.courses.2.thickness`."""

    paths: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class GuardFailed:
    """One of a rule's `applies` or `valid` conditions does not hold.

    A result inherits the reason of a value that it reads, so `rule` need not be the result's own rule.
    """

    rule: str
    index: int
    """Its place in `Rule.guards`."""
    text: str
    """The pack's own words for it."""
    needs: str = ""
    """The input that would settle it, if the pack names one."""


class Cause(Enum):
    """What else can leave a value unknown. A comment says what the `Circumstance.detail` is, where there is one."""

    # These make a value not applicable.
    ONLY_IF_IS_FALSE = auto()  # the title of the condition
    LIST_IS_EMPTY = auto()  # the path of the list
    SET_IS_EMPTY = auto()  # the pack's words for it
    MEMBER_LACKS_FIELD = auto()  # the title of the field
    NOT_FROM_LIST = auto()  # the name of the list
    NO_SUCH_ITEM = auto()  # the name of the list
    NO_ITEM_GIVES_IT = auto()
    NO_PLACE_AMONG_ITEMS = auto()
    NO_ITEM_OF_KIND = auto()
    NO_LOWER_ITEM = auto()
    NO_EARLIER_ITEM = auto()
    NO_LATER_ITEM = auto()
    TOO_FEW_ITEMS_FOLLOW = auto()
    EXAMPLE_OMITS_SYMBOL = auto()  # the symbol

    # These put a value out of range.
    NO_CASE = auto()
    SEVERAL_CASES = auto()
    BEYOND_CASE = auto()  # the pack's words for it
    NO_REAL_VALUE = auto()
    NOT_IN_TABLE = auto()  # the title of the table
    NOT_A_WHOLE_NUMBER = auto()
    SEARCH_FOUND_NOTHING = auto()
    DEPENDS_ON_ITSELF = auto()

    # This explains why a check that has figures is still missing input.
    DECIDED_BY_RANGE = auto()


@dataclass(frozen=True, slots=True)
class Circumstance:
    """A cause, with what it is about: `Circumstance(Cause.LIST_IS_EMPTY, "anchors")`."""

    cause: Cause
    detail: str = ""


Reason = MissingInputs | GuardFailed | Circumstance
