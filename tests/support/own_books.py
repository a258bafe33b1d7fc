"""Fills in tankcheck's own workbooks as a user would, by their labels, and saves them again with LibreOffice."""

import os
import shutil
import subprocess

import openpyxl
import pytest

from books import save

MAP_SHEET = "tankcheck map"


class Filling:
    """A workbook that is open for editing. It is saved at the end of a `with` block."""

    def __init__(self, path, saved_as=None):
        self.book = openpyxl.load_workbook(path)
        self.path = saved_as or path

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.book.save(self.path)

    def cell(self, sheet, label):
        """The first cell that has this text, with or without a unit after it."""
        cells = (cell for row in self.book[sheet].iter_rows() for cell in row)
        return next(cell for cell in cells if label in (cell.value, str(cell.value).partition(" [")[0]))

    def labels(self, sheet, values):
        for label, value in values.items():
            self.cell(sheet, label).offset(column=1).value = value

    def rows(self, sheet, headings, rows, first=1):
        """`first` counts from the row under the header."""
        for at, heading in enumerate(headings):
            top = self.cell(sheet, heading)
            for offset, row in enumerate(rows, first):
                top.offset(row=offset).value = row[at]


def cells_by_sheet(path):
    return {sheet.title: [list(row) for row in sheet.values] for sheet in openpyxl.load_workbook(path)}


def saved_as(path, ending):
    """The same cells in another kind of file."""
    return save(path.with_name(f"{path.stem}-copy.{ending}"), cells_by_sheet(path), hidden=[MAP_SHEET])


needs_libreoffice = pytest.mark.skipif(
    not shutil.which("soffice") and not os.environ.get("CI"), reason="LibreOffice is not installed"
)


def through_libreoffice(paths, ending, folder):
    """One run converts them all."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", folder / ending, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return [folder / ending / f"{path.stem}.{ending}" for path in paths]
