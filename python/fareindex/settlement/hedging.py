"""A hedge test: how well a series' changes follow those of the user's own yield."""

import datetime as dt
import itertools
import statistics
from collections.abc import Iterator
from dataclasses import dataclass, fields
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from fareindex.errors import InputError
from fareindex.report.content import is_synthetic
from fareindex.settlement import periods
from fareindex.settlement.arithmetic import Question, vars_in_force
from fareindex.settlement.days import Day, Series
from fareindex.settlement.figures.rows import Figures
from fareindex.settlement.periods import DAY, Period
from fareindex.workspace import Workspace

CONFIDENCE = 0.95
# What a yield may be, when it is between these multiples of the index. The first that fits is said.
LEVELS = {
    (1 / 3, 1.45): "",
    (1.45, 1.8): "It may be per mile, which is 1.609 km. If so, name its column `yield per mile`.",
    (1.8, 3): "",
    (40, 130): "It looks like cents, or another currency. If it is cents, name its column `yield (cents)`.",
    (130, 300): "It looks like cents, perhaps per mile, or another currency. If so, name its column "
    "`yield (cents)` or `yield (cents per mile)`.",
    (0, float("inf")): "Check its currency and unit, and that revenue and passenger-km are on one scale.",
}
STRAY_RATIO = 4  # to the median yield
NAMED = 8


class HedgePeriod(NamedTuple):
    """A row of the model `hedge_periods`."""

    first_flight_date: dt.date
    last_flight_date: dt.date
    own_yield: float
    index_mean: float
    basis: float
    own_change: float | None
    index_change: float | None

    @property
    def period(self) -> Period:
        return Period(self.first_flight_date, self.last_flight_date)


@dataclass(frozen=True)
class HedgeTest:
    series: str
    currency: str
    synthetic: bool  # the index rests on invented data
    file: Path
    columns: list[str]
    period: str  # week or month
    values: str  # published, built or mixed
    published_days: int
    built_days: int
    changes: int
    few_changes: bool
    hedge_ratio: float
    hedge_ratio_low: float
    hedge_ratio_high: float
    standard_error: float
    effectiveness: float
    effectiveness_at_one: float
    basis_mean: float
    basis_sd: float
    own_mean: float
    index_mean: float
    # What may make the figures mislead, and what was done with the file.
    warnings: list[str]
    notes: list[str]
    # The periods that the index does not wholly cover.
    left_out: list[Period]
    periods: list[HedgePeriod]

    def as_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {field.name: getattr(self, field.name) for field in fields(self)} | {
            "left_out": [str(period) for period in self.left_out],
            "periods": [row._asdict() for row in self.periods],
        }


def hedge(
    workspace: Workspace, code: str, figures: Figures, *, built: bool = False, target: str = "duckdb"
) -> HedgeTest:
    """Each day has its published value, or else its built one. With `built`, each has its built value."""
    from scipy.special import stdtrit  # slow to import

    series = Series.find(workspace, code, target)
    values = series.built() | ({} if built else series.published())
    if not values:
        raise InputError(f"{series.code} has no daily values. The summary of `fareindex run` says why.")
    dbt_vars = vars_in_force(workspace, series.results, "hedge_min_changes", "hedge_few_changes")
    names = ("first_flight_date", "last_flight_date", "own_yield", "own_revenue", "own_km")
    question = Question(
        [dict(zip(names, (*period, *own), strict=True)) for period, *own in figures.rows],
        {date: day.daily if day.published else Decimal(str(day.unrounded)) for date, day in values.items()},
        dbt_vars,
    )
    rows = [HedgePeriod(**row) for row in question.rows("hedge_periods")]
    (fit,) = question.rows("hedge_tests")

    kind = "week" if len(figures.rows[0].period.days) == 7 else "month"
    left_out = sorted({figure.period for figure in figures.rows} - {row.period for row in rows})
    notes = [f"{figures.path.name}: {note}" for note in figures.notes]
    notes += _gaps(series, kind, rows, left_out, values)
    if no_answer := fit.pop("no_answer"):
        cause = {
            "too_few_changes": f"it gives {fit['changes']} change(s) between consecutive {kind}s that "
            f"{series.code} covers, and a hedge test needs {max(dbt_vars['hedge_min_changes'], 3):g}",
            "steady_index": f"{series.code} is constant over its {kind}s, or always changes by the same "
            "amount, so there is no hedge ratio",
            "steady_yield": "its yield is constant, or always changes by the same amount, so there is no "
            "variance for a hedge to remove",
        }[no_answer]
        raise InputError("\n".join([f"{figures.path}: {cause}.", *notes]))

    days = [values[date] for row in rows for date in row.period.days]
    currency, published = series.currency(days), sum(day.published for day in days)
    margin = float(stdtrit(fit["changes"] - 2, (1 + CONFIDENCE) / 2)) * fit["standard_error"]
    return HedgeTest(
        **fit,
        series=series.code,
        currency=currency,
        synthetic=bool(series.results and is_synthetic([series.results], [])),
        file=figures.path,
        columns=figures.columns,
        period=kind,
        values={len(days): "published", 0: "built"}.get(published, "mixed"),
        published_days=published,
        built_days=len(days) - published,
        hedge_ratio_low=fit["hedge_ratio"] - margin,
        hedge_ratio_high=fit["hedge_ratio"] + margin,
        warnings=list(_warnings(figures, currency, fit["own_mean"] / fit["index_mean"], rows)),
        notes=[*notes, *_marked(days)],
        left_out=left_out,
        periods=rows,
    )


def _gaps(
    series: Series, kind: str, rows: list[HedgePeriod], left_out: list[Period], values: dict[dt.date, Day]
) -> Iterator[str]:
    if left_out:
        yield (
            f"{series.code} has values for flight dates {min(values)} to {max(values)}. It does not wholly "
            f"cover {len(left_out)} {kind}(s), which were left out: {_some(left_out)}."
        )
    if gaps := [
        Period(before.last_flight_date + DAY, after.first_flight_date - DAY)
        for before, after in itertools.pairwise(rows)
        if after.own_change is None
    ]:
        yield f"No change is taken across the {len(gaps)} gap(s) between the {kind}s: {_some(gaps)}."


def _warnings(figures: Figures, currency: str, level: float, rows: list[HedgePeriod]) -> Iterator[str]:
    effect = "The basis and the hedge ratio depend on that."
    if figures.currencies and currency not in figures.currencies:
        yield (
            f"Your figures are in {' or '.join(figures.currencies[:3])} and the index is in {currency}, and "
            f"nothing was converted. {effect}"
        )
    elif advice := next(text for (low, high), text in LEVELS.items() if low <= level < high):
        yield f"Your yield is {level:,.3g} times the index. {advice} {effect}"
    usual = statistics.median(row.own_yield for row in rows)
    if stray := [row.period for row in rows if not 1 / STRAY_RATIO < row.own_yield / usual < STRAY_RATIO]:
        yield (
            f"Your yield is over {STRAY_RATIO} times above or below its median in {_some(stray)}. Check "
            "for a slip, since one such figure can decide the whole test."
        )


def _marked(days: list[Day]) -> Iterator[str]:
    if odd := sum(day.status != "standard" for day in days):
        yield f"Of the index's {len(days):,} days, {odd:,} have a status other than `standard`."
    if doubted := [day.flight_date for day in days if day.doubts or day.forced]:
        yield f"The index has a doubt, or was published by force, on {periods.listed(doubted)}."


def _some(found: list[Period]) -> str:
    return ", ".join(map(str, found[:NAMED])) + (f" and {len(found) - NAMED} more" if found[NAMED:] else "")
