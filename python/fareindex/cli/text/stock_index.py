"""The short account of a build that `fareindex xal` prints."""

from collections.abc import Iterator

from fareindex.equity import findings
from fareindex.equity.restatements import Restatement
from fareindex.equity.run import Run
from fareindex.workspace.results import Results

RESTATED_SHOWN = 70  # a quarter's trading days


def lines(run: Run) -> list[str]:
    return [*_summary(run.results), *(_restated(run.restated) if run.restated else [])]


def _summary(results: Results) -> Iterator[str]:
    query = results.connect().sql
    levels = query("select date, level from xal_levels order by date").fetchall()
    if not levels:
        yield "\nThe stock index has no levels: no close is dated on an NYSE trading day."
        return
    (base_date, base_level), (last_date, last_level) = levels[0], levels[-1]
    members = query("select ticker from xal_holdings qualify date = max(date) over () order by 1").fetchall()
    causes = query(
        "select count(*) || ' ' || cause from xal_divisor_changes where cause <> 'base' "
        "group by cause order by cause"
    ).fetchall()

    yield f"\nAirline stock index: {len(levels):,} closes from {base_level:g} on {base_date}"
    yield f"  Level        {last_level:.2f} on {last_date}"
    yield f"  Members      {len(members)}: {' '.join(ticker for (ticker,) in members)}"
    yield f"  Divisor      {', '.join(cause for (cause,) in causes) or 'unchanged'}"
    for date, value in query("select date, settlement_value from xal_settlements order by 1").fetchall()[-1:]:
        yield f"  Settlement   {value:.2f} on {date}"
    for (date,) in query("select distinct reference_date from xal_announcements where is_pending").fetchall():
        yield f"  Announced    a rebalance at the close of {date}"
    ticks, days = query("select count(*), count(distinct date) from xal_intraday").fetchall()[0]
    if ticks:
        yield f"  Intraday     {ticks:,} levels on {days:,} day(s)"

    # A doubt about adjusted closes or a split can mean a level that is far out, so those come first.
    warnings = query(
        "select date, ticker, warning from xal_warnings "
        "order by kind not like '%adjusted', kind not like '%split%', date desc, 2, 3"
    ).fetchall()
    if warnings:
        yield f"\nWarnings: {len(warnings):,}, listed by `fareindex export xal_warnings`"
        yield from findings.listed(warnings)


def _restated(restated: Restatement) -> Iterator[str]:
    rows = restated.rows
    yield f"\nRestated levels: {len(rows):,}, listed in {restated.file}"
    for date, old, new in rows[:RESTATED_SHOWN]:
        change = "withdrawn" if new is None else f"{new:.4f}  ({new / old - 1:+.4%})"
        yield f"  {date}  {old:.4f} -> {change}"
    if len(rows) > RESTATED_SHOWN:
        yield f"  and {len(rows) - RESTATED_SHOWN:,} more, to {rows[-1][0]}"
