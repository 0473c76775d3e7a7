"""What the page's scripts draw for each series. It is compressed, and unpacked when that series is shown."""

import datetime as dt
import itertools
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from duckdb import DuckDBPyConnection

from fareindex.explain import changes, overview
from fareindex.explain.layout import Row, fetch
from fareindex.report.names import Names
from fareindex.report.packing import columns, packed
from fareindex.sql import literal
from fareindex.workspace.results import Results

# These bound the page's size, however long the history and large the market.
RECENT_DAYS = 183
RECENT_MONTHS = 12
OFFERED_DAYS = 366
YIELD_DAYS = 28
LISTED_YIELDS = 10

SHARES = "round(100 * columns('^(change|fares|currency|mix|divisor)$') / nullif(base_daily, 0), 2)"


def by_series(results: Results, names: Names, chosen: changes.Comparison | None = None) -> dict[str, str]:
    """Each series' tables as JSON, gzipped and in base 64."""
    tables: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    last = max((row.flight_date for row in overview.latest_values(results)), default=dt.date(1900, 1, 1))
    plain = ((name, overview.rows(results, *query)) for name, query in _queries(last).items())
    for name, rows in itertools.chain(plain, _attribution(results, last, chosen)):
        for row in rows:
            tables[vars(row).pop("series")][name].append(row)
    found = {}
    for series, own in sorted(tables.items()):
        codes = {(row.breakdown, row.name) for row in own.get("drivers", []) + own.get("yields", [])}
        content: dict[str, Any] = {name: columns(rows) for name, rows in own.items()}
        content["names"] = {code: label for kind, code in sorted(codes) if (label := names.of(kind, code))}
        found[series] = packed(content)
    return found


def _attribution(
    results: Results, last: dt.date, chosen: changes.Comparison | None
) -> Iterator[tuple[str, list[Row]]]:
    """The changes on the day and the week, which the build has split, then the months' and the chosen one."""
    with results.connect("attribution", "attribution_drivers") as connection:
        yield from _parts(connection, "period", f"flight_date > date '{last}' - {RECENT_DAYS}")
    if chosen or changes.is_possible(results):
        months = [changes.month(last)]
        while len(months) < RECENT_MONTHS:
            months.append(changes.month(months[-1].base[0]))
        with changes.connect(results, [*months, chosen] if chosen else months) as connection:
            yield from _parts(
                connection, f"if(period = {literal(chosen.period if chosen else '')}, 'chosen', 'month')"
            )


def _parts(
    connection: DuckDBPyConnection, period: str, condition: str = "true"
) -> Iterator[tuple[str, list[Row]]]:
    query = f"""
        select series, flight_date, {period} as period, base_flight_date,
            round(like_for_like_share, 3) as like_for_like_share, {SHARES}
        from attribution where {condition} order by 3, flight_date
    """
    yield "attribution", fetch(connection, query)
    query = f"""
        select series, flight_date, {period} as period, breakdown, name, {SHARES}
        from attribution_drivers
        inner join (select series, flight_date, period, base_daily from attribution)
            using (series, flight_date, period)
        where {condition} order by 3, flight_date, breakdown, place
    """
    yield "drivers", fetch(connection, query)


def _queries(last: dt.date) -> dict[str, tuple[str, ...]]:
    """By name, a query and the tables that it reads."""
    return {
        "values": (
            """
            select series, flight_date, index_values.daily, ma28, status, standard_error
            from index_values inner join standard_errors using (series, flight_date) order by flight_date
            """,
            "index_values",
            "standard_errors",
        ),
        "doubts": (
            """
            select series, flight_date, string_agg(distinct reason, ', ' order by reason) as reasons
            from doubts group by all order by flight_date
            """,
            "doubts",
        ),
        "prices": (
            f"""
            select columns('^(series|dated_by|period|period_start|items|fares|is_.*)$'),
                value, 100 * columns('^(change|standard_error)$')
            from price_indices
            qualify period <> 'day'
                or period_start > max(period_start) over (partition by series, dated_by) - {RECENT_DAYS}
            order by dated_by, period, period_start
            """,
            "price_indices",
        ),
        "left_out": (
            "select * exclude (first_day, last_day) from fare_counts where outcome <> 'counted' order by all",
            "fare_counts",
        ),
        "offered": (
            f"""
            select series, departure_date_local, fares, round(mean_price, 2) as mean_price,
                round(price_per_km, 5) as price_per_km
            from offered_prices
            qualify row_number() over (partition by series order by departure_date_local desc)
                <= {OFFERED_DAYS}
            order by departure_date_local
            """,
            "offered_prices",
        ),
        "lead_curve": (
            "select series, lead_days, round(value, 1) as value, fares from lead_curves order by lead_days",
            "lead_curves",
        ),
        "tiers": (
            f"""
            select series, flight_date, matched_exactly, matched_by_cheapest, stand_ins,
                matched - matched_exactly - matched_by_cheapest as matched_by_average,
                eligible - matched as unmatched
            from series_days where flight_date > date '{last}' - {RECENT_DAYS} order by flight_date
            """,
            "series_days",
        ),
        # World is made of the regional series, and every other series of itself.
        "yields": (
            f"""
            select parts.series, breakdown, coalesce(airports, carrier, lead_days::varchar) as name,
                sum(priced) as prices, sum(priced_usd) / sum(priced_km) as yield
            from yields
            inner join (select distinct series, regional_series from km_weights) as parts
                on parts.regional_series = yields.series
            where flight_date > date '{last}' - {YIELD_DAYS} and priced_km > 0 and name is not null
            group by parts.series, breakdown, name, lead_days
            qualify breakdown = 'lead_time'
                or row_number() over (partition by parts.series, breakdown order by prices desc, name)
                <= {LISTED_YIELDS}
            order by breakdown, lead_days, prices desc, name
            """,
            "yields",
            "km_weights",
        ),
    }
