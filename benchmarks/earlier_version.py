"""The tankcheck of an earlier commit, taken from git's history, as a yardstick."""

import io
import os
import subprocess
import tarfile
from pathlib import Path

from timing import process

_REPOSITORY = Path(__file__).resolve().parent.parent
_PACKAGES = {"tankcheck": "engine/tankcheck", "tankcheck_rules": "rules", "tankcheck_reports": "reports"}
"""The folder of the repository that each package is installed from."""


class NoHistoryError(Exception):
    """The commit cannot be had, as in a shallow clone or a source archive."""


def _archive(commit, folder):
    """One folder of the repository at the commit, as the bytes of a tar file."""
    command = ["git", "-C", _REPOSITORY, "archive", "--format=tar", f"{commit}:{folder}"]
    try:
        return subprocess.run(command, capture_output=True, check=True).stdout
    except FileNotFoundError:
        raise NoHistoryError(f"git is not installed, so commit {commit} cannot be unpacked.") from None
    except subprocess.CalledProcessError:
        cause = f"git's history here does not have commit {commit}. Use a full clone, or run `git fetch --unshallow`."
        raise NoHistoryError(cause) from None


def earlier_tankcheck(commit, folder, *arguments):
    """Work that runs the commit's command with this interpreter and its libraries. It is unpacked under `folder`."""
    site = folder / commit
    for package, source in _PACKAGES.items():
        if not (site / package).exists():
            with tarfile.open(fileobj=io.BytesIO(_archive(commit, source))) as archive:
                archive.extractall(site / package, filter="data")
    environment = os.environ | {"PYTHONPATH": str(site), "TANKCHECK_CACHE": str(site / "cache")}
    return process("-m", "tankcheck", *arguments, environment=environment)
