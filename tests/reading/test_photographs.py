"""Which files may be photographs, and what is left of one in a report."""

import io
import os
import struct
import zlib

import pytest
from PIL import ExifTags, Image, PngImagePlugin

from inspected import picture
from tankcheck.reading import photograph_bytes, plain_jpeg


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "tank/photos").mkdir(parents=True)
    (tmp_path / "tank/photos/a.jpg").write_bytes(b"inside")
    (tmp_path / "outside.jpg").write_bytes(b"outside")
    return tmp_path / "tank"


def shown(content):
    return Image.open(io.BytesIO(plain_jpeg(content)))


@pytest.mark.parametrize("name", ["photos/a.jpg", "photos\\a.jpg", "./photos/a.jpg"])
def test_a_path_may_have_either_slash(folder, name):
    assert photograph_bytes(folder, name) == b"inside"


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("../outside.jpg", "must be inside"),
        ("photos\\..\\photos\\a.jpg", "must be inside"),
        ("{folder}/photos/a.jpg", "must be inside"),
        ("C:\\photos\\a.jpg", "must be inside"),
        ("C:a.jpg", "must be inside"),
        ("a\0.jpg", "has a character"),
        ("photos/b.jpg", "is not in the tank's folder"),
        ("photos", "is not an ordinary file"),
    ],
)
def test_a_path_that_is_no_file_of_the_folder_is_refused(folder, name, cause):
    with pytest.raises(ValueError, match=cause):
        photograph_bytes(folder, name.format(folder=folder))


@pytest.mark.skipif(os.name == "nt", reason="Windows has no named pipes in folders, and links need a privilege")
def test_a_link_may_not_lead_out_and_a_pipe_is_not_opened(folder):
    (folder / "within.jpg").symlink_to(folder / "photos/a.jpg")
    (folder / "out.jpg").symlink_to(folder.parent / "outside.jpg")
    (folder / "up").symlink_to(folder.parent)
    os.mkfifo(folder / "pipe.jpg")
    assert photograph_bytes(folder, "within.jpg") == b"inside"
    for name, cause in (("out.jpg", "leads out"), ("up/outside.jpg", "leads out"), ("pipe.jpg", "not an ordinary")):
        with pytest.raises(ValueError, match=cause):
            photograph_bytes(folder, name)


def test_too_many_bytes_are_refused(folder):
    os.truncate(folder / "photos/a.jpg", 30_000_001)
    with pytest.raises(ValueError, match="limit of 30 MB"):
        photograph_bytes(folder, "photos/a.jpg")


@pytest.mark.parametrize("side", [8_001, 12_000, 60_000])
def test_too_many_pixels_are_refused_from_the_header_alone(side):
    content = picture(kind="PNG")
    header = b"IHDR" + struct.pack(">II", side, side) + content[24:29]
    with pytest.raises(ValueError, match="limit of 64 megapixels"):
        plain_jpeg(content[:12] + header + struct.pack(">I", zlib.crc32(header)) + content[33:])


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "not a JPEG"), (picture(kind="GIF"), "not a JPEG"), (picture((900, 900))[:2000], "is damaged")],
    ids=["empty", "gif", "cut short"],
)
def test_only_a_whole_jpeg_or_png_is_shown(content, cause):
    with pytest.raises(ValueError, match=cause):
        plain_jpeg(content)


def test_a_picture_is_turned_upright_scaled_down_and_loses_its_metadata():
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    exif[ExifTags.Base.Make] = "secret"
    words = PngImagePlugin.PngInfo()
    words.add_text("comment", "secret")
    jpeg = picture((3000, 1500), exif=exif, comment="secret", icc_profile=b"secret")
    png = picture((3000, 1500), kind="PNG", exif=exif, pnginfo=words)
    for content in (jpeg, png):
        assert b"secret" in content
        assert b"secret" not in plain_jpeg(content)
        assert shown(content).size == (600, 1200)


@pytest.mark.parametrize(
    ("mode", "kind", "colour", "expected"),
    [
        ("RGBA", "PNG", (0, 0, 0, 0), (255, 255, 255)),
        ("I;16", "PNG", 32768, (128, 128, 128)),
        ("CMYK", "JPEG", (0, 255, 255, 0), (255, 0, 0)),
    ],
)
def test_other_kinds_of_pixel_keep_their_look(mode, kind, colour, expected):
    assert shown(picture(colour=colour, kind=kind, mode=mode)).getpixel((5, 5)) == pytest.approx(expected, abs=3)
