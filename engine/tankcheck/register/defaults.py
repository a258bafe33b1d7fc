"""What --defaults may fill. A tank's own choice of one alternative keeps the default for the others out."""

from typing import Any

from ..model.vocabulary import Vocabulary

_ALTERNATIVES = (
    ("seismic.zone", "seismic.location", "seismic.spectrum", "seismic.specified"),
    ("uplift.rotation", "uplift.height", "uplift.history"),
    ("uplift.cycles", "uplift.history"),
    ("welds.peak", "welds.angle"),
)


def blockers(path: str, vocabulary: Vocabulary) -> list[str]:
    """The inputs that, if a tank gives any of them, stop the default for `path` from applying."""

    def under(parent: str) -> bool:
        return f"{path}.".startswith(f"{parent}.")

    rivals = [other for group in _ALTERNATIVES if any(map(under, group)) for other in group if not under(other)]
    parent = vocabulary.entries.get(path.rpartition(".")[0])
    return rivals + ([parent.path] if parent and parent.key else [])


COURSES = "shell.courses"


def has_own_shell(heights: Any, thicknesses: Any, default_thicknesses: bool) -> Any:
    """Whether a tank's courses are its whole shell. If not, they amend the default's, and the others stay."""
    return heights if default_thicknesses else heights | thicknesses


def _any_gives(items: list[Any], key: str) -> bool:
    return any(isinstance(item, dict) and item.get(key) for item in items)


def filled(own: Any, default: Any, vocabulary: Vocabulary, path: str = "") -> Any:
    """A tank file's data with the gaps filled."""
    if own is None or own == []:
        return default
    entry = vocabulary.entries.get(path)
    if isinstance(own, list) and isinstance(default, list) and entry:
        if path == COURSES and not has_own_shell(
            _any_gives(own, "height"), _any_gives(own, "thickness"), _any_gives(default, "thickness")
        ):
            own = own + [None] * (len(default) - len(own))
        return [
            filled(item, default[index], vocabulary, path) if index < len(default) else item
            for index, item in enumerate(own)
        ]
    if not (isinstance(own, dict) and isinstance(default, dict)) or (entry and entry.key and own.get(entry.key)):
        return own
    prefix = f"{path}." if path else ""
    usable = (
        key
        for key in default
        if not any(
            own.get(other.removeprefix(prefix)) is not None
            for other in blockers(prefix + key, vocabulary)
            if other != path
        )
    )
    return own | {key: filled(own.get(key), default[key], vocabulary, prefix + key) for key in usable}
