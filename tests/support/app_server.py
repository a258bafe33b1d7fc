"""The app as a user starts it."""

import contextlib
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import httpx

from browsers import PATIENCE_MS

# An owner's pack, with an input of each shape. It compiles far sooner than a standard.
PACK = """\
pack: acme
edition: 1
title: Acme's own rules
inputs:
  bund: {description: Height of the bund wall, unit: ft, least: 1, most: 20}
  paint: {description: Whether it is painted, type: flag}
  dents:
    description: Dents
    item: dent
    fields:
      name: {description: Its mark, type: text}
      depths: {description: Depth of the dent, item: point, unit: in}
rules:
  acme.fill:
    title: The liquid stays below four bund heights
    clause: 7.2
    basis: derived
    require: H <= 4 * B
    unit: ft
    where: {H: contents.level, B: acme.bund}
  acme.painted:
    {title: It is painted, clause: 8, basis: derived, advisory: true, require: paint, where: {paint: acme.paint}}
  acme.dent:
    title: No deep dent
    clause: 7.3
    basis: derived
    for_each: acme.dents
    require: d <= d_most
    unit: in
    where: {d: largest of acme.dents.depths, d_most: 1 in}
"""
TANK = """\
# Our oldest tank.
tank: T-1   # as painted on it
codes: [acme:1]

# From the survey of 2019
contents: {level: 30 ft}
acme:
  bund: 10 ft
"""


@dataclass
class Server:
    folder: Path
    address: str
    process: subprocess.Popen

    @property
    def origin(self):
        return self.address.partition("/?")[0]

    @property
    def port(self):
        return urlsplit(self.address).port

    def url(self, path, **query):
        return f"{self.origin}{path}?{urlencode(query)}"

    def client(self, key=True):
        client = httpx.Client(base_url=self.origin, timeout=PATIENCE_MS / 1000, trust_env=False)
        client.params = urlsplit(self.address).query * key
        return client


@contextlib.contextmanager
def serving(folder, port=0, options=()):
    """Serves `folder`, with the owner's pack beside it."""
    rules = folder.parent / "acme"
    rules.mkdir(exist_ok=True)
    folder.mkdir(exist_ok=True)
    (rules / "pack.yaml").write_text(PACK, encoding="utf-8")
    command = [sys.executable, "-m", "tankcheck", "app", folder, "--port", str(port), "--no-browser", "--rules", rules]
    with subprocess.Popen([*command, *options], stdout=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            yield Server(folder, address, process)
        finally:
            process.terminate()
