"""Fares and tickets with a row for each trip."""

import datetime as dt
import io
import random
import re

import pandas as pd
import pytest

from fareindex.errors import InputError
from fareindex.intake import store
from fareindex.intake.settings import Mapping
from fareindex.intake.values import money
from fareindex.intake.values.gazetteer import BUILT_IN
from fareindex.intake.values.routes import Trip, plan
from readers.samples import TICKETS, TRIPS, cells, exported, flights, joined, pick, read, workbook, write
from support import cli


def fares(headers, *rows, **options):
    text = f"search_date,departure_date,price,currency,{headers}\n"
    return read(text + "".join(f"2024-03-01,2024-03-15,100,EUR,{row}\n" for row in rows), **options)


def reasons(loaded):
    return [reason for _, reason, _ in loaded.rejected]


def ids(loaded):
    return {row["offer_id"] for row in loaded.rows}


@pytest.mark.parametrize(
    ("trip", "out", "back"),
    [
        *(
            (Trip(route=route), "LHR-DOH DOH-BKK", "")
            for route in ("LHR-DOH-BKK", "LHR → DOH → BKK", "lhr doh bkk", "LHRDOHBKK", "LHR-DOH, DOH-BKK")
        ),
        (Trip(route="['LHR', 'DOH']", return_dated="yes"), "LHR-DOH", "DOH-LHR"),
        (Trip(route="London to New York"), "LON-NYC", ""),
        (Trip(route="LHR <-> JFK"), "LHR-JFK", "JFK-LHR"),
        (Trip(route="LHR/MUC/LHR"), "LHR-MUC MUC-LHR", ""),
        (Trip(route="LHR/DOH/BKK/LHR", return_dated="yes"), "LHR-DOH DOH-BKK", "BKK-LHR"),
        (Trip(route="LHR/FCO//MXP/LGW", return_dated="yes"), "LHR-FCO", "MXP-LGW"),
        (Trip("LHR", "MXP", "LHR-IST-MXP-LHR", return_dated="yes"), "LHR-IST IST-MXP", "MXP-LHR"),
        (Trip("LHR", "MXP", via="IST", return_dated="yes"), "LHR-IST IST-MXP", "MXP-IST IST-LHR"),
        (Trip("LON", "BKK", "LHR-BKK", via="2h 30m DOH"), "LHR-DOH DOH-BKK", ""),
        (Trip("LHR", "BKK", via="1 stop"), "LHR-BKK", ""),
        (Trip("LHR", "FCO", return_origin="MXP", return_dated="yes"), "LHR-FCO", "MXP-LHR"),
        (Trip("LHR", "BKK", return_via="DXB", trip_type="return"), "LHR-BKK", "BKK-DXB DXB-LHR"),
    ],
)
def test_a_trips_flights(trip, out, back):
    planned = plan(trip, BUILT_IN)
    assert [" ".join(map("-".join, hops)) for hops in (planned.outward, planned.back)] == [out, back]


@pytest.mark.parametrize(
    ("trip", "cause"),
    [
        (Trip("LHR", "BKK", "DOH-SIN"), "does not fit its origin LHR"),
        (Trip("LHR", "BKK", "LHR-DOH-BKK", via="SIN"), "does not go via SIN"),
        (Trip("LHR", "BKK", via="Expedia"), "no known place"),
        (Trip(route="Portland to Boston"), "PDX or PWM"),
        (Trip(route="LHR"), "fewer than two airports"),
        (Trip(route="LHR-JFK-" * 20), "over 32 airports"),
        (Trip("LHR", "LHR"), "from LHR to LHR"),
        (Trip("LHR", "BKK", trip_type="multi_city"), "has no route"),
        (Trip("LHR", "BKK", trip_type="one_way", return_dated="yes"), "marked as one way"),
    ],
)
def test_a_trip_that_contradicts_itself_is_bad(trip, cause):
    with pytest.raises(ValueError, match=cause):
        plan(trip, BUILT_IN)


