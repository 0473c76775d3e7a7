import datetime as dt

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from fareindex import files
from readers.samples import read

DEPARTURE = dt.datetime(2021, 3, 9, 8)


def offers(path, **changes):
    columns = {
        "offer_id": [f"offer{n}" for n in range(3)],
        "search_date": [dt.date(2021, 3, 1)] * 3,
        "flight_seq": pa.array([1] * 3, pa.int32()),
        "origin": ["LHR"] * 3,
        "destination": ["JFK"] * 3,
        "departure_local": [DEPARTURE] * 3,
        "cabin": ["economy"] * 3,
        "price": [1.125, 200.0, None],
        "currency": ["GBP"] * 3,
    }
    path.parent.mkdir(exist_ok=True)
    pq.write_table(
        pa.table({name: cells for name, cells in (columns | changes).items() if cells is not None}), path
    )
    return path


def test_a_clean_file_is_stored_byte_for_byte(tmp_path):
    path = offers(tmp_path / "a.parquet")
    result = read(path).result
    assert (result.stored_sha256, result.rows, result.first_date) == (files.sha256(path), 3, "2021-03-01")


@pytest.mark.parametrize(
    "changes",
    [
        {"offer_id": ["offer0", "offer1", "offer2 "]},
        {"origin": ["LHR", "LHR", "lhr"]},
        {"cabin": pa.array(["economy", "economy", "Coach"]).dictionary_encode()},
        {"flight_seq": [1, 1, 1]},
        {"departure_local": pa.array([DEPARTURE] * 3, pa.timestamp("ms"))},
        {"departure_local": [DEPARTURE.replace(microsecond=5)] * 3},
        {"delivery_id": ["x"] * 3},
    ],
)
def test_any_other_is_normalised(tmp_path, changes):
    loaded = read(offers(tmp_path / "a.parquet", **changes))
    assert not loaded.result.is_verbatim
    expected = read(offers(tmp_path / "b.parquet")).rows
    assert [
        {name: value for name, value in row.items() if name in expected[0]} for row in loaded.rows
    ] == expected


@pytest.mark.parametrize("price", [float("nan"), float("inf"), -1.0])
def test_a_price_that_the_statistics_hide_is_still_found(tmp_path, price):
    loaded = read(offers(tmp_path / "a.parquet", price=[1.0, price, 2.0]), max_bad_percent=50)
    assert [line for line, *_ in loaded.rejected] == [2]
    assert [row["price"] for row in loaded.rows] == [1, 2, None]


@pytest.mark.parametrize(
    ("zone", "east"),
    [("UTC", 0), ("Asia/Tokyo", 540), ("America/St_Johns", -210), ("+05:45", 345), ("-09:30", -570)],
)
def test_times_with_a_zone_keep_their_own_day_and_their_instant(tmp_path, zone, east):
    def zoned(*utc):
        return pa.array(utc, pa.timestamp("us", zone))

    offset = dt.timedelta(minutes=east)
    searched = [dt.datetime(2021, 3, 1, hour, 1) - offset for hour in (0, 12, 23)]
    times = {"search_date": zoned(*searched), "departure_local": zoned(*[DEPARTURE] * 3)}
    rows = read(offers(tmp_path / "a.parquet", **times)).rows
    assert {
        (row["search_date"], row["departure_local"], row["departure_offset_minutes"]) for row in rows
    } == {(dt.date(2021, 3, 1), DEPARTURE + offset, east)}


def test_a_partition_folder_gives_its_column(tmp_path):
    path = offers(tmp_path / "search_date=2021-02-03" / "part-0.parquet", search_date=None)
    assert read(path).rows[0]["search_date"] == dt.date(2021, 2, 3)
