"""Spoiling random slices of a healthy synthetic market, in random ways."""

import datetime as dt
import random

import duckdb

from fareindex.synthetic import market

DAYS, TICKETS_PER_DAY = 75, 2400
AS_OF = market.FIRST_FLIGHT_DATE + dt.timedelta(DAYS)
SPOILT_DAYS = [market.FIRST_FLIGHT_DATE + dt.timedelta(day) for day in range(24, DAYS - 1, 4)]
KEYS = {"tickets": "ticket_id, issue_date", "offers": "offer_id, search_date"}
SLICES = ("first_carrier", "first_origin", "currency", "sold", "contributor")
# What is spoilt, and the change to its rows. No change means that they are lost.
FAULTS = {
    "lost tickets": (["tickets"], None),
    "lost offers": (["offers"], None),
    "doubled tickets": (["tickets"], "'X' || ticket_id as ticket_id"),
    "dearer offers": (["offers"], "price * 1.2 as price"),
    "cheaper offers": (["offers"], "price * 0.82 as price"),
    "tickets in cents": (["tickets"], "price * 100 as price"),
    "offers in cents": (["offers"], "price * 100 as price"),
    "both in cents": (["tickets", "offers"], "price * 100 as price"),
    "five times the price": (["tickets", "offers"], "price * 5 as price"),
    "a slipped point": (["tickets", "offers"], "price / 10 as price"),
    "another currency": (["tickets", "offers"], "'ILS' as currency"),
}


def write_healthy(folder):
    market.write_market(folder, days=DAYS, tickets_per_day=TICKETS_PER_DAY)


def write_spoilt(healthy, folder, seed):
    """On each of SPOILT_DAYS, one fault strikes some of the values of one column. They are given back."""
    rng = random.Random(seed)
    order = rng.sample([*FAULTS] * 2, len(SPOILT_DAYS))
    faults = {day: (order.pop(), rng.choice(SLICES), rng.randint(10, 70)) for day in SPOILT_DAYS}
    folder.mkdir()
    with duckdb.connect() as connection:
        for kind, key in KEYS.items():
            connection.execute(f"""
                create table {kind} as select
                    *, {key.split()[1]} as sold, arg_min(departure_local, flight_seq) over one::date as day,
                    arg_min(carrier, flight_seq) over one as first_carrier,
                    arg_min(origin, flight_seq) over one as first_origin
                from '{healthy}/{kind}/*.parquet' window one as (partition by {key})
            """)
            for day, (fault, column, percent) in faults.items():
                kinds, change = FAULTS[fault]
                struck = f"day = '{day}' and md5_number(concat({column}, day, {seed})) % 100 < {percent}"
                if kind not in kinds:
                    continue
                connection.execute(f"create or replace table struck as from {kind} where {struck}")
                if fault != "doubled tickets":
                    connection.execute(f"delete from {kind} where {struck}")
                if change:
                    connection.execute(f"insert into {kind} select * replace ({change}) from struck")
            rows = connection.sql(f"select * exclude (sold, day, first_carrier, first_origin) from {kind}")
            rows.to_parquet(str(folder / f"{kind}.parquet"))
    return faults
