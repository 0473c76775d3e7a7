import datetime as dt

import pytest

from fareindex.errors import InputError
from readers.samples import BOE, CASES, ECB, ECB_XML, pick, read, read_case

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


def test_the_rouble_and_the_lev_are_known():
    rates = dict(pick(read_case("boe-rouble-and-lev"), "currency", "usd_per_unit"))
    assert rates == pytest.approx({"GBP": 1.4, "RUB": 0.013462, "BGN": 0.622222}, abs=1e-6)


SERIES = (
    "KEY,TIME_PERIOD,OBS_VALUE\nEXR.D.USD.EUR.SP00.A,2026-03-02,1.25\nEXR.D.GBP.EUR.SP00.A,2026-03-02,0.8\n"
)
DIMENSIONS = {"FREQ": "D", "CURRENCY": "{0}", "CURRENCY_DENOM": "EUR", "EXR_TYPE": "SP00", "EXR_SUFFIX": "A"}
GENERIC = (
    "<g:Series><g:SeriesKey>"
    + "".join(f'<g:Value id="{name}" value="{value}"/>' for name, value in DIMENSIONS.items())
    + '</g:SeriesKey><g:Obs><g:ObsDimension value="2026-03-02"/><g:ObsValue value="{1}"/></g:Obs></g:Series>'
)
SPECIFIC = (
    "<Series "
    + " ".join(f'{name}="{value}"' for name, value in DIMENSIONS.items())
    + '><Obs TIME_PERIOD="2026-03-02" OBS_VALUE="{1}"/>'
    + '<Obs TIME_PERIOD="2026-01-01" OBS_VALUE="NaN"/></Series>'
)


def sdmx(series):
    return f'<g:Data xmlns:g="sdmx">{series.format("USD", 1.25)}{series.format("GBP", 0.8)}</g:Data>'


@pytest.mark.parametrize(
    "content",
    [*CASES.glob("ecb-*/*"), SERIES, sdmx(GENERIC), sdmx(SPECIFIC)],
    ids=lambda content: getattr(content, "name", ""),
)
def test_the_ecbs_series_load(content):
    day = dt.date(2026, 3, 2)
    assert pick(read(content), *RATE) == [(day, "ecb", "EUR", 1.25), (day, "ecb", "GBP", 1.5625)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CASES / "rates-other-base" / "rates.csv", "per GBP"),
        ("Date,USD,JPY\n2030-01-02,1,150.25\n", "per USD"),
        ("Date,Base,USD,JPY\n2030-01-02,CAD,0.75,110.25\n", "from CAD"),
        # The market's rates on that day, without their base's own column.
        ("Date,USD,JPY\n2021-03-01,1.3925,148.55\n", "per GBP"),
        ("Date,USD,JPY,GBP\n2021-03-01,1.0935,116.72,0.7852\n", "per CHF"),
        ("Date,USD,GBP\n2021-03-01,0.8297,1.1554\n", "in euros per unit"),
        (ECB_XML.replace("JPY", "EUR"), "one for the euro"),
        (SERIES.replace("GBP.EUR", "GBP.CHF"), "per CHF"),
        (SERIES.replace("EXR.D", "EXR.M"), "does not hold daily rates"),
        (SERIES.replace("SP00", "EN00"), "not one of the ECB's reference"),
        (SERIES.replace("USD", "JPY"), "must include the dollar"),
    ],
)
def test_only_daily_rates_per_euro_are_the_ecbs(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_rates_far_from_the_history_are_warned_of_and_true_ones_are_not():
    assert "from the built-in history" in read("Date,USD,JPY\n2021-03-01,2.0000,100.00\n").warnings
    assert read("Date,USD,JPY\n2021-03-01,1.2053,128.58\n").warnings == ""
    # The franc was then within a few tenths of a percent of the euro.
    assert read("Date,USD,CHF\n2022-06-29,1.0517,1.0000\n").warnings == ""


def test_own_rates_that_are_per_dollar_are_warned_of():
    rates = "date,source,currency,usd_per_unit\n2024-03-01,other,KWD,3.25\n2024-03-01,other,SAR,{}\n"
    assert "1 rates look upside down, as for 'SAR'" in read(rates.format(3.75)).warnings
    assert not read(rates.format(0.2667)).warnings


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
    [("boe_web_export_XUMAUSS_monthly.csv", "monthly averages"), ("bank-holidays.json", "not recognised")],
)
def test_real_files_that_are_not_daily_rates(shared, name, cause):
    with pytest.raises(InputError, match=cause):
        read(shared / "real" / "fx" / name)