def test_only_the_first_flight_each_way_has_a_time(either_csv_reader):
    assert flights(read(TRIPS)) == [
        "612.4 GBP: LHR-DOH 03-15 08:00, DOH-BKK 03-15 turn, BKK-DOH 03-29 19:30, DOH-LHR 03-29",
        "1041.5 GBP: LTN-KRK 03-16",
        "389 EUR: PAR-NYC 04-02 00:00 turn, NYC-PAR 04-09",
    ]


def test_a_stay_or_a_trip_type_also_means_a_flight_back():
    loaded = fares("from,to,trip_type,nights", "LHR,BKK,Round-trip,", "LHR,BKK,,7", "LHR,BKK,OW,")
    assert [trip.partition(",")[2] for trip in flights(loaded)] == [" BKK-LHR 03-15", " BKK-LHR 03-22", ""]
    assert "undated_return" in loaded.result.assumed


def test_a_trip_type_that_is_not_known_is_warned_of():
    table = "from,to,trip_type", "LHR,BKK,R", "MAD,LIM,Ida y vuelta"
    assert "words such as 'r', which are taken as one way" in fares(*table).warnings
    mapped = fares(*table, mapping="values: {trip_type: {R: return}}")
    assert (len(mapped.rows), mapped.warnings) == (4, "")


def test_a_price_that_is_named_for_both_ways_needs_its_flight_back():
    text = "search_date,from,to,depart_date,round_trip_price\n2024-03-01,STN,DUB,2024-03-15,£50\n"
    mapping = "columns: {price: round_trip_price}\n"
    with pytest.raises(InputError, match="may be for both ways"):
        read(text, mapping=mapping)
    both_ways = read(text, mapping=mapping + "constants: {trip_type: return}")
    assert flights(both_ways) == ["50 GBP: STN-DUB 03-15 turn, DUB-STN 03-15"]


def test_a_return_before_the_departure_is_bad(either_csv_reader):
    loaded = fares("from,to,return", "LHR,BKK,2024-03-14", "LHR,BKK,2024-03-15", max_bad_percent=50)
    assert loaded.rejected[0][:2] == (2, "returns before it departs")
    assert flights(loaded) == ["100 EUR: LHR-BKK 03-15 turn, BKK-LHR 03-15"]


@pytest.mark.parametrize(
    ("header", "value", "name"),
    [
        ("Rückflug", "20.03.2024", "return_date"),
        ("second", "2024-03-22", "return_date"),
        ("arrival_date", "2024-03-25", "return_date"),
        ("duration_days", "7", "nights"),
        ("tripLength", "14", "nights"),
        ("tipo", "Round-trip", "trip_type"),
        ("guests", "2 adults", "passengers"),
        ("stop1", "DOH", "via"),
        ("path", "LHR>DOH>BKK", "route"),
        ("stops", "1 stop DOH", "via"),
        ("total travellers", "2", "passengers"),
    ],
)
def test_a_column_that_may_change_the_price_is_never_ignored(header, value, name):
    table = f"from,to,{header}", "LHR,BKK,", f"LHR,BKK,{value}"
    with pytest.raises(InputError, match=f"its column '{header}' .*{name}: {header}"):
        fares(*table)
    assert len(fares(*table, mapping=f"columns: {{{name}: }}").rows) == 2


def test_an_overnight_arrival_is_no_return_whichever_way_its_date_is_read():
    text = (
        "search_date,from,to,departure_date,arrival_date,price\n20/02/2024,JFK,LHR,03/04/2024,04/04/2024,£9"
    )
    assert flights(read(text)) == ["9 GBP: JFK-LHR 04-03"]


