import datetime as dt

import pytest

from fareindex.errors import InputError
from readers.samples import pick, read, read_case

DAY = dt.date(2024, 1, 19)
STORED = ("date", "ticker", "close", "adjusted_for")
PLAIN = "date,close\n2024-01-19,10\n"
YAHOO = "Date,Open,High,Low,Close,Adj Close,Volume\n2024-01-19,9,11,8,10,7.5,100\n"
HISTORY = (
    "Date,Open,High,Low,Close,Volume,Dividends,Stock Splits\n"
    "2024-01-19 00:00:00-05:00,9,11,8,10,100,0.0,0.0\n"
)
STOOQ_ARCHIVE = (
    "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>,<OPENINT>\n"
    "AAA.US,D,20240119,000000,9,11,8,10,100,0\n"
)
BY_TICKER = "Ticker,AAA,AAA,BBB,BBB\nPrice,Close,Adj Close,Close,Adj Close\nDate,,,,\n2024-01-19,10,7.5,,\n"


@pytest.mark.parametrize(
    ("content", "adjusted_for"),
    [
        (PLAIN, None),
        (YAHOO, "splits"),
        ("Date,Close/Last,Volume,Open,High,Low\n01/19/2024,$10.00,N/A,$9.00,$11.00,$8.00\n", "splits"),
        (BY_TICKER, "splits"),
        (BY_TICKER.replace(",", ";"), "splits"),
        (BY_TICKER.replace(",", " , "), "splits"),
        ("Date,Open,High,Low,Close,Volume,Note\n2024-01-19,9,11,8,10,100,x\n", "dividends"),
        (HISTORY, "dividends"),
        ("Date,Ticker,Close,High,Low,Open,Volume\n2024-01-19,AAA,10,11,8,9,100\n", "dividends"),
        (STOOQ_ARCHIVE, "dividends"),
    ],
)
def test_a_layout_tells_how_its_closes_were_adjusted(content, adjusted_for):
    loaded = read(content, name="AAA.csv")
    assert [tuple(map(row.get, STORED)) for row in loaded.rows] == [(DAY, "AAA", 10, adjusted_for)]
    assert ("total-return" in loaded.warnings) == (adjusted_for == "dividends")


def test_a_mapping_cannot_slip_in_the_adjusted_close():
    loaded = read(YAHOO, name="AAA.csv", mapping="columns: {close: Adj Close}")
    assert pick(loaded, "close", "adjusted_for") == [(7.5, "dividends")]


@pytest.mark.parametrize("case", ["yfinance-adjusted-close", "yfinance-download", "stooq-file-name"])
def test_the_users_word_on_adjustment_wins(case):
    loaded = read_case(case, mapping="constants: {adjusted_for: nothing}")
    assert (loaded.rows[0]["adjusted_for"], loaded.warnings) == ("nothing", "")


def test_closes_that_are_surely_adjusted_for_dividends_are_refused():
    with pytest.raises(InputError, match="auto_adjust=False"):
        read_case("yfinance-adjusted-close")


def test_a_yfinance_download_loads_with_a_warning():
    loaded = read_case("yfinance-download")
    assert pick(loaded, "ticker", "close", "open", "volume") == [
        ("AAA", 10, 10, 1000),
        ("AAA", 10.2, 10, 1000),
    ]
    assert "auto_adjust=False" in loaded.warnings


def test_a_download_of_several_tickers_keeps_them_apart():
    loaded = read("Price,Close,Close,Open,Open\nTicker,AAA,BBB,AAA,BBB\nDate,,,,\n2024-01-19,10,20,9,19\n")
    assert pick(loaded, "ticker", "close", "open") == [("AAA", 10, 9), ("BBB", 20, 19)]


def test_a_stooq_file_is_named_after_its_ticker_and_market():
    assert pick(read_case("stooq-file-name"), *STORED) == [(DAY, "AAA", 10.123, "dividends")]


@pytest.mark.parametrize(
    ("name", "ticker"),
    [("aaa.us.txt", "AAA"), ("AAA (2).csv", "AAA"), ("BRK.B.csv", "BRK.B"), ("brk-b_us_d.csv", "BRK-B")],
)
def test_the_ticker_in_a_name(name, ticker):
    assert pick(read(PLAIN, name=name), "ticker") == [(ticker,)]


def test_a_mapping_can_find_the_ticker_in_a_name():
    loaded = read(PLAIN, name="daily_AAA_2024.csv", mapping="file_name: '_(?P<ticker>[A-Z]+)_'")
    assert pick(loaded, "ticker") == [("AAA",)]


def test_a_name_without_a_ticker_asks_for_one():
    with pytest.raises(InputError, match="its name is not a ticker"):
        read_case("nasdaq-file-name")
    loaded = read_case("nasdaq-file-name", mapping="constants: {ticker: AAA}")
    assert pick(loaded, "ticker", "close") == [("AAA", 10.125), ("AAA", 10)]


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        (PLAIN, "prices.csv", "not a ticker"),
        (PLAIN, "aaa_us_w.csv", "not the daily prices"),
        (PLAIN, "aaa_uk_d.csv", "of a US listing"),
        (STOOQ_ARCHIVE.replace(",D,", ",5,"), "aaa.us.txt", "not daily"),
        (BY_TICKER.replace(",Close", ",Open"), "AAA.csv", "lacks a ticker's Close"),
        (BY_TICKER + "2024-01-22,10\n", "AAA.csv", "line 5.*has 2 values"),
    ],
)
def test_what_is_not_a_stocks_daily_closes_is_refused(content, name, cause):
    with pytest.raises(InputError, match=cause):
        read(content, name=name)
