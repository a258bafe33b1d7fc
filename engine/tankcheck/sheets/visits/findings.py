"""Joins a new inspection's findings to the earlier ones. A finding ends only when it is given a date of closing."""

from .history import Data, History


def is_about(earlier: Data, new: Data, history: History) -> bool:
    """Whether a new row that has an earlier finding's name is news of it, and not another finding that is so named.

    Inspectors often number from 1 again. A new hole must not take an old date of closing, nor new paint replace a hole.
    """
    inputs = history.inputs.findings
    if earlier.get(inputs.closed):
        return False
    for name in inputs.identity:
        if earlier.get(name) and new.get(name):
            path = f"{inputs.list}.{name}"
            if history.read(path, earlier[name]) != history.read(path, new[name]):
                return False
    return True


def with_news(earlier: Data, new: Data) -> Data:
    """A new value replaces the earlier one, but new photographs follow the earlier ones."""
    updated = dict(earlier)
    for name, value in new.items():
        updated[name] = [*(earlier.get(name) or ()), *value] if isinstance(value, list) else value
    return updated