@pytest.mark.parametrize("header", ["seat", "Fare Class", "classe"])
def test_a_column_that_spells_out_cabins_is_the_cabin(header):
    table = f"from,to,{header}", "LHR,BKK,Business", "LHR,JFK,economy", "LHR,SIN,Premium-economy"
    assert pick(fares(*table), "cabin") == [("business",), ("economy",), ("premium_economy",)]


def test_a_higher_cabin_among_other_words_is_warned_of():
    table = "from,to,notes,seats", "LHR,BKK,No meal,4", "LHR,JFK,Business class,2"
    assert "'notes' has values such as 'Business class'" in fares(*table).warnings
    assert not fares(*table, mapping="columns: {cabin: }").warnings


def test_a_status_that_marks_voids_is_warned_of():
    text = "Ticket,Issued,Airline,Routing,Depart Date,Status\n1,2024-03-01,BA,LHR/JFK,2024-03-15,{}\n"
    assert not read(text.format("Flown")).warnings
    assert "`columns: {transaction: Status}`" in read(text.format("Voided")).warnings
    assert pick(read(text.format("Voided"), mapping="columns: {transaction: Status}"), "transaction") == [
        ("void",)
    ]


def test_harmless_columns_raise_no_alarm():
    headers = "from,to,stops,arrival,expires,link,seats left,airline alliance"
    row = "LHR,BKK,2,2024-03-17,2024-04-30,http://x/LHR-BKK/2024-03-15,4,ONE-TWO-SIX"
    assert flights(fares(headers, row)) == ["100 EUR: LHR-BKK 03-15"]


def test_a_price_beside_that_of_the_way_back_must_be_named():
    table = "from,to,return_date,return_price", "LHR,BKK,2024-03-20,55"
    with pytest.raises(InputError, match="may be for one way only"):
        fares(*table)
    assert pick(fares(*table, mapping="columns: {price: return_price}"), "price") == [(55,), (55,)]


def test_the_price_of_the_way_out_is_never_spread_over_both_ways():
    text = "search_date,from,to,depart_date,return_date,outbound_price,inbound_price\n"
    text += "2024-03-01,STN,DUB,2024-03-15,2024-03-18,£20,£30\n"
    with pytest.raises(InputError, match="to load only the way out"):
        read(text, mapping="columns: {price: outbound_price}")
    one_way = read(text, mapping="columns: {price: outbound_price, return_date: }")
    assert flights(one_way) == ["20 GBP: STN-DUB 03-15"]


def test_several_passengers_need_a_word_on_the_price():
    table = "from,to,adults,children", "LHR,BKK,1,0", "LHR,BKK,2,", "LHR,BKK,1,1"
    assert [reason[:20] for reason in reasons(fares(*table, max_bad_percent=100))] == [
        "is for 2 passengers;"
    ] * 2
    assert pick(fares(*table, mapping="price_per: passenger"), "price") == [(100,)] * 3
    shared = fares(*table, mapping="price_per: party", max_bad_percent=100)
    assert pick(shared, "price") == [(100,), (50,)]
    assert "covers children" in reasons(shared)[0]


def test_flights_that_share_an_id_do_not_each_get_the_whole_price():
    table = "from,to,id", "LHR,DOH,7", "DOH,BKK,7", "LHR,JFK,8", "LHR,EWR,8"
    loaded = fares(*table, max_bad_percent=50)
    assert [line for line, *_ in loaded.rejected] == [2, 3]
    assert len(ids(loaded)) == 2
    assert len(ids(fares(*table, mapping="columns: {offer_id: }"))) == 4


def test_offers_with_two_first_flights_are_warned_of():
    table = "from,to,offer_id,seq,cabin", "LHR,JFK,8,1,Y", "LHR,EWR,8,1,Y"
    assert "1 offers have different flights under one flight_seq" in fares(*table).warnings
    assert len(ids(fares(*table, mapping="columns: {flight_seq: }"))) == 2


