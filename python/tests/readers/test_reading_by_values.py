"""Synthetic files in shapes that no list of headers covers."""

import io
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest

from fareindex.errors import InputError
from readers.samples import exported, loaded_trips, workbook

ONE_WAY = "2025-03-14 OSL-BGO 2025-04-20 75.00 EUR"
RETURN = "2025-03-14 OSL-BGO 2025-04-20/2025-04-27 75.00 EUR"
FARE = {"from": "OSL", "to": "BGO", "depart_date": "2025-04-20", "price": 75, "currency": "EUR"}
SEARCHED = FARE | {"scraped_at": "2025-03-14"}


def table(**changes):
    row = {name: value for name, value in (SEARCHED | changes).items() if value is not None}
    return f"{','.join(row)}\n{','.join(map(str, row.values()))}\n"


READ = {
    "words of other headers": (
        {"a.csv": "Polled,Lane,Goal Day,Lowest EUR\n2025-03-14,OSL-BGO,2025-04-20,75"},
        ONE_WAY,
    ),
    "Portuguese": (
        {"a.csv": "coleta;origem;destino;ida;volta;preço\n14/03/2025;OSL;BGO;20/04/2025;27/04/2025;75,00 €"},
        RETURN,
    ),
    "Chinese": (
        {
            "a.csv": "采集日期,起飞机场,降落机场,航班日期,票价(元)\n"
            + "2025-03-14,北京大兴,广州白云机场T2,2025-04-20,900"
        },
        "2025-03-14 PKX-CAN 2025-04-20 900.00 CNY",
    ),
    "no header": ({"a.csv": "2025-03-14 09:12:41,OSL,BGO,2025-04-20,75.00,EUR\n" * 2}, ONE_WAY),
    "a sequence that is always 1": ({"a.csv": table(sequenceNo=1)}, ONE_WAY),
    "days ahead": ({"a.csv": table(depart_date=None, days_ahead=37)}, ONE_WAY),
    "dates with no year": ({"a.csv": table(depart_date=None, dates="20 Apr - 27 Apr")}, RETURN),
    "a clock's own format": (
        {"OSL_2025-04-20.csv": table(depart_date=None, scraped_at="Fri Mar 14 10:11:12 2025")},
        ONE_WAY,
    ),
    "a stay": ({"a.csv": table(stay_length=7)}, RETURN),
    "a source that is no origin": (
        {"a.json": {"origin": "OSL", "points": [SEARCHED | {"from": None, "src": "api"}]}},
        ONE_WAY,
    ),
    "a column before the file's name": (
        {"a_2025-03-20.csv": table(scraped_at=None, polled_utc="2025-03-14")},
        ONE_WAY,
    ),
    "the file's name before the day that a price changed": (
        {"a_2025-03-14.csv": table(scraped_at=None, priceUpdated="2025-03-11 09:12:41")},
        ONE_WAY,
    ),
    "folders": ({"2025-03-14/OSL-BGO.csv": "depart_date,price\n2025-04-20,€75"}, ONE_WAY),
    "a packed key": (
        {"a.json": {"OSL_BGO_2025-04-20_2025-04-27": [{"ts": "2025-03-14", "eur": 75}]}},
        RETURN,
    ),
    "a way back that names the route out": (
        {
            "a.json": {
                "OSL-BGO|out|2025-04-20": {"2025-03-14": "€75"},
                "OSL-BGO|ret|2025-04-27": {"2025-03-14": "€80"},
            }
        },
        "2025-03-14 BGO-OSL 2025-04-27 80.00 EUR",
        ONE_WAY,
    ),
    "decoys": (
        {"a.csv": table(price=None, now_price=75, old_price=90, target=60, expires="2025-03-17", mins=55)},
        ONE_WAY,
    ),
    "a total and its parts": ({"a.csv": table(price=None, base_cost=50, tax=25, amount=75)}, ONE_WAY),
    "a multiple": ({"a.csv": table(price=None, group_price=225, price_pp=75)}, ONE_WAY),
    "a total for its adults": ({"a.csv": table(price=None, total_price=150, adults=2)}, ONE_WAY),
    "thousandths": (
        {"a.json": [SEARCHED | {"price": {"amount": 75000, "unit": "PRICE_UNIT_MILLI"}}]},
        ONE_WAY,
    ),
    "cents": ({"a.csv": table(price=None, amount_cents=7500)}, ONE_WAY),
    "words around a price": ({"a.csv": table(price="from €75 per person")}, ONE_WAY),
    "a point between thousands": (
        {"a.csv": table(price="950.000", currency="IDR")},
        "2025-03-14 OSL-BGO 2025-04-20 950000.00 IDR",
    ),
    "a sign of one country on the route": (
        {"a.csv": table(price="800 kr", currency=None)},
        "2025-03-14 OSL-BGO 2025-04-20 800.00 NOK",
    ),
    "a column for each flight date": (
        {"OSL-BGO.csv": "checked,2025-04-20,2025-04-21\n2025-03-14,€75,\n"},
        ONE_WAY,
    ),
    "a column for each search": (
        {"a.csv": "From,To,Flight,Checked 14 Mar 2025,Checked 15 Mar 2025\nOSL,BGO,2025-04-20,€75,€76"},
        ONE_WAY,
        "2025-03-15 OSL-BGO 2025-04-20 76.00 EUR",
    ),
    "JSON in a cell": (
        {"a.csv": 'ran;price;q\n2025-03-14;€75;{"from": "OSL", "to": "BGO", "out": "2025-04-20"}'},
        ONE_WAY,
    ),
    "parallel lists": (
        {"a.json": {"route": "OSL-BGO", "depart": "2025-04-20", "days": ["2025-03-14"], "prices": ["€75"]}},
        ONE_WAY,
    ),
    "records that refer to others": (
        {
            "a.json": {
                "watches": [{"id": "w", "from": "OSL", "to": "BGO", "depart": "2025-04-20"}],
                "checks": [{"watchId": "w", "at": "2025-03-14T10:11:12", "price": "€75"}],
            }
        },
        ONE_WAY,
    ),
    "flights under any name": (
        {
            "a_2025-03-14.json": [
                {"price": "€75", "hops": [{"from": "OSL", "to": "BGO", "departure": "2025-04-20T08:00"}]}
            ]
        },
        ONE_WAY,
    ),
    "flights with no places": ({"a.json": [SEARCHED | {"flights": [{"std": "10:40"}]}]}, ONE_WAY),
    "an empty reply beside it": ({"a.csv": table(), "b.json": {"route": "OSL-TRD", "prices": []}}, ONE_WAY),
    "settings beside it": (
        {"a.csv": table(), "config.json": {"route": "OSL-BGO", "limit": 5, "on": 1}},
        ONE_WAY,
    ),
    "a padded route": ({"a.csv": table(route="OSL" + " " * 20_000 + "BGO")}, ONE_WAY),
}


