"""The labels that tankcheck's own workbooks give to inputs."""

import functools
from collections.abc import Collection
from typing import Any

from ...model import TANK, Entry
from ..word_files import word_file


@functools.cache
def workbook_words() -> dict[str, Any]:
    """The labels, groups and instructions, as rules/workbook.yaml has them."""
    return word_file("workbook.yaml")


@functools.cache
def _labels_by_path() -> dict[str, str]:
    labels: dict[str, str] = {}
    for group in workbook_words()["groups"]:
        labels |= group.get("usual", {}) | group.get("seldom", {})
    for scope, sheet in workbook_words()["lists"].items():
        labels |= {f"{scope}.{name}": label for name, label in sheet["fields"].items()}
    return labels


def seldom_title(title: str) -> str:
    """What a register has over those inputs of a group that few tanks need."""
    pattern: str = workbook_words()["seldom_title"]
    return pattern.format(title)


def are_group_titles(texts: Collection[str]) -> bool:
    """Whether a row is the one that a blank register has over its headings."""
    titles = [*(group["title"] for group in workbook_words()["groups"]), workbook_words()["other_title"]]
    return titles[0] in texts and len(texts) > 2 and set(texts) <= {*titles, *map(seldom_title, titles)}


def listed_label(entry: Entry) -> str:
    """Empty for an input that the file does not list, such as one of a user's pack."""
    if entry.path in _labels_by_path():
        return _labels_by_path()[entry.path]
    if entry.scope == TANK:
        return ""
    label: str = workbook_words()["fields"].get(entry.path.removeprefix(f"{entry.scope}."), "")
    return label
