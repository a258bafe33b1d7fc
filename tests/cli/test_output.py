import io
import os
from pathlib import Path, PureWindowsPath

import openpyxl
import pytest

from tankcheck import output
from tankcheck.app.folder import ChangedError, Folder
from tankcheck.errors import InputError
from tankcheck.output import check_output_folder, check_outputs, new_workbook, write


@pytest.mark.parametrize("text", ["=1+1", "{=1+1}", "https://example.com", "007"])
def test_a_workbook_keeps_text_as_text(text):
    with new_workbook(buffer := io.BytesIO()) as workbook:
        workbook.add_worksheet("One").write_row(0, 0, [text, 2, ""])
    cell, number, *_ = openpyxl.load_workbook(buffer)["One"][1]
    assert (cell.value, cell.data_type, cell.hyperlink, number.value) == (text, "s", None, 2)


@pytest.fixture
def lock(monkeypatch):
    """Makes a function fail as it does on Windows while a virus scanner has the file, so many times."""
    monkeypatch.setattr(output.time, "sleep", lambda seconds: None)

    def lock_for(owner, name, times, meanwhile=lambda: None):
        real = getattr(owner, name)
        refusals = [PermissionError(13, "The file is being used by another process")] * times

        def locked(*arguments, **options):
            if refusals:
                meanwhile()
                raise refusals.pop()
            return real(*arguments, **options)

        monkeypatch.setattr(owner, name, locked)

    return lock_for


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_a_save_outlasts_a_brief_lock(tmp_path, lock):
    lock(os, "replace", 3)
    write(tmp_path / "r.md", "new")
    assert contents(tmp_path) == {"r.md": "new"}


def test_a_lock_that_lasts_leaves_the_old_file_and_no_draft(tmp_path, lock):
    (tmp_path / "r.md").write_text("old")
    lock(os, "replace", 100)
    lock(Path, "unlink", 2)
    with pytest.raises(InputError, match="open in another program, close it"):
        write(tmp_path / "r.md", "new")
    assert contents(tmp_path) == {"r.md": "old"}


@pytest.mark.parametrize("name", ["open", "unlink"])
def test_the_trial_before_an_audit_outlasts_a_brief_lock(tmp_path, lock, name):
    (tmp_path / "r.md").write_text("old")
    lock(Path, name, 2)
    check_outputs([tmp_path / "r.md"], [".md"], [])
    assert contents(tmp_path) == {"r.md": "old"}


def test_the_app_keeps_what_the_holder_of_a_lock_wrote(tmp_path, lock):
    (tmp_path / "t.yaml").write_text("old")
    folder = Folder(tmp_path)
    lock(os, "replace", 1, meanwhile=lambda: (tmp_path / "t.yaml").write_text("theirs"))
    with pytest.raises(ChangedError):
        folder.save("t.yaml", b"mine", folder.version("t.yaml"))
    assert contents(tmp_path) == {"t.yaml": "theirs"}


class OnMissingDrive(PureWindowsPath):
    def absolute(self):
        return self

    def exists(self):
        return False

    is_file = is_dir = exists


@pytest.mark.parametrize("name", ["Z:/audits/r.md", "//office/tanks/r.md"])
@pytest.mark.parametrize(
    "attempt", [lambda path: check_outputs([path], [".md"], []), lambda path: write(path, ""), check_output_folder]
)
def test_a_drive_that_is_not_there_is_named(name, attempt):
    path = OnMissingDrive(name)
    with pytest.raises(InputError) as refusal:
        attempt(path)
    assert f"the drive {path.drive} is not there" in str(refusal.value)
