"""A user's photograph, as a picture that is safe to put in a report. Each ValueError has the cause alone."""

import io
import os
import warnings
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING

from .text import printable

if TYPE_CHECKING:
    from PIL import Image

MOST_PHOTOGRAPH_BYTES = 30_000_000
_MOST_PIXELS = 64_000_000
_LONGEST_SIDE = 1200
"""In pixels. It prints sharply across half a page."""
_JPEG_QUALITY = 85
_GREYS_IN_16_BITS = 256
"""For each grey in 8 bits."""
_TOO_MANY_PIXELS = f"has more than the limit of {_MOST_PIXELS / 1e6:.0f} megapixels. Save a smaller copy."


def _file_within(folder: Path, name: str) -> Path:
    # The name is judged before the system sees it, since on Windows merely resolving one can reach the network.
    typed = PureWindowsPath(name)
    if typed.anchor or ".." in typed.parts:
        raise ValueError("must be inside the tank's folder. Give its path from there, such as photos/roof.jpg.")
    if printable(name) != name or ":" in name:
        raise ValueError("has a character that a file's name cannot have.")
    path = Path(os.path.realpath(folder.joinpath(*typed.parts)))
    if not path.is_relative_to(os.path.realpath(folder)):
        raise ValueError("is a link that leads out of the tank's folder. Copy the file into the folder.")
    if not path.exists():
        raise ValueError("is not in the tank's folder.")
    if not path.is_file():
        raise ValueError("is not an ordinary file.")
    return path


def photograph_bytes(folder: Path, name: str) -> bytes:
    """The content of a file inside a folder. Its name may have forward slashes or backslashes."""
    try:
        with _file_within(folder, name).open("rb") as file:
            content = file.read(MOST_PHOTOGRAPH_BYTES + 1)
    except OSError as error:
        raise ValueError(f"cannot be read: {error.strerror}.") from None
    if len(content) > MOST_PHOTOGRAPH_BYTES:
        raise ValueError(f"is larger than the limit of {MOST_PHOTOGRAPH_BYTES / 1e6:.0f} MB. Save a smaller copy.")
    return content


def _opened(content: bytes) -> "Image.Image":
    """Only its header has been read."""
    from PIL import Image

    try:
        image = Image.open(io.BytesIO(content), formats=("JPEG", "PNG"))
    except Image.DecompressionBombError:
        raise ValueError(_TOO_MANY_PIXELS) from None
    except (OSError, ValueError):
        raise ValueError("is not a JPEG or PNG picture.") from None
    if image.width * image.height > _MOST_PIXELS:
        raise ValueError(_TOO_MANY_PIXELS)
    return image


def _small_and_upright(image: "Image.Image") -> "Image.Image":
    """A new picture, on white, that has nothing of the original but its pixels."""
    from PIL import Image, ImageOps

    image.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))  # a JPEG is then decoded at a fraction of its size
    ImageOps.exif_transpose(image, in_place=True)
    if image.mode.startswith("I"):
        image = image.point(lambda grey: grey / _GREYS_IN_16_BITS)
    image = image.convert("RGBA")
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    plain = Image.new("RGB", image.size, "white")
    plain.paste(image, mask=image)
    return plain


def plain_jpeg(content: bytes) -> bytes:
    """A JPEG or PNG, turned upright and scaled down, as a JPEG with no metadata."""
    # Pillow warns of damaged metadata, which is dropped, and of a size that is refused here.
    with warnings.catch_warnings(action="ignore"):
        image = _opened(content)
        try:
            plain = _small_and_upright(image)
        except Exception:  # Pillow's decoders have no one error for a damaged file
            raise ValueError("is damaged, and cannot be shown.") from None
    jpeg = io.BytesIO()
    plain.save(jpeg, "JPEG", quality=_JPEG_QUALITY)
    return jpeg.getvalue()
