"""The manual works as written, from a copy that is installed outside the repository."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import textwrap

import pytest

from tanks import ROOT

DOCS = ROOT / "docs"
FOLLOW_THE_GUIDE = """
import json, pathlib, shlex, sys
from tankcheck.cli.main import run

for language, text in json.loads(sys.argv[1]):
    if language.startswith("yaml"):
        pathlib.Path(language.partition(" ")[2] or "acme/pack.yaml").write_text(text, encoding="utf-8")
    for line in text.splitlines() if language == "console" else ():
        print("status", run(shlex.split(line, comments=True)[1:]))
"""
"""In one process, because most of the guide's commands compile, and each new process must first import the compiler."""


def blocks(path):
    return re.findall(r"^```([\w /.]*)\n(.*?)^```", path.read_text("utf-8"), re.M | re.S)


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Builds the wheel and installs it by itself, with this environment's libraries but not its editable copy."""
    folder = tmp_path_factory.mktemp("install")
    for name in ("engine", "rules", "reports"):
        shutil.copytree(ROOT / name, folder / "source" / name)
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, folder / "source")
    install = [
        "install",
        "--quiet",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        folder / "site",
        folder / "source",
    ]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True, capture_output=True)
    assert sorted(path.name for path in (folder / "site").glob("*/__init__.py") for path in [path.parent]) == [
        "tankcheck",
        "tankcheck_reports",
        "tankcheck_rules",
    ]
    libraries = [path for path in sys.path if path.endswith("site-packages")]
    env = os.environ | {"PYTHONPATH": os.pathsep.join([str(folder / "site"), *libraries])}

    def run(arguments, cwd):
        command = [sys.executable, "-S", *arguments]
        return subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, check=False)

    return run


@pytest.mark.slow
def test_the_guide_word_for_word(installed, tmp_path):
    done = installed(["-c", FOLLOW_THE_GUIDE, json.dumps(blocks(DOCS / "rule-guide.md"))], tmp_path)
    printed = done.stdout + done.stderr
    statuses = [int(status) for status in re.findall(r"^status (\d+)$", printed, re.M)]
    assert statuses == [0] * 9 + [1, 1, 0], printed
    assert re.search(r"api620.seismic.sliding +pass [\d.]+ -> fail", printed)
    assert "acme:1, 7.2" in (tmp_path / "report.html").read_text("utf-8")


@pytest.mark.slow
def test_the_readmes_commands(installed, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    lines = [line.replace("\\", "/") for _, text in blocks(ROOT / "README.md") for line in text.splitlines()]
    # The app runs until it is stopped, and has tests of its own.
    commands = [line + " --help" * line.startswith("tankcheck app") for line in lines if line.startswith("tankcheck")]
    statuses = [installed(["-m", *shlex.split(line, comments=True)], tmp_path).returncode for line in commands]
    assert statuses == [0] * 7 + [1, 0, 0, 0]


@pytest.mark.slow
def test_the_python_example(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    exec(dict(blocks(DOCS / "commands.md"))["python"], {})
    assert "('T-3', 'fail')" in capsys.readouterr().out


def test_the_references_samples_lint_and_pass(cli, pack):
    rule, two_forms, *others = (text for _, text in blocks(DOCS / "rule-language.md"))
    folder = pack("".join(["rules:\n", textwrap.indent(rule, "  "), *others]), "acme")
    (folder / "forms.yaml").write_text(two_forms, encoding="utf-8")
    (folder / "lists.yaml").write_text("".join(text for _, text in blocks(DOCS / "rule-lists.md")), encoding="utf-8")
    assert [cli("rules", command, folder).status for command in ("lint", "test")] == [0, 0]


def test_the_coverage_table_is_current(cli):
    assert cli("rules", "list", "--format", "markdown").out == (DOCS / "coverage.md").read_text("utf-8")


def test_every_link_lands():
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        for target, _, anchor in (
            link.partition("#") for link in re.findall(r"\]\((?!https:)([^)]+)\)", page.read_text("utf-8"))
        ):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M) if anchor else []
            assert not anchor or anchor in [heading.lower().replace(" ", "-") for heading in headings], (
                page.name,
                anchor,
            )


def test_every_table_has_its_rule_and_even_rows():
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        for table in re.findall(r"(?:^\|.*\n)+", page.read_text("utf-8"), re.M):
            rows = table.replace("\\|", "").splitlines()
            assert re.fullmatch(r"[|:\- ]+", rows[1]), (page.name, rows[0])
            assert [row for row in rows if row.count("|") != rows[0].count("|")] == [], page.name
