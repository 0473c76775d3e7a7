from datetime import date, timedelta

import pandas as pd
import pytest

from benchmarks.market import write_day
from fareindex.sql import connect, file_literal, literal
from fareindex.synthetic import market
from fareindex.synthetic.reference import SEEDS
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
    levels = sales.groupby(["day", "series"]).fare_level.mean().unstack()
    against_another = levels.div(levels.NANAE, axis=0).stack()
    assert against_another.pop((1, market.SHOCK_SERIES)) == pytest.approx(1 + market.SHOCK_SIZE)
    assert list(against_another) == pytest.approx([1] * 11)


@pytest.mark.parametrize("kind", ["tickets", "offers"])
def test_files_have_the_stored_columns_and_types(day, kind):
    written = {name: type_name.lower() for name, type_name, *_ in day.sql(f"describe raw_{kind}").fetchall()}
    assert written.items() <= STORED_COLUMNS[kind].items()
    assert STORED_COLUMNS[kind].keys() - written.keys() <= {"departure_offset_minutes", "is_set_aside"}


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
