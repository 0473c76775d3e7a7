import datetime as dt

import pytest

from fareindex.errors import InputError
from readers.samples import BOE, ECB, ECB_XML, pick, read

RATE = ("date", "source", "currency", "usd_per_unit")


@pytest.mark.parametrize("content", [ECB, ECB_XML, ECB.replace(",", ";").replace(".", ",")])
def test_ecb_rates_are_crossed_with_the_dollar(content):
    day = dt.date(2021, 11, 19)
    assert pick(read(content), *RATE) == [(day, "ecb", "EUR", 1.25), (day, "ecb", "JPY", 1.25 / 125.125)]


@pytest.mark.parametrize(
    "content",
    [
        BOE,
        '"Date","Spot rate, US$ into Sterling [a] XUDLUSS","Taiwan XUDLTWS"\n"17 Mar 26","1.5","40"\n',
        "DATE,SERIES,VALUE\n17 Mar 2026,XUDLUSS,1.5\n17 Mar 2026,XUDLTWS,40\n",
    ],
)
def test_bank_of_england_rates_include_the_pound(content):
    day = dt.date(2026, 3, 17)
    assert pick(read(content), *RATE) == [(day, "boe", "GBP", 1.5), (day, "boe", "TWD", 0.0375)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (BOE.replace("XUDL", "XUMA"), "monthly averages, not daily rates"),
        (BOE.replace("USS", "ERS"), "must include the dollar"),
        (BOE.replace(",40", ",0"), "line 2: TWD '0' is not above zero"),
        (ECB.replace("CYP", "EUR"), "lacks the columns"),
    ],
)
def test_other_tables_of_rates_are_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_an_unknown_series_is_named():
    assert "XUDLZZZ" in read(BOE.replace("TWS", "ZZZ")).warnings


@pytest.mark.parametrize(
    ("name", "rows", "yen"),
    [
        ("boe_iadb_26series_2026-03.csv", 104, 1.3343 / 212.1937),
        ("ecb_eurofxref-hist-90d.xml", 1984, 1.0565 / 120.83),
        ("ecb_eurofxref_single_day.csv", 32, 1.1271 / 128.22),
    ],
)
def test_real_rates(shared, name, rows, yen):
    rates = pick(read(shared / "real" / "fx" / name), "currency", "usd_per_unit")
    assert len(rates) == rows
    assert next(rate for currency, rate in rates if currency == "JPY") == yen


@pytest.mark.parametrize(
    ("name", "cause"),
    [("boe_web_export_XUMAUSS_monthly.csv", "monthly averages"), ("bank-holidays.json", "holds no")],
)
def test_real_files_that_are_not_daily_rates(shared, name, cause):
    with pytest.raises(InputError, match=cause):
        read(shared / "real" / "fx" / name)
