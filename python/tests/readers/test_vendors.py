import datetime as dt
import json

import pytest

from fareindex.errors import InputError
from readers.samples import DAY, EXPEDIA, amadeus_offer, duffel_offer, kiwi_offer, pick, read

FLIGHT = (
    "flight_seq",
    "origin",
    "destination",
    "departure_local",
    "cabin",
    "carrier",
    "booking_class",
    "mode",
)


def read_json(value, **options):
    return read(json.dumps(value, indent=1), **{"search_date": DAY, **options})


def kiwi_reply(offer, **seats):
    return {"currency": "EUR", "data": [offer], "search_params": {"seats": seats}}


def test_kiwi_times_are_local_and_the_price_is_shared():
    loaded = read_json(kiwi_reply(kiwi_offer(), passengers=3, adults=3))
    assert pick(loaded, *FLIGHT, "departure_offset_minutes", "price", "currency") == [
        (1, "STN", "CRL", "2021-07-01 10:20:00", "economy", "RK", "G", "air", None, 30, "EUR"),
        (2, "CRL", "ZYR", "2021-07-01 15:00:00", "economy", "FR", None, "rail", None, 30, "EUR"),
    ]


def test_kiwi_uses_the_adult_fare_for_an_unknown_or_mixed_party():
    offer = kiwi_offer(fare={"adults": 40})
    assert read_json([offer], currency="gbp").rows[0]["price"] == 40
    assert read_json(kiwi_reply(offer, passengers=3, adults=2, infants=1)).rows[0]["price"] == 40
    assert "taken as for one" in read_json([kiwi_offer()], currency="GBP").warnings
    with pytest.raises(InputError, match="covers infants"):
        read_json(kiwi_reply(kiwi_offer(), passengers=2, adults=1, infants=1))


def test_a_search_date_and_a_currency_are_never_guessed():
    offers = [kiwi_offer(conversion={"GBP": 90, "EUR": 104})]
    with pytest.raises(InputError, match=r"no search date or currency. Give --search-date.*--currency"):
        read_json(offers, search_date=None)
    with pytest.raises(InputError, match="shows its prices in GBP"):
        read_json(offers, currency="EUR")
    with pytest.raises(InputError, match="no search date"):
        read_json(offers, search_date=None, currency="GBP", name="2021-02-03_for_2021-07-01.json")
    loaded = read_json(offers, search_date=None, currency="GBP", name="stn_20210203.json")
    assert loaded.rows[0]["search_date"] == dt.date(2021, 2, 3)


def test_amadeus_takes_the_adults_price_and_fare_details():
    assert pick(read_json({"data": [amadeus_offer()]}), *FLIGHT, "price", "currency") == [
        (1, "LHR", "MAD", "2021-07-01 08:00:00", "economy", "IB", "T", "air", 100.125, "EUR"),
        (2, "MAD", "LHR", "2021-07-02 08:00:00", "business", "BA", "J", "bus", 100.125, "EUR"),
    ]


def test_two_amadeus_searches_do_not_share_offer_ids():
    other = amadeus_offer()
    other["itineraries"].pop()
    assert (
        len({row["offer_id"] for row in read_json([{"data": [amadeus_offer()]}, {"data": [other]}]).rows})
        == 2
    )


def test_duffel_has_its_own_search_date():
    loaded = read_json({"data": {"offers": [duffel_offer()]}})
    assert pick(loaded, "search_date", "carrier", "price") == [(dt.date(2022, 2, 25), "YX", 150.5)]
    assert not loaded.warnings
    assert "sandbox" in read_json(duffel_offer(live_mode=False)).warnings
    with pytest.raises(InputError, match="covers children"):
        read_json(duffel_offer(passengers=[{"type": "adult"}, {"age": 9}]))


def test_any_envelope_gives_the_same_offers():
    offer = amadeus_offer()
    query = {"origin": "LHR", "destination": "MAD", "cabin": "Y", "currency": "EUR"}
    own = {"searched_at": "2021-03-01T23:30:00-05:00", "query": query, "reply": {"results": {"best": offer}}}
    expected = read_json([offer]).rows
    assert read_json(offer).rows == expected
    assert read_json(own, search_date=None).rows == expected
    assert read(f'{json.dumps(own)}\n\n{{"data": []}}\n').rows == expected


def test_a_damaged_line_or_offer_is_set_aside():
    lines = [json.dumps(duffel_offer(id=f"off_{n}")) for n in range(3)]
    text = "\n".join(
        [lines[0][:50], lines[1], lines[2].replace("departing_at", "x"), '{"errors": ["rate limit"]}']
    )
    loaded = read(text, max_bad_percent=90)
    assert pick(loaded, "offer_id") == [("off_1",)]
    assert [(line, reason[:20]) for line, reason, _ in loaded.rejected] == [
        (1, "is not valid JSON (U"),
        (3, "the offer lacks 'dep"),
        (4, "holds no offer that "),
    ]


def test_a_search_that_found_nothing_is_an_empty_delivery():
    assert "no rows" in read_json({"meta": {"count": 0}, "data": []}).warnings


def test_expedia_fares_become_flights():
    assert pick(read(EXPEDIA), *FLIGHT, "price", "currency") == [
        (1, "LGA", "ORD", "2022-04-18 13:35:00", "economy", "UA", None, "air", 248.6, "USD"),
        (2, "ORD", "MKE", "2022-04-18 18:35:00", "premium_economy", "AA", None, "bus", 248.6, "USD"),
    ]
    with pytest.raises(InputError, match="line 2: its segments columns list different numbers"):
        read(EXPEDIA.replace("ORD||MKE", "ORD"))


@pytest.mark.parametrize(
    ("name", "rows", "first"),
    [
        ("amadeus_adult_and_child", 8, ("GIG", "2020-08-01 21:50:00", 2178.55, "USD")),
        ("amadeus_round_trips", 40, ("AUS", "2021-05-01 16:00:00", 186.41, "USD")),
        ("amadeus_three_adults", 19, ("RDU", "2026-01-29 13:26:00", 33.99, "USD")),
        ("duffel_live", 36, ("ATL", "2025-10-06 11:54:00", 171.98, "USD")),
        ("duffel_sandbox", 111, ("JFK", "2022-03-04 20:46:00", 228.6, "USD")),
        ("kiwi_bare_list", 3, ("BHX", "2023-03-07 20:45:00", 52, "GBP")),
        ("kiwi_legacy", 376, ("PRG", "2020-08-12 20:40:00", 27, "EUR")),
        ("kiwi_tequila", 4, ("STN", "2021-11-18 10:20:00", 236, "GBP")),
    ],
)
def test_real_replies(shared, name, rows, first):
    loaded = read(shared / "real" / "api" / f"{name}.json", search_date=DAY, currency="GBP")
    assert (len(loaded.rows), loaded.rejected) == (rows, [])
    assert pick(loaded, "origin", "departure_local", "price", "currency")[0] == first
