import datetime
import gc
import os
import textwrap
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from tankcheck import clock
from tankcheck.cli.main import run

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=200, database=None)
settings.load_profile("seeded")
# As the command does. Plans and records are many objects with little garbage among them.
gc.set_threshold(200_000)
# As the command does too: no formula multiplies matrices, so the threads for that would only spin.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_itemcollected(item):
    """Marks the tests of the standards as slow, because each audits a whole tank.

    `make quick` runs the rules' own examples in their place, and the gathering tests, which share a few audits.
    """
    in_rules_folder = item.path.is_relative_to(Path(__file__).parent / "rules")
    if in_rules_folder and not item.path.name.startswith("test_gathering_"):
        item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """A run's workers share one, so that each plan is compiled once."""
    own = tmp_path_factory.getbasetemp()
    os.environ["TANKCHECK_CACHE"] = str((own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "cache")


@pytest.fixture(autouse=True)
def _fixed_day(monkeypatch):
    """No test may depend on the day on which it is run. Another process needs --as-of for that."""
    monkeypatch.setattr(clock, "today", lambda: datetime.date(2026, 12, 1))


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        printed = capsys.readouterr()
        return SimpleNamespace(status=status, out=printed.out, err=printed.err)

    return call


@pytest.fixture
def pack(tmp_path):
    """Writes a pack whose edition is 1, and gives its folder."""

    def write(body, name="mine", extends=""):
        folder = tmp_path / name
        folder.mkdir(exist_ok=True)
        head = f"pack: {name}\nedition: 1\ntitle: A test\nextends: [{extends}]\n"
        (folder / "pack.yaml").write_text(head + textwrap.dedent(body).lstrip("\n"), encoding="utf-8")
        return folder

    return write
