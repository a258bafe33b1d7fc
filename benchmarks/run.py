"""Times tankcheck beside its yardsticks, in one run, and prints the ratios. Needs Linux or macOS.

Usage: run.py [NAME ...], where each name is one of the jobs at the end of this file. With none, all of them run.
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import tank_files

HERE = Path(__file__).resolve().parent
ONLY = "api620.seismic.*"
IMPORTS = "import sympy, networkx, numpy, pydantic, jinja2, yaml, pint; pint.UnitRegistry()"
EXAMPLE = tank_files.EXAMPLES / "dome-roof.yaml"


def process(*command):
    """Work that runs a whole process, and gives its peak memory in bytes."""

    def work():
        child = subprocess.Popen([sys.executable, *command], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        assert child.returncode in (0, 1, 3), command
        return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)

    return work


def tankcheck(*arguments):
    return process("-m", "tankcheck", *arguments)


def clocks():
    """Seconds on the wall, and seconds of processor time in this process and those that it has run."""
    return time.perf_counter(), time.process_time() + sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def side_by_side(label, ours, theirs, runs, memory=False):
    """Alternates the two after a warm-up. The ratio is the median over the pairs, since a machine's speed drifts."""
    times, peak = ([], []), 0
    for run in range(runs + 1):
        for work, taken in zip((ours, theirs), times, strict=True):
            start, result = clocks(), work()
            taken += [[after - before for before, after in zip(start, clocks(), strict=True)]] if run else []
            peak = result if work is ours else peak
    own, other = (statistics.median(wall for wall, _ in each) for each in times)
    wall, cpu = (
        statistics.median(one[clock] / two[clock] for one, two in zip(*times, strict=True)) for clock in (0, 1)
    )
    figures = f"{own:.3g} s | {other:.3g} s | {wall:.2f} | {cpu:.2f}"
    print(f"| {label} | {figures} | {f'{peak / 1e9:.2f} GB' if memory else ''} |", flush=True)


def register_of(size, folder):
    """Made in another process, because a child's peak memory would start from this one's."""
    if not (path := folder / f"{size}.csv").exists():
        process(HERE / "registers.py", str(size), path)()
    return path


def by_hand(folder):
    return process(HERE / "by_hand.py", register_of(100_000, folder), folder / "theirs.csv")


def earthquake_in(size, folder):
    return tankcheck("fleet", register_of(size, folder), "--only", ONLY, "-o", folder / "ours.csv")


def million(folder):
    ours, theirs = (earthquake_in(size, folder) for size in (1_000_000, 100_000))
    side_by_side("1,000,000 tanks, against 100,000", ours, theirs, 3, memory=True)


def every_rule(folder):
    defaults = tank_files.EXAMPLES / "register-defaults.yaml"
    ours = tankcheck("fleet", register_of(100_000, folder), "--defaults", defaults, "-o", folder / "all.csv")
    side_by_side("Every default rule on 100,000 tanks, against plain Python", ours, by_hand(folder), 3, memory=True)


def check(folder):
    side_by_side("One warm check, against the imports", tankcheck("check", EXAMPLE), process("-c", IMPORTS), 15)


def reports(folder):
    pdf, html = (tankcheck("check", EXAMPLE, "-o", folder / f"report.{ending}") for ending in ("pdf", "html"))
    side_by_side("An HTML report, against a plain check", html, tankcheck("check", EXAMPLE), 21)
    side_by_side("A PDF, against its HTML", pdf, html, 3)


def files(folder):
    ours = tankcheck("fleet", tank_files.folder_of(1000, folder / "farm"), "-o", folder / "farm.csv")
    side_by_side("A folder of 1,000 tank files, against one check", ours, tankcheck("check", EXAMPLE), 3)


def growth(label, make, sizes, folder):
    paths = (make(size, folder / f"{make.__name__}-{size}.yaml") for size in sizes)
    side_by_side(label, *(tankcheck("check", path, "-o", folder / "report.html") for path in paths), 3)


def welds(folder):
    growth("A report with 500 failing welds, against 50", tank_files.failing_welds, (500, 50), folder)


def readings(folder):
    growth("A report with 10,000 readings, against 1,000", tank_files.readings, (10_000, 1000), folder)


def earthquake(folder):
    ours = earthquake_in(100_000, folder)
    side_by_side("Earthquake on 100,000 tanks, against plain Python", ours, by_hand(folder), 5)
    import numpy as np
    import polars as pl

    from by_hand import CHECKS

    # The two did the same work. Figure L-5 is interpolated differently, so a verdict on its very edge may differ.
    one, other = (pl.read_csv(folder / name, infer_schema_length=None) for name in ("ours.csv", "theirs.csv"))
    shared = one["governing"].is_in([f"api620.seismic.{name}" for name in CHECKS])  # the script has no upper courses
    assert shared.mean() > 0.5
    assert (one["verdict"] != other["verdict"]).filter(shared).mean() < 1e-4
    for name in CHECKS:
        assert np.allclose(one[f"api620.seismic.{name}"].to_numpy(), other[name].to_numpy(), rtol=2e-3, equal_nan=True)


def in_process(folder):
    import numpy as np
    import polars as pl

    import by_hand_numpy
    from by_hand import CHECKS
    from tankcheck.audit.job import Options, prepare
    from tankcheck.evaluation.verdicts import Verdict, judge
    from tankcheck.fleets.results import slices
    from tankcheck.sheets.meaning.book import open_book
    from tankcheck.sheets.tanks.defaults import filled
    from tankcheck.sheets.tanks.register import Register

    same = [f"api620.seismic.{name}" for name in CHECKS]
    register, job = register_of(100_000, folder), prepare({"tank": "defaults"}, Options(only=same))
    (rows,) = Register(open_book(register, lambda codes: job.plan)).blocks(job.batch)
    batch = filled(rows.block.batch(), job.batch, job.plan, rows.block.unanchored)
    columns = by_hand_numpy.columns_of(pl.read_csv(register, infer_schema_length=None))

    def ours():
        judged = (
            judge(job.plan, batch.take(part), job.rules, compact=True) for part in slices(job.plan, batch, job.rules)
        )
        return [([check.utilization for check in each.checks], each.verdicts) for each in judged]

    failing = np.concatenate([verdicts for _, verdicts in ours()]) == Verdict.FAIL
    assert (failing != by_hand_numpy.evaluate(columns)[1]).mean() < 1e-4
    side_by_side("Evaluating those columns, against NumPy by hand", ours, lambda: by_hand_numpy.evaluate(columns), 21)


# Those that import Polars here come last, after the peaks of memory are measured.
JOBS = {
    each.__name__: each
    for each in (million, every_rule, check, reports, files, welds, readings, earthquake, in_process)
}


def main(names):
    if unknown := set(names) - set(JOBS):
        sys.exit(f"No such job: {', '.join(unknown)}. Choose from: {', '.join(JOBS)}.")
    # An installed package has its bytecode, as the yardsticks' libraries do.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print("| Work | tankcheck | Yardstick | Ratio | Ratio of processor time | Peak memory |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in (name for name in JOBS if name in names or not names):
            JOBS[name](Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