def test_identical_rows_share_an_id_and_any_difference_gives_another():
    header, row = cells(TRIPS)[:2]
    changes = {
        "Scraped At": "2024-03-01 16:10:00",
        "Via": "DXB",
        "Airline": "QR 4",
        "Return": "2024-03-29 19:35",
        "Price": "£612.41",
        "Seats": "12345678901234567891",
    }
    others = [
        [new if name == changed else old for name, old in zip(header, row, strict=True)]
        for changed, new in changes.items()
    ]
    alone = [ids(read(joined([header, each]))) for each in (row, others[-1])]
    together = ids(read(joined([header, row, row, *others])))
    assert len(together) == 1 + len(changes)
    assert alone[0] != alone[1]
    assert alone[0] | alone[1] <= together


def test_ids_do_not_depend_on_order_or_on_how_the_file_was_saved():
    header, *rows = cells(TRIPS.replace("12345678901234567890", "7"))
    frame = pd.DataFrame(rows, columns=header).replace("", None)
    typed = frame.assign(
        **{"Scraped At": pd.to_datetime(frame["Scraped At"]), "Seats": frame.Seats.astype(float)}
    )
    order = random.Random(1).sample(range(len(header)), len(header))
    saved = [
        joined([[row[n] for n in order] for row in (header, *reversed(rows))], delimiter=";").encode(
            "utf-16"
        ),
        typed.to_csv(),
        typed.to_parquet(),
        frame.to_json(orient="records"),
        workbook([header, *rows]),
    ]
    expected = sorted(map(str, read(joined([header, *rows])).rows))
    for content in saved:
        assert sorted(map(str, read(content).rows)) == expected


def test_ids_survive_a_spreadsheets_spelling_of_an_unused_date():
    text = "search_date,from,to,departure_date,price,arrival\n{},LHR,JFK,{},£9,{}\n"
    spellings = [
        ("2024-03-01", "2024-03-31", "2024-04-01T08:55"),
        ("01/03/2024", "31/03/2024", "01/04/2024 08:55"),
        ("3/1/24", "3/31/24", "4/1/24 8:55 AM"),
    ]
    assert len(set().union(*(ids(read(text.format(*each))) for each in spellings))) == 1


def test_dates_that_pandas_gave_a_midnight_stay_untimed():
    frame = pd.read_csv(
        io.StringIO("from,to,departure,price\nLHR,JFK,2024-03-15,£9"), parse_dates=["departure"]
    )
    assert flights(read(frame.to_parquet(), name="2024-03-01.parquet")) == ["9 GBP: LHR-JFK 03-15"]


@pytest.mark.parametrize(
    ("headers", "stops", "mapping"),
    [
        ("layover,layover_2", "FRA,DOH", ""),
        ("Stop 2,Stop 1,Stop 3", "DOH,FRA,N/A", "columns: {via: Stop 2}"),
        ("first_stop,second_stop,stop_count", "FRA,DOH,2", "columns: {via: first_stop}"),
    ],
)
def test_stops_in_numbered_columns_are_all_flown(headers, stops, mapping):
    direct = "LHR,BKK" + ",-" * len(headers.split(","))
    loaded = fares(f"from,to,{headers}", f"LHR,BKK,{stops}", direct, mapping=mapping)
    assert sorted(flights(loaded)) == [
        "100 EUR: LHR-BKK 03-15",
        "100 EUR: LHR-FRA 03-15, FRA-DOH 03-15, DOH-BKK 03-15",
    ]


def test_numbered_stops_of_a_return_trip_need_to_be_told_apart():
    table = "from,to,return,via,via.1", "LHR,BKK,2024-03-29,FRA,DOH"
    with pytest.raises(InputError, match="more stops on the way out, or those of the way back"):
        fares(*table)
    for back, origins in (("via.1", "LHR FRA BKK DOH"), ("", "LHR FRA DOH BKK DOH FRA")):
        loaded = fares(*table, mapping=f"columns: {{return_via: {back}}}")
        assert [row["origin"] for row in loaded.rows] == origins.split()


