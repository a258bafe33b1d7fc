"""What the commands share: exit statuses, printing, options and the reporting of errors. No rule is compiled."""

from pathlib import Path

import pytest

from tankcheck.audit.job import Options
from tankcheck.audit.run import RecordDetail
from tankcheck.cli import main
from tankcheck.cli.exit_status import status_of, worst_status
from tankcheck.cli.options import Format, Units, options_of
from tankcheck.cli.printing import columns, say, warn
from tankcheck.cli.tanks import _record_detail
from tankcheck.errors import InputError, Problem


def test_the_exit_statuses_are_those_that_the_help_gives():
    assert [status_of(verdict) for verdict in ("pass", "fail", "error", "incomplete")] == [0, 1, 2, 3]


@pytest.mark.parametrize(
    ("verdicts", "status"),
    [({"pass"}, 0), ({"pass", "incomplete"}, 3), ({"incomplete", "fail"}, 1), ({"fail", "error"}, 2)],
)
def test_many_tanks_exit_as_the_worst(verdicts, status):
    assert worst_status(verdicts) == status


def test_a_users_text_cannot_steer_the_terminal(capsys):
    say("T\x1b[2J\n1")
    warn(["doubt"])
    assert capsys.readouterr() == ("T [2J 1\n", "Warning: doubt\n")


def test_columns_line_up():
    assert columns([("a", None, "x"), ("long", 12, "")]) == ["a         x", "long  12"]
    assert columns([]) == []


def test_each_option_reaches_its_own_field():
    assert options_of() == Options()
    options = options_of(
        codes=["c"], rules=[Path("r")], only=["o"], settings=["s"], units=Units.si, map_file=Path("m"), ignore=["i"]
    )
    assert options == Options(
        codes=["c"], rules=[Path("r")], only=["o"], settings=["s"], units="si", map=Path("m"), ignore=["i"]
    )


@pytest.mark.parametrize(
    ("outputs", "output_format", "template", "detail"),
    [
        ([], Format.text, None, RecordDetail.SCREEN),
        (["r.html"], Format.text, None, RecordDetail.REPORT),
        (["r.html"], Format.text, Path("letterhead"), RecordDetail.FULL),
        (["r.html", "r.JSON"], Format.text, None, RecordDetail.FULL),
        ([], Format.json, None, RecordDetail.FULL),
    ],
)
def test_a_record_is_as_full_as_its_outputs_need(outputs, output_format, template, detail):
    assert _record_detail([Path(name) for name in outputs], output_format, template) is detail


@pytest.mark.parametrize("command", main._COMMANDS)
def test_every_command_is_where_the_table_says(cli, command):
    result = cli(command, "--help")
    assert result.status == 0
    assert result.out.startswith(f"Usage: tankcheck {command}")


def test_a_flood_of_problems_is_cut_short(cli, monkeypatch):
    def refuse(*arguments):
        raise InputError(Problem("is bad.", "t.yaml", line) for line in range(1, 204))

    monkeypatch.setattr("tankcheck.output.check_outputs", refuse)
    result = cli("init")
    assert (result.status, result.out) == (2, "")
    assert result.err.splitlines()[-2:] == ["t.yaml:200: is bad.", "... and 3 more."]
