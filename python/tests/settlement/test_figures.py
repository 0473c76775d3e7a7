"""The user's own figures, however they were saved."""

import datetime as dt

import openpyxl
import pytest

from fareindex.errors import InputError
from fareindex.settlement.figures import rows

MONTHS = {"2025-01": 0.125, "2025-02": 0.25, "2025-03": 0.5}
WEEKS = {"2024-12-30 to 2025-01-05": 0.125, "2025-01-06 to 2025-01-12": 0.25}


def yields(figures):
    return {str(row.period): row.own_yield or row.revenue / row.km for row in figures.rows}


@pytest.fixture
def read(tmp_path):
    """In the text, a bar ends a line."""

    def saved(text, saved_as="utf-8", **options):
        (path := tmp_path / "own.csv").write_text(text.replace("|", "\r\n"), encoding=saved_as)
        return rows.read(path, **options)

    return saved


@pytest.mark.parametrize(
    "months",
    [
        "2025-01|2025-02|2025-03",
        "January 2025|Feb. 2025|2025 Mar",
        "Jan-25|Feb '25|MAR25",
        "janv-25|févr. 2025|März 2025",
        "202501|2025M02|3/2025",
        "2025-01-31|2025-02-28 00:00:00|15 March 2025",
        "01/01/2025|01/02/2025|01/03/2025",
        "1/1/25|2/1/25|3/1/25",
        "45658|45689|45717",
    ],
)
@pytest.mark.parametrize("header", ["Month", "period"])
def test_months(read, header, months):
    lines = map("{},{}".format, months.split("|"), MONTHS.values())
    if header == "period" and "15 March" in months:
        with pytest.raises(InputError, match="not one for each week or month"):
            read("|".join([f"{header},yield", *lines]))
    else:
        assert yields(read("|".join([f"{header},yield", *lines]))) == MONTHS


@pytest.mark.parametrize(
    "text",
    [
        "week,yield|2025-W01,0.125|2025w2,0.25",
        "week,yield|Week 1 2025,0.125|KW 02/2025,0.25",
        "week,yield|202501,0.125|2025-02,0.25",
        "Year,Week,Yield|2025,1,0.125|2025,W2,0.25",
        "date,yield|2024-12-30,0.125|2025-01-06,0.25",
        "week,yield|12/30/2024,0.125|01/06/2025,0.25",
        "Week ending,yield|2025-01-05,0.125|2025-01-12,0.25",
        "period_end,period_start,yield|2025-01-05,2024-12-30,0.125|2025-01-12,2025-01-06,0.25",
        "week,yield|2024-12-30/2025-01-05,0.125|06/01/2025 - 12/01/2025,0.25",
    ],
)
def test_weeks(read, text):
    assert yields(read(text)) == WEEKS


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
def test_a_continental_report(read, encoding):
    figures = read(
        "Erlöse, by month|Entwurf||Monat;Umsatz (€);Passenger-km;Notiz|März 2025;1.000,00 €;2.000;|;;;|"
        "Jan 2025;125,00 €;1 000;x|Q1 2025;1;2;|Feb 2025;250.000;1.000.000;|Apr 2025;;;|"
        "Total;9;9;|Quelle: SAP",
        encoding,
    )
    assert (yields(figures), figures.currencies) == (MONTHS, ("EUR",))
    assert "lack a figure, and were left out: line 10" in " ".join(figures.notes)


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Yield (US cents)", "12.5"),
        ("yield ¢/mile", "20.1168"),
        ("Yield per 100 RPK", "12.5"),
        ("Revenue per passenger-km,Yield last year,RASK", "$0.125,9,9"),
        ("Passenger revenue (USDm),RPKs (000s),Cargo revenue", "1,8000,9"),
        ("revenue,passenger miles", "201168,1000000"),
        ("revenue,revenue_passenger_km,revenue per passenger", '"$125,000","1,000,000",9'),
    ],
)
def test_headers_give_roles_and_units(read, header, cells):
    assert yields(read(f"month,{header}|2025-01,{cells}")) == {"2025-01": pytest.approx(0.125)}