@pytest.mark.parametrize("name", READ)
def test_it_is_read_unaided(name, tmp_path):
    files, *trips = READ[name]
    assert loaded_trips(tmp_path, files).trips == trips


PARTY = [{"type": "adult"}, {"type": "adult"}]
REFUSED = {
    "two columns of places with no names": (
        "c1,c2,c3,c4,c5\n2025-03-14,OSL,BGO,2025-04-20,€75",
        "origin: c2.*origin: c3",
    ),
    "two likely prices": (table(price=None, price_a=75, price_b=90), "price: price_a.*price: price_b"),
    "a site as the only origin": (table(**{"from": None}, source="kayak"), "lacks the columns origin"),
    "an expiry as the only other date": (table(scraped_at=None, expires_at="2025-03-17"), "no search date"),
    "a date that is not understood": (table(scraped_at=None, checked="week 11 of 2025"), "no search date"),
    "half a price": (
        table(price=None, return_date="2025-04-27", out_price=40, return_price=35),
        "one way only",
    ),
    "nines for no fare": (table(price=99999) + "OSL,BGO,2025-04-22,80,EUR,2025-03-14", "price of nines"),
    "a list of passengers": ({"passengers": PARTY, "fares": [SEARCHED]}, "is for 2 passengers"),
    "a party inside the record": ([SEARCHED | {"travellerPrices": PARTY}], "is for 2 passengers"),
    "a party in a link": (table(link="https://fares.example/?adults=3"), "is for 3 passengers"),
    "a price that is no fare": (table(price=750_000), "no fare for their distance"),
    "flights before their search": (table(scraped_at="2025-06-01"), "leave before the day of their search"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_it_is_refused_for_the_true_reason(name, tmp_path):
    content, said = REFUSED[name]
    with pytest.raises(InputError, match=said):
        loaded_trips(tmp_path, {"a": content})


def test_nonsense_is_refused_even_if_a_mapping_led_to_it(tmp_path):
    mapping = "columns: {search_date: depart_date, departure_date: scraped_at}"
    with pytest.raises(InputError, match=r"leave before.*search_date <- depart_date"):
        loaded_trips(tmp_path, {"a.csv": table()}, mapping=mapping)
    assert loaded_trips(tmp_path, {"a.csv": table()}, "--max-bad-percent", 100, mapping=mapping).trips


def test_an_option_does_not_override_a_column_unannounced(tmp_path):
    files = {"a.csv": table(scraped_at=None, polled="2025-03-14")}
    loaded = loaded_trips(tmp_path, files, "--search-date", "2025-03-20")
    assert loaded.trips == [ONE_WAY]
    assert "--search-date is not used, since 'polled'" in loaded.said


def test_the_load_says_which_column_took_each_role_and_shows_a_trip(tmp_path):
    said = loaded_trips(tmp_path, READ["words of other headers"][0]).said
    assert "search_date <- Polled" in said
    assert "OSL-BGO on 2025-04-20, 75.0 EUR, searched 2025-03-14" in said


def test_lists_of_different_meaning_are_not_merged(tmp_path):
    loaded = loaded_trips(
        tmp_path, {"a.json": {"one_way": [SEARCHED], "round_trip": [SEARCHED | {"price": 140}]}}
    )
    assert loaded.trips == [ONE_WAY]
    assert "'round_trip' was passed over" in loaded.said


def test_a_cheap_trips_airports_are_taken_before_its_cities(tmp_path):
    ends = {"origin": "LON", "destination": "NYC", "origin_airport": "LGW", "destination_airport": "EWR"}
    fare = ends | {"departure_at": "2025-04-20T08:00:00Z", "return_transfers": 0, "price": 300}
    loaded = loaded_trips(tmp_path, {"r_2025-03-14.json": {"currency": "eur", "data": [fare]}})
    assert loaded.trips == ["2025-03-14 LGW-EWR 2025-04-20 300.00 EUR"]


def test_stops_each_way_are_used(tmp_path):
    files = {"a.csv": table(return_date="2025-04-27", via_ida="TRD", via_volta="SVG")}
    assert "OSL-TRD-BGO-SVG-OSL on" in loaded_trips(tmp_path, files).said


def test_signs_that_a_mapping_explains_load_beside_others(tmp_path):
    files = {
        f"{n}.csv": table(currency=None, price=price) for n, price in enumerate(["€75", "380 lei", "800 kr"])
    }
    trips = loaded_trips(tmp_path, files, mapping="values: {currency: {lei: RON, kr: SEK}}").trips
    assert sorted(trip[-3:] for trip in trips) == ["EUR", "RON", "SEK"]


def test_a_file_that_grows_is_read_as_it_was(tmp_path):
    """On its own, the longer file could be read in two ways."""
    first = table(price=None, price_a=75, price_b="")
    longer = first + "OSL,BGO,2025-04-20,EUR,2025-03-15,80,95\n" + "OSL,BGO,2025-04-20,EUR,2025-03-16,81,96\n"
    with pytest.raises(InputError, match="two ways"):
        loaded_trips(tmp_path / "alone", {"a.csv": longer})
    loaded_trips(tmp_path, {"a.csv": first})
    trips = loaded_trips(tmp_path, {"a.csv": longer}, "--replace").trips
    assert [trip[-9:-7] for trip in trips] == ["75", "80", "81"]


def test_a_file_beside_tickets_is_never_passed_over(tmp_path):
    ticket = table(scraped_at=None, ticket_id=1, issue_date="2025-03-14", airline="SK")
    with pytest.raises(InputError, match=r"notes.csv: no known header"):
        loaded_trips(tmp_path, {"a.csv": table(), "b.csv": ticket, "notes.csv": "who,what\nAda,1\n"})


def book(edit, **changes):
    row = SEARCHED | changes
    return {"a.xlsx": workbook([list(row), list(row.values())], edit)}


def test_a_workbook_counts_days_from_its_own_epoch(tmp_path):
    def as_1904(book):
        book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904

    assert loaded_trips(tmp_path, book(as_1904, scraped_at=44268, depart_date=44305)).trips == [ONE_WAY]


def test_a_cells_format_gives_its_currency(tmp_path):
    def in_pounds(book):
        book.active["D2"].number_format = "[$£-809]#,##0.00"

    with pytest.raises(InputError, match="does not agree with the currency EUR"):
        loaded_trips(tmp_path, book(in_pounds))


def test_a_price_that_is_merged_down_two_rows_is_refused(tmp_path):
    def merged(book):
        book.active.append(["BGO", "OSL", "2025-04-27", None, "EUR", "2025-03-14"])
        book.active.merge_cells("D2:D3")

    with pytest.raises(InputError, match="a price is merged down several rows"):
        loaded_trips(tmp_path, book(merged))


def test_a_header_of_two_rows_gives_the_total(tmp_path):
    def merged(book):
        for cells in ("A1:A2", "B1:B2", "C1:C2", "D1:D2", "E1:G1"):
            book.active.merge_cells(cells)

    rows = [
        ["Checked", "From", "To", "Departure", "Fare"],
        [None] * 4 + ["Base", "Taxes", "Total"],
        ["2025-03-14", "OSL", "BGO", "2025-04-20", 50, 25, 75],
    ]
    assert loaded_trips(tmp_path, {"a.xlsx": workbook(rows, merged)}, "--currency", "EUR").trips == [ONE_WAY]


def test_a_time_cell_is_rounded_as_a_spreadsheet_shows_it(tmp_path):
    def as_time(book):
        book.active["G2"].number_format = "hh:mm:ss"

    loaded_trips(tmp_path, book(as_time, departure_time=(11 * 3600 - 0.004) / 86400))
    assert "2025-04-20 11:00:00" in exported(tmp_path / "w", "offers")


def test_formulas_that_were_never_worked_out_are_refused(tmp_path):
    def formula(book):
        book.active["D2"] = "=70+5"
        book.calculation.fullCalcOnLoad = True

    original, zeroed = zipfile.ZipFile(io.BytesIO(book(formula)["a.xlsx"])), io.BytesIO()
    with zipfile.ZipFile(zeroed, "w") as copy:
        for name in original.namelist():
            copy.writestr(name, re.sub(rb"</f><v ?/>|</f><v></v>", b"</f><v>0</v>", original.read(name)))
    with pytest.raises(InputError, match=r"cell D2 .* has a formula with no result"):
        loaded_trips(tmp_path, {"a.xlsx": zeroed.getvalue()})


@pytest.mark.slow
def test_no_set_of_the_corpus_is_misread(shared):
    corpus = shared / "real/corpus"
    program = {"FAREINDEX": str(Path(sys.executable).with_name("fareindex"))}
    scored = subprocess.check_output(
        [sys.executable, corpus / "score.py", corpus], env=os.environ | program, text=True
    )
    assert re.search(r"^\d+ right, 0 short, 0 WRONG, 0 refused", scored, re.MULTILINE), scored
