"""Times tankcheck beside its yardsticks, in one run, and prints the ratios. Needs Linux or macOS for peak memory."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
TANKCHECK = [sys.executable, "-m", "tankcheck"]
ONLY = "api620.seismic.*"
IMPORTS = "import sympy, networkx, numpy, pydantic, jinja2, yaml, pint; pint.UnitRegistry()"
EXAMPLE = str(HERE.parent / "examples" / "dome-roof.yaml")


def process(*command):
    """Work that runs a whole process, and gives its peak memory in bytes."""

    def work():
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        assert child.returncode in (0, 1), command
        return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)

    return work


def side_by_side(label, ours, theirs, runs):
    """Alternates the two after a warm-up, so that both see the same machine, and compares their medians."""
    times = ([], [])
    for run in range(runs + 1):
        for work, taken in zip((ours, theirs), times, strict=True):
            start = time.perf_counter()
            work()
            taken += [time.perf_counter() - start] if run else []
    own, other = map(statistics.median, times)
    print(f"| {label} | {own:.3g} s | {other:.3g} s | {own / other:.2f} |", flush=True)


def in_process(register):
    import numpy as np
    import polars as pl

    import by_hand_numpy
    from tankcheck.audit.job import Options, prepare
    from tankcheck.evaluation.verdicts import Verdict, judge
    from tankcheck.register.results import slices
    from tankcheck.register.workbook import Register

    job = prepare({"tank": "defaults"}, Options(only=[ONLY]))
    batches = [block.finish() for block in Register(register, job).blocks()]
    columns = by_hand_numpy.columns_of(pl.read_csv(register, infer_schema_length=None))

    def ours():
        judged = (judge(job.plan, part, job.rules) for batch in batches for part in slices(job.plan, batch, job.rules))
        return [([check.utilization for check in each.checks], each.verdicts) for each in judged]

    failing = np.concatenate([verdicts for _, verdicts in ours()]) == Verdict.FAIL
    assert (failing != by_hand_numpy.evaluate(columns)[1]).mean() < 1e-4
    side_by_side("Evaluating those columns, against NumPy by hand", ours, lambda: by_hand_numpy.evaluate(columns), 21)


def agree(ours, theirs):
    """The two did the same work. Figure L-5 is interpolated differently, so a verdict on its very edge may differ."""
    import numpy as np
    import polars as pl

    from by_hand import CHECKS

    one, other = pl.read_csv(ours, infer_schema_length=None), pl.read_csv(theirs, infer_schema_length=None)
    assert (one["verdict"] != other["verdict"]).mean() < 1e-4
    for name in CHECKS:
        assert np.allclose(one[f"api620.seismic.{name}"].to_numpy(), other[name].to_numpy(), rtol=2e-3, equal_nan=True)


def main():
    # An installed package has its bytecode, as the yardsticks' libraries do.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        small, large, ours, theirs = (folder / f"{name}.csv" for name in ("small", "large", "ours", "theirs"))
        # Made in another process, because a child's peak memory would start from this one's.
        for path, size in ((small, "100000"), (large, "1000000")):
            subprocess.run([sys.executable, HERE / "registers.py", size, path], check=True)
        fleet, million = (process(*TANKCHECK, "fleet", path, "--only", ONLY, "-o", ours) for path in (small, large))
        print("| Work | tankcheck | Yardstick | Ratio |\n|---|---|---|---|")
        side_by_side("1,000,000 tanks, against 100,000", million, fleet, 3)
        peak = million()
        by_hand = process(sys.executable, HERE / "by_hand.py", small, theirs)
        side_by_side("100,000 tanks, CSV to CSV, against plain Python", fleet, by_hand, 5)
        check = (*TANKCHECK, "check", EXAMPLE)
        side_by_side("One warm check, against the imports", process(*check), process(sys.executable, "-c", IMPORTS), 9)
        pdf, html = (process(*check, "-o", folder / f"report.{ending}") for ending in ("pdf", "html"))
        side_by_side("A PDF, against its HTML", pdf, html, 3)
        agree(ours, theirs)
        in_process(small)
        print(f"\nPeak memory for 1,000,000 tanks: {peak / 1e9:.2f} GB")


if __name__ == "__main__":
    main()