def test_a_row_that_is_repeated_exactly_counts_once(read):
    assert yields(read("month,yield|2025-01,0.125|Jan 2025,0.125")) == {"2025-01": 0.125}


def test_a_workbook_with_real_dates_a_cover_and_a_sheet_for_each_year(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Owner", "Version"], ["Treasury", 3]):
        book.active.append(row)
    for year in (2025, 2024):
        sheet = book.create_sheet(str(year))
        for row in (["Our yields"], [], ["Month", "Yield"], [dt.datetime(year, 5, 1), 1.234], ["Average", 1]):
            sheet.append(row)
        sheet["B4"].number_format = '"£"0.000'
    book.save(path := tmp_path / "own.xlsx")
    figures = rows.read(path)
    assert (yields(figures), figures.currencies) == ({"2024-05": 1.234, "2025-05": 1.234}, ("GBP",))
    assert yields(rows.read(path, sheet="2024")) == {"2024-05": 1.234}
    book["2024"]["B4"] = "#DIV/0!"
    book.save(path)
    with pytest.raises(InputError, match="row 4 of sheet '2024': Yield '#DIV/0!' is not a number"):
        rows.read(path)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", ": the file is empty"),
        ("month,yield", ": it has no row"),
        ("month,yield|2025-01,|2025-02,n/a", ": it has no row"),
        ("month,revenue|2025-01,5", ": it needs a column named `yield`, or both"),
        ("2025-01,0.1|2025-02,0.2", "It has no header"),
        ("month,yield A,yield B|2025-01,1,2", "could each be its yield column"),
        ("month,yield|2025-01,0.1|Jan 2025,0.2", "line 3: 2025-01 is also in line 2"),
        ("month,yield|2025-13,0.1", "line 2: '2025-13' is not a month"),
        ("month,yield|May,0.1", "line 2: 'May' is not a month"),
        ("month,yield|2025.1,0.1", "October"),
        ("month,yield|,0.1|2025-01,0.1", "line 2: it has a figure, and no week or month"),
        ("month,yield|2025-01,0.1|2025-02,0,2", "line 3: it has 3 values"),
        ("month,yield|2025-01,12%", "line 2: yield '12%' is not a number"),
        ("month,yield|2025-01,0", "line 2: yield '0' is not above zero"),
        ("month,yield|2025-01,1e999", "out of all range"),
        ("month,revenue,rpk|2025-01,5,0", "line 2: rpk '0' is not above zero"),
        ("month;yield|2025-01;1,234", "line 2: yield '1,234' has two readings"),
        ("month,yield|2025-01,€0.1|2025-02,£0.1", "line 3: it is in GBP"),
        ("month,yield|01/02/2025,0.1", "line 2: '01/02/2025' has two readings"),
        ("week,yield|2025-W53,0.1", "line 2: '2025-W53' is no ISO week of 2025"),
        ("week,yield|2025-01-05,0.1", "line 2: 2025-01-05 is a Sunday, which could start"),
        ("week,yield|2025-01-06,0.1|2025-01-07,0.1", "line 3: 2025-01-07 is a Tuesday"),
        ("week start,yield|2025-W01,0.1|2025-01-05,0.1", "line 3: 2025-01-05 to 2025-01-11 overlaps"),
        ("period,yield|2025-W01,0.1|2025-02,0.1", "line 2: it is a week, and line 3 is a month"),
        pytest.param("month,yield" + "|2025-01,0.1" * 10_001, "over 10,000 rows", id="long"),
    ],
)
def test_what_cannot_be_read_is_named(read, text, said):
    with pytest.raises(InputError, match=r"own\.csv") as error:
        read(text)
    assert said in str(error.value)


def test_options_settle_what_has_two_readings(read):
    figures = read("week;yield|05/01/2025;1,234", week_ending=True, day_first=True, decimal_mark=",")
    assert yields(figures) == {"2024-12-30 to 2025-01-05": 1.234}
