"""Times an edit in the app, from the browser's request to the answer, beside a warm `check` of the same tank."""

import gc
import itertools
import queue
import tempfile
import threading
from pathlib import Path
from urllib.parse import urlsplit

import httpx

from tank_files import EXAMPLE
from tankcheck.app.audits import Audits
from tankcheck.app.folder import Folder
from tankcheck.app.server import serve
from tankcheck.app.site import Site
from tankcheck.audit.job import Options
from timing import side_by_side, start_table, tankcheck


def measure(client):
    # Each edit is new, so that no answer can have been kept from an earlier one.
    edit_numbers = itertools.count()
    text = EXAMPLE.read_text("utf-8")

    def to_verdict():
        level = f"{35 - next(edit_numbers) / 100:.2f} ft"
        draft = {"file": "t.yaml", "text": text, "edits": [{"contents.level": level}]}
        assert 'class="verdict pass"' in client.post("/tank/form", json=draft).json()["verdict"]
        return draft

    def to_every_check():
        assert "Utilization" in client.post("/tank/results", json=to_verdict()).json()["results"]

    warm_check = tankcheck("check", EXAMPLE)
    side_by_side("An edit in the app to its verdict, against a warm check", to_verdict, warm_check, runs=9)
    side_by_side("That edit to its drawing and every check", to_every_check, warm_check, runs=5)


def serve_and_measure(folder):
    """The server runs in this process, so that its processor time is counted, and ends with it."""
    gc.set_threshold(200_000)  # as the command does
    ready = queue.Queue()
    threading.Thread(target=serve, args=[Site(Folder(folder), Audits(Options())), 0, ready.put], daemon=True).start()
    address = urlsplit(ready.get())
    with httpx.Client(
        base_url=f"http://{address.netloc}", params=address.query, timeout=120, trust_env=False
    ) as client:
        measure(client)


if __name__ == "__main__":
    start_table()
    with tempfile.TemporaryDirectory() as temporary:
        serve_and_measure(Path(temporary))