@pytest.mark.parametrize(
    ("one_way", "both_ways"),
    [
        ("/flights/LHR-BKK/2024-03-15?sort=price", "/flights/LHR-BKK/2024-03-15/2024-03-29?sort=price"),
        ("/flights/lhr/bkk/240315/", "/flights/lhr/bkk/240315/240329/"),
        ("/s?depart=2024-03-15&return=0", "/s?depart=2024-03-15&returnDate=2024-03-29"),
        ("/s?dateOut=2024-03-15&dateIn=&x=1", "/s?dateOut=2024-03-15&dateIn=2024-03-29"),
    ],
)
def test_a_return_that_only_a_link_tells_of_is_not_read_as_one_way(one_way, both_ways):
    row = "LHR,BKK,https://fares.example"
    assert flights(fares("from,to,url", row + one_way)) == ["100 EUR: LHR-BKK 03-15"]
    with pytest.raises(InputError, match=r"may mean a flight back.*trip_type: return"):
        fares("from,to,url", row + both_ways)
    assert fares("from,to,url", row + both_ways, mapping="constants: {trip_type: return}").result.rows == 2


def test_a_cabin_in_an_airlines_name_is_warned_of():
    assert not fares("from,to,airline", "DEL,BOM,First Air", "DEL,BOM,Business Express").warnings
    for name in ("Vistara Premium economy", "Jet Airways Business", "Emirates (First Class)"):
        assert f"{name!r}, which may mean a cabin" in fares("from,to,airline", f"DEL,BOM,{name}").warnings


def test_a_bare_date_is_the_flights_only_where_nothing_else_is():
    loaded = read("date,from,to,departure,Price (€),timestamp\n15/03/2024,DEL,BOM,7:15 PM,12,1709280000123")
    assert flights(loaded) == ["12 EUR: DEL-BOM 03-15 19:15"]
    assert (loaded.result.first_date, loaded.result.assumed["bare_date"]) == ("2024-03-01", {"date"})
    text = "date,from,to,departure_time,price_usd\n2024-03-01,JFK,LAX,2024-03-15 10:00,100"
    assert flights(read(text, mapping="columns: {search_date: date}")) == ["100 USD: JFK-LAX 03-15 10:00"]
    with pytest.raises(InputError, match="gives no search date"):
        read(text)


def test_names_become_codes_only_where_the_seeds_give_one():
    rows = "London,Heathrow,easyjet", "Mumbai (BOM),Goa,Delta", "Springfield,São Paulo,Several airlines"
    loaded = fares("from,to,airline", *rows)
    assert pick(loaded, "origin", "destination", "carrier") == [
        ("LON", "LHR", "U2"),
        ("BOM", "GOA?", "DL"),
        ("SPRINGFIELD", "SAO", None),
    ]
    assert {name.split()[0] for name in loaded.result.assumed["unknown_places"]} == {"GOA?", "SPRINGFIELD"}


def test_a_countrys_letters_are_not_taken_for_an_airports():
    assert [BUILT_IN.places(name) for name in ("Mumbai, IND", "Anytown (USA)", "Mumbai BOM")] == [
        [],
        [],
        ["BOM"],
    ]


def test_cities_are_known_in_other_languages():
    loaded = fares("from,to", "Lisboa,München", "Londres,東京", "Москва,Roma")
    assert pick(loaded, "origin", "destination") == [("LIS", "MUC"), ("LON", "TYO"), ("MOW", "ROM")]


def test_a_translation_never_settles_a_name_of_two_places():
    assert [BUILT_IN.places(name) for name in ("Córdoba", "Colonia")] == [["COR", "ODB"], ["CGN", "CYR"]]


def test_a_users_own_seed_gives_names(tmp_path):
    write(tmp_path / "airport_names.csv", "airport_code,airport_name,city_name\nGOI,Dabolim,Goa\n")
    assert pick(fares("from,to", "Mumbai (BOM),Goa", seeds_folder=tmp_path), "destination") == [("GOI",)]


