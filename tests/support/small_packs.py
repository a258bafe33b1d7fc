"""Packs that exist only in memory, over an empty base pack. They compile in milliseconds."""

import textwrap
from pathlib import Path

import pytest

from tankcheck.errors import InputError
from tankcheck.language.compile import compile_plan
from tankcheck.language.library import read_library
from tankcheck.language.overlay import merge
from tankcheck.language.sources import pack_folder

TITLED = 'title: T, clause: "1", basis: text'
"""The keys that every rule and table must have."""


def library_of(**bodies):
    """Each keyword is the name of a pack, whose edition is 1."""
    folders = []
    for name, body in ({"tank": ""} | bodies).items():
        text = f"pack: {name}\nedition: 1\ntitle: A test\n{textwrap.dedent(body)}"
        folders.append(pack_folder(Path(name), {Path(name, "pack.yaml"): text.encode()}))
    return read_library(folders)


def merged_of(**bodies):
    return merge(library_of(**bodies), [f"{name}:1" for name in bodies])


def plan_of(**bodies):
    return compile_plan(merged_of(**bodies))


def faults_of(**bodies):
    """The cause of each fault, by the keys that lead to it."""
    with pytest.raises(InputError) as caught:
        plan_of(**bodies)
    return {problem.field: problem.cause for problem in caught.value.problems}
