"""What the report shows as text and tables, from the public tables."""

import datetime as dt
from pathlib import PurePath
from typing import Any

from fareindex.explain import bases, changes, overview, sales
from fareindex.explain.layout import Row
from fareindex.explain.monitors import MONITORS, alert_text
from fareindex.explain.wording import EXCLUSIONS, FARE_OUTCOMES, STATUSES
from fareindex.publishing import doubts
from fareindex.report import chart_data
from fareindex.report.names import Names
from fareindex.workspace import Workspace
from fareindex.workspace.results import Results

LISTED_ROWS = 50
# Any further series are only rows of a table.
CARDS = 11


def gather(
    fares: Results | None,
    equity: Results | None,
    workspace: Workspace | None = None,
    chosen: changes.Comparison | None = None,
) -> dict[str, Any]:
    """The template's values. `charts` is what the page's scripts draw."""
    values: dict[str, Any] = {"fares": None, "series": [], "sales": [], "stock": None, "contributors": []}
    charts: dict[str, Any] = {}
    if fares:
        found = doubts.read(fares)
        values |= _input(fares) | _oversight(fares)
        values |= {
            "fares": fares.inputs,
            "only_fares": overview.has_only_fares(fares),
            "series": _series(fares, found),
            "doubts": found[::-1],
            "in_words": doubts.in_words,
            "statuses": _statuses(fares),
            "scale_note": overview.scale_note(fares),
            "base": fares.base if isinstance(fares, bases.Rebased) else None,
        }
        labels, months = overview.series(fares), sales.months(fares)
        values["sales"] = [(labels[code], rows) for code, rows in months.items()]
        values["only_sales"] = sales.are_alone(fares)
        charts["sales"] = {code: chart_data.columns(rows) for code, rows in list(months.items())[:CARDS]}
        charts["series"] = chart_data.by_series(fares, Names(workspace), chosen)
        charts["labels"] = {
            row.series: {"title": row.title, "currency": row.currency} for row in values["series"]
        }
        # Results of an earlier release lack these vars, and the counts too.
        charts["fare_outcomes"] = {
            outcome: meaning.format(**fares.inputs["vars"])
            for outcome, meaning in FARE_OUTCOMES.items()
            if "fare_counts" in fares.tables
        }
        charts["between"] = chosen and [chosen.base[0], chosen.later[0]]
        charts["min_like_for_like_share"] = float(fares.inputs["vars"]["min_like_for_like_share"])
    if equity and (
        levels := overview.rows(equity, "select date, level from xal_levels order by 1", "xal_levels")
    ):
        values["stock"], charts["stock"] = levels[-1], chart_data.columns(levels)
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
        "cards": CARDS,
        "yield_days": chart_data.YIELD_DAYS,
        "recent_days": chart_data.RECENT_DAYS,
    }


def is_synthetic(builds: list[Results], contributors: list[str]) -> bool:
    """True if any input came from a folder named `synthetic`, or from a contributor named Synthetic ..."""
    paths = [PurePath(delivery["path"]) for build in builds for delivery in build.inputs["deliveries"]]
    names = [
        *(part for path in paths for part in path.parts),
        *((name or "").split(" ")[0] for name in contributors),
    ]
    return "synthetic" in map(str.casefold, names)


def _series(results: Results, found: list[doubts.Doubt]) -> list[Row]:
    """Each series that has something to show, with its latest value and price index, in the page's order."""
    latest = {row.series: row for row in overview.latest_values(results)}
    indices = overview.leading_price_indices(results)
    query = """
        select series, flight_date, change / nullif(base_daily, 0) as share from attribution
        where period = 'week' qualify flight_date = max(flight_date) over (partition by series)
    """
    weekly = {
        (row.series, row.flight_date): row.share for row in overview.rows(results, query, "attribution")
    }
    doubted = {(row.series, row.flight_date) for row in found}
    query = "select distinct series from offered_prices"
    offered = {row.series for row in overview.rows(results, query, "offered_prices")}

    shown = [row for code, row in overview.series(results).items() if code in {*latest, *indices, *offered}]
    for row in shown:
        # "Publisher - Europe/Europe - economy class" is too long for a card.
        words = (row.series_name or row.series).split(" - ")
        row.title = words[1] if len(words) > 2 and row.kind != "market" else " - ".join(words)
        if value := latest.get(row.series):
            value.on_the_week = weekly.get((row.series, value.flight_date))
            value.is_doubted = (row.series, value.flight_date) in doubted
        periods = indices.get(row.series, [])
        settled = [period for period in periods if not period.is_provisional]
        row.has_offers = row.series in offered
        row.latest, row.price = value, next(iter(settled[-1:] or periods), None)

    if overview.has_only_fares(results):
        places = {code: place for place, code in enumerate(indices)}
        return sorted(shown, key=lambda row: (row.kind != "market", places.get(row.series, len(places))))
    return sorted(shown, key=lambda row: ("world", "regional", "market").index(row.kind))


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


def _oversight(results: Results) -> dict[str, list[Row]]:
    queries = {
        "alerts": """
            select *, count(*) over (partition by monitor, series, subject) as days
            from alerts where is_current
            qualify row_number() over (partition by monitor, series, subject order by alert_date desc) = 1
            order by monitor, alert_date desc, series, subject
        """,
        "corrections": "from corrections order by flight_date desc, series, version desc",
        "divisors": """
            select *, lag(divisor) over (partition by series order by first_flight_date) as before
            from divisors qualify before is not null order by first_flight_date desc, series
        """,
    }
    tables = {name: overview.rows(results, query, name) for name, query in queries.items()}
    for alert in tables["alerts"]:
        alert.heading, alert.text = MONITORS[alert.monitor][0], alert_text(alert)
    return tables
