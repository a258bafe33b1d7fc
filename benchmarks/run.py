"""Times tankcheck beside its yardsticks, in one run, and prints the ratios. Needs Linux or macOS.

Usage: run.py [NAME ...], where each name is one of the jobs at the end of this file. With none, all of them run.
Each job takes a temporary folder to work in.
"""

import sys
import tempfile
from pathlib import Path

import tank_files
from by_hand import CHECKS
from earlier_version import NoHistoryError, earlier_tankcheck
from timing import print_row, process, side_by_side, start_table, tankcheck

HERE = Path(__file__).resolve().parent
FIRST_RELEASE = "5034934"
CLOSED_FORM_RELEASE = "987dacb"
"""It found fill heights from a formula, with no search."""
EARTHQUAKE_RULES = "api620.seismic.*"
SHARED_CHECKS = [f"api620.seismic.{name}" for name in CHECKS]
"""The checks that the scripts written by hand make too."""
IMPORTS = "import sympy, networkx, numpy, pydantic, jinja2, yaml, pint; pint.UnitRegistry()"


def register_of(size, folder, maker="registers"):
    """Made in another process, because a child's peak memory would start from this one's."""
    path = folder / f"{maker}-{size}.csv"
    if not path.exists():
        process(HERE / f"{maker}.py", str(size), path)()
    return path


def earthquake_arguments(size, folder, results="ours.csv"):
    return ["fleet", register_of(size, folder), "--only", EARTHQUAKE_RULES, "-o", folder / results]


def against_earlier(label, work, commit, arguments, show_memory=False):
    """Times work beside an earlier commit's run with these arguments, of which the last is its file of results."""
    results = arguments[-1]
    try:
        yardstick = earlier_tankcheck(commit, results.parent, *arguments)
    except NoHistoryError as error:
        print_row(label, f"Not measured: {error}", "", "", "", "")
        return
    side_by_side(label, work, yardstick, runs=7, show_memory=show_memory)
    assert results.exists(), f"Commit {commit} wrote no results, so its time means nothing."


def against_earlier_earthquake(label, work, folder, show_memory=False):
    arguments = earthquake_arguments(100_000, folder, "earlier.csv")
    against_earlier(label, work, FIRST_RELEASE, arguments, show_memory)


def warm_check():
    return tankcheck("check", tank_files.EXAMPLE)


def million(folder):
    large = tankcheck(*earthquake_arguments(1_000_000, folder))
    small = tankcheck(*earthquake_arguments(100_000, folder))
    side_by_side("1,000,000 tanks, against 100,000", large, small, runs=3, show_memory=True)


def earthquake(folder):
    audit = tankcheck(*earthquake_arguments(100_000, folder))
    against_earlier_earthquake(f"Earthquake on 100,000 tanks, against {FIRST_RELEASE}", audit, folder)


def every_rule(folder):
    defaults = tank_files.EXAMPLES / "register-defaults.yaml"
    audit = tankcheck("fleet", register_of(100_000, folder), "--defaults", defaults, "-o", folder / "all.csv")
    label = f"Every default rule on 100,000 tanks, against the earthquake alone at {FIRST_RELEASE}"
    against_earlier_earthquake(label, audit, folder, show_memory=True)


def inspected(folder):
    arguments = ["fleet", register_of(10_000, folder, "inspected"), "--code", "api653:2014", "-o"]
    audit = tankcheck(*arguments, folder / "inspected.csv")
    label = f"10,000 inspected tanks, against {CLOSED_FORM_RELEASE}"
    against_earlier(label, audit, CLOSED_FORM_RELEASE, [*arguments, folder / "inspected-earlier.csv"])


def check(folder):
    side_by_side("One warm check, against the imports", warm_check(), process("-c", IMPORTS), runs=15)


def report_of(tank_file, path):
    return tankcheck("check", tank_file, "-o", path)


def html(folder):
    report = report_of(tank_files.EXAMPLE, folder / "report.html")
    side_by_side("An HTML report, against a plain check", report, warm_check(), runs=21)


def pdf(folder):
    pdf_report = report_of(tank_files.EXAMPLE, folder / "report.pdf")
    html_report = report_of(tank_files.EXAMPLE, folder / "report.html")
    side_by_side("A PDF, against its HTML", pdf_report, html_report, runs=15)


