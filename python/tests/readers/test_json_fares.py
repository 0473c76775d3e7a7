"""SerpApi's replies, and JSON of any other shape."""

import json

import pytest

from fareindex.errors import InputError
from readers.samples import DAY, NESTED, flights, pick, read, serpapi_reply

FARE = {"departure": "2024-03-15T10:00", "price": {"amount": 50, "currency": "EUR"}}


def loaded(*documents, **options):
    return read("\n".join(map(json.dumps, documents)), **options)


def test_a_serpapi_round_trip_is_priced_for_both_ways():
    result = loaded(serpapi_reply())
    assert flights(result) == [
        "231 USD: BOS-ORD 03-15 07:00, ORD-SEA 03-15 10:10 turn, SEA-ORD 03-22, ORD-BOS 03-22"
    ]
    assert pick(result, "cabin", "carrier")[:2] == [("premium_economy", "UA"), ("economy", "AS")]


def test_a_serpapi_reply_after_a_departure_token_lists_the_way_back():
    assert flights(loaded(serpapi_reply(departure_token="x", outbound_date="2024-03-10"))) == [
        "231 USD: SEA-ORD 03-10, ORD-BOS 03-10 turn, BOS-ORD 03-15 07:00, ORD-SEA 03-15 10:10"
    ]


@pytest.mark.parametrize(
    ("search", "cause"),
    [
        ({"adults": 2}, "several passengers"),
        ({"infants_on_lap": "1"}, "several passengers"),
        ({"type": "3"}, "several cities"),
        ({"return_date": None}, "has no return_date"),
    ],
)
def test_a_serpapi_price_is_not_guessed_at(search, cause):
    with pytest.raises(InputError, match=cause):
        loaded(serpapi_reply(**search))


def test_a_serpapi_reply_to_a_booking_token_is_one_offer_at_its_lowest_price():
    reply = serpapi_reply(booking_token="x")
    out = reply.pop("best_flights")[0]["flights"]
    back = out[0] | {
        "departure_airport": {"id": "SEA", "time": "2024-03-22 09:00"},
        "arrival_airport": {"id": "BOS"},
    }
    reply["selected_flights"] = [{"flights": out}, {"flights": [back]}]
    reply["booking_options"] = [{"together": {"price": 260}}, {"together": {"price": 240}}, {"together": {}}]
    assert flights(loaded(reply)) == [
        "240 USD: BOS-ORD 03-15 07:00, ORD-SEA 03-15 10:10, SEA-BOS 03-22 09:00"
    ]


@pytest.mark.parametrize(
    ("change", "cabin", "carrier", "warning"),
    [
        ({"travel_class": "Turista"}, "economy", "UA", ""),
        ({"travel_class": "Économique Premium"}, "premium_economy", "UA", ""),
        ({"travel_class": "Primera clase"}, "first", "UA", ""),
        ({"travel_class": "Turistiluokka"}, "business", "UA", "the cabin 'Turistiluokka' is not known"),
        ({"plane_and_crew_by": "Horizon Air as Alaska Horizon"}, "premium_economy", "QX", ""),
        (
            {"plane_and_crew_by": "Acme/United Express"},
            "premium_economy",
            "UA",
            "the operator 'Acme' is not known",
        ),
    ],
)
def test_a_serpapi_flight_has_its_own_cabin_and_operator(change, cabin, carrier, warning):
    reply = serpapi_reply(type=2, travel_class=3)
    reply["best_flights"][0]["flights"][0] |= change
    result = loaded(reply)
    assert (*pick(result, "cabin", "carrier")[0], result.warnings.split(",")[0]) == (cabin, carrier, warning)


@pytest.mark.parametrize("status", ["Processing", "Success"])
def test_a_serpapi_reply_with_no_flights_is_passed_over(status):
    empty = {"search_metadata": {"status": status}, "search_parameters": {"engine": "google_flights"}}
    result = loaded(empty, serpapi_reply(type=2))
    assert (len(result.rows), result.rejected) == (2, [])
    assert f"has the status {status}" in result.warnings


def test_a_serpapi_search_with_bags_is_warned_of():
    assert "may include their fees" in loaded(serpapi_reply(bags=1)).warnings


def test_an_unpriced_serpapi_result_spoils_no_other():
    reply = serpapi_reply(type=2, currency="EUR")
    reply["other_flights"] = [{"flights": reply["best_flights"][0]["flights"]}]
    offers = set(pick(loaded(reply), "offer_id", "price", "currency"))
    assert {offer[1:] for offer in offers} == {(231, "EUR"), (None, "EUR")}
    assert len({offer[0] for offer in offers}) == 2


