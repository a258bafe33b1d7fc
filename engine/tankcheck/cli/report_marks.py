"""The marks by which `--reports` tells a report that it may replace or remove from a file that is the user's.

A report ends in two comments. The first is a digest of its page and its file's name, so a report that the user has
edited, or copied to another name, is the user's. The second says which file of the fleet the tank came from:

    </html>
    <!-- as written 5f1c0e6b2a9d4c77 -->
    <!-- tankcheck fleet -->

Version 0.3 wrote only the second. Version 0.1 wrote neither, and nor does `check`: those are known by their footer.
"""

import hashlib
import re
from collections.abc import Collection
from pathlib import Path

from ..reading import read_bytes

_MOST_BYTES = 200_000_000
_DIGEST_CHARACTERS = 16
_MARKS = re.compile(
    r"(<!-- as written (?P<digest>[0-9a-f]{16}) -->\n)?(?P<source><!-- tankcheck ([0-9a-f]{16}|fleet) -->\n)\Z"
)
_FOOTER = re.compile(
    r"<p>tankcheck [\w.+-]+; digest of the rules [0-9a-f]{16}\.</p>\s*</footer>\s*</body>\s*</html>\s*\Z"
)
_REPORT_STEM = re.compile(r"[\w-]+")
"""What a tank's name becomes. "T-1 - Copy" and "T-1 (2)" are not names that a report was ever given."""


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:_DIGEST_CHARACTERS]


def _page_digest(page: str, path: Path) -> str:
    """The same whichever line endings the page has, and whichever letter case the name has."""
    return _digest(path.name.casefold() + page.replace("\r\n", "\n"))


def source_marker(file: str | None) -> str:
    """By this a report is found again when its file no longer yields the tank's name. A register's row has no file."""
    return f"<!-- tankcheck {_digest(file) if file else 'fleet'} -->\n"


def marked_report(page: str, path: Path, marker: str) -> str:
    return f"{page}<!-- as written {_page_digest(page, path)} -->\n{marker}"


def is_own_report(path: Path, markers: Collection[str] | None = None) -> bool:
    """Whether tankcheck wrote the file as it stands; and, if `markers` are given, with one of those."""
    if not _REPORT_STEM.fullmatch(path.stem):
        return False
    text = read_bytes(path, _MOST_BYTES).decode(errors="replace").replace("\r\n", "\n")
    marks = _MARKS.search(text)
    if marks is None:
        return markers is None and bool(_FOOTER.search(text))
    if markers is not None and marks["source"] not in markers:
        return False
    return marks["digest"] is None or marks["digest"] == _page_digest(text[: marks.start()], path)
