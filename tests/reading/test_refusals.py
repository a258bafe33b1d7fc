"""A file that cannot be read is refused by its cause."""

import random
import struct
import zipfile

import pytest
from xlwt.CompoundDoc import XlsDoc

from books import WORKBOOKS, rewritten, save
from tankcheck import InputError
from tankcheck.reading.books import open_sheets
from tankcheck.reading.refusals import FileFault

ROWS = [["Tank", "Diameter"], *([f"T-{number}", number] for number in range(200))]


def refusal(path):
    with pytest.raises(InputError) as caught:
        open_sheets(path)
    [problem] = caught.value.problems
    assert problem.file == str(path)
    return FileFault(problem.cause)


def compound_file(path, stream_name, stream=b""):
    XlsDoc().save(str(path), stream)
    data = bytearray(path.read_bytes())
    at = data.index("Workbook".encode("utf-16-le"))
    name = f"{stream_name}\0".encode("utf-16-le")
    data[at : at + 66] = struct.pack("<64sH", name, len(name))
    path.write_bytes(data)
    return path


def zipped(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", FileFault.EMPTY),
        (b"PK\x03\x04 cut short", FileFault.CUT_SHORT),
        (b"\xd0\xcf\x11\xe0 cut short", FileFault.CUT_SHORT),
        (b"\xef\xbb\xbf\r\n\t\t\t\t\t\t\t\t<html>", FileFault.MARKUP),
        ('<?xml version="1.0"?>\t'.encode("utf-16"), FileFault.MARKUP),
        (b"%PDF-1.7\t", FileFault.PDF),
        (b"\x89PNG\x01\t", FileFault.UNKNOWN),
        (bytes(4000), FileFault.UNKNOWN),
    ],
)
def test_what_is_no_workbook(tmp_path, content, cause):
    (tmp_path / "a.xlsx").write_bytes(content)
    assert refusal(tmp_path / "a.xlsx") == cause


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_a_file_that_is_cut_short(tmp_path, ending):
    path = save(tmp_path / f"a.{ending}", ROWS)
    data = path.read_bytes()
    for length in (512, 2048, len(data) // 2, len(data) - 600):
        path.write_bytes(data[:length])
        assert refusal(path) == FileFault.CUT_SHORT


@pytest.mark.parametrize(
    ("ending", "part"),
    [("xlsx", "sheet1.xml"), ("xlsx", "sharedStrings.xml"), ("xlsx", "workbook.xml.rels"), ("xlsb", "sheet0.bin")],
)
def test_a_missing_part(tmp_path, ending, part):
    path = rewritten(save(tmp_path / f"a.{ending}", ROWS), lambda name, data: None if part in name else (name, data))
    assert refusal(path) == FileFault.MISSING_PART


def test_a_sheet_that_leads_to_no_part_is_not_passed_over(tmp_path):
    path = save(tmp_path / "a.xlsx", {"A": ROWS, "B": ROWS})
    rewritten(path, lambda name, data: (name, data.replace(b'r:id="rId2"', b'r:id="rId99"')))
    assert refusal(path) == FileFault.MISSING_PART


@pytest.mark.parametrize(
    ("ending", "part", "cause"),
    [
        ("xlsx", "sheet1", FileFault.BAD_XML),
        ("ods", "content", FileFault.BAD_XML),
        ("xlsb", "sheet0", FileFault.CORRUPT),
    ],
)
def test_a_sheet_that_stops_halfway(tmp_path, ending, part, cause):
    path = save(tmp_path / f"a.{ending}", ROWS)
    rewritten(path, lambda name, data: (name, data[: len(data) // 2] if part in name else data))
    assert refusal(path) == cause


def test_a_changed_byte_in_a_zipped_workbook(tmp_path):
    path = save(tmp_path / "a.ods", ROWS)
    path.write_bytes(path.read_bytes().replace(b"T-100", b"T-999"))
    assert refusal(path) == FileFault.CORRUPT


@pytest.mark.parametrize("ending", ["xlsx", "xls", "xlsb", "ods"])
def test_any_damage_is_refused_in_our_own_words(tmp_path, ending):
    path = save(tmp_path / f"a.{ending}", ROWS[:3])
    data = path.read_bytes()
    noise = random.Random(1).randbytes(len(data) - 200)
    path.write_bytes(data[:100] + noise + data[-100:])
    assert refusal(path).value.startswith("is damaged")


@pytest.mark.parametrize(
    ("stream_name", "cause"),
    [
        ("EncryptedPackage", FileFault.PASSWORD),
        ("WordDocument", FileFault.DOCUMENT),
        ("PowerPoint Document", FileFault.PRESENTATION),
        ("Message", FileFault.UNKNOWN),
    ],
)
def test_other_files_in_the_container_of_an_xls(tmp_path, stream_name, cause):
    assert refusal(compound_file(tmp_path / "a.xlsx", stream_name)) == cause


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({"tanks.xlsx": ""}, FileFault.ARCHIVE),
        ({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": "<a/>"}, FileFault.DOCUMENT),
        ({"_rels/.rels": '<Relationship Id="1" Type="a/officeDocument" Target="word/a.xml"/>'}, FileFault.DOCUMENT),
        ({"_rels/.rels": '<Relationship Id="1" Type="a/officeDocument" Target="/ppt/a.xml"/>'}, FileFault.PRESENTATION),
        ({"META-INF/manifest.xml": "<manifest/>"}, FileFault.MISSING_PART),
    ],
)
def test_other_zipped_files(tmp_path, parts, cause):
    assert refusal(zipped(tmp_path / "a.xlsx", parts)) == cause
