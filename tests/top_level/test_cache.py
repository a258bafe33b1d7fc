"""The cache makes a result once, and never gives a stale or damaged one."""

import os

import pytest

from engine_imports import PACKAGE, module_name, modules_behind
from tankcheck import cache
from tankcheck.language import load


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty cache that keeps nothing in memory, as if each call were a new run."""
    monkeypatch.setenv("TANKCHECK_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "_in_memory", {})
    return tmp_path


def in_a_new_run(key, result, *sources):
    cache._in_memory.clear()
    return cache.cached(key, lambda: result, *sources)


def test_a_result_is_kept_by_its_key_and_its_sources(folder):
    assert in_a_new_run("a", "first") == "first"
    assert in_a_new_run("a", "second") == "first"
    assert in_a_new_run("b", "third") == "third"
    assert in_a_new_run("a", "fourth", "units.py") == "fourth"


def test_a_damaged_file_is_made_again(folder):
    in_a_new_run("a", "first")
    (path,) = folder.iterdir()
    path.write_bytes(path.read_bytes().replace(b"first", b"wrong"))
    assert in_a_new_run("a", "second") == "second"


def test_a_whole_file_under_another_name_is_refused(folder):
    in_a_new_run("a", "first")
    (path_of_a,) = folder.iterdir()
    in_a_new_run("b", "second")
    (path_of_b,) = set(folder.iterdir()) - {path_of_a}
    path_of_b.write_bytes(path_of_a.read_bytes())
    assert in_a_new_run("b", "third") == "third"


def test_the_number_of_files_is_bounded(folder, monkeypatch):
    monkeypatch.setattr(cache, "_KEPT_FILES", 2)
    for key in "abcd":
        in_a_new_run(key, key)
    assert len(list(folder.iterdir())) == 2


def test_the_file_that_goes_is_the_one_longest_unused(folder, monkeypatch):
    monkeypatch.setattr(cache, "_KEPT_FILES", 2)
    in_a_new_run("daily", "first")
    (daily,) = folder.iterdir()
    in_a_new_run("once", "second")
    (once,) = set(folder.iterdir()) - {daily}
    os.utime(daily, (1000, 1000))
    os.utime(once, (2000, 2000))
    in_a_new_run("daily", "made again")
    in_a_new_run("new", "third")
    assert (daily.exists(), once.exists()) == (True, False)


def test_the_key_of_a_plan_covers_every_module_that_compiling_imports(monkeypatch):
    patterns = []

    def note_sources(key, make, *sources):
        patterns.extend(sources)
        raise LookupError

    monkeypatch.setattr(load, "cached", note_sources)
    with pytest.raises(LookupError):
        load.plan_of([], [])
    hashed = set()
    for pattern in patterns:
        hashed |= {module_name(path) for path in PACKAGE.glob(pattern)}

    imported = modules_behind(load.__name__)
    # The version is part of every key, and the other two only store the plan.
    assert imported - hashed == {"tankcheck.version", "tankcheck.cache", "tankcheck.output"}
