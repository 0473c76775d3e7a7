"""Sales from the files to the index: a synthetic year whose fares are known, and ANAC's real files."""

import pandas as pd
import pytest

import fareindex
from support import cli


@pytest.fixture(scope="module")
def reader(sales_run):
    return fareindex.open_workspace(sales_run.workspace.root)


def test_new_routes_move_the_average_fare_and_only_fares_move_the_index(reader):
    months = reader.table("sales_indices", series="BRAZIL")
    assert list(months.value) == pytest.approx([100] * 10 + [110] * 2)
    assert list(months.is_new_base) == [True] + [False] * 11
    assert months.average_fare[7] > 1.2 * months.average_fare[6]


def test_a_market_of_one_carrier_and_direction_in_another_currency(reader):
    """Its January is Gol's sales from Congonhas to Santos Dumont, which are 366 km apart."""
    sales = reader.table("sales", carrier="GLO", origin="SBSP", end="2024-01-31")
    rates = reader.table("fx_rates", currency="BRL", start="2024-01-01", end="2024-01-31").usd_per_unit
    fare = (sales.price * sales.passengers).sum() / sales.passengers.sum() * rates.mean()
    january = reader.table("sales_indices", series="SHUTTLE").iloc[0]
    assert (len(rates), january.passengers) == (31, sales.passengers.sum())
    assert january.average_fare == pytest.approx(fare)
    assert january["yield"] == pytest.approx(fare / 366, rel=0.005)


def test_codes_of_either_kind_are_one_item_and_a_month_with_none_in_common_is_a_new_base(reader):
    months = reader.table("sales_indices", series="PORTUGAL")
    assert list(zip(months.value.round(9), months.is_new_base, strict=True)) == [
        (100, True),
        (120, False),
        (100, True),
    ]


def test_every_row_has_an_outcome_and_none_enters_the_daily_indices(reader):
    counts = reader.table("sale_counts").groupby("outcome").sale_rows.sum().to_dict()
    assert counts.pop("counted") + 3 == len(reader.table("sales"))
    assert counts == {"in_no_market": 1, "no_rate": 1, "unknown_airport": 1}
    assert reader.table("index_values").empty and reader.table("price_indices").empty


def test_the_summary_says_what_was_left_out_and_what_may_count_twice(sales_run):
    output = " ".join(sales_run.output.split())
    assert "PORTUGAL EUR Feb 2024 2 60.00 0.2166 120.0 +20.0%" in output
    assert "no yield includes: ZZZZ (1)." in output
    assert "cover the same month, and their sales add up" in output
    assert "Tickets in" not in output


@pytest.mark.slow
def test_anacs_real_files_give_the_expected_values(shared, tmp_path):
    folder, home = shared / "real/sales", ("--workspace", tmp_path)
    for market, side, files in (("BRAZIL", "BR", "20200*.gz"), ("MACEIO", "MCZ", "from_SBMO*")):
        cli("market", "add", market, "--side-a", side, "--side-b", "BR", "--currency", "BRL", *home)
        cli("run", *folder.glob(files), *home)
        expected = pd.read_csv(folder / f"expected/{market.lower()}.csv", parse_dates=["month"])
        got = fareindex.open_workspace(tmp_path).table("sales_indices", series=market)
        pd.testing.assert_frame_equal(got[expected.columns], expected, check_dtype=False, rtol=1e-8)
        for path in folder.glob(files):
            cli("unload", path, *home)
