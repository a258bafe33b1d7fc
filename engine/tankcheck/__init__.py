"""tankcheck audits welded storage tanks, clause by clause. Only the names in `__all__` are public."""

from typing import TYPE_CHECKING

from .errors import InputError
from .version import VERSION

if TYPE_CHECKING:
    from .api import check, compare, fleet
    from .audit import Record, Result

__version__ = VERSION
__all__ = ["InputError", "Record", "Result", "check", "compare", "fleet"]


def __getattr__(name: str) -> object:
    """Imports on first use, so that the command line starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'tankcheck' has no attribute {name!r}")
    from . import api, audit

    return getattr(audit if name in ("Record", "Result") else api, name)
