"""An audited fleet: a table with a row for each tank, and what goes with it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from ..audit.job import Options
from ..errors import InputError, Problem, quoted
from ..evaluation.grading import Standing
from ..plan import Headline, Plan, Rule
from ..reading.document import Document
from ..sheets.tanks.understanding import TableAccount
from ..unit_systems import System, display_unit
from ..units import Unit

LEADING = ("tank", "verdict", "governing", "utilization", "message")
SUBJECTS = {"judged": "judged", "not-given": "not_given", "not-covered": "not_covered", "excluded": "excluded"}
"""The column that lists a tank's subjects in each state."""
STANDINGS = ("fail", "error", "incomplete", "waived", "pass")
SCHEMA = dict.fromkeys(
    (*LEADING, "standing", "waived", *SUBJECTS.values(), "to_complete", "file", "report"), pl.String()
) | {name: pl.Float64() for name in ("utilization", "severity", "waived_utilization")}
_STANDING = pl.col("standing").replace(Standing.UNCHECKED.word, Standing.PASS.word)
"""A fleet counts a tank that had nothing checked among those that pass, and says so in its message."""


def headline_column(key: str) -> str:
    """Apart from the other columns, whatever a pack calls its headline."""
    return f"headline {key}"


@dataclass
class Fleet:
    """`table` is in the register's order. It has `SCHEMA`, the headlines in base units, and `checks`' utilizations."""

    source: Path
    options: Options
    table: pl.DataFrame = field(default_factory=pl.DataFrame)
    checks: dict[str, Rule] = field(default_factory=dict)
    plans: dict[tuple[str, ...], Plan] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    sheets: tuple[TableAccount, ...] = ()
    system: System | None = None
    documents: list[Callable[[], Document] | None] = field(default_factory=list)
    """If they were asked for, each row's way to its whole tank file. None for a row in error."""
    rank: str = ""
    """The key of the headline to rank by, in place of the verdict."""

    @property
    def codes(self) -> list[str]:
        return list(dict.fromkeys(code for codes in self.plans for code in codes))

    @property
    def headlines(self) -> dict[str, Headline]:
        own = (each for plan in self.plans.values() for each in plan.headlines)
        return {each.key: each for each in own if headline_column(each.key) in self.table.columns}

    @property
    def answered(self) -> list[Headline]:
        """The headlines that some tank has, or that the fleet is ranked by."""
        own = self.headlines.values()
        return [each for each in own if each.key == self.rank or self.table[headline_column(each.key)].count()]

    def unit_of(self, headline: Headline) -> Unit:
        plan = next(plan for plan in self.plans.values() if headline in plan.headlines)
        return display_unit(plan.nodes[headline.binding.source].unit, self.options.units or self.system or "us")

    def headline_values(self, headline: Headline) -> pl.Expr:
        """In the unit to display; or as dates, or words."""
        column = pl.col(headline_column(headline.key))
        return self.unit_of(headline).from_base(column) if headline.binding.type == "number" else column

    @property
    def verdicts(self) -> dict[str, int]:
        counts = dict(self.table["verdict"].value_counts().iter_rows())
        return {verdict: counts[verdict] for verdict in STANDINGS if verdict in counts}

    @property
    def for_people(self) -> pl.DataFrame:
        """A pass that rests on a waiver stands apart, and a waived check governs if its utilization is the greatest."""
        waived, worst = pl.col("waived").is_not_null(), pl.col("waived_utilization").fill_null(float("inf"))
        governs = waived & (pl.col("verdict") != "fail") & (worst >= pl.col("severity"))
        return self.table.with_columns(
            standing=_STANDING,
            governing=pl.when(governs).then(pl.col("waived").str.extract("^([^,]+)")).otherwise("governing"),
            utilization=pl.when(governs).then("waived_utilization").otherwise("utilization"),
            severity=pl.when(governs).then(worst).otherwise("severity"),
        )

    @property
    def tally(self) -> dict[str, int]:
        counts = dict(self.table.select(_STANDING).to_series().value_counts().iter_rows())
        return {standing: counts.get(standing, 0) for standing in STANDINGS}

    @property
    def listed(self) -> pl.DataFrame:
        """The table in the order of its rank, if it has one."""
        return self.table[self.ranked(self.for_people.with_row_index())["index"]] if self.rank else self.table

    def rank_by(self, key: str) -> None:
        if key not in self.headlines:
            known = f"Choose from: {', '.join(self.headlines)}." if self.headlines else "This audit has none."
            raise InputError(Problem(f"{quoted(key)} is not a headline result. {known}", "--rank"))
        self.rank = key

    def ranked(self, table: pl.DataFrame, most: int | None = None) -> pl.DataFrame:
        """Rows of `for_people`, worst first; or by a headline, least first, after those that lack it."""
        standing = pl.col("standing").cast(pl.Enum(STANDINGS))
        severity = pl.col("severity").fill_null(float("-inf"))
        keys = [standing, -severity, pl.col("governing").is_null(), pl.int_range(pl.len())]
        keys = [pl.col(headline_column(self.rank)), *keys] if self.rank else keys
        order = table.lazy().select(pl.arg_sort_by(keys).head(table.height if most is None else most)).collect()
        return table[order.to_series()]
