from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pandas as pd
import pytest

from benchmarks.market import write_day, write_sold_days
from fareindex.sql import connect, file_literal, literal
from fareindex.synthetic import market
from fareindex.synthetic.reference import SEEDS
from fareindex.synthetic.sales import draw_sales
from fareindex.synthetic.timetable import make_timetable
from fareindex.workspace.contract import STORED_COLUMNS

TINY = {"days": 2, "tickets_per_day": 60}
# North America's clocks change on this day.
FLIGHT_DATE = date(2025, 3, 9)


def rows(folder, kind):
    return pd.read_parquet(folder / kind)


def open_market(folder):
    """Views of the tickets and offers, with each flight's date in UTC."""
    connection = connect()
    for kind in ("tickets", "offers"):
        connection.execute(f"""
            create view raw_{kind} as from {literal(folder / kind / "*.parquet")};
            create table {kind} as
            select raw_{kind}.*, timezone(time_zone, departure_local)::date as utc_date
            from raw_{kind} join read_csv({file_literal(SEEDS / "airports.csv")}) on origin = airport_code
        """)
    return connection


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    folder = tmp_path_factory.mktemp("day")
    write_day(folder, FLIGHT_DATE, 4000, seed=1)
    return open_market(folder)


def test_the_seed_alone_decides_the_rows(tmp_path):
    for name, seed in [("first", 1), ("again", 1), ("other", 2)]:
        market.write_market(tmp_path / name, seed=seed, **TINY)
    for kind in ("tickets", "offers"):
        assert rows(tmp_path / "first", kind).equals(rows(tmp_path / "again", kind))
        assert not rows(tmp_path / "first", kind).equals(rows(tmp_path / "other", kind))


def test_a_newcomer_sells_the_same_trips_dearer_on_its_own_flights(tmp_path):
    market.write_market(tmp_path / "old", **TINY)
    market.write_newcomer(tmp_path / "new", fare_factor=1.5, **TINY)
    for kind, key in [("tickets", "ticket_id"), ("offers", "offer_id")]:
        old, new = rows(tmp_path / "old", kind), rows(tmp_path / "new", kind)
        assert set(new.contributor) == {market.NEWCOMER}
        assert set(new[key]).isdisjoint(old[key])
        assert set(new.departure_local).isdisjoint(old.departure_local)
        assert list((new.price / old.price).dropna()) == pytest.approx([1.5] * old.price.count(), rel=1e-3)


def test_the_shock_hits_one_series_from_its_date():
    _, sales, _ = market.draw_market(1, market.SHOCK_DATE - timedelta(days=1), 2, 60)
    levels = sales[sales.day < 2].groupby(["day", "series"]).fare_level.mean().unstack()
    against_another = levels.div(levels.NANAE, axis=0).stack()
    assert against_another.pop((1, market.SHOCK_SERIES)) == pytest.approx(1 + market.SHOCK_SIZE)
    assert list(against_another) == pytest.approx([1] * 11)


@pytest.mark.parametrize("kind", ["tickets", "offers"])
def test_files_have_the_stored_columns_and_types(day, kind):
    written = {name: type_name.lower() for name, type_name, *_ in day.sql(f"describe raw_{kind}").fetchall()}
    assert written.items() <= STORED_COLUMNS[kind].items()
    assert {"origin", "departure_local", "booking_class", "price", "contributor"} <= written.keys()


def test_a_benchmark_day_has_the_stated_size(day):
    tickets, flights, airports = day.sql(
        "select count(distinct ticket_id), count(distinct (ticket_id, flight_seq)), count(distinct origin)"
        " from tickets where length(ticket_id) = 13"
    ).fetchall()[0]
    assert tickets == 4000
    assert flights / tickets == pytest.approx(1.8, abs=0.03)
    assert airports > 200
    assert day.sql("select count(distinct offer_id) from offers").fetchall() == [(20_000,)]
    assert day.sql("select distinct utc_date from tickets where flight_seq = 1").fetchall() == [
        (FLIGHT_DATE,)
    ]


def test_one_way_days_share_no_flight_and_no_id(tmp_path):
    days = [FLIGHT_DATE, FLIGHT_DATE + timedelta(days=1)]
    for flight_date in days:
        write_day(tmp_path, flight_date, 500, seed=1, one_way=True)
    connection = open_market(tmp_path)
    for kind, key, count in [("tickets", "ticket_id", 500), ("offers", "offer_id", 2500)]:
        spans = connection.sql(f"select min(utc_date), max(utc_date) from {kind} group by {key}").fetchall()
        assert sorted(spans) == [(flight_date, flight_date) for flight_date in days for _ in range(count)]


def test_every_itinerary_sells_its_share_even_in_a_days_last_place():
    timetable = make_timetable(1, itineraries=1, airports_per_region=15)
    count = len(timetable.share)
    even = replace(timetable, share=np.full(count, 1 / count))
    sales = draw_sales(even, np.full(4000, 30), 0, np.random.default_rng(1))
    assert list(np.bincount(sales.itinerary, minlength=count)) == pytest.approx(
        [len(sales) / count] * count, rel=0.1
    )


def test_the_market_sells_as_much_every_day_up_to_its_as_of_date(tmp_path):
    market.write_market(tmp_path, days=10, tickets_per_day=300, daily_files=2)
    as_of = market.FIRST_FLIGHT_DATE + timedelta(days=10)
    tickets, offers = rows(tmp_path, "tickets"), rows(tmp_path, "offers")
    searched = offers.groupby("search_date").offer_id.nunique()
    assert list(searched.index) == [as_of - timedelta(days=back) for back in range(43, 0, -1)]
    assert set(searched) == {1500}
    assert tickets.received_date.max() == as_of - timedelta(days=1)
    assert tickets.departure_local.max().date() > as_of + timedelta(days=150)
    last_day = pd.read_parquet(tmp_path / "tickets" / f"{as_of - timedelta(days=1)}.parquet")
    assert set(last_day.received_date) == {as_of - timedelta(days=1)}


def test_a_sold_day_holds_that_days_searches_and_receipts(tmp_path):
    write_sold_days(tmp_path, FLIGHT_DATE, 6, 3000, seed=1)
    last = FLIGHT_DATE + timedelta(days=5)
    tickets, offers = rows(tmp_path / str(last), "tickets"), rows(tmp_path / str(last), "offers")
    assert set(tickets.received_date) == set(offers.search_date) == {last}
    assert offers.offer_id.nunique() == 15_000
    assert tickets.ticket_id.nunique() == pytest.approx(3000, rel=0.05)
    assert {"void", "refund"} <= set(tickets[tickets.issue_date < last - timedelta(days=1)].transaction)

    first = tickets[tickets.flight_seq == 1]
    lead_days = (first.departure_local - pd.to_datetime(first.issue_date)).dt.days
    assert lead_days.between(3, 32).mean() == pytest.approx(0.6, abs=0.04)
    assert (lead_days > 90).mean() > 0.05