@pytest.mark.parametrize(
    ("text", "number", "currencies"),
    [
        ("Rs.5120/- INR", "5120", ("INR",)),
        ("$120 usd", "120", ("USD",)),
        ("-€5", "-5", ("EUR",)),
        ("1 299,- kr", "1 299", ("DKK", "ISK", "NOK", "SEK")),
        ("R$ 12,50", "12,50", ("BRL",)),
        ("100 pts", "100 pts", ()),
    ],
)
def test_signs_in_prices(text, number, currencies):
    assert money.split(text) == (number, currencies)


def test_a_bare_dollar_settles_nothing_but_can_contradict():
    text = 'search_date,from,to,departure_date,price\n2024-03-01,JFK,LAX,2024-03-15,"$1,200"\n'
    with pytest.raises(InputError, match="Give --currency"):
        read(text)
    assert pick(read(text, currency="CAD"), "price", "currency") == [(1200, "CAD")]
    with pytest.raises(InputError, match="does not agree with the currency EUR"):
        read(text, currency="EUR")
    with pytest.raises(InputError, match=re.escape("line 2: price '$1,200' does not settle its currency")):
        read(text + "2024-03-01,JFK,LAX,2024-03-15,€5\n")


def test_a_header_names_a_currency_that_must_agree():
    with pytest.raises(InputError, match="the header 'Fare USD' does not agree with the currency EUR"):
        read("search_date,from,to,departure_date,Fare USD,currency\n2024-03-01,JFK,LAX,2024-03-15,5,EUR\n")


def test_file_names_fill_columns_in_a_load_of_many_files(tmp_path):
    mapping = write(
        tmp_path / "m.yml",
        "kind: offers\nfile_name: '(?P<search_date>\\d{8})_(?P<origin>[A-Z]{3})'\nconstants: {currency: EUR}",
    )
    for day in range(1, 8):
        for origin in ("LIS", "MAD"):
            write(tmp_path / "in" / f"2024030{day}_{origin}.csv", "to,depart_date,price\nPAR,2024-03-20,50\n")
    load = ("load", tmp_path / "in", "--mapping", mapping, "-w", tmp_path / "w")
    output = cli(*load).output
    assert "14 files: 14 loaded; 14 new rows." in output
    assert output.count("economy is assumed") == 1
    rows = cells(exported(tmp_path / "w", "offers"))[1:]
    assert sorted((row[1], row[4]) for row in rows) == [
        (f"2024-03-0{d}", o) for d in range(1, 8) for o in ("LIS", "MAD")
    ]
    assert "14 unchanged" in cli(*load).output
    write(tmp_path / "in" / "latest.csv", "to,depart_date,price\nPAR,2024-03-20,51\n")
    assert "latest.csv: its name does not fit the mapping's file_name" in cli(*load, exit_code=2).output


def test_one_bad_file_among_many_stores_nothing(tmp_path):
    paths = [
        write(tmp_path / "in" / f"{n}.csv", TRIPS.replace("389", "free" if n == 5 else str(n)))
        for n in range(9)
    ]
    with pytest.raises(InputError, match=r"5\.csv: 1 of 3 rows are bad"):
        store.load(tmp_path / "w", paths)
    assert not (tmp_path / "w").exists()


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [("(", "not a regular expression"), ("x", "no named group"), ("(?P<day>.)", "has 'day'")],
)
def test_a_faulty_file_name_is_explained(pattern, cause):
    with pytest.raises(InputError, match=cause):
        read(TRIPS, mapping=f"file_name: '{pattern}'")


def test_a_mapping_of_the_first_release_keeps_its_digest():
    assert Mapping(constants={"currency": "EUR"}).digest == "b9c0ff5b7cc71451"


