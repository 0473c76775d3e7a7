"""Comparing Spark's time zones, which are Java's, with DuckDB's. An hour can move a flight date."""

import datetime as dt
import re
from pathlib import Path

import pyarrow.parquet as pq

from fareindex import sql
from fareindex.build import seed_tables
from fareindex.build.plan import Plan
from fareindex.errors import FareindexError
from fareindex.workspace.deliveries import Delivery
from fareindex.workspace.scans import scan

# How long after its sale a trip's last flight may leave.
REACH = dt.timedelta(days=730)
VERSION = """
    select
        'tzdata '
        || regexp_extract(reflect('java.time.zone.ZoneRulesProvider', 'getVersions', 'UTC'), '[0-9a-z]+', 0)
        || ' in Java ' || reflect('java.lang.System', 'getProperty', 'java.version')
"""


def noons_query(plan: Plan) -> str | None:
    """Spark SQL for the instant of each day's noon in each airport's zone. None if there are no flights."""
    if not (dates := [date for d in _flights(plan) for date in (d.first_date, d.last_date) if date]):
        return None
    first, last = min(dates), dt.date.fromisoformat(max(dates)) + REACH
    airports = pq.read_table(_airports(plan), columns=["time_zone"])
    # Spark reads a backslash as an escape, and no zone has one, or a quote.
    names = {re.sub(r"['\\]", "", zone) for zone in airports["time_zone"].to_pylist() if zone}
    zones = f"(select explode(array({', '.join(map(sql.literal, sorted(names)))})) as time_zone)"
    return f"""
        select
            time_zone, day,
            unix_seconds(try_make_timestamp(year(day), month(day), day(day), 12, 0, 0, time_zone)) as noon
        from {zones} lateral view explode(sequence(date '{first}' - 2, date '{last}')) as day
    """


def require_agreement(plan: Plan, noons: Path, version: str) -> None:
    """Refuse if a flight leaves within a day of a noon on which the engines differ. Others do no harm."""
    files = ", ".join(sql.file_literal(delivery.stored_file(plan.workspace)) for delivery in _flights(plan))
    with sql.connect() as connection:
        connection.execute(f"""
            create table differences as
            select distinct airport_code, time_zone, day + unnest([-1, 0, 1]) as day
            from (
                from ({scan(noons.glob("*.parquet"))})
                where noon is distinct from epoch(timezone(time_zone, day + time '12:00'))
            )
            inner join ({scan([_airports(plan)])}) using (time_zone)
        """)
        if not connection.sql("from differences limit 1").fetchall():
            return
        reached = connection.sql(f"""
            select time_zone, min(origin), min(day)
            from read_parquet([{files}], union_by_name = true, hive_partitioning = false)
            inner join differences on origin = airport_code and departure_local::date = day
            group by time_zone order by time_zone
        """).fetchall()
    if reached:
        listed = "; ".join(f"{zone} ({airport}, from {day})" for zone, airport, day in reached[:10])
        raise FareindexError(
            f"Spark's time zones ({version}) differ from DuckDB's where flights leave: {listed}"
            f"{f' and {len(reached) - 10} more' if len(reached) > 10 else ''}. "
            "Some would get another flight date. Update whichever is older, which is usually Java."
        )


def _airports(plan: Plan) -> Path:
    return next(Path(seed.path) for seed in seed_tables.prepare(plan) if seed.name == "airports")


def _flights(plan: Plan) -> list[Delivery]:
    return [d for d in plan.deliveries if d.is_active and d.kind in ("tickets", "offers")]
