"""What the report shows, as queries on the public tables."""

import datetime as dt
from collections import defaultdict
from pathlib import PurePath
from typing import Any

from duckdb import DuckDBPyConnection

from fareindex.explain.layout import NAMED_SERIES, Row, fetch
from fareindex.explain.wording import STATUSES
from fareindex.oversight.status import MONITORS
from fareindex.workspace.results import Results

# These bound the page's size, however long the history and large the market.
ATTRIBUTION_DAYS = 183
YIELD_DAYS = 28
LISTED_YIELDS = 10
LISTED_ROWS = 50


def gather(fares: Results | None, equity: Results | None) -> dict[str, Any]:
    """The template's values. `charts` is what the page's scripts draw."""
    values: dict[str, Any] = {"fares": None, "latest": [], "stock": None, "contributors": []}
    charts: dict[str, Any] = {"statuses": STATUSES}
    if fares:
        with fares.connect() as connection:
            values |= _tables(connection) | {"fares": fares.inputs, "yield_days": YIELD_DAYS}
            charts |= _series_charts(connection) | _funnel(connection)
        charts["min_like_for_like_share"] = float(fares.inputs["vars"]["min_like_for_like_share"])
    if equity:
        with equity.connect("xal_levels") as connection:
            if levels := fetch(connection, "select date, level from xal_levels order by date"):
                values["stock"], charts["stock"] = levels[-1], _columns(levels)
    builds = [build for build in (fares, equity) if build]
    return values | {
        "charts": charts,
        "built_at": max(dt.datetime.fromisoformat(build.built_at) for build in builds),
        "is_synthetic": is_synthetic(builds, [row.contributor for row in values["contributors"]]),
        "listed_rows": LISTED_ROWS,
    }


def is_synthetic(builds: list[Results], contributors: list[str]) -> bool:
    """True if any input came from a folder named `synthetic`, or from a contributor named Synthetic ..."""
    paths = [PurePath(delivery["path"]) for build in builds for delivery in build.inputs["deliveries"]]
    names = [
        *(part for path in paths for part in path.parts),
        *((name or "").split(" ")[0] for name in contributors),
    ]
    return "synthetic" in map(str.casefold, names)


def _tables(connection: DuckDBPyConnection) -> dict[str, list[Row]]:
    queries = {
        "latest": f"""
            select series, series_name, is_world, flight_date, index_values.daily, ma28, status,
                change / nullif(base_daily, 0) as on_the_week
            from index_values
            inner join {NAMED_SERIES} using (series)
            left join (from attribution where period = 'week') using (series, flight_date)
            qualify flight_date = max(flight_date) over (partition by series)
            order by is_world desc, series
        """,
        "contributors": """
            select contributor, sum(tickets) as tickets,
                coalesce(sum(tickets) filter (exclusion is null), 0) / sum(tickets) as eligible_share
            from ticket_counts group by contributor order by 2 desc, 1
        """,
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
    tables = {name: fetch(connection, query) for name, query in queries.items()}
    for alert in tables["alerts"]:
        alert.heading, wording = MONITORS[alert.monitor]
        alert.text = wording.format(**vars(alert), change=alert.observed / (alert.expected or 1) - 1)
    for row in tables["latest"]:
        # "Publisher - Europe/Europe - economy class" is too long for a card.
        words = row.series_name.split(" - ")
        row.title = words[1] if len(words) > 2 else row.series_name
    return tables


def _series_charts(connection: DuckDBPyConnection) -> dict[str, Any]:
    (last,) = fetch(
        connection, "select coalesce(max(flight_date), date '1900-01-01') as day from index_values"
    )
    shares = "round(100 * columns('^(change|fares|currency|mix|divisor)$') / nullif(base_daily, 0), 4)"
    recent = f"flight_date > date '{last.day}' - {ATTRIBUTION_DAYS}"
    queries = {
        "values": """
            select series, flight_date, index_values.daily, ma28, status, standard_error,
                matched_exactly, matched - matched_exactly - matched_by_cheapest as matched_by_average,
                matched_by_cheapest, series_days.eligible - matched as unmatched, stand_ins
            from index_values
            inner join standard_errors using (series, flight_date)
            inner join series_days using (series, flight_date)
            order by flight_date
        """,
        "attribution": f"""
            select series, flight_date, period, base_flight_date, like_for_like_share, {shares}
            from attribution where {recent} order by flight_date, period
        """,
        "drivers": f"""
            select series, flight_date, period, breakdown, name, {shares}
            from attribution_drivers
            inner join (select series, flight_date, period, base_daily from attribution)
                using (series, flight_date, period)
            where {recent} order by flight_date, period, breakdown, place
        """,
        "yields": f"""
            select labels.series, breakdown, coalesce(airports, carrier, lead_days::varchar) as name,
                sum(priced) as prices, sum(priced_usd) / sum(priced_km) as yield
            from yields
            inner join {NAMED_SERIES} as labels on labels.series = yields.series or labels.is_world
            where flight_date > date '{last.day}' - {YIELD_DAYS} and priced_km > 0 and name is not null
            group by labels.series, breakdown, name, lead_days
            qualify breakdown = 'lead_time'
                or row_number() over (partition by labels.series, breakdown order by prices desc, name)
                <= {LISTED_YIELDS}
            order by breakdown, lead_days, prices desc, name
        """,
    }
    charts = {}
    for name, query in queries.items():
        by_series = defaultdict(list)
        for row in fetch(connection, query):
            by_series[vars(row).pop("series")].append(row)
        charts[name] = {series: _columns(rows) for series, rows in sorted(by_series.items())}
    return charts


def _funnel(connection: DuckDBPyConnection) -> dict[str, Any]:
    outcomes = fetch(
        connection, "select exclusion, sum(tickets) as n from ticket_counts group by 1 order by 2 desc, 1"
    )
    # World repeats the six, so its counts are the largest.
    (world,) = fetch(
        connection,
        """
        select coalesce(max(columns(*)), 0)
        from (select sum(columns('^(eligible|matched|retained|stand_ins)$')) from series_days group by series)
        """,
    )
    steps = {
        "Tickets in": sum(row.n for row in outcomes),
        "Eligible": sum(row.n for row in outcomes if row.exclusion is None),
        "Flown": world.eligible,
        "Matched": world.matched,
        "Retained": world.retained,
    }
    if world.stand_ins:
        steps["Offers standing in"] = world.stand_ins
    return {"funnel": steps, "exclusions": {row.exclusion: row.n for row in outcomes if row.exclusion}}


def _columns(rows: list[Row]) -> dict[str, list[Any]]:
    """One list for each column, which is smaller as JSON than rows are."""
    return {name: [_short(getattr(row, name)) for row in rows] for name in vars(rows[0])}


def _short(value: Any) -> Any:
    return float(f"{value:.8g}") if isinstance(value, float) else value
