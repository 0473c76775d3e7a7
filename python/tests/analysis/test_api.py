import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import fareindex
from analysis.movers import STEP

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
    assert market.table("index_values", series="' or ''='").empty


@pytest.mark.parametrize(
    ("name", "filters", "message"),
    [
        ("values", {}, "The tables are: alerts"),
        ("index_values", {"date": STEP}, "has no column 'date'. It has: series"),
        ("index_values", {"flight_date": "March"}, "cannot be filtered"),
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
