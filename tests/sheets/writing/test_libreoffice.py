"""tankcheck's own workbooks, after LibreOffice has opened and saved them."""

import os
import shutil
import subprocess

import pytest

from generated_tanks import TankGenerator, assert_reads_back, written
from own_books import assert_read_rightly, failing_inspection
from tankcheck.language import load_plan

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not shutil.which("soffice") and not os.environ.get("CI"), reason="LibreOffice is not installed"),
]


def through_libreoffice(paths, ending, folder):
    """One run converts them all."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", folder / ending, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return [folder / ending / f"{path.stem}.{ending}" for path in paths]


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_an_exported_tank_and_a_filled_blank_workbook_are_read_as_before(ending, tmp_path, tmp_path_factory):
    # LibreOffice is slow over each sheet, so only one kind of file has those for the next inspection.
    plan = load_plan(["api653:2014" if ending == "ods" else "api650:2013"], ())
    loaded = written(TankGenerator(plan.vocabulary, seed=1).tank(density=1), plan, tmp_path / "exported.xlsx")
    paths = [tmp_path / "exported.xlsx", failing_inspection(tmp_path / "filled.xlsx")]
    exported, filled = through_libreoffice(paths, ending, tmp_path_factory.getbasetemp())
    assert_reads_back(exported, loaded, plan)
    assert_read_rightly(filled)
