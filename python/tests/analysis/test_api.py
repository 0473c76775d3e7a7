import io
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import fareindex
from analysis.movers import STEP
from support import cli

SAMPLE_SPELLING = """Skytra Index Data
Index Series Test
File Date and Time 2021-02-01 14:00:00
Version 1
Index Full name\tTest daily\tTest average
Product Code\tTESTD\tTESTP
Index ISIN\tXX01\tXX02
Index Date\tIndex Value (USD) - Daily\tIndex Value (USD) - 28 DMA
2021-01-31\t0.25
2021-02-01\t0.5\t0.375
(End of File)
"""


def test_importing_the_package_loads_no_library():
    code = "import sys, fareindex; print(sorted({'dbt', 'duckdb', 'pandas'} & set(sys.modules)))"
    folder = Path(fareindex.__file__).parents[1]
    assert subprocess.check_output([sys.executable, "-c", code], cwd=folder, text=True) == "[]\n"


def test_every_listed_table_is_a_frame(market):
    frames = {name: market.table(name) for name in market.tables()}
    assert {"index_values", "attribution", "tickets"} <= set(frames)
    values = frames["index_values"]
    assert len(values) == 7 * 18
    assert values.equals(values.sort_values(["series", "flight_date"]))
    assert (values.flight_date.dtype.kind, values.daily.dtype.kind) == ("M", "f")


@pytest.mark.parametrize("day", [STEP, str(STEP), pd.Timestamp(STEP)])
def test_a_date_may_be_given_in_any_usual_form(market, day):
    assert len(market.table("ticket_outcomes", filed_under=day, exclusion=None)) == 21
    assert f"Flight date {STEP}" in market.explain_day("EUEUE", day)


def test_a_filters_text_stays_text(market):
    with pytest.raises(fareindex.FareindexError, match="has no row with series"):
        market.table("index_values", series="' or ''='")


def test_several_series_and_a_range_of_dates(market, movers_workspace):
    values = market.table("index_values", series=["NANAE", "eueue"], start=STEP, end="2021-03-11")
    assert list(values.series + values.flight_date.dt.strftime(" %d")) == [
        "EUEUE 10",
        "EUEUE 11",
        "NANAE 10",
        "NANAE 11",
    ]
    options = ("--series", "EUEUE,NANAE", "--from", STEP, "--to", "2021-03-11", "-w", movers_workspace.root)
    exported = pd.read_csv(io.StringIO(cli("export", "index_values", *options).stdout))
    assert list(exported.daily) == pytest.approx(list(values.daily))
    by_index_date = market.table(
        "index_values", series="EUEUE", start=STEP, end=STEP, date_column="index_date"
    )
    assert by_index_date.flight_date.item().day == 9


def test_a_range_keeps_excluded_tickets_and_applies_to_loaded_rows(market):
    assert "unlisted" in set(market.table("ticket_outcomes", start=STEP, end=STEP).ticket_id)
    assert set(market.table("offers", end="2021-02-20").search_date.dt.day) == {19, 20}


def test_finding_no_fault_is_an_answer(market):
    assert market.table("corrections", series="EUEUE", start=STEP).empty


@pytest.mark.parametrize(
    ("name", "filters", "message"),
    [
        ("values", {}, "The tables are: alerts"),
        ("index_values", {"date": STEP}, "has no column 'date'. It has: series"),
        ("index_values", {"flight_date": "March"}, "cannot be filtered"),
        ("index_values", {"series": ["EUEUE", "EUEU"]}, "no row with series 'EUEU'. It has: ASASE, ASEUE"),
        ("alerts", {"series": "EUEU"}, "no row with series 'EUEU'"),
        ("ticket_outcomes", {"ticket_id": "unlistd"}, "The most alike are: unlisted"),
        ("index_values", {"flight_date": "2022-01-01"}, "runs from 2021-03-01 to 2021-03-18"),
        ("index_values", {"start": "2022-01-01"}, "no row with a flight_date from 2022-01-01"),
        ("index_values", {"start": STEP, "end": "2021-03-01"}, "after its end"),
        ("series_labels", {"start": STEP}, "has no column of dates"),
    ],
)
def test_a_mistake_is_named(market, name, filters, message):
    with pytest.raises(fareindex.FareindexError, match=message):
        market.table(name, **filters)


def test_a_sidf_file_in_the_samples_spelling(tmp_path):
    (tmp_path / "sample.csv").write_text(SAMPLE_SPELLING)
    frame = fareindex.read_sidf(tmp_path / "sample.csv")
    assert frame.to_csv(index=False) == "index_date,daily,ma28\n2021-01-31,0.25,\n2021-02-01,0.5,0.375\n"
    assert (frame.attrs["daily_code"], frame.attrs["version"]) == ("TESTD", 1)


def test_a_published_file_reads_back_as_the_index(demo_workspace):
    (path,) = demo_workspace.published.glob("*_EUEUE.csv")
    values = fareindex.open_workspace(demo_workspace.root).table("index_values", series="EUEUE")
    pd.testing.assert_frame_equal(
        fareindex.read_sidf(path), values[["index_date", "daily", "ma28"]], rtol=0, atol=5.1e-6
    )