def test_records_take_what_their_envelope_says_of_the_search():
    search = {"origin": "LHR", "destination": "JFK", "return_date": "2024-03-20"}
    reply = {
        "query": search,
        "scraped_at": "2024-03-01T10:00:00Z",
        "total": 2,
        "best": [FARE],
        "rest": [FARE, 5],
    }
    result = loaded(reply, reply | {"best": [], "rest": []}, max_bad_percent=50)
    assert flights(result)[0].startswith("50 EUR: LHR-JFK 03-15 10:00 turn, JFK-LHR 03-20")
    assert (len(result.rows), result.rejected[0][1]) == (4, "is not like the others in its list")
    with pytest.raises(InputError, match="is for 2 passengers"):
        loaded(reply | {"query": search | {"adults": 2}})


def test_a_records_own_field_wins_over_its_envelopes():
    reply = {"origin": "LON", "currency": "USD", "fares": [FARE | {"from": "LHR", "to": "JFK"}]}
    assert flights(loaded(reply, search_date=DAY)) == ["50 EUR: LHR-JFK 03-15 10:00"]


def test_records_that_list_their_flights():
    trip = ["120 EUR: LHR-DOH 03-15 10:00, DOH-BKK 03-15 22:00, BKK-LHR 03-25 10:00"]
    assert flights(loaded(NESTED)) == trip
    renamed = (
        json.dumps(NESTED).replace("outbound", "hin").replace("inbound", "her").replace('"from"', '"ab"')
    )
    assert flights(read(renamed, mapping="records: offers\nflights: hin, her\ncolumns: {origin: ab}")) == trip


def test_records_keyed_by_date():
    calendar = {"origin": "LHR", "destination": "JFK", "prices": {"2024-03-15": 88.5, "2024-03-16": 90}}
    mapping = "records: prices.*\ncolumns: {departure_date: key}"
    assert flights(loaded(calendar, mapping=mapping, currency="EUR", search_date=DAY)) == [
        "88.5 EUR: LHR-JFK 03-15",
        "90 EUR: LHR-JFK 03-16",
    ]
    by_city = {
        "currency": "eur",
        "data": {"HKT": {"2024-03-15": {"price": 5, "origin": "MOW", "airline": "SU"}}},
    }
    mapping = "columns: {destination: key2, departure_date: key}"
    assert flights(loaded(by_city, mapping=mapping, search_date=DAY)) == ["5 EUR: MOW-HKT 03-15"]


def test_unknown_paths_are_listed_and_can_be_mapped():
    reply = {"d": {"l": [{"a": {"x": "LHR"}, "b": "JFK", "when": "2024-03-15", "p": {"v": "£12"}}]}}
    with pytest.raises(InputError, match=r"It has 'a\.x', 'b', 'when', 'p\.v'"):
        loaded(reply)
    mapping = "columns: {origin: a.x, destination: b, departure_date: when, price: p.v}"
    assert flights(loaded(reply, mapping=mapping, search_date=DAY)) == ["12 GBP: LHR-JFK 03-15"]
    with pytest.raises(InputError, match="nothing at the mapping's records path"):
        loaded(reply, mapping="records: d.m")


@pytest.mark.parametrize(
    ("name", "options", "offers", "first"),
    [
        (
            "india_2019.csv.gz",
            {"search_date": DAY, "currency": "INR"},
            10_463,
            "3897 INR: BLR-DEL 03-24 22:20",
        ),
        ("kayak_paris_new_york.csv.gz", {"search_date": DAY}, 13_223, "1423 SAR: PAR-NYC 02-01"),
        ("return_fares.csv.gz", {"currency": "EUR"}, 2_406, "79 EUR: IST-BUD 09-08 turn, BUD-IST 09-21"),
        ("ryanair_fare_finder.json", {"search_date": DAY}, 3, "63.59 EUR: DUB-AGA 07-26 16:55"),
        (
            "travelpayouts_calendar.json",
            {"search_date": DAY},
            279,
            "184 USD: MOW-BCN 12-11 11:05 turn, BCN-MOW 12-22 17:30",
        ),
        ("travelpayouts_month.json", {}, 30, "261 USD: LED-HKT 01-16"),
        ("serpapi/economy.json", {}, 11, "871 USD: ORD-YUL 07-06 08:45, YUL-NRT 07-06 13:05"),
    ],
)
def test_real_files_give_an_offer_for_each_distinct_row(shared, name, options, offers, first):
    result = read(shared / "real/scraped" / name, **options)
    assert (len({row["offer_id"] for row in result.rows}), result.rejected) == (offers, [])
    result.rows = result.rows[:2] if "," in first else result.rows[:1]
    assert flights(result) == [first]