def test_exported_trips_load_again_unchanged(tmp_path):
    cli("load", write(tmp_path / "trips.csv", TRIPS), "-w", tmp_path / "w")
    assert read(exported(tmp_path / "w", "offers")).rows == read(TRIPS).rows


REPORT = "Ticket,Issued,Airline,From,To,Depart Date,Total,Currency,Transaction\n"


def test_a_ticket_on_two_rows_needs_its_flights_numbered():
    rows = "1,2024-03-01,BA,LHR,FCO,2024-03-15,100,GBP,\n1,2024-03-01,BA,FCO,LHR,2024-03-19,100,GBP,\n"
    with pytest.raises(InputError, match="no flight_seq column puts them in order"):
        read(REPORT + rows)


def test_a_report_that_lacks_its_issue_date_does_not_pass_for_fares():
    text = REPORT.replace("Issued,", "") + "1,BA,LHR,FCO,2024-03-15,100,GBP,\n"
    with pytest.raises(InputError, match="as tickets, it lacks the columns issue_date"):
        read(text, name="2024-03-01.csv")


def test_a_negative_refund_still_cancels_and_its_missing_date_is_warned_of():
    loaded = read(REPORT + "1,2024-03-01,British Airways,LON,FCO,2024-03-15,-100,GBP,refund\n")
    assert pick(loaded, "transaction", "price", "carrier") == [("refund", None, "BA")]
    assert "1 rows of refunds have no received_date" in loaded.warnings
    assert loaded.result.assumed["cities_in_tickets"] == {"LON"}


def test_voids_and_refunds_need_only_a_received_date():
    loaded = read("ticket_id,received_date,transaction\n0123,2024-03-05,refund\n0124,2024-03-05,Voided\n")
    assert pick(loaded, "ticket_id", "issue_date", "received_date", "transaction") == [
        ("0123", None, dt.date(2024, 3, 5), "refund"),
        ("0124", None, dt.date(2024, 3, 5), "void"),
    ]
    assert not loaded.warnings
    with pytest.raises(InputError, match="lacks the columns issue_date"):
        read("ticket_id,received_date,transaction\n0123,2024-03-05,sale\n")


@pytest.mark.parametrize(
    ("header", "fitting", "other", "cause"),
    [
        ("Routing", "NAN/SYD/NAN", "LHR/ZRH/SIN", "names an airport that none of its flights has"),
        ("Return Date", "2021-03-25", "2021-04-20", "list no flight back"),
    ],
)
def test_a_row_for_each_flight_must_list_what_its_other_columns_tell_of(header, fitting, other, cause):
    text = (
        TICKETS.replace("contributor", header)
        .replace(",NA\n", f",{fitting}\n")
        .replace("Zürich Reisen", other)
    )
    loaded = read(text, max_bad_percent=50)
    assert [(line, cause in reason) for line, reason, _ in loaded.rejected] == [(4, True)]
    assert loaded.result.rows == 2


def test_different_prices_spoil_a_record_however_it_was_saved(either_csv_reader):
    text = TICKETS.replace("F,1078.21", "F,80")
    stored = (
        pd.DataFrame(read(TICKETS).rows).dropna(axis="columns", how="all").astype({"flight_seq": "int32"})
    )
    stored["departure_local"] = stored.departure_local.astype("datetime64[us]")
    assert read(stored.to_parquet(index=False)).result.is_verbatim
    stored.loc[1, "price"] = 80
    for content in (text, stored.to_parquet(index=False)):
        assert [reason[:33] for reason in reasons(read(content, max_bad_percent=70))] == [
            "its record gives different prices"
        ] * 2
    assert not read(TICKETS.replace("F,1078.21,USD", "F,,")).rejected


def test_a_users_other_rates_load():
    loaded = read("date,source,currency,usd_per_unit\n2024-03-01,Other,VND,0.0000406\n")
    assert pick(loaded, "source", "currency", "usd_per_unit") == [("other", "VND", 0.0000406)]
