"""Results of 57 series over five years, made without a build, from noise, which compresses worst."""

import dataclasses
import shutil

from fareindex import sql

DAYS = 1826
PARTS = ", ".join(f"(random() - 0.5) / 50 as {part}" for part in ("change", "fares", "currency", "mix"))
COUNTS = ("eligible", "matched", "matched_exactly", "matched_by_cheapest", "retained", "stand_ins")
PLACE = "(['LHR', 'MAD', 'JFK', 'SIN', 'DEL', 'GRU', 'CDG', 'FCO', 'LAX', 'HND'])[1 + (random() * 9)::int]"
CARRIER = "(['BA', 'IB', 'AA', 'SQ', 'AI', 'LA', 'AF', 'AZ', 'UA', 'NH'])[1 + (random() * 9)::int]"
LABELS = ", ".join(f"'' as {a}_{b}" for a in ("daily", "ma28") for b in ("name", "code", "isin"))
SETUP = f"""
    set threads = 1;
    select setseed(0);
    create table labels as select
        'M' || n as series, 'Market ' || n as series_name, if(n < 7, 'USD', 'EUR') as currency,
        case when n = 0 then 'world' when n < 7 then 'regional' else 'market' end as kind
    from range(57) as t (n);
    create table days as select series, date '2025-06-30' - n::int as flight_date, n
    from labels, range({DAYS}) t (n);
    create table pairs as from days, (values ('day'), ('week')) as t (period) where n < 200;
"""
TABLES = {
    "series_labels": f"select *, {LABELS} from labels",
    "index_values": """
        select *, flight_date + 1 as index_date, random() as daily, random() as ma28, 'standard' as status
        from days
    """,
    "standard_errors": "select *, random() / 100 as standard_error from days",
    "series_days": f"select *, {', '.join(f'(random() * 9999)::int as {name}' for name in COUNTS)} from days",
    "km_weights": "select series, series as regional_series from labels",
    "doubts": """
        select series, flight_date, 'few_prices' as reason, '' as subject,
            1.0 as observed, 9.0 as usual, 0.0 as amount
        from days where random() < 0.1
    """,
    "attribution": f"""
        select *, flight_date - 7 as base_flight_date, 0.1 as base_daily, {PARTS}, 0 as divisor,
            random() as like_for_like_share
        from pairs
    """,
    "attribution_drivers": f"""
        select *, if(breakdown = 'route', {PLACE} || '-' || {PLACE}, {CARRIER}) as name, {PARTS}
        from pairs, (values ('route'), ('carrier')) as t (breakdown), range(5) as p (place)
    """,
    "price_indices": """
        select series, dated_by, period, flight_date as period_start, 200 * random() as value,
            (random() * 999)::int as items, (random() * 9999)::int as fares, n < 30 as is_provisional,
            false as is_new_base, random() / 10 as standard_error, random() - 0.5 as change,
            n < 7 as is_partial
        from days, unnest(['flight', 'search']) d (dated_by), unnest(['day', 'week', 'month']) p (period)
        where period = 'day' or if(period = 'week', isodow(flight_date), day(flight_date)) = 1
    """,
    "offered_prices": """
        select series, flight_date as departure_date_local, (random() * 999)::int as fares,
            999 * random() as mean_price, random() as price_per_km
        from days
    """,
    "lead_curves": "select series, n as lead_days, random() as value, n as fares from days where n < 365",
    "yields": f"""
        select *, if(breakdown = 'route', {PLACE} || '-' || {PLACE}, null) as airports,
            if(breakdown = 'carrier', {CARRIER}, null) as carrier,
            if(breakdown = 'lead_time', k, null) as lead_days,
            1 as priced, 1000 as priced_km, 99 * random() as priced_usd
        from days, (values ('route'), ('carrier'), ('lead_time')) as t (breakdown), range(365) as p (k)
        where n = 0
    """,
}


def fabricate(built, folder):
    """A copy of some results, with the tables that the report draws replaced."""
    shutil.copytree(built.folder, folder, ignore=shutil.ignore_patterns(*TABLES))
    tables = {name: table for name, table in built.tables.items() if name != "yield_cells"}
    with sql.connect() as connection:
        connection.execute(SETUP)
        for name, query in TABLES.items():
            rows = connection.sql(query)
            (folder / name).mkdir()
            rows.to_parquet(str(folder / name / "data.parquet"))
            tables[name] = {
                "columns": dict(zip(rows.columns, map(str, rows.types), strict=True)),
                "partition_by": None,
            }
    return dataclasses.replace(built, folder=folder, tables=tables)
