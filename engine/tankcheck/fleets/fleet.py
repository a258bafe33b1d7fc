"""An audited fleet: a table with a row for each tank, and what goes with it."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from ..audit import OVERDUE, Options
from ..errors import InputError, Problem, quoted
from ..evaluation import Standing
from ..plan import Headline, Plan, Rule
from ..reading import Document
from ..sheets import TableAccount
from ..unit_systems import System, display_unit
from ..units import Unit

LEADING = ("tank", "verdict", "governing", "utilization", "message")
"""The first columns of every table of results."""
SUBJECTS = {"judged": "judged", "not-given": "not_given", "not-covered": "not_covered", "excluded": "excluded"}
"""The column that lists a tank's subjects in each state."""
ERROR = "error"
"""The verdict and the standing of a tank that could not be read."""
STANDINGS = ("fail", ERROR, "incomplete", "unchecked", "waived", OVERDUE, "pass")
"""In the order in which tanks are ranked."""
_COLUMNS = (*LEADING, "standing", "waived", *SUBJECTS.values(), "to_complete", "file", "report")
_NUMBER_COLUMNS = ("utilization", "severity", "waived_utilization")
SCHEMA = dict.fromkeys(_COLUMNS, pl.String()) | dict.fromkeys(_NUMBER_COLUMNS, pl.Float64())
"""The columns that a fleet's table always has."""


def headline_column(key: str) -> str:
    """The name of a headline's column, which no other column can have, whatever a pack calls its headline."""
    return f"headline {key}"


def applies_column(key: str) -> str:
    """The name of the column that says where a headline applies. It is null for a tank that its pack did not judge."""
    return f"{headline_column(key)} applies"


def _counts(words: pl.Series) -> dict[str, int]:
    return dict(words.value_counts().iter_rows())


@dataclass
class Fleet:
    """The results of a register or a folder.

    `table` has a row for each tank, in the source's order. Its columns are `SCHEMA`, the headlines in base units, and
    under the id of each of `checks` the utilization at the tank's worst place. A null utilization is not a pass.
    With `options.as_of`, it also has a column for each `DateFlag`.
    """

    source: Path
    options: Options
    table: pl.DataFrame = field(default_factory=pl.DataFrame)
    checks: dict[str, Rule] = field(default_factory=dict)
    plans: dict[tuple[str, ...], Plan] = field(default_factory=dict)
    """For each set of editions that some tank was judged by."""
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    """Faults that belong to no tank, such as a report that could not be written."""
    sheets: tuple[TableAccount, ...] = ()
    system: System | None = None
    """The units that the tanks were typed in."""
    documents: list[Callable[[], Document] | None] = field(default_factory=list)
    """If they were asked for, each row's way to its whole tank file. None for a row in error."""
    rank: str = ""
    """The key of the headline to rank by, in place of the verdict."""

    @property
    def codes(self) -> list[str]:
        """Every edition that some tank was judged by."""
        return list(dict.fromkeys(itertools.chain.from_iterable(self.plans)))

    @property
    def headlines(self) -> dict[str, Headline]:
        """Those that the table has a column for, by key."""
        columns = self.table.columns
        headlines = {}
        for plan in self.plans.values():
            for headline in plan.headlines:
                if headline_column(headline.key) in columns:
                    headlines[headline.key] = headline
        return headlines

    @property
    def answered(self) -> list[Headline]:
        """The headlines that a page has a column for: those with something to show, or that the fleet is ranked by."""
        return [headline for key, headline in self.headlines.items() if key == self.rank or self._is_shown(headline)]

    def _is_shown(self, headline: Headline) -> bool:
        if headline.role in ("life-end", "inspected"):
            return False  # a page has no room for these, and says beside the verdict what they mean
        shows_otherwise = bool(headline.otherwise) and not self.table[applies_column(headline.key)].all()
        return shows_otherwise or self.table[headline_column(headline.key)].count() > 0

    def unit_of(self, headline: Headline) -> Unit:
        """The unit to display a headline in."""
        plan = next(plan for plan in self.plans.values() if headline in plan.headlines)
        return display_unit(plan.nodes[headline.binding.source].unit, self.options.units or self.system or "us")

    def headline_values(self, headline: Headline) -> pl.Expr:
        """In the unit to display; or as dates, or words."""
        column = pl.col(headline_column(headline.key))
        return self.unit_of(headline).from_base(column) if headline.binding.type == "number" else column

    @property
    def verdicts(self) -> dict[str, int]:
        """How many tanks have each verdict that some tank has, worst first."""
        counts = _counts(self.table["verdict"])
        return {verdict: counts[verdict] for verdict in STANDINGS if verdict in counts}

    @property
    def tally(self) -> dict[str, int]:
        """How many tanks have each of `STANDINGS`. None can be overdue without an as-of date."""
        counts = _counts(self.table["standing"])
        standings = [standing for standing in STANDINGS if standing != OVERDUE or self.options.as_of]
        return {standing: counts.get(standing, 0) for standing in standings}

    @property
    def for_people(self) -> pl.DataFrame:
        """The table in which a waived check governs if its utilization is the greatest."""
        waived_severity = pl.col("waived_utilization").fill_null(float("inf"))
        has_waiver = pl.col("waived").is_not_null()
        # A plain pass can have waivers only of advisory checks, and those never govern.
        may_rest_on_waiver = pl.col("standing").is_in([Standing.WAIVED.word, Standing.INCOMPLETE.word])
        waived_governs = has_waiver & may_rest_on_waiver & (waived_severity >= pl.col("severity"))
        first_waived = pl.col("waived").str.extract("^([^,]+)")
        return self.table.with_columns(
            governing=pl.when(waived_governs).then(first_waived).otherwise("governing"),
            utilization=pl.when(waived_governs).then("waived_utilization").otherwise("utilization"),
            severity=pl.when(waived_governs).then(waived_severity).otherwise("severity"),
        )

    @property
    def listed(self) -> pl.DataFrame:
        """The table in the order of its rank, if it has one."""
        if not self.rank:
            return self.table
        return self.table[self.ranked(self.for_people.with_row_index())["index"]]

    def rank_by(self, key: str) -> None:
        if key not in self.headlines:
            choices = f"Choose from: {', '.join(self.headlines)}." if self.headlines else "This audit has none."
            raise InputError(Problem(f"{quoted(key)} is not a headline result. {choices}", "--rank"))
        self.rank = key

    def ranked(self, table: pl.DataFrame, most: int | None = None) -> pl.DataFrame:
        """Rows of `for_people`, worst first; or by a headline, least first, after those that lack it."""
        standing = pl.col("standing").cast(pl.Enum(STANDINGS))
        severity = pl.col("severity").fill_null(float("-inf"))
        keys = [standing, -severity, pl.col("governing").is_null(), pl.int_range(pl.len())]
        if self.rank:
            keys.insert(0, pl.col(headline_column(self.rank)))
        row_count = table.height if most is None else most
        order = table.lazy().select(pl.arg_sort_by(keys).head(row_count)).collect()
        return table[order.to_series()]