def files(folder):
    audit = tankcheck("fleet", tank_files.folder_of(1000, folder / "farm"), "-o", folder / "farm.csv")
    side_by_side("A folder of 1,000 tank files, against one check", audit, warm_check(), runs=3)


def welds(folder):
    many = report_of(tank_files.failing_welds(500, folder / "many-welds.yaml"), folder / "report.html")
    few = report_of(tank_files.failing_welds(50, folder / "few-welds.yaml"), folder / "report.html")
    side_by_side("A report with 500 failing welds, against 50", many, few, runs=3)


def readings(folder):
    many = report_of(tank_files.readings(10_000, folder / "many-readings.yaml"), folder / "report.html")
    few = report_of(tank_files.readings(1000, folder / "few-readings.yaml"), folder / "report.html")
    side_by_side("A report with 10,000 readings, against 1,000", many, few, runs=3)


def assert_same_results(our_path, script_path):
    """Figure L-5 is interpolated differently, so a verdict on its very edge may differ."""
    import numpy as np
    import polars as pl

    ours = pl.read_csv(our_path, infer_schema_length=None)
    theirs = pl.read_csv(script_path, infer_schema_length=None)
    is_comparable = ours["governing"].is_in(SHARED_CHECKS)  # the script has no upper courses
    assert is_comparable.mean() > 0.5
    assert (ours["verdict"] != theirs["verdict"]).filter(is_comparable).mean() < 1e-4
    for rule_id, name in zip(SHARED_CHECKS, CHECKS, strict=True):
        assert np.allclose(ours[rule_id].to_numpy(), theirs[name].to_numpy(), rtol=2e-3, equal_nan=True)


def plain_python(folder):
    audit = tankcheck(*earthquake_arguments(100_000, folder, "ours.csv"))
    script = process(HERE / "by_hand.py", register_of(100_000, folder), folder / "script.csv")
    side_by_side("Earthquake on 100,000 tanks, against plain Python", audit, script, runs=5)
    assert_same_results(folder / "ours.csv", folder / "script.csv")


def in_process(folder):
    import numpy as np
    import polars as pl

    import by_hand_numpy
    from tankcheck.audit.job import Options, prepare
    from tankcheck.evaluation.grading import Verdict
    from tankcheck.evaluation.verdicts import judge
    from tankcheck.fleets.results import slices
    from tankcheck.sheets.opening import open_book
    from tankcheck.sheets.tanks.defaults import filled
    from tankcheck.sheets.tanks.register import Register

    register = register_of(100_000, folder)
    job = prepare({"tank": "defaults"}, Options(only=SHARED_CHECKS))
    (rows,) = Register(open_book(register, lambda codes: job.plan)).blocks(job.batch)
    batch = filled(rows.block.batch(), job.batch, job.plan, rows.block.unanchored)
    columns = by_hand_numpy.columns_of(pl.read_csv(register, infer_schema_length=None))

    def engine():
        results = []
        for tanks in slices(job.plan, batch, job.rules):
            outcome = judge(job.plan, batch.take(tanks), job.rules, compact=True)
            results.append(([check.utilization for check in outcome.checks], outcome.verdicts))
        return results

    def script():
        return by_hand_numpy.evaluate(columns)

    fails = np.concatenate([verdicts for _, verdicts in engine()]) == Verdict.FAIL
    _, fails_by_hand = script()
    assert (fails != fails_by_hand).mean() < 1e-4
    side_by_side("Evaluating those columns, against NumPy by hand", engine, script, runs=21)


# The last two import Polars here, so they come after the peaks of memory are measured.
_IN_ORDER = (million, earthquake, every_rule, inspected, check, html, pdf, files, welds, readings)
_IN_ORDER += (plain_python, in_process)
JOBS = {job.__name__: job for job in _IN_ORDER}


def main(names):
    unknown = [name for name in names if name not in JOBS]
    if unknown:
        sys.exit(f"No such job: {', '.join(unknown)}. Choose from: {', '.join(JOBS)}.")
    start_table()
    with tempfile.TemporaryDirectory() as folder:
        for name, job in JOBS.items():
            if not names or name in names:
                job(Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
