"""What the report shows as text and tables, from the public tables."""

import datetime as dt
from pathlib import PurePath
from typing import Any

from fareindex import csv_output
from fareindex.explain import bases, changes, overview, sales
from fareindex.explain.layout import Row
from fareindex.explain.wording import EXCLUSIONS, FARE_OUTCOMES, STATUSES
from fareindex.oversight.status import status
from fareindex.publishing.state import State
from fareindex.report import cards, chart_data, oversight
from fareindex.report.names import Names
from fareindex.report.packing import columns, packed
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.results import Results

# The rest of a longer table is in its download.
LISTED_ROWS = 500
LISTED_CODES = 50
# Any further series are only rows of a table.
CARDS = 11


def gather(
    fares: Results | None,
    equity: Results | None,
    workspace: Workspace,
    chosen: changes.Comparison | None = None,
) -> dict[str, Any]:
    """The template's values. `charts` is what the page's scripts draw."""
    values: dict[str, Any] = {"fares": None, "stock": None}
    values |= {name: [] for name in ("series", "without_value", "sales", "contributors", "tasks")}
    charts: dict[str, Any] = {"formula": csv_output.FORMULA}
    if fares:
        values |= _fares(fares, workspace)
        charts |= _charts(fares, workspace, values, chosen)
    if equity and (
        levels := overview.rows(equity, "select date, level from xal_levels order by 1", "xal_levels")
    ):
        charts["stock"], last = columns(levels, is_exact=True), levels[-1]
        is_old = fares and cards.is_old(last.date, fares)
        notices = (
            [cards.since("Not current: its prices end on", last.date, fares)] if fares and is_old else []
        )
        values["stock"] = Row(**vars(last), notices=notices)
    builds = [build for build in (fares, equity) if build]
    return values | {
        "charts": charts,
        "built_at": max(dt.datetime.fromisoformat(build.built_at) for build in builds),
        "is_synthetic": is_synthetic(builds, [row.contributor for row in values["contributors"]]),
        "index_or_yield": overview.PRICE_INDEX_OR_YIELD,
        "index_or_average": sales.INDEX_OR_AVERAGE,
        "offered_prices": overview.OFFERED_PRICES,
        "why_no_value": bases.WHY_NO_VALUE,
        "listed_rows": LISTED_ROWS,
        "listed_codes": LISTED_CODES,
        "cards": CARDS,
        "yield_days": chart_data.YIELD_DAYS,
        "recent_days": chart_data.RECENT_DAYS,
    }


def _fares(results: Results, workspace: Workspace) -> dict[str, Any]:
    now, labels = status(workspace, results), overview.series(results)
    found = oversight.gather(State(workspace, results, store.read(workspace)), now)
    series = cards.series(now, found["doubts"], found["to_correct"])
    return {
        **found,
        **_input(results),
        "fares": results.inputs,
        "only_fares": overview.has_only_fares(results),
        "only_sales": sales.are_alone(results),
        "series": series,
        "without_value": cards.without_value(workspace, now, series),
        "sales": [(labels[code], _noted(rows, results)) for code, rows in sales.months(results).items()],
        "statuses": _statuses(results),
        "scale_note": overview.scale_note(results),
        "base": results.base if isinstance(results, bases.Rebased) else None,
    }


def _noted(months: list[Row], results: Results) -> list[Row]:
    """Marks the month of sales that is not over, and each that follows a month with none."""
    for before, row in zip([None, *months], months, strict=False):
        row.is_partial = f"{row.month:%Y-%m}" == results.inputs["as_of"][:7]
        row.is_after_gap = bool(before and (row.month - before.month).days > 31)
    return months


def _charts(
    results: Results, workspace: Workspace, values: dict[str, Any], chosen: changes.Comparison | None
) -> dict[str, Any]:
    settings = results.inputs["vars"]
    return {
        "as_of": results.inputs["as_of"],
        "series": chart_data.by_series(results, Names(workspace), chosen),
        "labels": {
            row.series: {"title": row.title, "currency": row.currency, "notices": row.notices}
            for row in values["series"]
        },
        "sales": {
            label.series: {
                "title": label.series_name,
                "currency": label.currency,
                "months": columns(months, is_exact=True),
            }
            for label, months in values["sales"][:CARDS]
        },
        "tables": {name: packed(columns(rows, is_exact=True)) for name, rows in _downloads(values).items()},
        # Results of an earlier release lack these vars, and the counts too.
        "fare_outcomes": {
            outcome: meaning.format(**settings)
            for outcome, meaning in FARE_OUTCOMES.items()
            if "fare_counts" in results.tables
        },
        "between": chosen and [chosen.base[0], chosen.later[0]],
        "can_split": changes.is_possible(results),
        "min_like_for_like_share": float(settings["min_like_for_like_share"]),
    }


def is_synthetic(builds: list[Results], contributors: list[str]) -> bool:
    """True if any input came from a folder named `synthetic`, or from a contributor named Synthetic ..."""
    paths = [PurePath(delivery["path"]) for build in builds for delivery in build.inputs["deliveries"]]
    names = [
        *(part for path in paths for part in path.parts),
        *((name or "").split(" ")[0] for name in contributors),
    ]
    return "synthetic" in map(str.casefold, names)


def _downloads(values: dict[str, Any]) -> dict[str, list[Row]]:
    """The tables that are no one series', whole, for a reader to save."""
    counts = {"tickets": values["exclusions"], "offers": values["offers"], "sales": values["sale_rows"]}
    if values["funnel"].tickets:
        counts["tickets"] = [("eligible", values["funnel"].eligible, ""), *values["exclusions"]]
    return {
        "latest": [_latest(row) for row in values["series"] if row.latest],
        "latest_price_indices": [row.price for row in values["series"] if row.price],
        "sales": [row for _, months in values["sales"] for row in months],
        "input": [Row(input=kind, outcome=code, count=n) for kind in counts for code, n, _ in counts[kind]],
    } | {name: values[name] for name in ("contributors", "doubts", "alerts", "corrections", "divisors")}


def _latest(row: Row) -> Row:
    figures = {name: getattr(row.latest, name) for name in ("flight_date", "daily", "ma28", "status")}
    notes = " ".join(row.notices + ["It is in doubt."] * row.latest.is_doubted)
    return Row(series=row.series, name=row.title, currency=row.currency, **figures, notes=notes)


def _statuses(results: Results) -> dict[str, str]:
    seen = {
        row.status
        for row in overview.rows(results, "select distinct status from index_values", "index_values")
    }
    return {status: meaning for status, meaning in STATUSES.items() if status in seen}


def _input(results: Results) -> dict[str, Any]:
    funnel = overview.ticket_funnel(results)
    query = """
        select contributor, sum(tickets) as tickets,
            coalesce(sum(tickets) filter (exclusion is null), 0) / sum(tickets) as eligible_share
        from ticket_counts group by contributor order by 2 desc, 1
    """
    return {
        "funnel": funnel,
        "exclusions": [
            (code, count, EXCLUSIONS[code].format(**results.inputs["vars"]))
            for code, count in funnel.exclusions.items()
        ],
        "offers": [
            (code, count, overview.OFFER_OUTCOMES.get(code, ""))
            for code, count in overview.offer_outcomes(results).items()
        ],
        "sale_rows": [(code, count, sales.OUTCOMES[code]) for code, count in sales.outcomes(results).items()],
        "unlisted": {kind: overview.unlisted_codes(results, kind) for kind in ("tickets", "offers")}
        | {"sales": sales.unlisted_codes(results)},
        "contributors": overview.rows(results, query, "ticket_counts"),
    }
